#include "core/families/ovp/driver.h"

#include "core/base/tr.h"
#include "core/families/ovp/simulator.h"

namespace walldesk::ovp {
namespace {

constexpr Millis repeatInterval = 3s;

std::optional<int> valueIn(const QList<Entry> &entries, Register address)
{
    for (const Entry &entry : entries) {
        if (entry.address == address)
            return entry.value;
    }
    return std::nullopt;
}

/// Modes 1 to 8 are codes 0 to 7, and 9 to 16 are 16 to 23. Code 8 is "changed since the last recall".
Value modeOfCode(int code)
{
    if (code < 8)
        return code + 1;
    if (code >= 16 && code < 24)
        return code - 7;
    return {};
}

Value percentage(int value)
{
    return value <= 100 ? Value(value) : Value();
}

QString refusalText(Register address, quint8 status)
{
    if (address == Register::Source)
        return Tr::tr("The processor refused. This model may not have that input.");
    if (address == Register::Window2Source)
        return Tr::tr("The processor refused. Open window 2 on it first; the model must also have that input.");
    if (address == Register::UserMode || address == Register::UpperUserModes)
        return Tr::tr("The processor refused. That user mode may be empty, or beyond what this model has.");
    return Tr::tr("The processor refused with code %1. This model may lack the setting.").arg(status);
}

} // namespace

Family family()
{
    QStringList names;
    for (const Model &model : models)
        names << model.name;
    return {
        .name = "ovp",
        .label = "Onbon OVP",
        .links = {{LinkKind::Serial, 0}, {LinkKind::Tcp, 5005}, {LinkKind::Udp, 5005}},
        .options = {{"model", Tr::tr("Model"), Tr::tr("Any (offer everything)"), {}, names}},
        .advice = Tr::tr("The manual does not say whether port 5005 is TCP or UDP. Try TCP first."),
        .policy = {scan},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<OvpDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<OvpSimulator>(options); },
        .explain = explain,
        .hasGains = true,
    };
}

OvpDriver::OvpDriver(const DriverContext &context) : Driver(context), m_scale(context.white, 100, 1)
{
    const QString model = context.address.options.value("model");
    if (!model.isEmpty())
        setIdentity({"OVP-" + model.toUpper(), {}});

    const auto declareCoded = [this](const Control &control, Register address, controls::CodeTable codes) {
        table().declare(control, reader(address), [this, address, codes](const Value &value, PartAddress) {
            return write(address, controls::codeOf(codes, value));
        });
    };
    Control brightness = controls::brightness(100);
    brightness.deviceSteps.lowest = 1;
    table().declare(brightness, reader(Register::Brightness),
                    [this](const Value &value, PartAddress) { return write(Register::Brightness, value.whole()); });
    declareCoded(controls::display(controls::choicesOf(outputModes)), Register::Output, outputModes);
    declareCoded(controls::source(controls::choicesOf(inputs)), Register::Source, inputs);
    if (hasWindow2(model)) {
        Control window2 = controls::choice("window2.source", tr("Window 2 source"), {Page::Setup, tr("Window 2")},
                                           controls::choicesOf(inputs));
        window2.presentation.help = tr("H models only. Window 2 must be open on the processor.");
        declareCoded(window2, Register::Window2Source, inputs);
    }
    Control color;
    color.polling.audited = true;
    color.presentation.help = tr("A built-in colour mode gives no reading. Any change selects custom colour.");
    table().declareColor(
        m_scale, color, [this](PartAddress) { return readColor(); },
        [this](ControlTable::GainChanges gains, PartAddress) { return writeGains(gains); });
    declareAudio();
    declareUserModes();
}

void OvpDriver::declareAudio()
{
    const controls::Section audio = controls::liveSection(Page::Sources, tr("Audio"));
    Control volume = controls::number("volume", tr("Volume"), audio, {1, 100});
    // Setting it unmutes, so a scene that is captured in silence leaves it out.
    volume.effects.preconditions = {{"mute", false}};
    table().declare(volume, reader(Register::Audio, 2), [this](Value value, PartAddress) -> Task<> {
        co_await write(Register::Audio, 1);
        co_await write(Register::Volume, value.whole());
    });
    Control mute = controls::make(Kind::Switch, "mute", tr("Mute"), audio);
    mute.restoreRank = 1;
    table().declare(mute, reader(Register::Audio, 2),
                    [this](const Value &value, PartAddress) { return write(Register::Audio, value.isOn() ? 0 : 1); });
}

void OvpDriver::declareUserModes()
{
    Control preset = controls::preset(userModeCount);
    // A mode's content cannot be read, so recalling it on a spare unit would undo the rest of a restore.
    preset.restoreRank.reset();
    table().declare(preset, reader(Register::UserMode), [this](const Value &value, PartAddress) {
        return write(Register::UserMode, value.whole() <= 8 ? value.whole() - 1 : value.whole() + 7);
    });

    const controls::Section section{Page::Presets, preset.presentation.group};
    Control saved = controls::make(Kind::Text, "preset.saved", tr("Saved user modes"), section);
    saved.role = Role::SavedPresets;

    const Reader readSaved = [this](PartAddress) -> Task<Values> {
        const QList<int> modes = co_await readSavedModes();
        co_return Values{{"preset.saved", controls::numberList(modes)}};
    };
    table().declare(saved, readSaved, {});

    Control save = controls::make(Kind::Action, "save-preset", tr("Save user mode"), section);
    save.range = preset.range;
    save.effects.writesFlash = true;
    save.effects.takesOutput = true;
    table().declare(save, {}, [this](const Value &mode, PartAddress) { return setSaved(mode.whole(), true); });
    Control clear = controls::make(Kind::Action, "clear-preset", tr("Clear user mode"), section);
    clear.range = preset.range;
    clear.effects.writesFlash = true;
    clear.effects.danger = tr("The user mode is erased. Its content cannot be read, so no backup holds it.");
    table().declare(clear, {}, [this](const Value &mode, PartAddress) { return setSaved(mode.whole(), false); });
}

