#include "ui/pages/overview/card_content.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/pages/overview/output_words.h"

namespace walldesk {
namespace {

QString lastKnownText(const Site &site, const SiteScreen &screen, const ScreenOutput &output)
{
    QStringList known;
    for (const QString &key : {keys::display, keys::source}) {
        const Control *control = screen.control(key);
        if (const Value value = screen.wallReading(key).value; control && !value.isNull())
            known << site.display(screen.name, *control, value);
    }
    for (const OutputCondition condition : {OutputCondition::TestPattern, OutputCondition::Mapping}) {
        if (output.shows(condition))
            known << statusOf(condition).words;
    }
    return known.isEmpty() ? QString() : Tr::tr("Last seen: %1.").arg(known.join(", "));
}

QString causeOf(const SiteScreen &screen, const ScreenOutput &output)
{
    if (output.remedy == Remedy::SetLevel)
        return Tr::tr("Its level cannot be read, so the master has none to scale.");
    if (!output.complaint.isEmpty())
        return output.complaint;
    for (const QString &key : {keys::display, keys::source, screen.device->levelKey()}) {
        if (const Reading reading = screen.wallReading(key); reading.state == State::Failed)
            return reading.reason;
    }
    if (output.shows(OutputCondition::Excepted))
        return Tr::tr("It was set by hand, past the show bar.");
    if (output.shows(OutputCondition::Dimmed))
        return Tr::tr("It cannot go black, so it is at its lowest step.");
    if (output.shows(OutputCondition::Moving))
        return Tr::tr("It cannot freeze.");
    if (output.remedy == Remedy::ApplyTrims)
        return missingTrimsText();
    if (output.shows(OutputCondition::Mixed))
        return Tr::tr("Its parts differ. Set it to make them equal.");
    return output.ceiling && output.isAtCeiling ? ceilingText(*output.ceiling) : QString();
}

/// What the first of the sights hides, and would show when that ends.
QString otherConditionsText(const ScreenOutput &output)
{
    QStringList others;
    for (const OutputCondition condition : output.conditions.mid(1)) {
        if (condition != OutputCondition::Moving)
            others << statusOf(condition).words;
    }
    return others.isEmpty() ? QString() : Tr::tr("Also: %1.").arg(others.join(", "));
}

Status cardNoteOf(const Site &site, const SiteScreen &screen, const ScreenOutput &output, const QList<Alarm> &alarms)
{
    if (!screen.device->usable())
        return {
            {}, (lastKnownText(site, screen, output) + u' ' + screen.device->link().problem).trimmed(), Tone::Plain};
    QStringList lines{causeOf(screen, output), otherConditionsText(output)};
    if (screen.isARest())
        lines << Tr::tr("No screen covers %1.").arg(partsText(screen.parts));
    lines.removeAll(QString());
    const auto isNews = [](const Alarm &alarm) {
        return alarm.condition.kind != AlarmKind::Output && alarm.condition.kind != AlarmKind::Differs;
    };
    const auto worst = std::find_if(alarms.begin(), alarms.end(), isNews);
    if (worst == alarms.end())
        return {{}, lines.join(u' '), Tone::Plain};
    if (lines.isEmpty())
        return {"▲", worst->condition.text, Tone::Bad};
    return {{}, lines.join(u' ') + "\n▲ " + worst->condition.text, Tone::Plain};
}

QString cardDetailOf(Site &site, const SiteScreen &screen, const ScreenOutput &output)
{
    const SiteDevice &device = *screen.device;
    if (!device.usable()) {
        const QDateTime seen = device.facts().lastSeen;
        return seen.isValid() ? ageText(seen, device.clock().wallTime()) : Tr::tr("never seen");
    }
    if (output.levelBeforeMaster.isNumber() && (output.isAtCeiling || output.shows(OutputCondition::Dimmed)))
        return Tr::tr("own: %1").arg(levelText(output.levelBeforeMaster, output.levelUnit));
    if (output.levelBeforeMaster.isNumber())
        return Tr::tr("%1 × master").arg(levelText(output.levelBeforeMaster, output.levelUnit));
    if (output.level.state != State::Confirmed && output.level.state != State::Pending)
        return statusOf(output.level.state).words;
    const Control *preset = screen.control(keys::preset);
    const Value mode = preset ? screen.readingOf(keys::preset).known : Value();
    if (mode.isNull())
        return {};
    const QString name = oneLine(site.display(screen.name, *preset, mode));
    return name == mode.text() ? preset->label + u' ' + name : name;
}

} // namespace

OutputView::Content cardContentOf(Site &site, const SiteScreen &screen, const ScreenOutput &output,
                                  const QList<Alarm> &alarms)
{
    const Status sureness = statusOf(output.level.state);
    return {.banner = output.conditions.isEmpty() ? Status() : statusOf(output.conditions.first()),
            .isBlack = output.conditions.value(0, OutputCondition::Offline) == OutputCondition::Black,
            .level = {sureness.mark, levelText(output.level.value, output.levelUnit), sureness.tone},
            .detail = cardDetailOf(site, screen, output),
            .note = cardNoteOf(site, screen, output, alarms)};
}

} // namespace walldesk
