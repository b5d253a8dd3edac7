#pragma once

#include "core/api/client/site.h"
#include "core/project/calendar.h"
#include "ui/kit/builders.h"
#include "ui/kit/mode.h"

class QDateEdit;
class QTabWidget;

namespace walldesk {

class PlanModel;
class RowsModel;
class Timeline;

/// The schedule as a day, as a week and as its entries.
class SchedulePage : public QWidget {
    Q_OBJECT
public:
    SchedulePage(Site &site, Mode mode);

private:
    QLayout *makeDatePicker();
    QWidget *makeDayTab();
    QWidget *makeWeekTab();
    QLayout *makeManager();
    QDate today() const;
    void stepDate(int direction);
    void toggleArmed();
    void followProject();
    void refresh();
    void showState();
    void showDay();
    void showWeek();

    Site &m_site;
    Mode m_mode;
    /// Null when it must be made again.
    std::shared_ptr<const Calendar> m_calendar;
    /// The page goes on to the next day at midnight, unless the user has chosen another date.
    QDate m_today;

    QLabel *m_state = makeParagraph();
    QLabel *m_problems = makeParagraph();
    QLabel *m_light = makeParagraph();
    QPushButton *m_arm;
    QDateEdit *m_date;
    QTabWidget *m_tabs;
    Timeline *m_timeline;
    PlanModel *m_dayPlans;
    QWidget *m_weekTab = nullptr;
    QList<QLabel *> m_weekdays;
    PlanModel *m_weekPlans;
    RowsModel *m_entries;
    QTableView *m_table;
};

} // namespace walldesk
