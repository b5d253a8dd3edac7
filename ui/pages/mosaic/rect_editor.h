#pragma once

#include "ui/pages/mosaic/geometry_editor.h"

namespace walldesk {

class NumberBox;
class Tile;

/// Free rectangles: one for each key, or for each output of a key.
class RectEditor : public GeometryEditor {
    Q_OBJECT
public:
    /// `wallKey` names the size that they lie on. Without one, they lie on the output.
    RectEditor(ControlSet &controlSet, const QStringList &keys, const QString &wallKey = {});

protected:
    QList<Slot> shownSlots() const override;
    void present() override;
    QList<Change> followUp() const override;

private:
    QList<Slot> rectSlots() const;
    QString titleOf(const Slot &slot) const;
    QLayout *makeNumbers(const QStringList &names, QList<NumberBox *> &boxes, const std::function<Slot()> &slot);
    void takeNumbers(const QList<NumberBox *> &boxes, const Slot &slot, bool continues);
    bool knowsOutput() const;
    /// Of what the rectangles lie on.
    QSize areaSize();
    QString areaName(QSize area) const;

    QStringList m_keys;
    QString m_wallKey;
    QList<NumberBox *> m_wallBoxes;
    QList<NumberBox *> m_rectBoxes;
    QList<Tile *> m_tiles;

    QLabel *m_problem = makeParagraph();
};

} // namespace walldesk
