#include "ui/kit/wording.h"

#include "core/base/tr.h"

#include <QLocale>

namespace walldesk {

Status statusOf(LinkState state)
{
    const QString words = linkStateLabel(state);
    switch (state) {
    case LinkState::Online:
        return {"●", words, Tone::Good};
    case LinkState::Unverified:
        return {"◐", words, Tone::Warning};
    case LinkState::Connecting:
        return {"◌", words, Tone::Muted};
    case LinkState::Disconnected:
        return {"□", words, Tone::Muted};
    case LinkState::Offline:
        break;
    }
    return {"○", words, Tone::Bad};
}

Status statusOf(State state)
{
    const QString words = stateLabel(state);
    switch (state) {
    case State::Confirmed:
        return {"✓", words, Tone::Good};
    case State::Sent:
        return {"→", words, Tone::Accent};
    case State::Pending:
        return {"…", words, Tone::Accent};
    case State::Failed:
        return {"✕", words, Tone::Bad};
    case State::Stale:
        return {"!", words, Tone::Warning};
    case State::Mixed:
        return {"≠", words, Tone::Warning};
    case State::ByScreen:
        return {"▥", words, Tone::Muted};
    case State::Unknown:
        break;
    }
    return {"?", words, Tone::Muted};
}

QString meaningOf(State state)
{
    switch (state) {
    case State::Confirmed:
        return Tr::tr("Read back from the device.");
    case State::Sent:
        return Tr::tr("The device took it, and cannot be asked what it holds.");
    case State::Pending:
        return Tr::tr("On its way to the device.");
    case State::Failed:
        return Tr::tr("The last change failed. This is the last known value.");
    case State::Stale:
        return Tr::tr("It was so, and may have changed since.");
    case State::Mixed:
        return Tr::tr("Its parts differ. Set it to make them equal.");
    case State::ByScreen:
        return Tr::tr("Each of its screens has a value of its own. Setting it here sets them all.");
    case State::Unknown:
        break;
    }
    return Tr::tr("Not read yet, or the device cannot be asked.");
}

Status statusOf(const Card &card)
{
    if (card.presence == Presence::Missing)
        return {"✕", Tr::tr("missing"), Tone::Bad};
    if (!card.online())
        return {"?", Tr::tr("no answer"), Tone::Muted};
    return card.onBackup ? Status{"⇄", Tr::tr("on backup"), Tone::Warning} : Status{"●", Tr::tr("online"), Tone::Good};
}

QString numberText(double number, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return decimals < 0 ? locale.toString(number, 'g', 10) : locale.toString(number, 'f', decimals);
}

QString measurementText(const Measurement &value, const QString &unit, int decimals)
{
    return value ? (numberText(*value, decimals) + u' ' + unit).trimmed() : Tr::tr("no reading");
}

QString measurementText(const Measurement &value, Metric metric)
{
    const bool hasDecimals = metric == Metric::Temperature || metric == Metric::Voltage;
    return measurementText(value, std::array{"°C", "V", "", "ms", "%"}.at(size_t(metric)), hasDecimals ? 1 : 0);
}

QString metricLabel(Metric metric)
{
    return std::array{Tr::tr("Temperature"), Tr::tr("Voltage"), Tr::tr("Bit errors"), Tr::tr("Answer time"),
                      Tr::tr("Time offline")}
        .at(size_t(metric));
}

QString partsText(const QList<PartAddress> &parts)
{
    QStringList labels;
    for (const PartAddress &part : parts)
        labels << part.label();
    return labels.join("; ");
}

QString ceilingLevelText(const Ceiling &ceiling)
{
    const QString percent = numberText(ceiling.percent) + " %";
    return ceiling.nits ? Tr::tr("%1 (%2 nits)").arg(percent, numberText(*ceiling.nits, 0)) : percent;
}

QString ceilingText(const Ceiling &ceiling)
{
    switch (ceiling.source) {
    case CeilingSource::Schedule:
        return Tr::tr("The schedule has set a ceiling of %1.").arg(ceilingLevelText(ceiling));
    case CeilingSource::Heat:
        return Tr::tr("It has been too hot, so its ceiling is %1.").arg(ceilingLevelText(ceiling));
    case CeilingSource::Project:
        break;
    }
    return Tr::tr("Its ceiling is %1.").arg(ceilingLevelText(ceiling));
}

QString trimText(const Trim &trim)
{
    QStringList shares;
    for (const TrimField &field : trimFields) {
        if (trim.*field.member < 100)
            shares << Tr::tr(field.label) + u' ' + numberText(trim.*field.member) + " %";
    }
    return shares.join(", ");
}

QString trimPlaceText(const Trim &trim)
{
    return trim.at.isEmpty() ? Tr::tr("Whole device") : trim.at.inBrief().label();
}

QString durationText(std::chrono::seconds time)
{
    if (time < 2min)
        return Tr::tr("%1 s").arg(std::max<qint64>(0, time.count()));
    return time < 2h ? Tr::tr("%1 min").arg(time / 1min) : Tr::tr("%1 h").arg(time / 1h);
}

QString ageText(const QDateTime &then, const QDateTime &now)
{
    if (!then.isValid())
        return Tr::tr("never");
    return Tr::tr("%1 ago").arg(durationText(std::chrono::seconds(then.secsTo(now))));
}

QString momentText(const QDateTime &time)
{
    const QDateTime local = time.toLocalTime();
    return local.toString(local.date() == QDate::currentDate() ? "HH:mm:ss" : "yyyy-MM-dd HH:mm");
}

bool isOld(const SiteDevice &device, const QDateTime &readAt)
{
    return !device.usable() || readAt.secsTo(device.clock().wallTime()) > 60;
}

Status signalStatus(const Health &health)
{
    QStringList lost;
    bool told = false;
    for (const Sender &sender : health.senders) {
        told = told || sender.hasSignal.has_value();
        if (sender.hasSignal == false)
            lost << QString::number(sender.number);
    }
    if (lost.isEmpty())
        return told ? Status{"✓", Tr::tr("DVI ok"), Tone::Good} : Status{};
    return {"✕", health.senders.size() == 1 ? Tr::tr("No DVI") : Tr::tr("No DVI on sender %1").arg(lost.join(", ")),
            Tone::Bad};
}

} // namespace walldesk
