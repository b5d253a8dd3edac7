#pragma once

#include "core/api/client/site.h"

class QWidget;

namespace walldesk {

/// An index past the last entry adds one.
void editScheduleEntry(QWidget *parent, Site &site, qsizetype index);

} // namespace walldesk
