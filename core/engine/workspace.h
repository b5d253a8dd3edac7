#pragma once

#include "core/api/api.h"
#include "core/api/call.h"
#include "core/engine/demo.h"
#include "core/engine/engine.h"
#include "core/engine/listeners.h"
#include "core/engine/recovery.h"

namespace walldesk {

/// The project that is open, as a file: which one, whether it is saved, and the engine and the listeners that run on
/// it. It begins with an empty one. Before it closes a project, it lets the jobs that write to a device finish.
class Workspace : public QObject, public CommandSink {
    Q_OBJECT
public:
    /// `demoSlowness` is that of SimulationOptions.
    explicit Workspace(ListenersMaker makeListeners, Clock &clock = Clock::system(), double demoSlowness = 1);
    ~Workspace() override;

    ReplyPtr execute(const Command &command) override;

    Clock &clock() const { return m_clock; }
    ProjectSerial serial() const { return m_serial; }
    Engine &engine() const { return *m_engine; }
    Listeners &listeners() const { return *m_listeners; }
    /// Null outside the demo.
    Demo *demo() const { return m_demo.get(); }
    DocumentState document() const { return {m_path, m_saved != content()}; }

    ReplyPtr clear();
    /// A project that cannot be read leaves the open one as it is.
    ReplyPtr open(const QString &path);
    /// Begins to read a project that is about to be opened, while the window is still being made.
    void readAhead(const QString &path);
    ReplyPtr recover(const Recovery::Copy &copy);
    ReplyPtr startDemo();
    /// In the demo, it saves the user's own devices alone, and the demo goes on.
    ReplyPtr save(const QString &path);
    /// For a program that must end with nobody to ask. Unsaved edits are offered again at its next start.
    ReplyPtr prepareToEnd();

signals:
    /// Whatever refers to the engine must go now.
    void closing();
    void opened();
    void documentChanged();

private:
    struct ProjectRead {
        QString path;
        Call<Project> project;
    };

    ProjectRead read(const QString &path);
    void replace(const Project &project, const QString &path, std::unique_ptr<Demo> demo = {});
    Task<> finishWriting(Reply &work);
    Task<> switchTo(Project project, QString path, Reply &work);
    /// What a save would write.
    Project content() const;
    ReplyPtr keepForRecovery();

    ListenersMaker m_makeListeners;
    Clock &m_clock;
    double m_demoSlowness;
    std::unique_ptr<Demo> m_demo;
    std::unique_ptr<Engine> m_engine;
    std::unique_ptr<Listeners> m_listeners;
    std::unique_ptr<ProjectLock> m_lock;
    ProjectSerial m_serial = ProjectSerial::Any;
    QString m_path;
    /// None for edits that were recovered.
    std::optional<Project> m_saved;
    Recovery m_recovery;
    Timer m_recoverySoon;
    bool m_recoveryFailed = false;
    std::optional<ProjectRead> m_readAhead;
    Timer m_readAheadAges{m_clock};
};

} // namespace walldesk
