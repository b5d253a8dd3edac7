#include "core/families/m3/driver.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/families/m3/commissioning/layout_reader.h"
#include "core/families/m3/formats/cabinet_file.h"
#include "core/families/m3/formats/screen_file.h"
#include "core/families/m3/simulator/simulator.h"

namespace walldesk::m3 {
namespace {

constexpr Baud slowRate{115200};
constexpr Baud fastRate{1048576};

/// A sender may hold the whole chain's layout, or its own cabinets as if it were the first.
void takeFrom(int sender, const Layout &held, Layout &whole)
{
    const auto isOfFirst = [](const auto &entry) { return entry.first.sender == 1; };
    const bool callsItselfFirst = std::all_of(held.begin(), held.end(), isOfFirst);
    for (const auto &[id, place] : held) {
        if (callsItselfFirst || id.sender == sender)
            whole[{sender, id.port, id.card}] = place;
        else
            whole.emplace(id, place);
    }
}

QMap<Axis, int> screenAxesAt(const Address &address)
{
    return {{Axis::Sender, address.number("senders", 1)},
            {Axis::Port, address.number("ports", mostPorts)},
            {Axis::Card, mostCardsOnAPort}};
}

} // namespace

Family family()
{
    return {
        .name = "m3",
        .label = "NovaStar M3",
        .links = {{LinkKind::Serial, 0}, {LinkKind::Tcp, 5200}, {LinkKind::Udp, 5200}},
        .options = {{"senders", Tr::tr("Senders in the chain"), "1", Range{1, 20}},
                    {"ports", Tr::tr("Ports on each"), Tr::tr("By model"), Range{1, mostPorts}},
                    {.name = "model",
                     .label = Tr::tr("Model"),
                     .whenEmpty = {},
                     .choices = modelOptions(),
                     .forSimulator = true,
                     .accepts = [](const QString &text) { return modelIdOf(text).has_value(); }}},
        .advice = Tr::tr("MSD, MCTRL, VX and NovaPro senders. Close NovaLCT and its background server first: a sender "
                         "serves one program at a time."),
        .competingClient =
            Tr::tr("Another program keeps taking this controller; NovaLCT's background server does that."),
        .whyIgnored = Tr::tr("Stand-alone auto-brightness or another program may be overriding it."),
        .policy = {novastar::scanReply},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<M3Driver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<M3Simulator>(options); },
        .explain = explain,
        .importLayout = parseScreenFile,
        .importCabinet = parseCabinetFile,
        .beacon = Beacon{3800, "rqProMI:",
                         [](const QByteArray &reply) {
                             return reply.startsWith("rpProMI:")
                                        ? std::optional(std::pair(LinkKind::Tcp, quint16(5200)))
                                        : std::nullopt;
                         }},
        .screenAxes = screenAxesAt,
        .hasGains = true,
    };
}

M3Driver::M3Driver(const DriverContext &context)
    : Driver(context), m_bus(context.queue), m_survey(m_bus, context), m_processor(m_bus, context.clock),
      m_senders(m_bus, context.address.number("senders", 1))
{
    const QMap<Axis, int> highest = screenAxesAt(context.address);
    for (auto axis = highest.begin(); axis != highest.end(); ++axis)
        setAxis(axis.key(), *axis);
    setAxis(Axis::Function, FunctionCards::mostOnAPort);
    setAxis(Axis::Sensor, FunctionCards::sensorPorts);
    enableSweeps();
    connect(&m_cards, &ReceivingCards::cardLost, this, [this] {
        if (m_swept)
            emit partsFound(m_survey.parts());
    });
    m_cardControls.declareLevels(context.white);
    m_displayControls.declare();
    m_senderControls.declareInformation();
    m_cardControls.declareInformation();
    declareProcessor();
    m_senderControls.declareInput();
    m_gammaControls.declare();
    m_senderControls.declareAutoBrightness();
    m_functionCards.declare();
    m_maintenanceControls.declare([this] {
        m_survey.forget();
        m_functionCards.forget();
        emit sweepWanted();
    });
}

void M3Driver::declareProcessor()
{
    setAxis(Axis::Layer, m_processor.model().layers);
    m_processorControls.declare();
}

void M3Driver::tellIdentity(const QString &firmware, const QString &serialNumber)
{
    Identity identity{modelName(m_senders.model()), firmware, {}, serialNumber};
    if (!modelWithId(m_senders.model()) && !context().address.options.contains("ports"))
        identity.assumed = tr("This model is not known. It is taken to have no sources or user modes, and its ports 1 "
                              "to %1 are asked for cabinets. To say how many it has, add ports=N to the address.")
                               .arg(m_survey.ports());
    setIdentity(identity);
}

