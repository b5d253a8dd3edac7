#include "core/families/tessera/simulator.h"

#include "core/simulation/json_tree.h"

#include <QUrl>

#include <cmath>
#include <numeric>

namespace walldesk::tessera {
namespace {

const QString nitsLeaf = QStringLiteral("output/global-colour/brightness");
const QString blackLeaf = QStringLiteral("override/blackout/enabled");
const QString frozenLeaf = QStringLiteral("override/freeze/enabled");
const QString presetLeaf = QStringLiteral("presets/active/number");
const QString sourceFolder = QStringLiteral("input/active/source");
const QString patternLeaf = QStringLiteral("override/test-pattern/type");
const QString badValue = QStringLiteral("Bad input parameter value");
constexpr int nitsAtPowerOn = 900;
constexpr int panelsMaximum = 1500;

const QMap<int, QString> storedLooks{{1, "Rehearsal"}, {2, "Day exterior"}, {4, "Night exterior"}};

const QMap<QString, std::pair<double, double>> leafRanges{
    {nitsLeaf, {-1, 10000}},
    {"output/global-colour/colour-temperature", {2000, 11000}},
    {"output/global-colour/gamma", {0.2, 4}},
    {"output/global-colour/gains/red", {0, 100}},
    {"output/global-colour/gains/green", {0, 100}},
    {"output/global-colour/gains/blue", {0, 100}},
    {presetLeaf, {1, 128}},
};

void put(QJsonObject &tree, const QString &path, const QJsonValue &value)
{
    setLeaf(tree, path.split(u'/'), value);
}

QJsonValue asStrings(const QJsonValue &value)
{
    if (!value.isObject())
        return value.isNull() ? value : value.toVariant().toString();
    QJsonObject folder = value.toObject();
    for (QJsonValueRef inner : folder)
        inner = asStrings(inner);
    return folder;
}

HttpDevice::Response responseCode(const QString &code, int status)
{
    return HttpDevice::Response::of({{"response-code", code}}, status);
}

} // namespace

TesseraSimulator::TesseraSimulator(const SimulationOptions &options)
    : HttpDevice(options), m_settings{{nitsLeaf, nitsAtPowerOn},
                                      {"output/global-colour/colour-temperature", 6504},
                                      {"output/global-colour/gamma", 2.35},
                                      {"output/global-colour/gains/red", 100},
                                      {"output/global-colour/gains/green", 100},
                                      {"output/global-colour/gains/blue", 100},
                                      {blackLeaf, false},
                                      {frozenLeaf, false},
                                      {"override/test-pattern/enabled", false},
                                      {patternLeaf, "brompton"},
                                      {presetLeaf, 1},
                                      {sourceFolder + "/port-type", "sdi"},
                                      {sourceFolder + "/port-number", 1}}
{
}

std::map<PartAddress, Picture> TesseraSimulator::pictures() const
{
    Picture picture{m_settings[nitsLeaf].toInt(), m_settings[frozenLeaf].toBool() ? displays::freeze : displays::live};
    if (m_settings[blackLeaf].toBool())
        picture.display = displays::black;
    return {{PartAddress(), picture}};
}

void TesseraSimulator::setPicture(const PartAddress & /*within*/, const Picture &picture)
{
    m_settings[nitsLeaf] = picture.level;
    m_settings[blackLeaf] = picture.display == displays::black;
    m_settings[frozenLeaf] = picture.display == displays::freeze;
}

void TesseraSimulator::reboot(const PartAddress &within)
{
    setPicture(within, {nitsAtPowerOn});
}

QStringList TesseraSimulator::inputs() const
{
    return hasFault("old-software") ? QStringList{"dvi1", "sdi1", "sdi2"} : QStringList{"hdmi1", "sdi1"};
}

QStringList TesseraSimulator::patterns() const
{
    QStringList names{"brompton", "red",   "green", "blue",   "cyan",  "magenta",
                      "yellow",   "white", "black", "strobe", "custom"};
    for (const QString moving : {"grid", "checkerboard", "gradient", "smpte-bars", "forty-five-degree-grid"})
        names << moving << "scrolling-" + moving;
    names << "colour-bars";
    return names + (hasFault("old-software") ? QStringList{"brompton-overlay", "gamma"}
                                             : QStringList{"scrolling-colour-bars", "custom-colour", "custom-gradient",
                                                           "scrolling-custom-gradient"});
}

void TesseraSimulator::addInputs(QJsonObject &tree) const
{
    const QString onAir = m_settings[sourceFolder + "/port-type"].toString() +
                          QString::number(m_settings[sourceFolder + "/port-number"].toInt());
    for (const QString &input : inputs()) {
        if (hasFault("old-software") && input != onAir)
            continue;
        const QString folder = hasFault("old-software")
                                   ? "input/active"
                                   : "input/ports/" + input.chopped(1) + u'/' + input.back() + "/meta-data";
        const bool hasSignal = !hasFault("no-dvi") || input != "sdi1";
        put(tree, folder + "/refresh-rate", hasSignal ? 50 : -1);
        put(tree, folder + "/resolution",
            QJsonObject{{"width", hasSignal ? 3840 : -1}, {"height", hasSignal ? 2160 : 0}});
    }
}

void TesseraSimulator::addHealth(QJsonObject &tree) const
{
    const auto reading = [this](double value) { return hasFault("nulls") ? QJsonValue() : value; };
    const double drift = std::round(10 * std::sin(double(now().count()) / 80e3)) / 10;
    const QMap<QString, double> temperatures{{"ambient", 31},
                                             {"main", 41},
                                             {"cpu", 58},
                                             {"gpu", 55},
                                             {"fpga", hasFault("overheat") ? 96 : 68},
                                             {"psu", 44},
                                             {"ethernet/copper/a", 49},
                                             {"ethernet/sfp/a", 43}};
    for (auto sensor = temperatures.begin(); sensor != temperatures.end(); ++sensor)
        put(tree, "system/temperature/" + sensor.key(), reading(*sensor + drift));
    for (const QString fan : {"case/one", "case/two", "fpga"}) {
        const bool turns = !hasFault("fan") || fan != "case/two";
        put(tree, "system/fan/" + fan, QJsonObject{{"speed", reading(turns ? 1890 : 0)}, {"status", turns}});
    }
    const int panels = std::accumulate(options().cards.begin(), options().cards.end(), 0);
    put(tree, hasFault("old-software") ? "panels/statistics" : "devices/statistics",
        QJsonObject{{"associated-count", reading(panels)},
                    {"online-count", reading(panels - (hasFault("cut-chain") ? options().cards[0] / 2 : 0))},
                    {"error-count", reading(hasFault("panel-error") ? 1 : 0)}});
    put(tree, "output/network/failover/settings",
        QJsonObject{{"enabled", true}, {"role", hasFault("backup") ? "backup" : "primary"}});
    put(tree, "output/network/failover/state",
        QJsonObject{{"is-active", true}, {"is-partner-present", !hasFault("no-partner")}});
    put(tree, "output/network/cable-redundancy/loops/1/state", firstLoop() + ", no-loop-found: A2->No connection");
}

QString TesseraSimulator::firstLoop() const
{
    if (hasFault("broken-loop") || hasFault("no-loop"))
        return "no-loop-found: A1->No connection";
    return hasFault("wrong-loop") ? "incorrect-loop-found: A1->B3" : "loop-found: A1->B1";
}

QJsonObject TesseraSimulator::tree() const
{
    QJsonObject tree;
    for (auto setting = m_settings.begin(); setting != m_settings.end(); ++setting)
        put(tree, setting.key(), *setting);
    for (auto look = storedLooks.begin(); look != storedLooks.end(); ++look)
        put(tree, QString("presets/items/%1").arg(look.key()), QJsonObject{{"name", *look}, {"status", true}});
    put(tree, "system/processor-type", hasFault("old-software") ? "m2" : "sx40");
    put(tree, "system/software-version", hasFault("old-software") ? "3.1.0" : "3.5.2");
    put(tree, "system/serial-number", QString("SIMULATED-%1").arg(options().serialNumber));
    addInputs(tree);
    addHealth(tree);
    return tree;
}

QString TesseraSimulator::writeSource(const QJsonObject &leaves)
{
    QMap<QString, QJsonValue> wanted = m_settings;
    for (auto leaf = leaves.begin(); leaf != leaves.end(); ++leaf)
        wanted[sourceFolder + u'/' + leaf.key()] = *leaf;
    const QString port =
        wanted[sourceFolder + "/port-type"].toString() + QString::number(wanted[sourceFolder + "/port-number"].toInt());
    if (wanted.size() != m_settings.size() || !inputs().contains(port))
        return badValue;
    m_settings = wanted;
    return {};
}

QString TesseraSimulator::write(const QString &path, const QJsonValue &value)
{
    if (value.isUndefined())
        return "Missing input parameter";
    if (path == sourceFolder && !hasFault("no-folder-writes"))
        return writeSource(value.toObject());
    if (!m_settings.contains(path))
        return leafAt(tree(), path.split(u'/')).isUndefined() ? "Path not found" : "Bad operation";
    if (path.startsWith(sourceFolder))
        return writeSource({{path.section(u'/', -1), value}});
    if (value.type() != m_settings[path].type())
        return "Bad input parameter type";
    const bool isOutOfRange = leafRanges.contains(path) &&
                              (value.toDouble() < leafRanges[path].first || value.toDouble() > leafRanges[path].second);
    if (isOutOfRange || (path == patternLeaf && !patterns().contains(value.toString())))
        return badValue;
    if (path == presetLeaf && !storedLooks.contains(value.toInt()))
        return "Object not found";
    m_settings[path] = value;
    if (path == presetLeaf)
        m_settings[nitsLeaf] = 300 * value.toInt();
    if (m_settings[nitsLeaf] == -1)
        m_settings[nitsLeaf] = panelsMaximum;
    if (hasFault("limit"))
        m_settings[nitsLeaf] = std::min(1000, m_settings[nitsLeaf].toInt());
    if (path == nitsLeaf || path == blackLeaf)
        countPictureWrite();
    return {};
}

HttpDevice::Response TesseraSimulator::serve(const Request &request)
{
    const QUrl url(request.target.toLower());
    QStringList parts = url.path().split(u'/', Qt::SkipEmptyParts);
    if (parts.value(0) != "api")
        return {404};
    // No source shows the words or the status of a processor whose IP control is off.
    if (hasFault("ip-control-off"))
        return responseCode("Access denied", 200);
    if (hasFault("no-project"))
        return responseCode("No project loaded", 200);
    const QString last = parts.last();
    parts.removeFirst();
    const QString path = parts.join(u'/');
    if (request.method != "GET") {
        const QString problem = request.method == "PUT" ? write(path, request.json().value("data")) : "Bad operation";
        if (!problem.isEmpty())
            return responseCode(problem, 400);
    }
    if (url.query() == "help=1" && path == patternLeaf) {
        const QString type = "TestPatternType (allowed values: " + patterns().join(u',') + ") (range: 1 - 50)";
        return Response::of({{last, QJsonObject{{"Access Specifier", "R/W"}, {"Type", type}}}});
    }
    if (hasFault("malformed") && path == "system")
        return {200, R"({"system":{"fan":)"};
    const QJsonValue content = leafAt(tree(), parts);
    if (content.isUndefined())
        return responseCode("Path not found", 200);
    return Response::of({{last, hasFault("strings") ? asStrings(content) : content}});
}

} // namespace walldesk::tessera
