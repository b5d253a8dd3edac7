#include "core/families/tessera/tree.h"

#include "core/base/tr.h"
#include "core/device/web/json_leaves.h"
#include "core/families/tessera/paths.h"

#include <QRegularExpression>

namespace walldesk::tessera {
namespace {

using leaves::isOn;
using leaves::number;
using leaves::text;

/// The folders that are named by numbers, in their order.
QMap<int, QJsonValue> numbered(const QJsonValue &folder)
{
    QMap<int, QJsonValue> items;
    const QJsonObject all = folder.toObject();
    for (auto item = all.begin(); item != all.end(); ++item) {
        bool isNumber = false;
        if (const int place = item.key().toInt(&isNumber); isNumber && place >= 0 && place <= presetCount)
            items[place] = *item;
    }
    return items;
}

/// Without a signal, the rate is -1, and the size -1 or 0.
Choice inputChoice(const Port &port, const QJsonValue &signal)
{
    Choice choice{port.name(), port.type.toUpper() + u' ' + QString::number(port.number)};
    const Measurement rate = number(signal["refresh-rate"]);
    const Measurement width = number(signal["resolution"]["width"]);
    if (!rate && !width)
        return choice;
    choice.hasSignal = rate.value_or(1) > 0 && width.value_or(1) > 0;
    choice.detail = *choice.hasSignal ? leaves::formatText(width, number(signal["resolution"]["height"]), rate)
                                      : Tr::tr("no signal");
    return choice;
}

QStringList inputsOfModel(const QString &type)
{
    const auto isIt = [&](const Model &model) { return type.toLower() == model.type; };
    return QString(std::find_if(models.begin(), models.end() - 1, isIt)->inputs).split(u' ');
}

QString allowedValuesIn(const QJsonValue &help)
{
    static const QRegularExpression allowed(R"(allowed values:\s*([^)]+))");
    const QJsonObject folder = help.toObject();
    for (const QJsonValue inner : folder) {
        if (QString found = allowedValuesIn(inner); !found.isEmpty())
            return found;
    }
    return allowed.match(help.toString()).captured(1);
}

void gatherSensors(const QJsonValue &folder, const QString &path, QList<Sensor> &sensors)
{
    static const QStringList inTheAir{"ambient", "front", "rear", "main"};
    if (const Measurement celsius = number(folder); celsius > 0)
        sensors << Sensor{path, leaves::rounded(folder, 1).number(), {}, !inTheAir.contains(path)};
    const QJsonObject inner = folder.toObject();
    for (auto item = inner.begin(); item != inner.end(); ++item)
        gatherSensors(*item, (path + u' ' + item.key()).trimmed(), sensors);
}

std::optional<Redundancy> redundancyOf(const QJsonValue &failover)
{
    const std::optional<bool> isEnabled = isOn(failover["settings"]["enabled"]);
    if (isEnabled != true)
        return isEnabled ? std::optional(Redundancy::None) : std::nullopt;
    const bool isBackup = text(failover["settings"]["role"]).toLower() == "backup";
    if (isOn(failover["state"]["is-partner-present"]) == false)
        return isBackup ? Redundancy::PrimaryFailed : Redundancy::BackupFailed;
    // What is-active says of a primary is not documented.
    return isBackup && isOn(failover["state"]["is-active"]) == true ? Redundancy::OnBackup : Redundancy::StandingBy;
}

CableLoop::State loopState(const QString &word)
{
    if (word == "loop-found")
        return CableLoop::Closed;
    return word == "incorrect-loop-found" || word == "one-to-many-error" ? CableLoop::Miswired : CableLoop::Open;
}

/// Of "A1->B1". Empty where it names no port.
QString loopStart(const QString &route)
{
    const QString start = route.section("->", 0, 0).simplified().left(20);
    return start.compare("No connection", Qt::CaseInsensitive) == 0 ? QString() : start;
}

} // namespace

Port Port::named(const QString &name)
{
    const qsizetype digits = name.indexOf(QRegularExpression("[0-9]+$"));
    return {name.left(digits), name.mid(digits).toInt()};
}

Values colourValues(const QJsonValue &colour, std::optional<int> fullNits)
{
    // -1 asks for the panels' maximum, and is no level.
    const Measurement nits = number(colour["brightness"]) >= 0 ? number(colour["brightness"]) : std::nullopt;
    Values values{{keys::nits, nits ? Value(std::round(*nits)) : Value()},
                  {keys::kelvin, leaves::rounded(colour["colour-temperature"], 0)},
                  {keys::gamma, leaves::rounded(colour["gamma"], 2)}};
    if (fullNits)
        values[keys::brightness] = nits ? Value(stepToPercent(qRound(*nits), *fullNits)) : Value();
    for (size_t channel = 0; channel < gainLeaves.size(); ++channel)
        values[keys::gains.at(channel)] = leaves::rounded(colour["gains"][gainLeaves.at(channel)], 1);
    return values;
}

Values overrideValues(const QJsonValue &overrides)
{
    const QJsonValue pattern = overrides["test-pattern"];
    return {{keys::display, leaves::displayOf(overrides["blackout"]["enabled"], overrides["freeze"]["enabled"])},
            {keys::pattern, leaves::patternOf(pattern["enabled"], pattern["type"])}};
}

Value presetValue(const QJsonValue &number)
{
    const Value given = leaves::rounded(number, 0);
    return given.number() >= 1 ? given : Value();
}

std::optional<Port> activePort(const QJsonValue &source)
{
    const QString type = text(source["port-type"]).toLower();
    const Measurement place = number(source["port-number"]);
    if (type.isEmpty() || !place || *place < 0 || *place > presetCount)
        return std::nullopt;
    return Port{type, int(*place)};
}

Identity identityOf(const QJsonValue &system)
{
    return {
        text(system["processor-type"]).toUpper(), text(system["software-version"]), {}, text(system["serial-number"])};
}

QList<Choice> inputChoices(const QJsonValue &system, const QJsonValue &ports, const QJsonValue &activeInput)
{
    QMap<QString, QJsonValue> signalOf;
    for (const char *type : {"dvi", "hdmi", "sdi"}) {
        const QMap<int, QJsonValue> items = numbered(ports[type]);
        // The sources differ on whether these count from 0, as the active port's number does not.
        for (auto item = items.begin(); item != items.end(); ++item)
            signalOf[Port{type, item.key() + (items.contains(0) ? 1 : 0)}.name()] = (*item)["meta-data"];
    }
    if (signalOf.isEmpty()) {
        for (const QString &name : inputsOfModel(text(system["processor-type"])))
            signalOf[name] = {};
    }
    if (const std::optional<Port> active = activePort(activeInput["source"]);
        active && !signalOf[active->name()].isObject())
        signalOf[active->name()] = activeInput;
    QList<Choice> choices;
    for (auto input = signalOf.cbegin(); input != signalOf.cend(); ++input)
        choices << inputChoice(Port::named(input.key()), *input);
    return choices;
}

QList<Choice> presetChoices(const QJsonValue &items)
{
    const QMap<int, QJsonValue> presets = numbered(items);
    QList<Choice> choices;
    for (auto preset = presets.lowerBound(1); preset != presets.end(); ++preset) {
        const QString name = text((*preset)["name"]);
        choices << Choice{preset.key(), name.isEmpty() ? QString::number(preset.key()) : name};
    }
    return choices;
}

QList<Choice> patternChoices(const QJsonValue &help)
{
    const QString allowed = allowedValuesIn(help);
    return leaves::patternChoices((allowed.isEmpty() ? QString(commonPatterns) : allowed).split(u','));
}

Sender processorOf(const QJsonValue &system, const QJsonValue &network)
{
    Sender processor;
    gatherSensors(system["temperature"], {}, processor.sensors);
    for (const Sensor &sensor : std::as_const(processor.sensors)) {
        if (!sensor.isOnAChip)
            processor.temperature = std::max(processor.temperature, Measurement(sensor.celsius));
    }
    const QJsonValue fans = system["fan"];
    for (const QJsonValue &fan : {fans["case"]["one"], fans["case"]["two"], fans["fpga"]}) {
        if (fan.isObject())
            processor.fans << (isOn(fan["status"]) == false ? number(fan["speed"]).value_or(0) : number(fan["speed"]));
    }
    processor.redundancy = redundancyOf(network["failover"]);
    return processor;
}

std::optional<PanelCount> panelCount(const QJsonValue &statistics)
{
    const auto count = [&](const char *leaf) {
        return int(std::clamp(number(statistics[leaf]).value_or(0), 0.0, 1e6));
    };
    if (!number(statistics["associated-count"]) || !number(statistics["online-count"]))
        return std::nullopt;
    return PanelCount{count("associated-count"), count("online-count"), count("error-count")};
}

QList<CableLoop> cableLoops(const QJsonValue &network)
{
    constexpr qsizetype mostLoops = 256;
    const QMap<int, QJsonValue> folders = numbered(network["cable-redundancy"]["loops"]);
    QList<CableLoop> loops;
    for (auto folder = folders.begin(); folder != folders.end(); ++folder) {
        // "loop-found: A1->B1, no-loop-found: A2->No connection", or the state alone.
        for (const QString &item : (*folder)["state"].toString().split(u',', Qt::SkipEmptyParts)) {
            const QString port = loopStart(item.section(u':', 1));
            loops << CableLoop{port.isEmpty() ? QString::number(folder.key()) : port,
                               loopState(item.section(u':', 0, 0).trimmed())};
        }
    }
    return loops.mid(0, mostLoops);
}

} // namespace walldesk::tessera
