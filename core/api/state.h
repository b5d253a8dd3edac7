#pragma once

#include "core/api/form.h"
#include "core/model/link/address.h"
#include "core/model/link/link_state.h"
#include "core/model/show/master_state.h"
#include "core/model/show/recall.h"
#include "core/model/show/screen_health.h"
#include "core/model/show/screen_output.h"
#include "core/project/project.h"

#include <set>

namespace walldesk {

// What a client knows of the engine. events.h carries each of these whenever it changes.

/// What only the user can give before a device can be connected.
enum class AccessWanted { Nothing, Password, Trust };
WALLDESK_NAMES(AccessWanted, Nothing, Password, Trust)

struct LinkStatus {
    LinkState state = LinkState::Connecting;
    /// Why it is offline.
    QString problem{};
    AccessWanted wanted = AccessWanted::Nothing;
    /// The one that wants trust, in DER, and described for people.
    QByteArray certificate{};
    QStringList certificateFacts{};

    bool operator==(const LinkStatus &) const = default;
};
WALLDESK_FORM(LinkStatus, state, problem, wanted, certificate, certificateFacts)

/// What seldom changes about a device.
struct DeviceState {
    Address address;
    QString familyLabel;
    Identity identity;
    LinkStatus link;
    /// The highest number on each axis that it has.
    QMap<Axis, int> axes;
    /// The axes along which it can be divided into screens.
    QList<Axis> screenAxes;
    /// It tells of its cabinets.
    bool hasHealth = false;
    /// It takes layouts and cabinet files.
    bool canBeCommissioned = false;
    /// Its vendor has a layout file that WallDesk reads.
    bool hasLayoutFiles = false;
    /// Settings were changed that power-off would lose.
    bool hasUnstoredSettings = false;
    /// It is one of the demo's.
    bool isSimulated = false;
    /// When it was last connected. Not valid while it is, or if it never was.
    QDateTime lastSeen;
    /// Oldest first.
    QList<DropOut> dropOuts;

    bool operator==(const DeviceState &) const = default;
};
WALLDESK_FORM(DeviceState, address, familyLabel, identity, link, axes, screenAxes, hasHealth, canBeCommissioned,
              hasLayoutFiles, hasUnstoredSettings, isSimulated, lastSeen, dropOuts)

/// What the map of a device's cabinets needs beside their readings.
struct MapState {
    /// From the project, or else as the device holds it. Cabinets may be missing from it.
    Layout layout;
    /// Those whose configuration was last found to differ from their neighbours'.
    std::set<CardId> odd;

    bool operator==(const MapState &) const = default;
};
WALLDESK_FORM(MapState, layout, odd)

/// What the declared screens leave of a device.
struct RestState {
    QList<PartAddress> parts;
    ScreenOutput output;

    bool operator==(const RestState &) const = default;
};
WALLDESK_FORM(RestState, parts, output)

struct ScreenState {
    ScreenOutput output;
    /// How it follows the master, blackout and freeze. A device has one for each of its screens.
    QList<OutputStatus> statuses;
    /// The wall's brightness is not its level just now.
    bool isScaled = false;
    /// Of the input that is on air. None where the device does not tell.
    std::optional<bool> hasSignal;
    /// Of its hottest cabinet.
    std::optional<Movement> warming;
    /// Of a device with declared screens. None if they cover all of it.
    std::optional<RestState> rest;

    bool operator==(const ScreenState &) const = default;
};
WALLDESK_FORM(ScreenState, output, statuses, isScaled, hasSignal, warming, rest)

/// The level and the display of each part of a device. Each is empty while all parts have the same.
struct UnevenParts {
    std::map<PartAddress, Value> levels;
    std::map<PartAddress, Value> displays;

    bool operator==(const UnevenParts &) const = default;
};
WALLDESK_FORM(UnevenParts, levels, displays)

struct ShowState {
    MasterState master;
    /// These are from the last run, and some wall does not show them.
    bool awaitsResume = false;
    /// What UndoLastChange takes back. Empty if there is nothing.
    QString undoable;
    bool isScheduleArmed = false;
    /// The light as the schedule's rule sees it.
    Measurement lux;
    bool isWebhookAllowed = false;
    /// What the schedule will leave out when it runs, each with its cure.
    QStringList scheduleProblems;

    bool operator==(const ShowState &) const = default;
};
WALLDESK_FORM(ShowState, master, awaitsResume, undoable, isScheduleArmed, lux, isWebhookAllowed, scheduleProblems)

/// The scenes as a running order.
struct CueState {
    /// The one that was recalled last, and the one that Go recalls. Empty for none.
    QString current;
    QString next;
    /// Something else has been commanded since, or a wall is known to differ from it.
    bool isChanged = false;
    Recall recall;

    bool operator==(const CueState &) const = default;
};
WALLDESK_FORM(CueState, current, next, isChanged, recall)

/// A job that is running.
struct JobState {
    /// The name of its command.
    QString kind;
    ScreenId device = ScreenId::None;
    bool writes = false;

    bool operator==(const JobState &) const = default;
};
WALLDESK_FORM(JobState, kind, device, writes)

struct DocumentState {
    /// Empty for a project that has no file.
    QString path;
    bool isModified = false;

    bool operator==(const DocumentState &) const = default;
};
WALLDESK_FORM(DocumentState, path, isModified)

/// What can be made to go wrong in the demo.
struct DemoState {
    /// These last until they are switched off.
    QStringList faults;
    /// These happen once.
    QStringList mishaps;

    bool operator==(const DemoState &) const = default;
};
WALLDESK_FORM(DemoState, faults, mishaps)

/// As it was typed. The place is kept while the listener is off.
struct ListenerConfig {
    bool isOn = false;
    QString at;

    bool operator==(const ListenerConfig &) const = default;
};
WALLDESK_FORM(ListenerConfig, isOn, at)

struct ListenerSettings {
    ListenerConfig http{false, "127.0.0.1:8080"};
    ListenerConfig osc{false, "127.0.0.1:9000"};
    ListenerConfig artNet{false, "0.0.0.0:6454"};
    ListenerConfig sacn{false, "0.0.0.0:5568"};
    QString oscSenders;
    QString oscFeedback;
    QString dmxSenders;

    bool operator==(const ListenerSettings &) const = default;
};
WALLDESK_FORM(ListenerSettings, http, osc, artNet, sacn, oscSenders, oscFeedback, dmxSenders)

struct ListenerState {
    ListenerSettings settings;
    /// "HTTP 127.0.0.1:8080" for each that listens.
    QStringList listening;
    bool hearsDmx = false;

    bool operator==(const ListenerState &) const = default;
};
WALLDESK_FORM(ListenerState, settings, listening, hearsDmx)

/// An option of an address, as a form asks for it.
struct AddressField {
    QString name;
    QString label;
    /// What holds when it is not given.
    QString whenEmpty;
    QStringList choices;

    bool operator==(const AddressField &) const = default;
};
WALLDESK_FORM(AddressField, name, label, whenEmpty, choices)

/// One protocol that the engine speaks. A family that has two has two entries with one name.
struct FamilyInfo {
    QString name;
    QString label;
    /// The links that it runs on, with the default port of each.
    QMap<LinkKind, quint16> links;
    int baud = 0;
    QList<AddressField> options;
    QString advice;

    bool operator==(const FamilyInfo &) const = default;
};
WALLDESK_FORM(FamilyInfo, name, label, links, baud, options, advice)

} // namespace walldesk
