#include "core/families/m3/screen_file.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::m3 {
namespace {

constexpr qsizetype screenCountAt = 132;
constexpr qsizetype screenHeaderBytes = 10;
constexpr qsizetype cabinetBytes = 17;
constexpr qsizetype longestLayout = 1 << 20;
constexpr quint8 emptyCell = 0xFF;

[[noreturn]] void damaged()
{
    fail(ErrorKind::Usage, Tr::tr("The layout is cut short or damaged. Save it again in NovaLCT."));
}

void addScreen(Layout &layout, const QByteArray &screen)
{
    if (byteAt(screen, 0) != 1)
        fail(ErrorKind::Usage, Tr::tr("Only NovaLCT's standard screens can be read, and this one is of type %1. "
                                      "Arrange the cabinets by rows and columns instead.")
                                   .arg(byteAt(screen, 0)));
    const qsizetype end = screenHeaderBytes + cabinetBytes * little16(screen, 6) * little16(screen, 8);
    if (end > screen.size())
        damaged();
    const QPoint origin(little16(screen, 2), little16(screen, 4));
    for (qsizetype at = screenHeaderBytes; at < end; at += cabinetBytes) {
        const QRect place(little16(screen, at + 4), little16(screen, at + 6), little16(screen, at + 12),
                          little16(screen, at + 14));
        if (byteAt(screen, at) != emptyCell && !place.isEmpty())
            layout[{byteAt(screen, at) + 1, byteAt(screen, at + 1) + 1, little16(screen, at + 2) + 1}] =
                place.translated(origin);
    }
}

} // namespace

Result<qsizetype> screenFileLength(const QByteArray &header)
{
    return attempt([&] {
        if (header.startsWith("NSSD"))
            fail(ErrorKind::Usage,
                 Tr::tr("This layout is compressed, and cannot be read. Save a .scr file in NovaLCT."));
        if (!header.startsWith("DSCI"))
            fail(ErrorKind::Usage, Tr::tr("This is not a NovaLCT screen layout. Save a .scr file in NovaLCT."));
        const qsizetype length = screenFileHeaderBytes + qsizetype(little32(header, 6)) + little32(header, 10);
        if (length > longestLayout)
            damaged();
        return length;
    });
}

Result<Layout> parseScreenFile(const QByteArray &file)
{
    return attempt([&] {
        if (screenFileLength(file).value() > file.size())
            damaged();
        const QByteArray block = file.mid(screenFileHeaderBytes + qsizetype(little32(file, 6)), little32(file, 10));
        const qsizetype count = byteAt(block, screenCountAt);
        Layout layout;
        qsizetype at = screenCountAt + 1 + 4 * count;
        for (qsizetype i = 0; i < count; ++i) {
            const qsizetype length = little32(block, screenCountAt + 1 + 4 * i);
            if (at + length > block.size())
                damaged();
            addScreen(layout, block.mid(at, length));
            at += length;
        }
        if (layout.empty())
            fail(ErrorKind::Usage, Tr::tr("The layout holds no cabinets."));
        return layout;
    });
}

QByteArray makeScreenFile(const Layout &layout)
{
    QByteArray screen = bytesOf(1, 0, 0, 0, 0, 0) + toLittle16(int(layout.size())) + toLittle16(1);
    for (const auto &[id, place] : layout) {
        screen += bytesOf(id.sender - 1, id.port - 1) + toLittle16(id.card - 1) + toLittle16(place.x()) +
                  toLittle16(place.y()) + toLittle32(0) + toLittle16(place.width()) + toLittle16(place.height()) + '\0';
    }
    // Other programs insist on what stands before each block: a version or a name, and the sum of its bytes.
    const auto summed = [](const QByteArray &title, const QByteArray &body) {
        return title + toLittle16(quint16(sumOf(body))) + body;
    };
    const QByteArray input =
        summed(toLittle16(1001), (bytesOf(1, 1) + toLittle16(1920) + toLittle16(1080)).leftJustified(124, '\0'));
    const QByteArray screens = summed(toLittle16(1005), QByteArray(screenCountAt - 4, '\0') + char(1) +
                                                            toLittle32(quint32(screen.size())) + screen);
    // A third block has 40 bytes of zoom settings for each screen.
    const QByteArray zoom =
        summed(toLittle16(1002), QByteArray(screenCountAt - 4, '\0') + char(1) + QByteArray(40, '\0'));
    const QByteArray lengths =
        toLittle32(quint32(input.size())) + toLittle32(quint32(screens.size())) + toLittle16(int(zoom.size()));
    return summed("DSCI", lengths.leftJustified(screenFileHeaderBytes - 6, '\0') + input + screens) + zoom;
}

} // namespace walldesk::m3
