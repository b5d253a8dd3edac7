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
    static const QRegularExpression other(R"(^$|^#(?![\w/]+[!?]?,)|^sep=)", QRegularExpression::CaseInsensitiveOption);
    return line.contains(other);
}

QStringList namesIn(const QString &heading)
{
    static const QMap<QString, QString> spellings{{"cabinet", "card"}, {"w", "width"}, {"h", "height"}};
    QStringList names;
    for (const QString &cell : heading.toLower().split(u','))
        names << spellings.value(cell.trimmed(), cell.trimmed());
    return names;
}

bool isHeading(const QString &line)
{
    const QStringList names = namesIn(line);
    return names.contains("port") && (names.contains("sender") || names.contains("card"));
}

/// Where a line has its sender, port, card, x, y, width and height.
QList<qsizetype> columnsUnder(const QString &heading, int line)
{
    const QStringList names = namesIn(heading);
    QList<qsizetype> columns;
    for (const char *name : {"sender", "port", "card", "x", "y", "width", "height"}) {
        if (names.count(name) != 1)
            fail(ErrorKind::Usage, Tr::tr("Line %1: the heading needs exactly one column \"%2\".").arg(line).arg(name));
        columns << names.indexOf(name);
    }
    return columns;
}

QString inUsualOrder(const QString &line, const QList<qsizetype> &columns)
{
    const QStringList cells = line.split(u',');
    QStringList picked;
    for (const qsizetype column : columns)
        picked << cells.value(column);
    return columns.isEmpty() ? line : picked.join(u',');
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
        QStringList lines;
        for (const QString &written : decodeText(file).value().split(u'\n'))
            lines << plainLine(written);
        const bool hasHeading = std::any_of(
            lines.cbegin(), lines.cend(), [](const QString &line) { return !holdsNoCabinet(line) && isHeading(line); });
        QList<qsizetype> columns;
        qsizetype cells = 0;
        int number = 0;
        for (const QString &line : std::as_const(lines)) {
            ++number;
            if (holdsNoCabinet(line))
                continue;
            if (isHeading(line)) {
                columns = columnsUnder(line, number);
                cells = line.count(u',') + 1;
                continue;
            }
            // A number with a comma in it would shift the cells after it.
            if (cells > 0 && line.count(u',') >= cells)
                fail(ErrorKind::Usage, Tr::tr("Line %1 has more cells than the heading.").arg(number));
            const Result<std::pair<CardId, QRect>> cabinet = parseLayoutLine(inUsualOrder(line, columns));
            const bool isTitle = !cabinet && hasHeading && columns.isEmpty() && layout.empty();
            if (isTitle)
                continue;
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
