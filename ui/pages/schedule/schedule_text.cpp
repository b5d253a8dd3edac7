#include "ui/pages/schedule/schedule_text.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/project/day_plan.h"
#include "ui/kit/wording.h"

namespace walldesk {
namespace {

QString percentText(double percent)
{
    return numberText(std::round(percent * 10) / 10) + " %";
}

QString whenText(const Schedule &schedule, const QDateTime &when, const QDateTime &now)
{
    const QDateTime time = when.toTimeZone(schedule.zone());
    const qint64 days = std::abs(time.date().daysTo(now.toTimeZone(schedule.zone()).date()));
    if (days == 0)
        return QLocale().toString(time, "HH:mm");
    return QLocale().toString(time, days < 7 ? "ddd HH:mm" : "d MMM HH:mm");
}

/// The entry, by its time and by what makes it run on that day.
QString reasonText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now)
{
    QStringList words{whenText(schedule, occurrence.time, now)};
    if (!occurrence.entry.scene.isEmpty())
        words << oneLine(occurrence.entry.scene);
    if (!occurrence.entry.dates.isEmpty())
        words << Tr::tr("for %1").arg(datesText(occurrence.entry.dates));
    return words.join(", ");
}

QString brightnessDueText(const Calendar &calendar, const QString &screen, const PlannedMoment &due)
{
    const Schedule &schedule = calendar.project().schedule;
    if (!schedule.light.sensor.isEmpty() && calendar.isReachedBy(screen, schedule.light.target))
        return Tr::tr("It follows the light sensor.");
    if (!due.brightness || !due.brightnessEntry)
        return {};
    const QString reason = reasonText(schedule, *due.brightnessEntry, due.time);
    const QDateTime fadeEnd = due.brightnessEntry->time.addMSecs(due.brightnessEntry->fade.count());
    if (fadeEnd > due.time)
        return Tr::tr("Now: %1, fading until %2 (%3).")
            .arg(percentText(*due.brightness), whenText(schedule, fadeEnd, due.time), reason);
    return Tr::tr("Now: %1 (%2).").arg(percentText(*due.brightness), reason);
}

} // namespace

QString screensText(const QString &target)
{
    return target.isEmpty() ? Tr::tr("Everything") : target;
}

QString entryAction(const ScheduleEntry &entry)
{
    QStringList parts;
    if (entry.brightness)
        parts << percentText(*entry.brightness);
    if (entry.ceiling)
        parts << Tr::tr("ceiling %1").arg(percentText(*entry.ceiling));
    if (!entry.set.isEmpty())
        parts << settingsText(entry.set);
    if (!parts.isEmpty())
        parts.first().prepend(screensText(entry.target) + u' ');
    if (!entry.scene.isEmpty())
        parts.prepend(entry.scene);
    if (entry.fade > 0)
        parts << Tr::tr("fade %1").arg(durationText(std::chrono::seconds(qRound(entry.fade.value_or(0)))));
    return oneLine(parts.join(", "));
}

QString datesText(const QList<DateRange> &dates)
{
    QStringList texts;
    for (const DateRange &range : dates)
        texts << range.toString();
    return texts.join(", ");
}

QString settingsText(const Values &settings)
{
    QStringList texts;
    for (auto setting = settings.begin(); setting != settings.end(); ++setting)
        texts << setting.key() + u'=' + setting->text();
    return texts.join("; ");
}

QString occurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now)
{
    return whenText(schedule, occurrence.time, now) + ", " + entryAction(occurrence.entry);
}

QString briefOccurrenceText(const Schedule &schedule, const Occurrence &occurrence, const QDateTime &now)
{
    const ScheduleEntry &entry = occurrence.entry;
    const ScheduleEntry look{.scene = entry.scene, .target = entry.target, .brightness = entry.brightness};
    const QString what = entry.givesALook() ? entryAction(look) : oneLine(screensText(entry.target));
    return whenText(schedule, occurrence.time, now) + ", " + what;
}

QString dueText(const Calendar &calendar, const QString &screen, const QDateTime &now)
{
    const Schedule &schedule = calendar.project().schedule;
    const PlannedMoment due = plannedAt(calendar, screen, now);
    QStringList sentences{due.isBlack ? Tr::tr("Now: black.") : brightnessDueText(calendar, screen, due)};
    if (due.ceilingEntry)
        sentences
            << Tr::tr("Ceiling: %1 (%2).").arg(percentText(due.ceiling), reasonText(schedule, *due.ceilingEntry, now));
    else if (due.ceiling < 100)
        sentences << Tr::tr("Ceiling: %1, at all times.").arg(percentText(due.ceiling));
    const QList<Occurrence> coming = calendar.between(screen, now, now.addDays(Calendar::daysBack));
    if (!coming.isEmpty())
        sentences << Tr::tr("Next: %1.").arg(occurrenceText(schedule, coming.first(), now));
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

} // namespace walldesk
