#pragma once

#include "core/output/device_output.h"
#include "core/venue/venue.h"

namespace walldesk {

// What the screens of one device are set to, as opposed to what the wall shows.

/// What the declared screens leave of a device, as a screen without an ID. None if they leave nothing that is known,
/// and for a device without declared screens.
std::optional<Screen> restOf(const Venue &venue, const Screen &whole);

/// As Screen::wallReading(), but a device is not mixed for screens that differ only from each other.
Reading wallReadingOf(const Venue &venue, const Screen &screen, const ControlAddress &address);
/// The same with the level in the place of the output, where the master, a ceiling or a trim makes them differ.
Reading levelReadingOf(const Venue &venue, const DeviceOutput &deviceOutput, const Screen &screen,
                       const ControlAddress &address);

/// The levels that these values would replace. Each part that they set apart is read by itself.
PartValues levelsUnder(const Venue &venue, const DeviceOutput &deviceOutput, const Screen &screen, const QString &key,
                       const PartValues &values);
Tally tallyOf(const PartValues &values, const Device &device, const QList<PartAddress> &parts);

/// Null unless the key is a view of another control.
const Control *viewedBy(const Device &device, const QString &key);
PartValues converted(const PartValues &values, const Control &from, const Control &to);
/// The scale of a colour temperature that is worked out as gains. Null for any other key.
const KelvinScale *kelvinScaleOf(const Device &device, const QString &key);

} // namespace walldesk
