#pragma once

#include "core/api/command.h"
#include "core/api/list_edit.h"
#include "core/model/show/screen_info.h"
#include "core/project/project.h"

namespace walldesk {

// Editing the project. An edit takes effect at once, and reaches the file with SaveProject. `original` is the name that
// the entry has now, and is empty for a new one.

struct SaveDevice {
    QString original;
    QString name;
    Address address;
    Kelvin white = daylight;
    Keeping keep = Keeping::WhileScheduled;
};
WALLDESK_FORM(SaveDevice, original, name, address, white, keep)

struct SaveScreen {
    QString original;
    QString name;
    QString device;
    QList<PartAddress> parts;
};
WALLDESK_FORM(SaveScreen, original, name, device, parts)

struct SaveGroup {
    QString original;
    QString name;
    QStringList members;
};
WALLDESK_FORM(SaveGroup, original, name, members)

/// Removes a device, a screen or a group, with its part in groups, scenes, the schedule and the DMX patch.
struct RemoveTarget {
    QString name;
};
WALLDESK_FORM(RemoveTarget, name)

/// The user's name for a control, or for one of its values ("preset.3"). An empty text removes it.
struct SetLabel {
    ScreenId device = ScreenId::None;
    QString key;
    QString text;
};
WALLDESK_FORM(SetLabel, device, key, text)

/// Of a device or a declared screen, in percent. None removes it.
struct SetCeiling {
    QString target;
    std::optional<double> ceiling;
};
WALLDESK_FORM(SetCeiling, target, ceiling)

/// Replaces all of a device's trims, and sends what that changes if the device is connected. Neutral ones are left out.
struct SetTrims {
    ScreenId device = ScreenId::None;
    QList<Trim> trims;
};
WALLDESK_FORM(SetTrims, device, trims)

/// What AdoptTrims would do.
struct TrimProposal {
    /// They come on top of those that the cabinets have.
    QList<Trim> trims;
    /// The cabinets that are brighter than most others, in some colour. They stay as they are.
    QList<PartAddress> brighter;
};
WALLDESK_FORM(TrimProposal, trims, brighter)

/// It changes nothing.
struct FindTrims {
    using Answer = TrimProposal;
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(FindTrims, screen)

/// Turns the differences between a screen's cabinets into trims. The wall looks as it did, and has one level again.
struct AdoptTrims {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(AdoptTrims, screen)

/// Where the map shows each cabinet. The wall is not changed.
struct SetMapLayout {
    ScreenId device = ScreenId::None;
    Layout layout;
};
WALLDESK_FORM(SetMapLayout, device, layout)

/// A scene that is renamed or deleted takes its entries in the schedule with it, so both change together.
struct EditScenes {
    ListEdit<Scene> scenes;
    ListEdit<ScheduleEntry> entries;
};
WALLDESK_FORM(EditScenes, scenes, entries)

struct EditSchedule {
    static constexpr CommandKind kind = CommandKind::Once;
    ListEdit<ScheduleEntry> entries;
};
WALLDESK_FORM(EditSchedule, entries)

struct SetLocation {
    std::optional<GeoPosition> position;
    QString timeZone;
};
WALLDESK_FORM(SetLocation, position, timeZone)

struct SetLightRule {
    LightRule rule;
};
WALLDESK_FORM(SetLightRule, rule)

struct SetDmxPatch {
    QList<DmxEntry> patch;
};
WALLDESK_FORM(SetDmxPatch, patch)

/// Giving the webhook another address agrees to its use. Leaving someone else's in place does not.
struct SetAlarmSettings {
    AlarmLimits limits;
    QString webhook;
    WebhookFormat format = WebhookFormat::Json;
};
WALLDESK_FORM(SetAlarmSettings, limits, webhook, format)

using EditingCommands =
    TypeList<SaveDevice, SaveScreen, SaveGroup, RemoveTarget, SetLabel, SetCeiling, SetTrims, FindTrims, AdoptTrims,
             SetMapLayout, EditScenes, EditSchedule, SetLocation, SetLightRule, SetDmxPatch, SetAlarmSettings>;

} // namespace walldesk
