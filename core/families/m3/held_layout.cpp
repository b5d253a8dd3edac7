#include "core/families/m3/held_layout.h"

#include "core/base/bytes.h"
#include "core/base/log.h"
#include "core/base/tr.h"
#include "core/device/layout_shapes.h"
#include "core/families/m3/layout_builder.h"
#include "core/families/m3/screen_file.h"
#include "core/families/m3/sender_note.h"

namespace walldesk::m3 {
namespace {

constexpr int coordinateBytes = 4;
constexpr int panelLayoutBytes = 15;

QPoint pointAt(const QByteArray &bytes, qsizetype at)
{
    return {little16(bytes, at), little16(bytes, at + 2)};
}

/// Lets through what says nothing about the layout, such as a lost link.
bool isUnusable(const Result<Layout> &layout)
{
    if (!layout.is(ErrorKind::Usage) && !layout.is(ErrorKind::Refused))
        layout.orThrow();
    return !layout || layout->empty();
}

Layout movedBy(Layout layout, QPoint offset)
{
    for (auto &[id, place] : layout)
        place.translate(offset);
    return layout;
}

class LayoutReader {
public:
    LayoutReader(Bus &bus, const CabinetSurvey &survey, int sender) : m_bus(bus), m_survey(survey), m_sender(sender) {}

    Task<Layout> read()
    {
        const Result<Layout> note = co_await outcomeOf(readNote());
        const Layout noted = isUnusable(note) ? Layout() : *note;
        const Result<Layout> inForce = co_await outcomeOf(readInForce(ownPartOf(noted)));
        if (!isUnusable(inForce))
            co_return co_await choose(*inForce, noted);
        if (!noted.empty())
            co_return noted;
        const Result<Layout> panel = co_await outcomeOf(readPanelLayout());
        if (!isUnusable(panel))
            co_return *panel;
        if (!note)
            fail(ErrorKind::Refused, note.error().text);
        fail(ErrorKind::Refused, Tr::tr("The sender holds no cabinet layout. Set up its screen, or import a file."));
    }

    Task<Layout> noteAlone()
    {
        const Result<Layout> note = co_await outcomeOf(readNote());
        co_return isUnusable(note) ? Layout() : *note;
    }

    Task<Layout> inForceAlone()
    {
        const Layout noted = co_await noteAlone();
        const Result<Layout> inForce = co_await outcomeOf(readInForce(ownPartOf(noted)));
        if (isUnusable(inForce))
            co_return Layout();
        co_return ownPartOf(co_await choose(*inForce, noted));
    }

private:
    Location at(SenderRegister address) const { return {m_sender, address}; }

    /// Empty where the sender has none.
    Task<Layout> readNote()
    {
        const QByteArray header = co_await m_bus.read(at(SenderRegister::Layout), screenFileHeaderBytes);
        if (header.startsWith("DSCI")) {
            const QByteArray file = co_await m_bus.read(at(SenderRegister::Layout), screenFileLength(header).value());
            co_return parseScreenFile(file).value();
        }
        if (!isSenderNote(header))
            co_return Layout();
        const NoteSource source = [this](qsizetype offset, qsizetype length) {
            return m_bus.read(at(SenderRegister::Layout) + offset, length);
        };
        co_return co_await readSenderNote(source);
    }

    Layout ownPartOf(Layout layout) const
    {
        std::erase_if(layout, [this](const auto &entry) { return entry.first.sender != m_sender; });
        return layout;
    }

    /// Sources differ on whether the sender's window moves its cabinets, so a note that agrees either way is right.
    Task<Layout> choose(Layout inForce, Layout noted)
    {
        const std::optional<QByteArray> window = co_await m_bus.readIfKnown(at(SenderRegister::WindowOrigin), 4);
        const Layout moved = movedBy(inForce, pointAt(window.value_or(QByteArray()), 0));
        const Layout own = ownPartOf(noted);
        if (own == moved)
            co_return noted;
        if (own == inForce) {
            // Unless the screen ends where the window has moved it to: the note is then from before that move.
            const std::optional<QByteArray> size = co_await m_bus.readIfKnown(at(SenderRegister::ScreenSize), 4);
            if (pointAt(size.value_or(QByteArray()), 0) != boundsOf(moved).bottomRight() + QPoint(1, 1))
                co_return noted;
        }
        if (!noted.empty())
            qCInfo(deviceLog) << "NovaLCT's note in sender" << m_sender << "is out of date, and is ignored";
        co_return moved;
    }

