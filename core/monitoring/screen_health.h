#pragma once

#include "core/monitoring/alarms.h"
#include "core/venue/screen.h"

#include <deque>

namespace walldesk {

/// What the last sweep found in one screen.
struct ScreenHealth {
    int expected = 0;
    int answering = 0;
    int onBackup = 0;
    std::optional<Card> hottest;
    std::optional<Card> lowestVoltage;
    std::optional<CardId> firstDark;
    std::optional<CardId> firstOnBackup;
    /// The worst among its senders'.
    std::optional<Redundancy> redundancy;
};

ScreenHealth healthOf(const Screen &screen);

/// Whether the input that is on air has a signal. None where the device does not tell.
std::optional<bool> hasSignal(const Screen &screen);

/// Higher for what costs the audience, or the building, more.
int gravityOf(AlarmKind kind);
/// Those of its device's alarms that bear on the screen, the worst first.
QList<Alarm> alarmsOf(const Screen &screen, const Alarms &alarms);

/// How a reading has moved of late.
class Trend {
public:
    static constexpr Millis memory = 10min;

    struct Movement {
        double by = 0;
        Millis within = 0ms;
    };

    void add(Millis now, double value);
    /// None until a minute has been seen.
    std::optional<Movement> movement() const;

private:
    std::deque<std::pair<Millis, double>> m_samples;
};

} // namespace walldesk
