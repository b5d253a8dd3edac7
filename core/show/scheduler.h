#pragma once

#include "core/show/scenes.h"

#include <set>

namespace walldesk {

/// Runs the project's schedule and its light rule, while it is armed.
class Scheduler : public QObject {
    Q_OBJECT
public:
    /// Starts armed only if this user armed this very schedule before.
    Scheduler(Venue &venue, MasterSection &masterSection, ScenePlayer &player, UserState &userState);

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
    void watch(Device *device);
    void tick();
    void catchUp(const QString &device);
    QMap<QString, Values> dueState(const QList<Occurrence> &occurrences) const;
    void followLight(Millis elapsed);
    QString fingerprint() const;

    Venue &m_venue;
    MasterSection &m_masterSection;
    ScenePlayer &m_player;
    UserState &m_userState;
    Timer m_timer;
    bool m_armed = false;
    Duration m_duration = Remembered;
    QDateTime m_doneUntil;
    /// Devices and keys that a person has changed since the last entry.
    std::set<std::pair<QString, QString>> m_held;
    QSet<QString> m_caughtUp;
    Measurement m_lux;
    Millis m_luxSeen = 0ms;
    bool m_fallingBack = false;
    QMap<QString, double> m_lightLevels;
};

} // namespace walldesk
