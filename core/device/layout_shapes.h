#pragma once

#include "core/device/health.h"

namespace walldesk {

QRect boundsOf(const Layout &layout);

/// The targets are spelled in full.
std::map<Target, Layout> byPort(const Layout &layout);
Target portOf(const CardId &cabinet);

/// Cabinets that touch along an edge are one screen. In the order of their first cabinets.
QList<Layout> screensIn(const Layout &layout);
/// Whether its cabinets are equal, and fill their rectangle in rows and columns.
bool isEvenGrid(const Layout &screen);

/// Calls back with the indices of each two rectangles that overlap, until the callback returns false.
void forEachOverlap(const QList<QRect> &rectangles, const std::function<bool(qsizetype, qsizetype)> &found);

} // namespace walldesk
