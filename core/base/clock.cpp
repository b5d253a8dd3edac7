#include "core/base/clock.h"

#include "core/base/timer_table.h"

#include <QBasicTimer>
#include <QElapsedTimer>
#include <QObject>

namespace walldesk {
namespace {

/// All calls share one of Qt's timers. Qt keeps its timers in a list, which 500 devices would walk for every request.
class SystemClock : public QObject, public Clock {
public:
    SystemClock() { m_elapsed.start(); }

    Millis now() const override { return Millis(m_elapsed.elapsed()); }
    QDateTime wallTime() const override { return QDateTime::currentDateTimeUtc(); }

    TimerId schedule(Millis delay, std::function<void()> callback) override
    {
        const TimerId id = m_calls.add(instant() + std::max(delay, 0ms), std::move(callback));
        if (m_calls.isFirst(id))
            arm();
        return id;
    }

    void cancel(TimerId id) override { m_calls.remove(id); }

protected:
    void timerEvent(QTimerEvent *) override
    {
        m_calls.callThoseDueBy(instant());
        arm();
    }

private:
    TimerTable::Instant instant() const { return TimerTable::Instant(m_elapsed.nsecsElapsed()); }

    void arm()
    {
        const std::optional<TimerTable::Instant> due = m_calls.firstDue();
        if (!due)
            return m_timer.stop();
        const Millis wait = std::chrono::ceil<Millis>(*due - instant());
        m_timer.start(int(std::clamp<Millis>(wait, 0ms, 1h).count()), Qt::PreciseTimer, this);
    }

    QElapsedTimer m_elapsed;
    QBasicTimer m_timer;
    TimerTable m_calls;
};

} // namespace

Clock &Clock::system()
{
    static SystemClock clock;
    return clock;
}

void Timer::start(Millis delay, std::function<void()> callback)
{
    stop();
    m_id = m_clock.schedule(delay, [this, callback = std::move(callback)] {
        m_id = Clock::TimerId::None;
        callback();
    });
}

void Timer::stop()
{
    if (active())
        m_clock.cancel(std::exchange(m_id, Clock::TimerId::None));
}

} // namespace walldesk
