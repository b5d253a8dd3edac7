#include "core/families/lvp919/frame.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::lvp919 {
namespace {

constexpr quint8 modelByte = 0x91;
constexpr qsizetype frameSize = 13;
constexpr qsizetype parameterCount = 9;

/// Where the 12-bit pairs start among five sizes; the ones before are 16 bits each.
qsizetype firstPacked(qsizetype sizeCount, Packing packing)
{
    if (sizeCount < 5)
        return sizeCount;
    return packing == Packing::Write ? 3 : 1;
}

QString commandName(Command command)
{
    const QMap<Command, QString> names{
        {Command::Switching, Tr::tr("switching mode")},
        {Command::Input, Tr::tr("source")},
        {Command::Take, Tr::tr("take")},
        {Command::Fade, Tr::tr("fade time")},
        {Command::Pip, Tr::tr("PIP")},
        {Command::PipSource, Tr::tr("PIP source")},
        {Command::PipMode, Tr::tr("PIP mode")},
        {Command::InputBrightness, Tr::tr("input brightness")},
        {Command::Contrast, Tr::tr("contrast")},
        {Command::Saturation, Tr::tr("saturation")},
        {Command::Brightness, Tr::tr("brightness")},
        {Command::PipWindow, Tr::tr("PIP window")},
        {Command::DisplayMode, Tr::tr("display mode")},
        {Command::Output, Tr::tr("selected output")},
        {Command::InputWindow, Tr::tr("input window")},
        {Command::OutputWindow, Tr::tr("output window")},
        {Command::MosaicLayout, Tr::tr("mosaic layout")},
        {Command::MosaicSizes, Tr::tr("mosaic sizes")},
        {Command::Wall, Tr::tr("wall size")},
        {Command::Screen, Tr::tr("screen on the wall")},
        {Command::Calculate, Tr::tr("mosaic calculation")},
        {Command::VgaAuto, Tr::tr("VGA adjustment")},
        {Command::Initialise, Tr::tr("factory reset")},
        {Command::Resolution, Tr::tr("resolution")},
        {Command::Audio, Tr::tr("audio")},
        {Command::HotPlug, Tr::tr("hot plug")},
        {Command::AdcCalibrate, Tr::tr("ADC calibration")},
    };
    return names.value(command, Tr::tr("command %1").arg(hexNumber(quint8(command), 2)));
}

QString pageName(ReadPage page)
{
    const QMap<ReadPage, QString> names{
        {ReadPage::Status, Tr::tr("status")},
        {ReadPage::Ip, Tr::tr("IP address")},
        {ReadPage::Netmask, Tr::tr("Subnet mask")},
        {ReadPage::Gateway, Tr::tr("Gateway")},
        {ReadPage::Mac, Tr::tr("MAC address")},
        {ReadPage::PipWindow, commandName(Command::PipWindow)},
        {ReadPage::Picture, Tr::tr("picture levels")},
        {ReadPage::InputWindow, commandName(Command::InputWindow)},
        {ReadPage::OutputWindow, commandName(Command::OutputWindow)},
        {ReadPage::Wall, commandName(Command::Wall)},
        {ReadPage::Screen, commandName(Command::Screen)},
        {ReadPage::Mosaic, commandName(Command::MosaicSizes)},
    };
    return names.value(page, Tr::tr("page %1").arg(hexNumber(quint8(page), 2)));
}

} // namespace

QByteArray encode(const Frame &frame)
{
    return bytesOf(modelByte, frame.id, frame.command) + frame.parameters.leftJustified(parameterCount, '\0') +
           char(modelByte);
}

Frame decode(const QByteArray &bytes)
{
    return {byteAt(bytes, 1), Command(byteAt(bytes, 2)), bytes.mid(3, parameterCount)};
}

Scan scan(QByteArrayView bytes)
{
    // 91 also occurs inside frames, and as one frame's end before the next one's start; the command byte tells.
    const quint8 command = byteAt(bytes, 2);
    if (byteAt(bytes, 0) != modelByte ||
        (command > quint8(Command::HotPlug) && command < quint8(Command::AdcCalibrate)))
        return {};
    if (bytes.size() < frameSize)
        return {Scan::Incomplete};
    const quint8 last = byteAt(bytes, frameSize - 1);
    return last == modelByte || last == xorOf(bytes.first(frameSize - 1)) ? Scan{Scan::Frame, frameSize} : Scan{};
}

std::optional<Code> errorCode(const Frame &reply)
{
    const quint8 first = byteAt(reply.parameters, 0);
    if (reply.command == Command::Error)
        return Code(first != 0 ? first : byteAt(reply.parameters, 1));
    if (reply.parameters.mid(1) == QByteArray(parameterCount - 1, char(0xFF)))
        return Code(first);
    return std::nullopt;
}

