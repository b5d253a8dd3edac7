#pragma once

#include "core/device/health.h"
#include "core/device/kelvin.h"
#include "core/link/address.h"
#include "core/project/alarm_limits.h"
#include "core/project/schedule.h"

namespace walldesk {

// Each `raw` is the object as it was read, so that fields this version does not know survive a save.

struct DeviceEntry {
    QString name;
    Address address;
    Kelvin white = daylight;
    /// The user's names for user modes ("preset.3") and relays ("power.1").
    QMap<QString, QString> labels{};
    /// The last cabinet that should be on each port.
    std::vector<CardId> chainEnds{};
    Layout layout{};
    QJsonObject raw{};

    /// An empty name removes it.
    void setLabel(const QString &key, const QString &text)
    {
        labels[key] = text.trimmed();
        if (labels[key].isEmpty())
            labels.remove(key);
    }
};

struct Group {
    QString name;
    QStringList devices;
    QJsonObject raw{};
};

struct Scene {
    QString name;
    /// By the name of a device or a group.
    QMap<QString, Values> values;
    double fade = 0; ///< Seconds.
    QString color{}; ///< "#rrggbb"
    QJsonObject raw{};
};

/// The content of a .wall file.
struct Project {
    static constexpr int format = 1;
    static constexpr int maxEntries = 500; ///< Of each list.

    QList<DeviceEntry> devices;
    QList<Group> groups;
    QList<Scene> scenes;
    Schedule schedule;
    AlarmLimits limits;
    QString webhook;
    QJsonObject raw;

    static Result<Project> parse(const QByteArray &bytes);
    QByteArray serialize() const;

    /// Whether a device or a group may take this name. `own` is the name that it has now.
    Result<> checkName(const QString &name, const QString &own = {}) const;
    /// The devices that a name stands for: itself, a group's members or, for an empty name, all.
    QStringList members(const QString &name) const;
    /// What groups, scenes and the schedule name and the project does not have: slips in a file edited by hand.
    QStringList unknownNames() const;
    /// Renames a device or a group wherever it is named. An empty name removes it.
    void rename(const QString &from, const QString &to);
    void renameScene(const QString &from, const QString &to);
};

/// The entry of a list with this name, or null.
template <typename List>
auto *named(List &list, const QString &name)
{
    const auto found = std::find_if(list.begin(), list.end(), [&](const auto &entry) { return entry.name == name; });
    return found == list.end() ? nullptr : &*found;
}

} // namespace walldesk
