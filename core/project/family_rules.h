#pragma once

#include "core/model/controls/part_address.h"
#include "core/model/link/address.h"

#include <functional>

namespace walldesk {

/// What it takes to check a project's devices and screens.
struct FamilyRules {
    /// Checks family, link and options, and fills in the default port.
    std::function<Result<Address>(const QString &text)> resolveAddress;
    /// The axes along which a device can be divided into screens, with the highest number on each. Empty if it cannot.
    std::function<QMap<Axis, int>(const Address &)> screenAxes;
    /// Whether it has red, green and blue gains.
    std::function<bool(const Address &)> hasGains;
};

} // namespace walldesk
