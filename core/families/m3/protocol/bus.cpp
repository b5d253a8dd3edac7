#include "core/families/m3/protocol/bus.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::m3 {
namespace {

using namespace novastar;

constexpr Millis senderTimeout = 700ms;
/// Large units take 1.5 s to say that a card is absent.
constexpr Millis cardTimeout = 2s;
constexpr Millis flashTimeout = 6s;

QString registerName(const Frame &frame)
{
    if (frame.route.unit == Unit::FunctionCard) {
        if (frame.address == quint32(FunctionRegister::Sensor))
            return Tr::tr("sensor");
        if (frame.address == quint32(FunctionRegister::Model))
            return Tr::tr("model");
        return Tr::tr("power relay");
    }
    if (frame.route.unit == Unit::Sender) {
        const QMap<SenderRegister, QString> names{
            {SenderRegister::Model, Tr::tr("model")},
            {SenderRegister::NumberChain, Tr::tr("chain numbering")},
            {SenderRegister::FactoryReset, Tr::tr("factory reset")},
            {SenderRegister::Lux, Tr::tr("light sensor")},
            {SenderRegister::Dvi, Tr::tr("DVI signal")},
            {SenderRegister::Store, Tr::tr("store to flash")},
            {registersOfPort(1).failover, Tr::tr("redundancy")},
            {SenderRegister::InputSelection, Tr::tr("input selection")},
            {SenderRegister::Input, Tr::tr("source")},
            {SenderRegister::NovaProInput, Tr::tr("source")},
            {SenderRegister::Vx4Input, Tr::tr("source")},
            {SenderRegister::SignalBits, Tr::tr("input signals")},
            {SenderRegister::SignalTable, Tr::tr("input signals")},
            {SenderRegister::Vx4Display, Tr::tr("display")},
            {SenderRegister::VxDisplay, Tr::tr("display")},
            {SenderRegister::Vx4Preset, Tr::tr("user mode")},
            {SenderRegister::VxPreset, Tr::tr("user mode")},
            {SenderRegister::Firmware, Tr::tr("firmware")},
            {SenderRegister::Layout, Tr::tr("cabinet layout")},
            {SenderRegister::ApplyLayout, Tr::tr("apply the layout")},
            {SenderRegister::Edid, "EDID"},
            {SenderRegister::AutoBrightness, Tr::tr("auto-brightness")},
            {SenderRegister::AutoBrightnessSettings, Tr::tr("auto-brightness settings")},
        };
        const bool inLayers = frame.address >> 8 == quint32(SenderRegister::Layers) >> 8;
        return inLayers ? Tr::tr("layer source") : names.value(SenderRegister(frame.address));
    }
    const QMap<CardRegister, QString> names{
        {CardRegister::Model, Tr::tr("model")},
        {CardRegister::Store, Tr::tr("store to flash")},
        {CardRegister::ClearBitErrors, Tr::tr("clear bit errors")},
        {CardRegister::Mapping, Tr::tr("cabinet numbers")},
        {CardRegister::ApplyCalibration, Tr::tr("calibration")},
        {CardRegister::Recalculate, Tr::tr("recalculate")},
        {CardRegister::Size, Tr::tr("cabinet size")},
        {CardRegister::Gamma, Tr::tr("gamma")},
        {CardRegister::Brightness, Tr::tr("brightness")},
        {CardRegister::Red, Tr::tr("red")},
        {CardRegister::Green, Tr::tr("green")},
        {CardRegister::Blue, Tr::tr("blue")},
        {CardRegister::VirtualRed, Tr::tr("virtual red")},
        {CardRegister::Calibration, Tr::tr("calibration")},
        {CardRegister::Kill, Tr::tr("black")},
        {CardRegister::Pattern, Tr::tr("test pattern")},
        {CardRegister::Lock, Tr::tr("freeze")},
        {CardRegister::BitErrors, Tr::tr("bit errors")},
        {CardRegister::GammaTables, Tr::tr("gamma table")},
        {CardRegister::Firmware, Tr::tr("firmware")},
        {CardRegister::Monitoring, Tr::tr("temperature and voltage")},
    };
    const bool inTables = frame.address >> 16 == quint32(CardRegister::GammaTables) >> 16;
    return names.value(inTables ? CardRegister::GammaTables : CardRegister(frame.address));
}

bool echoes(const QByteArray &answer, const QByteArray &earlier)
{
    return answer.startsWith(earlier) || earlier.startsWith(answer);
}

/// None where the sender refuses or ignores the read.
Task<std::optional<QByteArray>> readOrNothing(Bus &bus, Location from, int length)
{
    const Result<QByteArray> data = co_await outcomeOf(bus.read(from, length, 2));
    if (data.is(ErrorKind::Refused) || data.is(ErrorKind::NoAnswer))
        co_return std::nullopt;
    co_return *data;
}

Route routeToCards(const PartAddress &cards)
{
    Route route{quint8(cards.index(Axis::Sender)), Unit::Card, everyPort, everyCard};
    if (cards.has(Axis::Port))
        route.port = quint8(cards.index(Axis::Port));
    if (cards.has(Axis::Card))
        route.board = quint16(cards.index(Axis::Card));
    return route;
}

} // namespace

Location::Location(int sender, SenderRegister address) : route{quint8(sender - 1)}, address(quint32(address)) {}

