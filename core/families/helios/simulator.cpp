#include "core/families/helios/simulator.h"

#include "core/simulation/http_login.h"
#include "core/simulation/json_tree.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace walldesk::helios {
namespace {

const QString levelLeaf = QStringLiteral("dev.display.brightness");
const QString blackoutLeaf = QStringLiteral("dev.display.blackout");
const QString freezeLeaf = QStringLiteral("dev.display.freeze");
const QString inputLeaf = QStringLiteral("dev.ingest.input");
const QString typeLeaf = QStringLiteral("dev.ingest.testPattern.type");
constexpr int levelAtPowerOn = 400;
constexpr int tilesInAString = 6;
constexpr int tilePixels = 360;

const QMap<int, QString> savedPresets{{1, "Stage wash"}, {2, "Camera test"}, {4, "Night shoot"}};
const QStringList patternNames = QString("black white red green blue customColor colorBars diagonal diagonalColorBars "
                                         "diagonalGradient grid smallGrid aspectRatioTest horizontalGradient "
                                         "verticalGradient horizontalGraySteps verticalGraySteps")
                                     .split(u' ');
const QMap<QString, std::pair<double, double>> settingRanges{
    {levelLeaf, {0, 100}},           {"dev.display.cct", {1667, 25000}}, {"dev.display.gamma", {1, 4}},
    {"dev.display.gains.r", {0, 1}}, {"dev.display.gains.g", {0, 1}},    {"dev.display.gains.b", {0, 1}},
};

double single(double number)
{
    return float(number);
}

void put(QJsonObject &tree, const QString &path, const QJsonValue &value)
{
    setLeaf(tree, path.split(u'.'), value);
}

QJsonObject inputOf(const QString &name, bool isValid, int width, const QString &stitched = {})
{
    return {{"name", name},
            {"valid", isValid},
            {"w", isValid ? width : 0},
            {"h", isValid ? 2160 : 0},
            {"freq", isValid ? 60 : 0},
            {"stitched", stitched}};
}

/// About as long as a real tile's, which has its modules' serial numbers too.
QJsonObject tileOf(int port, int index, QPoint place, double celsius)
{
    QJsonObject modules;
    for (int module = 0; module < 16; ++module)
        put(modules, QString("%1.info.serial").arg(module),
            QString("SIMULATED-MODULE-%1-%2-%3").arg(port).arg(index).arg(module).leftJustified(72, u'0'));
    return {{"distroBoxPort", port + 1},
            {"switchPort", index / tilesInAString + 1},
            {"string", index % tilesInAString},
            {"x", place.x()},
            {"y", place.y()},
            {"rotation", 0},
            {"temps", QJsonObject{{"CPU", single(celsius)}}},
            {"counters", QJsonObject{{"cableHwErrors", 0}, {"videoErrors", 0}, {"reboots", 1}}},
            {"info", QJsonObject{{"type", "simulated-tile"}, {"pixelsW", tilePixels}, {"pixelsH", tilePixels}}},
            {"alerts", QJsonObject()},
            {"ldms", modules}};
}

QJsonObject safeModeNotice()
{
    return {{"brief", "Safe mode"}, {"count", 1}, {"severity", 5}};
}

HttpDevice::Response plainText(int status, const QByteArray &text)
{
    return {status, text, {{"Content-Type", "text/plain"}}};
}

} // namespace

HeliosSimulator::HeliosSimulator(const SimulationOptions &options)
    : HttpDevice(options), m_settings{{levelLeaf, levelAtPowerOn / 10},
                                      {blackoutLeaf, false},
                                      {freezeLeaf, false},
                                      {"dev.display.cct", 6504},
                                      {"dev.display.gamma", single(2.4)},
                                      {"dev.display.gains.r", 1},
                                      {"dev.display.gains.g", 1},
                                      {"dev.display.gains.b", 1},
                                      {inputLeaf, "hdmi1"},
                                      {"dev.ingest.testPattern.enabled", false},
                                      {typeLeaf, "grid"}}
{
}

std::map<PartAddress, Picture> HeliosSimulator::pictures() const
{
    Picture picture{qRound(m_settings[levelLeaf].toDouble() * 10),
                    m_settings[freezeLeaf].toBool() ? displays::freeze : displays::live};
    if (m_settings[blackoutLeaf].toBool())
        picture.display = displays::black;
    return {{PartAddress(), picture}};
}

