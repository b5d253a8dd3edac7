#include "core/families/coex/http_simulator.h"

#include "core/families/coex/registers.h"

#include <QJsonDocument>

#include <cmath>

namespace walldesk::coex {
namespace {

constexpr int firstOutput = 2048;
/// Of each screen.
constexpr std::array presetNames{std::array{"Daytime", "Evening", "Broadcast"},
                                 std::array{"Daytime", "Broadcast", "Evening"}};

HttpDevice::Response envelope(int code, const QString &message, const QJsonValue &data)
{
    return HttpDevice::Response::of({{"code", code}, {"message", message}, {"data", data}});
}

QString screenId(int index)
{
    return QString("{5c4ee400-0000-4000-8000-00000000000%1}").arg(index + 1);
}

/// Neighbours differ in the last bit, which a double loses.
qint64 cabinetId(int port, int index)
{
    return (qint64(1) << 60) + qint64(port) * 0x10000 + index;
}

QJsonObject reading(double value)
{
    return {{"status", 0}, {"value", value}};
}

QJsonObject sizeObject(int width, int height)
{
    return {{"width", width}, {"height", height}};
}

} // namespace

QByteArray HttpSimulator::announcement(quint16 port) const
{
    const QJsonObject unit{{"apiPort", QString::number(port)}, {"authType", 0}};
    return QJsonDocument(QJsonObject{{"data", QJsonArray{unit}}}).toJson(QJsonDocument::Compact);
}

HttpDevice::Response HttpSimulator::serve(const Request &request)
{
    const QString page = request.target.section("/api/v1/", 1);
    while (!m_lateWrites.isEmpty() && m_lateWrites.first().due <= now()) {
        const LateWrite late = m_lateWrites.takeFirst();
        write(late.page, late.body);
    }
    if (hasFault("old-firmware") && !page.startsWith("device/"))
        return Response{404};
    const bool isMonitoring = page == "device/monitor/info";
    if (isMonitoring && hasFault("malformed"))
        return {200, R"({"code":0,"data":{"cabinets":[)"};
    if (isMonitoring && hasFault("oversize"))
        return {200, QByteArray(17'000'000, ' ') + "{}"};
    if (request.method == "GET") {
        const std::optional<QJsonValue> data = read(page);
        if (data)
            return envelope(0, "Success", *data);
        return {page == "preset" ? 200 : 404};
    }
    if (hasFault("locked"))
        return envelope(3, "device locked", {});
    if (hasFault("genlock") && page == "screen/mode")
        return envelope(31, "GenLockFunctionalRestrictions", {});
    const QJsonObject body = request.json();
    if (hasFault("sluggish")) {
        m_lateWrites << LateWrite{now() + 700ms, page, body};
        return Response();
    }
    return write(page, body) ? envelope(0, "Success", "") : Response{404};
}

std::map<PartAddress, Picture> HttpSimulator::pictures() const
{
    std::map<PartAddress, Picture> all;
    for (int index = 0; index < screenCount(); ++index) {
        const Screen &screen = m_screens.at(size_t(index));
        all[PartAddress().with(Axis::Screen, index + 1)] = {qRound(screen.brightness * 1000),
                                                            controls::nameOf(outputModes, screen.display)};
    }
    return all;
}

void HttpSimulator::setPicture(const PartAddress &within, const Picture &picture)
{
    for (int index = 0; index < screenCount(); ++index) {
        if (!within.contains(PartAddress().with(Axis::Screen, index + 1)))
            continue;
        m_screens.at(size_t(index)).brightness = picture.level / 1000.0;
        m_screens.at(size_t(index)).display = controls::codeOf(outputModes, picture.display);
    }
}

void HttpSimulator::reboot(const PartAddress &within)
{
    setPicture(within, {qRound(Screen().brightness * 1000)});
}

bool HttpSimulator::connected(int port, int index) const
{
    return !hasFault("unpowered") && !(hasFault("cut-chain") && port == 0 && index >= options().cards[0] / 2);
}

QJsonArray HttpSimulator::perScreen(const std::function<QJsonObject(int, const Screen &)> &describe) const
{
    QJsonArray list;
    for (int index = 0; index < screenCount(); ++index)
        list << describe(index, m_screens.at(size_t(index)));
    return list;
}

QJsonArray HttpSimulator::perCabinet(const std::function<QJsonValue(int, int)> &describe) const
{
    QJsonArray list;
    for (int port = 0; port < options().cards.size(); ++port) {
        for (int index = 0; index < options().cards[port]; ++index) {
            if (const QJsonValue entry = describe(port, index); !entry.isNull())
                list << entry;
        }
    }
    return list;
}

QJsonObject HttpSimulator::describeScreen(int index, const Screen &screen) const
{
    const QJsonArray cabinets = perCabinet([this, index](int port, int card) -> QJsonValue {
        const bool isOfSecondScreen = hasFault("two-screens") && port > 0 && port == options().cards.size() - 1;
        if (index != int(isOfSecondScreen))
            return {};
        return QJsonObject{{"cabinetID", cabinetId(port, card)},
                           {"outputID", firstOutput + port},
                           {"connectID", card},
                           {"position", QJsonObject{{"x", card * 192}, {"y", port * 192}}},
                           {"size", sizeObject(192, 192)}};
    });
    const auto layers = [&screen](int mode, const QList<int> &ids) {
        QJsonArray list;
        for (const int id : ids)
            list << QJsonObject{{"id", id}, {"source", screen.sources[id]}};
        return QJsonObject{{"workingMode", mode}, {"layers", list}};
    };
    return {{"screenID", screenId(index)},
            {"screenName", QString("Screen %1").arg(index + 1)},
            {"workingMode", screen.workingMode},
            {"layoutMode", 1},
            {"lowLatency", screen.lowLatency},
            {"outputMode", 0},
            {"layersInWorkingMode", QJsonArray{layers(0, {1}), layers(1, {65538, 65537})}},
            {"canvases", QJsonArray{QJsonObject{{"canvasID", firstOutput + index}, {"cabinets", cabinets}}}}};
}

QJsonArray HttpSimulator::inputs() const
{
    const auto input = [](int id, int group, const char *name, bool hasSignal, int height) {
        return QJsonObject{{"id", id},
                           {"groupId", group},
                           {"cardId", group >> 8},
                           {"name", name},
                           {"sourceStatus", int(hasSignal)},
                           {"actualResolution", sizeObject(height * 16 / 9, height)},
                           {"actualRefreshRate", 50}};
    };
    QJsonArray all{input(512, 25, "HDMI2.0 1", !hasFault("no-dvi"), 2160), input(768, 18, "HDMI2.0 2", true, 1080),
                   input(256, 32, "DP1.2", false, 1080), input(3, 57, "12G-SDI", true, 1080)};
    if (hasFault("twin-inputs"))
        all.prepend(input(1024, 281, "HDMI2.0 1", true, 1080));
    return all;
}

QJsonObject HttpSimulator::monitoring()
{
    // Unplugged cabinets stay on this page, looking healthy, and its order changes with every read.
    QJsonArray cabinets = perCabinet([this](int port, int index) -> QJsonValue {
        const double drift = std::round(2 * std::sin(double(now().count()) / 80e3 + index * 0.5));
        const double celsius = 41 - port % 4 + drift + (hasFault("overheat") && port == 0 && index == 1 ? 34 : 0);
        const bool onBackup = hasFault("backup") && port == 0 && index >= options().cards[0] / 2;
        const QJsonObject card{{"cabinetID", cabinetId(port, index)},
                               {"backupStatus", QJsonObject{{"mode", int(onBackup)}}},
                               {"errorBit", QJsonArray{reading(0)}},
                               {"temperature", reading(celsius)},
                               {"voltage", reading(4.2)},
                               {"humidity", reading(0)}};
        return QJsonObject{
            {"cabinetID", 0}, {"temperature", reading(0)}, {"voltage", reading(0)}, {"rvCards", QJsonArray{card}}};
    });
    for (int turn = ++m_monitorReads % 5; turn > 0 && !cabinets.isEmpty(); --turn)
        cabinets << cabinets.takeAt(0);
    const QJsonArray fans{QJsonObject{{"fanSpeed", 1290}}, QJsonObject{{"fanSpeed", hasFault("fan") ? 0 : 2750}}};
    QJsonArray outputs;
    for (int port = 0; port < options().cards.size(); ++port)
        outputs << QJsonObject{{"outputID", firstOutput + port},
                               {"linkStatus", options().cards[port] > 0 && connected(port, 0)}};
    const QJsonArray supplies{QJsonObject{{"status", 0}}, QJsonObject{{"status", hasFault("supply") ? 2 : 0}}};
    return {{"mainBoardTemperature", reading(42)},
            {"mainBoardVoltage", reading(11.8)},
            {"powerMonitorInfos", supplies},
            {"outputStatus", outputs},
            {"backupStatus", QJsonObject{{"status", 0}, {"errCode", hasFault("backup") ? 113 : 108}}},
            {"fanInfos", fans},
            {"cabinets", cabinets.isEmpty() ? QJsonValue() : cabinets}};
}

std::optional<QJsonValue> HttpSimulator::read(const QString &page)
{
    QJsonArray present = perCabinet([this](int port, int index) -> QJsonValue {
        if (!connected(port, index))
            return {};
        return QJsonObject{{"id", cabinetId(port, index)}, {"outputID", firstOutput + port}, {"index", index}};
    });
    if (page == "device/hw")
        return QJsonObject{{"name", "MX40 Pro"},
                           {"hwVersion", hasFault("old-firmware") ? "V1.1.0" : "V1.5.0"},
                           {"sn", QString("SIMULATED-%1").arg(options().serialNumber)},
                           {"randomPassword", "simulated-password"}};
    if (page == "device/cabinet")
        return present;
    if (page == "device/monitor/info")
        return monitoring();
    if (page == "screen")
        return QJsonObject{
            {"screens", perScreen([this](int index, const Screen &s) { return describeScreen(index, s); })}};
    if (page == "screen/cabinet/count")
        return QJsonObject{
            {"list", QJsonArray{QJsonObject{{"ScreenID", screenId(0)}, {"CabinetCount", present.size()}}}}};
    if (page == "screen/displayparams") {
        const QJsonArray list = perScreen([this](int index, const Screen &s) {
            return QJsonObject{{"screenId", screenId(index)},
                               {"brightness", s.brightness * (hasFault("percent") ? 100 : 1)},
                               {"colorTemperature", s.kelvin},
                               {"gamma", s.gamma}};
        });
        return QJsonObject{{"list", hasFault("unpowered") ? QJsonArray() : list}};
    }
    if (page == "screen/output/display/state") {
        const QJsonArray canvases = perScreen([](int index, const Screen &s) {
            return QJsonObject{{"canvasID", firstOutput + index}, {"displayMode", s.display}, {"enable", s.mapping}};
        });
        return QJsonObject{{"displayState", canvases}, {"mappingState", canvases}};
    }
    if (page == "screen/output")
        return perScreen([](int index, const Screen &s) {
            return QJsonObject{{"screenId", screenId(index)}, {"threeD", QJsonObject{{"enable", s.threeD}}}};
        });
    if (page == "preset" && !hasFault("no-presets"))
        return QJsonObject{{"screenPresets", perScreen([](int index, const Screen &s) {
                                QJsonArray presets;
                                for (const char *name : presetNames.at(size_t(index)))
                                    presets << QJsonObject{{"sequenceNumber", presets.size() + 1},
                                                           {"name", name},
                                                           {"state", s.preset == presets.size() + 1}};
                                return QJsonObject{{"screenID", screenId(index)}, {"presets", presets}};
                            })}};
    if (page == "device/input/sources")
        return inputs();
    return std::nullopt;
}

bool HttpSimulator::write(const QString &page, const QJsonObject &body)
{
    if (page == "screen/brightness" || page == "screen/output/displaymode")
        countPictureWrite();
    // A wrong body, or cabinets without power, still give success.
    const QMap<QString, std::function<void(Screen &)>> setters{
        {"screen/brightness",
         [&](Screen &s) {
             if (body.contains("brightness"))
                 s.brightness = body["brightness"].toDouble() / (hasFault("percent") ? 100 : 1);
         }},
        {"screen/colortemperature", [&](Screen &s) { s.kelvin = body["colorTemperature"].toInt(s.kelvin); }},
        {"screen/gamma", [&](Screen &s) { s.gamma = body["gamma"].toDouble(s.gamma); }},
        {"screen/output/displaymode", [&](Screen &s) { s.display = body["value"].toInt(s.display); }},
        {"screen/layer/input",
         [&](Screen &s) {
             if (const QJsonValue layer = body["layers"][0]; s.sources.contains(layer["id"].toInt()))
                 s.sources[layer["id"].toInt()] = layer["source"].toInt();
         }},
        {"screen/mode",
         [&](Screen &s) {
             s.workingMode = body["workingMode"].toInt();
             s.lowLatency = body["lowLatency"].toBool();
         }},
        {"screen/output/threed/enable", [&](Screen &s) { s.threeD = body["enable"].toBool(); }},
        {"screen/output/canvas/mapping", [&](Screen &s) { s.mapping = body["enable"].toBool(); }},
        {"device/cabinet/testpattern", [](Screen &) {}},
        {"preset/current/update",
         [&](Screen &s) {
             if (const int number = body["sequenceNumber"].toInt(); number >= 1 && number <= 3) {
                 s.preset = number;
                 s.brightness = 0.9 - 0.2 * number;
             }
         }},
    };
    for (size_t index = 0; index < m_screens.size() && setters.contains(page) && !hasFault("unpowered"); ++index) {
        const QString id = screenId(int(index));
        const bool byCanvas = body["canvasIDs"].toArray().contains(firstOutput + int(index));
        if (byCanvas || body["screenID"] == id || body["screenIdList"].toArray().contains(id))
            setters[page](m_screens.at(index));
    }
    return setters.contains(page);
}

} // namespace walldesk::coex
