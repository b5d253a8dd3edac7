#pragma once

#include "core/link/link.h"

#include <QTcpSocket>
#include <QTimer>
#include <QUdpSocket>

namespace walldesk {

/// What TCP and UDP share: connecting, and errors in words.
class SocketLink : public Link {
    Q_OBJECT
public:
    ~SocketLink() override;
    void open() override;
    void close() override;
    void write(const QByteArray &bytes) override;

protected:
    SocketLink(Address address, QAbstractSocket *socket);
    QAbstractSocket &socket() { return *m_socket; }
    void failWith(QAbstractSocket::SocketError error);

private:
    Address m_address;
    QAbstractSocket *m_socket;
    QTimer m_connectLimit;
    enum class Phase { Closed, Connecting, Up } m_phase = Phase::Closed;
};

class TcpLink : public SocketLink {
    Q_OBJECT
public:
    explicit TcpLink(const Address &address);
    ~TcpLink() override;

    void close() override;
    void write(const QByteArray &bytes) override;
    bool deliversLate() const override { return true; }

private:
    bool m_unanswered = false;
};

/// One frame to a datagram; only datagrams from the device's own address and port are heard.
class UdpLink : public SocketLink {
    Q_OBJECT
public:
    explicit UdpLink(const Address &address);

private:
    void readDatagrams();
};

} // namespace walldesk
