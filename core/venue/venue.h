#pragma once

#include "core/model/show/activity.h"
#include "core/project/project_index.h"
#include "core/venue/screen.h"

namespace walldesk {

/// Makes each device of a venue. Tests give theirs a link without sockets.
using DeviceMaker = std::function<std::unique_ptr<Device>(const Address &, const DeviceOptions &, Clock &)>;

/// A project, the live devices that it names, and the screens on them.
class Venue : public QObject, public ProjectIndex<Screen> {
    Q_OBJECT
public:
    Venue(Project project, Clock &clock, const DeviceOptions &options = {}, const DeviceMaker &maker = {});
    ~Venue() override;

    Clock &clock() const { return m_clock; }
    /// Null if there is none of that name.
    Device *device(const QString &name) const;

    /// The one way to change the project. Devices follow it.
    void edit(const std::function<void(Project &)> &change);
    /// Of a device, a screen or a group; an empty name removes it.
    void rename(const QString &from, const QString &to);

    /// Adds a line to the activity log.
    void note(const QString &device, const QString &text, Severity severity = Severity::Note,
              const QString &topic = {});

signals:
    void edited();
    /// A device or a screen came, went, or is another than it was. It comes before the other signals of that edit.
    void screensChanged();
    void renamed(const QString &from, const QString &to);
    void deviceAdded(const QString &name, walldesk::Device *device);
    void deviceRemoved(const QString &name);
    /// `topic` is the same for the steps of one drag or fade, which a log shows as one line.
    void activity(const QString &device, const QString &text, walldesk::Severity severity, const QString &topic);

private:
    struct Live {
        std::unique_ptr<Device> device;
        Kelvin white = daylight;
    };

    void followProject();
    QStringList retireDevices();
    void add(const DeviceEntry &entry, Millis connectAfter);
    bool indexScreens();
    void watchScreens();
    void checkScreensOn(const Device &device);
    void narrateLink(Device &device);
    void narrateChange(const Device &device, const Change &change, const Result<> &result);

    Clock &m_clock;
    DeviceOptions m_options;
    DeviceMaker m_makeDevice;
    std::map<QString, Live> m_devices;
    int m_lastId = 0;
    QList<std::shared_ptr<void>> m_watches;
};

/// The name that a venue gave to one of its devices.
inline QString nameOf(const Device &device)
{
    return device.objectName();
}

} // namespace walldesk
