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

    RelaySequence(Venue &venue, CommandSink &commands) : m_venue(venue), m_commands(commands), m_timer(venue.clock()) {}

    /// It takes the place of what waits for the same relay. A relay that is in that position already is not written.
    void add(ScreenId device, const QString &key, const Value &position);
    void remove(ScreenId device, const QString &key);
    void clear();

private:
    struct Switching {
        ScreenId device = ScreenId::None;
        QString key;
        Value position;
        int attempts = 0;
        Millis notBefore = 0ms;
    };
    enum class Activity { Idle, Switching };

    void proceed();
    /// Whether the relay had to be switched.
    Task<bool> carryOut(std::shared_ptr<Switching> switching);
    void conclude(const std::shared_ptr<Switching> &switching, const Result<bool> &wasSwitched);

    Venue &m_venue;
    CommandSink &m_commands;
    std::deque<std::shared_ptr<Switching>> m_waiting;
    Activity m_activity = Activity::Idle;
    Millis m_restedAt = 0ms;
    Timer m_timer;
};

} // namespace walldesk
