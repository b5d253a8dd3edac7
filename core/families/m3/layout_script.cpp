#include "core/families/m3/layout_script.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/device/layout_shapes.h"
#include "core/families/m3/sender_note.h"

namespace walldesk::m3 {
namespace {

using novastar::Unit;

constexpr quint8 recalculationMark = 0x08;
constexpr quint8 flashMark = 0x06;
constexpr Millis recalculationTime = 3s;
constexpr Millis backupSettling = 50ms;

Write recalculation(const Location &cards)
{
    return {cards.route, cards.address, bytesOf(0xAA), Write::Trigger, recalculationMark, recalculationTime};
}

Script sizeWrites(const Target &cabinet, QSize size)
{
    const Location width(cabinet, CardRegister::Size);
    return {writeOf(width, toLittle16(size.width())), writeOf(width + 2, toLittle16(size.height()))};
}

QByteArray pairOf(int first, int second)
{
    return toLittle16(first) + toLittle16(second);
}

class SendScriptWriter {
public:
    SendScriptWriter(const LayoutOrder &order, const SenderTraits &traits) : m_order(order), m_traits(traits)
    {
        for (const auto &[id, place] : order.layout)
            m_senders[id.sender][id] = place;
        for (const auto &[port, cabinets] : byPort(order.layout))
            m_ports[port] = cabinets;
        for (const auto &[backup, main] : order.wall.backups)
            m_ports[backup] = m_ports.at(main);
    }

    Script write(const CabinetRouter &routeTo)
    {
        for (int port = 1; port <= m_order.wall.ports; ++port)
            m_script << writeOf(Location(1, registersOfPort(port).flag).onEverySender(), bytesOf(0), Write::Trigger);
        for (const auto &[sender, cabinets] : m_senders)
            addWindow(sender, cabinets);
        for (const auto &[port, cabinets] : m_ports)
            addRectangle(port, cabinets);
        addEmptiedPorts();
        for (const auto &[port, cabinets] : m_traits.routesAreas ? m_ports : std::map<Target, Layout>())
            addAreas(port, cabinets);
        for (const auto &[port, cabinets] : m_ports)
            addCoordinates(port, cabinets);
        for (const auto &[port, cabinets] : byPort(m_order.layout))
            addCabinets(port, cabinets, routeTo);
        m_script << recalculation(Location(Target(), CardRegister::Recalculate).onEverySender());
        for (const auto &[sender, cabinets] : m_senders) {
            const QRect bounds = boundsOf(cabinets);
            m_script << writeOf({sender, SenderRegister::ScreenSize}, pairOf(bounds.right() + 1, bounds.bottom() + 1));
        }
        // As triggers, so that a copy of the sequence sets them too.
        for (const auto &[backup, main] : m_order.wall.backups)
            m_script << writeOf(at(backup, &PortRegisters::flag), bytesOf(backupFlag), Write::Trigger);
        if (!m_order.wall.backups.empty())
            m_script.last().wait = backupSettling;
        m_script << writeOf(Location(1, SenderRegister::ApplyLayout).onEverySender(), bytesOf(1), Write::Trigger);
        return m_script;
    }

private:
    static Location at(const Target &port, SenderRegister PortRegisters::*which)
    {
        return {port.number(Axis::Sender), registersOfPort(port.number(Axis::Port)).*which};
    }

    void addNumber(const Location &to, int number) { m_script << writeOf(to, toLittle16(number)); }

    void addWindow(int sender, const Layout &cabinets)
    {
        const QList<Layout> screens = screensIn(cabinets);
        const bool isComplex = !std::all_of(screens.begin(), screens.end(), isEvenGrid);
        if (m_traits.hasComplexFlag)
            m_script << writeOf({sender, SenderRegister::ComplexScreen}, bytesOf(isComplex));
        m_script << writeOf({sender, SenderRegister::VirtualPixels}, bytesOf(0));
        const QRect window = boundsOf(cabinets);
        const Location origin(sender, SenderRegister::WindowOrigin);
        const Location size(sender, SenderRegister::WindowSize);
        addNumber(origin, window.x());
        addNumber(origin + 2, window.y());
        addNumber(size, (window.width() + 7) / 8 * 8);
        addNumber(size + 2, window.height());
        addNumber({sender, SenderRegister::WindowWidth}, window.width());
    }

    void addRectangle(const Target &port, const Layout &cabinets)
    {
        const QPoint window = boundsOf(m_senders.at(port.number(Axis::Sender))).topLeft();
        const QRect rectangle = boundsOf(cabinets).translated(-window);
        const Location block = at(port, &PortRegisters::rectangle);
        addNumber(block + 5, rectangle.x());
        addNumber(block + 7, rectangle.y());
        addNumber(block + 1, rectangle.width());
        addNumber(block + 3, rectangle.height());
        addNumber(at(port, &PortRegisters::cardCount), int(cabinets.size()));
        m_script << writeOf(block, bytesOf(0));
    }

    /// Or their cabinets would stay in the layout that is read from the sender.
    void addEmptiedPorts()
    {
        for (const auto &[port, cabinets] : byPort(m_order.wall.layout)) {
            if (m_ports.contains(port) || port.number(Axis::Sender) > m_order.wall.senders ||
                port.number(Axis::Port) > m_order.wall.ports)
                continue;
            addNumber(at(port, &PortRegisters::rectangle) + 1, 0);
            addNumber(at(port, &PortRegisters::rectangle) + 3, 0);
            addNumber(at(port, &PortRegisters::cardCount), 0);
        }
    }