Task<quint16> M3Driver::findRate()
{
    const Location model(1, SenderRegister::Model);
    const Address &address = context().address;
    if (address.link != LinkKind::Serial || address.options.contains("baud"))
        co_return little16(co_await m_bus.read(model, 2), 0);
    // At the wrong rate a sender just stays silent. The rate that worked last is tried first.
    for (int tries = 1;; ++tries) {
        context().link.setBaud(m_rate);
        const Result<QByteArray> id = co_await outcomeOf(m_bus.read(model, 2, 1));
        const bool silent = id.is(ErrorKind::NoAnswer) || id.is(ErrorKind::WrongDevice);
        if (silent)
            m_rate = m_rate == slowRate ? fastRate : slowRate;
        if (!silent || tries == 4)
            co_return little16(*id, 0);
    }
}

void M3Driver::followModel()
{
    m_displayControls.declare();
    m_senderControls.declareInput();
    for (const Binding &binding : bindings()) {
        const Control &control = binding.control;
        const bool suitsAFunctionCard =
            control.axes.contains(Axis::Function) || control.key == "model" || control.role == Role::Rescan;
        table().setOffered(control.key, m_senders.model() != functionCardModel || suitsAFunctionCard,
                           ControlTable::Announce::No);
    }
    declareProcessor();
    emit controlsChanged();
}

Task<Contact> M3Driver::probe()
{
    const quint16 id = co_await findRate();
    if (id == 0)
        fail(ErrorKind::WrongDevice, tr("The device answers with model 0, which no working sender has. Restart it."));
    // A function card acknowledges a sender's registers too, with stale data.
    const bool isSender = id != functionCardModel;
    Result<QByteArray> version = Error{};
    if (isSender)
        version = co_await outcomeOf(m_bus.read(Location(1, SenderRegister::Firmware), 4));
    const bool untold = version.is(ErrorKind::Refused) || version.is(ErrorKind::NoAnswer);
    const QString firmware = untold ? QString() : decodeVersion(*version);

    QString serialNumber;
    if (!untold && isSender && context().wantsSerialNumber)
        serialNumber = co_await m_bus.readSerialNumber();
    const Model *known = modelWithId(id);
    std::optional<int> ports;
    if (known || context().address.options.contains("ports"))
        ports = context().address.number("ports", known ? known->ports : 0);
    setAxis(Axis::Port, ports.value_or(mostPorts));
    m_survey.setShape(isSender ? m_senders.count() : 0, ports);
    queue().limitReads(cabinetReadLimit(id));
    m_commissioner.meet(id);
    m_processor.meet(known ? *known : Model{id, "", 0});
    if (m_senders.model() != id) {
        m_senders.setModel(id);
        m_survey.forget();
        followModel();
    }
    tellIdentity(firmware, serialNumber);
    co_return Contact::Verified;
}

Task<> M3Driver::sweep()
{
    // Each empty port takes 0.6 s, and the master waits to know the cabinets.
    if (!m_swept) {
        const bool foundAny = co_await m_survey.countExpected();
        if (foundAny)
            emit partsFound(m_survey.parts());
    }
    Health health = co_await m_survey.sweep();
    tellIdentity(identity().firmware, identity().serialNumber);
    m_swept = true;
    emit partsFound(m_survey.parts());
    co_await m_functionCards.addAmbientTo(health);
    emit swept(health);
}

Task<QList<PartAddress>> M3Driver::places(Control control)
{
    if (control.axes.contains(Axis::Card))
        co_return co_await m_survey.cardsOnline();
    if (!control.axes.contains(Axis::Sender))
        co_return everyPlace(control.axes, axes());
    QList<PartAddress> found;
    for (int sender = 1; sender <= m_senders.count(); ++sender) {
        const PartAddress at = PartAddress().with(Axis::Sender, sender);
        if (!control.axes.contains(Axis::Function) || m_senders.model() == functionCardModel) {
            found << at;
            continue;
        }
        found << co_await m_functionCards.findOn(at, m_survey.ports());
    }
    co_return found;
}

Task<Layout> M3Driver::readLayout()
{
    co_await m_survey.learnBackupLines();
    Layout layout;
    for (int sender = 1; sender <= m_senders.count(); ++sender) {
        const Result<Layout> own = co_await outcomeOf(readSendersLayout(m_bus, m_survey, sender));
        // A later sender may be away, or have nothing on it.
        if (own || sender == 1 || own.is(ErrorKind::NoLink) || own.is(ErrorKind::Cancelled))
            takeFrom(sender, *own, layout);
    }
    co_return layout;
}

} // namespace walldesk::m3
