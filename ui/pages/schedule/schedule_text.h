#pragma once

#include "core/project/calendar.h"

namespace walldesk {

/// The name, or "Everything".
QString screensText(const QString &target);
/// A scene's name, or "Facade 45 % in 30 min, ceiling 60 %".
QString entryAction(const ScheduleEntry &entry);
/// "12-25, 07-01..08-31"
QString datesText(const QList<DateRange> &dates);
/// "power.1=on; power.2=on"
QString settingsText(const Values &settings);
/// "Tue 19:30, Show", in the schedule's time zone. Today's have no weekday, and those of another week have their date.
QString occurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now);
/// The same, without a ceiling, settings or a fade.
QString briefOccurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now);
/// What the schedule asks of a screen now, which entries ask for that, and what comes next.
QString dueText(const Calendar &calendar, const QString &screen, const QDateTime &now);

} // namespace walldesk
