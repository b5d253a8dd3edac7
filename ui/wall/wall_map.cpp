#include "ui/wall/wall_map.h"

#include "ui/kit/builders.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace walldesk {

WallMap::WallMap()
{
    setAccessibleName(tr("Wall map"));
    setAccessibleDescription(tr("Arrow keys select a cabinet. Plus and minus zoom, and 0 shows the whole wall."));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WallMap::setPicture(WallPicture picture)
{
    m_picture = std::move(picture);
    update();
}

void WallMap::setCablesShown(bool shown)
{
    m_cables = shown;
    update();
}

void WallMap::select(std::optional<CardId> card)
{
    m_selected = card;
    if (card && cellOf(card) && !room().contains(placeOf(*card).center())) {
        const QPointF shift = room().center() - placeOf(*card).center();
        m_zoom *= QTransform::fromTranslate(shift.x(), shift.y());
    }
    update();
}

void WallMap::setOutlined(std::set<PartAddress> parts)
{
    m_outlined = std::move(parts);
    update();
}

void WallMap::showAll()
{
    m_zoom.reset();
    update();
}

QRectF WallMap::room() const
{
    return QRectF(rect()).adjusted(8, 8, -8, -14 - m_picture.paintLegend(nullptr, fontMetrics(), {}, width() - 16));
}

QRectF WallMap::placeOf(const CardId &card) const
{
    const WallPicture::Cell *cell = cellOf(card);
    return cell ? view().mapRect(QRectF(cell->rect)) : QRectF();
}

void WallMap::zoomAt(double factor, QPointF centre)
{
    if (m_zoom.m11() * factor <= 1)
        return showAll();
    if (m_zoom.m11() * factor < 200)
        m_zoom *=
            QTransform::fromTranslate(centre.x(), centre.y()).scale(factor, factor).translate(-centre.x(), -centre.y());
    update();
}

const WallPicture::Cell *WallMap::cellAt(QPointF position) const
{
    const QPointF point = view().inverted().map(position);
    const auto &cells = m_picture.cells();
    const auto found =
        std::find_if(cells.rbegin(), cells.rend(), [&](const auto &cell) { return QRectF(cell.rect).contains(point); });
    return found == cells.rend() ? nullptr : &*found;
}

const WallPicture::Cell *WallMap::cellOf(const std::optional<CardId> &card) const
{
    const auto &cells = m_picture.cells();
    const auto found = std::find_if(cells.begin(), cells.end(), [&](const auto &cell) { return cell.id == card; });
    return found == cells.end() ? nullptr : &*found;
}

const WallPicture::Cell *WallMap::neighbour(const WallPicture::Cell &from, QPoint direction) const
{
    const WallPicture::Cell *best = &from;
    qint64 nearest = std::numeric_limits<qint64>::max();
    for (const WallPicture::Cell &cell : m_picture.cells()) {
        const QPoint offset = cell.rect.center() - from.rect.center();
        const qint64 ahead = QPoint::dotProduct(offset, direction);
        const qint64 distance = ahead + 4 * (offset.manhattanLength() - ahead);
        if (ahead > 0 && distance < nearest) {
            nearest = distance;
            best = &cell;
        }
    }
    return best;
}

QPoint WallMap::dropPlace(const WallPicture::Cell &cell) const
{
    // Onto the cabinet under the pointer, or else by half cabinets.
    if (const WallPicture::Cell *under = cellAt(m_pointer))
        return under->rect.topLeft();
    const QPointF shift = (m_pointer - m_pressedAt) / view().m11();
    const QSize half = (cell.rect.size() / 2).expandedTo({1, 1});
    return cell.rect.topLeft() +
           QPoint(qRound(shift.x() / half.width()) * half.width(), qRound(shift.y() / half.height()) * half.height());
}

bool WallMap::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const WallPicture::Cell *cell = cellAt(help->pos());
    QToolTip::showText(help->globalPos(), cell ? plainTip(cell->id.label() + ": " + cell->text) : QString(), this);
    return true;
}

void WallMap::paintEvent(QPaintEvent *)
{
    const Colors &c = colors();
    QPainter painter(this);
    painter.fillRect(rect(), c.panel);
    painter.setPen(hasFocus() ? c.text : c.line);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setPen(c.muted);
    if (m_picture.cells().empty()) {
        painter.drawText(rect(), Qt::AlignCenter, tr("No cabinets found yet."));
        return;
    }
    const QRectF visible = room().adjusted(-6, -6, 6, 4);
    m_picture.paintLegend(&painter, fontMetrics(), QPoint(8, int(visible.bottom()) + 5), width() - 16);
    painter.setClipRect(visible);
    painter.setBrush(Qt::NoBrush);
    m_picture.paint(painter, view(), visible);
    if (m_cables)
        m_picture.paintCables(painter, view());
    if (m_outlined) {
        for (const WallPicture::Cell &cell : m_picture.cells()) {
            if (liesInAny(cell.id, *m_outlined))
                paintOutline(painter, cell.rect);
        }
    } else if (const WallPicture::Cell *cell = cellOf(m_selected)) {
        paintOutline(painter, m_carrying && m_dragged ? QRect(dropPlace(*cell), cell->rect.size()) : cell->rect);
    }
}

void WallMap::paintOutline(QPainter &painter, const QRect &place) const
{
    for (const auto &[color, wide] : {std::pair(Qt::black, 5), std::pair(Qt::white, 2)}) {
        painter.setPen(QPen(color, wide));
        painter.drawRect(view().mapRect(QRectF(place)));
    }
}

void WallMap::mousePressEvent(QMouseEvent *event)
{
    m_pressedAt = m_pointer = event->position();
    m_dragged = false;
    const WallPicture::Cell *cell = cellAt(m_pointer);
    m_carrying = m_movable && cell;
    if (m_carrying)
        select(cell->id);
}

void WallMap::mouseMoveEvent(QMouseEvent *event)
{
    m_dragged = m_dragged || (event->position() - m_pressedAt).manhattanLength() > 5;
    const QPointF shift = event->position() - std::exchange(m_pointer, event->position());
    if (m_dragged && !m_carrying && !m_zoom.isIdentity())
        m_zoom *= QTransform::fromTranslate(shift.x(), shift.y());
    update();
}

void WallMap::mouseReleaseEvent(QMouseEvent *)
{
    const WallPicture::Cell *carried = std::exchange(m_carrying, false) ? cellOf(m_selected) : nullptr;
    if (m_dragged && carried) {
        emit moved(CardId(carried->id), dropPlace(*carried));
    } else if (!m_dragged) {
        const WallPicture::Cell *cell = cellAt(m_pointer);
        select(cell ? std::optional(cell->id) : std::nullopt);
        emit picked();
    }
}

void WallMap::wheelEvent(QWheelEvent *event)
{
    zoomAt(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void WallMap::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        return zoom(key == Qt::Key_Minus ? 1 / 1.5 : 1.5);
    if (key == Qt::Key_0)
        return showAll();
    const QPoint direction = arrowDirection(key);
    if (direction.isNull() || m_picture.cells().empty())
        return QWidget::keyPressEvent(event);
    const WallPicture::Cell *cell = cellOf(m_selected);
    if (cell && m_movable && event->modifiers() & Qt::ShiftModifier) {
        emit moved(CardId(cell->id), cell->rect.topLeft() + QPoint(direction.x() * cell->rect.width(),
                                                                   direction.y() * cell->rect.height()));
        return;
    }
    select(cell ? neighbour(*cell, direction)->id : m_picture.cells().front().id);
    emit picked();
}

} // namespace walldesk
