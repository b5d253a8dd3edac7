#include "core/playback/schedule_check.h"

#include "core/base/tr.h"
#include "core/playback/look.h"

namespace walldesk {
namespace {

QString settingProblem(const Screen &screen, const QString &key, const Value &value)
{
    const Device &device = *screen.device;
    const Control *control = device.control(key);
    if (control && !screen.offers(*control))
        return Tr::tr("%1 belongs to the device \"%2\", and not to its screen. Make that the target.")
            .arg(key, nameOf(device));
    if (control && !control->isLiveValue() && control->role != Role::PowerRelay)
        return Tr::tr("A schedule sets show controls and power relays, and %1 is neither.").arg(key);
    const Result<Value> accepted =
        device.awaitsChoicesFor(key) ? value : device.check({{key, screen.parts.first()}, value});
    return accepted ? QString() : screen.name + ": " + accepted.error().text;
}

} // namespace

QString settingsProblem(const Venue &venue, const ScheduleEntry &entry)
{
    const QList<const Screen *> members = entry.set.isEmpty() ? QList<const Screen *>() : venue.members(entry.target);
    for (auto setting = entry.set.begin(); setting != entry.set.end(); ++setting) {
        bool isKnown = false;
        for (const Screen *member : members) {
            const Device &device = *member->device;
            const bool mayHaveIt = member->control(setting.key()) || device.awaitsModelFor(setting.key()) ||
                                   lacksAsSetUp(device, setting.key());
            if (!mayHaveIt && member->name != entry.target)
                continue;
            isKnown = true;
            if (QString problem = settingProblem(*member, setting.key(), *setting); !problem.isEmpty())
                return problem;
        }
        if (!isKnown)
            return Tr::tr("None of its screens has a control \"%1\". `walldeskctl describe` lists what a device has.")
                .arg(setting.key());
    }
    return {};
}

QStringList scheduleProblems(const Venue &venue)
{
    const Schedule &schedule = venue.project().schedule;
    QStringList problems;
    QStringList targetsInPercent;
    if (!schedule.light.sensor.isEmpty())
        targetsInPercent << schedule.light.target;
    for (const ScheduleEntry &entry : schedule.entries) {
        if (entry.brightness || entry.ceiling)
            targetsInPercent << entry.target;
        if (const QString problem = settingsProblem(venue, entry); !problem.isEmpty())
            problems << Tr::tr("The entry at %1 will leave a setting out. %2").arg(entry.timeText(), problem);
    }
    targetsInPercent.removeDuplicates();
    for (const QString &target : std::as_const(targetsInPercent)) {
        for (const Screen *member : venue.members(target)) {
            if (const QString remedy = member->device->remedyFor(keys::brightness); !remedy.isEmpty())
                problems << Tr::tr("The schedule's percentages will skip \"%1\". %2").arg(member->name, remedy);
        }
    }
    problems.removeDuplicates();
    return problems;
}

} // namespace walldesk
