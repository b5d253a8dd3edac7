#include "ui/pages/overview/output_words.h"

#include "core/base/tr.h"

namespace walldesk {
namespace {

QString alarmInBrief(const SiteScreen &screen, const Condition &condition)
{
    const Card *card = condition.card ? screen.device->health().find(*condition.card) : nullptr;
    switch (condition.kind) {
    case AlarmKind::Temperature:
        return card && card->temperature ? measurementText(card->temperature, "°C", 0) : Tr::tr("too hot");
    case AlarmKind::Voltage:
        return Tr::tr("voltage");
    case AlarmKind::Fan:
        return Tr::tr("fan");
    case AlarmKind::Smoke:
        return Tr::tr("smoke");
    case AlarmKind::Door:
        return Tr::tr("door open");
    case AlarmKind::Backup:
        return Tr::tr("on backup");
    case AlarmKind::Missing:
        return Tr::tr("missing");
    default:
        // The card's large words say it.
        return Tr::tr("alarm");
    }
}

} // namespace

Status statusOf(OutputCondition condition)
{
    switch (condition) {
    case OutputCondition::Disconnected:
        return {"□", Tr::tr("Released"), Tone::Muted};
    case OutputCondition::Offline:
        return {"○", Tr::tr("Offline"), Tone::Bad};
    case OutputCondition::Connecting:
        return {"◌", Tr::tr("Connecting"), Tone::Muted};
    case OutputCondition::NotFollowing:
        return {"!", Tr::tr("Not following"), Tone::Warning};
    case OutputCondition::Excepted:
        return {"!", Tr::tr("Excepted"), Tone::Warning};
    case OutputCondition::Dimmed:
        return {"!", Tr::tr("Dimmed"), Tone::Warning};
    case OutputCondition::Mixed:
        return {"≠", Tr::tr("Mixed"), Tone::Warning};
    case OutputCondition::Black:
        return {"■", Tr::tr("Black"), Tone::Bad};
    case OutputCondition::TestPattern:
        return {"▥", Tr::tr("Test pattern"), Tone::Warning};
    case OutputCondition::Mapping:
        return {"#", Tr::tr("Cabinet numbers"), Tone::Warning};
    case OutputCondition::Frozen:
        return {"‖", Tr::tr("Frozen"), Tone::Accent};
    case OutputCondition::NoSignal:
        return {"✕", Tr::tr("No signal"), Tone::Bad};
    case OutputCondition::Moving:
        break;
    }
    return {"!", Tr::tr("Still moving"), Tone::Warning};
}

QString levelText(const Value &level, const QString &unit)
{
    return (level.isNumber() ? numberText(level.number(), 0) : "–") + u' ' + unit;
}

QString missingTrimsText()
{
    return Tr::tr("The wall does not show the project's trims.");
}

Status briefOf(const SiteScreen &screen, const QList<Alarm> &worstFirst)
{
    if (worstFirst.isEmpty())
        return {};
    QString words = alarmInBrief(screen, worstFirst.first().condition);
    if (worstFirst.size() > 1)
        words += QString(" +%1").arg(worstFirst.size() - 1);
    const bool isSeen = std::all_of(worstFirst.begin(), worstFirst.end(), std::mem_fn(&Alarm::acknowledged));
    return {"▲", words, isSeen ? Tone::Warning : Tone::Bad};
}

Status headlineOf(const SiteScreen &screen)
{
    const ScreenOutput output = screen.state.output;
    const QList<Alarm> alarms = screen.device->usable() ? screen.alarms() : QList<Alarm>();
    Status status = statusOf(screen.device->state());
    if (!output.conditions.isEmpty())
        status = statusOf(output.conditions.first());
    else if (!alarms.isEmpty())
        status = briefOf(screen, alarms);
    else
        status.words = output.level.value.isNumber() ? levelText(output.level.value, output.levelUnit) : QString();
    if (!alarms.isEmpty())
        status = {"▲", status.words, briefOf(screen, alarms).tone};
    return status;
}

} // namespace walldesk
