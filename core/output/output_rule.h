#pragma once

#include "core/model/controls/role.h"
#include "core/model/controls/value.h"
#include "core/model/show/master_state.h"

#include <optional>

namespace walldesk {

/// What a device's `display` can do.
struct Abilities {
    bool black = true;
    bool freeze = true;
};

/// Rounds to the finest step of the master and of a trim.
double toTenths(double percent);

/// Whether this master control acts on a control of this role.
bool actsOn(MasterControl masterControl, Role role, Abilities can);
/// Whether the master, blackout or freeze now puts something in the place of the control's level.
bool alters(const MasterState &masterState, Role role, Abilities can);

/// What acts on one part of a screen at all times.
struct Adjustments {
    /// Of a gain, from 0 to 1.
    double trim = 1;
    /// Of the brightness, in percent.
    std::optional<double> ceiling{};
};

/// What a control should show: level x master x trim, under the ceiling, and then blackout and freeze. Null where that
/// depends on a level which is not known.
Value outputFor(Role role, const Value &level, const MasterState &masterState, Abilities can,
                const Adjustments &adjustments = {});

} // namespace walldesk
