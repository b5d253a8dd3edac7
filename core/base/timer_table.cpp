#include "core/base/timer_table.h"

namespace walldesk {

Clock::TimerId TimerTable::add(Instant due, std::function<void()> callback)
{
    const Clock::TimerId id{++m_lastId};
    m_dueTimes[id] = due;
    m_calls[{due, id}] = std::move(callback);
    return id;
}

void TimerTable::remove(Clock::TimerId id)
{
    if (const auto due = m_dueTimes.extract(id))
        m_calls.erase({due.mapped(), id});
}

std::optional<TimerTable::Instant> TimerTable::firstDue() const
{
    return m_calls.empty() ? std::nullopt : std::optional(m_calls.begin()->first.first);
}

void TimerTable::callFirst()
{
    const auto call = m_calls.extract(m_calls.begin());
    m_dueTimes.erase(call.key().second);
    call.mapped()();
}

void TimerTable::callThoseDueBy(Instant time)
{
    const std::pair last(time, Clock::TimerId(m_lastId));
    while (!m_calls.empty() && m_calls.begin()->first <= last)
        callFirst();
}

} // namespace walldesk
