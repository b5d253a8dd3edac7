#pragma once

// Every command of the API.

#include "core/api/commands/devices.h"
#include "core/api/commands/editing.h"
#include "core/api/commands/jobs.h"
#include "core/api/commands/records.h"
#include "core/api/commands/show.h"
#include "core/api/commands/workspace.h"

namespace walldesk {

/// Of one of the structs of these lists.
CommandKind kindOfCommand(const std::any &body);

} // namespace walldesk
