#pragma once

#include "core/device/changes.h"

namespace walldesk {

/// The readable settings of one device.
struct Backup {
    static constexpr int format = 1;

    QString family;
    Identity identity;
    QDateTime taken;
    QList<Change> settings;

    static Result<Backup> parse(const QByteArray &bytes);
    QByteArray serialize() const;
};

struct Difference {
    Change wanted;
    Value held;
    /// Why it cannot be restored on this device; empty if it can.
    QString obstacle{};
};

Task<Backup> takeBackup(Device &device, Reply &work);
Task<Backup> loadBackup(QString path);

void requireSameFamily(const Device &device, const Backup &backup);
/// Reads only. Fails for another family's backup, and for one with a value that no device could hold.
Task<QList<Difference>> compareBackup(Device &device, Backup backup, Reply &work);
/// Writes what differs, then reads everything back. The error lists what was applied and what still differs.
Task<> restoreBackup(Device &device, Backup backup, Reply &work);

/// Checks the changes, keeps a copy of what they would destroy, and applies them. `onCopy` is told the copy's
/// path at once, since it matters most when the rest fails.
Task<> carryOut(Device &device, QList<Change> changes, Reply &work, std::function<void(const QString &)> onCopy);

/// The copies that carryOut() kept of this control on this device, newest first.
QStringList keptCopies(const Device &device, const QString &key);

} // namespace walldesk
