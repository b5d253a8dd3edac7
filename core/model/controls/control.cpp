#include "core/model/controls/control.h"

#include "core/base/tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace walldesk {
namespace {

constexpr int maxPixels = 0xFFFF;

/// Letter case and spaces do not tell two spellings apart.
QString folded(const QString &text)
{
    return text.simplified().remove(u' ').toLower();
}

std::optional<Value> acceptNumber(const Control &control, const Value &given)
{
    const Range range = control.range.value_or(Range{});
    const std::optional<double> number =
        given.isNumber() ? given.number() : parseNumber(given.text(), control.unit, range.max);
    if (!number || !std::isfinite(*number) || *number < range.min || *number > range.max)
        return std::nullopt;
    if (parseOffset(given, control.unit, range.max))
        return std::nullopt;
    if (control.deviceSteps.count > 0)
        return stepToPercent(std::max(control.deviceSteps.lowest, percentToStep(*number, control.deviceSteps.count)),
                             control.deviceSteps.count);
    const double steps = *number / range.step;
    if (std::abs(steps - std::round(steps)) > 1e-4)
        return std::nullopt;
    return std::round(std::round(steps) * range.step * 1000) / 1000 + 0.0;
}

std::optional<Value> acceptSwitch(const QString &text)
{
    if (text == "on" || text == "true" || text == "1")
        return Value(true);
    if (text == "off" || text == "false" || text == "0")
        return Value(false);
    return std::nullopt;
}

std::optional<Value> acceptGeometry(Kind kind, const QString &text)
{
    static const QRegularExpression rect("^([0-9]{1,5}),([0-9]{1,5}),([0-9]{1,5}),([0-9]{1,5})$");
    static const QRegularExpression size("^()()([0-9]{1,5})[x×]([0-9]{1,5})$");
    const auto match = (kind == Kind::Rect ? rect : size).match(text);
    const QRect found(match.captured(1).toInt(), match.captured(2).toInt(), match.captured(3).toInt(),
                      match.captured(4).toInt());
    if (found.isEmpty() || std::max({found.x(), found.y(), found.width(), found.height()}) > maxPixels)
        return std::nullopt;
    return kind == Kind::Rect ? Value(found) : Value(found.size());
}

} // namespace

std::optional<double> parseNumber(const QString &text, const QString &unit, double highest)
{
    static const QRegularExpression decimal(R"(^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)$)");
    // "1,000" and "6.500" are a thousands separator to some and a fraction to others.
    static const QRegularExpression ambiguous(R"(^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$)");
    QString digits = text.trimmed();
    if (!unit.isEmpty() && digits.endsWith(unit, Qt::CaseInsensitive))
        digits = digits.chopped(unit.size()).trimmed();
    if (!decimal.match(digits).hasMatch())
        return std::nullopt;
    if (ambiguous.match(digits).hasMatch() && (digits.contains(u',') || std::abs(digits.toDouble()) * 1000 <= highest))
        return std::nullopt;
    return digits.replace(u',', u'.').toDouble();
}

std::optional<double> parseOffset(const Value &given, const QString &unit, double highest)
{
    if (given.isNumber())
        return std::nullopt;
    const QString text = given.text().trimmed();
    return text.startsWith(u'+') || text.startsWith(u'-') ? parseNumber(text, unit, highest) : std::nullopt;
}

const Control *controlWithKey(const QList<Control> &controls, const QString &key)
{
    const auto found = std::find_if(controls.begin(), controls.end(), [&](const Control &c) { return c.key == key; });
    return found == controls.end() ? nullptr : &*found;
}

const Control *controlWithRole(const QList<Control> &controls, Role role)
{
    const auto found = std::find_if(controls.begin(), controls.end(), [&](const Control &c) { return c.role == role; });
    return found == controls.end() ? nullptr : &*found;
}

QString controlLabel(const Control *control, const ControlAddress &address)
{
    const QString label = control ? control->label : address.key;
    return address.at.isEmpty() ? label : Tr::tr("%1 (%2)").arg(label, address.at.label());
}

int percentToStep(double percent, int steps)
{
    return qRound(percent * steps / 100);
}

