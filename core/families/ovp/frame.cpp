#include "core/families/ovp/frame.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::ovp {
namespace {

constexpr quint8 startMark = 0xA5;
constexpr quint8 endMark = 0x5A;
constexpr quint16 processorAddress = 0xF100;
constexpr quint16 computerAddress = 0xF010;
constexpr quint8 executeNow = 0xC0;
constexpr qsizetype headSize = 10;
constexpr qsizetype longestFrame = 2048;

// Each mark's escape is the byte after it: "escape 02" is the mark, and "escape 01" the escape itself.
bool isEscape(quint8 byte)
{
    return byte == startMark + 1 || byte == endMark + 1;
}

QByteArray escaped(const QByteArray &plain)
{
    QByteArray bytes;
    for (const char c : plain) {
        const auto byte = quint8(c);
        if (isEscape(byte))
            bytes += bytesOf(byte, 1);
        else if (isEscape(byte + 1))
            bytes += bytesOf(byte + 1, 2);
        else
            bytes += c;
    }
    return bytes;
}

std::optional<QByteArray> unescaped(QByteArrayView bytes)
{
    QByteArray plain;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const quint8 byte = byteAt(bytes, i);
        const quint8 kind = isEscape(byte) ? byteAt(bytes, ++i) : 1;
        if (kind != 1 && kind != 2)
            return std::nullopt;
        plain += char(byte + 1 - kind);
    }
    return plain;
}

qsizetype afterStartMarks(QByteArrayView bytes)
{
    qsizetype at = 0;
    while (at < longestFrame && byteAt(bytes, at) == startMark)
        ++at;
    return at;
}

QString registerName(Register address)
{
    const QMap<Register, QString> names{
        {Register::Brightness, Tr::tr("brightness")},
        {Register::ColorMode, Tr::tr("colour mode")},
        {Register::Red, Tr::tr("red")},
        {Register::Green, Tr::tr("green")},
        {Register::Blue, Tr::tr("blue")},
        {Register::Source, Tr::tr("source")},
        {Register::Window2Source, Tr::tr("window 2 source")},
        {Register::UpperUserModes, Tr::tr("user modes 9 to 16")},
        {Register::UserMode, Tr::tr("user mode")},
        {Register::Output, Tr::tr("output")},
        {Register::Audio, Tr::tr("audio")},
        {Register::Volume, Tr::tr("volume")},
    };
    return names.value(address, Tr::tr("register %1").arg(hexNumber(quint8(address), 2)));
}

} // namespace

QByteArray encode(const Frame &frame)
{
    const QByteArray computer = toLittle16(computerAddress);
    const QByteArray processor = toLittle16(processorAddress);
    QByteArray plain = frame.isReply ? computer + processor : processor + computer;
    plain += bytesOf(0x10, frame.sequence, 0x08, 0x00, 0x00, 0xB0);
    if (frame.isReply)
        plain += char(frame.status);
    plain += char(frame.command);
    if (!frame.isReply && frame.command == Command::Write)
        plain += char(executeNow);
    for (const Entry &entry : frame.entries)
        plain += bytesOf(entry.address) + toLittle16(entry.value);
    plain += char(xorOf(plain));
    return QByteArray(3, char(startMark)) + escaped(plain) + char(endMark);
}

std::optional<Frame> decode(QByteArrayView bytes)
{
    const qsizetype start = afterStartMarks(bytes);
    if (start == 0 || byteAt(bytes, bytes.size() - 1) != endMark)
        return std::nullopt;
    const std::optional<QByteArray> plain = unescaped(bytes.sliced(start).chopped(1));
    if (!plain || plain->size() < headSize + 3 || xorOf(*plain) != 0 || byteAt(*plain, 9) != 0xB0)
        return std::nullopt;
    Frame frame{little16(*plain, 0) == computerAddress, byteAt(*plain, 5)};
    if (!frame.isReply && little16(*plain, 0) != processorAddress)
        return std::nullopt;
    qsizetype at = headSize;
    if (frame.isReply)
        frame.status = byteAt(*plain, at++);
    frame.command = Command(byteAt(*plain, at++));
    if (!frame.isReply && frame.command == Command::Write)
        ++at;
    if ((plain->size() - 1 - at) % 3 != 0)
        return std::nullopt;
    for (; at + 3 < plain->size(); at += 3)
        frame.entries << Entry{Register(byteAt(*plain, at)), little16(*plain, at + 1)};
    return frame;
}

Scan scan(QByteArrayView bytes)
{
    const qsizetype start = afterStartMarks(bytes);
    if (start == 0)
        return {};
    for (qsizetype at = start; at < longestFrame; ++at) {
        if (at == bytes.size())
            return {Scan::Incomplete};
        if (byteAt(bytes, at) == startMark)
            break;
        if (byteAt(bytes, at) == endMark)
            return decode(bytes.first(at + 1)) ? Scan{Scan::Frame, at + 1} : Scan{};
    }
    return {};
}

bool isReservedSequence(quint8 sequence)
{
    return sequence >= 0xD0 && sequence <= 0xEF;
}

quint8 sequenceAfter(quint8 sequence)
{
    const auto next = quint8(sequence + 1);
    return isReservedSequence(next) ? 0xF0 : next;
}

QString explain(const QByteArray &bytes)
{
    const std::optional<Frame> frame = decode(bytes);
    if (!frame)
        return {};
    if (!frame->isReply && frame->command == Command::Read)
        return Tr::tr("Read %1").arg(registerName(frame->entries.value(0).address));
    QStringList parts;
    for (const Entry &entry : frame->entries)
        parts << registerName(entry.address) + " = " + QString::number(entry.value);
    if (!frame->isReply)
        return Tr::tr("Write %1").arg(parts.join(", "));
    parts.prepend(frame->status == 0 ? Tr::tr("Accepted") : Tr::tr("Refused with code %1").arg(frame->status));
    return parts.join(", ");
}

} // namespace walldesk::ovp
