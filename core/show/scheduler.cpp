#include "core/show/scheduler.h"

#include <QCryptographicHash>

#include <cmath>

namespace walldesk {
namespace {

constexpr Millis tickInterval = 1s;
constexpr int daysBack = 8;
constexpr Millis sensorPatience = 60s;
constexpr double smallestLightStep = 1;

} // namespace

Scheduler::Scheduler(Venue &venue, MasterSection &masterSection, ScenePlayer &player, UserState &userState)
    : m_venue(venue), m_masterSection(masterSection), m_player(player), m_userState(userState), m_timer(venue.clock())
{
    for (const QString &name : venue.project().members({}))
        watch(venue.device(name));
    connect(&venue, &Venue::deviceAdded, this, [this](const QString &, Device *device) { watch(device); });
    connect(&venue, &Venue::edited, this, [this] {
        if (m_armed && m_duration == Remembered)
            m_userState.set("armed", fingerprint());
        emit changed();
    });
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        if (m_caughtUp.remove(from))
            m_caughtUp << to;
        for (const auto &[device, key] : std::exchange(m_held, {}))
            m_held.emplace(device == from ? to : device, key);
    });
    connect(&masterSection, &MasterSection::commanded, this,
            [this](const QString &device, const Change &change, const Value &, Origin origin) {
                if (origin != Origin::Schedule)
                    m_held.emplace(device, change.slot.key);
            });
    if (userState.get("armed") == fingerprint())
        setArmed(true);
}

QString Scheduler::fingerprint() const
{
    // Of all that decides what is sent where.
    Project decisive;
    for (const DeviceEntry &device : m_venue.project().devices)
        decisive.devices << DeviceEntry{device.name, device.address};
    decisive.groups = m_venue.project().groups;
    decisive.scenes = m_venue.project().scenes;
    decisive.schedule = m_venue.project().schedule;
    return QCryptographicHash::hash(decisive.serialize(), QCryptographicHash::Sha256).toHex();
}

void Scheduler::watch(Device *device)
{
    const auto check = [this, device] {
        const QString name = nameOf(*device);
        if (!device->usable()) {
            m_caughtUp.remove(name);
            m_lightLevels.remove(name);
            return;
        }
        // What the screen shows must be known first, or the schedule could end a blackout.
        const Control *display = device->control(keys::display);
        const Reading shown = device->reading(keys::display);
        const bool ready = !display || !display->readable || shown.state == State::Confirmed || !shown.reason.isEmpty();
        if (m_armed && ready && !m_caughtUp.contains(name)) {
            m_caughtUp << name;
            QMetaObject::invokeMethod(
                this, [this, name] { catchUp(name); }, Qt::QueuedConnection);
        }
    };
    connect(device, &Device::stateChanged, this, check);
    connect(device, &Device::changed, this, check);
    connect(this, &Scheduler::changed, device, check);
}

void Scheduler::setArmed(bool armed, Duration duration)
{
    m_duration = duration;
    if (std::exchange(m_armed, armed) == armed)
        return;
    if (duration == Remembered)
        m_userState.set("armed", armed ? fingerprint() : QString());
    m_venue.note({}, armed ? tr("The schedule is armed.") : tr("The schedule is disarmed."));
    m_held.clear();
    m_caughtUp.clear();
    m_lightLevels.clear();
    m_lux.reset();
    m_fallingBack = false;
    m_luxSeen = m_venue.clock().now();
    m_doneUntil = m_venue.clock().wallTime();
    m_timer.stop();
    if (armed)
        m_timer.start(tickInterval, [this] { tick(); });
    emit changed();
}

std::optional<Occurrence> Scheduler::next() const
{
    const QDateTime now = m_venue.clock().wallTime();
    const QList<Occurrence> coming = m_venue.project().schedule.between(now, now.addDays(daysBack));
    return coming.isEmpty() ? std::nullopt : std::optional(coming.first());
}

