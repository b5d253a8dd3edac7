#include "core/families/lvp919/driver.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/families/lvp919/simulator.h"

#include <QHostAddress>

namespace walldesk::lvp919 {
namespace {

using controls::codeOf;
using controls::nameOf;

constexpr int initialiseSeconds = 20;

Value fadeSeconds(int code)
{
    return code <= 3 ? Value(code * 0.5) : Value();
}

Value numberFromOne(int code)
{
    return code < slotCount ? Value(code + 1) : Value();
}

Value audioInputs(const Status &status)
{
    QStringList names;
    for (const int input : status.audio)
        names << nameOf(inputs, input).text();
    return names.contains(QString()) ? Value() : Value(names.join(u','));
}

Values valuesOf(const Status &status)
{
    return {{keys::source, nameOf(inputs, status.source)},
            {"preview", nameOf(inputs, status.preview)},
            {"switching", nameOf(switchingModes, int(status.takeMode))},
            {"fade", fadeSeconds(status.fade)},
            {"pip", status.pip},
            {"pip.source", nameOf(inputs, status.pipSource)},
            {"pip.mode", numberFromOne(status.pipMode)},
            {keys::preset, status.displayMode + 1},
            {"resolution", nameOf(resolutions, status.resolution)},
            {"audio", audioInputs(status)},
            {"hot-plug", status.hotPlug},
            {"module", nameOf(modules, status.module)},
            {"output.current", numberFromOne(status.output)},
            {"language", nameOf(languages, status.language)}};
}

Values pictureLevels(const QByteArray &page)
{
    const auto level = [&](int at, int steps) {
        return byteAt(page, at) <= steps ? Value(stepToPercent(byteAt(page, at), steps)) : Value();
    };
    return {{"input.brightness", level(0, 100)},
            {keys::contrast, level(1, 100)},
            {keys::saturation, level(2, 100)},
            {keys::brightness, level(3, brightnessSteps)}};
}

QString networkText(ReadPage page, const QByteArray &data)
{
    if (page == ReadPage::Mac)
        return hexText(data.left(6)).replace(u' ', u':');
    return QHostAddress(qbswap(little32(data, 0))).toString();
}

Result<Value> normalizeAudio(const QString &text)
{
    QStringList names = text.split(u',');
    const auto isInput = [](const QString &name) { return attempt([&] { return codeOf(inputs, name); }).ok(); };
    if (names.size() == 3 && names.removeDuplicates() == 0 && std::all_of(names.begin(), names.end(), isInput))
        return Value(text);
    return Error{ErrorKind::Usage, Tr::tr("Name three different inputs for AD1, AD2 and AD3, such as hdmi1,dvi1,vga.")};
}

void requireNoPip(const Status &status)
{
    // With PIP on, the input command would change the small picture instead.
    if (status.pip)
        fail(ErrorKind::Refused, Tr::tr("The main source cannot be switched while PIP is on. Switch PIP off first."));
}

void requireTakeMode(const Status &status)
{
    requireNoPip(status);
    if (!status.takeMode)
        fail(ErrorKind::Refused,
             Tr::tr("The processor switches at once, so it has no preview. Set switching to take first."));
}

} // namespace

Family family()
{
    return {
        .name = "lvp919",
        .label = "VDWall LVP919",
        .links = {{LinkKind::Serial, 0}, {LinkKind::Tcp, 7}, {LinkKind::Udp, 7}},
        .baud = Baud{9600},
        .options = {{"id", Tr::tr("Device ID"), "1", Range{0, 255}}},
        .advice = Tr::tr("The ID is set on the processor's front panel. ID 0 addresses every unit on the line."),
        .policy = {scan, 1, 500ms},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<LvpDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<LvpSimulator>(options); },
        .explain = explain,
    };
}

