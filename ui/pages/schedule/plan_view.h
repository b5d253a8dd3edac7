#pragma once

#include "core/project/day_plan.h"

#include <QAbstractListModel>
#include <QTableView>

namespace walldesk {

/// What the schedule asks of each screen that it reaches, over some days. A row is worked out when it is first shown.
class PlanModel : public QAbstractListModel {
    Q_OBJECT
public:
    /// The moments of each day.
    using Days = QList<QList<PlannedMoment>>;

    using QAbstractListModel::QAbstractListModel;

    /// The screens are as Calendar names them.
    void setCalendar(std::shared_ptr<const Calendar> calendar, const QStringList &screens);
    void setPeriod(QDate first, int days);
    void setNow(const QDateTime &now);

    const QStringList &screens() const { return m_screens; }
    const Days &daysOf(int row) const;
    /// How far along the period a time lies, from 0 to 1. Each day takes the same room, by its hours on the clock.
    double shareAt(const QDateTime &time) const;
    const QDateTime &now() const { return m_now; }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : int(m_screens.size()); }
    /// The screen's name and, as its description, what is due.
    QVariant data(const QModelIndex &index, int role) const override;

private:
    void showAgain();

    std::shared_ptr<const Calendar> m_calendar;
    QTimeZone m_zone;
    QStringList m_screens;
    QDate m_first;
    int m_days = 1;
    QDateTime m_now;
    mutable std::map<int, Days> m_plans;
    mutable std::map<int, QString> m_dueTexts;
};

/// Draws each row as a curve of brightness, under its ceiling.
QTableView *makePlanView(const QString &name, PlanModel *model);

} // namespace walldesk