QMap<QString, Values> Scheduler::dueState(const QList<Occurrence> &occurrences) const
{
    const Project &project = m_venue.project();
    QMap<QString, Values> state;
    for (const Occurrence &occurrence : occurrences) {
        const ScheduleEntry &entry = occurrence.entry;
        QMap<QString, Values> values;
        if (const Scene *scene = named(project.scenes, entry.scene))
            values = valuesByDevice(m_venue, *scene);
        for (const QString &device : entry.scene.isEmpty() ? project.members(entry.target) : QStringList())
            values[device][keys::brightness] = entry.brightness;
        for (auto device = values.cbegin(); device != values.cend(); ++device) {
            // A user mode replaces the levels set before it, and a colour temperature the gains.
            state[device.key()].removeIf([&](Values::iterator earlier) {
                return (device->contains(keys::preset) && earlier.key() != keys::display) ||
                       (device->contains(keys::kelvin) && earlier.key().startsWith("color."));
            });
            state[device.key()].insert(*device);
        }
    }
    const LightRule &light = project.schedule.light;
    for (const QString &device : light.sensor.isEmpty() ? QStringList() : project.members(light.target))
        state[device].remove(keys::brightness);
    state.removeIf([](QMap<QString, Values>::iterator values) { return values->isEmpty(); });
    return state;
}

void Scheduler::catchUp(const QString &device)
{
    if (!m_armed)
        return;
    const QDateTime now = m_venue.clock().wallTime();
    Values due = dueState(m_venue.project().schedule.between(now.addDays(-daysBack), now)).value(device);
    const bool touchedByHand =
        std::any_of(m_held.begin(), m_held.end(), [&](const auto &held) { return held.first == device; });
    due.removeIf([&](Values::iterator value) {
        return m_held.contains({device, value.key()}) || (touchedByHand && value.key() == keys::preset);
    });
    if (!due.isEmpty())
        m_player.play(tr("Schedule for %1").arg(device), {{device, due}}, 0ms, Origin::Schedule);
}

void Scheduler::tick()
{
    m_timer.start(tickInterval, [this] { tick(); });
    const QDateTime now = m_venue.clock().wallTime();
    if (now.toSecsSinceEpoch() / 60 != m_doneUntil.toSecsSinceEpoch() / 60) {
        // After a sleep these are several, and only what they come to is sent. A clock set back repeats nothing.
        const Project &project = m_venue.project();
        const QList<Occurrence> due = project.schedule.between(std::max(m_doneUntil, now.addDays(-daysBack)), now);
        m_doneUntil = now.secsTo(m_doneUntil) < 86'400 ? std::max(m_doneUntil, now) : now;
        if (!due.isEmpty()) {
            m_held.clear();
            m_lightLevels.clear();
            const Scene *scene = named(project.scenes, due.last().entry.scene);
            const bool onTime = due.last().time.secsTo(now) < 60;
            QMap<QString, Values> state = dueState(due);
            // A device that has only just come back catches up by itself, once it is known what it shows.
            state.removeIf([this](QMap<QString, Values>::iterator values) {
                const Device *device = m_venue.device(values.key());
                return device && device->usable() && !m_caughtUp.contains(values.key());
            });
            m_player.play(scene ? scene->name : tr("Scheduled brightness"), state,
                          Millis(scene && onTime ? qRound64(scene->fade * 1000) : 0), Origin::Schedule);
            emit changed();
        }
    }
    followLight(tickInterval);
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
    for (const QString &device : m_venue.project().members(rule.target)) {
        if (!m_venue.device(device)->usable() || m_held.contains({device, keys::brightness}) ||
            std::abs(m_lightLevels.value(device, -100) - level) < smallestLightStep)
            continue;
        m_lightLevels[device] = level;
        m_masterSection.apply(device, {keys::brightness, level}, Origin::Schedule);
    }
}

} // namespace walldesk
