#include "core/project/day_plan.h"

#include "core/model/controls/control.h"
#include "core/model/show/ramp.h"

namespace walldesk {
namespace {

/// Follows a screen's entries, in their order, from some moment on.
class PlanFollower {
public:
    PlanFollower(const Calendar &calendar, const QString &screen, const QDateTime &start)
        : m_calendar(calendar), m_screen(screen)
    {
        for (const Occurrence &occurrence : calendar.leadingTo(screen, start))
            follow(occurrence);
    }

    void follow(const Occurrence &occurrence)
    {
        const Values values = m_calendar.valuesFor(m_screen, occurrence.entry);
        if (const std::optional<double> percent = parseNumber(values[keys::brightness].text(), "%")) {
            m_brightness = m_brightness.then(*percent, occurrence.time, occurrence.fade);
            m_brightnessEntry = occurrence;
        }
        if (values.contains(keys::display))
            m_isBlack = values[keys::display].text().trimmed().toLower() == displays::black.text();
    }

    /// Not valid unless the brightness is still moving then.
    QDateTime endOfRampAfter(const QDateTime &time) const
    {
        const Millis left = m_brightness.leftAt(time);
        return left > 0ms ? time.addMSecs(left.count()) : QDateTime();
    }

    PlannedMoment at(const QDateTime &time) const
    {
        const Project &project = m_calendar.project();
        PlannedMoment moment{.time = time, .ceiling = project.ceilingOf(m_screen), .isBlack = m_isBlack};
        const LightRule &light = project.schedule.light;
        const bool followsTheLight = !light.sensor.isEmpty() && m_calendar.isReachedBy(m_screen, light.target);
        if (m_brightnessEntry && !followsTheLight) {
            moment.brightness = m_brightness.at(time).number();
            moment.brightnessEntry = m_brightnessEntry;
        }
        const std::optional<Occurrence> limiting = m_calendar.ceilingAt(m_screen, time);
        if (const double ceiling = limiting ? limiting->entry.ceiling.value_or(100) : 100; ceiling < moment.ceiling) {
            moment.ceiling = ceiling;
            moment.ceilingEntry = limiting;
        }
        return moment;
    }

private:
    const Calendar &m_calendar;
    QString m_screen;
    Ramp m_brightness;
    std::optional<Occurrence> m_brightnessEntry;
    bool m_isBlack = false;
};

} // namespace

PlannedMoment plannedAt(const Calendar &calendar, const QString &screen, const QDateTime &time)
{
    return PlanFollower(calendar, screen, time).at(time);
}

QList<PlannedMoment> dayPlanOf(const Calendar &calendar, const QString &screen, QDate date)
{
    const QTimeZone zone = calendar.project().schedule.zone();
    const QDateTime start = date.startOfDay(zone);
    const QDateTime end = date.endOfDay(zone);
    PlanFollower follower(calendar, screen, start);
    QList<PlannedMoment> moments{follower.at(start)};
    const auto goOnUntil = [&](const QDateTime &time) {
        const QDateTime rampEnd = follower.endOfRampAfter(moments.last().time);
        if (rampEnd.isValid() && rampEnd < time)
            moments << follower.at(rampEnd);
        PlannedMoment before = moments.last();
        before.time = time;
        before.brightness = follower.at(time).brightness;
        moments << before;
    };
    for (const Occurrence &occurrence : calendar.between(screen, start, end)) {
        goOnUntil(occurrence.time);
        follower.follow(occurrence);
        moments << follower.at(occurrence.time);
    }
    goOnUntil(end);
    return moments;
}

} // namespace walldesk
