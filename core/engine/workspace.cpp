#include "core/engine/workspace.h"

#include "core/base/files.h"
#include "core/engine/commands/dispatch.h"
#include "core/project/project_file.h"

namespace walldesk {

Workspace::Workspace(ListenersMaker makeListeners, Clock &clock, double demoSlowness)
    : m_makeListeners(std::move(makeListeners)), m_clock(clock), m_demoSlowness(demoSlowness), m_recoverySoon(clock)
{
    replace({}, {});
}

Workspace::~Workspace() = default;

ReplyPtr Workspace::execute(const Command &command)
{
    ReplyPtr reply = executeWorkspaceCommand(*this, command);
    return reply ? reply : m_engine->execute(command);
}

Project Workspace::content() const
{
    const Project &project = m_engine->venue.project();
    if (!m_demo)
        return project;
    Project own;
    own.devices = project.devices;
    own.screens = project.screens;
    for (const DeviceEntry &device : project.devices) {
        if (m_demo->simulates(device.address))
            own.rename(device.name, {});
    }
    return own;
}

void Workspace::replace(const Project &project, const QString &path, std::unique_ptr<Demo> demo)
{
    emit closing();
    m_listeners.reset();
    m_engine.reset();
    m_lock.reset();
    m_recoverySoon.stop();
    m_recovery.discard();

    m_serial = ProjectSerial(int(m_serial) + 1);
    m_demo = std::move(demo);
    m_path = path;
    m_engine = std::make_unique<Engine>(project, path, m_clock);
    m_engine->traffic.start();
    m_listeners = m_makeListeners(*m_engine);
    m_saved = content();
    connect(&m_engine->venue, &Venue::edited, this, [this] {
        emit documentChanged();
        if (!m_recoverySoon.active())
            m_recoverySoon.start(300ms, [this] { keepForRecovery(); });
    });
    emit opened();

    m_listeners->start();
    m_engine->monitor.history().open(path.isEmpty() ? QString() : historyPath(path));
    if (path.isEmpty())
        return;
    m_lock = std::make_unique<ProjectLock>(path);
    if (m_lock->isHeldElsewhere())
        m_engine->venue.note({}, ProjectLock::warning(), Severity::Problem);
}

ReplyPtr Workspace::keepForRecovery()
{
    if (!document().isModified) {
        m_recovery.discard();
        return finishedReply({});
    }
    ReplyPtr kept = m_recovery.keep(m_path, content());
    kept->then(this, [this](const Result<> &result) {
        if (!result && !m_recoveryFailed)
            m_engine->venue.note({}, tr("Unsaved edits would not survive a crash. %1").arg(result.error().text),
                                 Severity::Problem);
        m_recoveryFailed = !result;
    });
    return kept;
}

Task<> Workspace::finishWriting(Reply &work)
{
    // Another job may begin between the end of the wait and our turn.
    do {
        const Call<Done> written(m_engine->jobs.finishWriting());
        co_await answerOf(written, work);
    } while (m_engine->jobs.isWriting());
}

Task<> Workspace::switchTo(Project project, QString path, Reply &work)
{
    co_await finishWriting(work);
    // What the closing engine still has to write must be on disk before the same project opens again.
    if (path == m_path && !path.isEmpty()) {
        replace({}, {});
        const ReplyPtr written = onDiskThread([] { return Result<>(); });
        co_await completion(written);
    }
    replace(project, path);
}

ReplyPtr Workspace::clear()
{
    return spawn(this, [this](Reply &work) { return switchTo({}, {}, work); });
}

Workspace::ProjectRead Workspace::read(const QString &path)
{
    const QString whole = QFileInfo(path).absoluteFilePath();
    const std::optional<ProjectRead> begun = std::exchange(m_readAhead, std::nullopt);
    if (begun && begun->path == whole)
        return *begun;
    return {whole, spawnCall<Project>(this, [whole](Reply &) { return loadProject(whole); })};
}

void Workspace::readAhead(const QString &path)
{
    m_readAhead = read(path);
    // A question to the user may come first, and the file may change meanwhile.
    m_readAheadAges.start(1s, [this] { m_readAhead.reset(); });
}

ReplyPtr Workspace::open(const QString &path)
{
    return spawn(this, [this, file = read(path)](Reply &work) -> Task<> {
        co_await completion(file.project);
        co_await switchTo(file.project.answer(), file.path, work);
        if (!m_lock->isHeldElsewhere())
            m_engine->monitor.historyNames().discard();
    });
}

ReplyPtr Workspace::recover(const Recovery::Copy &copy)
{
    return spawn(this, [this, copy](Reply &work) -> Task<> {
        const Project project = parseProject(copy.project).value();
        co_await switchTo(project, copy.projectPath, work);
        m_saved.reset();
        emit documentChanged();
        co_await completion(keepForRecovery());
        Recovery::remove(copy.file);
    });
}

ReplyPtr Workspace::startDemo()
{
    return spawn(this, [this](Reply &work) -> Task<> {
        co_await finishWriting(work);
        auto demo = std::make_unique<Demo>();
        const Project project = demo->start(m_demoSlowness, m_clock).value();
        replace(project, {}, std::move(demo));
    });
}

ReplyPtr Workspace::save(const QString &path)
{
    // It belongs to the venue, so that it ends if another project is opened meanwhile.
    const qsizetype renames = m_engine->monitor.historyNames().unsavedRenames();
    return spawn(&m_engine->venue, [this, path, renames, project = content()](Reply &) -> Task<> {
        const ReplyPtr written = onDiskThread([path, project]() -> Result<> {
            const QByteArray bytes = serializeProject(project);
            // A file that would not open again must not replace one that does.
            const Result<Project> reread = parseProject(bytes);
            return reread ? writeFile(path, bytes) : reread.error();
        });
        co_await completion(written);
        m_saved = project;
        if (!m_demo && m_path != path) {
            m_path = path;
            m_engine->userState.moveTo(path);
            m_engine->monitor.history().moveTo(historyPath(path));
            m_lock = std::make_unique<ProjectLock>(path);
        }
        m_engine->monitor.historyNames().noteSaved(renames);
        if (!document().isModified)
            m_engine->userState.noteSaved();
        emit documentChanged();
        keepForRecovery();
    });
}

ReplyPtr Workspace::prepareToEnd()
{
    return spawn(this, [this](Reply &work) -> Task<> {
        const Result<> written = co_await outcomeOf(finishWriting(work));
        if (work.cancelRequested())
            written.orThrow();
        co_await completion(keepForRecovery());
        m_recoverySoon.stop();
        m_recovery.leaveBehind();
        written.orThrow();
    });
}

} // namespace walldesk
