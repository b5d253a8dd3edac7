#include "tests/support/skipping_clock.h"

#include <QAbstractEventDispatcher>
#include <QDir>
#include <QFile>

namespace walldesk::testing {
namespace {

/// Far below every time-out, in case an answer is on its way after all.
constexpr Millis longestSkip = 100ms;

/// HTTP and the disk have threads of their own.
bool otherThreadsSleep()
{
    const QDir threads("/proc/self/task");
    int awake = 0;
    for (const QString &thread : threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::NoSort)) {
        QFile status(threads.filePath(thread + "/stat"));
        if (status.open(QIODevice::ReadOnly) && !status.readAll().contains(") S "))
            ++awake;
    }
    return awake == 1;
}

} // namespace

SkippingClock::SkippingClock()
{
    m_idle.setSingleShot(true);
    m_idle.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_idle, &QTimer::timeout, [this] { skip(); });
    // Every event starts it anew, so it runs out only when there has been none.
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, &m_idle,
                     [this] { m_idle.start(2ms); });
}

Clock::TimerId SkippingClock::schedule(Millis delay, std::function<void()> callback)
{
    const TimerId id = m_calls.add(now() + std::max(delay, 0ms), std::move(callback));
    if (m_calls.isFirst(id))
        arm();
    return id;
}

std::optional<Millis> SkippingClock::untilTheNextCall() const
{
    const std::optional<TimerTable::Instant> due = m_calls.firstDue();
    return due ? std::optional(std::chrono::duration_cast<Millis>(*due) - now()) : std::nullopt;
}

void SkippingClock::skip()
{
    const std::optional<Millis> wait = untilTheNextCall();
    if (!wait || !otherThreadsSleep())
        return;
    m_skipped += std::clamp(*wait, 0ms, longestSkip);
    arm();
}

void SkippingClock::arm()
{
    const std::optional<Millis> wait = untilTheNextCall();
    if (!wait)
        return;
    m_next.start(*wait, [this] {
        m_calls.callThoseDueBy(now());
        arm();
    });
}

} // namespace walldesk::testing
