#include "core/base/clock.h"

#include <QBasicTimer>
#include <QElapsedTimer>
#include <QObject>

#include <map>
#include <unordered_map>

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
        const TimerId id{++m_lastId};
        const Instant due = instant() + std::max(delay, 0ms);
        m_dueTimes[id] = due;
        m_calls[{due, id}] = std::move(callback);
        if (m_calls.begin()->first.second == id)
            arm();
        return id;
    }

    void cancel(TimerId id) override
    {
        if (const auto due = m_dueTimes.extract(id))
            m_calls.erase({due.mapped(), id});
    }

protected:
    void timerEvent(QTimerEvent *) override
    {
        // What these calls schedule waits for the next turn of the event loop, so that input is read in between.
        const Instant start = instant();
        const TimerId newest{m_lastId};
        while (!m_calls.empty() && m_calls.begin()->first.first <= start && m_calls.begin()->first.second <= newest) {
            const auto call = m_calls.extract(m_calls.begin());
            m_dueTimes.erase(call.key().second);
            call.mapped()();
        }
        arm();
    }

private:
    using Instant = std::chrono::nanoseconds;

    Instant instant() const { return Instant(m_elapsed.nsecsElapsed()); }

    void arm()
    {
        if (m_calls.empty())
            return m_timer.stop();
        const Millis wait = std::chrono::ceil<Millis>(m_calls.begin()->first.first - instant());
        m_timer.start(int(std::clamp<Millis>(wait, 0ms, 1h).count()), Qt::PreciseTimer, this);
    }

    QElapsedTimer m_elapsed;
    QBasicTimer m_timer;
    qint64 m_lastId = 0;
    std::map<std::pair<Instant, TimerId>, std::function<void()>> m_calls;
    std::unordered_map<TimerId, Instant> m_dueTimes;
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
