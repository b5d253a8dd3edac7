#include "ui/pages/schedule/schedule_text.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/kit/wording.h"

namespace walldesk {

QString screensText(const QString &target)
{
    return target.isEmpty() ? Tr::tr("Everything") : target;
}

QString entryAction(const ScheduleEntry &entry)
{
    return oneLine(entry.scene.isEmpty()
                       ? screensText(entry.target) + u' ' + numberText(entry.brightness.value_or(0)) + " %"
                       : entry.scene);
}

QString occurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now)
{
    const QDateTime time = occurrence.time.toTimeZone(schedule.zone());
    const bool isToday = time.date() == now.toTimeZone(schedule.zone()).date();
    return QLocale().toString(time, isToday ? "HH:mm" : "ddd HH:mm") + ", " + entryAction(occurrence.entry);
}

} // namespace walldesk
