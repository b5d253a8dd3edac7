#pragma once

#include "core/device/driver.h"
#include "core/device/layouts/commissioner.h"
#include "core/model/layout/layout_file.h"

namespace walldesk {

class SimulatedDevice;
struct SimulationOptions;

/// An option of an address, other than `baud`.
struct AddressOption {
    QString name;
    QString label;
    QString whenEmpty; ///< What holds when it is not given.
    std::optional<Range> range{};
    QStringList choices{};
    /// It tells a simulator what to be; a driver asks the device.
    bool forSimulator = false;
    /// For an option with more values than `choices` lists.
    std::function<bool(const QString &)> accepts{};
};

/// For a family whose web interface may ask for a login.
AddressOption userOption();

/// How a family's devices are found on the local network.
struct Beacon {
    /// Where the query goes or, without one, where announcements arrive.
    quint16 port = 0;
    QByteArray query;
    /// The link and port of the device that sent this datagram.
    std::function<std::optional<std::pair<LinkKind, quint16>>(const QByteArray &datagram)> recognize;
};

/// All that the rest of the product knows of one vendor's protocol.
struct Family {
    QString name; ///< As addresses spell it.
    QString label;
    /// The links that it runs on, with the default port of each.
    QMap<LinkKind, quint16> links;
    Baud baud{115200};
    QList<AddressOption> options{};
    /// For the Add-device dialog.
    QString advice{};
    /// The usual reason why connections keep being reset.
    QString competingClient{};
    /// The usual reason why a command is acknowledged and has no effect.
    QString whyIgnored{};

    QueuePolicy policy{};
    std::function<std::unique_ptr<Driver>(const DriverContext &)> makeDriver{};
    std::function<std::unique_ptr<SimulatedDevice>(const SimulationOptions &)> makeSimulator{};
    /// Over HTTP, its pages are named from here on, such as "/api/v1/".
    QString httpRoot{};
    /// A frame in words, for the traffic console.
    std::function<QString(const QByteArray &frame)> explain{};
    /// Reads the vendor's cabinet layout file.
    std::function<Result<LayoutFile>(const QByteArray &file)> importLayout{};
    /// Reads the cabinet maker's file for a receiving card.
    std::function<Result<CabinetFile>(const QByteArray &file)> importCabinet{};
    std::optional<Beacon> beacon{};
    /// What to try when the connection is refused.
    QString whenRefused{};
    /// The axes along which a device can be divided into screens, with the highest number that each can have.
    std::function<QMap<Axis, int>(const Address &)> screenAxes{};
    /// A device may acknowledge a moment before it obeys. It is read back up to this many times, 0.2 s apart.
    int looks = 2;
    Millis pollInterval = 2s;
    Priority sweepPriority = Priority::Poll;
    /// Its driver declares the three gains, audited, so its devices can be trimmed.
    bool hasGains = false;

    /// To an address of this family whose port is filled in.
    std::unique_ptr<Link> linkTo(const Address &address) const;
};

} // namespace walldesk
