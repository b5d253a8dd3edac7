#include "core/engine/engine.h"

#include "core/base/files.h"
#include "core/base/freed_memory.h"
#include "core/base/tr.h"
#include "core/engine/commands/dispatch.h"
#include "core/families/file_kind.h"
#include "core/families/registry.h"

#include <QDir>

namespace walldesk {
namespace {

/// By then the devices have connected, and a client has its snapshot.
constexpr Millis timeToOpen = 10s;

Project readProject(const QString &path)
{
    const Result<QByteArray> content = readFile(path);
    if (!content)
        checkFileKind(path, FileKind::Project).orThrow();
    const NamedFile file{path, content.value()};
    const Result<Project> project = parseProject(file.content);
    // Only then can it be another kind of file. Finding out parses it again, which is slow for a large project.
    if (!project || project->devices.isEmpty())
        checkFileKind(file, FileKind::Project).orThrow();
    return valueFrom(file, project);
}

} // namespace

Engine::Engine(Project project, const QString &path, Clock &clock, const DeviceOptions &options,
               const DeviceMaker &maker)
    : userState(path, clock), venue(std::move(project), clock, options, maker), masterSection(venue, userState),
      undo(venue, masterSection), player(venue, masterSection),
      scheduler(venue, masterSection, player, *this, userState), monitor(venue, userState),
      outputAlarms(venue, masterSection, monitor.alarms()), m_opening(clock)
{
    monitor.alarms().setMeantToBeDark([this](const QString &device) {
        const Screen *whole = venue.screen(device);
        return whole && scheduler.keepsDark(whole->id);
    });
    m_opening.start(timeToOpen, releaseFreedMemory);
}

ReplyPtr Engine::execute(const Command &command)
{
    for (const auto executeIn :
         {executeShowCommand, executeDeviceCommand, executeEditingCommand, executeJobCommand, executeRecordCommand}) {
        if (ReplyPtr reply = executeIn(*this, command))
            return reply;
    }
    return finishedReply(Error{ErrorKind::Usage, Tr::tr("This WallDesk takes no such command here.")});
}

const Screen &Engine::screen(ScreenId id) const
{
    const Screen *found = venue.screen(id);
    if (!found)
        fail(ErrorKind::Usage, Tr::tr("The device has been removed."));
    return *found;
}

const Screen &Engine::wholeScreen(ScreenId device) const
{
    return screen(screen(device).deviceId);
}

ProjectLock::ProjectLock(const QString &projectPath)
    : m_file(dataFolder() + "/state/" + projectKey(projectPath) + ".lock")
{
    QDir().mkpath(dataFolder() + "/state");
    m_file.setStaleLockTime(0);
    m_file.tryLock();
}

QString ProjectLock::warning()
{
    return Tr::tr("Another WallDesk has this project open. Most devices serve one program at a time, and the last save "
                  "wins: close one of the two.");
}

Task<Project> loadProject(QString path)
{
    const auto project = std::make_shared<Project>();
    const ReplyPtr read = onDiskThread([path, project] {
        return attempt([&] {
            *project = readProject(path);
            return Done{};
        });
    });
    co_await completion(read);
    co_return *project;
}

QString historyPath(const QString &projectPath)
{
    const QFileInfo file(projectPath);
    return file.absoluteDir().filePath(file.completeBaseName() + ".history");
}

} // namespace walldesk
