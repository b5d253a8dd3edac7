#pragma once

#include "core/playback/arming_consent.h"
#include "core/playback/due_values.h"
#include "core/playback/light_follower.h"
#include "core/playback/relay_sequence.h"
#include "core/playback/scene_player.h"

namespace walldesk {

/// Runs the project's schedule and its light rule, while it is armed.
class Scheduler : public QObject {
    Q_OBJECT
public:
    /// A clock that is put back by less than this repeats no entry.
    static constexpr Millis smallestSetBack = 5min;

    /// Starts armed only if this user armed this very schedule before.
    Scheduler(Venue &venue, MasterSection &masterSection, ScenePlayer &player, CommandSink &commands,
              UserState &userState);

    bool armed() const { return m_light.has_value(); }
    enum Duration { Remembered, ForThisRun };
    /// Arming applies the state that is due now.
    void setArmed(bool armed, Duration duration = Remembered);

    std::optional<Occurrence> next() const;
    /// As LightFollower::lux().
    Measurement lux() const { return m_light ? m_light->lux() : std::nullopt; }
    /// As RelaySequence::keepsDark().
    bool keepsDark(ScreenId device) const { return m_relays.keepsDark(device); }
    /// As scheduleProblems() gave them at the last edit.
    const QStringList &problems() const { return m_problems; }

signals:
    void changed();

private:
    /// How far one device is from having what is due.
    enum class Progress { Away, InLine, CaughtUp };
    /// The looks of one moment, by the time that they take.
    using LooksByFade = std::map<Millis, Look>;

    /// What the schedule goes by, beside the screens. An edit of anything else has no bearing on it.
    using Basis = std::tuple<Schedule, QList<Scene>, QList<Group>>;

    static Basis basisOf(const Project &project) { return {project.schedule, project.scenes, project.groups}; }
    const Calendar &calendar();
    void followProject();
    void checkSchedule();
    void tellProblems(const QStringList &problems);
    void giveRules();
    void giveRules(const Screen &whole);
    void lowerCeilings();

    void setProgress(const Screen &whole, Progress progress);
    void followDevice(ScreenId device);
    void startOver(ScreenId device);
    void catchUpSome();
    void catchUp(const Screen &whole);
    void leaveOutWhatHolds(QList<DueValue> &due, const Screen &whole);

    void tick();
    void followSetBack(const QDateTime &now);
    void runEntries(const QDateTime &since, const QDateTime &now);
    /// Starts the relays, and adds the rest to the looks. A value that is late begins where its ramp has got to.
    void gather(QList<DueValue> due, const Screen &whole, const QDateTime &onTimeSince, LooksByFade &looks);

    Venue &m_venue;
    MasterSection &m_masterSection;
    ScenePlayer &m_player;
    CommandSink &m_commands;
    ArmingConsent m_consent;
    Duration m_duration = Remembered;
    RelaySequence m_relays{m_venue, m_commands};
    /// None while it is not armed.
    std::optional<LightFollower> m_light;

    Basis m_basis;
    /// None when it must be made again.
    std::optional<Calendar> m_calendar;
    QStringList m_problems;

    /// The schedule's time of day, up to which all entries have run.
    QDateTime m_doneUntil;
    /// Where a person has changed a control since the last entry, by device.
    std::map<ScreenId, QMap<QString, Region>> m_byHand;
    std::map<ScreenId, Progress> m_progress;
    QList<ScreenId> m_line;
    Timer m_timer;
    Timer m_nextTurn;
};

} // namespace walldesk
