#include "core/output/output_reconciler.h"

#include "core/base/log.h"
#include "core/output/level_learning.h"
#include "core/output/output_report.h"
#include "core/venue/venue.h"

namespace walldesk {
namespace {

constexpr Millis firstRetry = 1s;
/// How long a reply waits for a wall whose cabinets are still being counted.
constexpr Millis longestWait = 20s;
/// How long a blackout or a ceiling waits to see the levels that it will hide.
constexpr Millis surveyTime = 1500ms;
/// More writes than this in one plan are told of as one.
constexpr size_t mostWritesToldSingly = 8;

Purpose purposeOf(PlannedWrite::Reason reason)
{
    if (reason == PlannedWrite::Reason::Command)
        return Purpose::Output;
    return reason == PlannedWrite::Reason::Correction ? Purpose::Correction : Purpose::Refresh;
}

} // namespace

OutputReconciler::OutputReconciler(ControlOutput output, const ReconcilerHooks &hooks, Start start)
    : m_output(std::move(output)), m_hooks(hooks)
{
    const bool wasAltered = m_output.rules().masterState.isOn() || !levels().pendingRestore.isEmpty();
    if (start == Start::FromEarlierRun && wasAltered)
        m_state = State::AwaitingResume;
    connect(&m_device, &Device::stateChanged, this, &OutputReconciler::followLink);
    connect(&m_device, &Device::overwritten, this, &OutputReconciler::forgetOverwritten);
    connect(&m_device.parts(), &PartReadings::changed, this, [this](const QSet<QString> &keys) {
        if (keys.contains(key()) || keys.contains(QString()))
            reconcile();
    });
    connect(&m_writes, &WritesUnderWay::ended, this, &OutputReconciler::conclude);
}

bool OutputReconciler::isAtRest() const
{
    return m_device.usable() && m_output.isSurveyed() && m_writes.isIdle() && levels().asked.isEmpty();
}

void OutputReconciler::enter(State state, const char *why)
{
    if (m_state == state)
        return;
    qCDebug(outputLog) << nameOf(m_device) << key() << "goes from" << m_state << "to" << state << "because" << why;
    m_state = state;
    m_stateTimer.stop();
}

void OutputReconciler::enterByTheLink(const char *why)
{
    enter(m_device.usable() ? State::Tracking : State::Offline, why);
    if (levels().confirmed.hasGaps())
        survey("its levels are not known");
}

void OutputReconciler::survey(const char *why)
{
    if (m_state != State::Tracking)
        return;
    enter(State::Surveying, why);
    m_stateTimer.start(surveyTime, [this] {
        enter(State::SurveyOverdue, "not every part has been read in time");
        reconcile();
    });
}

void OutputReconciler::followLink()
{
    if (m_state == State::Offline && m_device.usable()) {
        m_overrides = {};
        m_failure.clear();
        enterByTheLink("the device answers");
    } else if (m_state != State::AwaitingResume && !m_device.usable()) {
        enter(State::Offline, "the device is away");
    }
    // What the vendor's tool sets while the user has disconnected the device becomes its level.
    if (m_device.state() == LinkState::Disconnected && m_output.control() && m_output.control()->readable)
        m_output.levels().forget(Region::everywhere() - levels().overlaid);
    reconcile();
}

void OutputReconciler::followAnotherUnit()
{
    commitTaken();
    // The cabinets of a sender that was swapped still show what the old one gave them.
    Levels found{
        .confirmed = {}, .substitute = levels().substitute, .former = levels().confirmed.over(levels().former)};
    m_output.levels() = found;
    m_overrides = {};
    m_writes.outdate([](const WritesUnderWay::Write &) { return true; });
    m_writes.send({});
    survey("another unit answers");
}

void OutputReconciler::forgetOverwritten(const ControlAddress &address)
{
    if (address.key != key() || !m_output.control())
        return;
    commitTaken();
    m_overrides.forgetCounts();
    Levels &levels = m_output.levels();
    const Region region({address.at});
    // A device that cannot be read keeps the last value that it was given: there is no other to go by.
    if (m_output.control()->readable)
        levels.forget(role() == Role::Display ? region - levels.overlaid : region);
    levels.pendingRestore |= region & m_output.trimmed();
    m_writes.outdate([&](const WritesUnderWay::Write &write) {
        return write.asked.isEmpty() && write.change.address.at.overlaps(address.at);
    });
    m_writes.send({});
}

ReplyPtr OutputReconciler::command(const PartValues &values, bool byHand)
{
    commitTaken();
    m_output.levels().ask(values, byHand && role() == Role::Display);
    m_writes.outdate([&](const WritesUnderWay::Write &write) { return values.reaches(write.change.address.at); });
    return wait(Region::of(values), std::nullopt);
}

void OutputReconciler::owe(const PartValues &values)
{
    qCDebug(outputLog) << nameOf(m_device) << key() << "has missed a level, and gets it when it can";
    m_output.levels().acknowledge(values);
    m_output.levels().pendingRestore |= Region::of(values);
    reconcile();
}

ReplyPtr OutputReconciler::follow(MasterControl masterControl)
{
    commitTaken();
    Levels &levels = m_output.levels();
    if (masterControl == MasterControl::Blackout)
        levels.pastBlackout = {};
    if (masterControl == MasterControl::Freeze)
        levels.pastFreeze = {};
    levels.askedByHand = {};
    // Whoever moves the master or freeze has not agreed to a blackout from an earlier run.
    if (m_state == State::AwaitingResume && (masterControl == MasterControl::Blackout || !m_output.blacksOut()))
        enterByTheLink("the user has moved a master control");
    if (m_state == State::AwaitingResume || m_output.altered().isEmpty()) {
        reconcile();
        return finishedReply({});
    }
    Connection &connection = m_device.connection();
    if (masterControl == MasterControl::Blackout || connection.isYielding())
        connection.retryNow();
    m_impulse = Impulse::Move;
    return wait(Region::everywhere(), masterControl);
}

void OutputReconciler::followAdjustments(const PartValues &before)
{
    const PartValues now = m_output.restingOutput();
    // Levels that have not been compared with the wall in this run may be out of date, so a pass must look first.
    const bool hasBeenSeen = m_device.statistics().roundTrip.has_value();
    const Region moved = hasBeenSeen ? Region::of(now) - now.whereEqualTo(before) : Region();
    m_output.levels().pendingRestore |= moved;
    m_overrides.takeUp(moved);
    if (!moved.isEmpty())
        m_impulse = Impulse::Move;
    reconcile();
}

ReplyPtr OutputReconciler::applyTrims(const Region &region)
{
    const Region adjusted = (m_output.trimmed() | Region::of(levels().substitute)) & region;
    const bool isKnown = m_output.isSurveyed() && !levels().confirmed.hasGaps();
    const Region lacking = isKnown ? m_output.regionOf(m_output.unadjustedIn(adjusted)) : adjusted;
    if (levels().pendingRestore.covers(lacking))
        return finishedReply({});
    m_output.levels().pendingRestore |= lacking;
    m_impulse = Impulse::Move;
    return wait(lacking, std::nullopt);
}

void OutputReconciler::resume()
{
    if (m_state != State::AwaitingResume)
        return;
    enterByTheLink("the user has resumed it");
    reconcile();
}

void OutputReconciler::drop()
{
    Levels &levels = m_output.levels();
    levels.pastBlackout = levels.pastFreeze = {};
    if (m_state != State::AwaitingResume)
        return;
    enterByTheLink("the user has dropped it");
    const Region keptByRule = m_output.keptByRule();
    std::map<PartAddress, Value> changed;
    for (const PartReport &report : m_output.answering(Region::everywhere()))
        changed[report.at] = {};
    for (const PartReport &report : m_output.wrongIn(Region::everywhere() - keptByRule))
        changed[report.at] = report.reading.value;
    levels.acknowledge(PartValues::fromParts(changed).without(keptByRule | m_output.trimmed()));
}

ReplyPtr OutputReconciler::endException(const Region &region)
{
    m_output.levels().pastBlackout -= region;
    m_output.levels().pastFreeze -= region;
    m_impulse = Impulse::Move;
    return wait(region, std::nullopt);
}

ReplyPtr OutputReconciler::resync(const Region &region)
{
    std::map<PartAddress, Value> earlier;
    for (const PartReport &report : m_output.reports())
        earlier[report.at] = {};
    for (const PartReport &report : m_output.differingIn(region))
        earlier[report.at] = levels().agreed.at(report.at);
    const PartValues values = PartValues::fromParts(earlier);
    m_overrides.takeUp(region);
    return values.isEmpty() ? wait(region, std::nullopt) : command(values, false);
}

void OutputReconciler::acceptDifferences(const Region &region)
{
    Levels &levels = m_output.levels();
    levels.agreed = levels.confirmed.only(region).over(levels.agreed);
    emit changed();
}

void OutputReconciler::reconcile()
{
    const Control *control = m_output.control();
    if (!control)
        return m_waiting.finishAll({});
    commitTaken();
    const MasterState &masterState = m_output.rules().masterState;
    if (masterState.isOn() && (control->readable || m_output.isAltered()))
        m_output.levels().pendingRestore = Region::everywhere();
    // A reading from under the master, blackout or freeze does not prove that the wall is back at its level.
    if (m_masterState.isOn() && !masterState.isOn() && control->readable)
        m_device.verify(key(), PartReading::Read);
    if (masterState.master == 100 && !m_levelsOnDisk.isEmpty())
        m_levelsOnDisk = {};
    m_masterState = masterState;

    if (m_device.usable()) {
        takeStock();
        if (sendDifference() == Sending::Done)
            answerWaiting();
        scheduleRefresh();
    } else if (m_device.state() != LinkState::Connecting) {
        m_impulse = Impulse::None;
        m_writes.dropBacklog();
        m_output.levels().withdraw(Region::everywhere());
        m_waiting.finishAll(Error{ErrorKind::NoLink, m_device.connection().problem().text});
    }
    emit changed();
}

void OutputReconciler::takeStock()
{
    noteBlackFromElsewhere(m_output);
    if (m_output.isSurveyed() && m_writes.isIdle()) {
        if (m_state == State::Surveying || m_state == State::SurveyOverdue)
            enter(State::Tracking, "every part has been read");
        confirmRestored(m_output);
        learnLevels(m_output);
        if (m_output.wrongIn(Region::everywhere()).empty()) {
            m_failure.clear();
            m_retryAfter = 0ms;
            m_overrides.takeUp(Region::everywhere());
            if (m_state == State::AwaitingResume && !m_output.answering(Region::everywhere()).empty())
                enter(State::Tracking, "the wall still shows its output");
        }
    } else if (m_state == State::SurveyOverdue) {
        learnLevelsAboveTheCeiling(m_output);
    } else if (m_writes.isIdle() && !m_output.aboveTheCeiling().empty()) {
        survey("a part is above its ceiling");
    }
    if (m_state != State::AwaitingResume && m_impulse != Impulse::Move) {
        for (const PartAddress &part : m_overrides.count(m_output))
            giveUp(part);
    }
    assumeLevels();
}

void OutputReconciler::assumeLevels()
{
    Levels &levels = m_output.levels();
    if (!m_output.isAltered() || m_state == State::AwaitingResume || !levels.confirmed.hasGaps())
        return;
    if (m_output.blacksOut() && m_state != State::Surveying)
        guessLevels(m_output);
    else if (!m_output.isSurveyed())
        return;
    if (role() == Role::Display && levels.confirmed.hasGaps()) {
        qCInfo(outputLog) << nameOf(m_device) << "is taken to be live where its display is not known";
        levels.confirmed = levels.confirmed.over(PartValues(displays::live));
    }
}

void OutputReconciler::giveUp(const PartAddress &part)
{
    if (givenUp().has(part) || !m_output.kept().has(part))
        return;
    const OutputRules &rules = m_output.rules();
    const auto hasPart = [&](const ScreenRegion &screen) { return screen.parts.has(part); };
    const Region &region = std::find_if(rules.screens.begin(), rules.screens.end(), hasPart)->parts;
    qCInfo(outputLog) << nameOf(m_device) << key() << "is overridden again and again at" << part.toString();
    const bool isLimited = m_output.limited().has(part);
    if (!rules.masterState.isOn() && !m_output.keptByRule().has(part) && !isLimited) {
        // The screen is no longer kept, so the other program or the front panel may have its way.
        m_output.levels().pendingRestore -= region;
        m_output.levels().overlaid -= region;
        return;
    }
    m_overrides.giveUp(region);
    emit noted(outputProblem(*this, region), Severity::Problem);
    // Nobody may be there to press Resync.
    if (isLimited || rules.schedule.region.has(part)) {
        m_truce.start(truce, [this] {
            m_overrides.takeUp(Region::everywhere());
            reconcile();
        });
    }
}

PartValues OutputReconciler::permittedOutput() const
{
    const OutputRules &rules = m_output.rules();
    const Region asked = Region::of(levels().asked);
    Region waiting;
    if (m_state == State::AwaitingResume)
        waiting = Region::everywhere() - asked;
    else if (rules.schedule.phase == ScheduleHold::Phase::CatchingUp && !rules.masterState.isOn())
        waiting = rules.schedule.region - asked;

    PartValues wanted = m_output.output();
    if (m_state == State::Surveying)
        wanted = wanted.only(Region::of(levels().intended()));
    if (!waiting.isEmpty()) {
        // A ceiling waits for nothing.
        const Region tooBright =
            m_output.regionOf(m_output.aboveTheCeiling()) & waiting & Region::of(levels().confirmed);
        const PartValues ceilings =
            PartValues::derived({&rules.ceilings}, [&](const PartAddress &part) { return m_output.ceilingAt(part); });
        wanted = ceilings.only(tooBright).over(wanted.without(waiting));
    }
    return givenUp().isEmpty() ? wanted : wanted.without(givenUp() - asked);
}

Desired OutputReconciler::desired(const PartValues &wanted) const
{
    Desired desired{.output = wanted,
                    .commanded = Region::of(levels().asked),
                    .altered = m_output.altered(),
                    .underWay = Region::of(m_writes.values())};
    for (const auto &[part, value] : levels().asked.entries())
        desired.named.insert(desired.named.end(), part);
    if (m_impulse == Impulse::Move)
        desired.commanded |= desired.altered | m_output.regionOf(m_output.wrongIn(Region::everywhere()));
    // After a failure, one round at a time: rounds that overlap would leave no room for a command.
    if (m_state == State::BackingOff || (!m_failure.isEmpty() && !m_writes.isIdle()))
        desired.corrections = Desired::Corrections::Postponed;
    if (m_impulse == Impulse::Refresh)
        desired.refresh = m_device.canConfirm(key()) ? Desired::Refresh::SilentParts : Desired::Refresh::AllParts;
    return desired;
}

OutputReconciler::Sending OutputReconciler::sendDifference()
{
    const PartValues wanted = permittedOutput();
    m_writes.outdate([&](const WritesUnderWay::Write &write) {
        const PartAddress &at = write.change.address.at;
        return !wanted.isEvenIn(at) || wanted.at(at) != write.change.value;
    });
    std::vector<PlannedWrite> planned;
    if (!wanted.isEmpty())
        planned = plan(*m_output.control(), desired(wanted), m_output.reportsToWrite(wanted));
    if (mustWaitForTheDisk(planned))
        return Sending::Deferred;
    if (m_impulse == Impulse::Move && m_output.isAltered() && !planned.empty())
        m_output.levels().overlaid |= Region::of(wanted);
    send(planned);
    if (m_impulse != Impulse::Move || !planned.empty() || !waitsForReadings())
        m_impulse = Impulse::None;
    return Sending::Done;
}

bool OutputReconciler::mustWaitForTheDisk(const std::vector<PlannedWrite> &planned)
{
    if (role() == Role::Display) {
        // A scene's picture comes back after its brightness, and never before.
        const auto lights = [](const PlannedWrite &write) { return write.value != displays::black; };
        return !m_output.blacksOut() && m_hooks.isBrightnessWaiting() &&
               std::any_of(planned.begin(), planned.end(), lights);
    }
    const bool dims = role() == Role::Level && m_masterState.master < 100 && !m_output.blacksOut();
    if (!dims || planned.empty() || levels().intended() == m_levelsOnDisk || !m_output.aboveTheCeiling().empty()) {
        if (m_state == State::SavingLevels)
            enter(State::Tracking, "nothing waits for the disk any longer");
        return false;
    }
    if (m_state == State::SavingLevels)
        return true;
    // After a crash, a wall that cannot be read is given its level back only if it is known to have been dimmed.
    for (const PlannedWrite &write : planned)
        m_output.levels().overlaid.add(write.at);
    const ReplyPtr saved = m_hooks.saveLevels();
    if (saved->isFinished() || m_state == State::AwaitingResume)
        return false;
    enter(State::SavingLevels, "the master is about to dim a level that is not on disk");
    saved->then(this, [this](const Result<> &) {
        // A fader that never rests would otherwise never reach the wall. What came meanwhile is saved a moment later.
        m_levelsOnDisk = levels().intended();
        if (m_state == State::SavingLevels)
            enter(State::Tracking, "the save has ended");
        reconcile();
        emit levelsSaved();
    });
    return true;
}

void OutputReconciler::send(const std::vector<PlannedWrite> &planned)
{
    const bool isToldAsOne = planned.size() > mostWritesToldSingly;
    const bool isUrgent = m_output.blacksOut() && role() == Role::Level;
    std::vector<WritesUnderWay::Write> writes;
    std::vector<PartReport> corrected;
    Value firstCorrection;
    for (const PlannedWrite &one : planned) {
        qCDebug(outputLog) << nameOf(m_device) << key() << "at" << one.at.toString() << "is sent" << one.value.text()
                           << std::array{"as commanded", "as a correction", "again"}.at(size_t(one.reason));
        WritesUnderWay::Write write{
            {{key(), one.at}, one.value}, purposeOf(one.reason), levels().asked.only(Region({one.at}))};
        write.isUrgent = isUrgent;
        if (isToldAsOne && write.purpose == Purpose::Output)
            write.purpose = Purpose::Correction;
        if (!isToldAsOne && !one.corrected.empty())
            write.report = correctionText(m_output, one.corrected, one.value);
        if (corrected.empty())
            firstCorrection = one.value;
        corrected.insert(corrected.end(), one.corrected.begin(), one.corrected.end());
        if (m_output.isAltered())
            m_output.levels().overlaid.add(one.at);
        writes.push_back(std::move(write));
    }
    if (isToldAsOne && !corrected.empty())
        writes.back().report = correctionText(m_output, corrected, firstCorrection);
    m_writes.send(std::move(writes));
}

void OutputReconciler::conclude(const WritesUnderWay::Write &write, const Result<> &result)
{
    const PartAddress &at = write.change.address.at;
    if (result && !write.outdated) {
        m_taken.set(at, write.change.value);
        if (!write.report.isEmpty())
            emit noted(write.report, Severity::Note);
        // A pass goes through every part, so there is none for each cabinet of a long run.
        if (!m_writes.hasBacklog() && (m_writes.isIdle() || m_device.parts().calmTime() == 0ms))
            reconcile();
        return;
    }
    commitTaken();
    Levels &levels = m_output.levels();
    const bool madeWay = result.is(ErrorKind::Superseded) || result.is(ErrorKind::Cancelled);
    // A command that still stands is left to the write that carries it now.
    if (write.outdated && (result || (madeWay && write.acknowledged)))
        levels.acknowledge(result ? write.asked : write.asked.without(levels.asked.whereEqualTo(write.asked)));
    if (write.acknowledged && (result || madeWay))
        levels.noteOutput(PartValues({at}, write.change.value));
    if (!write.outdated) {
        qCInfo(outputLog) << nameOf(m_device) << key() << "failed:" << result.error().text;
        // One cabinet that refuses is no reason to leave out the others.
        if (!result.is(ErrorKind::Refused))
            m_writes.dropBacklog();
        // With the rest of the command that has not left yet: what failed never fires.
        levels.withdraw(Region::everywhere() - Region::of(m_writes.values()));
        m_waiting.fail(at, result.error());
        m_failure = madeWay ? QString() : result.error().text;
        m_retryAfter = std::clamp(m_retryAfter * 2, firstRetry, refreshInterval);
        if (m_state != State::AwaitingResume && m_state != State::Offline)
            enter(State::BackingOff, "a write has failed");
        m_stateTimer.start(m_retryAfter, [this] {
            if (m_state == State::BackingOff)
                enter(State::Tracking, "it has waited");
            reconcile();
        });
    }
    reconcile();
}

void OutputReconciler::commitTaken()
{
    if (m_taken.isEmpty())
        return;
    m_output.levels().commit(Region::of(m_taken), m_output.rules().masterState);
    m_output.levels().noteOutput(m_taken);
    m_taken = {};
}

void OutputReconciler::scheduleRefresh()
{
    const bool canConfirm = m_device.canConfirm(key());
    // Under the master, blackout or freeze all is kept, but what they do not act on needs no refresh for that.
    const Region kept = m_masterState.isOn() ? m_output.keptByRule() : m_output.kept();
    const bool isWanted = !m_output.altered().isEmpty() || (!canConfirm && !kept.isEmpty());
    // From the end of the last write, or those to a silent device would leave no room for a command.
    if (!isWanted || m_state == State::AwaitingResume || !m_writes.isIdle())
        return m_refresh.stop();
    if (m_refresh.active())
        return;
    const std::vector<PartReport> all = m_output.reportsToWrite(m_output.output());
    if (canConfirm && std::all_of(all.begin(), all.end(), std::mem_fn(&PartReport::answers)))
        return;
    m_refresh.start(refreshInterval, [this] {
        m_impulse = std::max(m_impulse, Impulse::Refresh);
        reconcile();
    });
}

ReplyPtr OutputReconciler::wait(const Region &region, std::optional<MasterControl> masterControl)
{
    if (m_state == State::BackingOff)
        enter(State::Tracking, "a command has come");
    m_overrides.forgetCounts();
    m_overrides.takeUp(region);
    m_patience.start(longestWait, [this] { stopWaiting(); });
    ReplyPtr reply = m_waiting.add(region, masterControl);
    reconcile();
    return reply;
}

void OutputReconciler::stopWaiting()
{
    if (!m_writes.isIdle() || m_state == State::SavingLevels)
        return m_patience.start(firstRetry, [this] { stopWaiting(); });
    m_output.levels().withdraw(Region::everywhere());
    m_waiting.finishAll(Error{ErrorKind::NoAnswer, levelsUnreadText()});
}

void OutputReconciler::answerWaiting()
{
    const bool isListed = m_device.parts().isListed();
    // What is still asked now lies where the device has no part that answers.
    if (m_writes.isIdle() && isListed && !levels().asked.isEmpty())
        m_output.levels().commit(Region::everywhere(), m_masterState);
    if (m_waiting.isEmpty() && levels().asked.isEmpty())
        return m_patience.stop();
    const Region underWay = Region::of(m_writes.values());
    m_waiting.finishWith([&](const WaitingReplies::Entry &entry) -> std::optional<Result<>> {
        if (underWay.overlaps(entry.region))
            return std::nullopt;
        if (!entry.masterControl)
            return isListed || !Region::of(levels().asked).overlaps(entry.region) ? std::optional(Result<>())
                                                                                  : std::nullopt;
        if (waitsForReadings())
            return std::nullopt;
        const QString problem = outputProblem(*this, entry.region);
        const bool isNew = problem != m_told;
        m_told = problem;
        if (isNew && !problem.isEmpty())
            emit noted(problem, Severity::Problem);
        return problem.isEmpty() ? Result<>() : Error{ErrorKind::Refused, problem};
    });
}

bool OutputReconciler::waitsForReadings() const
{
    if (m_state == State::AwaitingResume)
        return false;
    const bool lacksLevels = m_output.isAltered() && !m_output.isSurveyed() && permittedOutput().hasGaps();
    const bool lacksParts = !m_device.parts().isListed() && !m_output.output().isEvenIn({});
    return lacksLevels || lacksParts;
}

} // namespace walldesk
