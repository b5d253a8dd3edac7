#pragma once

#include "core/remote/commands.h"

#include <QUdpSocket>

namespace walldesk {

/// Takes OSC messages and bundles over UDP. It sends nothing back; mistakes go to the activity log.
class OscServer : public QObject {
    Q_OBJECT
public:
    static constexpr qint64 maxDatagramBytes = 4096;
    static constexpr int messagesPerSecond = 1000;

    explicit OscServer(Engine &engine);

    /// Beyond loopback it needs a list of the senders that may use it: addresses, or subnets such as 192.0.2.0/24.
    Result<Endpoint> listen(Endpoint endpoint, const QStringList &allowed);

signals:
    /// Each datagram, whatever came of it.
    void packetRead();

private:
    void read();
    void unpack(QByteArray packet, int depth);
    void obey(const QString &path, const Value &value);
    void complain(const QString &text);

    Engine &m_engine;
    QUdpSocket m_socket;
    QList<QPair<QHostAddress, int>> m_allowed;
    RateLimit m_rate{messagesPerSecond};
    /// Its own, so that a runaway fader cannot use it up.
    RateLimit m_blackoutRate{messagesPerSecond};
    RateLimit m_complaints{2};
};

} // namespace walldesk
