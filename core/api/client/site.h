#pragma once

#include "core/api/client/requests.h"
#include "core/api/client/site_device.h"
#include "core/api/commands.h"
#include "core/model/show/activity.h"
#include "core/project/project_index.h"

namespace walldesk {

struct ProjectOpened;

/// What a client knows of the open project and all that runs on it. Widgets bind to this, and give their commands to
/// it. Nothing that a command does shows here before the engine has told of it, but for editScenes().
class Site : public QObject, public ProjectIndex<SiteScreen> {
    Q_OBJECT
public:
    Site(Requests &requests, Clock &clock, const ProjectOpened &opened);
    ~Site() override;

    template <typename Body>
    Call<AnswerOf<Body>> send(Body body)
    {
        return Call<AnswerOf<Body>>(m_requests.submit(std::move(body), m_serial));
    }

    /// For a command whose end nothing else shows. If the engine refuses it, the activity log says why.
    template <typename Body>
    void give(Body body)
    {
        noteRefusal(send(std::move(body)));
    }

    Clock &clock() const { return m_clock; }
    const QList<FamilyInfo> &families() const { return m_families; }
    /// None outside the demo.
    const std::optional<DemoState> &demo() const { return m_demo; }
    const DocumentState &document() const { return m_document; }
    const ListenerState &listeners() const { return m_listeners; }
    const QList<JobState> &jobs() const { return m_jobs; }

    /// Null if there is none of that name.
    SiteDevice *device(const QString &name) const;

    /// screens(), and after a device's last screen what its screens leave of it.
    QList<SiteScreen> screensAndRests() const;

    const ShowState &show() const { return m_show; }
    /// Where the master, blackout and freeze will stand when this client's commands have arrived.
    MasterState masterAsked() const;
    void setMaster(double percent);
    void setBlackout(bool on);
    void setFreeze(bool on);

    /// Its recall counts by this client's clock.
    const CueState &cues() const { return m_cues; }
    /// Null if there is none.
    const Scene *currentScene() const { return named(project().scenes, m_cues.current); }
    const Scene *nextScene() const { return named(project().scenes, m_cues.next); }
    /// It shows in project() at once, so that the next edit can build on it. If the engine refuses it, the log says so.
    void editScenes(const QList<Scene> &scenes, const QList<ScheduleEntry> &entries);

    /// Newest first.
    QList<Alarm> alarms() const;
    QList<Alarm> alarmsOf(const QString &device) const { return m_alarms.value(device); }

    /// Adds a line to this client's activity log.
    void note(const QString &device, const QString &text, Severity severity = Severity::Note);

signals:
    /// A device or a screen came, went, or is another than it was. It comes before the other signals of that edit.
    void screensChanged();
    void renamed(const QString &from, const QString &to);
    /// The SiteDevice goes when the event loop is next reached.
    void deviceRemoved(const QString &name);
    void edited();

    /// What the audience sees on some screen, or how one is connected.
    void outputChanged();
    void showChanged();
    void cuesChanged();
    void alarmsChanged();
    void alarmRaised(const walldesk::Alarm &alarm);
    void jobsChanged();
    void documentChanged();
    void listenersChanged();
    void activity(const walldesk::Activity &activity);

private:
    friend class SiteUpdate;

    /// A value that has been asked for, and how many commands for it have not ended.
    template <typename T>
    struct Asked {
        T value{};
        int open = 0;
    };

    template <typename T>
    void keepAsked(Asked<T> &asked, const T &value, const ReplyPtr &reply);
    void noteRefusal(const ReplyPtr &reply);
    void endSceneEdit(const Result<> &result);
    /// The engine's project, with this client's scenes while an edit of them is on its way.
    Project projectToShow() const;

    Requests &m_requests;
    Clock &m_clock;
    ProjectSerial m_serial;
    QList<FamilyInfo> m_families;
    std::optional<DemoState> m_demo;
    Project m_enginesProject;
    int m_openSceneEdits = 0;
    std::map<ScreenId, std::unique_ptr<SiteDevice>> m_devices;
    DocumentState m_document;
    ListenerState m_listeners;
    QList<JobState> m_jobs;
    ShowState m_show;
    Asked<double> m_masterAsked;
    Asked<bool> m_blackoutAsked;
    Asked<bool> m_freezeAsked;
    CueState m_cues;
    QMap<QString, QList<Alarm>> m_alarms;
};

} // namespace walldesk
