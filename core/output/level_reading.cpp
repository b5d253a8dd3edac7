#include "core/output/level_reading.h"

#include "core/output/output_report.h"

namespace walldesk {
namespace {

/// Gives a device's mixed reading the state that its screens have, each taken by itself.
Reading acrossScreens(const Venue &venue, const Screen &screen, const ControlAddress &address,
                      const std::function<Reading(const Screen &)> &readingOf)
{
    Reading whole = readingOf(screen);
    if (whole.state != State::Mixed || screen.declared.isEmpty() || !address.at.isEmpty())
        return whole;
    QList<Reading> readings;
    for (const ScreenId id : screen.declared)
        readings << readingOf(*venue.screen(id));
    if (const std::optional<Screen> rest = restOf(venue, screen))
        readings << readingOf(*rest);
    Tally values;
    for (const Reading &one : std::as_const(readings)) {
        if (one.state == State::Mixed)
            return whole;
        if (!one.value.isNull())
            values.add(one.value);
    }
    whole.state = values.isMixed() ? State::ByScreen : State::Confirmed;
    return whole;
}

bool hasAdjustedGains(const DeviceOutput &deviceOutput)
{
    return std::any_of(keys::gains.begin(), keys::gains.end(), [&](const QString &key) {
        const OutputReconciler *gain = deviceOutput.find(key);
        return gain && gain->output().isAdjusted();
    });
}

Value kelvinOf(const KelvinScale &scale, const std::function<Value(const QString &)> &gainOf)
{
    Gains gains{};
    for (size_t channel = 0; channel < gains.size(); ++channel) {
        const Value gain = gainOf(keys::gains.at(channel));
        if (!gain.isNumber())
            return {};
        gains.at(channel) = percentToStep(gain.number(), scale.steps());
    }
    return scale.values(gains)[keys::kelvin];
}

Reading reconciledReading(const OutputReconciler &reconciler, const Screen &screen, const ControlAddress &address)
{
    const Device &device = *screen.device;
    const ControlOutput &output = reconciler.output();
    const QList<PartAddress> parts = screen.partsAt(address.at);
    const Region region(parts);
    Reading reading = screen.wallReading(address);
    const bool isLevel = output.role() == Role::Level;
    const bool isRemembered =
        isLevel && reading.state == State::Unknown && (!device.usable() || !output.control()->readable);
    const bool isAsked = Region::of(output.levels().asked).overlaps(region);
    const bool isAdjusted = isLevel ? isAtCeiling(output, region) : output.isAdjusted();
    if (!isRemembered && !isAsked && !isAdjusted && !isOverlaid(output))
        return reading;

    const Tally levels = tallyOf(output.levels().intended(), device, parts);
    if (!isLevel && levels.commonest().isNull())
        return reading;
    reading.value = levels.commonest();
    if (isAsked)
        return {reading.value, State::Pending};
    if (const QString problem = device.usable() ? outputProblem(reconciler, region) : QString(); !problem.isEmpty())
        return {reading.value, State::Failed, problem};
    if (isRemembered && !reading.value.isNull())
        reading.state = State::Stale;
    else if (levels.isMixed() && isLessSettled(State::Mixed, reading.state))
        reading.state = State::Mixed;
    else if (!levels.isMixed() && reading.state == State::Mixed && isAdjusted)
        reading.state = State::Confirmed;
    return reading;
}

Reading readingOfOneScreen(const DeviceOutput &deviceOutput, const Screen &screen, const ControlAddress &address)
{
    const Device &device = *screen.device;
    if (const Control *viewed = viewedBy(device, address.key)) {
        Reading other = readingOfOneScreen(deviceOutput, screen, {viewed->key, address.at});
        other.value = device.control(address.key)->counterpartOf(other.value, *viewed);
        const ControlOutput &level = deviceOutput.find(viewed->key)->output();
        const bool isScaled = isOverlaid(level) || isAtCeiling(level, Region(screen.parts));
        const Value exact = screen.wallReading(address).value;
        return !isScaled && other.state == State::Confirmed && !exact.isNull() ? Reading{exact, State::Confirmed}
                                                                               : other;
    }
    if (const KelvinScale *scale = kelvinScaleOf(device, address.key); scale && hasAdjustedGains(deviceOutput)) {
        Reading worst{{}, State::Confirmed};
        const Value kelvin = kelvinOf(*scale, [&](const QString &key) {
            const Reading gain = readingOfOneScreen(deviceOutput, screen, {key, address.at});
            worst = isLessSettled(gain.state, worst.state) ? gain : worst;
            return gain.value;
        });
        return {kelvin, worst.state, worst.reason};
    }
    const OutputReconciler *reconciler = deviceOutput.find(address.key);
    if (!reconciler || reconciler->role() == Role::Display || !reconciler->output().control())
        return screen.wallReading(address);
    return reconciledReading(*reconciler, screen, address);
}

} // namespace

std::optional<Screen> restOf(const Venue &venue, const Screen &whole)
{
    if (whole.declared.isEmpty())
        return std::nullopt;
    Region rest = Region::everywhere();
    for (const ScreenId id : whole.declared)
        rest -= Region(venue.screen(id)->parts);
    std::set<PartAddress> known;
    for (const auto &[part, readings] : whole.device->parts().all())
        known.insert(known.end(), part);
    QList<PartAddress> parts;
    for (const Change &widest : widestWrites({}, rest.mask(), known))
        parts << widest.address.at;
    if (parts.isEmpty())
        return std::nullopt;
    return Screen{{ScreenId::None, whole.name, whole.id, parts}, whole.device};
}

Reading wallReadingOf(const Venue &venue, const Screen &screen, const ControlAddress &address)
{
    return acrossScreens(venue, screen, address, [&](const Screen &one) { return one.wallReading(address); });
}

Reading levelReadingOf(const Venue &venue, const DeviceOutput &deviceOutput, const Screen &screen,
                       const ControlAddress &address)
{
    return acrossScreens(venue, screen, address,
                         [&](const Screen &one) { return readingOfOneScreen(deviceOutput, one, address); });
}

PartValues levelsUnder(const Venue &venue, const DeviceOutput &deviceOutput, const Screen &screen, const QString &key,
                       const PartValues &values)
{
    const Device &device = *screen.device;
    const auto under = [&](const QString &other) { return levelsUnder(venue, deviceOutput, screen, other, values); };
    if (const Control *viewed = viewedBy(device, key))
        return converted(under(viewed->key), *viewed, *device.control(key));
    if (const KelvinScale *scale = kelvinScaleOf(device, key); scale && hasAdjustedGains(deviceOutput)) {
        std::map<QString, PartValues> gains;
        for (const QString &gain : keys::gains)
            gains[gain] = under(gain);
        return PartValues::derived(
            {&gains[keys::red], &gains[keys::green], &gains[keys::blue]}, [&](const PartAddress &part) {
                return kelvinOf(*scale, [&](const QString &gain) { return gains[gain].at(part); });
            });
    }

    const OutputReconciler *reconciler = deviceOutput.find(key);
    const Region region = Region::of(values);
    const PartValues levels = reconciler ? reconciler->levels().intended() : PartValues();
    if (reconciler && (!reconciler->levels().overlaid.isEmpty() || !reconciler->levels().substitute.isEmpty()))
        return levels.only(region);
    PartValues parts = values;
    for (const ScreenId id : venue.screen(screen.deviceId)->declared) {
        // Marked with its ID, each screen is a part of its own, and is read by itself.
        if (const Screen &declared = *venue.screen(id); declared.control(key))
            parts = PartValues(declared.parts, int(id)).only(region).over(parts);
    }
    const PartValues read = PartValues::derived({&parts}, [&](const PartAddress &part) {
        const Reading reading = device.reading({key, part});
        return reading.state == State::Stale || reading.state == State::Mixed ? Value() : reading.value;
    });
    return levels.over(read).only(region);
}

Tally tallyOf(const PartValues &values, const Device &device, const QList<PartAddress> &parts)
{
    Tally tally;
    for (const PartAddress &part : parts) {
        const auto small = entriesWithin(device.parts().all(), part);
        if (small.empty())
            tally.add(values.at(part));
        for (const auto &[address, known] : small)
            tally.add(values.at(address));
    }
    return tally;
}

const Control *viewedBy(const Device &device, const QString &key)
{
    const Control *view = device.control(key);
    return view && !view->viewOf.isEmpty() ? device.control(view->viewOf) : nullptr;
}

PartValues converted(const PartValues &values, const Control &from, const Control &to)
{
    return PartValues::derived({&values},
                               [&](const PartAddress &part) { return to.counterpartOf(values.at(part), from); });
}

const KelvinScale *kelvinScaleOf(const Device &device, const QString &key)
{
    const Control *control = key == keys::kelvin ? device.control(key) : nullptr;
    return control ? control->rules.kelvinScale.get() : nullptr;
}

} // namespace walldesk
