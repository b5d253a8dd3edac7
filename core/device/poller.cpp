#include "core/device/poller.h"

namespace walldesk {
namespace {

constexpr Millis soon = 100ms;
constexpr Millis watchInterval = 5s;
/// Asking for a part that is not fitted can block the link for a second, so that is done seldom.
constexpr Millis refusedInterval = 60s;

/// About the interval, but ending on a beat that all devices share. They are then read together, and one turn of the
/// event loop takes many replies. Left to drift apart, each reply costs a look at every socket.
Millis untilTheBeatAfter(Millis interval, const Clock &clock)
{
    const Millis beat = std::min<Millis>(interval / 4, 1s);
    if (beat == 0ms)
        return interval;
    const Millis latest = clock.now() + interval + beat / 2;
    return latest - latest % beat - clock.now();
}

} // namespace

Poller::Poller(Device &device, const DeviceOptions &options)
    : m_device(device), m_options(options), m_pollTimer(device.clock()), m_sweepTimer(device.clock())
{
    connect(&device, &Device::stateChanged, this, &Poller::restart);
    // The rest of a wall that was dark has probably come back too.
    connect(&device.parts(), &PartReadings::woke, this, &Poller::sweep, Qt::QueuedConnection);
}

void Poller::restart()
{
    const bool wasUsable = isUsable(m_linkState);
    m_linkState = m_device.state();
    if (wasUsable == m_device.usable())
        return;
    m_pollTimer.stop();
    m_sweepTimer.stop();
    if (!m_device.usable())
        return;
    for (Watch &watch : m_watches)
        watch.due = 0ms;
    m_pollTimer.start(0ms, [this] {
        poll();
        sweep();
    });
}

void Poller::pollSoon()
{
    if (isPolling()) {
        m_poll = PollState::ReadingAndDueSoon;
    } else if (m_poll == PollState::Waiting && m_device.usable()) {
        m_poll = PollState::DueSoon;
        schedulePoll();
    }
}

bool Poller::isPolling() const
{
    return m_poll == PollState::Reading || m_poll == PollState::ReadingAndDueSoon;
}

void Poller::schedulePoll()
{
    const Millis usual = m_options.pollInterval.value_or(m_device.family().pollInterval);
    m_pollTimer.start(m_poll == PollState::DueSoon ? soon : untilTheBeatAfter(usual, m_device.clock()),
                      [this] { poll(); });
}

std::shared_ptr<void> Poller::watch(const ControlAddress &address)
{
    auto token = std::make_shared<Done>();
    m_watches.push_back({address, token});
    pollSoon();
    return token;
}

void Poller::poll()
{
    if (isPolling())
        return;
    m_poll = PollState::Reading;
    if (m_device.hasHealth() && m_sweep == SweepState::Waiting && !m_sweepTimer.active())
        m_sweepTimer.start(0ms, [this] { sweep(); });
    QList<ControlAddress> wanted;
    for (const Control *control : m_device.controls()) {
        if (control->polling.always)
            wanted << ControlAddress(control->key);
    }
    std::erase_if(m_watches, [](const Watch &watch) { return watch.token.expired(); });
    const Millis now = m_device.clock().now();
    for (Watch &watch : m_watches) {
        const Reading reading = m_device.reading(watch.address);
        const bool refused = !reading.reason.isEmpty() && reading.state != State::Failed;
        const bool due = watch.due == 0ms || now >= watch.due + (refused ? refusedInterval : 0ms);
        if ((due || (reading.state == State::Stale && !refused)) && m_device.checkAddress(watch.address)) {
            wanted << watch.address;
            watch.due = now + (m_device.control(watch.address.key)->polling.seldom ? refusedInterval : watchInterval);
        }
    }
    m_device.refresh(wanted, Priority::Poll)->then(this, [this](const Result<> &) {
        m_poll = m_poll == PollState::ReadingAndDueSoon ? PollState::DueSoon : PollState::Waiting;
        if (m_device.usable())
            schedulePoll();
    });
}

void Poller::sweep()
{
    if (!m_device.hasHealth() || m_sweep == SweepState::Reading)
        return;
    m_sweep = SweepState::Reading;
    m_sweepTimer.stop();
    m_device.sweep()->then(this, [this](const Result<> &) {
        m_sweep = SweepState::Waiting;
        if (m_device.usable())
            m_sweepTimer.start(untilTheBeatAfter(m_options.sweepInterval, m_device.clock()), [this] { sweep(); });
    });
}

} // namespace walldesk
