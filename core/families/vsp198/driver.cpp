#include "core/families/vsp198/driver.h"

#include "core/base/tr.h"
#include "core/families/vsp198/simulator.h"

namespace walldesk::vsp198 {
namespace {

constexpr size_t unansweredAtMost = 4;

QString siblingWarning()
{
    return Tr::tr("Only for a VSP 198S: sibling models number their inputs differently, so a VSP 628 Pro would switch "
                  "to the wrong one.");
}

Value byteValue(quint8 byte, bool isSwitch)
{
    if (!isSwitch)
        return int(byte);
    return byte <= 1 ? Value(byte == 1) : Value();
}

Match matchToRequest(const Frame &reply, const Frame &request)
{
    // A write's reply may carry any data. A read's must name what was read.
    const bool sameSubject = reply.selector == request.selector &&
                             (request.subject() != Register::Scale || reply.data[0] == request.data[0]);
    const bool answers = reply.isReply && reply.serial == request.serial && reply.command == request.command;
    return answers && (!request.isRead() || sameSubject || reply.isRefusal()) ? Match::Yes : Match::No;
}

} // namespace

Family family()
{
    return {
        .name = "vsp198",
        .label = "RGBlink VSP 198S",
        .links = {{LinkKind::Serial, 0}, {LinkKind::Tcp, 1000}, {LinkKind::Udp, 1000}},
        .advice = Tr::tr("The manual describes the serial port only. Sibling models answer on UDP port 1000.") + u' ' +
                  siblingWarning(),
        .policy = {scan, unansweredAtMost},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<VspDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<VspSimulator>(options); },
        .explain = explain,
        .hasGains = true,
    };
}

VspDriver::VspDriver(const DriverContext &context) : Driver(context)
{
    setIdentity({"VSP 198S", {}});
    connect(&context.link, &Link::opened, this, [this] { m_serial = 0; });

    declareChannels(controls::brightness(100), Register::Brightness);
    table().declare(controls::display(controls::choicesOf(displayModes)),
                    reader(Register::Display,
                           [](Data data) {
                               return Values{{keys::display, controls::nameOf(displayModes, data[0])}};
                           }),
                    [this](const Value &value, PartAddress) {
                        return write(Register::Display, {controls::codeOf(displayModes, value)});
                    });
    declareSource();
    declareChannels(controls::contrast(), Register::Contrast);
    declareByte(controls::saturation(), Register::Saturation);

    const KelvinScale scale(context.white, 100, 0);
    Control color;
    color.polling.audited = true;
    table().declareColor(
        scale, color,
        reader(Register::Color,
               [scale](Data data) {
                   return scale.values({data[0], data[1], data[2]});
               }),
        [this](ControlTable::GainChanges gains, PartAddress) { return writeChannels(Register::Color, gains); });

    const controls::Section picture{Page::Setup, tr("Picture")};
    declareByte(controls::number("sharpness", tr("Sharpness"), picture, {0, 100}), Register::Sharpness);
    declareByte(controls::make(Kind::Switch, "deinterlace", tr("De-interlace"), picture), Register::Deinterlace);
    declareWindow();
}

void VspDriver::declareSource()
{
    const Reader readSource = reader(Register::Source, [](Data data) {
        return Values{{keys::source, controls::nameOf(inputs, data[1])}, {"window.current", data[0] + 1}};
    });
    Control source = controls::source(controls::choicesOf(inputs));
    source.presentation.help = siblingWarning();
    table().declare(source, readSource, [this](const Value &value, PartAddress) {
        return write(Register::Source, {0, controls::codeOf(inputs, value)});
    });
    table().declare(
        controls::make(Kind::Number, "window.current", tr("Current window"), {Page::Setup, tr("This unit")}),
        readSource, {});
}

void VspDriver::declareChannels(Control together, Register subject)
{
    const Reader readAll = reader(subject, [key = together.key](Data data) {
        Values values{{key, data[0] == data[1] && data[1] == data[2] ? Value(int(data[0])) : Value()}};
        for (size_t channel = 0; channel < data.size(); ++channel)
            values[key + controls::channelSuffix(controls::Channel(channel))] = int(data[channel]);
        return values;
    });
    together.presentation.help = tr("Sets red, green and blue alike. It has no reading while they differ.");
    table().declare(together, readAll, [this, subject](const Value &value, PartAddress) {
        return writeChannels(subject, {value.whole(), value.whole(), value.whole()});
    });
    for (size_t channel = 0; channel < 3; ++channel) {
        const auto which = controls::Channel(channel);
        Control one = controls::number(together.key + controls::channelSuffix(which),
                                       together.label + ", " + controls::channelLabel(which).toLower(),
                                       {Page::Setup, tr("%1 by channel").arg(together.label)}, {0, 100}, together.unit);
        one.deviceSteps.count = together.deviceSteps.count;
        one.restoreRank = 1;
        one.effects.alsoChanges = {together.key};
        table().declare(one, readAll, [this, subject, channel](const Value &value, PartAddress) {
            ControlTable::GainChanges changes;
            changes.at(channel) = value.whole();
            return writeChannels(subject, changes);
        });
    }
}

