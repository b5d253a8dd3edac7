#pragma once

#include "core/base/reply.h"
#include "core/model/controls/region.h"
#include "core/model/show/screen_info.h"
#include "core/output/output_rule.h"
#include "core/project/project.h"

namespace walldesk {

/// A declared screen or, under the device's ID, what is left of the device.
struct ScreenRegion {
    ScreenId screen = ScreenId::None;
    Region parts;
};

/// How far an armed schedule drives one device.
struct ScheduleHold {
    enum class Phase {
        /// What is due has yet to be sent, so the levels may be those of hours ago.
        CatchingUp,
        Current,
    };

    Region region{};
    Phase phase = Phase::Current;

    bool operator==(const ScheduleHold &) const = default;
};

/// What the outputs of one device depend on.
struct OutputRules {
    const MasterState &masterState;
    Keeping keep = Keeping::WhileScheduled;
    ScheduleHold schedule{};
    /// The declared screens, and last the rest.
    QList<ScreenRegion> screens{{ScreenId::None, Region::everywhere()}};
    Abilities can{};
    /// The lowest of all, in percent. It is 100 where a ceiling may come, and null where none can.
    PartValues ceilings{};
    /// By the key of the gain. It is empty for a device without trims.
    QMap<QString, PartValues> trimFactors{};
};

} // namespace walldesk
