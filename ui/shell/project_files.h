#pragma once

#include "core/api/client/site_client.h"

class QWidget;

namespace walldesk {

/// The questions around opening and saving a project. Nothing is closed before its drafts and edits are seen to.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    ProjectFiles(QWidget &window, SiteClient &client);

    QString title() const;

    /// Offers edits that a crash left behind; else opens `path` or, without one, the last project.
    void recoverOrOpen(const QString &path);
    void open(const QString &path);
    void chooseAndOpen();
    void beginNew();
    void startDemo();
    void save() { saveTo(document().path); }
    void saveUnderAnotherName() { saveTo({}); }
    /// Goes on once no job writes, the user knows what will stop, drafts are given up, and unsaved edits are saved or
    /// given up.
    void whenSaved(const QString &title, const std::function<void()> &proceed);
    /// Whether a job writes, or a command is on its way.
    bool isEngineBusy() const;
    /// What the walls lose when the project is closed, a sentence for each thing.
    QStringList whatWouldStop() const;

private:
    const DocumentState &document() const { return m_client.site().document(); }
    void offerToRecover(const RecoveryCopy &copy, const std::function<void()> &declined);
    void tellWhatStops(const QString &title, const std::function<void()> &proceed);
    void offerToSave(const std::function<void()> &proceed);
    void saveTo(const QString &path, const std::function<void()> &saved = {});
    /// Remembers which project is open once the command has succeeded.
    void switchBy(const QString &title, const ReplyPtr &command);

    QWidget *m_window;
    SiteClient &m_client;
};

} // namespace walldesk
