#pragma once

#include "core/base/clock.h"
#include "core/base/timer_table.h"

#include <QTimer>

namespace walldesk::testing {

/// The test clock for work on real sockets and widgets, where the event loop must run. It goes as the real clock does,
/// but whenever the whole process is idle it skips to its next timer. It does not skip where it cannot see whether the
/// other threads are idle, which is on every system but Linux.
class SkippingClock : public Clock {
public:
    SkippingClock();

    Millis now() const override { return Clock::system().now() + m_skipped; }
    QDateTime wallTime() const override { return Clock::system().wallTime().addMSecs(m_skipped.count()); }
    TimerId schedule(Millis delay, std::function<void()> callback) override;
    void cancel(TimerId id) override { m_calls.remove(id); }

private:
    void skip();
    /// None while no call is pending.
    std::optional<Millis> untilTheNextCall() const;
    void arm();

    Millis m_skipped = 0ms;
    TimerTable m_calls;
    Timer m_next{Clock::system()};
    QTimer m_idle;
};

} // namespace walldesk::testing
