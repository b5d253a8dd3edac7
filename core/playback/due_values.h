#pragma once

#include "core/model/show/ramp.h"
#include "core/playback/look.h"
#include "core/project/calendar.h"

namespace walldesk {

/// What the schedule gives one control in one screen.
struct DueValue {
    QString key;
    Region region;
    /// It starts with its entry. It takes no time for a control that does not fade.
    Ramp ramp{};
    /// Of its entry.
    Millis fade = 0ms;
};

/// In order, the entries that ran for a screen, by its name in the Calendar.
using OccurrencesOf = std::function<QList<Occurrence>(const QString &screen)>;

/// What those entries come to on each screen of one device: the last value of each control.
QList<DueValue> dueValuesOf(const Venue &venue, const Calendar &calendar, const Screen &whole,
                            const OccurrencesOf &occurrencesOf);

/// In percent: 100 for a screen that some entry limits at other times, and null for one that none ever does.
PartValues scheduledCeilingsOf(const Calendar &calendar, const DeviceOutput &deviceOutput, const Venue &venue,
                               const QDateTime &now);

/// The screens of the device whose level, display or colour the schedule or its light rule sets.
Region drivenRegionOf(const Calendar &calendar, const DeviceOutput &deviceOutput, const Venue &venue);

} // namespace walldesk
