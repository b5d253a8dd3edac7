#pragma once

#include "core/model/show/look.h"
#include "core/output/device_output.h"

namespace walldesk {

/// The differences between the cabinets of a screen, as trims.
struct FoundTrims {
    /// For each cabinet that has less of something than most others, and more of nothing. They come on top of the
    /// trims that it has.
    QList<Trim> trims{};
    /// The levels that those cabinets then share with the others.
    DeviceLook levels{};
    /// The cabinets that have more of something than most others. A trim cannot hold that.
    QList<PartAddress> brighter{};
};

/// It goes by the levels of each screen within the region. A device whose cabinets have no gains of their own has none.
FoundTrims findTrims(const DeviceOutput &deviceOutput, const Region &region);

/// One list with the effect of both.
QList<Trim> combinedTrims(QList<Trim> trims, const QList<Trim> &more);

} // namespace walldesk
