#pragma once

#include "core/model/controls/control.h"

#include <QAbstractSpinBox>

class QFormLayout;

namespace walldesk {

/// A spin box that can be empty, and that neither clamps nor drops what is typed: a number out of range reaches the
/// control, which says what is wrong with it.
class NumberBox : public QAbstractSpinBox {
    Q_OBJECT
public:
    NumberBox(const QString &name, Range range, QString unit = {});

    /// Leaves the box alone while someone types in it.
    void setValue(const Value &value);
    /// For a box whose value goes straight to the wall: only Enter confirms what was typed, and anything else drops it.
    /// "+5" and "-5" then count from the value that it had.
    void requireEnter() { m_requiresEnter = true; }
    /// A number, or else the text that is none.
    Value value() const;
    /// Fails, naming the field, unless it holds a number in its range.
    double checked() const;
    /// The same, but none for an empty box.
    std::optional<double> checkedIfGiven() const;

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    /// By a step, the Enter key or leaving the box.
    void entered();
    /// `continues` is false for the first key.
    void typed(bool continues);
    /// What was typed is gone, unsent.
    void dropped();

protected:
    StepEnabled stepEnabled() const override { return value().isNumber() ? StepUpEnabled | StepDownEnabled : StepNone; }
    void keyPressEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void dropTyping();

    Range m_range;
    QString m_unit;
    Value m_given;
    bool m_typing = false;
    bool m_requiresEnter = false;
};

NumberBox *addNumberField(QFormLayout *form, const QString &label, Range range, const QString &unit,
                          const Value &value);

/// The range of a control, with a step that is worth a key press.
Range coarseRange(const Control &control);

} // namespace walldesk
