#pragma once

#include "core/base/reply.h"
#include "core/base/timer_table.h"

namespace walldesk::testing {

/// A clock that moves only when it is told to. Queued calls are delivered after each timer.
class ManualClock : public Clock {
public:
    explicit ManualClock(const QDateTime &start = QDateTime(QDate(2026, 6, 1), QTime(12, 0), Qt::UTC)) : m_start(start)
    {
    }

    Millis now() const override { return m_now; }
    QDateTime wallTime() const override { return m_start.addMSecs(m_now.count()); }
    TimerId schedule(Millis delay, std::function<void()> callback) override;
    void cancel(TimerId id) override { m_calls.remove(id); }

    void advance(Millis time)
    {
        advanceUntil([] { return false; }, time);
    }
    /// Stops as soon as the condition holds, and says whether it does.
    bool advanceUntil(const std::function<bool()> &condition, Millis limit = 10min);
    Result<> finish(const ReplyPtr &reply);
    /// As a laptop's sleep does: the time of day moves, and steady time does not.
    void jump(Millis time) { m_start = m_start.addMSecs(time.count()); }

    /// Instant: time moves on only once the disk thread is idle, so that no test races it.
    enum class Disk { Apart, Instant } disk = Disk::Apart;

private:
    void settle() const;

    QDateTime m_start;
    Millis m_now = 0ms;
    TimerTable m_calls;
};

} // namespace walldesk::testing
