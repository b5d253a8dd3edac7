#pragma once

#include "core/venue/venue.h"

namespace walldesk {

/// Why one entry's settings cannot be sent, as far as the devices are known. Empty if they can.
QString settingsProblem(const Venue &venue, const ScheduleEntry &entry);

/// What the project's schedule will leave out when it runs, each with its cure.
QStringList scheduleProblems(const Venue &venue);

} // namespace walldesk
