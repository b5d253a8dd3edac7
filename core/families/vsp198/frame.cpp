#include "core/families/vsp198/frame.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

#include <cctype>

namespace walldesk::vsp198 {
namespace {

constexpr qsizetype digitCount = 16;
constexpr qsizetype digitsEnd = 2 + digitCount;

QByteArray payload(QByteArrayView bytes)
{
    return QByteArray::fromHex(bytes.toByteArray().mid(2, digitCount));
}

bool fitsInFrame(quint8 c, qsizetype at)
{
    if (at == 0)
        return c == '<';
    if (at == 1)
        return c == 'T' || c == 'F';
    if (at < digitsEnd)
        return std::isxdigit(c) != 0;
    // The document prints a space before the ">" of some frames.
    return at == digitsEnd && c == ' ';
}

} // namespace

Frame writeRequest(Register subject, Data data)
{
    return {false, 0, quint8(quint16(subject) >> 8), quint8(subject), data};
}

Frame readRequest(Register subject, Data data)
{
    Frame frame = writeRequest(subject, data);
    ++frame.selector;
    return frame;
}

QByteArray encode(const Frame &frame)
{
    QByteArray bytes =
        bytesOf(0, frame.serial, frame.command, frame.selector, frame.data[0], frame.data[1], frame.data[2]);
    bytes += char(sumOf(bytes));
    return (frame.isReply ? "<F" : "<T") + bytes.toHex() + '>';
}

Frame decode(const QByteArray &bytes)
{
    const QByteArray data = payload(bytes);
    return {byteAt(bytes, 1) == 'F',
            byteAt(data, 1),
            byteAt(data, 2),
            byteAt(data, 3),
            {byteAt(data, 4), byteAt(data, 5), byteAt(data, 6)}};
}

Scan scan(QByteArrayView bytes)
{
    for (qsizetype at = 0; at < bytes.size(); ++at) {
        const quint8 c = byteAt(bytes, at);
        if (at >= digitsEnd && c == '>') {
            const QByteArray data = payload(bytes.first(at));
            return quint8(sumOf(data.first(7))) == byteAt(data, 7) ? Scan{Scan::Frame, at + 1} : Scan{};
        }
        if (!fitsInFrame(c, at))
            return {};
    }
    return {Scan::Incomplete};
}

QString explain(const QByteArray &bytes)
{
    const Frame frame = decode(bytes);
    if (frame.isRefusal())
        return Tr::tr("Refused");
    const QMap<Register, QString> names{
        {Register::Scale, Tr::tr("size and position")},  {Register::Source, Tr::tr("source")},
        {Register::Deinterlace, Tr::tr("de-interlace")}, {Register::Display, Tr::tr("display")},
        {Register::Brightness, Tr::tr("brightness")},    {Register::Contrast, Tr::tr("contrast")},
        {Register::Color, Tr::tr("colour gains")},       {Register::Sharpness, Tr::tr("sharpness")},
        {Register::Saturation, Tr::tr("saturation")},
    };
    const QString name = names.value(frame.subject(), Tr::tr("command %1").arg(hexNumber(frame.command, 2)));
    const QString data = name + QString::asprintf(" = %d, %d, %d", frame.data[0], frame.data[1], frame.data[2]);
    if (frame.isReply)
        return frame.isRead() ? data : Tr::tr("Accepted");
    return frame.isRead() ? Tr::tr("Read %1").arg(name) : Tr::tr("Write %1").arg(data);
}

} // namespace walldesk::vsp198
