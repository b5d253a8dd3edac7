#include "core/project/date_range.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace walldesk {
namespace {

/// It has every day that a year can have.
constexpr int leapYear = 2024;

QDate dateOf(const CalendarDay &day)
{
    return {day.year.value_or(leapYear), day.month, day.day};
}

CalendarDay parseDay(const QString &text)
{
    static const QRegularExpression form("^(?:([0-9]{4})-)?([0-9]{1,2})-([0-9]{1,2})$");
    const auto match = form.match(text.trimmed());
    if (!match.hasMatch())
        fail(ErrorKind::Usage,
             Tr::tr("\"%1\" is not a date. Write the month first, like 12-25, 2027-04-02 or 07-01..08-31.")
                 .arg(text.trimmed().left(60)));
    const CalendarDay day{match.hasCaptured(1) ? std::optional(match.captured(1).toInt()) : std::nullopt,
                          match.captured(2).toInt(), match.captured(3).toInt()};
    if (!dateOf(day).isValid())
        fail(ErrorKind::Usage,
             Tr::tr("The calendar has no day \"%1\". Write the month first, and then a day that it has.")
                 .arg(text.trimmed()));
    return day;
}

QString textOf(const CalendarDay &day)
{
    return dateOf(day).toString(day.year ? "yyyy-MM-dd" : "MM-dd");
}

} // namespace

Result<DateRange> DateRange::parse(const QString &text)
{
    return attempt([&] {
        const CalendarDay first = parseDay(text.section("..", 0, 0));
        const CalendarDay last = text.contains("..") ? parseDay(text.section("..", 1)) : first;
        if (first.year.has_value() != last.year.has_value())
            fail(ErrorKind::Usage, Tr::tr("Give both ends of \"%1\" a year, or neither.").arg(text));
        if (first.year && dateOf(last) < dateOf(first))
            fail(ErrorKind::Usage, Tr::tr("\"%1\" ends before it begins. Write the earlier day first.").arg(text));
        return DateRange{first, last};
    });
}

QString DateRange::toString() const
{
    return first == last ? textOf(first) : textOf(first) + ".." + textOf(last);
}

bool DateRange::contains(QDate date) const
{
    const QDate day = first.year ? date : QDate(leapYear, date.month(), date.day());
    const QDate from = dateOf(first);
    const QDate to = dateOf(last);
    return from <= to ? from <= day && day <= to : from <= day || day <= to;
}

qint64 DateRange::breadth() const
{
    const qint64 days = dateOf(first).daysTo(dateOf(last));
    return 2 * (days < 0 ? days + 366 : days) + (first.year ? 0 : 1);
}

} // namespace walldesk
