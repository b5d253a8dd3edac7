#pragma once

#include "core/engine/desk.h"

namespace walldesk {

/// A PDF for a customer or a ticket: summary, alarms, the map, and every cabinet's readings.
QByteArray healthReport(Desk &desk, const Device &device);

} // namespace walldesk
