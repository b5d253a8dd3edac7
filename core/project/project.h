#pragma once

#include "core/model/controls/kelvin.h"
#include "core/model/health/alarm_limits.h"
#include "core/model/health/health.h"
#include "core/model/link/address.h"
#include "core/project/dmx_patch.h"
#include "core/project/family_rules.h"
#include "core/project/schedule.h"
#include "core/project/trim.h"
#include "core/project/webhook_format.h"

#include <set>

namespace walldesk {

/// When a device is brought back to its output after a restart or a change from elsewhere. The master, blackout and
/// freeze always do that while they are on.
enum class Keeping {
    WhileScheduled, ///< Where an armed schedule drives it.
    Always,
    Never, ///< A front panel wins over the schedule.
};

// Each `raw` is the object as it was read, so that fields this version does not know survive a save.

struct DeviceEntry {
    static constexpr Kelvin warmestWhite{3000};
    static constexpr Kelvin coolestWhite{12000};

    QString name;
    Address address;
    Kelvin white = daylight;
    /// The user's names for user modes ("preset.3") and relays ("power.1").
    QMap<QString, QString> labels{};
    /// The last cabinet that should be on each port.
    std::vector<CardId> chainEnds{};
    Layout layout{};
    Keeping keep = Keeping::WhileScheduled;
    /// In percent.
    std::optional<double> ceiling{};
    QList<Trim> trims{};
    QJsonObject raw{};

    /// An empty name removes it.
    void setLabel(const QString &key, const QString &text)
    {
        labels[key] = text.trimmed();
        if (labels[key].isEmpty())
            labels.remove(key);
    }

    bool operator==(const DeviceEntry &) const = default;
};

/// A part of a device that people know by a name.
struct ScreenEntry {
    QString name;
    QString device;
    QList<PartAddress> parts;
    /// In percent.
    std::optional<double> ceiling{};
    QJsonObject raw{};

    bool operator==(const ScreenEntry &) const = default;
};

struct Group {
    QString name;
    QStringList devices; ///< And screens.
    QJsonObject raw{};

    bool operator==(const Group &) const = default;
};

struct Scene {
    QString name;
    /// By the name of a device, a screen or a group.
    QMap<QString, Values> values;
    double fade = 0; ///< Seconds.
    QString color{}; ///< "#rrggbb"
    QJsonObject raw{};

    bool operator==(const Scene &) const = default;
};

/// The content of a .wall file.
struct Project {
    static constexpr int newestFormat = 2;
    static constexpr int maxEntries = 500; ///< Of each list.

    QList<DeviceEntry> devices;
    QList<ScreenEntry> screens;
    QList<Group> groups;
    QList<Scene> scenes;
    Schedule schedule;
    AlarmLimits limits;
    QString webhook;
    WebhookFormat webhookFormat = WebhookFormat::Json;
    QList<DmxEntry> dmx;
    QJsonObject raw;

    /// Whether a device, a screen or a group may take this name. `own` is the name that it has now.
    Result<> checkName(const QString &name, const QString &own = {}) const;
    /// Whether the screen's device can have its parts, and no other screen has them. `own` is as for checkName().
    Result<> checkParts(const ScreenEntry &screen, const FamilyRules &families, const QString &own = {}) const;
    /// The screen, other than `own`, that has some of this part. Null if there is none.
    const ScreenEntry *screenWith(const QString &device, const PartAddress &part, const QString &own) const;
    /// Whether an entry is sound, and what it limits or sets is in the project.
    Result<> checkScheduleEntry(const ScheduleEntry &entry) const;
    /// Of a device or a screen: the lower of its own and its device's, or 100.
    double ceilingOf(const QString &name) const;
    /// The oldest that can hold it. A release that reads only format 1 would ignore a ceiling, and run a holiday every
    /// day.
    int format() const;

    QStringList deviceNames() const;
    /// Of the devices, the screens and the groups.
    QStringList targetNames() const;
    /// What groups, scenes and the schedule name and the project does not have: slips in a file edited by hand.
    QStringList unknownNames() const;
    /// Renames a device, a screen or a group wherever it is named. An empty name removes it, and a device's screens.
    void rename(const QString &from, const QString &to);
    void renameScene(const QString &from, const QString &to);

    bool operator==(const Project &) const = default;
};

/// Whether the device can have this trim beside the `others`.
Result<> checkTrim(const DeviceEntry &device, const Trim &trim, const std::set<PartAddress> &others,
                   const FamilyRules &families);

/// Letter case, and whether an accent is a character of its own, do not tell two names apart.
QString looseName(const QString &name);

/// The entry of a list with this name, or null.
template <typename List>
auto *named(List &list, const QString &name)
{
    const auto found = std::find_if(list.begin(), list.end(), [&](const auto &entry) { return entry.name == name; });
    return found == list.end() ? nullptr : &*found;
}

} // namespace walldesk