LvpDriver::LvpDriver(const DriverContext &context)
    : Driver(context), m_channel(context.queue, context.clock, quint8(context.address.number("id", 1))),
      m_geometry(table(), m_channel,
                 [this](Command command, const QByteArray &parameters) { return writeAndSettle(command, parameters); })
{
    setIdentity({"LVP919", {}});
    for (const Axis axis : {Axis::Output, Axis::Mode, Axis::PipMode})
        setAxis(axis, slotCount);
    declarePicture();
    declareSources();
    m_geometry.declare();
    declareSetup();
    declareInformation();
}

Task<Contact> LvpDriver::probe()
{
    const bool answered = co_await m_channel.probe();
    if (answered && context().wantsSerialNumber) {
        const Result<QByteArray> mac = co_await outcomeOf(m_channel.read(ReadPage::Mac));
        if (mac.is(ErrorKind::NoLink) || mac.is(ErrorKind::Superseded))
            mac.orThrow();
        setIdentity({identity().model, {}, {}, mac ? networkText(ReadPage::Mac, *mac) : QString()});
    }
    co_return answered ? Contact::Verified : Contact::Blind;
}

Reader LvpDriver::statusReader()
{
    return [this](PartAddress) -> Task<Values> { co_return valuesOf(co_await m_channel.status()); };
}

void LvpDriver::declareByte(const Control &control, Command command, const Encoder &encoder)
{
    const bool keepsBusy = command == Command::Pip || command == Command::PipSource ||
                           command == Command::DisplayMode || command == Command::Resolution;
    table().declare(control, statusReader(), [=, this](const Value &value, PartAddress) {
        const QByteArray parameter = bytesOf(encoder(value));
        return keepsBusy ? writeAndSettle(command, parameter) : m_channel.write(command, parameter);
    });
}

void LvpDriver::declarePicture()
{
    const Reader reader = [this](PartAddress) -> Task<Values> {
        co_return pictureLevels(co_await m_channel.read(ReadPage::Picture));
    };
    const auto declareLevel = [&](const Control &control, Command command, int steps) {
        table().declare(control, reader, [=, this](const Value &value, PartAddress) {
            return m_channel.write(command, bytesOf(percentToStep(value.number(), steps)));
        });
    };
    declareLevel(controls::brightness(brightnessSteps), Command::Brightness, brightnessSteps);
    const Control contrast = controls::contrast();
    declareLevel(controls::number("input.brightness", tr("Input brightness"), controls::sectionOf(contrast), {0, 100}),
                 Command::InputBrightness, 100);
    declareLevel(contrast, Command::Contrast, 100);
    declareLevel(controls::saturation(), Command::Saturation, 100);
}

void LvpDriver::declareSources()
{
    const QList<Choice> choices = controls::choicesOf(inputs);
    Control source = controls::source(choices);
    source.effects.preconditions = {{"pip", false}};
    source.restoreRank = 60;
    table().declare(source, statusReader(), [this](const Value &value, PartAddress) { return putOnAir(value); });

    const controls::Section main = controls::sectionOf(source);
    Control next = controls::choice("preview", tr("Preview"), main, choices);
    next.effects.preconditions = {{"pip", false}, {"switching", "take"}};
    next.role = Role::Preview;
    next.restoreRank = 61;
    table().declare(next, statusReader(), [this](const Value &value, PartAddress) { return preview(value); });
    table().declare(controls::withRole(Role::Take, controls::make(Kind::Action, "take", tr("Take"), main)), {},
                    [this](const Value &, PartAddress) { return take(); });

    const controls::Section transition = controls::liveSection(Page::Sources, tr("Transition"));
    Control switching = controls::choice("switching", tr("Switching"), transition, controls::choicesOf(switchingModes));
    switching.role = Role::Switching;
    switching.restoreRank = 70;
    declareByte(switching, Command::Switching, [](const Value &value) { return codeOf(switchingModes, value); });
    declareByte(controls::number("fade", tr("Fade"), transition, {0, 1.5, 0.5}, "s"), Command::Fade,
                [](const Value &value) { return qRound(value.number() * 2); });

    const controls::Section inset = controls::liveSection(Page::Sources, tr("Picture in picture"));
    Control pip = controls::make(Kind::Switch, "pip", tr("PIP"), inset);
    pip.restoreRank = 80;
    declareByte(pip, Command::Pip, [](const Value &value) { return int(value.isOn()); });
    Control pipSource = controls::choice("pip.source", tr("PIP source"), inset, choices);
    Control pipMode = controls::number("pip.mode", tr("PIP mode"), inset, {1, slotCount});
    pipMode.role = Role::InsetMode;
    pipSource.effects.preconditions = pipMode.effects.preconditions = {{"pip", true}};
    pipSource.restoreRank = pipMode.restoreRank = 50;
    declareByte(pipSource, Command::PipSource, [](const Value &value) { return codeOf(inputs, value); });
    declareByte(pipMode, Command::PipMode, [](const Value &value) { return value.whole() - 1; });

    Control preset = controls::preset(slotCount);
    preset.restoreRank = 40;
    preset.effects.disturbsOthers = false;
    declareByte(preset, Command::DisplayMode, [](const Value &value) { return value.whole() - 1; });
}

