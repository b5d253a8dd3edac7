#pragma once

#include "ui/wall/wall_picture.h"

#include <QWidget>

namespace walldesk {

/// The map of a wall: zoom, pan, select and, while it is being laid out, move cabinets.
class WallMap : public QWidget {
    Q_OBJECT
public:
    WallMap();

    void setPicture(WallPicture picture);
    const WallPicture &picture() const { return m_picture; }
    void setCablesShown(bool shown);
    void setMovable(bool movable) { m_movable = movable; }
    std::optional<CardId> selected() const { return m_selected; }
    void select(std::optional<CardId> card);
    /// Outlines the cabinets within these parts, in place of the one that is selected.
    void setOutlined(std::set<PartAddress> parts);
    /// By a factor, around the middle.
    void zoom(double factor) { zoomAt(factor, room().center()); }
    void showAll();
    QRectF placeOf(const CardId &card) const;
    QSize minimumSizeHint() const override { return {240, 130}; }

signals:
    /// By the user.
    void picked();
    void moved(const walldesk::CardId &card, QPoint topLeft);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QRectF room() const;
    QTransform view() const { return m_picture.fitInto(room()) * m_zoom; }
    void zoomAt(double factor, QPointF centre);
    const WallPicture::Cell *cellAt(QPointF position) const;
    const WallPicture::Cell *cellOf(const std::optional<CardId> &card) const;
    const WallPicture::Cell *neighbour(const WallPicture::Cell &from, QPoint direction) const;
    void paintOutline(QPainter &painter, const QRect &place) const;
    QPoint dropPlace(const WallPicture::Cell &cell) const;

    WallPicture m_picture;
    QTransform m_zoom;
    std::optional<CardId> m_selected;
    std::optional<std::set<PartAddress>> m_outlined;
    QPointF m_pressedAt;
    QPointF m_pointer;
    bool m_dragged = false;
    bool m_carrying = false;
    bool m_cables = false;
    bool m_movable = false;
};

} // namespace walldesk
