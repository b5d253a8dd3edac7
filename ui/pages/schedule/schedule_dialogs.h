#pragma once

#include "core/venue/venue.h"

class QWidget;

namespace walldesk {

/// An index past the last entry adds one.
void editScheduleEntry(QWidget *parent, Venue &venue, qsizetype index);
void editSchedulePlace(QWidget *parent, Venue &venue);
void editLightRule(QWidget *parent, Venue &venue);

} // namespace walldesk
