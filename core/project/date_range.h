#pragma once

#include "core/base/result.h"

#include <QDate>
#include <optional>

namespace walldesk {

/// A day as a schedule names it.
struct CalendarDay {
    /// None for that day of every year.
    std::optional<int> year{};
    int month = 1;
    int day = 1;

    bool operator==(const CalendarDay &) const = default;
};

/// One day or a run of days, with both its ends. A run of every year may cross New Year.
struct DateRange {
    CalendarDay first;
    CalendarDay last;

    /// From "12-25", "2027-04-02", "07-01..08-31" or "2027-04-02..2027-04-05".
    static Result<DateRange> parse(const QString &text);
    QString toString() const;

    bool contains(QDate date) const;
    /// Of two ranges that hold a day, the one with the smaller number counts. It is the shorter one or, where both are
    /// as long, the one that names its year.
    qint64 breadth() const;

    bool operator==(const DateRange &) const = default;
};

} // namespace walldesk
