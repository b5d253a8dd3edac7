#include "core/families/m3/driver.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/families/m3/screen_file.h"
#include "core/families/m3/simulator.h"

namespace walldesk::m3 {
namespace {

constexpr int mostPorts = 32;
constexpr Baud slowRate{115200};
constexpr Baud fastRate{1048576};
constexpr Millis ambientInterval = 15s;

const Model *modelWithId(quint16 id)
{
    const auto found = std::find_if(models.begin(), models.end(), [id](const Model &model) { return model.id == id; });
    return found == models.end() ? nullptr : &*found;
}

Measurement measurementOf(const Value &value)
{
    return value.isNumber() ? Measurement(value.number()) : std::nullopt;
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
                    {"ports", Tr::tr("Ports on each"), Tr::tr("By model"), Range{1, mostPorts}}},
        .advice = Tr::tr("MSD, MCTRL, VX and NovaPro senders. Close NovaLCT and its background server first: a sender "
                         "serves one program at a time."),
        .rival = Tr::tr("Another program keeps taking this controller; NovaLCT's background server does that."),
        .whyIgnored = Tr::tr("Stand-alone auto-brightness or another program may be overriding it."),
        .policy = {novastar::scanReply},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<M3Driver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<M3Simulator>(options); },
        .explain = explain,
        .importLayout = parseScreenFile,
        .beacon = Beacon{3800, "rqProMI:",
                         [](const QByteArray &reply) {
                             return reply.startsWith("rpProMI:")
                                        ? std::optional(std::pair(LinkKind::Tcp, quint16(5200)))
                                        : std::nullopt;
                         }},
        .screenAxes = screenAxesAt,
    };
}

M3Driver::M3Driver(const DriverContext &context)
    : Driver(context), m_bus(context.queue), m_survey(m_bus, context), m_senders(context.address.number("senders", 1))
{
    const QMap<Axis, int> highest = screenAxesAt(context.address);
    for (auto axis = highest.begin(); axis != highest.end(); ++axis)
        setAxis(axis.key(), *axis);
    setAxis(Axis::Function, 64);
    setAxis(Axis::Sensor, 4);
    enableSweeps();
    declareLevels();
    declareDisplay();
    declareSender();
    declareInput();
    declareGamma();
    declareAutoBrightness();
    declareFunctionCard();
    declareMaintenance();
}

QString M3Driver::modelName(quint16 id)
{
    const Model *model = modelWithId(id);
    return model ? model->name : QString("NovaStar %1").arg(hexNumber(id, 4));
}

Task<> M3Driver::onEachSender(Target at, std::function<Task<>(int sender)> sequence)
{
    // A port or a card with no sender is the first sender's.
    const int first = at.number(Axis::Sender);
    const int last = at.isEmpty() ? m_senders : first;
    Result<> outcome;
    for (int sender = first; sender <= last; ++sender) {
        const Result<> done = co_await outcomeOf(sequence(sender));
        if (!done && outcome && m_senders > 1)
            outcome = Error{done.error().kind, tr("Sender %1: %2").arg(sender).arg(done.error().text)};
        else if (outcome)
            outcome = done;
    }
    outcome.orThrow();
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
    setIdentity({modelName(id), untold ? QString() : decodeVersion(*version)});
    const Model *model = modelWithId(id);
    const int ports = context().address.number("ports", model ? model->ports : usualPorts);
    setAxis(Axis::Port, ports);
    m_survey.setShape(isSender ? m_senders : 0, ports);
    for (const Binding &binding : bindings()) {
        const Control &control = binding.control;
        setOffered(control.key, isSender || control.axes.contains(Axis::Function) || control.key == "model" ||
                                    control.key == "rescan");
    }
    if (std::exchange(m_model, id) != id) {
        m_survey.forget();
        emit controlsChanged();
    }
    co_return Contact::Verified;
}

Task<> M3Driver::readAmbient()
{
    // Sought once, on the first port only: each function card that is not there costs 0.6 s.
    if (!m_sensorCardSought) {
        const Target first = Target().with(Axis::Function, 1);
        const Result<QByteArray> id =
            co_await outcomeOf(m_bus.read(Location(functionCard(first), FunctionRegister::Model), 2, 1));
        m_sensorCardSought = !id.is(ErrorKind::NoLink) && !id.is(ErrorKind::Cancelled);
        if (id && little16(*id, 0) == functionCardModel)
            m_sensorCard = first;
    }
    Values values = co_await readSensor(Sensor::Light, Target());
    for (int port = 1; m_sensorCard && port <= axes()[Axis::Sensor]; ++port) {
        for (const Sensor sensor : {Sensor::Light, Sensor::Climate}) {
            if (values[sensor == Sensor::Light ? "lux" : "ambient.temperature"].isNull())
                values.insert(co_await readSensor(sensor, m_sensorCard->with(Axis::Sensor, port)));
        }
    }
    m_ambient = values;
}

Task<> M3Driver::sweep()
{
    Health health = co_await m_survey.sweep();
    m_swept = true;
    emit partsFound(m_survey.parts());
    if (context().clock.now() >= m_ambientDue) {
        m_ambientDue = context().clock.now() + ambientInterval;
        m_ambient.clear();
        const Result<> ambient = co_await outcomeOf(readAmbient());
        if (!ambient.is(ErrorKind::Refused) && !ambient.is(ErrorKind::NoAnswer))
            ambient.orThrow();
    }
    health.lux = measurementOf(m_ambient["lux"]);
    health.ambientTemperature = measurementOf(m_ambient["ambient.temperature"]);
    health.ambientHumidity = measurementOf(m_ambient["ambient.humidity"]);
    emit swept(health);
}

Task<QList<Target>> M3Driver::places(Control control)
{
    if (control.axes.contains(Axis::Card))
        co_return co_await m_survey.cardsOnline();
    QList<Target> found;
    for (int sender = 1; sender <= m_senders; ++sender) {
        const Target at = Target().with(Axis::Sender, sender);
        if (!control.axes.contains(Axis::Function) || m_model == functionCardModel) {
            found << at;
            continue;
        }
        for (int port = 1; port <= axes()[Axis::Port]; ++port) {
            for (int card = 1; card <= axes()[Axis::Function]; ++card) {
                const Target place = at.with(Axis::Port, port).with(Axis::Function, card);
                const std::optional<QByteArray> id =
                    co_await m_bus.readIfPresent(Location(functionCard(place), FunctionRegister::Model), 2);
                if (!id || little16(*id, 0) != functionCardModel)
                    break;
                found << place;
            }
        }
    }
    co_return found;
}

Task<Layout> M3Driver::readLayout()
{
    const Location start(1, SenderRegister::Layout);
    const QByteArray header = co_await m_bus.read(start, screenFileHeaderBytes);
    const QByteArray file = co_await m_bus.read(start, screenFileLength(header).value());
    co_return parseScreenFile(file).value();
}

} // namespace walldesk::m3