void LvpDriver::declareSetup()
{
    Control resolution = controls::choice("resolution", tr("Output resolution"), {Page::Setup, tr("Output")},
                                          controls::choicesOf(resolutions));
    resolution.role = Role::OutputResolution;
    resolution.restoreRank = -10;
    resolution.polling.always = true;
    declareByte(resolution, Command::Resolution, [](const Value &value) { return codeOf(resolutions, value); });

    const controls::Section input{Page::Setup, tr("Inputs")};
    Control audio = controls::make(Kind::Text, "audio", tr("Audio AD1, AD2, AD3"), input);
    audio.presentation.help =
        tr("The video input that each of the three audio inputs goes with. All three must differ.");
    audio.rules.normalize = normalizeAudio;
    audio.choices = controls::choicesOf(inputs);
    audio.parts = 3;
    table().declare(audio, statusReader(), [this](const Value &value, PartAddress) {
        QByteArray codes;
        for (const QString &name : value.text().split(u','))
            codes += char(codeOf(inputs, name));
        return m_channel.write(Command::Audio, codes);
    });
    declareByte(controls::make(Kind::Switch, "hot-plug", tr("DVI hot plug"), input), Command::HotPlug,
                [](const Value &value) { return int(value.isOn()); });
    table().declare(controls::make(Kind::Action, "vga-auto", tr("Adjust VGA automatically"), input), {},
                    [this](const Value &, PartAddress) { return writeAndSettle(Command::VgaAuto, {}, Repeat::Never); });

    const Control reset = controls::factoryReset(
        tr("Every setting and all four mosaics are lost, and the processor is away for 20 seconds."));
    Control adc =
        controls::make(Kind::Action, "adc-calibrate", tr("Calibrate the analogue inputs"), controls::sectionOf(reset));
    adc.presentation.help = tr("Needs V1, V2 or VGA on air, switching at once, and PIP off.");
    adc.effects.danger =
        tr("The analogue calibration is replaced from the picture that is on air. It cannot be read or put back.");
    table().declare(adc, {}, [this, needs = adc.presentation.help](const Value &, PartAddress) {
        return calibrateAnalogue(needs);
    });
    table().declare(reset, {}, [this](const Value &, PartAddress) { return initialise(); });
}

void LvpDriver::declareNetwork(const QString &key, const QString &label, ReadPage page)
{
    const Reader reader = [=, this](PartAddress) -> Task<Values> {
        const QByteArray data = co_await m_channel.read(page);
        co_return Values{{key, networkText(page, data)}};
    };
    table().declare(controls::make(Kind::Text, key, label, {Page::Setup, tr("Network")}), reader, {});
}

