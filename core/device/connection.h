#pragma once

#include "core/device/family.h"

namespace walldesk {

/// Keeps one device connected: opens the link, probes, notices silence, and comes back with back-off.
class Connection : public QObject {
    Q_OBJECT
public:
    Connection(const Family &family, Link &link, RequestQueue &queue, Driver &driver, Clock &clock);

    /// The reply tells how the first attempt ended. It begins `after` so long. Attempts go on after a failure, until
    /// close().
    ReplyPtr open(Millis after = 0ms);
    void close();
    /// Cuts the back-off short, and for a moment does not yield to a competing client.
    void retryNow();
    /// Told how each job ended. Silence makes it check whether the device is still there.
    void observe(const Result<> &result, Priority priority, bool wrote);

    LinkState state() const;
    bool usable() const { return isUsable(state()); }
    /// Offline because another program keeps taking the device, and left to it for a while.
    bool isYielding() const { return m_phase == Phase::Yielding; }
    /// Why it is offline.
    const Error &problem() const { return m_problem; }
    /// The password or the trust that it lacks. Once the user has given it, open() tries again at once.
    AccessNeed need() const { return m_phase == Phase::AwaitingAccess ? m_need : AccessNeed(); }

signals:
    void stateChanged();

private:
    /// A LinkState, with the reason for being unverified or offline.
    enum class Phase {
        Disconnected,
        Connecting,
        Online,
        Unverified,     ///< The first write that is acknowledged makes it Online.
        Blind,          ///< No answer is expected, so the first job that succeeds makes it Online.
        BackingOff,     ///< It is tried again soon.
        Yielding,       ///< A competing client is left the device for a while.
        AwaitingAccess, ///< Only the user can give what the device asks for.
    };

    static Phase phaseAfter(Contact contact);
    void probe(const Result<> &cause = {}, Priority priority = Priority::Command);
    void onLost(const LinkLoss &loss);
    void goOffline(Phase phase, const Error &problem, Millis retryAfter);
    Millis nextBackOff();
    void enter(Phase phase, const Error &problem = {});

    const Family &m_family;
    Link &m_link;
    RequestQueue &m_queue;
    Driver &m_driver;
    Clock &m_clock;
    Timer m_retry;
    ReplyPtr m_firstAttempt;
    Phase m_phase = Phase::Disconnected;
    Error m_problem;
    AccessNeed m_need;
    Millis m_backOff = 0ms;
    QList<Millis> m_resets;
    Millis m_insistUntil = 0ms;
    /// The link opens before the probe, so it can be open while the device is still connecting or offline.
    bool m_linkUp = false;
    /// Of the probe that is under way.
    std::optional<Priority> m_probing;
};

} // namespace walldesk
