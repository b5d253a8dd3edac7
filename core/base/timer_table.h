#pragma once

#include "core/base/clock.h"

#include <map>
#include <optional>
#include <unordered_map>

namespace walldesk {

/// The pending calls of a Clock, in the order of their times.
class TimerTable {
public:
    using Instant = std::chrono::nanoseconds;

    Clock::TimerId add(Instant due, std::function<void()> callback);
    void remove(Clock::TimerId id);

    /// None while no call is pending.
    std::optional<Instant> firstDue() const;
    bool isFirst(Clock::TimerId id) const { return !m_calls.empty() && m_calls.begin()->first.second == id; }

    /// There must be one.
    void callFirst();
    /// What these calls add waits for the next time, so that an event loop can read its input in between.
    void callThoseDueBy(Instant time);

private:
    qint64 m_lastId = 0;
    std::map<std::pair<Instant, Clock::TimerId>, std::function<void()>> m_calls;
    std::unordered_map<Clock::TimerId, Instant> m_dueTimes;
};

} // namespace walldesk
