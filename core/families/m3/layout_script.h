#pragma once

#include "core/device/commissioner.h"
#include "core/families/m3/models.h"
#include "core/families/m3/script.h"

namespace walldesk::m3 {

// NovaLCT's "Send to HW" and "Save", as lists of writes. docs/families/m3.md gives the evidence for each step.

/// How one chain of senders takes a layout.
struct SenderTraits {
    bool hasComplexFlag = true;
    bool routesAreas = false;
};

/// Why this model takes no layout from us. Empty if it does.
QString refusalOfLayouts(quint16 model);
bool hasComplexFlag(quint16 model);
bool alwaysRoutesAreas(quint16 model);

/// Gives the port on which a cabinet answers.
using CabinetRouter = std::function<Target(const Target &)>;

Script sendScript(const LayoutOrder &order, const SenderTraits &traits, const CabinetRouter &routeTo);
Script sizeScript(const Target &cabinet, QSize size);
/// Whose old note goes. NovaLCT erases them all at once, because it writes them all.
enum class Erase { EverySender, OnlyThoseInTheLayout };
Script storeScript(const Layout &layout, Erase erase);

} // namespace walldesk::m3
