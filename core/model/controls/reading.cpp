#include "core/model/controls/reading.h"

#include "core/base/tr.h"

namespace walldesk {

QString stateName(State state)
{
    return std::array{"unknown", "pending", "confirmed", "sent", "failed", "stale", "mixed", "confirmed"}.at(
        size_t(state));
}

QString stateLabel(State state)
{
    return std::array{Tr::tr("unknown"), Tr::tr("pending"), Tr::tr("confirmed"), Tr::tr("sent"),
                      Tr::tr("failed"),  Tr::tr("stale"),   Tr::tr("mixed"),     Tr::tr("by screen")}
        .at(size_t(state));
}

bool isLessSettled(State state, State other)
{
    constexpr std::array worstFirst{State::Pending, State::Failed,   State::Stale, State::Unknown,
                                    State::Mixed,   State::ByScreen, State::Sent,  State::Confirmed};
    return std::find(worstFirst.begin(), worstFirst.end(), state) <
           std::find(worstFirst.begin(), worstFirst.end(), other);
}

} // namespace walldesk