Reader OvpDriver::reader(Register first, int count)
{
    return [this, first, count](PartAddress) -> Task<Values> { co_return valuesOf(co_await read(first, count)); };
}

Values OvpDriver::valuesOf(const QList<Entry> &entries) const
{
    Values values;
    for (const auto &[address, value] : entries) {
        switch (address) {
        case Register::Brightness:
            values[keys::brightness] = percentage(value);
            break;
        case Register::Red:
        case Register::Green:
        case Register::Blue:
            values[keys::gains.at(size_t(address) - size_t(Register::Red))] = percentage(value);
            break;
        case Register::Source:
        case Register::Window2Source:
            values[address == Register::Source ? keys::source : "window2.source"] = controls::nameOf(inputs, value);
            break;
        case Register::UserMode:
            values[keys::preset] = modeOfCode(value & 0xFF);
            break;
        case Register::Output:
            values[keys::display] = controls::nameOf(outputModes, value);
            break;
        case Register::Audio:
            values["mute"] = value <= 1 ? Value(value == 0) : Value();
            break;
        case Register::Volume:
            values["volume"] = percentage(value);
            break;
        default:
            break;
        }
    }
    const std::array gains{values.value(keys::red), values.value(keys::green), values.value(keys::blue)};
    if (std::all_of(gains.begin(), gains.end(), std::mem_fn(&Value::isNumber)))
        values.insert(m_scale.values({gains[0].whole(), gains[1].whole(), gains[2].whole()}));
    return values;
}

Task<Frame> OvpDriver::exchange(Command command, Entry entry, int attempts)
{
    const quint8 sequence = std::exchange(m_sequence, sequenceAfter(m_sequence));
    const auto match = [sequence, command](const QByteArray &bytes) {
        const Frame reply = *decode(bytes);
        return reply.isReply && reply.sequence == sequence && reply.command == command ? Match::Yes : Match::No;
    };
    const Request request{encode({false, sequence, command, {entry}}), match, repeatInterval, attempts};
    co_return *decode(co_await queue().exchange(request));
}

Task<Contact> OvpDriver::probe()
{
    // A refusal is an answer too.
    const Entry brightness{Register::Brightness, 1};
    co_await exchange(Command::Read, brightness, m_everAnswered ? 1 : 2);
    m_everAnswered = true;
    co_return Contact::Verified;
}

Task<QList<Entry>> OvpDriver::read(Register first, int count)
{
    const Entry wanted{first, quint16(count)};
    const Frame reply = co_await exchange(Command::Read, wanted, 2);
    if (reply.status != 0 || !valueIn(reply.entries, first))
        fail(ErrorKind::Refused, tr("The processor does not report this setting."));
    co_return reply.entries;
}

Task<> OvpDriver::write(Register address, int value, int attempts)
{
    const Entry entry{address, quint16(value)};
    const Frame reply = co_await exchange(Command::Write, entry, attempts);
    // Registers that changed with it or, in a refusal, the value that stays.
    emit learned(valuesOf(reply.entries));
    if (reply.status != 0)
        fail(ErrorKind::Refused, refusalText(address, reply.status));
}

Task<Values> OvpDriver::readColor()
{
    // In a built-in mode the gains are not what the wall shows, and writing them back would leave that mode for good.
    const Result<QList<Entry>> mode = co_await outcomeOf(read(Register::ColorMode, 1));
    if (!mode.is(ErrorKind::Refused) && valueIn(*mode, Register::ColorMode) != customColorMode)
        co_return Values{{keys::red, {}}, {keys::green, {}}, {keys::blue, {}}, {keys::kelvin, {}}};
    co_return valuesOf(co_await read(Register::Red, 3));
}

Task<> OvpDriver::writeGains(ControlTable::GainChanges gains)
{
    co_await write(Register::ColorMode, customColorMode);
    for (size_t channel = 0; channel < gains.size(); ++channel) {
        if (gains[channel])
            co_await write(Register(size_t(Register::Red) + channel), *gains[channel]);
    }
}

Task<QList<int>> OvpDriver::readSavedModes()
{
    const QList<Entry> lower = co_await read(Register::UserMode, 1);
    const Result<QList<Entry>> upper = co_await outcomeOf(read(Register::UpperUserModes, 1));
    int mask = *valueIn(lower, Register::UserMode) >> 8;
    // A model with eight modes may refuse the second register.
    if (!upper.is(ErrorKind::Refused))
        mask |= (*valueIn(*upper, Register::UpperUserModes) & 0xFF) << 8;
    QList<int> modes;
    for (int mode = 1; mode <= userModeCount; ++mode) {
        if ((mask >> (mode - 1) & 1) != 0)
            modes << mode;
    }
    co_return modes;
}

Task<> OvpDriver::setSaved(int mode, bool saved)
{
    // One bit set saves, one bit cleared clears. A mask that was read is never written back.
    const int bit = 1 << (mode - 1) % 8;
    const int mask = saved ? bit : 0xFF ^ bit;
    if (mode <= 8)
        co_await write(Register::UserMode, mask << 8 | 0xFF, 1);
    else
        co_await write(Register::UpperUserModes, mask, 1);
    const QList<int> modes = co_await readSavedModes();
    const Values values{{"preset.saved", controls::numberList(modes)}};
    emit learned(values);
    if (modes.contains(mode) != saved)
        fail(ErrorKind::Refused, tr("The processor took the command, but its list of saved modes did not change. "
                                    "Some models have only eight."));
}

} // namespace walldesk::ovp
