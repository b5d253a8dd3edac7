#pragma once

#include "core/base/clock.h"
#include "core/monitoring/conditions.h"

#include <QJsonObject>
#include <QObject>

namespace walldesk {

/// The alarms that stand, over all devices.
class Alarms : public QObject {
    Q_OBJECT
public:
    explicit Alarms(Clock &clock) : m_clock(clock) {}

    void setLimits(const AlarmLimits &limits) { m_limits = limits; }
    const AlarmLimits &limits() const { return m_limits; }

    /// While this holds for a device, its missing cabinets raise no alarm.
    void setMeantToBeDark(std::function<bool(const QString &device)> isSo) { m_isMeantToBeDark = std::move(isSo); }

    void observe(const QString &device, const Health &health);
    /// An empty problem means that the link is well. While it is not, the device's other alarms stay as they are.
    void observeLink(const QString &device, const QString &problem);
    /// All of the device's conditions of the kinds Output and Differs.
    void observeOutput(const QString &device, const QList<Condition> &conditions);
    /// All conditions of the kind Dmx.
    void observeDmx(const QList<Condition> &conditions) { update(dmxAlarmName, conditions, Observer::Dmx); }
    void forget(const QString &device);
    void rename(const QString &device, const QString &name);

    QList<Alarm> active() const;
    QList<Alarm> active(const QString &device) const;
    void acknowledge(const QString &device, const QString &key);

signals:
    void raised(const walldesk::Alarm &alarm);
    void cleared(const walldesk::Alarm &alarm);
    void acknowledged(const walldesk::Alarm &alarm);
    /// Those that stand under this name.
    void changed(const QString &device);

private:
    struct Entry {
        Alarm alarm;
        Millis firstSeen = 0ms;
        bool raised = false;
    };

    /// Each tells of its own kinds of alarm, at its own pace.
    enum class Observer { Sweep, Link, MasterSection, Dmx };

    static Observer observerOf(AlarmKind kind);
    void update(const QString &device, const QList<Condition> &conditions, Observer observer);

    Clock &m_clock;
    AlarmLimits m_limits;
    std::function<bool(const QString &)> m_isMeantToBeDark;
    QMap<QString, QMap<QString, Entry>> m_entries;
};

} // namespace walldesk
