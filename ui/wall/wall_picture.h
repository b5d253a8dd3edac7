#pragma once

#include "core/model/health/alarm.h"
#include "core/model/health/alarm_limits.h"
#include "core/model/health/history_trace.h"
#include "core/project/trim.h"
#include "ui/kit/theme.h"

#include <QTransform>
#include <set>

class QPainter;

namespace walldesk {

/// The parts are spelled in full.
bool liesInAny(const CardId &card, const std::set<PartAddress> &parts);

/// A wall's cabinets with their colours and texts worked out, for the screen and for the report.
class WallPicture {
public:
    struct Cell {
        CardId id;
        QRect rect;
        int swatch = 0;
        QString text;
        bool alarmed = false;
        bool trimmed = false;
    };
    struct Swatch {
        /// Not valid for a mark, which the label shows.
        QColor color;
        QString label;
    };

    WallPicture() = default;
    /// Without a metric, it is coloured by status. Readings that are `old` get no colour.
    WallPicture(const Layout &layout, const Health &health, std::optional<Metric> metric, const AlarmLimits &limits,
                const QList<Alarm> &alarms, bool old);

    /// The cabinets whose configuration differs from their neighbours'.
    void markOdd(const std::set<CardId> &odd);

    /// With a corner of the cabinet folded over.
    void markTrimmed(const QList<Trim> &trims);

    const std::vector<Cell> &cells() const { return m_cells; }

    QRect bounds() const { return m_bounds; }
    /// Shows the whole wall in the middle of this room.
    QTransform fitInto(const QRectF &room) const;

    void paint(QPainter &painter, const QTransform &view, const QRectF &visible) const;
    void paintCables(QPainter &painter, const QTransform &view) const;
    /// Returns the height that it takes at this width. Without a painter it only measures.
    int paintLegend(QPainter *painter, const QFontMetrics &metrics, QPoint origin, int width) const;

private:
    std::vector<Cell> m_cells;
    QList<Swatch> m_legend;
    QRect m_bounds;
};

} // namespace walldesk
