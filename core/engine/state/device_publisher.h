#pragma once

#include "core/api/events.h"
#include "core/engine/engine.h"

namespace walldesk {

/// Devices of one model have equal lists of controls, and share one.
class ControlLists {
public:
    QList<Control> of(const Device &device);

private:
    QList<QList<Control>> m_lists;
};

/// Notes what changes about one device and its screens, and tells only that.
class DevicePublisher : public QObject {
    Q_OBJECT
public:
    /// What must be looked at again, beside the device's state and its screens' output, which always are.
    enum Topic { Controls = 1, Readings = 2, Sweep = 4, Map = 8 };
    Q_DECLARE_FLAGS(Topics, Topic)

    DevicePublisher(Engine &engine, const Screen &whole, bool isSimulated);

    const Device &device() const { return m_device; }
    /// Of any beside the whole device.
    bool hasToldOfScreens() const { return m_screens.size() > 1; }
    void outdate(Topics topics = {});
    void outdateKey(const QString &key);
    bool hasBeenCalm() const { return m_device.clock().now() >= m_calmUntil; }
    /// Appends what has changed since the last call.
    void collect(QList<Event> &events, ControlLists &lists);
    void collectStatistics(QList<Event> &events);

signals:
    /// Once, until collect() is called.
    void outdated();

private:
    struct ToldScreen {
        std::optional<ScreenState> state;
        QMap<QString, ControlReading> readings;
    };

    void collectScreen(const Screen &screen, QList<Event> &events);

    Engine &m_engine;
    ScreenId m_id;
    Device &m_device;
    bool m_isSimulated;

    bool m_isOutdated = true;
    Millis m_calmUntil = 0ms;
    Topics m_topics{Controls, Readings, Sweep, Map};
    QSet<QString> m_keys;

    std::optional<DeviceState> m_state;
    QList<Control> m_controls;
    UnevenParts m_parts;
    LinkStatistics m_statistics;
    std::map<ScreenId, ToldScreen> m_screens;
};

/// Keeps the value, and says whether it is another than was kept.
template <typename Kept, typename T>
bool isNews(Kept &kept, const T &value)
{
    if (kept == value)
        return false;
    kept = value;
    return true;
}

} // namespace walldesk