void VspDriver::declareByte(const Control &control, Register subject)
{
    const bool isSwitch = control.kind == Kind::Switch;
    const auto interpret = [key = control.key, isSwitch](Data data) {
        return Values{{key, byteValue(data[0], isSwitch)}};
    };
    table().declare(control, reader(subject, interpret), [this, subject, isSwitch](const Value &value, PartAddress) {
        return write(subject, {quint8(isSwitch ? int(value.isOn()) : value.whole())});
    });
}

void VspDriver::declareWindow()
{
    table().declare(
        controls::make(Kind::Rect, "window", tr("Size and position"), {Page::Mosaic}),
        [this](PartAddress) { return readWindow(); },
        [this](const Value &value, PartAddress) { return writeWindow(value.rect()); });
}

Task<Values> VspDriver::readWindow()
{
    std::vector<Frame> frames;
    frames.reserve(4);
    for (quint8 part = 0; part < 4; ++part)
        frames.push_back(readRequest(Register::Scale, {part}));
    const QList<Data> replies = co_await exchange(frames);
    const auto number = [&](ScalePart part) { return replies[int(part)][1] | replies[int(part)][2] << 8; };
    const QRect window(number(ScalePart::X), number(ScalePart::Y), number(ScalePart::Width), number(ScalePart::Height));
    co_return Values{{"window", window.isEmpty() ? Value() : Value(window)}};
}

Task<> VspDriver::writeWindow(QRect window)
{
    std::vector<Frame> frames;
    for (const int number : {window.width(), window.height(), window.x(), window.y()})
        frames.push_back(writeRequest(Register::Scale, {quint8(frames.size()), quint8(number), quint8(number >> 8)}));
    co_await exchange(frames);
}

Reader VspDriver::reader(Register subject, const std::function<Values(Data)> &interpret)
{
    return [this, subject, interpret](PartAddress) -> Task<Values> { co_return interpret(co_await read(subject)); };
}

Task<QList<Data>> VspDriver::exchange(std::vector<Frame> frames)
{
    std::vector<Request> requests;
    for (Frame &frame : frames) {
        frame.serial = m_serial++;
        const auto match = [frame](const QByteArray &bytes) { return matchToRequest(decode(bytes), frame); };
        requests.push_back({encode(frame), match, 1s, 3});
    }
    const QList<QByteArray> replies = co_await queue().exchangeAll(requests);
    QList<Data> data;
    for (const QByteArray &bytes : replies) {
        const Frame reply = decode(bytes);
        if (reply.isRefusal())
            fail(ErrorKind::Refused,
                 tr("The processor refused. It lacks this command or input, or the value is beyond its range."));
        data << reply.data;
    }
    co_return data;
}

Task<Contact> VspDriver::probe()
{
    const Result<Data> source = co_await outcomeOf(read(Register::Source));
    if (!source.is(ErrorKind::Refused))
        source.orThrow();
    co_return Contact::Verified;
}

Task<Data> VspDriver::read(Register subject)
{
    const std::vector frames{readRequest(subject)};
    const QList<Data> replies = co_await exchange(frames);
    co_return replies.first();
}

Task<> VspDriver::write(Register subject, Data data)
{
    const std::vector frames{writeRequest(subject, data)};
    co_await exchange(frames);
}

Task<> VspDriver::writeChannels(Register subject, ControlTable::GainChanges changes)
{
    // One frame carries all three, so the others are read afresh: the front panel may have moved them.
    Data data{};
    if (std::count(changes.begin(), changes.end(), std::nullopt) > 0)
        data = co_await read(subject);
    for (size_t channel = 0; channel < data.size(); ++channel)
        data[channel] = quint8(changes[channel].value_or(data[channel]));
    co_await write(subject, data);
}

} // namespace walldesk::vsp198