double stepToPercent(int step, int steps)
{
    // As many decimals as it takes to tell the steps apart.
    const double scale = steps > 1000 ? 100 : 10;
    return std::round(step * scale * 100 / steps) / scale;
}

Result<Value> Control::accept(const Value &given) const
{
    // The master section asks for every wall at every step of a fader, and always with a value of the control's own.
    const auto isGiven = [&](const Choice &choice) { return choice.value == given; };
    if (kind == Kind::Choice && std::any_of(choices.begin(), choices.end(), isGiven))
        return given;
    if (const auto number = kind == Kind::Number && given.isNumber() ? acceptNumber(*this, given) : std::nullopt)
        return *number;
    const QString text = folded(given.text());
    std::optional<Value> accepted;
    switch (kind) {
    case Kind::Action:
        if (!range)
            return given.isNull() ? Result<Value>(Value())
                                  : Error{ErrorKind::Usage, Tr::tr("%1 takes no argument.").arg(key)};
        [[fallthrough]];
    case Kind::Number:
        accepted = acceptNumber(*this, given);
        for (const Choice &choice : choices) {
            if (!accepted && folded(choice.label) == text)
                accepted = choice.value;
        }
        break;
    case Kind::Switch:
        accepted = acceptSwitch(text);
        break;
    case Kind::Choice:
        for (const Choice &choice : choices) {
            if (folded(choice.value.text()) == text)
                accepted = choice.value;
        }
        break;
    case Kind::Rect:
    case Kind::Size:
        accepted = acceptGeometry(kind, text);
        break;
    case Kind::Text:
        if (!rules.normalize)
            return Value(given.text());
        const Result<Value> normal = rules.normalize(text);
        return normal ? normal : Error{ErrorKind::Usage, key + ": " + normal.error().text};
    }
    if (accepted)
        return *accepted;
    return Error{ErrorKind::Usage,
                 Tr::tr("%1 cannot be \"%2\". It takes %3.").arg(key, given.text().left(60), expectation())};
}

Value Control::nearest(double number) const
{
    const double onAStep = deviceSteps.count > 0 ? number : std::round(number / range->step) * range->step;
    return acceptNumber(*this, std::clamp(onAStep, range->min, range->max));
}

Value Control::atMost(double percent) const
{
    const double step = deviceSteps.count > 0 ? 100.0 / deviceSteps.count : range->step;
    return nearest(std::floor(percent / step + 1e-6) * step);
}

Value Control::counterpartOf(const Value &value, const Control &other) const
{
    if (!value.isNumber())
        return {};
    return along((value.number() - other.range->min) / (other.range->max - other.range->min));
}

bool Control::same(const Value &a, const Value &b) const
{
    return a == b || (rules.equivalent && !a.isNull() && !b.isNull() && rules.equivalent(a, b));
}

QString Control::display(const Value &value) const
{
    if (value.isNull())
        return Tr::tr("no reading");
    for (const Choice &choice : choices) {
        if (choice.value == value)
            return choice.label;
    }
    if (kind == Kind::Switch)
        return value.isOn() ? Tr::tr("On") : Tr::tr("Off");
    if (value.isNumber()) {
        QLocale locale;
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        return (locale.toString(value.number(), 'g', 10) + u' ' + unit).trimmed();
    }
    constexpr int longest = 48;
    const QString text = value.text();
    return text.size() > longest ? text.left(longest - 1) + u'…' : text;
}

QString Control::expectation() const
{
    if (range && kind != Kind::Rect) {
        const QString span =
            Tr::tr("%1 to %2").arg(Value(range->min).text(), (Value(range->max).text() + u' ' + unit).trimmed());
        return deviceSteps.count > 0 ? span : Tr::tr("%1, in steps of %2").arg(span, Value(range->step).text());
    }
    QStringList names;
    for (const Choice &choice : choices)
        names << choice.value.text();
    switch (kind) {
    case Kind::Switch:
        return "on, off";
    case Kind::Choice:
        return names.join(", ");
    case Kind::Rect:
        return "X,Y,WIDTH,HEIGHT";
    case Kind::Size:
        return "WIDTHxHEIGHT";
    default:
        return {};
    }
}

} // namespace walldesk
