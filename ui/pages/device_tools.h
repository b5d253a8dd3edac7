#pragma once

#include "core/device/device.h"

class QWidget;

namespace walldesk {

/// Back up, restore and check: for the Device menu and the Setup tab.
struct DeviceTool {
    QString label;
    QString help;
    void (*run)(QWidget *parent, Device &device);
    bool writes = false;
};

QList<DeviceTool> deviceTools();

} // namespace walldesk
