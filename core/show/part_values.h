#pragma once

#include "core/device/device.h"

#include <QJsonObject>

namespace walldesk {

/// One control that was given to parts of a wall differently. A write to the whole wall flattens that, so the master
/// and a blackout send the parts again after it.
struct PartValues {
    Value whole;
    /// In the order in which they must be sent.
    QList<Change> parts{};

    /// Drops the parts that lie within this one.
    void set(const Change &part);
    Value at(const Target &target) const;
    bool holds(const Value &value) const;

    QJsonObject toJson() const;
    static PartValues fromJson(const QString &key, const QJsonValue &json);
};

} // namespace walldesk
