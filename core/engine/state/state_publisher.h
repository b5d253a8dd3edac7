#pragma once

#include "core/engine/state/device_publisher.h"
#include "core/engine/workspace.h"

namespace walldesk {

/// Turns one open project into a snapshot, and then into the events that keep a client up to date. A change only marks
/// what it touches; the work is done in takeChanges(), once for all that has come together.
class StatePublisher : public QObject {
    Q_OBJECT
public:
    explicit StatePublisher(Workspace &workspace);

    enum class Extent {
        /// A device of many cabinets is left out until its PartReadings::calmTime() has passed. changed() comes again.
        AsTimeAllows,
        All,
    };

    /// The first call gives the snapshot.
    QList<Event> takeChanges(Extent extent);

signals:
    void changed();

private:
    void followScreens();
    DevicePublisher *publisherOf(const QString &device) const;
    void post(Event event);
    void tick();
    ProjectOpened snapshot() const;
    void collectProject(QList<Event> &events);
    void collectSite(QList<Event> &events);

    Workspace &m_workspace;
    Engine &m_engine;
    std::map<ScreenId, std::unique_ptr<DevicePublisher>> m_devices;
    ControlLists m_controlLists;
    Timer m_ticker;

    /// What must be looked at again.
    enum Topic { Edits = 1, Screens = 2, Document = 4, Cues = 8, Statistics = 16, Listening = 32 };
    QFlags<Topic> m_topics{Screens, Document, Cues, Statistics, Listening};
    std::set<ScreenId> m_outdatedDevices;
    QSet<QString> m_outdatedAlarms;
    /// Whether the current scene counts as changed is costly to tell, so a reading waits for the next tick.
    bool m_hasNewReadings = false;
    /// Renames and replaced devices, in their order.
    QList<Event> m_structure;
    /// Raised alarms and lines of the log, in their order.
    QList<Event> m_happenings;

    // What the client was told last.
    std::optional<Project> m_project;
    std::optional<ShowState> m_show;
    std::optional<CueState> m_cues;
    std::optional<DocumentState> m_document;
    QList<JobState> m_jobs;
};

} // namespace walldesk
