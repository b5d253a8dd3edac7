#include "core/families/m3/commissioning/commissioner.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/device/layouts/layout_history.h"
#include "core/families/m3/commissioning/plan_trace.h"
#include "core/families/m3/commissioning/wall_surveyor.h"
#include "core/model/controls/keys.h"
#include "core/model/layout/cabinet_words.h"

namespace walldesk::m3 {
namespace {

/// The backup flags that the script leaves set. They are triggers, but count as much as any setting.
Script backupFlagsIn(const Script &script)
{
    QMap<QByteArray, Write> flags;
    for (const Write &write : script) {
        if (write.kind == Write::Trigger && write.data == bytesOf(backupFlag))
            flags[placeKey(write)] = {write.route, write.address, write.data};
    }
    return flags.values();
}

/// Whether it sets something of the whole sender, which a Layout does not show.
bool setsWindow(const Write &write)
{
    const auto address = SenderRegister(write.address);
    const bool isInWindow = address >= SenderRegister::WindowSize && address <= SenderRegister::WindowWidth;
    const bool isOfScreen = address == SenderRegister::ScreenSize || address == SenderRegister::ComplexScreen;
    return write.route.unit == novastar::Unit::Sender && (isInWindow || isOfScreen);
}

bool isUnprovenSetting(const Write &write)
{
    const auto address = SenderRegister(write.address);
    const bool isUnproven = address == SenderRegister::Rotation || address == SenderRegister::StereoOffset;
    return write.route.unit == novastar::Unit::Sender && isUnproven;
}

} // namespace

void M3Commissioner::noteDisplay(const PartAddress &where, const Value &display)
{
    if (display != displays::live)
        ++m_displayWrites;
    m_cabinets.noteDisplay(where, display);
}

Task<> M3Commissioner::learnSerialNumber()
{
    m_serialNumber = co_await m_bus.readSerialNumber();
}

Task<WallSurvey> M3Commissioner::survey()
{
    if (refusalOfLayouts(m_model).isEmpty())
        co_await learnSerialNumber();
    WallSurveyor surveyor(m_bus, m_survey, m_context, m_model);
    const WallSurvey wall = co_await surveyor.survey();
    m_traits = surveyor.traits();
    m_chainGoesOn = surveyor.chainGoesOn();
    co_return wall;
}

Script M3Commissioner::scriptFor(const LayoutOrder &order) const
{
    return sendScript(order, m_traits, [this](const PartAddress &cabinet) { return m_survey.routeTo(cabinet); });
}

Task<Script> M3Commissioner::readOverwritten(Script script, QString title)
{
    Script held = co_await m_player.readOver(script, title);
    for (Write &write : held) {
        if (!isUnprovenSetting(write))
            continue;
        // Where the sender does not tell its value, the copy has the one that is sent.
        const std::optional<QByteArray> value =
            co_await m_bus.readIfKnown(Location(1, SenderRegister(write.address)), int(write.data.size()));
        write.data = value.value_or(write.data);
    }
    co_return held;
}

Task<LayoutPlan> M3Commissioner::planSend(LayoutOrder order)
{
    const Script script = scriptFor(order);
    const Script held = co_await readOverwritten(script, Tr::tr("Keeping a copy of the present layout"));
    co_return LayoutPlan{scriptToJson(script), scriptToJson(held)};
}

Task<Script> M3Commissioner::withoutGoneCabinets(Script script)
{
    const QList<PartAddress> online = co_await m_survey.cardsOnline();
    std::set<PartAddress> routes;
    for (const PartAddress &card : online)
        routes.insert(m_survey.routeTo(card));
    script.removeIf([&](const Write &write) {
        const novastar::Route &route = write.route;
        const int card = route.board == novastar::everyCard ? 1 : route.board + 1;
        return route.unit == novastar::Unit::Card && write.kind == Write::Setting &&
               !routes.contains(CardId{route.sender + 1, route.port + 1, card}.partAddress());
    });
    co_return script;
}

Task<LayoutPlan> M3Commissioner::planPutBack(QJsonArray copy)
{
    const Script script = co_await withoutGoneCabinets(layoutScriptFromJson(copy).value());
    const Script held = co_await readOverwritten(script, Tr::tr("Reading the layout"));
    co_return LayoutPlan{scriptToJson(script), scriptToJson(held)};
}

Task<> M3Commissioner::playAndVerify(Script script, QString title)
{
    co_await m_player.play(script, title);
    const Script settings = script + backupFlagsIn(script);
    co_await m_player.verify(settings, Tr::tr("Reading it back"));
}

Task<> M3Commissioner::sendLayout(LayoutOrder order)
{
    co_await playAndVerify(scriptFor(order), Tr::tr("Sending the layout"));
}

Task<> M3Commissioner::sendSize(CardId cabinet, QSize size)
{
    co_await playAndVerify(sizeScript(m_survey.routeTo(cabinet.partAddress()), size), Tr::tr("Giving it its size"));
}

Result<> M3Commissioner::checkWrites(const QJsonArray &writes) const
{
    const Result<Script> script = layoutScriptFromJson(writes);
    return script ? Result<>() : script.error();
}

Task<> M3Commissioner::putBack(QJsonArray copy)
{
    const Script whole = layoutScriptFromJson(copy).value();
    // A cabinet that has gone since must not keep the rest from coming back.
    const Script script = co_await withoutGoneCabinets(whole);
    co_await playAndVerify(script, Tr::tr("Putting the layout back"));
    if (script.size() < whole.size())
        fail(ErrorKind::Refused, Tr::tr("Some cabinets do not answer, and could not be given their size back."));
}

Task<PlanTrace> M3Commissioner::traceOf(LayoutPlan plan)
{
    Script written = layoutScriptFromJson(plan.writes).value();
    written.removeIf(
        [this](const Write &write) { return write.route.sender >= m_senders && write.kind == Write::Setting; });
    const QString title = Tr::tr("Reading the layout");
    const Script reachable = co_await withoutGoneCabinets(finalSettings(written));
    const Script held = co_await m_player.readOver(reachable, title);
    const PlanTrace trace = traceIn(held, written, layoutScriptFromJson(plan.overwritten).value());
    if (trace == PlanTrace::Replaced)
        co_return trace;
    // A script clears the backup flags first, and sets them again last.
    Script flags = backupFlagsIn(written);
    flags.removeIf([this](const Write &flag) { return flag.route.sender >= m_senders; });
    flags = co_await m_player.readOver(flags, title);
    const auto isCleared = [](const Write &flag) { return flag.data != bytesOf(backupFlag); };
    co_return std::any_of(flags.cbegin(), flags.cend(), isCleared) ? PlanTrace::Part : trace;
}

Task<> M3Commissioner::requireWholeLayout()
{
    if (!LayoutHistory::hasAnyUnstoredSend())
        co_return;
    co_await learnSerialNumber();
    const auto sends = std::make_shared<QList<SentLayout>>();
    const LayoutHistory history(m_context.address, *this);
    const ReplyPtr loading =
        spawn(&m_queue, [=](Reply &) -> Task<> { *sends = co_await history.possibleUnstoredSends(); });
    co_await m_queue.waitFor(loading);
    loading->result().orThrow();
    const quint64 displayWrites = m_displayWrites;
    for (const SentLayout &sent : std::as_const(*sends)) {
        const PlanTrace trace = co_await traceOf(sent.plan);
        if (trace == PlanTrace::Part)
            fail(ErrorKind::Usage,
                 Tr::tr("The wall has only part of the layout that was last sent, and storing would keep "
                        "that. Nothing was written. Send the layout again, or put the earlier one back."));
        requireSameDisplay(displayWrites);
        // What went to other addresses is older, or was for other walls.
        if (trace == PlanTrace::All)
            break;
    }
}

void M3Commissioner::requireSameDisplay(quint64 displayWrites) const
{
    if (displayWrites != m_displayWrites)
        fail(ErrorKind::Refused, Tr::tr("The wall was blacked out meanwhile, and its cabinets might start that way, so "
                                        "they have not stored. End the blackout."));
}

Task<QStringList> M3Commissioner::differencesOfWindows(QJsonArray writes)
{
    Script sent = finalSettings(layoutScriptFromJson(writes).value());
    sent.removeIf([](const Write &write) { return !setsWindow(write); });
    const Script held = co_await m_player.readOver(sent, Tr::tr("Reading the layout"));
    QStringList lines;
    for (qsizetype index = 0; index < sent.size(); ++index) {
        if (held[index].data != sent[index].data)
            lines << Tr::tr("Sender %1 does not have the screen size that was sent.").arg(sent[index].route.sender + 1);
    }
    lines.removeDuplicates();
    co_return lines;
}

Task<> M3Commissioner::requireAsSent(LayoutInForce wall, SentLayout sent)
{
    // Reading the layout has asked only the cabinets that the sender has a place for.
    for (const auto &[id, place] : sent.layout) {
        if (wall.layout.contains(id))
            continue;
        const std::optional<QByteArray> size =
            co_await m_bus.readIfPresent(Location(m_survey.routeTo(id.partAddress()), CardRegister::Size), 4);
        if (size)
            wall.cabinets[id] = {little16(*size, 0), little16(*size, 2)};
    }
    QStringList differences = differencesFromSent(sent.layout, wall.layout, wall.cabinets);
    if (differences.isEmpty())
        differences = co_await differencesOfWindows(sent.plan.writes);
    if (!differences.isEmpty())
        fail(ErrorKind::Usage, notAsSentText(differences));
}

Task<> M3Commissioner::storeLayout(std::optional<SentLayout> expected)
{
    WallSurveyor surveyor(m_bus, m_survey, m_context, m_model);
    QString refusal = refusalOfLayouts(m_model);
    if (refusal.isEmpty())
        refusal = co_await surveyor.refusalOfVirtualPixels();
    if (!refusal.isEmpty())
        fail(ErrorKind::Usage, refusal);
    const quint64 displayWrites = m_displayWrites;
    const PartAddress everywhere;
    co_await requirePicture(everywhere);

    // The layout is read last, so that little time is left for a power cut.
    const LayoutInForce wall = co_await surveyor.readInForce();
    if (expected)
        co_await requireAsSent(wall, *expected);
    // The sender would acknowledge it all while the wall has no power.
    if (wall.layout.empty() || wall.cabinets.empty())
        fail(ErrorKind::Usage, Tr::tr("The sender has no layout in force, or no cabinet answers. Send a layout first, "
                                      "with the wall switched on."));

    std::set<int> described;
    for (const auto &[id, place] : wall.layout)
        described.insert(id.sender);
    const bool isWholeChain = !m_chainGoesOn && int(described.size()) == m_senders;
    const Script script = storeScript(wall.layout, isWholeChain ? Erase::EverySender : Erase::OnlyThoseInTheLayout);
    const ScriptPlayer::Guard keepBlackOut = [this, displayWrites](const Write &write) {
        if (write.route.unit == novastar::Unit::Card)
            requireSameDisplay(displayWrites);
    };
    co_await m_queue.beginFlashWrite();
    co_await m_player.playGuarded(script, Tr::tr("Storing the layout"), keepBlackOut);
    co_await m_player.verify(script, Tr::tr("Reading it back"));
}

} // namespace walldesk::m3
