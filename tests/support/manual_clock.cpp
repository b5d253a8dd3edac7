#include "tests/support/manual_clock.h"

#include "core/base/files.h"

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
    return m_calls.add(m_now + std::max(delay, 0ms), std::move(callback));
}

void ManualClock::settle() const
{
    deliverQueuedCalls();
    if (disk == Disk::Apart)
        return;
    finishDiskWork();
    deliverQueuedCalls();
}

bool ManualClock::advanceUntil(const std::function<bool()> &condition, Millis limit)
{
    const Millis end = m_now + limit;
    for (settle(); !condition(); settle()) {
        const std::optional<TimerTable::Instant> due = m_calls.firstDue();
        if (!due || *due > end) {
            m_now = end;
            return false;
        }
        m_now = std::chrono::duration_cast<Millis>(*due);
        m_calls.callFirst();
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
