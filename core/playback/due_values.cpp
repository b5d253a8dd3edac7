#include "core/playback/due_values.h"

namespace walldesk {
namespace {

/// A user mode replaces the levels set before it, a colour temperature the gains, and a level its other unit.
bool replaces(const Control *later, const Control *earlier)
{
    if (!later || !earlier || later == earlier || earlier->role == Role::PowerRelay)
        return false;
    if (later->role == Role::Preset)
        return earlier->role != Role::Display;
    if (later->viewOf == earlier->key || earlier->viewOf == later->key)
        return true;
    return later->role == Role::WhitePoint && later->effects.alsoChanges.contains(earlier->key);
}

/// What one entry gives one screen, or the rest of a device.
Values valuesOf(const Venue &venue, const ScheduleEntry &entry, const Screen &screen)
{
    const Device &device = *screen.device;
    Values values;
    if (const Scene *scene = entry.scene.isEmpty() ? nullptr : named(venue.project().scenes, entry.scene)) {
        const DeviceLook look = lookOf(venue, *scene, *venue.screen(screen.deviceId));
        for (auto ofKey = look.begin(); ofKey != look.end(); ++ofKey) {
            if (ofKey->has(screen.parts.first()))
                values[ofKey.key()] = ofKey->at(screen.parts.first());
        }
    }
    if (entry.brightness)
        values[keys::brightness] = *entry.brightness;
    for (auto setting = entry.set.begin(); setting != entry.set.end(); ++setting) {
        // A group's members, and the devices of a whole site, need not all have the control.
        const bool isNamed = entry.target == screen.name;
        if (isNamed || device.control(setting.key()) || lacksAsSetUp(device, setting.key()))
            values[setting.key()] = *setting;
    }
    // What cannot be aimed at a declared screen is its device's.
    values.removeIf(
        [&](Values::iterator value) { return device.control(value.key()) && !screen.control(value.key()); });
    return values;
}

Region regionOf(const Venue &venue, const Screen &screen, const QString &key)
{
    Region region(screen.parts);
    for (const ScreenId id : screen.declared) {
        const Screen &declared = *venue.screen(id);
        if (declared.control(key) || !screen.control(key))
            region -= Region(declared.parts);
    }
    return region;
}

QList<DueValue> dueValuesIn(const Venue &venue, const Screen &screen, const QList<Occurrence> &occurrences)
{
    const Device &device = *screen.device;
    QMap<QString, DueValue> due;
    for (const Occurrence &occurrence : occurrences) {
        const Values values = valuesOf(venue, occurrence.entry, screen);
        for (const QString &key : values.keys()) {
            due.removeIf([&](QMap<QString, DueValue>::iterator earlier) {
                return replaces(device.control(key), device.control(earlier.key()));
            });
        }
        for (auto value = values.begin(); value != values.end(); ++value) {
            const Control *control = device.control(value.key());
            const bool fades = control && control->takesAFade();
            const Result<Value> number = fades ? control->accept(*value) : Error();
            const Ramp ramp =
                due.value(value.key())
                    .ramp.then(number ? *number : *value, occurrence.time, number ? occurrence.fade : 0ms);
            due[value.key()] = {value.key(), {}, ramp, occurrence.fade};
        }
    }
    for (DueValue &value : due)
        value.region = regionOf(venue, screen, value.key);
    return due.values();
}

bool followsTheLight(const Calendar &calendar, const QString &screen)
{
    const LightRule &light = calendar.project().schedule.light;
    return !light.sensor.isEmpty() && calendar.isReachedBy(screen, light.target);
}

} // namespace

QList<DueValue> dueValuesOf(const Venue &venue, const Calendar &calendar, const Screen &whole,
                            const OccurrencesOf &occurrencesOf)
{
    QList<DueValue> all;
    for (const ScreenId id : QList{whole.id} + whole.declared) {
        const Screen &screen = *venue.screen(id);
        QList<DueValue> due = dueValuesIn(venue, screen, occurrencesOf(screen.name));
        if (followsTheLight(calendar, screen.name))
            due.removeIf([](const DueValue &value) { return value.key == keys::brightness; });
        all << due;
    }
    return all;
}

PartValues scheduledCeilingsOf(const Calendar &calendar, const DeviceOutput &deviceOutput, const Venue &venue,
                               const QDateTime &now)
{
    PartValues ceilings;
    for (const ScreenRegion &screen : deviceOutput.rules().screens) {
        const QString &name = venue.screen(screen.screen)->name;
        const QList<ScheduleEntry> entries = calendar.entriesFor(name);
        if (std::none_of(entries.begin(), entries.end(), [](const ScheduleEntry &entry) { return entry.ceiling; }))
            continue;
        const std::optional<Occurrence> last = calendar.ceilingAt(name, now);
        ceilings = PartValues(last ? last->entry.ceiling.value_or(100) : 100).only(screen.parts).over(ceilings);
    }
    return ceilings;
}

Region drivenRegionOf(const Calendar &calendar, const DeviceOutput &deviceOutput, const Venue &venue)
{
    const auto drives = [&](const ScheduleEntry &entry) {
        const auto isOfThePicture = [&](const QString &key) {
            const Control *control = deviceOutput.device().control(key);
            return control && (control->polling.audited || !control->viewOf.isEmpty());
        };
        return entry.givesALook() || std::any_of(entry.set.keyBegin(), entry.set.keyEnd(), isOfThePicture);
    };
    Region driven;
    for (const ScreenRegion &screen : deviceOutput.rules().screens) {
        const QString &name = venue.screen(screen.screen)->name;
        const QList<ScheduleEntry> entries = calendar.entriesFor(name);
        if (followsTheLight(calendar, name) || std::any_of(entries.begin(), entries.end(), drives))
            driven |= screen.parts;
    }
    return driven;
}

} // namespace walldesk