QString codeText(Code code)
{
    switch (code) {
    case Code::Success:
        return Tr::tr("Done.");
    case Code::BadLength:
    case Code::BadProtocol:
    case Code::BadCheck:
        return Tr::tr("The data was damaged on its way. Check the cable and the baud rate.");
    case Code::Busy:
        return Tr::tr("The processor is busy. Try again in a moment.");
    case Code::Conflict:
        return Tr::tr("Another program is talking to the processor. Close it.");
    case Code::NoInputCard:
        return Tr::tr("That input card is not fitted. EXT needs an expansion module.");
    case Code::ThroughCard:
        return Tr::tr("That input card only passes its signal through. Choose another.");
    case Code::InputCardState:
        return Tr::tr("The input card is not in a state for this. Check the source that is on air.");
    case Code::OutOfRange:
        return Tr::tr("The value is beyond the processor's range.");
    case Code::WrongMode:
        return Tr::tr("The processor is in the wrong mode for this. Check PIP and the switching mode.");
    }
    return Tr::tr("The processor refused with code %1.").arg(hexNumber(quint8(code), 2));
}

QString explain(const QByteArray &bytes)
{
    const Frame frame = decode(bytes);
    if (const std::optional<Code> code = errorCode(frame))
        return codeText(*code);
    const QString what = frame.command == Command::Read
                             ? Tr::tr("Read %1").arg(pageName(ReadPage(byteAt(frame.parameters, 0))))
                             : Tr::tr("Write %1").arg(commandName(frame.command));
    return Tr::tr("Unit %1: %2").arg(frame.id).arg(what);
}

Status unpackStatus(const QByteArray &page)
{
    const auto bits = [&](int byt, int first, int count) {
        return byteAt(page, byt - 4) >> first & ((1 << count) - 1);
    };
    return {.idle = bits(4, 0, 8) != 0,
            .resolution = bits(5, 0, 8),
            .source = bits(6, 0, 4),
            .fade = bits(6, 4, 4),
            .pipSource = bits(7, 0, 4),
            .preview = bits(7, 4, 4),
            .audio = {bits(8, 0, 4), bits(9, 4, 4), bits(9, 0, 4)},
            .hotPlug = bits(8, 4, 1) != 0,
            .module = bits(8, 5, 3),
            .mosaicShape = bits(10, 0, 4),
            .pipMode = bits(10, 4, 4),
            .language = bits(11, 0, 1),
            .takeMode = bits(11, 1, 1) != 0,
            .pip = bits(11, 2, 1) != 0,
            .displayMode = bits(11, 3, 2),
            .output = bits(11, 5, 3)};
}

QByteArray packStatus(const Status &s)
{
    return bytesOf(s.idle, s.resolution, s.source | s.fade << 4, s.pipSource | s.preview << 4,
                   s.audio[0] | int(s.hotPlug) << 4 | s.module << 5, s.audio[2] | s.audio[1] << 4,
                   s.mosaicShape | s.pipMode << 4,
                   s.language | int(s.takeMode) << 1 | int(s.pip) << 2 | s.displayMode << 3 | s.output << 5);
}

QByteArray packRect(const QRect &rect)
{
    return toBig16(rect.x()) + toBig16(rect.width()) + toBig16(rect.y()) + toBig16(rect.height());
}

QRect unpackRect(const QByteArray &page)
{
    return {big16(page, 0), big16(page, 4), big16(page, 2), big16(page, 6)};
}

QByteArray packMosaic(const Mosaic &mosaic, Packing packing)
{
    const QList<int> sizes = mosaic.widths + mosaic.heights;
    QByteArray bytes;
    qsizetype i = 0;
    for (; i < firstPacked(sizes.size(), packing); ++i)
        bytes += toBig16(sizes[i]);
    for (; i + 1 < sizes.size(); i += 2)
        bytes += bytesOf((sizes[i] >> 8) << 4 | (sizes[i + 1] >> 8 & 0x0F), sizes[i], sizes[i + 1]);
    return bytes;
}

Mosaic unpackMosaic(const QByteArray &bytes, QSize shape, Packing packing)
{
    const int count = shape.width() + shape.height();
    QList<int> sizes;
    qsizetype at = 0;
    for (; sizes.size() < firstPacked(count, packing); at += 2)
        sizes << big16(bytes, at);
    for (; sizes.size() < count; at += 3)
        sizes << ((byteAt(bytes, at) >> 4) << 8 | byteAt(bytes, at + 1))
              << ((byteAt(bytes, at) & 0x0F) << 8 | byteAt(bytes, at + 2));
    return {sizes.first(shape.width()), sizes.mid(shape.width())};
}

} // namespace walldesk::lvp919
