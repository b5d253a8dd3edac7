#include "core/venue/venue.h"

#include "core/families/registry.h"

namespace walldesk {

Venue::Venue(Project project, Clock &clock, const DeviceOptions &options, const DeviceMaker &maker)
    : m_project(std::move(project)), m_clock(clock), m_options(options), m_makeDevice(maker ? maker : makeDevice)
{
    followProject();
    QMetaObject::invokeMethod(
        this,
        [this] {
            for (const QString &name : m_project.unknownNames())
                note({},
                     tr("The project names \"%1\", but has no such device, group or scene. Check the spelling.")
                         .arg(name),
                     Severity::Problem);
        },
        Qt::QueuedConnection);
}

Venue::~Venue() = default;

Device *Venue::device(const QString &name) const
{
    const auto found = m_devices.find(name);
    return found == m_devices.end() ? nullptr : found->second.device.get();
}

void Venue::edit(const std::function<void(Project &)> &change)
{
    change(m_project);
    followProject();
    emit edited();
}

void Venue::rename(const QString &from, const QString &to)
{
    if (from == to)
        return;
    if (!to.isEmpty() && m_devices.contains(from)) {
        auto node = m_devices.extract(from);
        node.key() = to;
        node.mapped().device->setObjectName(to);
        m_devices.insert(std::move(node));
    }
    edit([&](Project &project) {
        project.rename(from, to);
        if (!to.isEmpty())
            emit renamed(from, to);
    });
}

void Venue::followProject()
{
    QStringList gone;
    for (const auto &[name, live] : m_devices) {
        const DeviceEntry *entry = named(std::as_const(m_project.devices), name);
        if (!entry || entry->address != live.device->address() || entry->white != live.white)
            gone << name;
    }
    for (const QString &name : gone) {
        // It may be in the middle of one of its own signals.
        Device *device = m_devices.extract(name).mapped().device.release();
        device->setParent(this);
        device->disconnect();
        device->connection().release();
        device->deleteLater();
        emit deviceRemoved(name);
    }
    for (const DeviceEntry &entry : std::as_const(m_project.devices)) {
        if (!m_devices.contains(entry.name))
            add(entry);
    }
}

void Venue::add(const DeviceEntry &entry)
{
    DeviceOptions options = m_options;
    options.white = entry.white;
    m_devices[entry.name] = {m_makeDevice(entry.address, options, m_clock), entry.white};
    Device *added = device(entry.name);
    added->setObjectName(entry.name);
    narrate(added);
    emit deviceAdded(entry.name, added);
    // From the event loop, so that whoever made the venue is listening by then.
    QMetaObject::invokeMethod(
        added,
        [this, added] {
            if (device(nameOf(*added)) == added)
                added->connection().open();
        },
        Qt::QueuedConnection);
}

void Venue::narrate(Device *device)
{
    connect(device, &Device::stateChanged, this, [this, device] {
        const QString name = nameOf(*device);
        if (device->state() == LinkState::Online)
            note(name, tr("Online."));
        else if (device->state() == LinkState::Unverified)
            note(name, tr("Connected, but not verified: this link answers only to commands."));
        else if (device->state() == LinkState::Offline)
            emit activity(name, tr("Offline. %1").arg(device->connection().problem().text), Severity::Problem,
                          "offline");
        else if (device->state() == LinkState::Released)
            note(name, tr("Released for another program."));
    });
    connect(device, &Device::applied, this,
            [this, device](const Change &change, const Value &, const Result<> &result) {
                const Control *control = device->control(change.slot.key);
                if (result.is(ErrorKind::Superseded) || !control)
                    return;
                const QString name = nameOf(*device);
                const QString what = label(name, *control) +
                                     (change.slot.at.isEmpty() ? QString() : " (" + change.slot.at.label() + u')');
                const QString value = change.value.isNull() ? QString() : display(name, *control, change.value);
                const QString text = !result               ? tr("%1 failed. %2").arg(what, result.error().text)
                                     : control->isAction() ? tr("%1: done.").arg((what + u' ' + value).trimmed())
                                     : control->readable   ? tr("%1 is %2.").arg(what, value)
                                                           : tr("%1: %2 was sent.").arg(what, value);
                const bool flows = control->kind == Kind::Number && control->role != Role::Preset;
                emit activity(name, text, result ? Severity::Note : Severity::Problem, flows ? what : QString());
            });
}

QString Venue::label(const QString &name, const Control &control) const
{
    const DeviceEntry *entry = named(m_project.devices, name);
    const QString own = entry ? entry->labels.value(control.key) : QString();
    return own.isEmpty() ? control.label : own;
}

QString Venue::display(const QString &name, const Control &control, const Value &value) const
{
    const DeviceEntry *entry = named(m_project.devices, name);
    const QString own = entry ? entry->labels.value(control.key + u'.' + value.text()) : QString();
    return own.isEmpty() ? control.display(value) : own;
}

void Venue::note(const QString &device, const QString &text, Severity severity)
{
    emit activity(device, text, severity, {});
}

} // namespace walldesk
