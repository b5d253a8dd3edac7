#pragma once

#include <optional>

namespace walldesk {

enum class CeilingSource {
    Project,  ///< Of a device or a screen.
    Schedule, ///< Of the last entry that gave one.
    Heat,     ///< For a temperature alarm.
};

/// The brightness that a screen's output never stays above.
struct Ceiling {
    double percent = 100;
    CeilingSource source = CeilingSource::Project;
    /// The same in nits, where the device's full brightness is known.
    std::optional<double> nits{};

    bool operator==(const Ceiling &) const = default;
};

} // namespace walldesk
