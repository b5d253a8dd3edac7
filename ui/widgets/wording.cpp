#include "ui/widgets/wording.h"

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
    case LinkState::Released:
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
    case State::Unknown:
        break;
    }
    return {"?", words, Tone::Muted};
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
    return measurementText(value, std::array{"°C", "V", ""}.at(size_t(metric)), metric == Metric::BitErrors ? 0 : 1);
}

QString metricLabel(Metric metric)
{
    return std::array{Tr::tr("Temperature"), Tr::tr("Voltage"), Tr::tr("Bit errors")}.at(size_t(metric));
}

QString partsText(const QList<Target> &parts)
{
    QStringList labels;
    for (const Target &part : parts)
        labels << part.label();
    return labels.join("; ");
}

QString ageText(const QDateTime &then, const QDateTime &now)
{
    if (!then.isValid())
        return Tr::tr("never");
    const qint64 seconds = std::max<qint64>(0, then.secsTo(now));
    if (seconds < 120)
        return Tr::tr("%1 s ago").arg(seconds);
    return seconds < 7200 ? Tr::tr("%1 min ago").arg(seconds / 60) : Tr::tr("%1 h ago").arg(seconds / 3600);
}

QString momentText(const QDateTime &time)
{
    const QDateTime local = time.toLocalTime();
    return local.toString(local.date() == QDate::currentDate() ? "HH:mm:ss" : "yyyy-MM-dd HH:mm");
}

bool isOld(const Device &device, const QDateTime &readAt)
{
    return !device.usable() || readAt.secsTo(device.clock().wallTime()) > 60;
}

Status signalStatus(const Health &health)
{
    QStringList lost;
    bool told = false;
    for (const Sender &sender : health.senders) {
        told = told || sender.dvi.has_value();
        if (sender.dvi == false)
            lost << QString::number(sender.number);
    }
    if (lost.isEmpty())
        return told ? Status{"✓", Tr::tr("DVI ok"), Tone::Good} : Status{};
    return {"✕", health.senders.size() == 1 ? Tr::tr("No DVI") : Tr::tr("No DVI on sender %1").arg(lost.join(", ")),
            Tone::Bad};
}

} // namespace walldesk
