#pragma once

#include "core/base/result.h"

#include <QList>

#include <array>

namespace walldesk {

/// The ways in which a command can be narrowed to a part of a device.
enum class Axis { Sender, Port, Card, Function, Sensor, Layer, Output, Mode, PipMode, Screen };
constexpr size_t axisCount = 10;

/// As `--at` spells it.
QString axisName(Axis axis);
QString axisLabel(Axis axis);

/// A part of a device, such as port=2,card=5. Numbers count from 1; an empty target is the whole device.
class Target {
public:
    static Result<Target> parse(const QString &text);

    bool has(Axis axis) const { return number(axis, 0) != 0; }
    int number(Axis axis, int fallback = 1) const
    {
        const int given = m_numbers.at(size_t(axis));
        return given != 0 ? given : fallback;
    }
    /// As the wire counts: from 0, and the first when the axis is not given.
    int index(Axis axis) const { return number(axis) - 1; }
    QList<Axis> axes() const;
    bool isEmpty() const { return *this == Target(); }

    /// 0 clears the axis.
    Target with(Axis axis, int number) const;
    Target only(const QList<Axis> &axes) const;
    /// Whether some part of the device lies in both.
    bool overlaps(const Target &other) const;

    QString toString() const;
    /// "Port 2, Cabinet 5"
    QString label() const;

    auto operator<=>(const Target &) const = default;

private:
    std::array<quint16, axisCount> m_numbers{};
};

/// One control at one target.
struct Slot {
    Slot() = default;
    Slot(QString controlKey, Target target = {}) : key(std::move(controlKey)), at(target) {}
    Slot(const char *controlKey) : key(controlKey) {}

    QString key;
    Target at;

    bool operator==(const Slot &) const = default;
    bool operator<(const Slot &other) const { return key != other.key ? key < other.key : at < other.at; }
};

} // namespace walldesk
