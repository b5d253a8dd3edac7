#pragma once

#include "core/api/client/site.h"
#include "ui/kit/builders.h"
#include "ui/kit/mode.h"
#include "ui/shell/device_list.h"
#include <QPointer>

namespace walldesk {

class HealthWindow;
class LogPanel;
class MessageLine;
class PageStack;
class ShowBar;

/// All that the window shows of one open project. Dialogs that refer to the project are its children, and end with it.
class ProjectView : public QWidget {
    Q_OBJECT
public:
    ProjectView(Site &site, Mode mode, QWidget *parent);

    void setMode(Mode mode);
    void go(const Destination &destination);
    /// The device, screen or group that is shown; empty on other pages.
    QString chosenName() const { return m_list->current().name; }
    QWidget *currentPage() const;
    ShowBar &showBar() const { return *m_showBar; }
    LogPanel &logs() const { return *m_logs; }

    void addDevice(const std::optional<Address> &address = {});
    void showCabinet(const QString &device, const std::optional<CardId> &cabinet);
    void showHealthFullScreen();
    /// After the user's choice of how large they are has changed.
    void fitCards();
    void addScreen();
    void findDevices();
    void editChosen();
    void removeChosen();

signals:
    void demoRequested();
    void openRequested();

private:
    QWidget *makePage(const Destination &destination);
    QWidget *makeWelcome();
    QWidget *makeOverview();
    void openAlarm(const Alarm &alarm);
    void offerToEditChosen(QPoint at);
    void orderTabStops();
    void editScreen(const QString &name);
    void showCurrent();

    void followProject();
    void showRemark();

    Site &m_site;

    Mode m_mode;

    ShowBar *m_showBar;
    DeviceList *m_list;
    QPushButton *m_add;
    PageStack *m_stack;
    LogPanel *m_logs;
    MessageLine *m_messages;
    QWidget *m_footer;
    QPointer<HealthWindow> m_healthWindow;
    QStringList m_shape; ///< The groups that the list was built from; empty when the screens have changed since.
};

} // namespace walldesk