void HeliosSimulator::setPicture(const PartAddress & /*within*/, const Picture &picture)
{
    m_settings[levelLeaf] = single(picture.level / 10.0);
    m_settings[blackoutLeaf] = picture.display == displays::black;
    m_settings[freezeLeaf] = picture.display == displays::freeze;
}

void HeliosSimulator::reboot(const PartAddress &within)
{
    setPicture(within, {levelAtPowerOn});
}

int HeliosSimulator::tilesOn(int port) const
{
    return hasFault("cut-chain") && port == 0 ? std::max(0, options().cards[0] - 2) : options().cards[port];
}

double HeliosSimulator::tileCelsius(int port, int index) const
{
    const bool isSecond = port == 0 && index == 1;
    if (isSecond && hasFault("overheat"))
        return 88.3;
    if (isSecond && hasFault("warm-tile"))
        return 68;
    const int string = index / tilesInAString;
    return 49.97 - string % 5 + port % 3;
}

QJsonObject HeliosSimulator::tiles() const
{
    QJsonObject all;
    for (int port = 0; port < options().cards.size(); ++port) {
        for (int index = 0; index < tilesOn(port); ++index) {
            const int string = index / tilesInAString;
            const QPoint place((port * tilesInAString + index % tilesInAString) * tilePixels, string * tilePixels);
            QJsonObject tile = tileOf(port, index, place, tileCelsius(port, index));
            if (hasFault("safe-mode") && port == 0 && index == 0)
                put(tile, "alerts.safeMode", safeModeNotice());
            all[QString::asprintf("02:00:00:%02x:%02x:%02x", port, index >> 8, index & 0xFF)] = tile;
        }
    }
    return all;
}

QJsonObject HeliosSimulator::inputs() const
{
    return {{"hdmi1", inputOf("HDMI1", !hasFault("no-dvi"), 3840)},
            {"hdmi2", inputOf("HDMI2", false, 3840)},
            {"hdmi2X1", inputOf("HDMI 2x1", true, 7680, R"({"inputs":["hdmi1","hdmi2"]})")},
            {"sdi1", inputOf("SDI1", true, 3840)}};
}

QJsonObject HeliosSimulator::state() const
{
    QJsonObject tree;
    for (auto setting = m_settings.begin(); setting != m_settings.end(); ++setting)
        put(tree, setting.key(), *setting);
    int count = 0;
    for (int port = 0; port < options().cards.size(); ++port) {
        count += tilesOn(port);
        put(tree, QString("dev.ingest.ports.%1").arg(port + 1),
            QJsonObject{{"speedMbps", tilesOn(port) > 0 ? 10000 : 0}, {"tilesCount", tilesOn(port)}});
    }
    put(tree, "dev.display.tilesCount", count);
    const bool isOnBackup = hasFault("backup");
    put(tree, "dev.display.redundancy",
        QJsonObject{{"mode", "failover"}, {"role", "main"}, {"state", isOnBackup ? "standby" : "active"}});
    if (!hasFault("no-partner"))
        put(tree, "dev.display.redundancy.processors.simulated-partner",
            QJsonObject{{"ready", true}, {"role", "backup"}, {"state", isOnBackup ? "active" : "standby"}});
    put(tree, "dev.ingest.inputs", inputs());
    put(tree, "dev.ingest.info.type", "simulated-processor");
    put(tree, "dev.ingest.temps",
        QJsonObject{{"CPUTemp", single(hasFault("hot-processor") ? 83.5 : 66.4)}, {"CaseTemp", single(45.8)}});
    put(tree, "dev.ingest.fans", QJsonObject{{"FanCtrl(0)", 1380}, {"FanCtrl(1)", hasFault("fan") ? 0 : 3343}});
    put(tree, "sys.info.model", "HELIOS");
    put(tree, "sys.info.serial", QString("SIMULATED-%1").arg(options().serialNumber));
    put(tree, "sys.info.version.app", hasFault("old-software") ? "a23.06.0" : "a24.10.0");
    put(tree, "sys.alerts.inputInvalid", QJsonObject{{"brief", "Input invalid"}, {"count", 1}, {"severity", 3}});
    if (hasFault("alert"))
        put(tree, "sys.alerts.portCap",
            QJsonObject{{"brief", "Port capacity exceeded"}, {"count", 2}, {"severity", 3}});
    if (hasFault("safe-mode"))
        put(tree, "sys.alerts.safeMode", safeModeNotice());
    put(tree, "sys.fixtures.simulated-tile.temps.CPU.range.normal.max", 85);
    put(tree, "sys.fixtures.simulated-processor.temps.CPUTemp.range.normal.max", 79.9);
    put(tree, "sys.fixtures.simulated-processor.temps.CaseTemp.range.normal.max", 49.9);
    for (const QString &pattern : patternNames)
        put(tree, "sys.fixtures.simulated-processor.testPatterns." + pattern + ".name", pattern);
    return tree;
}

