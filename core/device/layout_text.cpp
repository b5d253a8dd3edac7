#include "core/device/layout_text.h"

#include "core/base/files.h"
#include "core/base/tr.h"

#include <QRegularExpression>

namespace walldesk {
namespace {

constexpr int farthestPixel = 1 << 25;

/// As a spreadsheet may have saved it: with its own separator, quotes, "1.0" for 1, and empty cells at the end.
QString plainLine(QString line)
{
    static const QRegularExpression separator("[;\t]");
    static const QRegularExpression padding(R"([,\s]+$|\.0+\b)");
    return line.remove(u'"').trimmed().replace(separator, ",").remove(padding);
}

bool holdsNoCabinet(const QString &line)
{
    // "#REF!" is a spreadsheet's error in a cabinet's first cell, not a comment.
    static const QRegularExpression other(R"(^$|^#(?![\w/]+[!?]?,)|^sender\b|^sep=)",
                                          QRegularExpression::CaseInsensitiveOption);
    return line.contains(other);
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
    // NovaLCT's files are binary, or XML.
    static const QRegularExpression foreign(R"(^\s*<|[\x00-\x08])");
    const Result<QString> text = decodeText(file);
    return !(text ? *text : QString::fromLatin1(file)).contains(foreign);
}

Result<Layout> layoutFromText(const QByteArray &file)
{
    return attempt([&] {
        Layout layout;
        int number = 0;
        for (const QString &written : decodeText(file).value().split(u'\n')) {
            ++number;
            const QString line = plainLine(written);
            if (holdsNoCabinet(line))
                continue;
            const Result<std::pair<CardId, QRect>> cabinet = parseLayoutLine(line);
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
