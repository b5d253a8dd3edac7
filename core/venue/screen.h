#pragma once

#include "core/device/device.h"
#include "core/model/show/screen_info.h"
#include "core/project/project.h"

namespace walldesk {

/// A screen, with the live device that drives it.
struct Screen : ScreenInfo {
    Device *device = nullptr;
    Keeping keep = Keeping::WhileScheduled;

    /// Null if it has no such control.
    const Control *control(const QString &key) const;
    /// What the wall shows: the least settled state among the parts, and their commonest value.
    Reading wallReading(const ControlAddress &address) const;
    /// Reads the control in each of its parts.
    ReplyPtr refresh(const QString &key, Priority priority) const;

    bool operator==(const Screen &) const = default;
};

} // namespace walldesk
