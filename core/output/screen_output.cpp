#include "core/output/screen_output.h"

#include "core/monitoring/screen_health.h"
#include "core/output/output_report.h"

namespace walldesk {
namespace {

/// What is stale is about to be read again, unless the device is away.
Value lastReadOf(const Device &device, const ControlAddress &address)
{
    const Reading reading = device.reading(address);
    return reading.state == State::Stale && device.usable() ? Value() : reading.value;
}

/// To the part itself, or else to what contains it.
Value lastSentTo(const Device &device, ControlAddress address)
{
    while (device.reading(address).value.isNull() && !address.at.isEmpty())
        address.at = address.at.parent();
    return device.reading(address).value;
}

QList<Value> valuesWithin(const Device &device, const Control &control, const PartAddress &part)
{
    const PartAddress aimed = part.only(control.axes);
    QList<Value> values;
    if (control.readable) {
        values << lastReadOf(device, {control.key, aimed});
        for (const ControlAddress &address : device.addressesOf(control.key)) {
            if (aimed.contains(address.at))
                values << lastReadOf(device, address);
        }
        return values;
    }
    std::set<PartAddress> smallest;
    for (const auto &[target, known] : entriesWithin(device.parts().all(), aimed))
        smallest.insert(target.only(control.axes));
    for (const PartAddress &target : smallest.empty() ? std::set{aimed} : smallest)
        values << lastSentTo(device, {control.key, target});
    return values;
}

bool isOnSomewhere(const Screen &screen, Role role, const Value &off)
{
    const Control *control = screen.device->controlFor(role);
    const auto isOn = [&](const Value &value) { return !value.isNull() && value != off; };
    return control && std::any_of(screen.parts.begin(), screen.parts.end(), [&](const PartAddress &part) {
               const QList<Value> values = valuesWithin(*screen.device, *control, part);
               return std::any_of(values.begin(), values.end(), isOn);
           });
}

/// A black that is on its way is not black yet.
Reading displayShownOn(const MasterSection &masterSection, const Screen &screen)
{
    Reading display = masterSection.wallReading(screen, keys::display);
    if (screen.device->usable() && (display.state == State::Pending || display.state == State::Stale))
        display.value = screen.device->known({keys::display, screen.parts.first()});
    return display;
}

/// Some processors count their test pictures among the display modes.
bool isTestDisplay(const Value &mode)
{
    return !mode.isNull() && mode != displays::live && mode != displays::black && mode != displays::freeze;
}

std::optional<OutputCondition> conditionOfLink(LinkState state)
{
    switch (state) {
    case LinkState::Disconnected:
        return OutputCondition::Disconnected;
    case LinkState::Offline:
        return OutputCondition::Offline;
    case LinkState::Connecting:
        return OutputCondition::Connecting;
    default:
        return std::nullopt;
    }
}

std::optional<OutputCondition> conditionOfFollowing(OutputStatus::Following following)
{
    switch (following) {
    case OutputStatus::No:
        return OutputCondition::NotFollowing;
    case OutputStatus::Excepted:
        return OutputCondition::Excepted;
    case OutputStatus::Dimmed:
        return OutputCondition::Dimmed;
    case OutputStatus::Moving:
        return OutputCondition::Moving;
    default:
        return std::nullopt;
    }
}

Remedy remedyFor(const MasterSection &masterSection, const Screen &screen, const OutputStatus &status)
{
    if (!screen.device->usable())
        return Remedy::None;
    if (status.canBeResynced)
        return Remedy::Resync;
    if (status.problem.isEmpty())
        return status.awaitsTrims ? Remedy::ApplyTrims : Remedy::None;
    if (masterSection.deviceOutputOf(screen).awaitsResume(std::nullopt))
        return Remedy::Resume;
    const Control *level = screen.control(screen.device->levelKey());
    const bool lacksLevel = level && !level->readable && masterSection.levelOf(screen, level->key).isNull();
    return lacksLevel ? Remedy::SetLevel : Remedy::None;
}

} // namespace

ScreenOutput outputOf(const MasterSection &masterSection, const Screen &screen)
{
    ScreenOutput output;
    const QString levelKey = screen.device->levelKey();
    output.level = masterSection.wallReading(screen, levelKey);
    if (const Control *level = screen.control(levelKey))
        output.levelUnit = level->unit;
    output.display = displayShownOn(masterSection, screen);
    const DeviceOutput &deviceOutput = masterSection.deviceOutputOf(screen);
    output.ceiling = deviceOutput.ceilingIn(Region(screen.parts));
    output.isAtCeiling = output.ceiling && isAtCeiling(deviceOutput.find(levelKey)->output(), Region(screen.parts));
    if (masterSection.isScaled(screen))
        output.levelBeforeMaster = masterSection.reading(screen, levelKey).value;
    if (output.levelBeforeMaster == output.level.value)
        output.levelBeforeMaster = {};

    std::set<std::optional<OutputCondition>> conditions{conditionOfLink(screen.device->state())};
    const auto addIf = [&](bool isSo, OutputCondition condition) {
        conditions.insert(isSo ? std::optional(condition) : std::nullopt);
    };
    QStringList complaints;
    for (const OutputStatus &status : masterSection.statuses(screen)) {
        conditions.insert(conditionOfFollowing(status.following));
        addIf(!status.difference.isEmpty(), OutputCondition::Mixed);
        complaints << status.problem << status.difference;
        if (output.remedy == Remedy::None)
            output.remedy = remedyFor(masterSection, screen, status);
    }
    complaints.removeAll(QString());
    complaints.removeDuplicates();
    output.complaint = complaints.join(u' ');

    const Value &mode = output.display.value;
    const bool isEven = !isUneven(output.display.state);
    addIf(output.display.state == State::Mixed || output.level.state == State::Mixed, OutputCondition::Mixed);
    addIf(isEven && mode == displays::black, OutputCondition::Black);
    addIf(isEven && mode == displays::freeze, OutputCondition::Frozen);
    addIf(isTestDisplay(mode) || isOnSomewhere(screen, Role::TestPattern, patterns::off), OutputCondition::TestPattern);
    addIf(isOnSomewhere(screen, Role::Mapping, false), OutputCondition::Mapping);
    addIf(hasSignal(screen) == false, OutputCondition::NoSignal);
    for (const std::optional<OutputCondition> &condition : conditions) {
        if (condition)
            output.conditions << *condition;
    }
    return output;
}

ReplyPtr endTestPictures(MasterSection &masterSection, const Screen &whole, const Screen &screen)
{
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const auto &[role, off] : {std::pair(Role::TestPattern, patterns::off), {Role::Mapping, false}}) {
        if (!isOnSomewhere(screen, role, off))
            continue;
        const QString key = screen.device->keyFor(role);
        replies.emplace_back(QString(),
                             masterSection.apply(screen.control(key) ? screen : whole, {key, off}, Origin::Hand));
    }
    // As a scene would, so that it never gets past a blackout.
    if (isTestDisplay(screen.wallReading(keys::display).value))
        replies.emplace_back(QString(), masterSection.apply(screen, {keys::display, displays::live}, Origin::Scene));
    return whenAll(&masterSection, replies);
}

} // namespace walldesk
