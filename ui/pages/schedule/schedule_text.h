#pragma once

#include "core/project/schedule.h"

namespace walldesk {

/// The name, or "Everything".
QString screensText(const QString &target);
/// A scene's name, or "Facade 45 %".
QString entryAction(const ScheduleEntry &entry);
/// "Tue 19:30, Show", in the schedule's time zone. Today's have no weekday.
QString occurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now);

} // namespace walldesk
