#include "core/families/m3/controls/function_cards.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/families/m3/protocol/models.h"
#include "core/model/controls/standard_controls.h"

namespace walldesk::m3 {
namespace {

constexpr Millis ambientInterval = 15s;

Measurement measurementOf(const Value &value)
{
    return value.isNumber() ? Measurement(value.number()) : std::nullopt;
}

Control sensorControl(const QString &key, const QString &label, const QString &unit, Sensor sensor)
{
    Control control = controls::make(Kind::Number, key, label, {Page::Setup, Tr::tr("Sensors")});
    control.unit = unit;
    control.axes = {Axis::Sender, Axis::Port, Axis::Function, Axis::Sensor};
    control.wholeDevice.defaultsToFirst = true;
    if (sensor == Sensor::Light) {
        control.role = Role::LightSensor;
        control.presentation.help =
            Tr::tr("From the sender's own sensor, unless a function card or a sensor port is chosen.");
    }
    return control;
}

Task<Values> readRelays(Bus &bus, novastar::Route functionCard)
{
    Values values;
    for (int relay = 0; relay < relayCount; ++relay) {
        const QByteArray data = co_await bus.read(Location(functionCard, FunctionRegister::Relays) + relay, 1);
        values[QString("power.%1").arg(relay + 1)] = byteAt(data, 0) <= 1 ? Value(byteAt(data, 0) == 0) : Value();
    }
    co_return values;
}

} // namespace

novastar::Route FunctionCards::routeTo(const PartAddress &at) const
{
    // A function card on the computer's own port is addressed as a sender is. On a real sender, that same frame would
    // write into the cabinet layout, so the model decides.
    const auto sender = quint8(at.index(Axis::Sender));
    if (m_senders.model() == functionCardModel)
        return {sender};
    return {sender, novastar::Unit::FunctionCard, quint8(at.index(Axis::Port)), quint16(at.index(Axis::Function))};
}

Task<Values> FunctionCards::readSensor(Sensor sensor, PartAddress at)
{
    if (sensor == Sensor::Light && !at.has(Axis::Function) && !at.has(Axis::Sensor) &&
        m_senders.model() != functionCardModel) {
        const QByteArray data = co_await m_bus.read(Location(at.number(Axis::Sender), SenderRegister::Lux), 2);
        co_return Values{{"lux", decodeLux(data)}};
    }
    // The card has one buffer for all its sensors.
    co_await m_queue.turn();
    const RequestQueue::Exclusive exclusive(m_queue);
    const Location buffer(routeTo(at), FunctionRegister::Sensor);
    co_await m_bus.write(buffer, sensorRequest(sensor, at.index(Axis::Sensor)));
    co_return decodeSensor(sensor, co_await m_bus.read(buffer, sensorReplyBytes(sensor)));
}

void FunctionCards::declare()
{
    const auto declareSensor = [this](const QString &key, const QString &label, const QString &unit, Sensor sensor) {
        m_table.declare(sensorControl(key, label, unit, sensor),
                        [this, sensor](PartAddress at) { return readSensor(sensor, at); }, {});
    };
    declareSensor("lux", Tr::tr("Light"), "lx", Sensor::Light);
    declareSensor("ambient.temperature", Tr::tr("Temperature"), "°C", Sensor::Climate);
    declareSensor("ambient.humidity", Tr::tr("Humidity"), "%", Sensor::Climate);

    const Reader relayReader = [this](PartAddress at) { return readRelays(m_bus, routeTo(at)); };
    for (int relay = 0; relay < relayCount; ++relay) {
        Control control = controls::make(Kind::Switch, QString("power.%1").arg(relay + 1),
                                         Tr::tr("Relay %1").arg(relay + 1), {Page::Setup, Tr::tr("Power relays")});
        control.axes = {Axis::Sender, Axis::Port, Axis::Function};
        control.wholeDevice.defaultsToFirst = true;
        control.role = Role::PowerRelay;
        control.presentation.nameable = true;
        control.restoreRank = 95;
        m_table.declare(control, relayReader, [this, relay](const Value &value, PartAddress at) {
            // 0 is on.
            return m_bus.write(Location(routeTo(at), FunctionRegister::Relays) + relay, bytesOf(!value.isOn()));
        });
    }
}

Task<> FunctionCards::readAmbient()
{
    // Sought once, on the first port only: each function card that is not there costs 0.6 s.
    if (!m_sensorCardSought) {
        const PartAddress first = PartAddress().with(Axis::Function, 1);
        const Result<QByteArray> id =
            co_await outcomeOf(m_bus.read(Location(routeTo(first), FunctionRegister::Model), 2, 1));
        m_sensorCardSought = !id.is(ErrorKind::NoLink) && !id.is(ErrorKind::Cancelled);
        if (id && little16(*id, 0) == functionCardModel)
            m_sensorCard = first;
    }
    Values values = co_await readSensor(Sensor::Light, PartAddress());
    for (int port = 1; m_sensorCard && port <= sensorPorts; ++port) {
        for (const Sensor sensor : {Sensor::Light, Sensor::Climate}) {
            if (values[sensor == Sensor::Light ? "lux" : "ambient.temperature"].isNull())
                values.insert(co_await readSensor(sensor, m_sensorCard->with(Axis::Sensor, port)));
        }
    }
    m_ambient = values;
}

Task<> FunctionCards::addAmbientTo(Health &health)
{
    if (m_clock.now() >= m_ambientDue) {
        m_ambientDue = m_clock.now() + ambientInterval;
        m_ambient.clear();
        const Result<> ambient = co_await outcomeOf(readAmbient());
        if (!ambient.is(ErrorKind::Refused) && !ambient.is(ErrorKind::NoAnswer))
            ambient.orThrow();
    }
    health.lux = measurementOf(m_ambient["lux"]);
    health.ambientTemperature = measurementOf(m_ambient["ambient.temperature"]);
    health.ambientHumidity = measurementOf(m_ambient["ambient.humidity"]);
}

Task<QList<PartAddress>> FunctionCards::findOn(PartAddress sender, int ports)
{
    QList<PartAddress> found;
    for (int port = 1; port <= ports; ++port) {
        for (int card = 1; card <= mostOnAPort; ++card) {
            const PartAddress place = sender.with(Axis::Port, port).with(Axis::Function, card);
            const std::optional<QByteArray> id =
                co_await m_bus.readIfPresent(Location(routeTo(place), FunctionRegister::Model), 2);
            if (!id || little16(*id, 0) != functionCardModel)
                break;
            found << place;
        }
    }
    co_return found;
}

void FunctionCards::forget()
{
    m_sensorCardSought = false;
    m_ambientDue = 0ms;
}

} // namespace walldesk::m3
