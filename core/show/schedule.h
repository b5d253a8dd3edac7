#pragma once

#include "core/show/sun.h"

#include <QJsonObject>
#include <QTimeZone>

#include <bitset>
#include <chrono>

namespace walldesk {

class Fields;

struct ScheduleEntry {
    /// Monday first.
    std::bitset<7> days{0x7F};
    std::optional<SunEvent> sun{};
    /// After midnight, or after the sun's event.
    std::chrono::minutes time{0};
    /// Without a scene, the entry sets the brightness of its target: a device, a group or, when empty, everything.
    QString scene{};
    QString target{};
    double brightness = 50;
    QJsonObject raw{};

    /// "18:30" or "sunset-30"
    QString timeText() const;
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
};

struct Occurrence {
    QDateTime time;
    ScheduleEntry entry;
};

struct Schedule {
    QList<ScheduleEntry> entries;
    std::optional<Place> place;
    QString timeZone; ///< An IANA name; empty for the computer's.
    LightRule light;
    QJsonObject raw;

    static Schedule parse(const Fields &fields);
    QJsonObject toJson() const;

    bool isEmpty() const { return entries.isEmpty() && light.sensor.isEmpty(); }
    QTimeZone zone() const;
    /// In order, after `from` and up to `to`. A time that daylight saving skips comes an hour later; one that it
    /// repeats comes once.
    QList<Occurrence> between(const QDateTime &from, const QDateTime &to) const;
};

} // namespace walldesk
