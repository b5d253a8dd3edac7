#include "core/remote/desk_state.h"

#include "core/model/controls/control_json.h"
#include "core/output/control_set.h"
#include "core/output/level_reading.h"
#include "core/output/screen_output.h"
#include "core/remote/commands.h"

namespace walldesk {
namespace {

QString conditionName(OutputCondition condition)
{
    return std::array{"released", "offline",      "connecting", "black",  "not-following", "excepted", "dimmed",
                      "mixed",    "test-pattern", "mapping",    "frozen", "no-signal",     "moving"}
        .at(size_t(condition));
}

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

QJsonObject outputJson(const MasterSection &masterSection, const Screen &screen)
{
    const Device &device = *screen.device;
    const ScreenOutput output = outputOf(masterSection, screen);
    Reading level = output.level;
    // A level that is on its way is not on the wall yet.
    if (level.state == State::Pending)
        level.value = device.known({device.levelKey(), screen.parts.first()});
    State state = screen.control(device.levelKey()) ? level.state : State::Confirmed;
    if (screen.control(keys::display) && isLessSettled(output.display.state, state))
        state = output.display.state;
    QJsonArray conditions;
    for (const OutputCondition condition : output.conditions)
        conditions << conditionName(condition);
    const Value nits = device.known({keys::nits, screen.parts.first()});
    return {{"brightness", currentValue(level, device.usable() && output.isInPercent())},
            {"nits", nits.toJson()},
            {"display", currentValue(output.display, device.usable())},
            {"state", stateName(state)},
            {"ceiling", output.ceiling ? output.ceiling->percent : QJsonValue()},
            {"shows", conditions},
            {"problem", textOrNull(device.usable() ? output.complaint : device.offlineError().text)}};
}

QJsonValue hottestJson(const Screen &screen)
{
    const std::optional<Card> card = screen.device->usable() ? healthOf(screen).hottest : std::nullopt;
    if (!card)
        return {};
    return QJsonObject{{"temperature", Value(card->temperature).toJson()},
                       {"sender", card->id.sender},
                       {"port", card->id.port},
                       {"card", card->id.card}};
}

/// Under a blackout or a freeze, a control's reading is the wall's and not the screens' own.
Value ownDisplay(const ControlSet &controlSet)
{
    Tally tally;
    for (const Screen *member : controlSet.members())
        tally.add(controlSet.masterSection().levelOf(*member, keys::display));
    return tally.isMixed() ? Value() : tally.commonest();
}

void addLevels(QJsonObject &json, const ControlSet &controlSet)
{
    QJsonObject values;
    QJsonObject states;
    for (const Control &control : controlSet.controls()) {
        if (!control.isLiveValue())
            continue;
        Reading reading = controlSet.reading(control.key);
        if (control.role == Role::Display)
            reading.value = ownDisplay(controlSet);
        const bool isMixed = reading.state != State::Pending && controlSet.isMixed(control.key);
        values[control.key] = currentValue(reading, controlSet.usable());
        states[control.key] = stateName(isMixed ? State::Mixed : reading.state);
    }
    json["values"] = values;
    json["states"] = states;
}

QJsonArray screensWithin(const ControlSet &controlSet)
{
    QStringList names;
    for (const Screen *member : controlSet.members()) {
        for (const ScreenId id : member->declared.isEmpty() ? QList{member->id} : member->declared)
            names << controlSet.venue().screen(id)->name;
    }
    names.removeDuplicates();
    return QJsonArray::fromStringList(names);
}

QJsonArray targetsJson(Engine &engine, const QStringList &names)
{
    QJsonArray targets;
    for (const QString &name : names) {
        QJsonObject target = targetJson(engine, name);
        target["controls"] = controlsJson(engine, name);
        targets << target;
    }
    return targets;
}

} // namespace

QJsonValue currentValue(const Reading &reading, bool usable)
{
    return usable && reading.state != State::Stale && reading.state != State::ByScreen ? reading.value.toJson()
                                                                                       : QJsonValue();
}

QJsonObject devicesJson(Engine &engine)
{
    QJsonArray devices;
    for (const DeviceEntry &entry : engine.venue.project().devices) {
        Device &device = *engine.venue.device(entry.name);
        QJsonObject values;
        QJsonObject states;
        for (const Control *control : device.controls()) {
            if (!control->isLiveValue())
                continue;
            const Reading reading = engine.masterSection.reading(*engine.venue.screen(entry.name), control->key);
            values[control->key] = currentValue(reading, device.usable());
            states[control->key] = stateName(reading.state);
        }
        devices << QJsonObject{{"name", entry.name},
                               {"family", entry.address.family},
                               {"address", entry.address.toString()},
                               {"link", linkStateName(device.state())},
                               {"problem", device.usable() ? QJsonValue() : device.connection().problem().text},
                               {"values", values},
                               {"states", states}};
    }
    return {{"devices", devices}};
}

QJsonObject showJson(Engine &engine)
{
    const Values masterValues = RemoteCommands(engine).masterValues();
    QJsonObject json;
    for (auto handle = masterValues.begin(); handle != masterValues.end(); ++handle)
        json[handle.key()] = handle->toJson();
    return json;
}

QJsonObject scenesJson(Engine &engine)
{
    const CueList &cues = engine.cues;
    const auto nameOrNull = [](const Scene *scene) { return scene ? scene->name : QJsonValue(); };
    QJsonArray scenes;
    for (const Scene &scene : engine.venue.project().scenes)
        scenes << QJsonObject{{"name", scene.name}, {"fade", scene.fade}, {"color", textOrNull(scene.color)}};
    QJsonValue state;
    if (cues.current() && cues.isChanged())
        state = "changed";
    else if (cues.current() && cues.recall().isRunning())
        state = "running";
    else if (cues.current())
        state = cues.recall().failures() > 0 ? "failed" : "on";
    return {{"scenes", scenes},
            {"current", nameOrNull(cues.current())},
            {"currentState", state},
            {"next", nameOrNull(cues.next())}};
}

QJsonObject alarmsJson(Engine &engine)
{
    QJsonArray alarms;
    for (const Alarm &alarm : engine.monitor.alarms().active()) {
        QJsonObject json = alarm.toJson();
        json["key"] = alarm.condition.key;
        json["acknowledged"] = alarm.acknowledged;
        alarms << json;
    }
    return {{"alarms", alarms}};
}

QStringList groupNames(const Venue &venue)
{
    QStringList names;
    for (const Group &group : venue.project().groups)
        names << group.name;
    for (const Screen *whole : venue.members({})) {
        if (!whole->declared.isEmpty())
            names << whole->name;
    }
    return names;
}

QJsonObject targetJson(Engine &engine, const QString &name)
{
    const ControlSet controlSet(engine.venue, engine.masterSection, name);
    QJsonObject json{{"name", name}};
    addLevels(json, controlSet);
    const Screen *screen = controlSet.screen();
    if (!screen || !screen->declared.isEmpty()) {
        const bool isOnItsWay = controlSet.reading(keys::display).state == State::Pending;
        json["screens"] = screensWithin(controlSet);
        json["output"] =
            QJsonObject{{"display", (isOnItsWay ? Value() : controlSet.agreedValue(keys::display)).toJson()}};
        if (const std::optional<Screen> rest = screen ? restOf(engine.venue, *screen) : std::nullopt)
            json["rest"] = outputJson(engine.masterSection, *rest);
        return json;
    }
    const QList<Alarm> alarms = alarmsOf(*screen, engine.monitor.alarms());
    json["device"] = nameOf(*screen->device);
    json["link"] = linkStateName(screen->device->state());
    json["output"] = outputJson(engine.masterSection, *screen);
    json["hottest"] = hottestJson(*screen);
    json["alarms"] = alarms.size();
    json["unacknowledged"] = qint64(std::count_if(alarms.begin(), alarms.end(), std::not_fn(&Alarm::acknowledged)));
    return json;
}

QJsonArray controlsJson(Engine &engine, const QString &name)
{
    QJsonArray controls;
    for (const Control &control : RemoteCommands(engine).controls(name))
        controls << controlJson(control);
    return controls;
}

QJsonObject screensJson(Engine &engine)
{
    QStringList screens;
    for (const Screen *screen : engine.venue.screens())
        screens << screen->name;
    return {{"screens", targetsJson(engine, screens)}, {"groups", targetsJson(engine, groupNames(engine.venue))}};
}

QJsonObject stateJson(Engine &engine)
{
    QJsonObject state;
    for (const QJsonObject &part : {showJson(engine), screensJson(engine), scenesJson(engine), alarmsJson(engine)}) {
        for (auto field = part.begin(); field != part.end(); ++field)
            state[field.key()] = *field;
    }
    return state;
}

} // namespace walldesk
