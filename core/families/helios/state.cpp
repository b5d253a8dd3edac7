#include "core/families/helios/state.h"

#include "core/base/tr.h"
#include "core/device/web/json_leaves.h"

#include <QJsonArray>

#include <cmath>

namespace walldesk::helios {
namespace {

using leaves::isOn;
using leaves::number;
using leaves::text;

/// Those that a real unit listed, for one that lists none.
constexpr auto usualPatterns = "black white red green blue colorBars diagonal diagonalColorBars diagonalGradient grid "
                               "smallGrid aspectRatioTest horizontalGradient verticalGradient horizontalGraySteps "
                               "verticalGraySteps";
/// 2 is critical, 3 an error, 4 a warning and 5 a notice.
constexpr int mildestAlarm = 4;

std::optional<bool> signalOf(const QJsonObject &inputs, const QString &key)
{
    const std::optional<bool> isValid = isOn(inputs[key]["valid"]);
    // A stitched input is called valid while one of its members is not. Its description names them.
    const QString stitched = inputs[key]["stitched"].toString();
    for (auto member = inputs.begin(); !stitched.isEmpty() && member != inputs.end(); ++member) {
        if (stitched.contains(u'"' + member.key() + u'"') && isOn((*member).toObject().value("valid")) == false)
            return false;
    }
    return isValid;
}

std::optional<Redundancy> redundancyOf(const QJsonValue &redundancy)
{
    const QString mode = text(redundancy["mode"]);
    if (mode.isEmpty() || mode == "none")
        return mode.isEmpty() ? std::nullopt : std::optional(Redundancy::None);
    const QString role = text(redundancy["role"]);
    const QString state = text(redundancy["state"]);
    bool hasPartner = false;
    bool isPartnerActive = false;
    for (const QJsonValue other : redundancy["processors"].toObject()) {
        const bool isPartner =
            text(other["role"]) != role && text(other["role"]) != "offline" && isOn(other["ready"]) != false;
        hasPartner = hasPartner || isPartner;
        isPartnerActive = isPartnerActive || (isPartner && text(other["state"]) == "active");
    }
    if (!hasPartner)
        return role == "backup" ? Redundancy::PrimaryFailed : Redundancy::BackupFailed;
    if (state == "mixed" || (state == "active" && isPartnerActive))
        return Redundancy::BothInUse;
    return (state == "active") == (role == "main") ? Redundancy::StandingBy : Redundancy::OnBackup;
}

SensorLimits sensorLimitsOf(const QJsonValue &fixture)
{
    SensorLimits limits;
    for (const QString &sensor : fixture["temps"].toObject().keys())
        limits[sensor] = number(fixture["temps"][sensor]["range"]["normal"]["max"]);
    return limits;
}

} // namespace

Values showValues(const QJsonValue &state)
{
    const QJsonValue display = state["dev"]["display"];
    const QJsonValue ingest = state["dev"]["ingest"];
    Values values{{keys::brightness, leaves::rounded(display["brightness"], 1)},
                  {keys::display, leaves::displayOf(display["blackout"], display["freeze"])},
                  {keys::kelvin, leaves::rounded(display["cct"], 0)},
                  {keys::gamma, leaves::rounded(display["gamma"], 2)},
                  {keys::pattern, leaves::patternOf(ingest["testPattern"]["enabled"], ingest["testPattern"]["type"])},
                  {keys::source, text(ingest["input"]).isEmpty() ? Value() : text(ingest["input"])}};
    for (size_t channel = 0; channel < gainLeaves.size(); ++channel) {
        const Measurement gain = number(display["gains"][gainLeaves.at(channel)]);
        values[keys::gains.at(channel)] = gain ? leaves::rounded(*gain * 100, 1) : Value();
    }
    return values;
}

QList<Choice> inputChoices(const QJsonValue &state)
{
    constexpr qsizetype mostInputs = 64;
    const QJsonObject inputs = state["dev"]["ingest"]["inputs"].toObject();
    QList<Choice> choices;
    for (const QString &key : inputs.keys().mid(0, mostInputs)) {
        const QJsonValue input = inputs[key];
        const std::optional<bool> hasSignal = signalOf(inputs, key);
        const QString format = leaves::formatText(number(input["w"]), number(input["h"]), number(input["freq"]));
        choices << Choice{key, text(input["name"]).isEmpty() ? key : text(input["name"]),
                          hasSignal == false ? Tr::tr("no signal") : format, hasSignal};
    }
    return choices;
}

Identity identityOf(const QJsonValue &state)
{
    const QJsonValue info = state["sys"]["info"];
    return {text(info["model"]), text(info["version"]["app"]), {}, text(info["serial"])};
}

QList<Choice> presetChoices(const QJsonValue &list)
{
    constexpr qsizetype mostPresets = 256;
    QMap<int, Choice> byId;
    for (const QJsonValue preset : list["presets"].toArray()) {
        const Value id = leaves::rounded(preset["id"], 0);
        const QString name = text(preset["presetName"]);
        if (id.isNumber() && id.number() >= presetRange.min && id.number() <= presetRange.max)
            byId[id.whole()] = {id, name.isEmpty() ? id.text() : name};
    }
    return byId.values().mid(0, mostPresets);
}

Fixtures fixturesOf(const QJsonValue &state)
{
    const QJsonValue types = state["sys"]["fixtures"];
    const QJsonValue own = types[text(state["dev"]["ingest"]["info"]["type"])];
    const QStringList names = own["testPatterns"].toObject().keys();
    Fixtures fixtures;
    fixtures.patterns = leaves::patternChoices(names.isEmpty() ? QString(usualPatterns).split(u' ') : names);
    fixtures.processorLimits = sensorLimitsOf(own);
    for (const QString &type : types.toObject().keys())
        fixtures.limitsByType[type] = sensorLimitsOf(types[type]);
    return fixtures;
}

Sender processorOf(const QJsonValue &state, const Fixtures &fixtures)
{
    const QJsonValue ingest = state["dev"]["ingest"];
    Sender processor;
    processor.hasSignal = signalOf(ingest["inputs"].toObject(), text(ingest["input"]));
    for (const QString &name : ingest["temps"].toObject().keys()) {
        const Value celsius = leaves::rounded(ingest["temps"][name], 1);
        if (!celsius.isNumber())
            continue;
        const bool isCase = name == "CaseTemp";
        processor.sensors << Sensor{text(name), celsius.number(), fixtures.processorLimits.value(name), !isCase};
        if (isCase)
            processor.temperature = celsius.number();
    }
    for (const QJsonValue fan : ingest["fans"].toObject())
        processor.fans << number(fan);
    for (const QString &port : ingest["ports"].toObject().keys()) {
        if (const Measurement speed = number(ingest["ports"][port]["speedMbps"]); speed && port.toInt() > 0)
            processor.portLinks[port.toInt()] = *speed > 0;
    }
    processor.redundancy = redundancyOf(state["dev"]["display"]["redundancy"]);
    return processor;
}

QList<Alert> alertsOf(const QJsonValue &state)
{
    constexpr qsizetype mostAlerts = 50;
    const QJsonValue all = state["sys"]["alerts"];
    QList<Alert> alerts;
    for (const QString &key : all.toObject().keys()) {
        const double severity = number(all[key]["severity"]).value_or(mildestAlarm);
        if (!all[key].isObject() || severity < 0 || severity > mildestAlarm)
            continue;
        // The first stands for any input without a cable; the one on air has an alarm of its own.
        if (key == "inputInvalid" || key == safeModeKey)
            continue;
        const QString brief = text(all[key]["brief"]);
        const QString words = brief.isEmpty() ? text(key) : brief;
        const double count = number(all[key]["count"]).value_or(1);
        alerts << Alert{text(key), count > 1 ? words + QString(" (%1)").arg(count) : words};
    }
    return alerts.mid(0, mostAlerts);
}

int safeModeCount(const QJsonValue &state)
{
    const QJsonValue alert = state["sys"]["alerts"][safeModeKey];
    if (!alert.isObject() || number(alert["severity"]).value_or(0) < 0)
        return 0;
    return int(std::clamp(number(alert["count"]).value_or(1), 1.0, 1e6));
}

std::optional<Alert> safeModeAlert(const QJsonValue &state, const QList<CardId> &tiles)
{
    const int count = std::max(safeModeCount(state), int(tiles.size()));
    if (count == 0)
        return std::nullopt;
    if (tiles.isEmpty())
        return Alert{safeModeKey, Tr::tr("Tiles in safe mode, which show no video: %1").arg(count)};
    const QString first = tiles.first().label();
    if (count == 1)
        return Alert{safeModeKey, Tr::tr("%1: the tile is in safe mode, and shows no video").arg(first)};
    return Alert{safeModeKey,
                 Tr::tr("Tiles in safe mode, which show no video: %1. The first: %2").arg(count).arg(first)};
}

QString firstIgnored(const QJsonValue &asked, const QJsonValue &reply)
{
    for (const QString &key : asked.toObject().keys()) {
        const QJsonValue wanted = asked[key];
        if (wanted.isObject()) {
            if (const QString inner = firstIgnored(wanted, reply[key]); !inner.isEmpty())
                return key + u'.' + inner;
            continue;
        }
        const Measurement held = number(reply[key]);
        // Its floats have single precision.
        const bool isSameNumber =
            wanted.isDouble() && held && qFuzzyCompare(float(*held) + 1, float(wanted.toDouble()) + 1);
        if (!isSameNumber && reply[key] != wanted)
            return key;
    }
    return {};
}

} // namespace walldesk::helios
