#pragma once

#include "core/api/call.h"
#include "core/api/commands/show.h"
#include "core/api/state.h"
#include "core/project/trim.h"

namespace walldesk {

class Site;

/// What a client knows of one device. It lives as long as the engine's device does.
class SiteDevice : public QObject {
    Q_OBJECT
public:
    SiteDevice(Site &site, ScreenId id) : m_site(site), m_id(id) {}

    Site &site() const { return m_site; }
    Clock &clock() const;
    /// Of the screen that is all of it.
    ScreenId id() const { return m_id; }
    const QString &name() const { return m_name; }

    const DeviceState &facts() const { return m_state; }
    const Address &address() const { return m_state.address; }
    const Identity &identity() const { return m_state.identity; }
    /// Its model or, until that is known, its family.
    const QString &modelLabel() const { return identity().model.isEmpty() ? m_state.familyLabel : identity().model; }
    const LinkStatus &link() const { return m_state.link; }
    LinkState state() const { return m_state.link.state; }
    bool usable() const { return isUsable(state()); }
    const QMap<Axis, int> &axes() const { return m_state.axes; }
    const LinkStatistics &statistics() const { return m_statistics; }

    const QList<Control> &controlList() const { return m_controls; }
    QList<const Control *> controls() const;
    /// Null if it has no such control.
    const Control *control(const QString &key) const { return controlWithKey(m_controls, key); }
    const Control *controlFor(Role role) const { return controlWithRole(m_controls, role); }
    /// Empty if it has no such control.
    QString keyFor(Role role) const;
    /// Of the control that the master scales.
    QString levelKey() const;

    /// Of one of its screens. A part of the device is known only while it is watched.
    ControlReading readingOf(ScreenId screen, const ControlAddress &address) const;
    /// What the wall shows.
    Reading reading(const ControlAddress &address) const { return readingOf(m_id, address).onWall; }
    Value known(const ControlAddress &address) const { return readingOf(m_id, address).known; }
    /// Keeps a control fresh.
    [[nodiscard]] Subscription watch(const ControlAddress &address);
    const UnevenParts &unevenParts() const { return m_parts; }

    bool hasHealth() const { return m_state.hasHealth; }
    const Health &health() const { return m_health; }
    /// A place for each cabinet: from the project, else from the device, else one row to a port.
    Layout layout() const;
    QList<Trim> trims() const;
    const std::set<CardId> &oddCabinets() const { return m_map.odd; }
    QList<Alarm> alarms() const;

signals:
    /// Of the device, or of one of its screens.
    void changed(const QString &key);
    void stateChanged();
    void controlsChanged();
    void healthChanged();
    void mapChanged();
    void alarmsChanged();
    /// What the audience sees on one of its screens, or how that follows the master.
    void outputChanged();

private:
    friend class SiteUpdate;

    struct Watch {
        std::weak_ptr<void> subscription;
        ControlReading reading{};
    };

    Site &m_site;
    ScreenId m_id;
    QString m_name;
    DeviceState m_state;
    LinkStatistics m_statistics;
    QList<Control> m_controls;
    std::map<ScreenId, QMap<QString, ControlReading>> m_readings;
    std::map<ControlAddress, Watch> m_watches;
    UnevenParts m_parts;
    Health m_health;
    MapState m_map;
};

/// What a client knows of one screen.
struct SiteScreen : ScreenInfo {
    SiteDevice *device = nullptr;
    ScreenState state{};

    /// The same screen on the same device, whatever its state.
    bool operator==(const SiteScreen &other) const { return ScreenInfo::operator==(other) && device == other.device; }

    /// What the declared screens leave of this device. It has no ID, and so takes no command.
    std::optional<SiteScreen> rest() const;
    bool isARest() const { return id == ScreenId::None; }

    /// Null if it has no such control.
    const Control *control(const QString &key) const;
    ControlReading readingOf(const ControlAddress &address) const { return device->readingOf(id, address); }
    /// What the wall shows: the least settled state among the parts, and their commonest value.
    Reading wallReading(const ControlAddress &address) const { return readingOf(address).onWall; }
    ScreenHealth health() const { return healthOf(*this, device->health()); }
    /// Those of its device's that bear on it, the worst first.
    QList<Alarm> alarms() const { return alarmsBearingOn(*this, device->health(), state.hasSignal, device->alarms()); }
};

} // namespace walldesk
