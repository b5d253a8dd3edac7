#include "core/project/project.h"

#include "core/base/tr.h"

namespace walldesk {
namespace {

Result<> checkPart(const DeviceEntry &device, const PartAddress &part, const FamilyRules &families)
{
    const QMap<Axis, int> highest = families.screenAxes(device.address);
    if (highest.isEmpty())
        return Error{ErrorKind::Usage,
                     Tr::tr("\"%1\" cannot be divided into screens. Use the device's own name.").arg(device.name)};
    const QList<Axis> known = highest.keys();
    if (!part.isEmpty() && part.only(known) == part)
        return checkNumbers(part, highest);
    QStringList names;
    for (const Axis axis : known)
        names << axisName(axis);
    return Error{ErrorKind::Usage, Tr::tr("\"%1\" is no part of \"%2\". Its parts are named by: %3.")
                                       .arg(part.toString(), device.name, names.join(", "))};
}

bool sharesAPart(const QList<PartAddress> &parts, const PartAddress &part)
{
    return std::any_of(parts.begin(), parts.end(),
                       [&](const PartAddress &other) { return other.contains(part) || part.contains(other); });
}

} // namespace

QString looseName(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

Result<> checkTrim(const DeviceEntry &device, const Trim &trim, const std::set<PartAddress> &others,
                   const FamilyRules &families)
{
    if (!families.hasGains(device.address))
        return Error{ErrorKind::Usage,
                     Tr::tr("\"%1\" has no red, green and blue gains, which a trim needs. Remove the trim; a ceiling "
                            "can limit its brightness.")
                         .arg(device.name)};
    for (const TrimField &field : trimFields) {
        if (const double percent = trim.*field.member; !(percent >= 0 && percent <= 100))
            return Error{ErrorKind::Usage,
                         Tr::tr("A trim only takes light away: \"%1\" must be from 0 to 100 %.").arg(field.key)};
    }
    if (others.contains(trim.at.inFull()))
        return Error{ErrorKind::Usage, Tr::tr("Another trim is for the same place. Join the two.")};
    if (trim.at.isEmpty())
        return {};
    if (families.screenAxes(device.address).isEmpty())
        return Error{ErrorKind::Usage,
                     Tr::tr("\"%1\" has one set of gains for all its cabinets. Leave \"at\" out to trim all of them.")
                         .arg(device.name)};
    return checkPart(device, trim.at, families);
}

Result<> Project::checkScheduleEntry(const ScheduleEntry &entry) const
{
    const auto isUpTo = [](std::optional<double> number, double highest) {
        return !number || (*number >= 0 && *number <= highest);
    };
    if (entry.doesNothing())
        return Error{ErrorKind::Usage, Tr::tr("Give the entry a scene, a brightness, a ceiling or a setting.")};
    if (!entry.scene.isEmpty() && entry.brightness)
        return Error{ErrorKind::Usage, Tr::tr("It needs either a \"scene\" or a \"brightness\".")};
    if (!isUpTo(entry.brightness, 100) || !isUpTo(entry.ceiling, 100))
        return Error{ErrorKind::Usage, Tr::tr("A brightness and a ceiling lie between 0 and 100 %.")};
    if (!isUpTo(entry.fade, ScheduleEntry::longestFade))
        return Error{ErrorKind::Usage, Tr::tr("A fade takes from 0 to 3600 seconds.")};
    for (const DateRange &range : entry.dates) {
        if (const Result<DateRange> reread = DateRange::parse(range.toString()); !reread)
            return reread.error();
    }
    // A brightness for a name that is not there is only reported, as released versions do. A lost limit must not be.
    const bool needsItsTarget = (entry.ceiling || !entry.set.isEmpty()) && !entry.target.isEmpty();
    if (needsItsTarget && !targetNames().contains(entry.target))
        return Error{
            ErrorKind::Usage,
            Tr::tr("There is no device, screen or group \"%1\". Check the spelling of \"target\".").arg(entry.target)};
    return {};
}

double Project::ceilingOf(const QString &name) const
{
    if (const ScreenEntry *screen = named(screens, name))
        return std::min(screen->ceiling.value_or(100), ceilingOf(screen->device));
    const DeviceEntry *device = named(devices, name);
    return device ? device->ceiling.value_or(100) : 100;
}

int Project::format() const
{
    const auto isAdjusted = [](const DeviceEntry &device) { return device.ceiling || !device.trims.isEmpty(); };
    const auto isLimited = [](const ScreenEntry &screen) { return screen.ceiling.has_value(); };
    const auto isNewer = [](const ScheduleEntry &entry) {
        return !entry.dates.isEmpty() || entry.fade || entry.ceiling || !entry.set.isEmpty();
    };
    const bool needsTheNewest = limits.dimWhenHot || std::any_of(devices.begin(), devices.end(), isAdjusted) ||
                                std::any_of(screens.begin(), screens.end(), isLimited) ||
                                std::any_of(schedule.entries.begin(), schedule.entries.end(), isNewer);
    return needsTheNewest ? newestFormat : 1;
}

Result<> Project::checkName(const QString &name, const QString &own) const
{
    const auto clashes = [&, loose = looseName(name)](const auto &entry) {
        return entry.name != own && looseName(entry.name) == loose;
    };
    if (name.isEmpty())
        return Error{ErrorKind::Usage, Tr::tr("Give it a name.")};
    const auto clashesIn = [&](const auto &list) { return std::any_of(list.begin(), list.end(), clashes); };
    if (clashesIn(devices) || clashesIn(screens) || clashesIn(groups))
        return Error{ErrorKind::Usage,
                     Tr::tr("Another device, screen or group is called \"%1\". Choose another name.").arg(name)};
    if (own.isEmpty() && devices.size() + screens.size() + groups.size() >= maxEntries)
        return Error{ErrorKind::Usage,
                     Tr::tr("A project holds at most %1 devices, screens and groups.").arg(maxEntries)};
    return {};
}

Result<> Project::checkParts(const ScreenEntry &screen, const FamilyRules &families, const QString &own) const
{
    const DeviceEntry *device = named(devices, screen.device);
    if (!device)
        return Error{ErrorKind::Usage,
                     Tr::tr("There is no device \"%1\". Give \"device\" the name of one of the project's devices.")
                         .arg(screen.device)};
    if (screen.parts.isEmpty())
        return Error{ErrorKind::Usage,
                     Tr::tr("Say which parts of \"%1\" it is, as in \"at\": [\"port=1\"].").arg(screen.device)};
    for (qsizetype index = 0; index < screen.parts.size(); ++index) {
        const PartAddress &part = screen.parts[index];
        if (Result<> known = checkPart(*device, part, families); !known)
            return known;
        if (sharesAPart(screen.parts.first(index), part))
            return Error{ErrorKind::Usage,
                         Tr::tr("%1 overlaps another of this screen's parts. Remove one.").arg(part.toString())};
        if (const ScreenEntry *other = screenWith(screen.device, part, own))
            return Error{ErrorKind::Usage, Tr::tr("%1 overlaps the screen \"%2\". A part belongs to one screen; to "
                                                  "move several together, make a group.")
                                               .arg(part.toString(), other->name)};
    }
    return {};
}

const ScreenEntry *Project::screenWith(const QString &device, const PartAddress &part, const QString &own) const
{
    const auto found = std::find_if(screens.begin(), screens.end(), [&](const ScreenEntry &screen) {
        return screen.name != own && screen.device == device && sharesAPart(screen.parts, part);
    });
    return found == screens.end() ? nullptr : &*found;
}

QStringList Project::deviceNames() const
{
    QStringList names;
    for (const DeviceEntry &device : devices)
        names << device.name;
    return names;
}

QStringList Project::targetNames() const
{
    QStringList names = deviceNames();
    for (const ScreenEntry &screen : screens)
        names << screen.name;
    for (const Group &group : groups)
        names << group.name;
    return names;
}

QStringList Project::unknownNames() const
{
    const QStringList targets = targetNames();
    const QSet<QString> known(targets.begin(), targets.end());
    QStringList names;
    const auto check = [&](const QString &name) {
        if (!known.contains(name))
            names << name;
    };
    check(schedule.light.sensor);
    check(schedule.light.target);
    for (const Group &group : groups)
        std::for_each(group.devices.begin(), group.devices.end(), check);
    for (const Scene &scene : scenes)
        std::for_each(scene.values.keyBegin(), scene.values.keyEnd(), check);
    for (const ScheduleEntry &entry : schedule.entries)
        check(entry.target);
    for (const ScheduleEntry &entry : schedule.entries) {
        if (!named(scenes, entry.scene))
            names << entry.scene;
    }
    names.removeAll(QString());
    names.removeDuplicates();
    return names;
}

void Project::rename(const QString &from, const QString &to)
{
    if (from == to)
        return;
    const auto renameIn = [&](auto &list) {
        if (auto *entry = named(list, from))
            entry->name = to;
        list.removeIf([](const auto &entry) { return entry.name.isEmpty(); });
    };
    for (const ScreenEntry &screen : QList(screens)) {
        if (screen.device == from && to.isEmpty())
            rename(screen.name, {});
        else if (screen.device == from)
            named(screens, screen.name)->device = to;
    }
    renameIn(devices);
    renameIn(screens);
    renameIn(groups);
    for (Group &group : groups) {
        std::replace(group.devices.begin(), group.devices.end(), from, to);
        group.devices.removeAll(QString());
    }
    for (Scene &scene : scenes) {
        if (const Values values = scene.values.take(from); !values.isEmpty() && !to.isEmpty())
            scene.values[to] = values;
    }
    // An empty target means every device, so what aimed at a removed one goes with it.
    const auto retarget = [&](auto &entries) {
        if (to.isEmpty())
            entries.removeIf([&](const auto &entry) { return entry.target == from; });
        for (auto &entry : entries)
            entry.target = entry.target == from ? to : entry.target;
    };
    retarget(schedule.entries);
    retarget(dmx);
    LightRule &light = schedule.light;
    if (light.sensor == from || (light.target == from && to.isEmpty()))
        light.sensor = to;
    if (light.target == from)
        light.target = to;
}

void Project::renameScene(const QString &from, const QString &to)
{
    if (to.isEmpty()) {
        scenes.removeIf([&](const Scene &scene) { return scene.name == from; });
        // An entry's ceiling and settings do not go with its scene.
        for (ScheduleEntry &entry : schedule.entries)
            entry.scene = entry.scene == from ? QString() : entry.scene;
        schedule.entries.removeIf(std::mem_fn(&ScheduleEntry::doesNothing));
    } else if (Scene *scene = named(scenes, from)) {
        scene->name = to;
        for (ScheduleEntry &entry : schedule.entries)
            entry.scene = entry.scene == from ? to : entry.scene;
    }
}

} // namespace walldesk
