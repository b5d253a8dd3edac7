#pragma once

#include "core/device/health.h"

namespace walldesk::m3 {

/// Equal cabinets in rows and columns, which one cable snakes through.
struct Snake {
    /// 0 to 3 go along rows, from the top left, bottom left, top right and bottom right; 4 to 7 along columns.
    int wiring = 0;
    QRect cells; ///< In columns and rows.
    QPoint origin;
    QSize cabinet;
};

/// Gathers the cabinets of NovaLCT's layouts, in whichever form they come. It fails for what no wall can be.
class LayoutBuilder {
public:
    static constexpr int mostCabinets = 65536;

    /// Numbers count from 0, as NovaLCT's do. A blank cell is left out.
    void add(int sender, int port, int card, const QRect &place);
    /// From this port on, with so many cabinets on each.
    void add(int sender, int port, const Snake &snake, int onEachPort = mostCabinets);
    /// Fails if there is no cabinet.
    Layout finish() const;

private:
    Layout m_layout;
};

[[noreturn]] void failAsDamaged();

} // namespace walldesk::m3
