#pragma once

#include "core/show/show.h"

class QWidget;

namespace walldesk {

/// Back up, restore and check: for the Device menu and the Setup tab.
struct DeviceTool {
    QString label;
    QString help;
    void (*begin)(QWidget *parent, Device &device);
    enum Reach { Looks, Copies, Writes } reach = Looks;

    void run(QWidget *parent, const Show &show, Device &device) const;
};

QList<DeviceTool> deviceTools();

} // namespace walldesk
