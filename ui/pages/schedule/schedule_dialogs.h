#pragma once

#include "core/api/client/site.h"

class QComboBox;
class QWidget;

namespace walldesk {

/// Everything, a group, a device or a screen. Each item's data is the name.
QComboBox *makeTargetCombo(const Project &project, const QString &chosen);

void editSchedulePlace(QWidget *parent, Site &site);
void editLightRule(QWidget *parent, Site &site);

} // namespace walldesk
