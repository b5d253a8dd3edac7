#include "tests/support/manual_clock.h"

#include <QCoreApplication>

namespace walldesk::testing {
namespace {

struct EventWitness : QObject {
    bool eventFilter(QObject *, QEvent *) override
    {
        sawOne = true;
        return false;
    }
    bool sawOne = true;
};

void deliverQueuedCalls()
{
    // One pass leaves out what is posted during it. Bounded, for calls that post each other for ever.
    EventWitness witness;
    QCoreApplication::instance()->installEventFilter(&witness);
    for (int round = 0; round < 100 && std::exchange(witness.sawOne, false); ++round) {
        QCoreApplication::sendPostedEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

} // namespace

Clock::TimerId ManualClock::schedule(Millis delay, std::function<void()> callback)
{
    const TimerId id{++m_lastId};
    m_due[id] = m_now + std::max(delay, 0ms);
    m_timers[{m_due[id], id}] = std::move(callback);
    return id;
}

void ManualClock::cancel(TimerId id)
{
    if (const auto due = m_due.extract(id))
        m_timers.erase({due.mapped(), id});
}

bool ManualClock::advanceUntil(const std::function<bool()> &condition, Millis limit)
{
    const Millis end = m_now + limit;
    for (deliverQueuedCalls(); !condition(); deliverQueuedCalls()) {
        if (m_timers.empty() || m_timers.begin()->first.first > end) {
            m_now = end;
            return false;
        }
        const auto timer = m_timers.extract(m_timers.begin());
        m_due.erase(timer.key().second);
        m_now = timer.key().first;
        timer.mapped()();
    }
    return true;
}

Result<> ManualClock::finish(const ReplyPtr &reply)
{
    if (!advanceUntil([&] { return reply->isFinished(); }))
        return Error{ErrorKind::Cancelled, "The reply never finished."};
    return reply->result();
}

} // namespace walldesk::testing