void LvpDriver::declareInformation()
{
    declareNetwork("ip", tr("IP address"), ReadPage::Ip);
    declareNetwork("netmask", tr("Subnet mask"), ReadPage::Netmask);
    declareNetwork("gateway", tr("Gateway"), ReadPage::Gateway);
    declareNetwork("mac", tr("MAC address"), ReadPage::Mac);

    const controls::Section unit{Page::Setup, tr("This unit")};
    table().declare(controls::make(Kind::Number, "output.current", tr("Current output"), unit), statusReader(), {});
    table().declare(controls::choice("module", tr("Expansion module"), unit, controls::choicesOf(modules)),
                    statusReader(), {});
    table().declare(controls::choice("language", tr("Panel language"), unit, controls::choicesOf(languages)),
                    statusReader(), {});
}

Task<> LvpDriver::writeAndSettle(Command command, QByteArray parameters, Repeat repeat)
{
    // What may not be sent twice must not meet a busy unit either.
    if (repeat == Repeat::Never && !m_channel.isBlind())
        co_await m_channel.statusWhenIdle();
    co_await m_channel.write(command, parameters, repeat);
    emit learned(valuesOf(co_await m_channel.statusWhenIdle()));
}

Task<> LvpDriver::putOnAir(Value source)
{
    const int code = codeOf(inputs, source);
    if (m_channel.isBlind()) {
        co_await m_channel.write(Command::Input, bytesOf(code));
        co_return;
    }
    const Status before = co_await m_channel.statusWhenIdle();
    requireNoPip(before);
    if (before.takeMode && before.source == code)
        co_return;
    co_await writeAndSettle(Command::Input, bytesOf(code));
    if (!before.takeMode)
        co_return;
    const Status previewed = co_await m_channel.statusWhenIdle();
    if (previewed.preview != code)
        fail(ErrorKind::Refused, tr("The processor did not preview that input, so nothing was taken."));
    co_await take();
}

Task<> LvpDriver::preview(Value source)
{
    requireTakeMode(co_await m_channel.statusWhenIdle());
    co_await writeAndSettle(Command::Input, bytesOf(codeOf(inputs, source)));
}

Task<> LvpDriver::take()
{
    if (m_channel.isBlind()) {
        co_await m_channel.write(Command::Take, QByteArray(), Repeat::Never);
        co_return;
    }
    const Status before = co_await m_channel.statusWhenIdle();
    requireTakeMode(before);
    co_await writeAndSettle(Command::Take, QByteArray(), Repeat::Never);
    // A unit may still report idle for a moment after the command, and the old source until its fade ends.
    for (int look = 0; look < 3; ++look) {
        const Status after = co_await m_channel.statusWhenIdle();
        emit learned(valuesOf(after));
        if (after.source == before.preview)
            co_return;
        co_await queue().pause(1s);
    }
    fail(ErrorKind::Refused, tr("The processor acknowledged the take, but the source on air did not change."));
}

Task<> LvpDriver::calibrateAnalogue(QString needs)
{
    // The document does not say that the unit refuses otherwise.
    const Status now = co_await m_channel.statusWhenIdle();
    const QStringList analogue{"v1", "v2", "vga"};
    if (now.pip || now.takeMode || !analogue.contains(nameOf(inputs, now.source).text()))
        fail(ErrorKind::Refused, needs);
    co_await writeAndSettle(Command::AdcCalibrate, QByteArray(), Repeat::Never);
}

Task<> LvpDriver::initialise()
{
    if (!m_channel.isBlind())
        co_await m_channel.statusWhenIdle();
    co_await m_channel.write(Command::Initialise, QByteArray(), Repeat::Never);
    for (int second = 0; second < initialiseSeconds; ++second) {
        const Progress progress{second, initialiseSeconds,
                                tr("Initialising: %1 s to go").arg(initialiseSeconds - second)};
        queue().reportProgress(progress);
        co_await queue().pause(1s);
    }
    co_await m_channel.statusWhenIdle();
}

} // namespace walldesk::lvp919
