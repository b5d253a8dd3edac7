#include "core/output/output_rule.h"

#include "core/model/controls/keys.h"

#include <cmath>

namespace walldesk {

double toTenths(double percent)
{
    return std::round(percent * 10) / 10;
}

bool actsOn(MasterControl masterControl, Role role, Abilities can)
{
    switch (masterControl) {
    case MasterControl::Master:
        return role == Role::Level;
    case MasterControl::Blackout:
        return role == (can.black ? Role::Display : Role::Level);
    case MasterControl::Freeze:
        break;
    }
    return role == Role::Display && can.freeze;
}

bool alters(const MasterState &masterState, Role role, Abilities can)
{
    return (masterState.master < 100 && actsOn(MasterControl::Master, role, can)) ||
           (masterState.blackout && actsOn(MasterControl::Blackout, role, can)) ||
           (masterState.freeze && actsOn(MasterControl::Freeze, role, can));
}

Value outputFor(Role role, const Value &level, const MasterState &masterState, Abilities can,
                const Adjustments &adjustments)
{
    if (masterState.blackout && actsOn(MasterControl::Blackout, role, can))
        return role == Role::Display ? displays::black : Value(0);
    if (level.isNull())
        return {};
    if (masterState.freeze && actsOn(MasterControl::Freeze, role, can) && level != displays::black)
        return displays::freeze;
    if (role == Role::Gain)
        return level.number() * adjustments.trim;
    if (role != Role::Level)
        return level;
    const double scaled = masterState.master < 100 ? level.number() * masterState.master / 100 : level.number();
    return std::min(scaled, adjustments.ceiling.value_or(scaled));
}

} // namespace walldesk