    Task<Layout> readInForce(Layout noted)
    {
        Layout layout;
        for (int port = 1; port <= m_survey.ports(); ++port) {
            const std::optional<QByteArray> bytes =
                co_await m_bus.readIfKnown(at(registersOfPort(port).rectangle), rectangleBytes);
            if (!bytes)
                break;
            const QRect rectangle = decodeRectangle(*bytes);
            if (rectangle.isEmpty())
                continue;
            const QList<QPoint> corners = co_await readCorners(port, rectangle);
            for (int card = 1; card <= corners.size(); ++card)
                layout[{m_sender, port, card}] = QRect(rectangle.topLeft() + corners[card - 1], QSize());
        }
        co_await measure(layout, noted);
        co_return layout;
    }

    /// In cable order. None for a backup port, and for one whose rectangle is left over from an earlier layout.
    Task<QList<QPoint>> readCorners(int port, QRect rectangle)
    {
        const PortRegisters registers = registersOfPort(port);
        QList<QPoint> corners;
        if (byteAt(co_await m_bus.read(at(registers.flag), 1), 0) == backupFlag)
            co_return corners;
        const std::optional<QByteArray> counted = co_await m_bus.readIfKnown(at(registers.cardCount), 2);
        int count = counted ? std::min<int>(little16(*counted, 0), mostCardsOnAPort) : 0;
        if (count == 0) {
            const CardId id{m_sender, port, 1};
            const QSize first = co_await readSize(id);
            count = first.isEmpty() ? 0 : mostCardsOnAPort;
        }
        QByteArray table;
        while (corners.size() < count) {
            if (table.size() == corners.size() * coordinateBytes)
                table += co_await m_bus.read(at(registers.coordinates) + table.size(), longestTransfer);
            const QPoint corner = pointAt(table, corners.size() * coordinateBytes);
            // The table repeats itself to fill its room.
            if (!corners.isEmpty() && corner == corners.first())
                break;
            if (!QRect(QPoint(), rectangle.size()).contains(corner))
                failAsDamaged();
            corners << corner;
        }
        co_return corners;
    }

    /// Empty for a card that does not answer.
    Task<QSize> readSize(CardId id)
    {
        const Location size(m_survey.routeTo(id.target()), CardRegister::Size);
        const Result<std::optional<QByteArray>> data = co_await outcomeOf(m_bus.readIfPresent(size, 4, 2));
        if (data.is(ErrorKind::NoAnswer) || data.is(ErrorKind::Refused) || !*data)
            co_return QSize();
        co_return QSize(little16(**data, 0), little16(**data, 2));
    }

    /// A card that does not answer has the size in the note if it is in its place there, and else its neighbour's.
    Task<> measure(Layout &layout, Layout noted)
    {
        QSize usual;
        int darkInARow = 0;
        for (auto &entry : layout) {
            darkInARow = entry.first.card == 1 ? 0 : darkInARow;
            QSize size;
            if (darkInARow < 2)
                size = co_await readSize(entry.first);
            darkInARow = size.isEmpty() ? darkInARow + 1 : 0;
            if (size.isEmpty() && noted[entry.first].topLeft() == entry.second.topLeft())
                size = noted[entry.first].size();
            entry.second.setSize(size);
            usual = usual.isEmpty() ? size : usual;
        }
        if (usual.isEmpty())
            layout.clear();
        for (auto &[id, place] : layout) {
            usual = place.isEmpty() ? usual : place.size();
            place.setSize(usual);
        }
    }

    Task<Layout> readPanelLayout()
    {
        const std::optional<QByteArray> block =
            co_await m_bus.readIfKnown(at(SenderRegister::PanelLayout), panelLayoutBytes);
        if (!block || byteAt(*block, 0) != 1)
            co_return Layout();
        const Snake snake{byteAt(*block, 12), QRect(0, 0, byteAt(*block, 11), byteAt(*block, 10)), pointAt(*block, 2),
                          QSize(little16(*block, 6), little16(*block, 8))};
        LayoutBuilder layout;
        layout.add(m_sender - 1, 0, snake, little16(*block, 13));
        co_return layout.finish();
    }

    Bus &m_bus;
    const CabinetSurvey &m_survey;
    int m_sender;
};

} // namespace

Task<Layout> readHeldLayout(Bus &bus, const CabinetSurvey &survey, int sender)
{
    LayoutReader reader(bus, survey, sender);
    co_return co_await reader.read();
}

Task<Layout> readLayoutInForce(Bus &bus, const CabinetSurvey &survey, int sender)
{
    LayoutReader reader(bus, survey, sender);
    co_return co_await reader.inForceAlone();
}

Task<Layout> readNotedLayout(Bus &bus, const CabinetSurvey &survey, int sender)
{
    LayoutReader reader(bus, survey, sender);
    co_return co_await reader.noteAlone();
}

} // namespace walldesk::m3
