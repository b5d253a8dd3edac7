#pragma once

#include "core/project/user_state.h"
#include "core/show/part_values.h"
#include "core/venue/venue.h"

namespace walldesk {

enum class Origin {
    Hand,     ///< A person, at the window or by remote control.
    Scene,    ///< A scene that a person recalled.
    Schedule, ///< Anything automatic.
    Undo,
};

/// What stands between people and the devices: the master, blackout and freeze. Every live change goes through it.
class MasterSection : public QObject {
    Q_OBJECT
public:
    MasterSection(Venue &venue, UserState &userState);

    /// `brightness` is the screen's own level, which the master scales.
    ReplyPtr apply(const QString &device, const Change &change, Origin origin);
    /// As apply() takes it.
    Reading reading(const QString &device, const Slot &slot) const;
    /// Whether the wall's brightness is not the screen's own level just now.
    bool isScaled(const QString &device) const;
    /// What the screen returns to when the master, blackout and freeze let go of it. Null where it is not known.
    Value ownValue(const QString &device, const Slot &slot) const;
    /// Whether parts of the wall were given another value of this control than the whole.
    bool isUneven(const QString &device, const QString &key) const;
    /// Fails while the device holds values that are the show bar's, which must not be stored, backed up or replaced.
    Result<> checkNotHeld(const QString &device) const;

    double master() const { return m_master; }
    bool blackout() const { return m_blackout; }
    bool freeze() const { return m_freeze; }
    ReplyPtr setMaster(double percent);
    ReplyPtr setBlackout(bool on);
    ReplyPtr setFreeze(bool on);
    /// Why the device did not follow the last move of the master, of blackout or of freeze. Empty if it did.
    QStringList misses(const QString &device) const { return m_screens.value(device).misses.values(); }

signals:
    void changed();
    void missesChanged();
    void levelChanged(const QString &device);
    /// Before the change is sent. `before` is null where it is not known.
    void commanded(const QString &device, const walldesk::Change &change, const walldesk::Value &before,
                   walldesk::Origin origin);

private:
    enum class Handle { Master, Blackout, Freeze };
    struct Screen {
        /// Its own level, while the wall shows another.
        std::optional<double> level;
        /// What it returns to after blackout and freeze.
        QString display;
        bool blackBySchedule = false;
        /// Of brightness and display.
        QMap<QString, PartValues> patches{};
        QMap<Handle, QString> misses{};
    };

    bool isDimmed(const Device &device) const { return m_blackout && !device.control(keys::display); }
    PartValues patchworkOf(const Device &device, const QString &key) const;
    ReplyPtr applyToPart(Device &device, const Change &change, Origin origin);
    ReplyPtr withParts(Device &device, const QString &key, const ReplyPtr &whole);
    Change underMaster(const Change &change) const;
    bool holdLevel(Device &device);
    ReplyPtr sendLevel(Device &device);
    ReplyPtr applyDisplay(Device &device, const Change &change, Origin origin);
    ReplyPtr overrideDisplay(Device &device);
    ReplyPtr forEachDevice(Handle handle, const std::function<ReplyPtr(Device &)> &command);
    void remember();

    Venue &m_venue;
    UserState &m_userState;
    QMap<QString, Screen> m_screens;
    double m_master = 100;
    bool m_blackout = false;
    bool m_freeze = false;
};

/// Finishes when all have, with their failures by name in one error. A value that a newer one replaced is no failure.
ReplyPtr whenAll(QObject *owner, const QList<std::pair<QString, ReplyPtr>> &replies);

} // namespace walldesk
