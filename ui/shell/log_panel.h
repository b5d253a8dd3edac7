#pragma once

#include "core/engine/engine.h"

#include <QTabWidget>

class QTableView;

namespace walldesk {

class RowsModel;
class TrafficConsole;

/// Activity, alarms and traffic, under the pages.
class LogPanel : public QTabWidget {
    Q_OBJECT
public:
    explicit LogPanel(Engine &engine);

    void showAlarms() { setCurrentIndex(1); }
    QString activityText() const;
    QString trafficText() const;

signals:
    void alarmOpened(const walldesk::Alarm &alarm);

private:
    QWidget *makeAlarms();
    void note(const QString &device, const QString &text, Severity severity, const QString &topic);
    void listAlarms();

    Engine &m_engine;
    RowsModel *m_activity;
    /// For the newest lines: what each is about, and when it was written.
    QList<std::pair<QString, Millis>> m_topics;
    RowsModel *m_alarmRows;
    QList<Alarm> m_alarms;
    TrafficConsole *m_traffic;
};

} // namespace walldesk
