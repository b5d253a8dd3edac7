#pragma once

#include "core/model/show/look.h"
#include "core/output/device_output.h"
#include "core/output/level_memory.h"
#include "core/venue/venue.h"

namespace walldesk {

/// The values as the device will hold them, or why it cannot.
Result<PartValues> checkParts(const Device &device, const QString &key, const PartValues &values);

/// What stands between people and the devices: the master, blackout, freeze, ceilings and trims. Every live change goes
/// through it.
class MasterSection : public QObject {
    Q_OBJECT
public:
    MasterSection(Venue &venue, UserState &userState);
    ~MasterSection() override;

    /// `brightness` is the screen's level, which the master scales. A part in the address narrows a whole device.
    ReplyPtr apply(const Screen &screen, const Change &change, Origin origin);
    ReplyPtr apply(const LiveChange &change, Origin origin);
    /// The two halves of apply(), for a fade: it is one command, sent in many steps.
    void announce(const LiveChange &change, Origin origin);
    ReplyPtr send(const LiveChange &change, Origin origin);
    /// For a change that has failed, though the device had begun to take it: it gets the level when it can.
    void owe(const LiveChange &change, Origin origin);

    /// As apply() takes it.
    Reading reading(const Screen &screen, const ControlAddress &address) const;
    /// What the wall shows.
    Reading wallReading(const Screen &screen, const ControlAddress &address) const;
    /// What the parts return to when the master, blackout and freeze let go of them. Null where it is not known.
    PartValues levelsOf(const Screen &screen, const QString &key, const Region &region) const;
    /// The levels that these values would replace. Each part that they set apart is read by itself.
    PartValues levelsUnder(const Screen &screen, const QString &key, const PartValues &values) const;
    /// The commonest of those within a screen.
    Value levelOf(const Screen &screen, const QString &key) const;
    /// Whether the wall's brightness differs from the screen's level just now.
    bool isScaled(const Screen &screen) const;
    /// Whether it is known which parts of the device are black.
    bool knowsDisplay(const Screen &screen) const;
    /// Fails while the master, blackout, freeze or a ceiling alters the device, whose settings must then not be stored,
    /// backed up or replaced.
    Result<> checkShowsItsLevels(const Device &device) const;

    double master() const { return m_masterState.master; }
    bool blackout() const { return m_masterState.blackout; }
    bool freeze() const { return m_masterState.freeze; }
    /// Whether any of the three is on.
    bool isInEffect() const { return m_masterState.isOn(); }
    /// The reply tells of the screens that did not follow at once. The desk goes on trying.
    ReplyPtr setMaster(double percent);
    ReplyPtr setBlackout(bool on, Origin origin = Origin::Hand);
    ReplyPtr setFreeze(bool on);

    /// Whether some wall does not show the master, blackout or freeze of an earlier run, and waits for resume() or
    /// drop(). Given one of the three, it tells whether a wall that answers is known not to show that one.
    bool awaitsResume(std::optional<MasterControl> masterControl = {}) const;
    void resume();
    /// Ends the master, blackout and freeze. Walls that no longer show them stay as they are.
    void drop();

    /// Of the screen's device. It lives as long as the device does.
    DeviceOutput &deviceOutputOf(const Screen &screen) const { return *m_deviceOutputs.at(screen.deviceId); }
    /// Of a declared screen or the rest of a device; of a whole device, one for each of those.
    QList<OutputStatus> statuses(const Screen &screen) const;
    ReplyPtr resync(const Screen &screen);
    /// Puts a screen that is excepted back under the blackout or the freeze. Its display stays as it was set.
    ReplyPtr endException(const Screen &screen);
    /// Takes what its parts show now for what they should show.
    void acceptDifferences(const Screen &screen);
    /// Shows the device without its trims, until all who have asked for that have taken it back.
    void setTrimsBypassed(ScreenId device, bool isBypassed);

signals:
    /// The master, blackout or freeze has changed.
    void changed();
    /// The levels have changed, or how the device follows them.
    void outputChanged(walldesk::ScreenId device, const QString &key);
    /// Another unit answers at the device's address.
    void unitChanged(walldesk::ScreenId device);
    /// Before the change is sent. Of an action or a setup setting, the values only tell where.
    void commanded(const walldesk::LiveChange &change, walldesk::Origin origin);

private:
    /// The project's ceilings and trims, by the name of what has them.
    struct ProjectAdjustments {
        QMap<QString, double> ceilings;
        QMap<QString, QList<Trim>> trims;

        bool operator==(const ProjectAdjustments &) const = default;
    };

    ProjectAdjustments adjustmentsOfTheProject() const;
    void followScreens();
    void followAdjustments();
    void addDevice(const Screen &whole, const QJsonObject &remembered, OutputReconciler::Start start);
    /// The same change, in the keys that are reconciled, where there are such.
    static QList<LiveChange> inReconciledKeys(const Device &device, const LiveChange &checked);
    ReplyPtr sendChecked(const Screen &whole, const LiveChange &change, Origin origin);
    ReplyPtr sendUnreconciled(const Screen &whole, const LiveChange &change, Origin origin);
    ReplyPtr move(MasterControl masterControl, const MasterState &to);
    QJsonObject toJson() const;

    Venue &m_venue;
    MasterState m_masterState;
    bool m_isBlackoutUnattended = false;
    LevelMemory m_memory;
    ProjectAdjustments m_adjustments;
    std::multiset<ScreenId> m_bypassed;
    std::map<ScreenId, std::unique_ptr<DeviceOutput>> m_deviceOutputs;
};

} // namespace walldesk
