#pragma once

#include "core/model/controls/part_address.h"

#include <QDateTime>
#include <QJsonObject>
#include <QRect>

#include <map>
#include <optional>
#include <vector>

namespace walldesk {

/// Empty when the device marks it invalid or does not have it.
using Measurement = std::optional<double>;

/// A cabinet's receiving card, by its place on the cables. Numbers count from 1.
struct CardId {
    int sender = 1;
    int port = 1;
    int card = 1;

    PartAddress partAddress() const
    {
        return PartAddress().with(Axis::Sender, sender).with(Axis::Port, port).with(Axis::Card, card);
    }
    bool sameChain(const CardId &other) const { return sender == other.sender && port == other.port; }
    /// "Port 2"; with its sender from the second sender on.
    QString chainLabel() const;
    /// "Port 2, cabinet 5"
    QString label() const;
    auto operator<=>(const CardId &) const = default;
};

struct MonitorCard {
    Measurement temperature;
    Measurement humidity;
    bool smoke = false;
    std::array<Measurement, 4> fans; ///< rpm
    std::array<Measurement, 9> voltages;
    std::array<bool, 2> doorsOpen{};
    QString model{};
    QString firmware{};
};

/// One of the named temperatures of a processor or a cabinet.
struct Sensor {
    QString name;
    double celsius = 0;
    /// The highest that the device itself calls normal.
    Measurement limit{};
    /// On a chip, which runs hotter than the air around it.
    bool isOnAChip = false;
};

enum class Presence {
    Unknown, ///< Nothing answered, not even to say that the card is absent.
    Online,
    Missing,
};

struct Card {
    CardId id;
    Presence presence = Presence::Unknown;
    Measurement temperature{};
    Measurement voltage{};
    Measurement humidity{};
    Measurement bitErrors{};
    std::optional<MonitorCard> monitor{};
    bool onBackup = false;
    QDateTime readAt{};
    /// The controller's screen that it belongs to; 0 on a device that has none.
    int screen = 0;
    /// Where there are any, `temperature` is the highest of them.
    QList<Sensor> sensors{};

    bool online() const { return presence == Presence::Online; }
    bool liesIn(const PartAddress &part) const { return part.contains(id.partAddress().with(Axis::Screen, screen)); }
};

/// What a controller says of its own spare unit.
enum class Redundancy { None, StandingBy, BothInUse, BackupFailed, PrimaryFailed, OnBackup, BothFailed };
/// As JSON spells it.
QString redundancyName(Redundancy state);
QString redundancyLabel(Redundancy state);

/// For a device that counts its panels and tells nothing of each.
struct PanelCount {
    int expected = 0;
    int online = 0;
    /// Online, and reporting an error.
    int faulty = 0;
};

/// Something that the device says is wrong.
struct Alert {
    enum Kind { Own, Cabling };

    /// The same for as long as it is the same fault.
    QString key;
    QString text;
    Kind kind = Own;
};

/// A chain of panels that can be cabled back to a second port, so that it is fed from both ends.
struct CableLoop {
    enum State {
        Closed,
        Open, ///< Broken, or never cabled back: the device does not tell which.
        Miswired,
    };

    /// Where it begins, as the device names it: "A1".
    QString port;
    State state = Open;

    bool operator==(const CableLoop &) const = default;
};
/// A line for each state that any of them is in: "Cable loops closed: A1, A2".
QStringList cableLoopLines(const QList<CableLoop> &loops);

struct Sender {
    int number = 1;
    /// Whether its input has a picture. None where it does not tell.
    std::optional<bool> hasSignal{};
    QList<int> backupPorts{}; ///< Ports that work as the redundant line.
    Measurement temperature{};
    QList<Measurement> fans{};
    Measurement voltage{};
    QMap<int, bool> portLinks{};
    /// Whether each power supply is sound.
    QList<bool> supplies{};
    std::optional<Redundancy> redundancy{};
    /// Where there are any, `temperature` is one of them.
    QList<Sensor> sensors{};
};

/// Where each cabinet hangs, in pixels of the wall.
using Layout = std::map<CardId, QRect>;

/// What one sweep of a device found.
struct Health {
    std::vector<Sender> senders;
    std::vector<Card> cards; ///< Sorted by id.
    std::optional<PanelCount> panels;
    QList<Alert> alerts;
    QList<CableLoop> loops;
    Measurement lux;
    Measurement ambientTemperature;
    Measurement ambientHumidity;
    QDateTime readAt;

    /// The device's own count, or else that of the cards.
    PanelCount count() const;
    const Card *find(const CardId &id) const;
    Measurement hottest() const;
    /// It answers on a backup port, and is listed there because its own port is not known.
    bool isStray(const Card &card) const;
    /// The "senders" and "cards" of `status --json`.
    QJsonObject toJson() const;
};

struct Identity {
    QString model;
    QString firmware;
    /// What had to be guessed about a model that is not known.
    QString assumed{};
    /// A serial number or a MAC address. Empty where the protocol has none.
    QString serialNumber{};

    /// Whether this is known to be another unit. What either of the two does not tell is not compared.
    bool isAnotherUnitThan(const Identity &earlier) const
    {
        const auto differ = [](const QString &a, const QString &b) { return !a.isEmpty() && !b.isEmpty() && a != b; };
        if (!serialNumber.isEmpty() && !earlier.serialNumber.isEmpty())
            return serialNumber != earlier.serialNumber;
        return differ(model, earlier.model) || differ(firmware, earlier.firmware);
    }

    bool operator==(const Identity &) const = default;
};

} // namespace walldesk
