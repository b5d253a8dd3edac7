#pragma once

#include <QDateTime>

#include <chrono>
#include <functional>

namespace walldesk {

using namespace std::chrono_literals;
using Millis = std::chrono::milliseconds;

/// Time as the product sees it. Tests pass one that they advance themselves.
class Clock {
public:
    enum class TimerId : qint64 { None = 0 };

    virtual ~Clock() = default;
    /// Steady time since an arbitrary start.
    virtual Millis now() const = 0;
    virtual QDateTime wallTime() const = 0;
    virtual TimerId schedule(Millis delay, std::function<void()> callback) = 0;
    virtual void cancel(TimerId id) = 0;

    /// The real clock, on the main thread's event loop.
    static Clock &system();
};

/// One pending call on a Clock, withdrawn when the timer is restarted or destroyed.
class Timer {
public:
    explicit Timer(Clock &clock) : m_clock(clock) {}
    ~Timer() { stop(); }
    Q_DISABLE_COPY_MOVE(Timer)

    void start(Millis delay, std::function<void()> callback);
    void stop();
    bool active() const { return m_id != Clock::TimerId::None; }

private:
    Clock &m_clock;
    Clock::TimerId m_id = Clock::TimerId::None;
};

} // namespace walldesk
