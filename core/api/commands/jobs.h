#pragma once

#include "core/api/command.h"
#include "core/base/files.h"
#include "core/model/controls/backup_difference.h"
#include "core/model/layout/cabinet_file.h"
#include "core/model/layout/layout_checks.h"
#include "core/model/show/screen_info.h"

namespace walldesk {

// Jobs are long or dangerous work on one device. Each checks when it starts that it is safe, reports its progress, and
// can be cancelled, except while it writes flash. The engine does not close before those that write have ended.

struct BackupFile {
    QByteArray content;
    int settings = 0;
};
WALLDESK_FORM(BackupFile, content, settings)

struct BackupComparison {
    QDateTime taken;
    QList<BackupDifference> differences;
};
WALLDESK_FORM(BackupComparison, taken, differences)

/// A copy of settings that a job kept before it overwrote them.
struct KeptCopy {
    QString path;
    QDateTime taken;
};
WALLDESK_FORM(KeptCopy, path, taken)

/// A layout that can be put back.
struct LayoutOffer {
    QString name;
    QString label;
    /// What putting it back would change, or why it cannot be.
    Result<QStringList> changes;
    /// It is known to be of this wall. Of any other, only the user can tell.
    bool isOwn = false;
};
WALLDESK_FORM(LayoutOffer, name, label, changes, isOwn)

/// All that is known before a layout is sent, stored or put back.
struct WallReport {
    WallSurvey wall;
    SendState lastSend = SendState::None;
    /// Of a send that is not stored.
    Layout sentLayout;
    /// Why the wall should not be stored as it is.
    QStringList storeDoubts;
    QStringList storeChanges;
    QString storeTime;
    /// The wall's own comes first.
    Result<QList<LayoutOffer>> offers;
};
WALLDESK_FORM(WallReport, wall, lastSend, sentLayout, storeDoubts, storeChanges, storeTime, offers)

/// A cabinet file, and where it goes.
struct CabinetDelivery {
    CabinetFile file;
    PartAddress to;
    /// The one cabinet also gets the size of its place, and its neighbour's levels.
    bool replaces = false;

    bool operator==(const CabinetDelivery &) const = default;
};
WALLDESK_FORM(CabinetDelivery, file, to, replaces)

struct CabinetPlan {
    /// What would change, with the warnings first.
    QStringList changes;
    /// How the cabinets differ from what the file is for. It is then sent only by force.
    QStringList mismatches;
};
WALLDESK_FORM(CabinetPlan, changes, mismatches)

/// Checks the changes, keeps a copy of what they would destroy, and applies them in order. This is how settings are
/// stored, a device is reset and a user mode is saved.
struct ApplyChanges {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    QList<Change> changes;
};
WALLDESK_FORM(ApplyChanges, device, changes)

struct BackUp {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = BackupFile;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(BackUp, device)

struct CompareBackup {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = BackupComparison;
    ScreenId device = ScreenId::None;
    NamedFile file;
};
WALLDESK_FORM(CompareBackup, device, file)

/// Writes what differs and reads it back. It answers with the paths of the copies that it kept first.
struct RestoreBackup {
    static constexpr CommandKind kind = CommandKind::Once;
    using Answer = QStringList;
    ScreenId device = ScreenId::None;
    NamedFile file;
};
WALLDESK_FORM(RestoreBackup, device, file)

/// Of one control, newest first.
struct ListKeptCopies {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = QList<KeptCopy>;
    ScreenId device = ScreenId::None;
    QString key;
};
WALLDESK_FORM(ListKeptCopies, device, key)

struct RestoreKeptCopy {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    QString key;
    QString path;
};
WALLDESK_FORM(RestoreKeptCopy, device, key, path)

/// Makes every read that the driver knows, and answers with a report of them.
struct CheckDevice {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = QString;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(CheckDevice, device)

/// It only reads. The next three go by the last survey, and make one if there is none.
struct SurveyWall {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = WallReport;
    ScreenId device = ScreenId::None;
};
WALLDESK_FORM(SurveyWall, device)

struct SendLayout {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    Drawing drawing;
    Force force = Force::No;
};
WALLDESK_FORM(SendLayout, device, drawing, force)

struct StoreLayout {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    Force force = Force::No;
};
WALLDESK_FORM(StoreLayout, device, force)

struct PutLayoutBack {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    /// The name of a LayoutOffer.
    QString copy;
};
WALLDESK_FORM(PutLayoutBack, device, copy)

/// It only reads.
struct PlanCabinetFile {
    static constexpr CommandKind kind = CommandKind::Once;
    using Answer = CabinetPlan;
    ScreenId device = ScreenId::None;
    CabinetDelivery delivery;
};
WALLDESK_FORM(PlanCabinetFile, device, delivery)

struct SendCabinetFile {
    static constexpr CommandKind kind = CommandKind::Once;
    ScreenId device = ScreenId::None;
    CabinetDelivery delivery;
    Store store = Store::No;
    Force force = Force::No;
};
WALLDESK_FORM(SendCabinetFile, device, delivery, store, force)

/// Finds the cabinets whose configuration differs from their neighbours'. It only reads.
struct CompareCabinets {
    static constexpr CommandKind kind = CommandKind::Plain;
    using Answer = CabinetComparison;
    ScreenId device = ScreenId::None;
    PartAddress within{};
};
WALLDESK_FORM(CompareCabinets, device, within)

using JobCommands =
    TypeList<ApplyChanges, BackUp, CompareBackup, RestoreBackup, ListKeptCopies, RestoreKeptCopy, CheckDevice,
             SurveyWall, SendLayout, StoreLayout, PutLayoutBack, PlanCabinetFile, SendCabinetFile, CompareCabinets>;

} // namespace walldesk
