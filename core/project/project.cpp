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
        schedule.entries.removeIf([&](const ScheduleEntry &entry) { return entry.scene == from; });
    } else if (Scene *scene = named(scenes, from)) {
        scene->name = to;
        for (ScheduleEntry &entry : schedule.entries)
            entry.scene = entry.scene == from ? to : entry.scene;
    }
}

} // namespace walldesk