HttpDevice::Response HeliosSimulator::read(const QStringList &paths)
{
    if (paths == QStringList("dev.receivers")) {
        QStringList faultsNow = faults();
        faultsNow.removeIf([this](const QString &fault) { return !hasFault(fault); });
        if (m_tileListFaults != faultsNow || m_tileList.isEmpty())
            m_tileList = Response::of({{"dev", QJsonObject{{"receivers", tiles()}}}}).body;
        m_tileListFaults = faultsNow;
        Response response{200, hasFault("oversize") ? QByteArray(17'000'000, ' ') + m_tileList : m_tileList};
        if (hasFault("malformed"))
            response.body.chop(2);
        response.delay = hasFault("slow-tiles") ? scaled(2s) : 0ms;
        return response;
    }
    QJsonObject all = state();
    if (paths.isEmpty() || paths.contains("dev") || paths.contains("dev.receivers"))
        put(all, "dev.receivers", tiles());
    QJsonObject asked = paths.isEmpty() ? all : QJsonObject();
    for (const QString &path : paths) {
        if (const QJsonValue content = leafAt(all, path.split(u'.')); !content.isUndefined())
            put(asked, path, content);
    }
    return Response::of(asked);
}

bool HeliosSimulator::takes(const QString &path, const QJsonValue &value) const
{
    if (hasFault("ignores") || value.type() != m_settings[path].type())
        return false;
    if (settingRanges.contains(path))
        return value.toDouble() >= settingRanges[path].first && value.toDouble() <= settingRanges[path].second;
    if (path == inputLeaf)
        return inputs().contains(value.toString());
    return path != typeLeaf || patternNames.contains(value.toString());
}

QJsonObject HeliosSimulator::patch(const QJsonObject &fragment, const QString &folder)
{
    QJsonObject held;
    for (auto leaf = fragment.begin(); leaf != fragment.end(); ++leaf) {
        const QString path = folder + leaf.key();
        if (leaf->isObject())
            held[leaf.key()] = patch(leaf->toObject(), path + u'.');
        if (!m_settings.contains(path))
            continue;
        if (takes(path, *leaf))
            m_settings[path] = leaf->isDouble() ? single(leaf->toDouble()) : QJsonValue(*leaf);
        if (path == levelLeaf || path == blackoutLeaf)
            countPictureWrite();
        held[leaf.key()] = m_settings[path];
    }
    return held;
}

HttpDevice::Response HeliosSimulator::applyPreset(int id)
{
    if (!savedPresets.contains(id))
        return plainText(404, "Not Found");
    m_settings[levelLeaf] = 20 * id;
    return read({levelLeaf});
}

HttpDevice::Response HeliosSimulator::serve(const Request &request)
{
    if (hasFault("basic") || hasFault("digest")) {
        const SimulatedLogin login{hasFault("basic") ? SimulatedLogin::Basic : SimulatedLogin::Digest, "M8 Processor"};
        if (const std::optional<Response> challenge = login.challenge(request))
            return *challenge;
    }
    const QString page = request.target.section(u'?', 0, 0).section("/api/v1/", 1);
    const bool isGet = request.method == "GET";
    if (isGet && page == "public")
        return read(request.target.section(u'?', 1).split(u'&', Qt::SkipEmptyParts));
    if (isGet && page == (hasFault("old-software") ? "presets" : "presets/list")) {
        QJsonArray list;
        for (auto preset = savedPresets.begin(); preset != savedPresets.end(); ++preset)
            list << QJsonObject{{"id", preset.key()}, {"presetName", *preset}};
        return Response::of({{"presets", list}});
    }
    if (request.method == "POST" && page.startsWith("presets/") && page.endsWith("/apply"))
        return applyPreset(page.section(u'/', 1, 1).toInt());
    if (page != "public" || request.method == "PUT")
        return plainText(404, "Not Found");
    if (!request.headers["content-type"].startsWith("application/json"))
        return plainText(406, "Not Acceptable");
    if (!QJsonDocument::fromJson(request.body).isObject())
        return plainText(400, "Bad Request");
    return Response::of(patch(request.json(), {}));
}

} // namespace walldesk::helios
