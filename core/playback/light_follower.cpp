#include "core/playback/light_follower.h"

#include "core/api/commands/show.h"

#include <cmath>

namespace walldesk {
namespace {

constexpr Millis sensorPatience = 60s;
constexpr double smallestLightStep = 1;

} // namespace

LightFollower::LightFollower(Venue &venue, CommandSink &commands, SetByHand setByHand)
    : m_venue(venue), m_commands(commands), m_setByHand(std::move(setByHand)), m_luxSeen(venue.clock().now())
{
}

void LightFollower::forgetLevels(const Screen &whole)
{
    for (const ScreenId id : QList{whole.id} + whole.declared)
        m_levels.erase(id);
}

void LightFollower::follow(Millis elapsed)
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
    } else if (!m_isFallingBack) {
        m_lux.reset();
        m_venue.note(rule.sensor, tr("The light sensor gives no reading, so the fall-back level is used."),
                     Severity::Problem);
    }
    m_isFallingBack = !m_lux;
    const double level = m_lux ? std::round(rule.levelAt(*m_lux)) : rule.fallback;
    for (const Screen *screen : m_venue.members(rule.target)) {
        const auto last = m_levels.find(screen->id);
        if (!screen->device->usable() || (last != m_levels.end() && std::abs(last->second - level) < smallestLightStep))
            continue;
        const PartValues values = PartValues(screen->parts, level).without(m_setByHand(screen->deviceId));
        if (values.isEmpty())
            continue;
        m_levels[screen->id] = level;
        m_commands.execute({Requester::Schedule, SetParts{{screen->deviceId, keys::brightness, values, screen->id}}})
            ->then(this, [this, id = screen->id](const Result<> &result) { tellResult(id, result); });
    }
}

void LightFollower::tellResult(ScreenId id, const Result<> &result)
{
    const Screen *screen = m_venue.screen(id);
    if (!screen || result.is(ErrorKind::Superseded))
        return;
    if (result) {
        m_problems.erase(id);
        return;
    }
    const QString &problem = result.error().text;
    if (m_problems[id] == problem)
        return;
    m_problems[id] = problem;
    m_venue.note(screen->name, tr("The brightness does not follow the light sensor. %1").arg(problem),
                 Severity::Problem);
}

} // namespace walldesk
