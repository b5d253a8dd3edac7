#include "core/families/m3/simulator/simulator.h"

#include "core/base/bytes.h"
#include "core/families/m3/controls/blocks.h"
#include "core/families/m3/controls/gamma.h"
#include "core/families/m3/formats/cabinet_file.h"
#include "core/families/m3/protocol/sender_traits.h"

#include <cmath>

namespace walldesk::m3 {
namespace {

using novastar::Ack;
using novastar::Frame;
using novastar::Unit;

constexpr Millis absentDelay = 600ms;
constexpr quint32 settingsBlock = 0x02000000;
constexpr int cabinetPixels = 128;
// The worst that has been seen on an H.
constexpr int readsUntilSilent = 150;
constexpr Millis restNeeded = 50s;

Model modelFor(const SimulationOptions &options)
{
    const qsizetype ports = options.cards.size();
    if (const std::optional<quint16> id = modelIdOf(options.address.options.value("model")))
        return modelWithId(*id) ? *modelWithId(*id) : Model{*id, "", int(ports)};
    const auto hasThePorts = [ports](quint16 id) { return modelWithId(id)->ports >= ports; };
    constexpr std::array<quint16, 5> senders{0x0001, 0x1101, 0x1103, 0x1113, 0x621D};
    return *modelWithId(*std::find_if(senders.begin(), std::prev(senders.end()), hasThePorts));
}

quint8 byteOf(const Memory &memory, CardRegister address)
{
    return byteAt(memory.read(quint32(address), 1), 0);
}

void setByte(Memory &memory, CardRegister address, int value)
{
    memory.write(quint32(address), bytesOf(value));
}

QByteArray factoryGammaTables()
{
    // Lifted near black, so that no formula gives them back.
    QByteArray tables = gammaTables(2.8, {0xFFFF, 0xFFFF, 0xFFFF});
    for (int at = 0; at < tables.size(); at += 2) {
        const int level = at / 2 % gammaEntries;
        tables.replace(at, 2, toLittle16(std::max<int>(little16(tables, at), 4 * level)));
    }
    return tables;
}

} // namespace

M3Simulator::M3Simulator(const SimulationOptions &options) : SimulatedDevice(options), m_model(modelFor(options))
{
    Cabinet cabinet;
    cabinet.settings.add(quint32(CardRegister::Model), bytesOf(0x21, 0x46, 0x04, 0x09));
    cabinet.settings.add(settingsBlock, bytesOf(28, 204, 255, 255, 255, 255).leftJustified(0x200, '\0'));
    cabinet.settings.add(quint32(CardRegister::GammaTables), factoryGammaTables());
    cabinet.settings.add(quint32(CardRegister::Mapping), bytesOf(1));
    cabinet.settings.add(quint32(CardRegister::Firmware), bytesOf(4, 7, 2, 0x90));
    cabinet.settings.write(quint32(CardRegister::Size), toLittle16(cabinetPixels).repeated(2));
    // Modules of 32 x 32, their driver chip and a scan of 1 in 8; and the clock's divider.
    cabinet.settings.write(settingsBlock + 0x0A, bytesOf(32, 32, 0x51, 8));
    cabinet.settings.write(settingsBlock + 0x38, bytesOf(10));
    m_soundSettings = cabinet.settings.read(settingsBlock, cardSettingsBytes);
    cabinet.flash = cabinet.settings;
    const int senders = options.address.number("senders", 1);
    for (int sender = 1; sender <= senders; ++sender) {
        for (int port = 1; port <= options.cards.size(); ++port) {
            for (int card = 1; card <= cardsOn(port); ++card)
                m_cabinets[{sender, port, card}] = cabinet;
        }
    }
    for (int sender = 1; sender <= senders; ++sender)
        m_senders.push_back(factorySender(m_model, options.uncommissioned ? Layout() : layout(), sender));
    m_senders.front().add(quint32(SenderRegister::SerialNumber), toLittle32(options.serialNumber) + "WALL");
    m_senderFlash = m_senders;
    m_functionCard.add(0, toLittle16(0) + toLittle16(functionCardModel));
    m_functionCard.add(quint32(FunctionRegister::Relays), QByteArray(relayCount, '\0'));
    m_functionCard.add(quint32(FunctionRegister::Sensor), QByteArray(16, '\0'));
}

Layout M3Simulator::layout() const
{
    if (options().uncommissioned)
        return layoutInColumns();
    // Each port snakes through rows of twelve, or longer ones where the wall would be too high for 16 bits.
    const int columns = std::max(12, int(m_cabinets.size()) / 200);
    Layout layout;
    int firstRow = 0;
    for (const auto &[id, cabinet] : m_cabinets) {
        const int row = (id.card - 1) / columns;
        const int along = (id.card - 1) % columns;
        layout[id] = QRect((row % 2 == 0 ? along : columns - 1 - along) * cabinetPixels,
                           (firstRow + row) * cabinetPixels, cabinetPixels, cabinetPixels);
        if (id.card == cardsOn(id.port))
            firstRow += row + 1;
    }
    return layout;
}

Layout M3Simulator::layoutInColumns() const
{
    // Each port begins at the floor, and snakes up and down through columns of three.
    constexpr int rows = 3;
    Layout layout;
    int firstColumn = 0;
    for (const auto &[id, cabinet] : m_cabinets) {
        const int column = (id.card - 1) / rows;
        const int along = (id.card - 1) % rows;
        const QPoint cell(firstColumn + column, column % 2 == 0 ? rows - 1 - along : along);
        layout[id] = QRect(cell * cabinetPixels, QSize(cabinetPixels, cabinetPixels));
        if (id.card == cardsOn(id.port))
            firstColumn += column + 1;
    }
    return layout;
}

QList<HungCabinet> M3Simulator::wall() const
{
    const CabinetConfiguration sound = configurationIn(m_soundSettings);
    QList<HungCabinet> hung;
    for (const auto &[id, place] : layout()) {
        const Cabinet &cabinet = m_cabinets.at(id);
        const QByteArray settings = cabinet.settings.read(settingsBlock, cardSettingsBytes);
        const QByteArray size = cabinet.settings.read(quint32(CardRegister::Size), 4);
        const QRect source(cornerSentTo(m_senders.at(size_t(id.sender - 1)), id),
                           QSize(little16(size, 0), little16(size, 2)));
        const bool isDark = hasFault("unpowered") || byteOf(cabinet.settings, CardRegister::Kill) != 0;
        // But for the gamma, which is the first byte.
        const bool isGarbled = configurationIn(settings).settings.mid(1) != sound.settings.mid(1);
        hung << HungCabinet{id,
                            place,
                            isDark ? QRect() : source,
                            byteOf(cabinet.settings, CardRegister::Mapping) == 5,
                            byteOf(cabinet.settings, CardRegister::Pattern) > 1,
                            isGarbled};
    }
    return hung;
}

QByteArray M3Simulator::cabinetFile() const
{
    QByteArray settings = m_soundSettings;
    settings[1] = char(0xFF);
    return makeCabinetFile({{{}, settingsBlock, settings},
                            {{}, quint32(CardRegister::GammaTables), factoryGammaTables()},
                            {{}, quint32(CardRegister::Recalculate), bytesOf(0), Write::Once, 0, scaled(2s)}},
                           "Simulated");
}

void M3Simulator::swapInOddCabinet()
{
    const auto spare = m_cabinets.find({1, 1, std::min(3, cardsOn(1))});
    const bool hadOddCabinet = m_hasOddCabinet;
    m_hasOddCabinet = hasFault("odd-cabinet");
    if (hadOddCabinet || !m_hasOddCabinet || spare == m_cabinets.end())
        return;
    Memory &settings = spare->second.settings;
    settings.write(settingsBlock + 0x38, bytesOf(15));
    settings.write(quint32(CardRegister::Size), toLittle16(cabinetPixels / 2).repeated(2));
    setByte(settings, CardRegister::Brightness, 0xFF);
    spare->second.flash = settings;
}

std::map<PartAddress, Picture> M3Simulator::pictures() const
{
    std::map<PartAddress, Picture> all;
    for (const auto &[id, cabinet] : m_cabinets) {
        const Value processor = ownDisplay(m_senders.at(size_t(id.sender - 1)), m_model);
        Picture &picture = all[id.partAddress()] = {byteOf(cabinet.settings, CardRegister::Brightness)};
        if (byteOf(cabinet.settings, CardRegister::Kill) != 0)
            picture.display = displays::black;
        else if (byteOf(cabinet.settings, CardRegister::Lock) != 0)
            picture.display = displays::freeze;
        else if (processor == displays::black || processor == displays::freeze)
            picture.display = processor;
    }
    return all;
}

void M3Simulator::setPicture(const PartAddress &within, const Picture &picture)
{
    // An all-in-one's front panel acts on its own layer.
    const bool atFrontPanel = within.isEmpty() && m_model.map.display;
    if (atFrontPanel)
        setOwnDisplay(m_senders.front(), m_model, picture.display);
    const Value display = atFrontPanel ? displays::live : picture.display;
    for (auto &[id, cabinet] : m_cabinets) {
        if (!within.contains(id.partAddress()))
            continue;
        setByte(cabinet.settings, CardRegister::Brightness, picture.level);
        setByte(cabinet.settings, CardRegister::Kill, display == displays::black ? 0xFF : 0);
        setByte(cabinet.settings, CardRegister::Lock, display == displays::freeze ? 0xFF : 0);
    }
}

std::map<PartAddress, Gains> M3Simulator::gains() const
{
    std::map<PartAddress, Gains> all;
    for (const auto &[id, cabinet] : m_cabinets) {
        const QByteArray bytes = cabinet.settings.read(quint32(CardRegister::Red), 3);
        all[id.partAddress()] = {byteAt(bytes, 0), byteAt(bytes, 1), byteAt(bytes, 2)};
    }
    return all;
}

void M3Simulator::setGains(const PartAddress &within, const Gains &gains)
{
    for (auto &[id, cabinet] : m_cabinets) {
        if (within.contains(id.partAddress()))
            cabinet.settings.write(quint32(CardRegister::Red), bytesOf(gains[0], gains[1], gains[2], gains[0]));
    }
}

void M3Simulator::reboot(const PartAddress &within)
{
    m_senders.front().write(quint32(SenderRegister::SerialNumber), toLittle32(options().serialNumber));
    if (within.isEmpty())
        setOwnDisplay(m_senders.front(), m_model, displays::live);
    for (size_t index = 0; within.isEmpty() && index < m_senders.size(); ++index)
        restoreLayout(m_senders[index], m_senderFlash[index], m_model);
    for (auto &[id, cabinet] : m_cabinets) {
        if (within.contains(id.partAddress()))
            cabinet.settings = cabinet.flash;
    }
}

int M3Simulator::cardsOn(int port) const
{
    return port <= m_model.ports ? options().cards.value(port - 1) : 0;
}

int M3Simulator::cutPort() const
{
    if (!hasFault("cut-chain") && !hasFault("backup"))
        return 0;
    return cardsOn(2) > 0 ? 2 : 1;
}

int M3Simulator::backupPort() const
{
    return hasFault("backup") ? int(options().cards.lastIndexOf(0)) + 1 : 0;
}

std::vector<CardId> M3Simulator::reached(const novastar::Route &route) const
{
    if (hasFault("unpowered"))
        return {};
    // A cut lies after cabinet 14, or half-way along a short chain.
    const int lastBeforeCut = std::min(14, cardsOn(cutPort()) / 2);
    const auto answersTo = [&](CardId id) {
        if (id.port == cutPort() && id.card > lastBeforeCut)
            id.port = backupPort();
        return id.port > 0 && (route.sender == novastar::everySender || route.sender + 1 == id.sender) &&
               (route.port == novastar::everyPort || route.port + 1 == id.port) &&
               (route.board == novastar::everyCard || route.board + 1 == id.card);
    };
    if (const CardId named{route.sender + 1, route.port + 1, route.board + 1}; m_cabinets.contains(named))
        return answersTo(named) ? std::vector{named} : std::vector<CardId>();
    std::vector<CardId> found;
    for (const auto &[id, cabinet] : m_cabinets) {
        if (answersTo(id))
            found.push_back(id);
    }
    return found;
}

/// After too many reads of its cabinets, an H answers nothing until they have stopped for a while.
bool M3Simulator::isThrottled(const Frame &frame)
{
    if (!isHSeries(m_model.id))
        return false;
    if (now() >= m_restedAt)
        m_cabinetReads = 0;
    const bool isSilent = m_cabinetReads >= readsUntilSilent;
    if (frame.route.unit == Unit::Card && !frame.isWrite) {
        ++m_cabinetReads;
        m_restedAt = now() + scaled(restNeeded);
    }
    return isSilent;
}

QList<Answer> M3Simulator::handle(const QByteArray &request)
{
    swapInOddCabinet();
    const Frame frame = novastar::decode(request);
    if (isThrottled(frame))
        return {};
    const bool toAll = frame.route.sender == novastar::everySender;
    if ((!toAll && frame.route.sender >= m_senders.size()) ||
        (toAll && frame.address == quint32(SenderRegister::NumberChain)))
        return {};
    // Whatever went wrong, a read's reply has its full length, filled with what the last one left behind.
    const auto answer = [&](Ack ack, Millis delay = 0ms) -> QList<Answer> {
        const QByteArray data = frame.isWrite ? QByteArray() : m_lastRead.leftJustified(frame.length, '\0', true);
        Frame reply = novastar::replyTo(frame, ack, data);
        if (hasFault("quirks") && reply.route.port == novastar::everyPort)
            reply.route.port = 0;
        return {{novastar::encode(reply), delay}};
    };
    if (!novastar::checksumHolds(request))
        return answer(Ack::BadRequest);
    if (frame.route.unit > Unit::FunctionCard)
        return answer(Ack::Invalid);
    const std::optional<QByteArray> data = serve(frame);
    if (!data)
        return answer(Ack::Timeout, scaled(absentDelay));
    if (!frame.isWrite)
        m_lastRead = *data;
    // Real senders answer this one read with its whole block, under the length that was asked for.
    if (frame.route.unit == Unit::Sender && !frame.isWrite && frame.address == 0x02100006) {
        Frame malformed = novastar::replyTo(frame, Ack::Ok, QByteArray::fromHex("000000000000800080000101000100"));
        malformed.length = frame.length;
        return {{novastar::encode(malformed)}};
    }
    return answer(Ack::Ok);
}

std::optional<QByteArray> M3Simulator::serve(const Frame &frame)
{
    if (hasFault("function-card") || frame.route.unit == Unit::FunctionCard)
        return serveFunctionCard(frame);
    return frame.route.unit == Unit::Sender ? serveSender(frame) : serveCards(frame);
}

QByteArray M3Simulator::access(Memory &memory, const Frame &frame) const
{
    // An unknown address is acknowledged all the same.
    if (!memory.has(frame.address))
        return m_lastRead;
    if (frame.isWrite)
        memory.write(frame.address, frame.data);
    return memory.read(frame.address, std::min<int>(frame.length, longestTransfer));
}

void M3Simulator::showLiveState(Memory &sender) const
{
    const int lux = qRound(400 + 150 * std::sin(double(now().count()) / 90e3));
    sender.write(quint32(SenderRegister::Lux), toLittle16(options().accessories ? 0x8000 | lux / 2 : 0));
    sender.write(quint32(SenderRegister::Dvi), bytesOf(!hasFault("no-dvi")));
    setInputSignals(sender, m_model, !hasFault("no-dvi"));
    for (int port = 1; port <= std::max(m_model.ports, 1); port += portsInAFailoverByte)
        sender.write(quint32(registersOfPort(port).failover), bytesOf(0xFF));
    if (backupPort() == 0)
        return;
    pairPorts(sender, cutPort(), backupPort());
    const int shift = 2 * ((backupPort() - 1) % portsInAFailoverByte);
    sender.write(quint32(registersOfPort(backupPort()).failover), bytesOf(0xFF ^ 1 << shift));
}

void M3Simulator::writeToSender(size_t index, const Frame &frame)
{
    Memory &memory = m_senders.at(index);
    const auto address = SenderRegister(frame.address);
    if (address == SenderRegister::FactoryReset)
        memory = m_senderFlash.at(index) = factorySender(m_model, layout(), int(index) + 1);
    if (address == SenderRegister::Store)
        m_senderFlash.at(index) = memory;
    if (m_model.presets > 0 && address == m_model.map.preset)
        recallPreset(memory, m_model, byteAt(frame.data, 0));
    if (m_model.map.display && address == m_model.map.display->address)
        countPictureWrite();
    memory.write(frame.address, frame.data);
}

std::optional<QByteArray> M3Simulator::serveSender(const Frame &frame)
{
    const bool toAll = frame.route.sender == novastar::everySender;
    if (frame.isWrite) {
        for (size_t index = 0; index < m_senders.size(); ++index) {
            if (toAll || index == frame.route.sender)
                writeToSender(index, frame);
        }
        return QByteArray();
    }
    if (hasFault("write-only") && isUnprovenAddress(frame.address))
        return m_lastRead;
    Memory &memory = m_senders.at(toAll ? 0 : frame.route.sender);
    showLiveState(memory);
    return access(memory, frame);
}

void M3Simulator::fitGammaTables(Cabinet &cabinet) const
{
    const auto tables = quint32(CardRegister::GammaTables);
    if (hasFault("one-gamma-table") && cabinet.settings.has(tables + gammaTableBytes))
        cabinet.settings.add(tables, gammaTables(2.8, {4096}));
}

std::optional<QByteArray> M3Simulator::serveCards(const Frame &frame)
{
    if (frame.isWrite && frame.address >> 12 == settingsBlock >> 12)
        countPictureWrite();
    const std::vector<CardId> ids = reached(frame.route);
    const bool isMonitoring = !frame.isWrite && frame.address >> 8 == quint32(CardRegister::Monitoring) >> 8;
    if (ids.empty() && isMonitoring && hasFault("neighbours"))
        return bytesOf(0xC0) + monitoring({}).mid(1);
    if (ids.empty())
        return frame.isWrite && frame.route.board == novastar::everyCard ? std::optional(QByteArray()) : std::nullopt;
    for (const CardId &id : ids)
        fitGammaTables(m_cabinets[id]);
    if (isMonitoring)
        return monitoring(ids.front()).mid(frame.address & 0xFF, frame.length);
    if (!frame.isWrite && frame.address == quint32(CardRegister::BitErrors))
        return bytesOf(0x05) + toLittle16(hasFault("bit-errors") && ids.front().card % 7 == 3 ? 412 : 0);
    if (!frame.isWrite) {
        Frame read = frame;
        if (hasFault("quirks") && read.address > quint32(CardRegister::Brightness) &&
            read.address <= quint32(CardRegister::VirtualRed))
            read.address = quint32(CardRegister::Brightness);
        return access(m_cabinets[ids.front()].settings, read);
    }
    if (frame.address == quint32(CardRegister::ClearBitErrors))
        setFault("bit-errors", false);
    for (const CardId &id : ids) {
        Cabinet &cabinet = m_cabinets[id];
        if (frame.address == quint32(CardRegister::Store))
            cabinet.flash = cabinet.settings;
        access(cabinet.settings, frame);
    }
    return QByteArray();
}

std::optional<QByteArray> M3Simulator::serveFunctionCard(const Frame &frame)
{
    const novastar::Route own{0, hasFault("function-card") ? Unit::Sender : Unit::FunctionCard};
    if (!options().accessories || frame.route != own)
        return std::nullopt;
    if (!frame.isWrite || frame.address != quint32(FunctionRegister::Sensor))
        return access(m_functionCard, frame);
    // An MTH300 on the first RS-485 port reads 24.5 °C and 48 %; an NS048C on the second, 380 lux.
    const QByteArray asked = frame.data.left(1) + frame.data.mid(4);
    const QMap<QByteArray, QByteArray> answers{{"0055aa82", "aa5582f580b0a7"}, {"0155aa010280ff81", "010280be40"}};
    m_functionCard.add(frame.address, QByteArray::fromHex(answers.value(asked.toHex(), "00000000000000")));
    return QByteArray();
}

QByteArray M3Simulator::monitoring(const CardId &id) const
{
    // Warmer towards the top of the wall, and drifting over minutes.
    const double seconds = double(now().count()) / 1000;
    const bool chosen = id.port == 1 && id.card == std::min(7, cardsOn(1));
    const double celsius = 43 - 1.5 * ((id.port - 1) % 4) - 0.05 * id.card + 1.5 * std::sin(id.card * 1.7 + id.port) +
                           1.5 * std::sin(seconds / 70 + id.card * 0.4) + (chosen && hasFault("overheat") ? 33 : 0);
    const int decivolts = chosen && hasFault("low-voltage") ? 33 : 41 + (id.card + id.port) % 3;
    QByteArray block =
        bytesOf(0x80, qRound(std::max(20.0, celsius) * 2), 0x00, 0x80 | decivolts).leftJustified(0x100, '\0');
    if (!options().accessories || id.card != 1 || id.port != 1) {
        // Module records, which look like a monitor card's readings to the unwary.
        block.replace(0x20, 0x10, QByteArray::fromHex("8001800180018001ff801cad70777002"));
        return block;
    }
    block.replace(0x20, 7, bytesOf(0xFF, 0x01, 0xC1, 1, 2, 0, 0));
    block.replace(0x27, 8,
                  bytesOf(0x80, 76, 0x80 | 35, hasFault("smoke"), 0x80 | 48, hasFault("fan") ? 0x80 : 0x80 | 47, 0, 0));
    block.replace(0x2F, 3, bytesOf(0x80 | 50, 0x80 | 42, 0x80 | 42));
    block[0x41] = char(hasFault("door"));
    return block;
}

} // namespace walldesk::m3
