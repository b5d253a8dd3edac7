#pragma once

#include "core/engine/engine.h"

namespace walldesk {

/// A PDF for a customer or a ticket: summary, alarms, the map, and every cabinet's readings.
QByteArray healthReport(Engine &engine, const Device &device);

} // namespace walldesk
