#include "core/families/m3/commissioner.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/device/layout_shapes.h"
#include "core/families/m3/blocks.h"
#include "core/families/m3/edid.h"
#include "core/families/m3/held_layout.h"

namespace walldesk::m3 {
namespace {

/// At 60 Hz and 8 bits: 1280 x 512.
constexpr qint64 pixelsOfAPort = 655'360;
constexpr quint8 backupUnit = 0xA5;
/// A unit that answers for every sender number must not be asked for ever.
constexpr int mostFurtherSenders = 8;

} // namespace

CardId cardIdOf(const Target &cabinet)
{
    return {cabinet.number(Axis::Sender), cabinet.number(Axis::Port), cabinet.number(Axis::Card)};
}

Task<> M3Commissioner::surveyCabinets(WallSurvey &wall)
{
    m_queue.reportProgress({0, 0, Tr::tr("Counting the cabinets")});
    m_survey.forget();
    const QList<Target> online = co_await m_survey.cardsOnline();
    for (const Target &card : online) {
        const std::optional<QByteArray> size =
            co_await m_bus.readIfPresent(Location(m_survey.routeTo(card), CardRegister::Size), 4);
        // The sequence clears the backup flags first, and would cut these off.
        if (cardIdOf(m_survey.routeTo(card)) != cardIdOf(card))
            wall.refusal =
                Tr::tr("%1 is running on its backup line, which a layout would cut. Mend the main cable first.")
                    .arg(cardIdOf(card).label());
        if (size)
            wall.cabinets[cardIdOf(card)] = {little16(*size, 0), little16(*size, 2)};
    }
}

Task<QList<int>> M3Commissioner::readBackupFlags(int sender)
{
    QList<int> flagged;
    for (int port = 1; port <= m_survey.ports(); ++port) {
        const QByteArray flag = co_await m_bus.read(Location(sender, registersOfPort(port).flag), 1);
        if (byteAt(flag, 0) == backupFlag)
            flagged << port;
    }
    co_return flagged;
}

/// A backup port has a copy of its main port's rectangle.
Task<> M3Commissioner::surveyBackups(WallSurvey &wall, int sender)
{
    const QByteArray role = co_await m_bus.read(Location(sender, SenderRegister::UnitRole), 1);
    if (byteAt(role, 0) == backupUnit)
        wall.refusal =
            Tr::tr("Sender %1 is set as the backup of another unit, and a layout would end that. Use NovaLCT.")
                .arg(sender);
    const QList<int> flagged = co_await readBackupFlags(sender);
    QMap<int, QRect> rectangles;
    for (int port = 1; port <= m_survey.ports() && !flagged.isEmpty(); ++port)
        rectangles[port] =
            decodeRectangle(co_await m_bus.read(Location(sender, registersOfPort(port).rectangle), rectangleBytes));
    for (const int backup : flagged) {
        QList<int> mains = rectangles.keys(rectangles[backup]);
        mains.removeIf([&](int port) { return flagged.contains(port); });
        const Target port = portOf({sender, backup});
        if (mains.size() == 1 && !rectangles[backup].isEmpty())
            wall.backups[port] = portOf({sender, mains.first()});
        else
            wall.refusal = Tr::tr("%1 is set as a backup, but of no one port of its own sender. A layout would end "
                                  "that. Use NovaLCT, or clear its redundancy there.")
                               .arg(port.inBrief().label());
    }
}

/// The flags are cleared on every sender of the chain, also on those that the address does not count.
Task<> M3Commissioner::surveyBeyondTheChain(WallSurvey &wall)
{
    m_chainGoesOn = false;
    for (int sender = m_senders + 1; sender <= m_senders + mostFurtherSenders; ++sender) {
        const Result<QByteArray> model = co_await outcomeOf(m_bus.read(Location(sender, SenderRegister::Model), 2, 1));
        if (model.is(ErrorKind::NoAnswer) || model.is(ErrorKind::Refused))
            co_return;
        model.orThrow();
        m_chainGoesOn = true;
        const QByteArray role = co_await m_bus.read(Location(sender, SenderRegister::UnitRole), 1);
        const QList<int> flagged = co_await readBackupFlags(sender);
        if (!flagged.isEmpty() || byteAt(role, 0) == backupUnit)
            wall.refusal = Tr::tr("A further sender in the chain has backup ports, which a layout would end. Add "
                                  "senders=%1 to the address.")
                               .arg(sender);
    }
}

Task<> M3Commissioner::learnTraits()
{
    m_traits = {hasComplexFlag(m_model), alwaysRoutesAreas(m_model)};
    // The oldest senders do not answer the question.
    if (m_traits.routesAreas || !m_traits.hasComplexFlag)
        co_return;
    const std::optional<QByteArray> abilities = co_await m_bus.readIfKnown(Location(1, SenderRegister::Abilities), 64);
    m_traits.routesAreas = abilities && (byteAt(*abilities, 4) & 0x40) != 0;
}

Task<QSize> M3Commissioner::readInputSize()
{
    const RegisterMap &map = modelWithId(m_model)->map;
    const bool scales = map.display || map.preset != SenderRegister();
    if (scales)
        co_return QSize();
    const Result<QByteArray> edid = co_await outcomeOf(m_bus.read(Location(1, SenderRegister::Edid), edidBlockBytes));
    if (edid.is(ErrorKind::Refused))
        co_return QSize();
    const Result<VideoMode> mode = preferredMode(*edid);
    co_return mode ? mode->size : QSize();
}

Task<Layout> M3Commissioner::readInForce()
{
    m_queue.reportProgress({0, 0, Tr::tr("Reading the layout")});
    Layout layout;
    for (int sender = 1; sender <= m_senders; ++sender) {
        Layout own = co_await readLayoutInForce(m_bus, m_survey, sender);
        layout.merge(own);
    }
    co_return layout;
}

Task<WallSurvey> M3Commissioner::survey()
{
    WallSurvey wall;
    wall.refusal = refusalOfLayouts(m_model);
    wall.senders = m_senders;
    wall.portPixels = pixelsOfAPort;
    wall.portCabinets = mostCardsOnAPort;
    wall.ports = m_survey.ports();
    if (!wall.refusal.isEmpty())
        co_return wall;
    const std::optional<QByteArray> serial = co_await m_bus.readIfKnown(Location(1, SenderRegister::SerialNumber), 8);
    m_serialNumber = QString::fromLatin1(serial.value_or(QByteArray()).toHex());
    co_await surveyCabinets(wall);
    wall.layout = co_await readInForce();
    for (int sender = 1; sender <= m_senders; ++sender)
        co_await surveyBackups(wall, sender);
    co_await surveyBeyondTheChain(wall);
    co_await learnTraits();
    wall.input = co_await readInputSize();
    co_return wall;
}

Script M3Commissioner::scriptFor(const LayoutOrder &order) const
{
    return sendScript(order, m_traits, [this](const Target &cabinet) { return m_survey.routeTo(cabinet); });
}

Task<QJsonArray> M3Commissioner::copyFor(LayoutOrder order)
{
    const Script held = co_await m_player.readOver(scriptFor(order), Tr::tr("Keeping a copy of the present layout"));
    co_return scriptToJson(held);
}

Task<> M3Commissioner::playAndVerify(Script script, QString title)
{
    co_await m_player.play(script, title);
    // The flags are triggers, and those that the script leaves set count as much as any setting.
    QMap<quint64, Write> flags;
    for (const Write &write : std::as_const(script)) {
        if (write.kind == Write::Trigger && write.data == bytesOf(backupFlag))
            flags[quint64(write.route.sender) << 32 | write.address] = {write.route, write.address, write.data};
    }
    const Script settings = script + flags.values();
    co_await m_player.verify(settings, Tr::tr("Reading it back"));
}

Task<> M3Commissioner::sendLayout(LayoutOrder order)
{
    co_await playAndVerify(scriptFor(order), Tr::tr("Sending the layout"));
}

Result<> M3Commissioner::checkCopy(const QJsonArray &copy) const
{
    const Result<Script> script = layoutScriptFromJson(copy);
    return script ? Result<>() : script.error();
}

Task<> M3Commissioner::putBack(QJsonArray copy)
{
    Script script = layoutScriptFromJson(copy).value();
    const QList<Target> online = co_await m_survey.cardsOnline();
    std::set<Target> routes;
    for (const Target &card : online)
        routes.insert(m_survey.routeTo(card));
    // A cabinet that has gone since must not keep the rest from coming back.
    const auto isGone = [&](const Write &write) {
        const novastar::Route &route = write.route;
        const int card = route.board == novastar::everyCard ? 1 : route.board + 1;
        return route.unit == novastar::Unit::Card && write.kind == Write::Setting &&
               !routes.contains(CardId{route.sender + 1, route.port + 1, card}.target());
    };
    const qsizetype leftOut = script.removeIf(isGone);
    co_await playAndVerify(script, Tr::tr("Putting the layout back"));
    if (leftOut > 0)
        fail(ErrorKind::Refused, Tr::tr("Some cabinets do not answer, and could not be given their size back."));
}

Task<> M3Commissioner::storeLayout()
{
    if (const QString refusal = refusalOfLayouts(m_model); !refusal.isEmpty())
        fail(ErrorKind::Usage, refusal);
    co_await m_survey.learnBackupLines();
    const Layout layout = co_await readInForce();
    // The sender would acknowledge it all while the wall has no power.
    const QList<Target> online = co_await m_survey.cardsOnline();
    if (layout.empty() || online.isEmpty())
        fail(ErrorKind::Usage, Tr::tr("The sender has no layout in force, or no cabinet answers. Send a layout first, "
                                      "with the wall switched on."));
    const Target everywhere;
    co_await requirePicture(everywhere);
    std::set<int> described;
    for (const auto &[id, place] : layout)
        described.insert(id.sender);
    const bool isWholeChain = !m_chainGoesOn && int(described.size()) == m_senders;
    const Script script = storeScript(layout, isWholeChain ? Erase::EverySender : Erase::OnlyThoseInTheLayout);
    co_await m_player.play(script, Tr::tr("Storing the layout"));
    co_await m_player.verify(script, Tr::tr("Reading it back"));
}

} // namespace walldesk::m3
