#include "core/playback/scheduler.h"

#include "core/api/commands/show.h"
#include "core/base/log.h"
#include "core/playback/schedule_check.h"

namespace walldesk {
namespace {

constexpr Millis tickInterval = 1s;
/// Entries are looked for once a minute. After a longer gap, the computer has slept or its clock has been put forward.
constexpr std::chrono::seconds longestUsualGap = 2min;
/// So few in one turn of the event loop that a blackout gets in between.
constexpr int devicesInATurn = 4;

qint64 minuteOf(const QDateTime &time)
{
    return time.toSecsSinceEpoch() / 60;
}

void add(Look &look, const QString &device, const DueValue &due, const Value &value)
{
    PartValues &values = look[device][due.key];
    values = PartValues(value).only(due.region).over(values);
}

} // namespace

Scheduler::Scheduler(Venue &venue, MasterSection &masterSection, ScenePlayer &player, CommandSink &commands,
                     UserState &userState)
    : m_venue(venue), m_masterSection(masterSection), m_player(player), m_commands(commands), m_consent(userState),
      m_basis(basisOf(venue.project())), m_problems(scheduleProblems(venue)), m_timer(venue.clock()),
      m_nextTurn(venue.clock())
{
    const auto watch = [this](const QString &name, const Device *device) {
        const ScreenId id = m_venue.screen(name)->id;
        m_progress.erase(id);
        connect(device, &Device::stateChanged, this, [this, id] { followDevice(id); });
    };
    for (const Screen *whole : venue.members({}))
        watch(whole->name, whole->device);
    connect(&venue, &Venue::deviceAdded, this, [this, watch](const QString &name, const Device *device) {
        watch(name, device);
        giveRules(*m_venue.screen(name));
    });
    connect(&venue, &Venue::screensChanged, this, [this] {
        m_calendar.reset();
        giveRules();
        checkSchedule();
    });
    connect(&venue, &Venue::edited, this, &Scheduler::followProject);
    connect(&masterSection, &MasterSection::outputChanged, this, &Scheduler::followDevice);
    connect(&masterSection, &MasterSection::unitChanged, this, [this](ScreenId device) {
        m_byHand.erase(device);
        startOver(device);
    });
    connect(&masterSection, &MasterSection::commanded, this, [this](const LiveChange &change, Origin origin) {
        if (origin == Origin::Schedule || !armed())
            return;
        m_byHand[change.device][change.key] |= Region::of(change.values);
        m_relays.remove(change.device, change.key);
    });
    if (m_consent.isGivenFor(venue.project()))
        setArmed(true);
}

const Calendar &Scheduler::calendar()
{
    return m_calendar ? *m_calendar : m_calendar.emplace(m_venue.project());
}

std::optional<Occurrence> Scheduler::next() const
{
    return Calendar(m_venue.project()).nextAfter(m_venue.clock().wallTime());
}

void Scheduler::followProject()
{
    const Project &project = m_venue.project();
    if (armed() && m_duration == Remembered)
        m_consent.extendTo(project);
    if (const Basis basis = basisOf(project); basis != m_basis) {
        m_basis = basis;
        m_calendar.reset();
        giveRules();
        checkSchedule();
    }
    emit changed();
}

void Scheduler::checkSchedule()
{
    const QStringList told = m_problems;
    m_problems = scheduleProblems(m_venue);
    QStringList untold = m_problems;
    untold.removeIf([&](const QString &problem) { return told.contains(problem); });
    tellProblems(untold);
}

void Scheduler::tellProblems(const QStringList &problems)
{
    // From the event loop, so that whoever opened the project is listening by then.
    QMetaObject::invokeMethod(
        this,
        [this, problems] {
            for (const QString &problem : problems)
                m_venue.note({}, problem, Severity::Problem, problem);
        },
        Qt::QueuedConnection);
}

void Scheduler::setArmed(bool armed, Duration duration)
{
    m_duration = duration;
    if (this->armed() == armed)
        return;
    if (duration == Remembered && armed)
        m_consent.give(m_venue.project());
    else if (duration == Remembered)
        m_consent.withdraw();
    m_venue.note({}, armed ? tr("The schedule is armed.") : tr("The schedule is disarmed."));
    m_byHand.clear();
    m_progress.clear();
    m_line.clear();
    m_relays.clear();
    m_calendar.reset();
    m_doneUntil = m_venue.clock().wallTime();
    if (armed) {
        m_light.emplace(m_venue, m_commands,
                        [this](ScreenId device) { return m_byHand[device].value(keys::brightness); });
        m_timer.start(tickInterval, [this] { tick(); });
        m_problems.clear();
        checkSchedule();
    } else {
        m_light.reset();
        m_timer.stop();
        m_player.stopFades(Origin::Schedule);
    }
    giveRules();
    for (const Screen *whole : m_venue.members({}))
        followDevice(whole->id);
    emit changed();
}

void Scheduler::giveRules()
{
    for (const Screen *whole : m_venue.members({}))
        giveRules(*whole);
}

void Scheduler::giveRules(const Screen &whole)
{
    DeviceOutput &deviceOutput = m_masterSection.deviceOutputOf(whole);
    if (!armed()) {
        deviceOutput.setSchedule({});
        return deviceOutput.setCeilings(CeilingSource::Schedule, {});
    }
    const bool isCaughtUp = m_progress[whole.id] == Progress::CaughtUp;
    deviceOutput.setSchedule({drivenRegionOf(calendar(), deviceOutput, m_venue),
                              isCaughtUp ? ScheduleHold::Phase::Current : ScheduleHold::Phase::CatchingUp});
    deviceOutput.setCeilings(CeilingSource::Schedule,
                             scheduledCeilingsOf(calendar(), deviceOutput, m_venue, m_doneUntil));
}

void Scheduler::lowerCeilings()
{
    for (const Screen *whole : m_venue.members({})) {
        DeviceOutput &deviceOutput = m_masterSection.deviceOutputOf(*whole);
        deviceOutput.lowerCeilings(CeilingSource::Schedule,
                                   scheduledCeilingsOf(calendar(), deviceOutput, m_venue, m_doneUntil));
    }
}

void Scheduler::setProgress(const Screen &whole, Progress progress)
{
    m_progress[whole.id] = progress;
    DeviceOutput &deviceOutput = m_masterSection.deviceOutputOf(whole);
    deviceOutput.setSchedule({deviceOutput.rules().schedule.region, progress == Progress::CaughtUp
                                                                        ? ScheduleHold::Phase::Current
                                                                        : ScheduleHold::Phase::CatchingUp});
}

void Scheduler::followDevice(ScreenId device)
{
    const Screen *whole = m_venue.screen(device);
    if (!m_light || !whole)
        return;
    const Progress progress = m_progress[device];
    if (!whole->device->usable() && progress != Progress::Away) {
        m_light->forgetLevels(*whole);
        setProgress(*whole, Progress::Away);
    }
    // What the screen shows must be known first, or the schedule could end a blackout.
    if (progress != Progress::Away || !m_masterSection.knowsDisplay(*whole))
        return;
    setProgress(*whole, Progress::InLine);
    m_line << device;
    if (!m_nextTurn.active())
        m_nextTurn.start(0ms, [this] { catchUpSome(); });
}

void Scheduler::startOver(ScreenId device)
{
    if (!m_light)
        return;
    m_light->forgetLevels(*m_venue.screen(device));
    setProgress(*m_venue.screen(device), Progress::Away);
    followDevice(device);
}

void Scheduler::catchUpSome()
{
    for (int count = 0; count < devicesInATurn && !m_line.isEmpty(); ++count) {
        const Screen *whole = m_venue.screen(m_line.takeFirst());
        if (whole && m_progress[whole->id] == Progress::InLine)
            catchUp(*whole);
    }
    if (!m_line.isEmpty())
        m_nextTurn.start(0ms, [this] { catchUpSome(); });
}

void Scheduler::catchUp(const Screen &whole)
{
    QList<DueValue> due = dueValuesOf(m_venue, calendar(), whole, [this](const QString &screen) {
        return calendar().leadingTo(screen, m_doneUntil);
    });
    leaveOutWhatHolds(due, whole);
    LooksByFade looks;
    gather(due, whole, {}, looks);
    for (const auto &[fade, look] : looks)
        m_commands.execute({Requester::Schedule, PlayLook{tr("Schedule for %1").arg(whole.name), look, fade}});
    setProgress(whole, Progress::CaughtUp);
}

void Scheduler::leaveOutWhatHolds(QList<DueValue> &due, const Screen &whole)
{
    const QMap<QString, Region> &byHand = m_byHand[whole.id];
    for (auto region = byHand.begin(); region != byHand.end(); ++region) {
        qCDebug(showLog) << whole.name << region.key() << "was set by hand, and stays until the next entry";
        for (DueValue &value : due) {
            // A user mode would undo whatever was set.
            if (value.key == region.key() || value.key == keys::preset)
                value.region -= *region;
        }
    }
    const auto isAUserMode = [](const DueValue &value) { return value.key == keys::preset; };
    const OutputReconciler *level = m_masterSection.deviceOutputOf(whole).find(whole.device->levelKey());
    const bool mayBeLeftToTheReconciler = level && level->state() != OutputReconciler::State::AwaitingResume &&
                                          whole.device->canConfirm(level->key()) &&
                                          std::none_of(due.begin(), due.end(), isAUserMode);
    // A level that has not changed is kept, and so is resynced only where the wall has lost it, with a line in the log.
    const auto isKeptAlready = [&](const DueValue &value) {
        return mayBeLeftToTheReconciler && value.key == level->key() && value.ramp.leftAt(m_doneUntil) == 0ms &&
               (level->output().keptByRule() & level->levels().intended().where(value.ramp.to)).covers(value.region);
    };
    due.removeIf([&](const DueValue &value) { return value.region.isEmpty() || isKeptAlready(value); });
}

void Scheduler::gather(QList<DueValue> due, const Screen &whole, const QDateTime &onTimeSince, LooksByFade &looks)
{
    const QDateTime now = m_venue.clock().wallTime();
    std::stable_sort(due.begin(), due.end(),
                     [](const DueValue &a, const DueValue &b) { return a.ramp.start < b.ramp.start; });
    for (const DueValue &value : std::as_const(due)) {
        const Control *control = whole.control(value.key);
        const Millis left = value.ramp.leftAt(now);
        if (control && control->role == Role::PowerRelay) {
            m_relays.add(whole.id, value.key, value.ramp.to);
        } else if (onTimeSince.isValid() && value.ramp.start > onTimeSince) {
            add(looks[value.fade], whole.name, value, value.ramp.to);
        } else if (control && left > 0ms) {
            add(looks[0ms], whole.name, value, control->nearest(value.ramp.at(now).number()));
            add(looks[left], whole.name, value, value.ramp.to);
        } else {
            add(looks[0ms], whole.name, value, value.ramp.to);
        }
    }
}

void Scheduler::tick()
{
    m_timer.start(tickInterval, [this] { tick(); });
    const QDateTime now = m_venue.clock().wallTime();
    if (Millis(now.msecsTo(m_doneUntil)) >= smallestSetBack) {
        followSetBack(now);
    } else if (minuteOf(now) > minuteOf(m_doneUntil)) {
        const QDateTime since = m_doneUntil;
        m_doneUntil = now;
        runEntries(since, now);
    }
    if (m_light)
        m_light->follow(tickInterval);
}

void Scheduler::followSetBack(const QDateTime &now)
{
    m_venue.note({}, tr("The computer's clock has been put back. The schedule goes on from the new time."));
    m_doneUntil = now;
    m_calendar.reset();
    m_player.stopFades(Origin::Schedule);
    for (const Screen *whole : m_venue.members({}))
        startOver(whole->id);
    giveRules();
    emit changed();
}

void Scheduler::runEntries(const QDateTime &since, const QDateTime &now)
{
    const bool hasJumped = since.secsTo(now) > longestUsualGap.count();
    const QList<Occurrence> passed = calendar().between(std::max(since, now.addDays(-Calendar::daysBack)), now);
    if (passed.isEmpty() && !hasJumped)
        return;
    // It remembers each time that it has worked out.
    m_calendar.reset();
    // A ceiling comes before the new levels, and goes after them, so that no wall flashes in between.
    lowerCeilings();
    const auto setsSomething = [](const Occurrence &one) { return one.entry.givesALook() || !one.entry.set.isEmpty(); };
    if (std::any_of(passed.begin(), passed.end(), setsSomething)) {
        m_byHand.clear();
        if (m_light)
            m_light->forgetLevels();
    }

    // After a sleep these are several, and only what they come to is sent.
    const OccurrencesOf occurrencesOf = [&](const QString &screen) {
        return hasJumped ? calendar().leadingTo(screen, now) : calendar().between(screen, since, now);
    };
    LooksByFade looks;
    for (const Screen *whole : m_venue.members({})) {
        // A device that has only just come back catches up by itself, once it is known what it shows.
        if (whole->device->usable() && m_progress[whole->id] != Progress::CaughtUp)
            continue;
        QList<DueValue> due = dueValuesOf(m_venue, calendar(), *whole, occurrencesOf);
        for (DueValue &value : due)
            value.region -= m_byHand[whole->id].value(value.key);
        due.removeIf([&](const DueValue &value) {
            return value.region.isEmpty() || (value.ramp.start <= since && value.ramp.leftAt(since) == 0ms);
        });
        gather(due, *whole, now.addSecs(-60), looks);
    }
    for (const auto &[fade, look] : looks) {
        const auto isItsScene = [&, fade = fade](const Occurrence &one) {
            return one.entry.givesALook() && (one.fade == fade || looks.size() == 1);
        };
        const auto last = std::find_if(passed.rbegin(), passed.rend(), isItsScene);
        QString title = tr("Scheduled setting");
        if (last != passed.rend())
            title = last->entry.scene.isEmpty() ? tr("Scheduled brightness") : last->entry.scene;
        m_commands.execute({Requester::Schedule, PlayLook{title, look, fade}});
    }
    giveRules();
    emit changed();
}

} // namespace walldesk
