#include "core/device/layout_text.h"

#include "core/base/files.h"
#include "core/base/tr.h"

namespace walldesk {
namespace {

constexpr int farthestPixel = 1 << 25;

bool holdsNoCabinet(const QString &line)
{
    return line.isEmpty() || line.startsWith(u'#') || line.startsWith("sender", Qt::CaseInsensitive);
}

} // namespace

QStringList layoutLines(const Layout &layout)
{
    QStringList lines;
    for (const auto &[id, place] : layout)
        lines << QString::asprintf("%d,%d,%d,%d,%d,%d,%d", id.sender, id.port, id.card, place.x(), place.y(),
                                   place.width(), place.height());
    return lines;
}

Result<std::pair<CardId, QRect>> parseLayoutLine(const QString &line)
{
    QList<int> n;
    bool wellFormed = true;
    for (const QString &part : line.split(u',')) {
        bool isNumber = false;
        n << part.toInt(&isNumber);
        wellFormed = wellFormed && isNumber && n.last() > -farthestPixel && n.last() < farthestPixel;
    }
    if (!wellFormed || n.size() != 7 || std::min({n[0], n[1], n[2], n[5], n[6]}) < 1)
        return Error{
            ErrorKind::Usage,
            Tr::tr("\"%1\" is not a cabinet's place. Write sender,port,card,x,y,width,height.").arg(line.left(80))};
    return std::pair(CardId{n[0], n[1], n[2]}, QRect(n[3], n[4], n[5], n[6]));
}

bool isLayoutText(const QByteArray &file)
{
    // Without the byte-order mark and the zeros of a wide encoding.
    QString start;
    for (const char byte : file.left(256)) {
        if (byte > ' ')
            start += QLatin1Char(byte);
    }
    return holdsNoCabinet(start) || start.front().isDigit();
}

Result<Layout> layoutFromText(const QByteArray &file)
{
    return attempt([&] {
        Layout layout;
        int number = 0;
        for (const QString &line : decodeText(file).value().split(u'\n')) {
            ++number;
            if (holdsNoCabinet(line.trimmed()))
                continue;
            const Result<std::pair<CardId, QRect>> cabinet = parseLayoutLine(line.trimmed());
            if (!cabinet)
                fail(ErrorKind::Usage, Tr::tr("Line %1: %2").arg(number).arg(cabinet.error().text));
            if (!layout.insert(*cabinet).second)
                fail(ErrorKind::Usage,
                     Tr::tr("Line %1 names a cabinet a second time. Keep one of the two.").arg(number));
        }
        if (layout.empty())
            fail(ErrorKind::Usage, Tr::tr("The layout holds no cabinets."));
        return layout;
    });
}

} // namespace walldesk
