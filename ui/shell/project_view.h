#pragma once

#include "core/engine/demo.h"
#include "ui/shell/device_list.h"
#include "ui/shell/remote_control.h"
#include "ui/widgets/mode.h"
#include "ui/widgets/parts.h"

class QStackedWidget;

namespace walldesk {

class LogPanel;
class ShowBar;

/// All that the window shows of one open project. Dialogs that refer to the project are its children, and end with it.
class ProjectView : public QWidget {
    Q_OBJECT
public:
    ProjectView(Engine &engine, const Demo *demo, Mode mode);

    void setMode(Mode mode);
    void go(const Destination &destination);
    /// The device, screen or group that is shown; empty on other pages.
    QString chosenName() const { return m_list->current().name; }
    QWidget *currentPage() const;
    ShowBar &showBar() const { return *m_showBar; }
    LogPanel &logs() const { return *m_logs; }
    RemoteControl &remote() { return m_remote; }

    void addDevice(const std::optional<Address> &address = {});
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
    void editScreen(const QString &name);
    void showCurrent();
    void drop(const Destination &destination);
    void followProject();
    void refreshNotices();

    Engine &m_engine;
    const Demo *m_demo;
    Mode m_mode;
    RemoteControl m_remote;
    ShowBar *m_showBar;
    DeviceList *m_list;
    QPushButton *m_add;
    QStackedWidget *m_stack;
    LogPanel *m_logs;
    QLabel *m_consentText = makeParagraph({}, Tone::Plain);
    QFrame *m_consent;
    QLabel *m_troubleText = makeParagraph({}, Tone::Plain);
    QFrame *m_trouble;
    std::map<Destination, QWidget *> m_pages;
    QStringList m_shape; ///< The groups that the list was built from; empty when the screens have changed since.
};

} // namespace walldesk
