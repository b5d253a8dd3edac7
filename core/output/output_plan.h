#pragma once

#include "core/device/part_readings.h"
#include "core/model/controls/region.h"

#include <set>

namespace walldesk {

/// What is known of one control in one part.
struct PartReport {
    /// Spelled in full.
    PartAddress at;
    bool answers = false;
    PartReading reading{};
};

/// What one control of one device should show, and how far the wall may be written to for that.
struct Desired {
    /// Null where the wall is to be left alone.
    PartValues output;
    /// A command or a move of the master is sent there, whatever the wall is believed to show.
    Region commanded{};
    /// The parts that a command names one by one.
    std::set<PartAddress> named{};
    /// Something else than the level is wanted there, so a part that has not been read is taken to be wrong.
    Region altered{};
    /// A write is on its way there already.
    Region underWay{};

    enum class Corrections { Allowed, Postponed } corrections = Corrections::Allowed;
    /// Which parts are sent their output again, because they cannot be asked.
    enum class Refresh { None, SilentParts, AllParts } refresh = Refresh::None;
};

struct PlannedWrite {
    enum class Reason { Command, Correction, Refresh };

    PartAddress at;
    Value value;
    Reason reason = Reason::Command;
    /// Of a correction: the parts that show something else.
    std::vector<PartReport> corrected{};
};

/// Whether a part that answers does not show this value, or may not.
bool isWrong(const Control &control, const PartReport &report, const Value &wanted, const Region &altered);

/// The fewest writes that take a wall from what is reported to what is desired, in the order of its parts. None gives
/// any part another value than its own, even for a moment.
std::vector<PlannedWrite> plan(const Control &control, const Desired &desired, const std::vector<PartReport> &reported);

} // namespace walldesk