Location::Location(const PartAddress &cards, CardRegister address)
    : route(routeToCards(cards)), address(quint32(address))
{
}

Location::Location(Route functionCard, FunctionRegister address) : route(functionCard), address(quint32(address)) {}

Location Location::operator+(qsizetype offset) const
{
    Location moved = *this;
    moved.address += quint32(offset);
    return moved;
}

Location Location::onEverySender() const
{
    Location everywhere = *this;
    everywhere.route.sender = everySender;
    return everywhere;
}

Task<Frame> Bus::exchange(Frame frame, int attempts)
{
    frame.serial = m_serial++;
    const auto match = [frame](const QByteArray &bytes) {
        const Frame reply = decode(bytes);
        if (!answers(reply, frame) || (reply.ack == Ack::Ok && !frame.isWrite && reply.length != frame.length))
            return Match::No;
        return reply.ack == Ack::BadRequest || reply.ack == Ack::BadReply ? Match::Again : Match::Yes;
    };
    const bool quick = frame.route.unit == Unit::Sender && !frame.isWrite && frame.length < 64;
    Request request{encode(frame), match, quick ? senderTimeout : cardTimeout, attempts};
    if (frame.reserved != 0)
        request.timeout = flashTimeout;
    request.isPaced = frame.route.unit != Unit::Sender && !frame.isWrite;
    co_return decode(co_await m_queue.exchange(request));
}

Task<std::optional<QByteArray>> Bus::readIfPresent(Location from, int length, int attempts)
{
    const Frame request = readRequest(from.route, from.address, length);
    const Frame reply = co_await exchange(request, attempts);
    // A refusal still carries data, stale and often plausible.
    if (reply.ack == Ack::Timeout)
        co_return std::nullopt;
    if (reply.ack != Ack::Ok)
        fail(ErrorKind::Refused, ackText(reply.ack));
    co_return reply.data;
}

Task<QByteArray> Bus::read(Location from, qsizetype length, int attempts)
{
    QByteArray data;
    while (data.size() < length) {
        const int count = int(std::min<qsizetype>(longestTransfer, length - data.size()));
        const std::optional<QByteArray> piece = co_await readIfPresent(from + data.size(), count, attempts);
        if (!piece)
            fail(ErrorKind::Refused, from.route.unit == Unit::FunctionCard
                                         ? Tr::tr("No function card answers there. Check its port and its power.")
                                         : ackText(Ack::Timeout));
        data += *piece;
    }
    co_return data;
}

Task<std::optional<QByteArray>> Bus::readIfKnown(Location from, int length)
{
    co_await m_queue.turn();
    const RequestQueue::Exclusive exclusive(m_queue);
    const int sender = from.route.sender + 1;
    const QByteArray model = co_await read(Location(sender, SenderRegister::Model), 2);
    const std::optional<QByteArray> first = co_await readOrNothing(*this, from, length);
    if (!first)
        co_return std::nullopt;
    const std::optional<QByteArray> version =
        co_await readOrNothing(*this, Location(sender, SenderRegister::Firmware), 4);
    const std::optional<QByteArray> second = co_await readOrNothing(*this, from, length);
    const bool isStale = second != first || (echoes(*first, model) && echoes(*first, version.value_or(model)));
    co_return isStale ? std::nullopt : first;
}

Task<QString> Bus::readSerialNumber()
{
    constexpr int serialNumberBytes = 8;
    const std::optional<QByteArray> answer =
        co_await readIfKnown(Location(1, SenderRegister::SerialNumber), serialNumberBytes);
    const QByteArray serial = answer.value_or(QByteArray());
    const bool isBlank = serial.count('\x00') == serial.size() || serial.count('\xFF') == serial.size();
    co_return isBlank ? QString() : QString::fromLatin1(serial.toHex());
}

Task<Ack> Bus::send(Frame frame, int attempts)
{
    const Frame reply = co_await exchange(frame, attempts);
    co_return reply.ack;
}

Task<> Bus::commit(Location store)
{
    Frame request = writeRequest(store.route, store.address, bytesOf(0));
    request.reserved = 0x06;
    const Frame reply = co_await exchange(request, 1);
    if (reply.ack != Ack::Ok)
        fail(ErrorKind::Refused, ackText(reply.ack));
}

Task<> Bus::write(Location to, QByteArray data, int attempts)
{
    for (qsizetype done = 0; done < data.size(); done += longestTransfer) {
        const Frame request = writeRequest(to.route, (to + done).address, data.mid(done, longestTransfer));
        Result<Frame> reply = co_await outcomeOf(exchange(request, attempts));
        if (reply && reply->ack != Ack::Ok)
            reply = Error{ErrorKind::Refused, ackText(reply->ack)};
        if (!reply && done > 0)
            fail(reply.error().kind,
                 reply.error().text + u' ' +
                     Tr::tr("Only %1 of %2 bytes were written; write it again.").arg(done).arg(data.size()));
        reply.orThrow();
    }
}

Task<> Bus::numberChain()
{
    const Request request{
        encode(writeRequest({everySender}, quint32(SenderRegister::NumberChain), bytesOf(0))), {}, 300ms};
    co_await m_queue.exchange(request);
}

QString explain(const QByteArray &bytes)
{
    const Frame frame = decode(bytes);
    return novastar::explain(frame, registerName(frame));
}

} // namespace walldesk::m3
