#include "ui/kit/number_box.h"

#include "ui/kit/builders.h"
#include "ui/kit/wording.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace walldesk {

NumberBox::NumberBox(const QString &name, Range range, QString unit) : m_range(range), m_unit(std::move(unit))
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    lineEdit()->setPlaceholderText("–");
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] { emit typed(std::exchange(m_typing, true)); });
    connect(this, &QAbstractSpinBox::editingFinished, this, [this] {
        if (!m_typing)
            return;
        m_typing = false;
        emit entered();
    });
}

void NumberBox::setValue(const Value &value)
{
    const bool isOvertaken = m_given != value && m_requiresEnter && m_typing;
    m_given = value;
    if (isOvertaken) {
        m_typing = false;
        emit dropped();
    }
    const QString shown = value.isNumber() ? (numberText(value.number()) + u' ' + m_unit).trimmed() : value.text();
    if (!m_typing && shown != text())
        lineEdit()->setText(value.isNull() ? QString() : shown);
}

Value NumberBox::value() const
{
    if (const std::optional<double> offset = parseOffset(text(), m_unit, m_range.max); offset && m_requiresEnter)
        return m_given.isNumber() ? Value(std::clamp(m_given.number() + *offset, m_range.min, m_range.max)) : text();
    const std::optional<double> number = parseNumber(text(), m_unit, m_range.max);
    return number ? Value(*number) : Value(text());
}

double NumberBox::checked() const
{
    const Value held = value();
    if (!held.isNumber() || held.number() < m_range.min || held.number() > m_range.max)
        fail(ErrorKind::Usage, tr("%1 takes a number from %2 to %3.")
                                   .arg(accessibleName(), numberText(m_range.min), numberText(m_range.max)));
    return held.number();
}

std::optional<double> NumberBox::checkedIfGiven() const
{
    return text().trimmed().isEmpty() ? std::nullopt : std::optional(checked());
}

void NumberBox::stepBy(int steps)
{
    const double stepped = (std::round(value().number() / m_range.step) + steps) * m_range.step;
    m_typing = false;
    setValue(std::clamp(std::round(stepped * 10) / 10, m_range.min, m_range.max));
    emit entered();
}

void NumberBox::dropTyping()
{
    m_typing = false;
    setValue(m_given);
    emit dropped();
}

void NumberBox::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Escape && m_typing)
        dropTyping();
    else
        QAbstractSpinBox::keyPressEvent(event);
}

void NumberBox::focusOutEvent(QFocusEvent *event)
{
    if (m_requiresEnter && m_typing)
        dropTyping();
    QAbstractSpinBox::focusOutEvent(event);
}

void NumberBox::hideEvent(QHideEvent *event)
{
    if (m_requiresEnter && m_typing)
        dropTyping();
    QAbstractSpinBox::hideEvent(event);
}

QSize NumberBox::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("0000 rpm") + 34, std::max(28, fontMetrics().height() + 10)};
}

NumberBox *addNumberField(QFormLayout *form, const QString &label, Range range, const QString &unit, const Value &value)
{
    auto *box = new NumberBox(label, range, unit);
    box->setValue(value);
    addField(form, label, box);
    return box;
}

Range coarseRange(const Control &control)
{
    Range range = control.range.value_or(Range{0, 0xFFFF, 1});
    if (control.deviceSteps.count > 0)
        range.step = std::max(1.0, 100.0 / control.deviceSteps.count);
    else if (control.unit == "K")
        range.step = 100;
    else if (control.key == keys::nits)
        range.step = 10;
    return range;
}

} // namespace walldesk
