#pragma once

#include "core/engine/demo.h"
#include "core/engine/engine.h"
#include "ui/shell/recovery.h"

namespace walldesk {

/// The open project as a file: which one, whether it is saved, and the desk that runs on it.
class ProjectDocument : public QObject {
    Q_OBJECT
public:
    ProjectDocument();
    ~ProjectDocument() override;

    Engine &engine() const { return *m_engine; }
    /// Null outside the demo.
    Demo *demo() const { return m_demo.get(); }
    const QString &path() const { return m_path; }
    QString title() const;
    bool isModified() const;

    void clear();
    /// A project that cannot be read leaves the open one as it is.
    ReplyPtr open(const QString &path);
    ReplyPtr recover(const Recovery::Copy &copy);
    Result<> startDemo(double slowness = 1);
    /// In the demo, it saves the user's own devices alone, and the demo goes on.
    ReplyPtr save(const QString &path);

signals:
    /// Whatever refers to the desk must go now.
    void closing();
    void opened();
    void changed();

private:
    void replace(const Project &project, const QString &path, std::unique_ptr<Demo> demo = {});
    Task<> switchTo(Project project, QString path);
    /// What a save would write.
    QByteArray content() const;
    void keepForRecovery();

    std::unique_ptr<Demo> m_demo;
    std::unique_ptr<Engine> m_engine;
    std::unique_ptr<ProjectLock> m_lock;
    QString m_path;
    QByteArray m_saved;
    Recovery m_recovery;
    Timer m_recoverySoon{Clock::system()};
    bool m_recoveryFailed = false;
};

} // namespace walldesk
