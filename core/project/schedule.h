#pragma once

#include "core/base/clock.h"
#include "core/model/controls/value.h"
#include "core/project/date_range.h"
#include "core/project/sun.h"

#include <QJsonObject>
#include <QTimeZone>

#include <array>
#include <bitset>
#include <chrono>

namespace walldesk {

class JsonFields;

struct ScheduleEntry {
    static constexpr double longestFade = 3600;

    /// Monday first.
    std::bitset<7> days{0x7F};
    std::optional<SunEvent> sun{};
    /// After midnight, or after the sun's event.
    std::chrono::minutes time{0};
    /// It recalls a scene or sets a brightness, and never both.
    QString scene{};
    /// For the brightness, the ceiling and the settings: a device, a screen, a group or, when empty, everything.
    QString target{};
    std::optional<double> brightness{};
    /// With these it runs only on such days, and there takes the place of others. Calendar has that rule.
    QList<DateRange> dates{};
    /// In seconds. Without it, a scene takes its own time.
    std::optional<double> fade{};
    /// In percent. It lasts until the next entry that gives one.
    std::optional<double> ceiling{};
    /// Live controls and power relays.
    Values set{};
    QJsonObject raw{};

    bool givesALook() const { return !scene.isEmpty() || brightness; }
    bool doesNothing() const { return !givesALook() && !ceiling && set.isEmpty(); }
    /// "18:30" or "sunset-30"
    QString timeText() const;
    bool operator==(const ScheduleEntry &) const = default;
};

/// Brightness that follows a light sensor.
struct LightRule {
    QString sensor; ///< The device that has it; empty when the rule is off.
    QString target;
    double darkLux = 10;
    double brightLux = 2000;
    double darkLevel = 15;
    double brightLevel = 100;
    double smoothing = 60; ///< Time constant, in seconds.
    double fallback = 50;  ///< The level while the sensor gives no reading.

    /// Linear in the logarithm of the light, as the eye is.
    double levelAt(double lux) const;

    bool operator==(const LightRule &) const = default;
};

/// One number of the rule: for the project file and for its editor.
struct LightField {
    const char *key;
    const char *label;
    const char *unit;
    double LightRule::*member;
    double highest;
};

inline constexpr std::array lightFields{
    LightField{"darkLux", QT_TRANSLATE_NOOP("walldesk::Tr", "Dark below"), "lx", &LightRule::darkLux, 200'000},
    LightField{"darkLevel", QT_TRANSLATE_NOOP("walldesk::Tr", "Level when dark"), "%", &LightRule::darkLevel, 100},
    LightField{"brightLux", QT_TRANSLATE_NOOP("walldesk::Tr", "Bright above"), "lx", &LightRule::brightLux, 200'000},
    LightField{"brightLevel", QT_TRANSLATE_NOOP("walldesk::Tr", "Level when bright"), "%", &LightRule::brightLevel,
               100},
    LightField{"smoothing", QT_TRANSLATE_NOOP("walldesk::Tr", "Smoothing"), "s", &LightRule::smoothing, 3600},
    LightField{"fallback", QT_TRANSLATE_NOOP("walldesk::Tr", "Level without a reading"), "%", &LightRule::fallback,
               100},
};

struct Occurrence {
    QDateTime time;
    /// Without whatever another entry takes the place of on that day.
    ScheduleEntry entry;
    /// Of the entry, in the schedule.
    qsizetype index = 0;
    /// The entry's own, or else its scene's.
    Millis fade = 0ms;
};

struct Schedule {
    QList<ScheduleEntry> entries;
    std::optional<GeoPosition> place;
    QString timeZone; ///< An IANA name; empty for the computer's.
    LightRule light;
    QJsonObject raw;

    static Schedule parse(const JsonFields &fields);
    QJsonObject toJson() const;

    bool isEmpty() const { return entries.isEmpty() && light.sensor.isEmpty(); }
    QTimeZone zone() const;
    bool hasCeilings() const;
    /// When the entry's time comes on this day, whatever its weekdays and dates. A time that daylight saving skips
    /// comes an hour later, and one that it repeats comes once. Not valid where the sun does not rise or set.
    QDateTime timeOn(QDate date, const ScheduleEntry &entry, const QTimeZone &zone) const;

    bool operator==(const Schedule &) const = default;
};

} // namespace walldesk
