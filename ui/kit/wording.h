#pragma once

#include "core/api/client/site.h"
#include "core/model/health/history_trace.h"
#include "ui/kit/theme.h"

namespace walldesk {

/// A state in shape, words and colour.
struct Status {
    QString mark;
    QString words;
    Tone tone = Tone::Plain;

    QString text() const { return (mark + u' ' + words).trimmed(); }
    bool operator==(const Status &) const = default;
};

Status statusOf(LinkState state);
Status statusOf(State state);
Status statusOf(const Card &card);
/// What the mark of this state means, in a sentence.
QString meaningOf(State state);

/// In the user's locale, without separators between thousands.
QString numberText(double number, int decimals = -1);
/// "43.5 °C", or "no reading".
QString measurementText(const Measurement &value, const QString &unit, int decimals);
QString measurementText(const Measurement &value, Metric metric);
QString metricLabel(Metric metric);
/// "Port 1; Port 2"
QString partsText(const QList<PartAddress> &parts);
/// "20 %", or "20 % (300 nits)"
QString ceilingLevelText(const Ceiling &ceiling);
/// The same in a sentence, with what has set it.
QString ceilingText(const Ceiling &ceiling);
/// "Brightness 85 %, Blue 90 %"
QString trimText(const Trim &trim);
/// "Port 2, Cabinet 5", or "Whole device"
QString trimPlaceText(const Trim &trim);
/// "40 s", "5 min"
QString durationText(std::chrono::seconds time);
/// "5 min ago"
QString ageText(const QDateTime &then, const QDateTime &now);
/// The time, with the date unless it is today's.
QString momentText(const QDateTime &time);

/// Whether the readings of a sweep are no longer current.
bool isOld(const SiteDevice &device, const QDateTime &readAt);
/// "DVI ok", or which senders have none; empty where the device does not tell.
Status signalStatus(const Health &health);

} // namespace walldesk
