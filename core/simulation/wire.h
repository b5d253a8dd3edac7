#pragma once

#include "core/simulation/simulated_device.h"

#include <QObject>
#include <QRandomGenerator>

#include <deque>

namespace walldesk {

/// The line to a simulated device: it cuts the stream into requests, keeps replies in order, paces them and, on
/// request, spoils them.
class Wire : public QObject {
    Q_OBJECT
public:
    using Send = std::function<void(const QByteArray &)>;

    /// Each `number` has its own run of faults, so that a client that reconnects does not meet the same again.
    explicit Wire(SimulatedDevice &device, quint32 number = 0);

    /// split, duplicate and noise touch every reply; drop, delay and corrupt one in four; silent all. stall
    /// holds replies back until it ends.
    static QStringList faults();

    void receive(const QByteArray &bytes, const Send &send);
    /// Forgets half-read requests and unsent replies.
    void reset();
    bool holdsReplies() const { return !m_outgoing.empty(); }

signals:
    void requested(const QByteArray &frame);

private:
    using Instant = std::chrono::nanoseconds;
    struct Outgoing {
        Instant due;
        QByteArray bytes;
        Send send;
    };

    QList<Answer> spoil(Answer answer);
    Instant now() const;
    Instant travel(qsizetype bytes) const;
    void flush();

    SimulatedDevice &m_device;
    FrameSplitter m_splitter;
    QRandomGenerator m_random;
    std::deque<Outgoing> m_outgoing;
    Instant m_inputFree{};
    Timer m_timer;
};

} // namespace walldesk
