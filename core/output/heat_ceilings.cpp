#include "core/output/heat_ceilings.h"

#include "core/model/health/heat.h"
#include "core/monitoring/screen_health.h"
#include "core/output/level_reading.h"

#include <QJsonArray>

namespace walldesk {
namespace {

const char *const dimmedKey = "dimmedForHeat";

} // namespace

HeatCeilings::HeatCeilings(Venue &venue, MasterSection &masterSection, const Alarms &alarms, UserState &userState)
    : m_venue(venue), m_masterSection(masterSection), m_alarms(alarms), m_userState(userState), m_timer(venue.clock())
{
    for (const QString &name : userState.get(dimmedKey).toVariant().toStringList()) {
        if (const Screen *screen = venue.screen(name))
            m_dimmed[screen->id].hotAt = venue.clock().now();
    }
    connect(&venue, &Venue::screensChanged, this, &HeatCeilings::followAll);
    connect(&venue, &Venue::edited, this, [this] {
        if (m_whenHot != m_venue.project().limits.dimWhenHot)
            followAll();
    });
    // Queued, because the alarms of a device that is being renamed or removed change in the middle of that edit.
    connect(
        &alarms, &Alarms::changed, this,
        [this](const QString &device) {
            if (m_whenHot && m_venue.device(device))
                follow(*m_venue.screen(device));
        },
        Qt::QueuedConnection);
    followAll();
}

void HeatCeilings::remember()
{
    QJsonArray names;
    for (const auto &[id, dimmed] : m_dimmed) {
        if (const Screen *screen = m_venue.screen(id))
            names << screen->name;
    }
    if (names != m_userState.get(dimmedKey).toArray())
        m_userState.set(dimmedKey, names);
}

void HeatCeilings::followAll()
{
    m_whenHot = m_venue.project().limits.dimWhenHot;
    std::erase_if(m_dimmed, [this](const auto &entry) { return !m_whenHot || !m_venue.screen(entry.first); });
    for (const Screen *whole : m_venue.members({}))
        follow(*whole);
}

void HeatCeilings::follow(const Screen &whole)
{
    PartValues ceilings;
    if (m_whenHot) {
        const std::optional<Screen> rest = whole.declared.isEmpty() ? whole : restOf(m_venue, whole);
        ceilings = PartValues(rest ? ceilingOf(*rest, *m_whenHot) : 100);
        for (const ScreenId id : whole.declared) {
            const Screen &screen = *m_venue.screen(id);
            ceilings = PartValues(screen.parts, ceilingOf(screen, *m_whenHot)).over(ceilings);
        }
    }
    m_masterSection.deviceOutputOf(whole).setCeilings(CeilingSource::Heat, ceilings);
    remember();
    if (!m_dimmed.empty() && !m_timer.active())
        m_timer.start(2s, [this] { followAll(); });
}

double HeatCeilings::ceilingOf(const Screen &screen, double whenHot)
{
    const ScreenId id = screen.id == ScreenId::None ? screen.deviceId : screen.id;
    const Millis now = m_venue.clock().now();
    const QList<Alarm> alarms = alarmsOf(screen, m_alarms);
    const auto isOfHeat = [](const Alarm &alarm) { return alarm.condition.kind == AlarmKind::Temperature; };
    if (std::any_of(alarms.begin(), alarms.end(), isOfHeat)) {
        if (!m_dimmed.contains(id) || m_dimmed[id].percent != whenHot)
            m_venue.note(screen.name, tr("It is too hot, so its ceiling is %1 %.").arg(Value(whenHot).text()));
        m_dimmed[id] = {whenHot, now};
        return whenHot;
    }
    const auto dimmed = m_dimmed.find(id);
    if (dimmed == m_dimmed.end())
        return 100;
    dimmed->second.percent = whenHot + double((now - dimmed->second.hotAt) / timeForOnePercent);
    if (dimmed->second.percent < 100 && !isCool(screen))
        return dimmed->second.percent;
    m_dimmed.erase(dimmed);
    m_venue.note(screen.name, tr("It has cooled down, so heat no longer limits its brightness."));
    return 100;
}

bool HeatCeilings::isCool(const Screen &screen) const
{
    const Health &health = screen.device->health();
    const AlarmLimits &limits = m_alarms.limits();
    QList<Heat> heats;
    for (const Card &card : health.cards) {
        if (const std::optional<Heat> heat = screen.has(card) ? heatOf(card, limits) : std::nullopt)
            heats << *heat;
        if (screen.has(card) && card.monitor && card.monitor->temperature)
            heats << Heat{card.monitor->temperature.value_or(0), generalHeatLimit(limits)};
    }
    for (const Sender &sender : health.senders) {
        for (const Sensor &sensor : sender.sensors)
            heats << heatOf(sensor, limits);
        if (sender.sensors.isEmpty() && sender.temperature)
            heats << Heat{*sender.temperature, generalHeatLimit(limits)};
    }
    const auto isFarBelow = [](const Heat &heat) { return heat.headroom() >= coolMargin; };
    return screen.device->usable() && !heats.isEmpty() && std::all_of(heats.begin(), heats.end(), isFarBelow);
}

} // namespace walldesk
