#pragma once

#include "core/project/project.h"
#include "core/venue/screen.h"

namespace walldesk {

enum class Severity { Note, Problem };

/// Makes each device of a venue. Tests give theirs a link without sockets.
using DeviceMaker = std::function<std::unique_ptr<Device>(const Address &, const DeviceOptions &, Clock &)>;

/// A project, the live devices that it names, and the screens on them.
class Venue : public QObject {
    Q_OBJECT
public:
    Venue(Project project, Clock &clock, const DeviceOptions &options = {}, const DeviceMaker &maker = {});
    ~Venue() override;

    const Project &project() const { return m_project; }
    Clock &clock() const { return m_clock; }
    /// Null if there is none of that name.
    Device *device(const QString &name) const;
    /// Null if there is none. It is valid until the next edit; what waits keeps the ID.
    const Screen *screen(ScreenId id) const;
    const Screen *screen(const QString &name) const;
    /// What a name stands for: a screen, a device, a group's members or, when it is empty, every device.
    QList<const Screen *> members(const QString &name) const;
    /// Each device, followed by the screens that are declared on it.
    QList<const Screen *> devicesAndScreens() const;
    /// What the audience sees: the declared screens, and the devices that have none.
    QList<const Screen *> screens() const;

    /// The one way to change the project. Devices follow it.
    void edit(const std::function<void(Project &)> &change);
    /// Of a device, a screen or a group; an empty name removes it.
    void rename(const QString &from, const QString &to);

    /// A control's label, or a value as people see it, with the user's own names.
    QString label(const QString &name, const Control &control) const;
    QString display(const QString &name, const Control &control, const Value &value) const;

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
    void add(const DeviceEntry &entry);
    bool indexScreens();
    void watchScreens();
    void checkScreensOn(const Device &device);
    QString ownLabel(const QString &name, const QString &key) const;
    void narrateLink(Device &device);
    void narrateChange(const Device &device, const Change &change, const Result<> &result);

    Project m_project;
    Clock &m_clock;
    DeviceOptions m_options;
    DeviceMaker m_makeDevice;
    std::map<QString, Live> m_devices;
    std::map<ScreenId, Screen> m_screens;
    QHash<QString, ScreenId> m_ids;
    int m_lastId = 0;
    QList<std::shared_ptr<void>> m_watches;
};

/// The name that a venue gave to one of its devices.
inline QString nameOf(const Device &device)
{
    return device.objectName();
}

} // namespace walldesk
