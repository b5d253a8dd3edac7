#include "ui/wall/wall_picture.h"

#include "core/base/tr.h"
#include "core/model/health/heat.h"
#include "core/model/layout/wiring.h"
#include "ui/kit/wording.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <set>

namespace walldesk {
namespace {

constexpr QRgb coolColor = 0x2F6FB3;
constexpr QRgb fineColor = 0x3FA58A;
constexpr QRgb warmColor = 0xD9C84E;
constexpr QRgb hotColor = 0xF0913A;
constexpr QRgb alarmColor = 0xD1242F;
constexpr QRgb unreadColor = 0x6B7280;
constexpr QRgb oddColor = 0x8957E5;
constexpr QRgb darkColor = 0x000000;

/// Colours, and the values at which one gives way to the next.
struct Scale {
    QList<QRgb> colors;
    QList<double> steps;
};

Scale scaleOf(Metric metric, const Health &health, const AlarmLimits &limits)
{
    const double hot = mapHeatLimit(health, limits);
    if (metric == Metric::Temperature)
        return {{coolColor, fineColor, warmColor, hotColor, alarmColor}, {hot - 25, hot - 15, hot - 7, hot}};
    if (metric == Metric::Voltage)
        return {{alarmColor, warmColor, fineColor, alarmColor},
                {limits.lowVoltage, limits.lowVoltage + 0.2, limits.highVoltage + 0.1}};
    return {{fineColor, warmColor, hotColor, alarmColor}, {1, 100, 1000}};
}

void foldCorner(QPainter &painter, const QRect &cell, const QColor &ink)
{
    const int side = std::max(2, std::min(cell.width(), cell.height()) / 3);
    QPainterPath corner(cell.topLeft());
    corner.lineTo(cell.topLeft() + QPoint(side, 0));
    corner.lineTo(cell.topLeft() + QPoint(0, side));
    painter.fillPath(corner, ink);
}

QList<WallPicture::Swatch> swatchesOf(const Scale &scale, Metric metric)
{
    QList<WallPicture::Swatch> swatches;
    const QString unit = measurementText(0.0, metric).section(u' ', 1);
    for (qsizetype band = 0; band < scale.colors.size(); ++band)
        swatches << WallPicture::Swatch{scale.colors[band],
                                        band == 0 ? "< " + (numberText(scale.steps[0]) + u' ' + unit).trimmed()
                                                  : "≥ " + numberText(scale.steps[band - 1])};
    return swatches;
}

} // namespace

bool liesInAny(const CardId &card, const std::set<PartAddress> &parts)
{
    for (PartAddress part = card.partAddress().inFull(); !part.isEmpty(); part = part.parent()) {
        if (parts.contains(part))
            return true;
    }
    return parts.contains(PartAddress());
}

WallPicture::WallPicture(const Layout &layout, const Health &health, std::optional<Metric> metric,
                         const AlarmLimits &limits, const QList<Alarm> &alarms, bool old)
    : m_bounds(boundsOf(layout))
{
    const Scale scale = scaleOf(metric.value_or(Metric::Temperature), health, limits);
    m_legend = metric ? swatchesOf(scale, *metric)
                      : QList<Swatch>{{fineColor, Tr::tr("online")},
                                      {warmColor, Tr::tr("on backup")},
                                      {alarmColor, Tr::tr("alarm")}};
    const int unread = int(m_legend.size());
    m_legend << Swatch{unreadColor, old ? Tr::tr("old reading") : Tr::tr("no reading")}
             << Swatch{darkColor, "✕ " + Tr::tr("missing")};
    std::set<CardId> alarmed;
    for (const Alarm &alarm : alarms) {
        if (alarm.condition.card)
            alarmed.insert(*alarm.condition.card);
    }
    m_cells.reserve(layout.size());
    for (const auto &[id, rect] : layout) {
        Cell cell{id, rect, unread, "–", alarmed.contains(id)};
        const Card *card = health.find(id);
        if (card && card->presence == Presence::Missing) {
            cell.swatch = unread + 1;
            cell.text = "✕";
        } else if (card && card->online() && !metric) {
            if (!old)
                cell.swatch = cell.alarmed ? 2 : int(card->onBackup);
            cell.text = QString("%1.%2").arg(id.port).arg(id.card);
        } else if (const Measurement value = card && metric ? measurementOf(*card, *metric) : std::nullopt) {
            cell.swatch = old ? unread
                              : int(std::upper_bound(scale.steps.begin(), scale.steps.end(), *value + 1e-6) -
                                    scale.steps.begin());
            // Rounded down, so that the number agrees with the legend.
            cell.text = metric == Metric::Voltage ? numberText(*value, 1) : numberText(std::floor(*value), 0);
        }
        m_cells.push_back(cell);
    }
}

void WallPicture::markOdd(const std::set<CardId> &odd)
{
    if (odd.empty())
        return;
    m_legend << Swatch{oddColor, "≠ " + Tr::tr("other configuration")};
    for (Cell &cell : m_cells) {
        // A fault that is there now goes first.
        if (odd.contains(cell.id) && !cell.alarmed && cell.text != "✕")
            cell = {cell.id, cell.rect, int(m_legend.size()) - 1, "≠", true};
    }
}

void WallPicture::markTrimmed(const QList<Trim> &trims)
{
    if (trims.isEmpty())
        return;
    m_legend << Swatch{{}, "◤ " + Tr::tr("trimmed")};
    std::set<PartAddress> parts;
    for (const Trim &trim : trims)
        parts.insert(trim.at.inFull());
    for (Cell &cell : m_cells)
        cell.trimmed = liesInAny(cell.id, parts);
}

QTransform WallPicture::fitInto(const QRectF &room) const
{
    const QRectF all(m_bounds.isEmpty() ? QRect(0, 0, 1, 1) : m_bounds);
    // A wall of a few cabinets is not blown up to fill the page.
    const double largest = m_cells.empty() ? 1 : room.width() / 5 / m_cells.front().rect.width();
    const double scale = std::max(1e-6, std::min({room.width() / all.width(), room.height() / all.height(), largest}));
    const QPointF offset = room.center() - all.center() * scale;
    return QTransform::fromTranslate(offset.x(), offset.y()).scale(scale, scale);
}

void WallPicture::paint(QPainter &painter, const QTransform &view, const QRectF &visible) const
{
    QList<QColor> inks;
    for (const Swatch &swatch : m_legend)
        inks << inkOn(swatch.color);
    const int line = painter.fontMetrics().height();
    const int digit = painter.fontMetrics().horizontalAdvance(u'0');
    for (const Cell &cell : m_cells) {
        const QRectF exact = view.mapRect(QRectF(cell.rect));
        if (!exact.intersects(visible))
            continue;
        const int gap = exact.width() > 5 && exact.height() > 5 ? 1 : 0;
        const QRect shown(exact.topLeft().toPoint(), exact.bottomRight().toPoint() - QPoint(gap + 1, gap + 1));
        painter.fillRect(shown.isEmpty() ? QRect(shown.topLeft(), QSize(1, 1)) : shown, m_legend[cell.swatch].color);
        if (cell.trimmed)
            foldCorner(painter, shown, inks[cell.swatch]);
        const bool legible =
            shown.height() >= line && shown.width() >= digit * std::max<qsizetype>(2, cell.text.size()) + 2;
        if (!legible && !(cell.alarmed && gap > 0))
            continue;
        painter.setPen(inks[cell.swatch]);
        if (cell.alarmed)
            painter.drawRect(shown.adjusted(1, 1, -2, -2));
        if (legible)
            painter.drawText(shown, Qt::AlignCenter, cell.text);
    }
}

void WallPicture::paintCables(QPainter &painter, const QTransform &view) const
{
    for (auto first = m_cells.begin(); first != m_cells.end();) {
        QPolygonF cable;
        auto cell = first;
        // Below the middle, where the numbers are.
        for (; cell != m_cells.end() && cell->id.sameChain(first->id); ++cell)
            cable << view.map(QRectF(cell->rect).center() + QPointF(cell->rect.width(), cell->rect.height()) * 0.33);
        for (const auto &[color, width] : {std::pair(Qt::black, 3), std::pair(Qt::white, 1)}) {
            painter.setPen(QPen(color, width));
            painter.drawPolyline(cable);
        }
        const QString name = (first->id.sender > 1 ? QString::number(first->id.sender) + u'/' : QString()) +
                             QString::number(first->id.port);
        QRectF tag(QPointF(), painter.fontMetrics().size(0, name) + QSize(8, 0));
        tag.moveCenter(cable.first());
        painter.fillRect(tag, Qt::black);
        painter.drawText(tag, Qt::AlignCenter, name);
        first = cell;
    }
}

int WallPicture::paintLegend(QPainter *painter, const QFontMetrics &metrics, QPoint origin, int width) const
{
    const int line = metrics.height();
    QPoint at;
    for (const Swatch &swatch : m_legend) {
        const int wide = line + metrics.horizontalAdvance(swatch.label) + line * 2 / 3;
        if (at.x() > 0 && at.x() + wide > width)
            at = QPoint(0, at.y() + line + 2);
        if (painter) {
            painter->setBrush(swatch.color);
            if (swatch.color.isValid())
                painter->drawRect(QRect(origin + at + QPoint(0, 2), QSize(line - 5, line - 5)));
            painter->drawText(origin + at + QPoint(line, metrics.ascent()), swatch.label);
        }
        at.rx() += wide;
    }
    return at.y() + line;
}

} // namespace walldesk
