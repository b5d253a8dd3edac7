#pragma once

#include "core/api/command.h"
#include "core/discovery/discovery.h"
#include "core/engine/jobs/jobs.h"
#include "core/engine/traffic_log.h"
#include "core/monitoring/health_monitor.h"
#include "core/output/heat_ceilings.h"
#include "core/output/master_fade.h"
#include "core/output/output_alarms.h"
#include "core/output/pattern_watch.h"
#include "core/output/stepper.h"
#include "core/playback/cue_list.h"
#include "core/playback/scene_check.h"
#include "core/playback/scheduler.h"
#include "core/playback/undo.h"
#include "core/project/scenes.h"

#include <QLockFile>

namespace walldesk {

/// One open project with all that runs on it: the engine under both the window and `walldeskctl serve`.
struct Engine : CommandSink {
    /// `path` is empty for a project that has no file yet.
    Engine(Project project, const QString &path, Clock &clock, const DeviceOptions &options = {},
           const DeviceMaker &maker = {});

    /// Every command of the API but for those that choose the project, which are the Workspace's.
    ReplyPtr execute(const Command &command) override;

    // For what a command names. Each fails if that has been removed.
    const Screen &screen(ScreenId id) const;
    const Screen &wholeScreen(ScreenId device) const;
    Device &device(ScreenId id) const { return *wholeScreen(id).device; }

    UserState userState;
    Venue venue;
    MasterSection masterSection;
    Undo undo;
    ScenePlayer player;
    SceneCheck sceneCheck{venue};
    CueList cues{venue, masterSection, player};
    Stepper stepper{venue, masterSection};
    MasterFade masterFade{masterSection, venue.clock()};
    Scheduler scheduler;
    HealthMonitor monitor;
    OutputAlarms outputAlarms;
    HeatCeilings heatCeilings{venue, masterSection, monitor.alarms(), userState};
    PatternWatch patternWatch{venue};
    Jobs jobs{venue, masterSection};
    TrafficLog traffic{venue};
    /// Where FindDevices asks. Without it, that is every network which this computer is on.
    std::optional<NetworkSearch> networkSearch;

private:
    Timer m_opening;
};

/// Tells a second WallDesk of this user that the project is open already. It stops nothing.
class ProjectLock {
public:
    explicit ProjectLock(const QString &projectPath);
    bool isHeldElsewhere() const { return m_file.error() == QLockFile::LockFailedError; }
    static QString warning();

private:
    QLockFile m_file;
};

/// The error names the file.
Task<Project> loadProject(QString path);
/// Beside the project: venue.wall has venue.history.
QString historyPath(const QString &projectPath);

} // namespace walldesk
