#pragma once

#include "core/api/client/site.h"

class QWidget;

namespace walldesk {

/// Of a device or a declared screen.
void editCeiling(QWidget *parent, Site &site, const SiteScreen &screen);

} // namespace walldesk
