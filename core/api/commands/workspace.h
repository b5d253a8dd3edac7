#pragma once

#include "core/api/command.h"
#include "core/api/state.h"
#include "core/model/layout/cabinet_file.h"
#include "core/model/layout/hung_cabinet.h"

namespace walldesk {

// Which project is open, its listeners, and the demo. A command that closes the project drops its unsaved edits, and
// first waits for the jobs that write to a device.

/// Unsaved edits that a crash has left behind.
struct RecoveryCopy {
    QString file;
    /// Empty for a project that was never saved.
    QString projectPath;
};
WALLDESK_FORM(RecoveryCopy, file, projectPath)

/// One line of a DMX patch, with what its channel carries now.
struct DmxLine {
    DmxEntry entry;
    /// Or why the line cannot work.
    Result<Control> control;
    /// None while no stream has the channel.
    std::optional<int> level;
    /// What that level asks of the control. Null where it asks nothing.
    Value gives;
    QStringList senders;

    bool operator==(const DmxLine &) const = default;
};
WALLDESK_FORM(DmxLine, entry, control, level, gives, senders)

/// It does nothing. When it has ended, the client's state holds all that the earlier commands changed at once.
struct CatchUp {};
WALLDESK_EMPTY_FORM(CatchUp)

struct NewProject {};
WALLDESK_EMPTY_FORM(NewProject)

/// A project that cannot be read leaves the open one as it is.
struct OpenProject {
    QString path;
};
WALLDESK_FORM(OpenProject, path)

/// In the demo it saves the user's own devices alone, and the demo goes on.
struct SaveProject {
    QString path;
};
WALLDESK_FORM(SaveProject, path)

/// Ends when no job writes to a device any longer, so that the program may end. It fails if one of them has.
struct FinishWriting {};
WALLDESK_EMPTY_FORM(FinishWriting)

/// The newest that no running WallDesk holds.
struct FindRecoveryCopy {
    using Answer = std::optional<RecoveryCopy>;
};
WALLDESK_EMPTY_FORM(FindRecoveryCopy)

struct RecoverEdits {
    QString file;
};
WALLDESK_FORM(RecoverEdits, file)

struct DiscardRecoveryCopy {
    QString file;
};
WALLDESK_FORM(DiscardRecoveryCopy, file)

/// A mistake leaves the listeners that were working as they were.
struct SetListeners {
    ListenerSettings settings;
};
WALLDESK_FORM(SetListeners, settings)

/// Answers with the token that HTTP needs beyond this computer.
struct ReadToken {
    using Answer = QString;
};
WALLDESK_EMPTY_FORM(ReadToken)

/// The old token stops working at once.
struct RenewToken {
    using Answer = QString;
};
WALLDESK_EMPTY_FORM(RenewToken)

/// Receives the universes of a patch that is being edited, and answers whenever a line changes. Nothing of it reaches
/// a wall. It ends only when it is cancelled.
struct WatchDmx {
    static constexpr CommandKind kind = CommandKind::Watch;
    using Answer = QList<DmxLine>;
    QList<DmxEntry> patch;
};
WALLDESK_FORM(WatchDmx, patch)

struct StartDemo {};
WALLDESK_EMPTY_FORM(StartDemo)

/// These two go by the place in the lists of DemoState.
struct SetDemoFault {
    int index = 0;
    bool on = true;
};
WALLDESK_FORM(SetDemoFault, index, on)

struct CauseDemoMishap {
    int index = 0;
};
WALLDESK_FORM(CauseDemoMishap, index)

/// Answers whenever a simulated wall's picture changes. It ends only when it is cancelled.
struct WatchSimulatedWall {
    static constexpr CommandKind kind = CommandKind::Watch;
    using Answer = QList<HungCabinet>;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(WatchSimulatedWall, device)

struct ReadSimulatedCabinetFile {
    using Answer = CabinetFile;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(ReadSimulatedCabinetFile, device)

using WorkspaceCommands =
    TypeList<CatchUp, NewProject, OpenProject, SaveProject, FinishWriting, FindRecoveryCopy, RecoverEdits,
             DiscardRecoveryCopy, SetListeners, ReadToken, RenewToken, WatchDmx, StartDemo, SetDemoFault,
             CauseDemoMishap, WatchSimulatedWall, ReadSimulatedCabinetFile>;

} // namespace walldesk
