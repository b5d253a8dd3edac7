#pragma once

#include "core/api/command.h"
#include "core/venue/venue.h"

#include <deque>

namespace walldesk {

/// Switches the schedule's power relays one after another, over the whole site, so that their inrush does not add up.
class RelaySequence : public QObject {
    Q_OBJECT
public:
    static constexpr Millis pause = 1s;
    /// A function card may come up later than its sender.
    static constexpr int mostAttempts = 6;
    static constexpr Millis betweenAttempts = 10s;
    /// From the switching on until all cabinets should answer.
    static constexpr Millis timeToStart = 1min;

    RelaySequence(Venue &venue, CommandSink &commands) : m_venue(venue), m_commands(commands), m_timer(venue.clock()) {}

    /// It takes the place of what waits for the same relay. A relay that is in that position already is not written.
    void add(ScreenId device, const QString &key, const Value &position);
    /// A person has taken the relay over.
    void remove(ScreenId device, const QString &key);
    void clear();

    /// Whether every relay of the device that the schedule switches is due to be off, or was until just now.
    bool keepsDark(ScreenId device) const;

private:
    struct Switching {
        ScreenId device = ScreenId::None;
        QString key;
        Value position;
        int attempts = 0;
        Millis notBefore = 0ms;
    };
    enum class Activity { Idle, Switching };

    struct Power {
        /// By the relay's key.
        QMap<QString, bool> isOff;
        Millis startingUntil = 0ms;

        bool isAllOff() const { return !isOff.isEmpty() && !isOff.values().contains(false); }
    };

    void notePosition(ScreenId device, const QString &key, bool isOff);
    void proceed();
    /// Whether the relay had to be switched.
    Task<bool> carryOut(std::shared_ptr<Switching> switching);
    void conclude(const std::shared_ptr<Switching> &switching, const Result<bool> &wasSwitched);

    Venue &m_venue;
    CommandSink &m_commands;
    std::deque<std::shared_ptr<Switching>> m_waiting;
    std::map<ScreenId, Power> m_power;
    Activity m_activity = Activity::Idle;
    Millis m_restedAt = 0ms;
    Timer m_timer;
};

} // namespace walldesk
