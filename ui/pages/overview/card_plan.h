#pragma once

#include <QSize>

namespace walldesk {

struct CardPlan {
    int columns = 1;
    QSize card;
};

/// The largest cards of which this many fit into the room. Where even the smallest do not, they run on below it.
CardPlan planCards(int count, QSize room, QSize smallest);

} // namespace walldesk
