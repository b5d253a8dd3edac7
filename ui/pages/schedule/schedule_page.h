#pragma once

#include "core/engine/desk.h"
#include "ui/widgets/mode.h"
#include "ui/widgets/parts.h"

namespace walldesk {

class RowsModel;
class Timeline;

class SchedulePage : public QWidget {
    Q_OBJECT
public:
    SchedulePage(Desk &desk, Mode mode);

private:
    QLayout *makeManager();
    void toggleArmed();
    void refresh();
    void showDay();

    Desk &m_desk;
    QLabel *m_state = makeParagraph();
    QLabel *m_light = makeParagraph();
    QPushButton *m_arm;
    QComboBox *m_day;
    Timeline *m_timeline;
    RowsModel *m_entries;
    QTableView *m_table;
};

} // namespace walldesk