    void addAreas(const Target &port, const Layout &cabinets)
    {
        const QRect area = boundsOf(cabinets);
        const QByteArray record = (bytesOf(0) + pairOf(area.width(), area.height()) + pairOf(area.x(), area.y()))
                                      .leftJustified(areaBytes, '\0');
        const Location first = at(port, &PortRegisters::areas);
        m_script << writeOf(first, record) << writeOf(first + areaBytes, record);
        addNumber(at(port, &PortRegisters::areaCount), 2);
    }

    void addCoordinates(const Target &port, const Layout &cabinets)
    {
        const QPoint origin = boundsOf(cabinets).topLeft();
        QByteArray corners;
        for (const auto &[id, place] : cabinets)
            corners += pairOf(place.x() - origin.x(), place.y() - origin.y());
        const QByteArray table =
            corners.repeated(mostCardsOnAPort / qsizetype(cabinets.size()) + 1).left(4LL * mostCardsOnAPort);
        for (qsizetype done = 0; done < table.size(); done += longestTransfer)
            m_script << writeOf(at(port, &PortRegisters::coordinates) + done, table.mid(done, longestTransfer));
    }

    void addCabinets(const Target &port, const Layout &cabinets, const CabinetRouter &routeTo)
    {
        // A port without a first cabinet has none that could be read.
        const bool answers = m_order.wall.cabinets.contains(cabinets.begin()->first);
        m_script << writeOf({port, CardRegister::Scaling}, bytesOf(0), answers ? Write::Setting : Write::Trigger);
        // Column by column, as NovaLCT does.
        std::multimap<std::pair<int, int>, CardId> inOrder;
        for (const auto &[id, place] : cabinets)
            inOrder.emplace(std::pair(place.x(), place.y()), id);
        for (const auto &[corner, id] : inOrder) {
            if (m_order.wall.cabinets.contains(id))
                m_script << sizeWrites(routeTo(id.target()), cabinets.at(id).size());
        }
    }

    const LayoutOrder &m_order;
    SenderTraits m_traits;
    std::map<int, Layout> m_senders;
    /// The backup ports too.
    std::map<Target, Layout> m_ports;
    Script m_script;
};

} // namespace

QString refusalOfLayouts(quint16 model)
{
    const bool isTaurus = model > 0x9600 && model < 0x9650;
    if (model == 0x1105 || model == functionCardModel || isTaurus)
        return Tr::
            tr("The %1 is set up in another way, which WallDesk does not know. Use NovaLCT for its screen connection.")
                .arg(isTaurus ? Tr::tr("Taurus player") : modelName(model));
    if (!modelWithId(model))
        return Tr::
            tr("The model %1 is not known, and nor is how it takes a layout. Use NovaLCT for its screen connection.")
                .arg(hexNumber(model, 4));
    return {};
}

bool hasComplexFlag(quint16 model)
{
    // MCTRL300, MCTRL500, 3D HD and MCTRL700.
    return !QList<quint16>{0x0001, 0x0101, 0x6110, 0x9101}.contains(model);
}

bool alwaysRoutesAreas(quint16 model)
{
    // The VX Pro series.
    return model >= 0x6229 && model <= 0x622C;
}

Script sendScript(const LayoutOrder &order, const SenderTraits &traits, const CabinetRouter &routeTo)
{
    return SendScriptWriter(order, traits).write(routeTo);
}

Script sizeScript(const Target &cabinet, QSize size)
{
    return Script{writeOf({cabinet, CardRegister::Scaling}, bytesOf(0))} + sizeWrites(cabinet, size) +
           Script{recalculation({cabinet, CardRegister::Recalculate})};
}

Script storeScript(const Layout &layout, Erase erase)
{
    const auto everywhere = [](Unit unit) {
        return novastar::Route{novastar::everySender, unit, novastar::everyPort, novastar::everyCard};
    };
    const auto noteAddress = quint32(SenderRegister::Layout);
    const auto erasing = [&](quint8 sender) {
        const novastar::Route allOfIt{sender, Unit::Sender, novastar::everyPort, novastar::everyCard};
        return Script{{allOfIt, noteAddress, QByteArray(4, '\0'), Write::Trigger},
                      {{sender}, quint32(SenderRegister::PanelLayout), bytesOf(0x55, 0), Write::Trigger}};
    };
    Script script = erase == Erase::EverySender ? erasing(novastar::everySender) : Script();
    std::map<int, Layout> senders;
    qint64 pixels = 0;
    for (const auto &[id, place] : layout) {
        senders[id.sender][id] = place;
        pixels += qint64(place.width()) * place.height();
    }
    for (const auto &[sender, cabinets] : senders) {
        if (erase == Erase::OnlyThoseInTheLayout)
            script << erasing(quint8(sender - 1));
        for (const auto &[offset, piece] : piecesOfSenderNote(makeSenderNote(cabinets)))
            script << writeOf(Location(sender, SenderRegister::Layout) + offset, piece);
    }
    const Millis cardsFlash(std::clamp<qint64>(pixels * 70 / 1024, 1000, 600'000));
    return script +
           Script{
               {{novastar::everySender}, quint32(SenderRegister::Store), bytesOf(0), Write::Once, flashMark},
               {everywhere(Unit::Distributor), noteAddress, bytesOf(0), Write::Optional, flashMark},
               {everywhere(Unit::Card), quint32(CardRegister::Store), bytesOf(0), Write::Once, flashMark, cardsFlash},
               {everywhere(Unit::Emitter), quint32(CardRegister::Store), bytesOf(0), Write::Optional, flashMark}};
}

} // namespace walldesk::m3
