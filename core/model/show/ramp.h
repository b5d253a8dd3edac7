#pragma once

#include "core/base/clock.h"
#include "core/model/controls/value.h"

namespace walldesk {

/// A value that moves by the time of day, so that it can be taken up at any moment.
struct Ramp {
    /// Unless both are numbers, it has its last value from the start.
    Value from{};
    Value to{};
    QDateTime start{};
    Millis length = 0ms;

    Millis leftAt(const QDateTime &time) const
    {
        const bool moves = from.isNumber() && to.isNumber() && from != to;
        return moves ? std::clamp(length - Millis(start.msecsTo(time)), 0ms, length) : 0ms;
    }

    Value at(const QDateTime &time) const
    {
        const Millis left = leftAt(time);
        if (left == 0ms)
            return to;
        return to.number() + (from.number() - to.number()) * double(left.count()) / double(length.count());
    }

    /// The ramp that takes over from this one.
    Ramp then(const Value &next, const QDateTime &time, Millis fade) const { return {at(time), next, time, fade}; }
};

} // namespace walldesk
