#pragma once

#include "core/device/device.h"
#include "core/monitoring/alarms.h"
#include "ui/widgets/wording.h"

// A device's health in words, for the Monitoring tab and the report.
namespace walldesk {

struct Fact {
    QString label;
    QString value;
    Tone tone = Tone::Plain;
};

/// What the device has of: link, cabinets, hottest, voltage, DVI, surroundings, alarms.
QList<Fact> summaryOf(const Device &device, const QList<Alarm> &alarms);
QList<Fact> factsOf(const Card &card, const QDateTime &now);
/// Of the senders and the link.
QList<Fact> factsOf(const Device &device);

} // namespace walldesk
