#pragma once

#include "core/project/calendar.h"

namespace walldesk {

/// What a schedule asks of one screen at one moment.
struct PlannedMoment {
    QDateTime time;
    /// In percent. None where no entry gives one, and where the light sensor does.
    std::optional<double> brightness{};
    /// The lowest of the schedule's, the screen's and its device's.
    double ceiling = 100;
    bool isBlack = false;
    /// The entries that gave the brightness and the ceiling. None for a ceiling of the screen or its device.
    std::optional<Occurrence> brightnessEntry{};
    std::optional<Occurrence> ceilingEntry{};
};

// A `screen` is as Calendar names it.

PlannedMoment plannedAt(const Calendar &calendar, const QString &screen, const QDateTime &time);

/// From the day's first moment to its last, in the schedule's time zone. Between two of them the brightness moves
/// evenly, and a jump is two moments with one time.
QList<PlannedMoment> dayPlanOf(const Calendar &calendar, const QString &screen, QDate date);

} // namespace walldesk
