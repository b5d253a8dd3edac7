#pragma once

#include "core/base/task.h"
#include "core/device/health.h"

#include <QJsonArray>

namespace walldesk {

/// Backup ports, each with the port that it stands in for. Both are spelled in full.
using BackupPorts = std::map<Target, Target>;

/// What is there to be set up.
struct WallSurvey {
    /// Why no layout can be sent to it. Empty if one can.
    QString refusal;
    int senders = 1;
    int ports = 0;
    /// How many pixels the rectangle around one port's cabinets may have, and how many cabinets a port.
    qint64 portPixels = 0;
    int portCabinets = 0;
    /// Those that answer, with the sizes that they report.
    std::map<CardId, QSize> cabinets;
    /// Empty where it holds none.
    Layout layout;
    BackupPorts backups;
    /// Not valid where it is not known, or the device scales its input.
    QSize input;
};

/// A layout on its way to a wall.
struct LayoutOrder {
    Layout layout;
    /// Of the wall as it is.
    WallSurvey wall;
};

/// What a receiving card must agree on with its modules to show a picture at all.
struct CabinetKind {
    QSize module;
    int chip = 0; ///< The vendor's code for the driver chip.
    int scan = 0; ///< 1 in so many rows is lit at a time.

    bool operator==(const CabinetKind &) const = default;
};

/// A cabinet maker's configuration for a receiving card.
struct CabinetFile {
    CabinetKind kind;
    QSize size;
    /// Percent. A card is left at this.
    double level = 100;
    /// As the file calls them. Each is empty where it does not.
    QString card;
    QString chip;
    QString madeWith;
    /// What is played to the card, in the family's own form.
    QByteArray records;
    int recordCount = 0;
};

struct CabinetConfiguration {
    CabinetKind kind;
    /// What cabinets of one type have in common: blank where sound ones differ.
    QByteArray settings;
};

/// What a driver offers for taking a wall from its flight case to a right picture. Each sequence runs as a job of the
/// request queue, and reports its progress there.
class Commissioner {
public:
    virtual ~Commissioner() = default;

    /// Counts the cabinets afresh. It only reads.
    virtual Task<WallSurvey> survey() = 0;
    /// Tells this unit from another at the same address, as the last survey found it. Empty where it cannot be told.
    virtual QString serialNumber() const = 0;
    /// Reads all that sendLayout() would overwrite, as what putBack() takes.
    virtual Task<QJsonArray> copyFor(LayoutOrder order) = 0;
    /// Each reads back what it wrote.
    virtual Task<> sendLayout(LayoutOrder order) = 0;
    virtual Task<> putBack(QJsonArray copy) = 0;
    /// Fails for a copy that putBack() could not play.
    virtual Result<> checkCopy(const QJsonArray &copy) const = 0;
    /// Writes the layout in force to flash.
    virtual Task<> storeLayout() = 0;

    /// Fails if a cabinet within the part is black, frozen or shows a test pattern, which storing might keep.
    virtual Task<> requirePicture(Target within) = 0;
    /// Of the cabinets within the part that answer.
    virtual Task<std::map<CardId, CabinetConfiguration>> readConfigurations(Target within) = 0;
    virtual Task<> sendCabinetFile(CabinetFile file, Target to) = 0;
    /// What the layout leaves room for at this cabinet's place, whatever the cabinet says itself.
    virtual Task<QSize> sizeFor(CardId cabinet) = 0;
    virtual Task<> sendSize(CardId cabinet, QSize size) = 0;
};

} // namespace walldesk
