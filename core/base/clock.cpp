#include "core/base/clock.h"

#include <QElapsedTimer>
#include <QObject>
#include <QTimerEvent>

#include <unordered_map>

namespace walldesk {
namespace {

class SystemClock : public QObject, public Clock {
public:
    SystemClock() { m_elapsed.start(); }

    Millis now() const override { return Millis(m_elapsed.elapsed()); }
    QDateTime wallTime() const override { return QDateTime::currentDateTimeUtc(); }

    TimerId schedule(Millis delay, std::function<void()> callback) override
    {
        const int id = startTimer(std::max(delay, 0ms), Qt::PreciseTimer);
        m_callbacks[id] = std::move(callback);
        return TimerId{id};
    }

    void cancel(TimerId id) override
    {
        if (m_callbacks.erase(int(id)) != 0)
            killTimer(int(id));
    }

protected:
    void timerEvent(QTimerEvent *event) override
    {
        auto node = m_callbacks.extract(event->timerId());
        if (node.empty())
            return;
        killTimer(event->timerId());
        node.mapped()();
    }

private:
    QElapsedTimer m_elapsed;
    std::unordered_map<int, std::function<void()>> m_callbacks;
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
