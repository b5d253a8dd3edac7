#pragma once

#include "core/model/controls/control_address.h"
#include "core/model/controls/value.h"

namespace walldesk {

enum class State {
    Unknown,
    Pending,   ///< Asked for, and not yet answered.
    Confirmed, ///< Read from the device.
    Sent,      ///< Acknowledged by a device that cannot be read.
    Failed,    ///< The last change failed; the value is the last known one.
    Stale,     ///< Was known, and may have changed since.
    Mixed,     ///< Its parts differ.
    ByScreen,  ///< Of a device whose screens differ from each other, while each is even in itself.
};

/// As JSON spells it.
QString stateName(State state);
QString stateLabel(State state);

struct Reading {
    Value value;
    State state = State::Unknown;
    QString reason{}; ///< Why a change or a read failed.

    bool operator==(const Reading &) const = default;
};

/// Whether the reading's value is only the commonest of several.
inline bool isUneven(State state)
{
    return state == State::Mixed || state == State::ByScreen;
}

/// Whether a reading in this state is further from being confirmed than one in the other.
bool isLessSettled(State state, State other);

} // namespace walldesk
