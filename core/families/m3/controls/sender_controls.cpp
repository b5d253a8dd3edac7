#include "core/families/m3/controls/sender_controls.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/families/m3/controls/edid.h"
#include "core/families/m3/protocol/models.h"
#include "core/model/controls/standard_controls.h"

namespace walldesk::m3 {
namespace {

Control onSender(Control control)
{
    control.axes = {Axis::Sender};
    return control;
}

QString otherReadBack()
{
    return Tr::tr("The sender took the setting but reads back another. Its firmware may not have this block.");
}

QString crossesPartner(const Value &value, const Value &other, bool isLow)
{
    if (!other.isNumber())
        return {};
    const bool reversed = isLow ? value.number() > other.number() : value.number() < other.number();
    if (!reversed)
        return {};
    return Tr::tr("The dark end must not lie above the bright end; the other one is %1.").arg(other.text());
}

/// Keeps the dark end of the staircase below the bright one.
void limitByPartner(Control &control)
{
    const bool isLow = control.key.contains(".min");
    if (!isLow && !control.key.contains(".max"))
        return;
    QString partner = control.key;
    if (isLow)
        partner.replace(".min", ".max");
    else
        partner.replace(".max", ".min");
    control.rules.needs = {partner};
    control.rules.limit = [isLow, partner](const Value &value, const Values &others) {
        return crossesPartner(value, others[partner], isLow);
    };
}

Task<> requireReadBack(Control control, Reader reader, Value value, PartAddress at)
{
    const Values held = co_await reader(at);
    if (!control.same(value, held[control.key]))
        fail(ErrorKind::Refused, otherReadBack());
}

Values edidValues(const QByteArray &edid)
{
    Values values{{"resolution", Value()}, {"edid", Value()}};
    if (const Result<VideoMode> mode = preferredMode(edid))
        values["resolution"] = mode->toString();
    // A damaged extension block is left out.
    for (const QByteArray &part : {edid.left(edidBlockBytes), edid}) {
        if (const QString hex = QString::fromLatin1(part.toHex()); edidFromHex(hex))
            values["edid"] = hex;
    }
    return values;
}

QList<Choice> usualModes(VideoLink link)
{
    QList<Choice> choices;
    for (const char *mode :
         {"1024x768@60", "1280x720@60", "1280x1024@60", "1440x900@60", "1600x1200@60", "1920x1080@50", "1920x1080@60",
          "1920x1200@60", "2048x1152@60", "2560x960@60", "2560x1600@60", "3840x640@60", "3840x1080@50", "3840x1080@60",
          "3840x2160@30", "3840x2160@50", "3840x2160@60"}) {
        if (VideoMode::parse(mode, link))
            choices << Choice{mode, mode};
    }
    return choices;
}

Control controlForCoding(const AutoField &field, const controls::Section &section)
{
    const QString label = Tr::tr(field.label);
    if (field.coding == AutoField::Percent)
        return controls::percent(field.key, label, section, 255);
    if (field.coding == AutoField::Place)
        return controls::choice(field.key, label, section, controls::choicesOf(sensorPlaces));
    return controls::number(field.key, label, section, field.range);
}

Control autoFieldControl(const AutoField &field, const controls::Section &section)
{
    Control control = controlForCoding(field, section);
    if (control.key.endsWith("-lux"))
        control.unit = "lx";
    control.role = field.role;
    limitByPartner(control);
    return onSender(control);
}

Task<> writeAutoField(Bus &bus, int sender, AutoField field, QByteArray bytes)
{
    co_await bus.write(Location(sender, SenderRegister::AutoBrightness) + field.offset, bytes);
    const QByteArray block =
        co_await bus.read(Location(sender, SenderRegister::AutoBrightnessSettings), autoBrightnessBytes);
    if (block.mid(field.offset - 1, field.size) != bytes)
        fail(ErrorKind::Refused, otherReadBack());
}

} // namespace

void SenderControls::declareOnSenders(const Control &control, const Reader &reader, SenderRegister address,
                                      const Encoder &encode)
{
    m_table.declare(control, reader, [=, this](const Value &value, PartAddress at) {
        return m_senders.onEach(at, [=, this](int sender) -> Task<> {
            const QByteArray data = co_await encode(value, sender);
            co_await m_bus.write(Location(sender, address), data);
            // The first is read back as on any device; the others are checked here.
            if (sender != at.number(Axis::Sender))
                co_await requireReadBack(control, reader, value, at.with(Axis::Sender, sender));
        });
    });
}

void SenderControls::declareInformation()
{
    const auto declareReading = [this](Kind kind, const QString &key, const QString &label, SenderRegister address,
                                       int length, const std::function<Value(const QByteArray &)> &interpret) {
        m_table.declare(onSender(controls::make(kind, key, label, {Page::Setup, Tr::tr("Sender")})),
                        m_senders.reader(address, length,
                                         [=](const QByteArray &data) {
                                             return Values{{key, interpret(data)}};
                                         }),
                        {});
    };
    declareReading(Kind::Text, "model", Tr::tr("Model"), SenderRegister::Model, 2,
                   [](const QByteArray &data) { return modelName(little16(data, 0)); });
    declareReading(Kind::Text, "firmware", Tr::tr("Firmware"), SenderRegister::Firmware, 4, decodeVersion);
    declareReading(Kind::Switch, "dvi", Tr::tr("DVI signal"), SenderRegister::Dvi, 1,
                   [](const QByteArray &data) { return byteAt(data, 0) <= 1 ? Value(byteAt(data, 0) == 1) : Value(); });
    const Reader readRedundancy = [this](PartAddress at) -> Task<Values> {
        const QList<int> ports = co_await m_survey.readBackupPorts(at.number(Axis::Sender), m_survey.ports());
        co_return Values{{"redundancy", controls::numberList(ports)}};
    };
    m_table.declare(
        onSender(controls::make(Kind::Text, "redundancy", Tr::tr("Backup ports"), {Page::Setup, Tr::tr("Sender")})),
        readRedundancy, {});
}

Task<QByteArray> SenderControls::readEdid(int sender)
{
    const Location start(sender, SenderRegister::Edid);
    QByteArray edid = co_await m_bus.read(start, edidBlockBytes);
    if (announcesExtension(edid))
        edid += co_await m_bus.read(start + edidBlockBytes, edidBlockBytes);
    co_return edid;
}

void SenderControls::declareInput()
{
    const controls::Section section{Page::Setup, Tr::tr("Input")};
    const Reader reader = [this](PartAddress at) -> Task<Values> {
        co_return edidValues(co_await readEdid(at.number(Axis::Sender)));
    };

    Control resolution = onSender(controls::make(Kind::Text, "resolution", Tr::tr("Input resolution"), section));
    // Until the model is known, only what no sender takes is refused.
    const VideoLink link = m_senders.model() == 0 ? VideoLink::Hdmi2 : videoLinkOf(m_senders.model());
    resolution.presentation.help =
        Tr::tr("What the sender asks the computer for: any WIDTHxHEIGHT@RATE that its input carries.");
    resolution.restoreRank.reset();
    resolution.rules.normalize = [link](const QString &text) {
        return attempt([&] { return Value(VideoMode::parse(text, link)->toString()); });
    };
    resolution.rules.equivalent = [link](const Value &wanted, const Value &held) {
        const Result<VideoMode> mode = VideoMode::parse(wanted.text(), link);
        return mode && preferredMode(makeEdid(*mode))->toString() == held.text();
    };
    // Working them out takes longer than all else that makes a driver.
    thread_local std::map<VideoLink, QList<Choice>> modesOfLinks;
    QList<Choice> &modes = modesOfLinks[videoLinkOf(m_senders.model())];
    if (modes.isEmpty())
        modes = usualModes(videoLinkOf(m_senders.model()));
    resolution.choices = modes;
    declareOnSenders(resolution, reader, SenderRegister::Edid, [this](Value value, int sender) -> Task<QByteArray> {
        const QByteArray held = co_await readEdid(sender);
        co_return withPreferredMode(held, VideoMode::parse(value.text(), videoLinkOf(m_senders.model())).value());
    });

    Control edid = onSender(controls::make(Kind::Text, "edid", "EDID", section));
    edid.presentation.help = Tr::tr("128 or 256 bytes, in hex.");
    // A first block alone leaves the sender's extension block as it is.
    edid.rules.equivalent = [](const Value &a, const Value &b) {
        return a.text().startsWith(b.text()) || b.text().startsWith(a.text());
    };
    edid.presentation.fileSuffix = "bin";
    edid.polling.seldom = true;
    edid.rules.normalize = [](const QString &text) {
        return attempt([&] { return Value(QString::fromLatin1(edidFromHex(text)->toHex())); });
    };
    declareOnSenders(edid, reader, SenderRegister::Edid,
                     [](Value value, int) -> Task<QByteArray> { co_return edidFromHex(value.text()).value(); });
}

void SenderControls::declareAutoBrightness()
{
    const controls::Section section{Page::Setup, Tr::tr("Stand-alone auto-brightness")};
    Control enabled =
        onSender(controls::make(Kind::Switch, "auto-brightness", Tr::tr("Follow the light sensor"), section));
    enabled.presentation.help =
        Tr::tr("The sender dims the wall by itself, with no computer. Fill in the settings before switching it on.");
    enabled.restoreRank = 1;
    const auto readEnabled = [](const QByteArray &data) {
        return Values{{"auto-brightness", byteAt(data, 0) == autoBrightnessOn}};
    };
    declareOnSenders(
        enabled, m_senders.reader(SenderRegister::AutoBrightness, 1, readEnabled), SenderRegister::AutoBrightness,
        [](Value value, int) -> Task<QByteArray> { co_return bytesOf(value.isOn() ? autoBrightnessOn : 0xFF); });

    for (const AutoField &field : autoFields) {
        const auto writer = [this, field](const Value &value, PartAddress at) {
            return m_senders.onEach(at, [this, field, bytes = encodeAutoField(field, value)](int sender) {
                return writeAutoField(m_bus, sender, field, bytes);
            });
        };
        m_table
            .declare(
                autoFieldControl(field, section),
                m_senders.reader(SenderRegister::AutoBrightnessSettings, autoBrightnessBytes, decodeAutoBrightness),
                writer)
            .verifiesItself = true;
    }
}

} // namespace walldesk::m3
