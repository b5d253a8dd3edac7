#include "core/families/novastar/frame.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::novastar {
namespace {

constexpr quint8 computer = 0xFE;
constexpr qsizetype headerSize = 18;
constexpr qsizetype emptySize = 20;
constexpr quint16 requestHead = 0x55AA;
constexpr quint16 replyHead = 0xAA55;
constexpr quint16 longestData = 4096;

quint16 checksum(QByteArrayView upToChecksum)
{
    return quint16(sumOf(upToChecksum.sliced(2)) + 0x5555);
}

/// Sizes a frame by its header, without looking at the checksum.
Scan measure(QByteArrayView bytes, bool isReply)
{
    const quint16 head = isReply ? replyHead : requestHead;
    if (byteAt(bytes, 0) != head >> 8 || (bytes.size() > 1 && big16(bytes, 0) != head))
        return {};
    if (bytes.size() < headerSize)
        return {Scan::Incomplete};
    const quint8 code = byteAt(bytes, 10);
    const quint16 length = little16(bytes, 16);
    if (byteAt(bytes, isReply ? 5 : 4) != computer || code > 1 || length > longestData)
        return {};
    const qsizetype size = emptySize + (isReply || code == 1 ? length : 0);
    return {bytes.size() < size ? Scan::Incomplete : Scan::Frame, size};
}

QString boardText(const Route &route)
{
    if (route.unit == Unit::FunctionCard)
        return Tr::tr("function card %1").arg(route.board + 1);
    if (route.board == everyCard)
        return Tr::tr("every cabinet");
    return Tr::tr("cabinet %1").arg(route.board + 1);
}

QString routeText(const Route &route)
{
    QString sender = route.sender == everySender ? Tr::tr("every sender") : Tr::tr("sender %1").arg(route.sender + 1);
    if (route.unit == Unit::Sender)
        return sender;
    if (route.unit > Unit::FunctionCard)
        return Tr::tr("%1, device type %2").arg(sender).arg(int(route.unit));
    const QString port = route.port == everyPort ? Tr::tr("every port") : Tr::tr("port %1").arg(route.port + 1);
    return QStringList{sender, port, boardText(route)}.join(", ");
}

} // namespace

Frame readRequest(Route route, quint32 address, int length)
{
    return {.route = route, .address = address, .length = quint16(length)};
}

Frame writeRequest(Route route, quint32 address, const QByteArray &data)
{
    return {.route = route, .isWrite = true, .address = address, .length = quint16(data.size()), .data = data};
}

Frame replyTo(const Frame &request, Ack ack, const QByteArray &data)
{
    return {true, ack, request.serial, request.route, request.isWrite, request.address, quint16(data.size()), data};
}

QByteArray encode(const Frame &frame)
{
    const Route &route = frame.route;
    QByteArray bytes = toBig16(frame.isReply ? replyHead : requestHead) + bytesOf(frame.ack, frame.serial);
    bytes += frame.isReply ? bytesOf(route.sender, computer) : bytesOf(computer, route.sender);
    bytes += bytesOf(route.unit, route.port) + toLittle16(route.board) + bytesOf(frame.isWrite, frame.reserved);
    bytes += toLittle32(frame.address) + toLittle16(frame.length) + frame.data;
    return bytes + toLittle16(checksum(bytes));
}

Frame decode(const QByteArray &bytes)
{
    const bool isReply = big16(bytes, 0) == replyHead;
    return {isReply,
            Ack(byteAt(bytes, 2)),
            byteAt(bytes, 3),
            {byteAt(bytes, isReply ? 4 : 5), Unit(byteAt(bytes, 6)), byteAt(bytes, 7), little16(bytes, 8)},
            byteAt(bytes, 10) == 1,
            little32(bytes, 12),
            little16(bytes, 16),
            bytes.mid(headerSize, std::max<qsizetype>(0, bytes.size() - emptySize)),
            byteAt(bytes, 11)};
}

bool checksumHolds(QByteArrayView frame)
{
    return checksum(frame.chopped(2)) == little16(frame, frame.size() - 2);
}

Scan scanReply(QByteArrayView bytes)
{
    const Scan scan = measure(bytes, true);
    return scan.verdict != Scan::Frame || checksumHolds(bytes.first(scan.length)) ? scan : Scan{};
}

Scan scanCoexReply(QByteArrayView bytes)
{
    const Scan scan = measure(bytes, true);
    const bool countsHeader = scan.verdict == Scan::Frame && quint16(checksum(bytes.first(scan.length - 2)) + 0xFF) ==
                                                                 little16(bytes, scan.length - 2);
    return countsHeader ? scan : scanReply(bytes);
}

Scan scanRequest(QByteArrayView bytes)
{
    return measure(bytes, false);
}

bool answers(const Frame &reply, const Frame &request)
{
    return reply.isReply && reply.serial == request.serial && reply.address == request.address &&
           reply.isWrite == request.isWrite;
}

QString ackText(Ack ack)
{
    switch (ack) {
    case Ack::Ok:
        return Tr::tr("Done.");
    case Ack::Timeout:
        return Tr::tr("No card answers there. Check the cabinet's power and its data cable.");
    case Ack::BadRequest:
    case Ack::BadReply:
        return Tr::tr("The data was damaged on its way. Check the cable and the baud rate.");
    case Ack::Invalid:
        return Tr::tr("The controller does not know this command. Its model or firmware may lack it.");
    }
    return Tr::tr("The controller refused with code %1.").arg(hexNumber(quint8(ack), 2));
}

QString explain(const Frame &frame, const QString &what)
{
    const QString name = what.isEmpty() ? Tr::tr("register %1").arg(hexNumber(frame.address, 8)) : what;
    const QString data = frame.data.size() > 8 ? Tr::tr("%1 bytes").arg(frame.data.size()) : hexText(frame.data);
    if (!frame.isReply) {
        return frame.isWrite ? Tr::tr("Write %1 = %2 (%3)").arg(name, data, routeText(frame.route))
                             : Tr::tr("Read %1 (%2)").arg(name, routeText(frame.route));
    }
    return name + ": " + (frame.ack != Ack::Ok || frame.isWrite ? ackText(frame.ack) : data);
}

} // namespace walldesk::novastar
