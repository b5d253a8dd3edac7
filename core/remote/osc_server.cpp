#include "core/remote/osc_server.h"

#include "core/base/log.h"

#include <QNetworkDatagram>
#include <QtEndian>

#include <cmath>
#include <lo/lo.h>

namespace walldesk {
namespace {

Value firstArgument(lo_message message)
{
    if (lo_message_get_argc(message) == 0)
        return {};
    // Arguments are aligned to four bytes only, so they are copied out rather than read through the union.
    const void *argument = lo_message_get_argv(message)[0];
    const auto fraction = [](double number) {
        return std::isfinite(number) ? Value(std::round(number * 1e4) / 1e4) : Value();
    };
    switch (lo_message_get_types(message)[0]) {
    case LO_INT32:
        return qFromUnaligned<qint32>(argument);
    case LO_INT64:
        return double(qFromUnaligned<qint64>(argument));
    case LO_FLOAT:
        return fraction(qFromUnaligned<float>(argument));
    case LO_DOUBLE:
        return fraction(qFromUnaligned<double>(argument));
    case LO_STRING:
    case LO_SYMBOL:
        return static_cast<const char *>(argument);
    case LO_TRUE:
        return true;
    case LO_FALSE:
        return false;
    default:
        return {};
    }
}

} // namespace

OscServer::OscServer(Engine &engine) : m_engine(engine)
{
    connect(&m_socket, &QIODevice::readyRead, this, &OscServer::read);
}

Result<Endpoint> OscServer::listen(Endpoint endpoint, const QStringList &allowed)
{
    for (const QString &sender : allowed) {
        m_allowed << QHostAddress::parseSubnet(sender.trimmed());
        // Qt would take "10" for 10.0.0.0/8.
        if (m_allowed.last().first.isNull() || (!sender.contains(u':') && sender.count(u'.') != 3))
            return Error{
                ErrorKind::Usage,
                tr("\"%1\" is not a sender. Write an IP address, or a subnet such as 192.0.2.0/24.").arg(sender)};
    }
    if (!endpoint.host.isLoopback() && allowed.isEmpty())
        return Error{ErrorKind::Usage, tr("Beyond this computer, OSC needs a list of the senders that may use it.")};
    if (!m_socket.bind(endpoint.host, endpoint.port, QUdpSocket::DontShareAddress))
        return Error{
            ErrorKind::NoLink,
            tr("Cannot listen on %1. Another program may have the port; choose another.").arg(endpoint.toString())};
    endpoint.port = m_socket.localPort();
    return endpoint;
}

void OscServer::read()
{
    // A flood must leave turns for the devices.
    for (int count = 0; count < 64 && m_socket.hasPendingDatagrams(); ++count) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram(maxDatagramBytes + 1);
        const QHostAddress sender = datagram.senderAddress();
        const bool allowed =
            m_allowed.isEmpty() || std::any_of(m_allowed.begin(), m_allowed.end(),
                                               [&](const auto &subnet) { return sender.isInSubnet(subnet); });
        if (!allowed) {
            complain(tr("%1 is not among the allowed senders.").arg(sender.toString()));
        } else if (datagram.data().size() > maxDatagramBytes) {
            complain(tr("A packet is larger than the limit of %1 bytes.").arg(maxDatagramBytes));
        } else {
            unpack(datagram.data(), 0);
        }
        emit packetRead();
    }
}

void OscServer::unpack(QByteArray packet, int depth)
{
    if (packet.startsWith(QByteArray("#bundle", 8)) && depth < 4) {
        // Its time tag is not waited for: a command never fires later.
        for (qsizetype at = 16; at + 4 <= packet.size();) {
            const qsizetype size = qFromBigEndian<quint32>(packet.constData() + at);
            unpack(packet.mid(at + 4, size), depth + 1);
            at += 4 + size;
        }
        return;
    }
    const std::unique_ptr<std::remove_pointer_t<lo_message>, void (*)(lo_message)> message(
        packet.startsWith('/') ? lo_message_deserialise(packet.data(), size_t(packet.size()), nullptr) : nullptr,
        lo_message_free);
    if (!message)
        return complain(tr("A packet is not OSC."));
    const QString path = QString::fromUtf8(packet.constData());
    if ((path == "/walldesk/blackout" ? m_blackoutRate : m_rate).allow(m_engine.venue.clock().now()))
        obey(path, firstArgument(message.get()));
    else
        complain(tr("More than %1 messages a second; some were dropped.").arg(messagesPerSecond));
}

void OscServer::obey(const QString &path, const Value &value)
{
    RemoteCommands commands(m_engine);
    const QStringList parts = path.split(u'/').mid(1);
    ReplyPtr reply;
    if (parts.value(0) == "walldesk" && parts.size() == 2) {
        const QString scene = commands.sceneNamed(value.text());
        if (parts[1] == "scene")
            reply = m_engine.player.recall(scene.isEmpty() ? value.text() : scene);
        else
            reply = commands.setHandle(parts[1], value);
    } else if (const QString target = commands.targetNamed(path.section(u'/', 2, -2));
               parts.value(0) == "walldesk" && !target.isEmpty()) {
        reply = commands.set(target, parts.last().toLower(), value, RemoteCommands::Source::Fader);
    }
    if (!reply)
        return complain(tr("%1 names no device, screen, group or command.").arg(path.left(100)));
    reply->then(this, [this](const Result<> &result) {
        if (result.is(ErrorKind::Usage))
            complain(result.error().text);
    });
}

void OscServer::complain(const QString &text)
{
    qCDebug(remoteLog) << "OSC:" << text;
    if (m_complaints.allow(m_engine.venue.clock().now()))
        m_engine.venue.note({}, "OSC: " + text, Severity::Problem);
}

} // namespace walldesk
