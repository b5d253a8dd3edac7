#pragma once

#include "core/api/command.h"
#include "core/base/clock.h"
#include "core/model/controls/reading.h"
#include "core/model/show/look.h"
#include "core/project/scenes.h"

namespace walldesk {

// What is played during a show. A `target` is the name of a device, a screen or a group.

/// One control of a screen or a group.
struct ControlReading {
    /// As a command sets it: a level is given before the master.
    Reading setting{};
    /// As the wall shows it. A group has none.
    Reading onWall{};
    /// The last value that the device had, whatever is pending. Null if it is unknown or stale, and for a group.
    Value known{};
    /// Its parts or its members differ.
    bool isMixed = false;

    bool operator==(const ControlReading &) const = default;
};
WALLDESK_FORM(ControlReading, setting, onWall, known, isMixed)

/// These four end when every screen has followed, or else tell of those that did not.
struct SetMaster {
    double percent = 100;
    /// The time that the move takes.
    Millis fade = 0ms;
};
WALLDESK_FORM(SetMaster, percent, fade)

struct StepMaster {
    double by = 0;
};
WALLDESK_FORM(StepMaster, by)

struct SetBlackout {
    bool on = true;
};
WALLDESK_FORM(SetBlackout, on)

struct SetFreeze {
    bool on = true;
};
WALLDESK_FORM(SetFreeze, on)

/// Sends the master, blackout and freeze of the last run to every wall again.
struct ResumeLastRun {};
WALLDESK_EMPTY_FORM(ResumeLastRun)

/// Ends them instead. Walls that no longer show them stay as they are.
struct DropLastRun {};
WALLDESK_EMPTY_FORM(DropLastRun)

/// Sets a value or runs an action. One that is destructive, overwrites a setting or writes flash runs as a job.
struct SetControl {
    QString target;
    ControlAddress address;
    Value value;
    /// The time that a brightness or a colour takes to get there. Anything else changes at once.
    Millis fade = 0ms;
};
WALLDESK_FORM(SetControl, target, address, value, fade)

/// Moves a number by an amount, from what was last asked.
struct StepControl {
    QString target;
    QString key;
    double by = 0;
    PartAddress at{};
};
WALLDESK_FORM(StepControl, target, key, by, at)

/// Gives parts of one device values of their own.
struct SetParts {
    LiveChange change;
};
WALLDESK_FORM(SetParts, change)

/// Answers with the value as the control would hold it. It sends nothing.
struct CheckValue {
    using Answer = Value;
    QString target;
    QString key;
    Value value;
};
WALLDESK_FORM(CheckValue, target, key, value)

/// Has a control read while it runs, and answers with each new reading. It ends only when it is cancelled.
struct WatchControl {
    static constexpr CommandKind kind = CommandKind::Watch;
    using Answer = ControlReading;
    QString target;
    ControlAddress address;
};
WALLDESK_FORM(WatchControl, target, address)

struct RecallScene {
    QString scene;
};
WALLDESK_FORM(RecallScene, scene)

/// Recalls the next scene.
struct Go {
    /// It comes from a key or a button, so that a second one within a moment is a bounce.
    bool mayBounce = false;
};
WALLDESK_FORM(Go, mayBounce)

/// Plays values as if they were a scene of this title.
struct PlayLook {
    QString title;
    Look look;
    Millis fade = 0ms;
};
WALLDESK_FORM(PlayLook, title, look, fade)

/// Takes back the last change that a person made to live values.
struct UndoLastChange {};
WALLDESK_EMPTY_FORM(UndoLastChange)

struct ArmSchedule {
    bool armed = true;
};
WALLDESK_FORM(ArmSchedule, armed)

/// Sends a screen its output again, where parts of it went their own way or WallDesk has stopped correcting it.
struct ResyncScreen {
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(ResyncScreen, screen)

/// Takes what a screen's parts show now for what they should show.
struct AcceptDifferences {
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(AcceptDifferences, screen)

/// Sends a screen the project's trims, where it does not show them.
struct ApplyTrims {
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(ApplyTrims, screen)

/// Shows a device without its trims, for a comparison. It answers once, and ends only when it is cancelled.
struct BypassTrims {
    static constexpr CommandKind kind = CommandKind::Watch;
    using Answer = bool;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(BypassTrims, device)

/// Puts a screen whose display a person has set back under the blackout or the freeze.
struct EndException {
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(EndException, screen)

/// Ends a screen's test pattern and cabinet numbers.
struct EndTestPictures {
    ScreenId screen = ScreenId::None;
};
WALLDESK_FORM(EndTestPictures, screen)

/// Answers with what screens are set to, as a scene would hold it. An empty target stands for all.
struct CaptureScreens {
    using Answer = QMap<QString, Values>;
    QString target;
};
WALLDESK_FORM(CaptureScreens, target)

/// Answers with the values on which a group's members agree.
struct CaptureGroup {
    using Answer = Values;
    QString group;
};
WALLDESK_FORM(CaptureGroup, group)

/// Answers with a scene whose controls have their present values. The project stays as it is.
struct CaptureScene {
    using Answer = SceneUpdate;
    Scene scene;
};
WALLDESK_FORM(CaptureScene, scene)

/// The scene has been given its present values, so it no longer counts as changed if it is on.
struct NoteSceneUpdated {
    QString scene;
};
WALLDESK_FORM(NoteSceneUpdated, scene)

using ShowCommands =
    TypeList<SetMaster, StepMaster, SetBlackout, SetFreeze, ResumeLastRun, DropLastRun, SetControl, StepControl,
             SetParts, CheckValue, WatchControl, RecallScene, Go, PlayLook, UndoLastChange, ArmSchedule, ResyncScreen,
             AcceptDifferences, ApplyTrims, BypassTrims, EndException, EndTestPictures, CaptureScreens, CaptureGroup,
             CaptureScene, NoteSceneUpdated>;

} // namespace walldesk
