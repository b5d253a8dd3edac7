#pragma once

#include "core/device/device.h"
#include "core/project/project.h"

namespace walldesk {

enum class Severity { Note, Problem };

/// Makes each device of a venue. Tests give theirs a link without sockets.
using DeviceMaker = std::function<std::unique_ptr<Device>(const Address &, const DeviceOptions &, Clock &)>;

/// A project, and the live devices that it names.
class Venue : public QObject {
    Q_OBJECT
public:
    Venue(Project project, Clock &clock, const DeviceOptions &options = {}, const DeviceMaker &maker = {});
    ~Venue() override;

    const Project &project() const { return m_project; }
    Clock &clock() const { return m_clock; }
    /// Null if there is none of that name.
    Device *device(const QString &name) const;

    /// The one way to change the project. Devices follow it.
    void edit(const std::function<void(Project &)> &change);
    /// Of a device or a group; an empty name removes it.
    void rename(const QString &from, const QString &to);

    /// A control's label, or a value as people see it, with the user's own names.
    QString label(const QString &name, const Control &control) const;
    QString display(const QString &name, const Control &control, const Value &value) const;

    /// Adds a line to the activity log.
    void note(const QString &device, const QString &text, Severity severity = Severity::Note);

signals:
    void edited();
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
    void add(const DeviceEntry &entry);
    void narrate(Device *device);

    Project m_project;
    Clock &m_clock;
    DeviceOptions m_options;
    DeviceMaker m_makeDevice;
    std::map<QString, Live> m_devices;
};

/// The name that a venue gave to one of its devices.
inline QString nameOf(const Device &device)
{
    return device.objectName();
}

} // namespace walldesk
