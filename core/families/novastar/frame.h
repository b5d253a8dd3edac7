#pragma once

#include "core/link/frame_splitter.h"

#include <QString>

/// The frame that M3 senders and COEX controllers share.
namespace walldesk::novastar {

enum class Ack : quint8 { Ok = 0, Timeout = 1, BadRequest = 2, BadReply = 3, Invalid = 4 };
enum class Unit : quint8 { Sender = 0, Card = 1, FunctionCard = 2, Distributor = 3, Emitter = 4 };

constexpr quint8 everySender = 0xFF;
constexpr quint8 everyPort = 0xFF;
constexpr quint16 everyCard = 0xFFFF;

/// As on the wire, counting from 0.
struct Route {
    quint8 sender = 0;
    Unit unit = Unit::Sender;
    quint8 port = 0;
    quint16 board = 0;

    bool operator==(const Route &) const = default;
};

struct Frame {
    bool isReply = false;
    Ack ack = Ack::Ok;
    quint8 serial = 0;
    Route route;
    bool isWrite = false;
    quint32 address = 0;
    /// Of the data to read, in a read request; otherwise the size of `data`.
    quint16 length = 0;
    QByteArray data{};
    /// The document reserves this byte. NovaLCT sets it for writes that take long.
    quint8 reserved = 0;
};

Frame readRequest(Route route, quint32 address, int length);
Frame writeRequest(Route route, quint32 address, const QByteArray &data);
Frame replyTo(const Frame &request, Ack ack, const QByteArray &data = {});

QByteArray encode(const Frame &frame);
/// Of bytes that one of the scanners has passed.
Frame decode(const QByteArray &bytes);
bool checksumHolds(QByteArrayView frame);

Scan scanReply(QByteArrayView bytes);
/// Also passes a checksum that counts the two header bytes, as the COEX document prints one.
Scan scanCoexReply(QByteArrayView bytes);
/// Passes a wrong checksum too: a device answers that with Ack::BadRequest.
Scan scanRequest(QByteArrayView bytes);

/// By serial number and register only: one vendor sheet shows port FF echoed as 00.
bool answers(const Frame &reply, const Frame &request);
QString ackText(Ack ack);
/// In words. `what` names the register.
QString explain(const Frame &frame, const QString &what);

} // namespace walldesk::novastar
