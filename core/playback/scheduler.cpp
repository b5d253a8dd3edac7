#include "core/playback/scheduler.h"

#include "core/api/commands/show.h"
#include "core/base/log.h"

#include <cmath>

namespace walldesk {
namespace {

constexpr Millis tickInterval = 1s;
constexpr int daysBack = 8;
constexpr Millis sensorPatience = 60s;
constexpr double smallestLightStep = 1;
/// So few in one turn of the event loop that a blackout gets in between.
constexpr int devicesInATurn = 4;

/// A user mode replaces the levels set before it, and a colour temperature the gains.
bool replaces(const Control *later, const QString &earlier)
{
    if (!later)
        return false;
    if (later->role == Role::Preset)
        return earlier != keys::display;
    return later->role == Role::WhitePoint && later->effects.alsoChanges.contains(earlier);
}

void layLaterOver(DeviceLook &look, const DeviceLook &later, const Device &device)
{
    for (auto values = later.begin(); values != later.end(); ++values) {
        for (auto earlier = look.begin(); earlier != look.end(); ++earlier) {
            if (replaces(device.control(values.key()), earlier.key()))
                *earlier = earlier->without(Region::of(*values));
        }
    }
    for (auto values = later.begin(); values != later.end(); ++values)
        look[values.key()] = values->over(look.value(values.key()));
}

DeviceLook withoutEmpty(DeviceLook look)
{
    look.removeIf([](DeviceLook::iterator values) { return values->isEmpty(); });
    return look;
}

} // namespace

Scheduler::Scheduler(Venue &venue, MasterSection &masterSection, CommandSink &commands, UserState &userState)
    : m_venue(venue), m_masterSection(masterSection), m_commands(commands), m_consent(userState),
      m_timer(venue.clock()), m_nextTurn(venue.clock())
{
    const auto watch = [this](const QString &name, const Device *device) {
        const ScreenId id = m_venue.screen(name)->id;
        m_caughtUp.erase(id);
        connect(device, &Device::stateChanged, this, [this, id] { followDevice(id); });
    };
    for (const Screen *whole : venue.members({}))
        watch(whole->name, whole->device);
    connect(&venue, &Venue::deviceAdded, this, watch);
    connect(&masterSection, &MasterSection::outputChanged, this, &Scheduler::followDevice);
    connect(&venue, &Venue::edited, this, [this] {
        m_past.reset();
        if (m_armed && m_duration == Remembered)
            m_consent.extendTo(m_venue.project());
        emit changed();
    });
    connect(&masterSection, &MasterSection::commanded, this, [this](const LiveChange &change, Origin origin) {
        if (origin == Origin::Schedule)
            return;
        m_byHand[change.device][change.key] |= Region::of(change.values);
    });
    if (m_consent.isGivenFor(venue.project()))
        setArmed(true);
}

void Scheduler::followDevice(ScreenId device)
{
    if (!m_armed)
        return;
    const Screen &whole = *m_venue.screen(device);
    if (!whole.device->usable()) {
        m_caughtUp.erase(device);
        m_lightLevels.erase(device);
        for (const ScreenId id : whole.declared)
            m_lightLevels.erase(id);
        return;
    }
    // What the screen shows must be known first, or the schedule could end a blackout.
    if (m_caughtUp.contains(device) || !m_masterSection.knowsDisplay(whole))
        return;
    m_caughtUp.insert(device);
    m_behind << device;
    if (!m_nextTurn.active())
        m_nextTurn.start(0ms, [this] { catchUpSome(); });
}

void Scheduler::setArmed(bool armed, Duration duration)
{
    m_duration = duration;
    if (m_armed == armed)
        return;
    m_armed = armed;
    if (duration == Remembered && armed)
        m_consent.give(m_venue.project());
    else if (duration == Remembered)
        m_consent.withdraw();
    m_venue.note({}, armed ? tr("The schedule is armed.") : tr("The schedule is disarmed."));
    m_byHand.clear();
    m_caughtUp.clear();
    m_behind.clear();
    m_past.reset();
    m_lightLevels.clear();
    m_lightProblems.clear();
    m_lux.reset();
    m_fallingBack = false;
    m_luxSeen = m_venue.clock().now();
    m_doneUntil = m_venue.clock().wallTime();
    m_timer.stop();
    if (armed)
        m_timer.start(tickInterval, [this] { tick(); });
    for (const Screen *whole : m_venue.members({}))
        followDevice(whole->id);
    emit changed();
}

std::optional<Occurrence> Scheduler::next() const
{
    return m_venue.project().schedule.nextAfter(m_venue.clock().wallTime());
}

Region Scheduler::regionOf(const QString &target, const Screen &whole) const
{
    Region region;
    for (const ScreenId id : QList{whole.id} + whole.declared) {
        const Screen &screen = *m_venue.screen(id);
        if (target.isEmpty() || target == screen.name || screen.groups.contains(target))
            region |= Region(screen.parts);
    }
    return region;
}

DeviceLook Scheduler::dueLook(const QList<Occurrence> &occurrences, const Screen &whole) const
{
    const Project &project = m_venue.project();
    DeviceLook look;
    for (const Occurrence &occurrence : occurrences) {
        const ScheduleEntry &entry = occurrence.entry;
        if (entry.scene.isEmpty()) {
            const PartValues level = PartValues(entry.brightness).only(regionOf(entry.target, whole));
            layLaterOver(look, {{keys::brightness, level}}, *whole.device);
        } else if (const Scene *scene = named(project.scenes, entry.scene)) {
            layLaterOver(look, lookOf(m_venue, *scene, whole), *whole.device);
        }
    }
    if (const LightRule &light = project.schedule.light; !light.sensor.isEmpty())
        look[keys::brightness] = look[keys::brightness].without(regionOf(light.target, whole));
    return withoutEmpty(look);
}

void Scheduler::catchUpSome()
{
    for (int count = 0; count < devicesInATurn && !m_behind.isEmpty(); ++count) {
        const Screen *whole = m_venue.screen(m_behind.takeFirst());
        if (whole && m_caughtUp.contains(whole->id))
            catchUp(*whole);
    }
    if (!m_behind.isEmpty())
        m_nextTurn.start(0ms, [this] { catchUpSome(); });
}

void Scheduler::catchUp(const Screen &whole)
{
    const QDateTime now = m_venue.clock().wallTime();
    if (!m_past)
        m_past = m_venue.project().schedule.lastOfEach(now.addDays(-daysBack), now);
    DeviceLook due = dueLook(*m_past, whole);
    const QMap<QString, Region> &touched = m_byHand[whole.id];
    for (auto region = touched.begin(); region != touched.end(); ++region) {
        qCDebug(showLog) << whole.name << region.key() << "was set by hand, and stays until the next entry";
        // A user mode would undo whatever was set.
        for (const QString &key : {region.key(), keys::preset})
            due[key] = due[key].without(*region);
    }
    due = withoutEmpty(due);
    if (!due.isEmpty())
        m_commands.execute(
            {Requester::Schedule, PlayLook{tr("Schedule for %1").arg(whole.name), {{whole.name, due}}, 0ms}});
}

void Scheduler::tick()
{
    m_timer.start(tickInterval, [this] { tick(); });
    const QDateTime now = m_venue.clock().wallTime();
    if (now.toSecsSinceEpoch() / 60 != m_doneUntil.toSecsSinceEpoch() / 60)
        runEntries(now);
    followLight(tickInterval);
}

void Scheduler::runEntries(const QDateTime &now)
{
    // After a sleep these are several, and only what they come to is sent. A clock set back repeats nothing.
    const Project &project = m_venue.project();
    const QList<Occurrence> due = project.schedule.lastOfEach(std::max(m_doneUntil, now.addDays(-daysBack)), now);
    m_doneUntil = now.secsTo(m_doneUntil) < 86'400 ? std::max(m_doneUntil, now) : now;
    m_past.reset();
    if (due.isEmpty())
        return;
    m_byHand.clear();
    m_lightLevels.clear();
    Look look;
    for (const Screen *whole : m_venue.members({})) {
        // A device that has only just come back catches up by itself, once it is known what it shows.
        if (whole->device->usable() && !m_caughtUp.contains(whole->id))
            continue;
        if (const DeviceLook own = dueLook(due, *whole); !own.isEmpty())
            look[whole->name] = own;
    }
    const Scene *scene = named(project.scenes, due.last().entry.scene);
    const bool onTime = due.last().time.secsTo(now) < 60;
    const Millis fade(scene && onTime ? qRound64(scene->fade * 1000) : 0);
    m_commands.execute({Requester::Schedule, PlayLook{scene ? scene->name : tr("Scheduled brightness"), look, fade}});
    emit changed();
}

void Scheduler::followLight(Millis elapsed)
{
    const LightRule &rule = m_venue.project().schedule.light;
    if (rule.sensor.isEmpty())
        return;
    const Device *sensor = m_venue.device(rule.sensor);
    const Measurement lux = sensor && sensor->usable() ? sensor->health().lux : std::nullopt;
    const Millis now = m_venue.clock().now();
    if (lux) {
        const double weight = rule.smoothing > 0 ? 1 - std::exp(-double(elapsed.count()) / 1000 / rule.smoothing) : 1;
        m_lux = m_lux ? *m_lux + (*lux - *m_lux) * weight : *lux;
        m_luxSeen = now;
    } else if (now - m_luxSeen < sensorPatience) {
        return;
    } else if (!m_fallingBack) {
        m_lux.reset();
        m_venue.note(rule.sensor, tr("The light sensor gives no reading, so the fall-back level is used."),
                     Severity::Problem);
    }
    m_fallingBack = !m_lux;
    const double level = m_lux ? std::round(rule.levelAt(*m_lux)) : rule.fallback;
    for (const Screen *screen : m_venue.members(rule.target)) {
        const auto last = m_lightLevels.find(screen->id);
        if (!screen->device->usable() ||
            (last != m_lightLevels.end() && std::abs(last->second - level) < smallestLightStep))
            continue;
        const PartValues values =
            PartValues(screen->parts, level).without(m_byHand[screen->deviceId].value(keys::brightness));
        if (values.isEmpty())
            continue;
        m_lightLevels[screen->id] = level;
        m_commands.execute({Requester::Schedule, SetParts{{screen->deviceId, keys::brightness, values, screen->id}}})
            ->then(this, [this, id = screen->id](const Result<> &result) { tellLightResult(id, result); });
    }
}

void Scheduler::tellLightResult(ScreenId id, const Result<> &result)
{
    const Screen *screen = m_venue.screen(id);
    if (!screen || result.is(ErrorKind::Superseded))
        return;
    if (result) {
        m_lightProblems.erase(id);
        return;
    }
    const QString &problem = result.error().text;
    if (m_lightProblems[id] == problem)
        return;
    m_lightProblems[id] = problem;
    m_venue.note(screen->name, tr("The brightness does not follow the light sensor. %1").arg(problem),
                 Severity::Problem);
}

} // namespace walldesk
