#pragma once

#include "core/api/command.h"
#include "core/playback/arming_consent.h"
#include "core/playback/look.h"

#include <set>

namespace walldesk {

/// Runs the project's schedule and its light rule, while it is armed.
class Scheduler : public QObject {
    Q_OBJECT
public:
    /// Starts armed only if this user armed this very schedule before.
    Scheduler(Venue &venue, MasterSection &masterSection, CommandSink &commands, UserState &userState);

    bool armed() const { return m_armed; }
    enum Duration { Remembered, ForThisRun };
    /// Arming applies the state that is due now.
    void setArmed(bool armed, Duration duration = Remembered);
    std::optional<Occurrence> next() const;
    /// The light as the rule sees it, smoothed; none while the sensor gives no reading.
    Measurement lux() const { return m_lux; }

signals:
    void changed();

private:
    void followDevice(ScreenId device);
    void catchUpSome();
    void catchUp(const Screen &whole);
    void tick();
    void runEntries(const QDateTime &now);
    DeviceLook dueLook(const QList<Occurrence> &occurrences, const Screen &whole) const;
    /// Where in the device a target of the schedule lies.
    Region regionOf(const QString &target, const Screen &whole) const;
    void followLight(Millis elapsed);
    /// Logs why a screen did not take its level, once for as long as the reason stays the same.
    void tellLightResult(ScreenId id, const Result<> &result);

    Venue &m_venue;
    MasterSection &m_masterSection;
    CommandSink &m_commands;
    ArmingConsent m_consent;
    Timer m_timer;
    Timer m_nextTurn;
    bool m_armed = false;
    Duration m_duration = Remembered;
    QDateTime m_doneUntil;
    /// Where a person has changed a control since the last entry, by device.
    std::map<ScreenId, QMap<QString, Region>> m_byHand;
    std::set<ScreenId> m_caughtUp;
    /// The devices that wait for their turn to catch up.
    QList<ScreenId> m_behind;
    /// The last time of each entry. None when it must be worked out again.
    std::optional<QList<Occurrence>> m_past;
    Measurement m_lux;
    Millis m_luxSeen = 0ms;
    bool m_fallingBack = false;
    std::map<ScreenId, double> m_lightLevels;
    std::map<ScreenId, QString> m_lightProblems;
};

} // namespace walldesk
