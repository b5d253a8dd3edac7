#pragma once

#include "core/base/task.h"
#include "core/device/device.h"

namespace walldesk {

/// What a layout overwrote, kept in a file so that it can be put back after anything.
struct LayoutCopy {
    static constexpr int format = 1;

    /// How far the layout that replaced it has come.
    enum class Stage { Begun, Sent, Stored };

    QString family;
    QString model;
    QDateTime taken;
    Stage stage = Stage::Begun;
    /// For people; it is the writes that are put back.
    Layout layout{};
    BackupPorts backups{};
    /// In the family's own form.
    QJsonArray writes{};
    /// Where it is kept. Not in the file.
    QString path{};

    static Result<LayoutCopy> parse(const QByteArray &bytes);
    QByteArray serialize() const;
};

// These two go by the unit that the last survey has found.

/// A name for a new one that sorts after all the device's others.
QString newLayoutCopyPath(const Device &device);
/// None if there is none left to put back.
Task<std::optional<LayoutCopy>> newestLayoutCopy(const Device &device);
Task<> keepLayoutCopy(LayoutCopy copy);
/// The file stays, under a name that is no longer looked for.
Task<> retireLayoutCopy(LayoutCopy copy);

} // namespace walldesk
