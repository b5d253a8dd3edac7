#include "ui/shell/log_panel.h"

#include "ui/dialogs/project_dialogs.h"
#include "ui/kit/builders.h"
#include "ui/kit/rows_model.h"
#include "ui/kit/wording.h"
#include "ui/shell/traffic_console.h"

#include <QHeaderView>

namespace walldesk {
namespace {

QTableView *makeLogTable(const QString &name, RowsModel *model, const QString &emptyText)
{
    QTableView *table = makeTable(name, model, emptyText);
    table->horizontalHeader()->hide();
    table->setColumnWidth(0, table->fontMetrics().horizontalAdvance("0000-00-00 00:00:00") + 14);
    table->setColumnWidth(1, 150);
    table->setMinimumHeight(40);
    return table;
}

RowsModel::Row activityLogRow(const QDateTime &time, const QString &device, const QString &text, bool problem)
{
    const QString when = time.toLocalTime().toString("yyyy-MM-dd HH:mm:ss");
    if (problem)
        return {{when, device, "▲ " + text}, Tone::Bad};
    return {{when, device, text}, Tone::Plain};
}

RowsModel::Row activeAlarmRow(const Alarm &alarm)
{
    const QString since = momentText(alarm.since);
    if (alarm.acknowledged)
        return {{since, alarm.device, "✓ " + LogPanel::tr("%1 (acknowledged)").arg(alarm.condition.text)}, Tone::Muted};
    return {{since, alarm.device, "▲ " + alarm.condition.text}, Tone::Bad};
}

} // namespace

LogPanel::LogPanel(Site &site)
    : m_site(site), m_activity(new RowsModel({tr("Time"), tr("Device"), tr("Activity")}, this, 2000)),
      m_alarmRows(new RowsModel({tr("Since"), tr("Device"), tr("Alarm")}, this)), m_traffic(new TrafficConsole(site))
{
    setMinimumHeight(70);
    addWidget(makeLogTable(tr("Activity"), m_activity, tr("Nothing has happened yet.")));
    addWidget(makeAlarms());
    addWidget(m_traffic);
    hide();
    connect(&site, &Site::activity, this, &LogPanel::note);
    connect(&site, &Site::alarmsChanged, this, &LogPanel::listAlarms);
    listAlarms();
}

QWidget *LogPanel::makeSwitches()
{
    QBoxLayout *line = hbox();
    line->setSpacing(space::tight);
    for (const QString &title : {tr("Activity"), tr("Alarms"), tr("Traffic")}) {
        const auto log = Log(m_switches.size());
        QPushButton *button =
            makeButton(title, [this, log] { showLog(!isHidden() && currentIndex() == log ? None : log); });
        button->setObjectName("logSwitch");
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        line->addWidget(button);
        m_switches << button;
    }
    return wrap(line);
}

void LogPanel::showLog(Log log)
{
    setCurrentIndex(log);
    setVisible(log != None);
    for (qsizetype index = 0; index < m_switches.size(); ++index)
        m_switches[index]->setChecked(index == log);
}

QWidget *LogPanel::makeAlarms()
{
    QTableView *table = makeLogTable(tr("Alarms"), m_alarmRows, tr("No alarm stands. Past ones are in the alarm log."));
    table->setAccessibleDescription(tr("Double-click an alarm to see it on the map."));
    connect(table, &QTableView::activated, this,
            [this](const QModelIndex &index) { emit alarmOpened(m_alarms.value(index.row())); });
    QPushButton *acknowledge = makeButton(tr("Acknowledge all"), [this, table] {
        const QModelIndexList rows = table->selectionModel()->selectedRows();
        for (const Alarm &alarm : rows.isEmpty() ? QList(m_alarms) : m_alarms.mid(rows.first().row(), 1))
            m_site.give(AcknowledgeAlarm{alarm.device, alarm.condition.key});
        table->clearSelection();
    });
    const auto label = [=, this] {
        acknowledge->setText(table->selectionModel()->hasSelection() ? tr("Acknowledge") : tr("Acknowledge all"));
        acknowledge->setEnabled(!m_alarms.isEmpty());
    };
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this, label);
    connect(m_alarmRows, &RowsModel::modelReset, this, label);
    label();
    return wrap(hbox(
        {{table, 1}, vbox({acknowledge, makeButton(tr("Alarm log…"), [this] { showAlarmLog(this, m_site); }), {}})}));
}

void LogPanel::note(const Activity &activity)
{
    const auto &[time, device, text, severity, topic] = activity;
    const Clock &clock = m_site.clock();
    const bool problem = severity == Severity::Problem;
    const RowsModel::Row row = activityLogRow(time, device, text, problem);
    const QString about = topic.isEmpty() ? QString() : device + u'\n' + topic + QString::number(int(problem));
    for (int index = 0; index < m_topics.size() && !about.isEmpty(); ++index) {
        if (m_topics[index].first == about && clock.now() - m_topics[index].second < 3s) {
            m_topics[index].second = clock.now();
            return m_activity->replace(index, row);
        }
    }
    m_activity->prepend({row});
    m_topics.prepend({about, clock.now()});
    m_topics.resize(std::min<qsizetype>(m_topics.size(), Project::maxEntries));
}

void LogPanel::listAlarms()
{
    m_alarms = m_site.alarms();

    QList<RowsModel::Row> rows;
    for (const Alarm &alarm : std::as_const(m_alarms))
        rows << activeAlarmRow(alarm);
    m_alarmRows->setRows(rows);
}

QString LogPanel::activityText() const
{
    return rowsAsText(*m_activity);
}

} // namespace walldesk
