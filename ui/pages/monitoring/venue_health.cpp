#include "ui/pages/monitoring/venue_health.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/model/controls/region.h"
#include "core/model/health/heat.h"
#include "ui/kit/wording.h"

namespace walldesk {
namespace {

const CellText notReported{"–", {}, Tone::Muted};

CellText linkCell(const SiteDevice &device)
{
    const Status link = statusOf(device.state());
    const DeviceState &facts = device.facts();
    QString detail;
    if (!device.usable() && facts.lastSeen.isValid())
        detail = Tr::tr("since %1").arg(momentText(facts.lastSeen));
    else if (!facts.dropOuts.isEmpty())
        detail = Tr::tr("%n drop-out(s)", nullptr, int(facts.dropOuts.size()));
    return {link.text(), detail, link.tone};
}

CellText signalCell(const Site &site, const SiteScreen &screen)
{
    const Control *source = screen.control(keys::source);
    const Value onAir = source ? screen.wallReading(keys::source).value : Value();
    const QString input = onAir.isNull() ? QString() : site.display(screen.name, *source, onAir);
    const std::optional<bool> present = screen.state.hasSignal;
    if (!present)
        return {notReported.text, input, Tone::Muted};
    if (*present)
        return {"✓ " + Tr::tr("present"), input, Tone::Good};
    return {"✕ " + Tr::tr("none"), input, Tone::Bad};
}

CellText cabinetsCell(const ScreenHealth &health)
{
    if (health.expected == 0)
        return notReported;
    const QString count = Tr::tr("%1 of %2").arg(health.answering).arg(health.expected);
    if (!health.firstDark)
        return {count};
    return {"✕ " + count, Tr::tr("%1 dark").arg(health.expected - health.answering), Tone::Bad};
}

QString warmingText(const std::optional<Movement> &movement)
{
    if (!movement)
        return {};
    // Cabinets report in whole or half degrees, and waver by one step.
    if (std::abs(movement->by) < 1.5)
        return "→";
    return QString(movement->by > 0 ? "↗ +" : "↘ −") + numberText(std::abs(movement->by), 0);
}

CellText hottestCell(const ScreenHealth &health, const std::optional<Movement> &movement, const AlarmLimits &limits)
{
    if (!health.hottest)
        return notReported;
    const Measurement celsius = health.hottest->temperature;
    const bool isHot = isTooHot(*health.hottest, limits);
    const QString text = (isHot ? "▲ " : "") + measurementText(celsius, "°C", 0) + u' ' + warmingText(movement);
    return {text.trimmed(), health.hottest->id.label(), isHot ? Tone::Bad : Tone::Plain};
}

CellText voltageCell(const ScreenHealth &health, const AlarmLimits &limits)
{
    if (!health.lowestVoltage)
        return notReported;
    const Measurement volts = health.lowestVoltage->voltage;
    const bool isLow = volts < limits.lowVoltage;
    return {(isLow ? "▲ " : "") + measurementText(volts, Metric::Voltage), health.lowestVoltage->id.label(),
            isLow ? Tone::Bad : Tone::Plain};
}

CellText redundancyCell(const ScreenHealth &health)
{
    if (health.onBackup > 0)
        return {"⇄ " + Tr::tr("on backup"), Tr::tr("%n cabinet(s)", nullptr, health.onBackup), Tone::Warning};
    if (health.redundancy >= Redundancy::BackupFailed)
        return {"✕ " + Tr::tr("fault"), redundancyLabel(health.redundancy.value_or(Redundancy::None)), Tone::Bad};
    if (health.redundancy > Redundancy::None)
        return {"✓ " + Tr::tr("ready"), redundancyLabel(health.redundancy.value_or(Redundancy::None)), Tone::Good};
    return notReported;
}

CellText alarmsCell(const QList<Alarm> &alarms)
{
    if (alarms.isEmpty())
        return {Tr::tr("none"), {}, Tone::Muted};
    const bool isSeen = std::all_of(alarms.begin(), alarms.end(), std::mem_fn(&Alarm::acknowledged));
    return {"▲ " + Tr::tr("%n alarm(s)", nullptr, int(alarms.size())), alarms.first().condition.text,
            isSeen ? Tone::Warning : Tone::Bad};
}

/// A fault counts from the moment that it is seen, though its alarm waits to see whether it lasts.
int gravityOfRow(const HealthRow &row, const QList<Alarm> &alarms)
{
    int gravity = alarms.isEmpty() ? 0 : gravityOf(alarms.first().condition.kind);
    for (const auto &[column, kind] : {std::pair(HealthRow::Link, AlarmKind::Offline),
                                       {HealthRow::Signal, AlarmKind::Signal},
                                       {HealthRow::Cabinets, AlarmKind::Missing},
                                       {HealthRow::Hottest, AlarmKind::Temperature},
                                       {HealthRow::Voltage, AlarmKind::Voltage},
                                       {HealthRow::Redundancy, AlarmKind::Backup}}) {
        const Tone tone = row.cells.at(column).tone;
        if (tone == Tone::Bad || (tone == Tone::Warning && column == HealthRow::Redundancy))
            gravity = std::max(gravity, gravityOf(kind));
    }
    return gravity;
}

void noteCabinets(HealthRow &row, const ScreenHealth &health, const QList<Alarm> &alarms)
{
    const auto idOf = [](const std::optional<Card> &card) { return card ? std::optional(card->id) : std::nullopt; };
    const auto hasCabinet = [](const Alarm &alarm) { return alarm.condition.card.has_value(); };
    const auto worst = std::find_if(alarms.begin(), alarms.end(), hasCabinet);
    row.cabinets.fill(worst == alarms.end() ? idOf(health.hottest) : worst->condition.card);
    row.cabinets[HealthRow::Link] = row.cabinets[HealthRow::Signal] = std::nullopt;
    row.cabinets[HealthRow::Cabinets] = health.firstDark;
    row.cabinets[HealthRow::Hottest] = idOf(health.hottest);
    row.cabinets[HealthRow::Voltage] = idOf(health.lowestVoltage);
    row.cabinets[HealthRow::Redundancy] = health.firstOnBackup;
}

HealthRow healthRowOf(Site &site, const SiteScreen &screen)
{
    const SiteDevice &device = *screen.device;
    const ScreenHealth health = screen.health();
    const QList<Alarm> alarms = screen.alarms();
    const AlarmLimits &limits = site.project().limits;
    const QString model = device.modelLabel();
    HealthRow row{device.name(),
                  {CellText{screen.name, screen.isWholeDevice() ? model : device.name()}, linkCell(device),
                   signalCell(site, screen), cabinetsCell(health), hottestCell(health, screen.state.warming, limits),
                   voltageCell(health, limits), redundancyCell(health), alarmsCell(alarms)}};
    const bool isOutdated = device.hasHealth() ? isOld(device, device.health().readAt) : !device.usable();
    for (int column = HealthRow::Signal; isOutdated && column <= HealthRow::Redundancy; ++column) {
        if (CellText &cell = row.cells.at(size_t(column)); cell.text != notReported.text)
            cell = {cell.text, Tr::tr("old reading"), Tone::Muted};
    }
    noteCabinets(row, health, alarms);
    row.gravity = gravityOfRow(row, alarms);
    return row;
}

} // namespace

QStringList healthHeadings()
{
    return {Tr::tr("Screen", "what the audience sees"),
            Tr::tr("Link"),
            Tr::tr("Signal"),
            Tr::tr("Cabinets"),
            Tr::tr("Hottest"),
            Tr::tr("Lowest voltage"),
            Tr::tr("Redundancy"),
            Tr::tr("Alarms")};
}

QList<HealthRow> venueHealth(Site &site)
{
    QList<HealthRow> rows;
    for (const SiteScreen &screen : site.screensAndRests())
        rows << healthRowOf(site, screen);
    std::stable_sort(rows.begin(), rows.end(),
                     [](const HealthRow &a, const HealthRow &b) { return a.gravity > b.gravity; });
    return rows;
}

QString healthSummary(const QList<HealthRow> &rows)
{
    const auto troubled = std::count_if(rows.begin(), rows.end(), [](const HealthRow &row) { return row.gravity > 0; });
    if (troubled == 0)
        return Tr::tr("No fault is known on %n screen(s)", nullptr, int(rows.size()));
    return Tr::tr("Screens that need attention: %1 of %2").arg(troubled).arg(rows.size());
}

QString healthText(Site &site)
{
    const QList<HealthRow> rows = venueHealth(site);
    const QStringList headings = healthHeadings();
    QStringList lines{site.clock().wallTime().toLocalTime().toString("yyyy-MM-dd HH:mm:ss t"), healthSummary(rows)};
    QHash<QString, SiteScreen> screens;
    for (const SiteScreen &screen : site.screensAndRests())
        screens[screen.name] = screen;
    for (const HealthRow &row : rows) {
        const CellText &name = row.cells[HealthRow::Name];
        lines << QString() << QString("%1 (%2)").arg(oneLine(name.text), oneLine(name.detail));
        for (int column = HealthRow::Link; column < HealthRow::Alarms; ++column) {
            const CellText &cell = row.cells.at(size_t(column));
            if (cell.text != notReported.text)
                lines << "  " + headings[column] + ": " + cell.text +
                             (cell.detail.isEmpty() ? QString() : " (" + cell.detail + u')');
        }
        const SiteScreen &screen = screens[name.text];
        if (screen.state.output.ceiling)
            lines << "  " + ceilingText(*screen.state.output.ceiling);
        for (const Trim &trim : screen.device->trims()) {
            if (Region(screen.parts).overlaps(Region({trim.at})))
                lines << "  " + Tr::tr("Trim of %1: %2").arg(trimPlaceText(trim), trimText(trim));
        }
        for (const Alarm &alarm : screen.alarms())
            lines << "  ▲ " + Tr::tr("Since %1: %2").arg(momentText(alarm.since), alarm.condition.text);
    }
    return lines.join(u'\n') + u'\n';
}

} // namespace walldesk
