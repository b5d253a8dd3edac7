#include "core/engine/state/state_of.h"

#include "core/output/level_reading.h"
#include "core/output/screen_output.h"

namespace walldesk {
namespace {

std::map<PartAddress, Value> valuesIfUneven(const Device &device, const QString &key)
{
    const std::map<PartAddress, Part> &parts = device.parts().all();
    const auto valueOf = [&](const auto &entry) { return entry.second.readings.value(key).value; };
    const auto differ = [&](const auto &a, const auto &b) { return valueOf(a) != valueOf(b); };
    std::map<PartAddress, Value> values;
    if (std::adjacent_find(parts.begin(), parts.end(), differ) == parts.end())
        return values;
    for (const auto &entry : parts) {
        if (const Value value = valueOf(entry); !value.isNull())
            values.emplace_hint(values.end(), entry.first, value);
    }
    return values;
}

} // namespace

QList<FamilyInfo> familyInfos()
{
    QList<FamilyInfo> all;
    for (const Family &family : families()) {
        QList<AddressField> fields;
        for (const AddressOption &option : family.options) {
            if (!option.forSimulator)
                fields << AddressField{option.name, option.label, option.whenEmpty, option.choices};
        }
        all << FamilyInfo{family.name, family.label, family.links, int(family.baud), fields, family.advice};
    }
    return all;
}

LinkStatus linkStatusOf(Device &device)
{
    LinkStatus status{device.state(), device.connection().problem().text};
    const AccessNeed need = device.connection().need();
    if (need.kind == AccessNeed::Password)
        status.wanted = AccessWanted::Password;
    if (need.kind == AccessNeed::Trust) {
        status.wanted = AccessWanted::Trust;
        status.certificate = need.certificate.toDer();
        status.certificateFacts = describeCertificate(need.certificate);
    }
    return status;
}

DeviceState deviceStateOf(const Engine &engine, Device &device, bool isSimulated)
{
    const Family &family = device.family();
    const LinkLog &log = engine.monitor.linkLog(device);
    return {.address = device.address(),
            .familyLabel = family.label,
            .identity = device.identity(),
            .link = linkStatusOf(device),
            .axes = device.axes(),
            .screenAxes = family.screenAxes ? family.screenAxes(device.address()).keys() : QList<Axis>(),
            .hasHealth = device.hasHealth(),
            .canBeCommissioned = device.commissioner() != nullptr,
            .hasLayoutFiles = bool(family.importLayout),
            .hasUnstoredSettings = device.hasUnstoredSettings(),
            .isSimulated = isSimulated,
            .lastSeen = device.usable() ? QDateTime() : log.lastSeen(),
            .dropOuts = log.dropOuts()};
}

QList<Control> controlListOf(const Device &device)
{
    QList<Control> list;
    for (const Control *control : device.controls()) {
        list << *control;
        list.last().rules = {};
    }
    return list;
}

UnevenParts unevenPartsOf(const Device &device)
{
    return {valuesIfUneven(device, device.levelKey()), valuesIfUneven(device, keys::display)};
}

ScreenState screenStateOf(const Engine &engine, const Screen &screen)
{
    const MasterSection &masterSection = engine.masterSection;
    ScreenState state{outputOf(masterSection, screen), masterSection.statuses(screen),
                      masterSection.isScaled(screen),  hasSignal(screen),
                      engine.monitor.warming(screen),  std::nullopt};
    if (const std::optional<Screen> rest = restOf(engine.venue, screen))
        state.rest = RestState{rest->parts, outputOf(masterSection, *rest)};
    return state;
}

ControlReading controlReadingOf(const Engine &engine, const Screen &screen, const ControlAddress &address)
{
    const Reading setting = engine.masterSection.reading(screen, address);
    const Value known = screen.device->known({address.key, screen.partsAt(address.at).first()});
    return {setting, engine.masterSection.wallReading(screen, address), known, setting.state == State::Mixed};
}

ShowState showStateOf(const Engine &engine)
{
    const MasterSection &masterSection = engine.masterSection;
    return {.master = {masterSection.master(), masterSection.blackout(), masterSection.freeze()},
            .awaitsResume = masterSection.awaitsResume(),
            .undoable = engine.undo.description(),
            .isScheduleArmed = engine.scheduler.armed(),
            .lux = engine.scheduler.lux(),
            .isWebhookAllowed = engine.monitor.webhookAgreed(),
            .scheduleProblems = engine.scheduler.problems()};
}

CueState cueStateOf(const Engine &engine)
{
    const CueList &cues = engine.cues;
    const auto nameOfScene = [](const Scene *scene) { return scene ? scene->name : QString(); };
    return {nameOfScene(cues.current()), nameOfScene(cues.next()), cues.isChanged(), cues.recall()};
}

} // namespace walldesk
