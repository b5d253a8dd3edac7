#pragma once

#include <QtGlobal>

#include <array>
#include <optional>

namespace walldesk {

struct AlarmLimits {
    /// For what names no limit of its own, while the project sets none.
    static constexpr double usualTemperature = 65;
    static constexpr double highestTemperature = 125;

    /// In °C. Where the project sets it, it also stands in for each cabinet's own limit.
    std::optional<double> temperature;
    double temperatureHysteresis = 3;
    // Healthy cards read 3.7 to 4.6 V.
    double lowVoltage = 3.5;
    double highVoltage = 5.5;
    double voltageHysteresis = 0.1;
    double fan = 500; ///< rpm
    double delay = 5; ///< Seconds that a fault must last. Smoke does not wait.
    /// The ceiling of a screen that has a temperature alarm, in percent.
    std::optional<double> dimWhenHot;

    bool operator==(const AlarmLimits &) const = default;
};

/// One of the limits that always have a value: for the project file and for its editor.
struct LimitField {
    const char *key;
    const char *label;
    const char *unit;
    double AlarmLimits::*member;
    double highest;
    int decimals;
};

inline constexpr std::array limitFields{
    LimitField{"temperatureHysteresis", QT_TRANSLATE_NOOP("walldesk::Tr", "Clears when cooler by"), "°C",
               &AlarmLimits::temperatureHysteresis, 30, 1},
    LimitField{"lowVoltage", QT_TRANSLATE_NOOP("walldesk::Tr", "Voltage too low below"), "V", &AlarmLimits::lowVoltage,
               13, 1},
    LimitField{"highVoltage", QT_TRANSLATE_NOOP("walldesk::Tr", "Voltage too high above"), "V",
               &AlarmLimits::highVoltage, 13, 1},
    LimitField{"voltageHysteresis", QT_TRANSLATE_NOOP("walldesk::Tr", "Clears when back inside by"), "V",
               &AlarmLimits::voltageHysteresis, 2, 1},
    LimitField{"fan", QT_TRANSLATE_NOOP("walldesk::Tr", "Fan too slow below"), "rpm", &AlarmLimits::fan, 6350, 0},
    LimitField{"delay", QT_TRANSLATE_NOOP("walldesk::Tr", "A fault must last"), "s", &AlarmLimits::delay, 3600, 0},
};

} // namespace walldesk
