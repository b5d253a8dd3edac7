#include "core/venue/venue.h"

#include "core/base/log.h"
#include "core/families/registry.h"

namespace walldesk {
namespace {

// Hundreds of devices that answered together would hold up the event loop.
constexpr qsizetype devicesAtATime = 25;
constexpr Millis betweenConnecting = 20ms;

/// Whether the live devices and the screens of one project serve for the other too.
bool hasSameScreens(const Project &one, const Project &other)
{
    const auto isSameDevice = [](const DeviceEntry &a, const DeviceEntry &b) {
        return &a == &b || (a.name == b.name && a.address == b.address && a.white == b.white && a.keep == b.keep);
    };
    return one.screens == other.screens && one.groups == other.groups &&
           std::equal(one.devices.begin(), one.devices.end(), other.devices.begin(), other.devices.end(), isSameDevice);
}

} // namespace

Venue::Venue(Project project, Clock &clock, const DeviceOptions &options, const DeviceMaker &maker)
    : m_clock(clock), m_options(options), m_makeDevice(maker ? maker : makeDevice)
{
    m_project = std::move(project);
    followProject();
    QMetaObject::invokeMethod(
        this,
        [this] {
            for (const QString &name : m_project.unknownNames())
                note({},
                     tr("The project names \"%1\", but has no such device, screen, group or scene. Check the spelling.")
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
    const Project before = m_project;
    change(m_project);
    if (!hasSameScreens(before, m_project))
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
    if (!to.isEmpty() && m_ids.contains(from))
        m_ids.insert(to, m_ids.take(from));
    m_project.rename(from, to);
    followProject();
    if (!to.isEmpty())
        emit renamed(from, to);
    emit edited();
}

void Venue::followProject()
{
    const QStringList gone = retireDevices();
    QStringList added;
    for (const DeviceEntry &entry : std::as_const(m_project.devices)) {
        if (m_devices.contains(entry.name))
            continue;
        add(entry, added.size() / devicesAtATime * betweenConnecting);
        added << entry.name;
    }
    if (indexScreens()) {
        watchScreens();
        emit screensChanged();
    }
    for (const QString &name : gone)
        emit deviceRemoved(name);
    for (const QString &name : std::as_const(added))
        emit deviceAdded(name, device(name));
}

QStringList Venue::retireDevices()
{
    QSet<QString> staying;
    for (const DeviceEntry &entry : std::as_const(m_project.devices)) {
        const auto live = m_devices.find(entry.name);
        if (live != m_devices.end() && entry.address == live->second.device->address() &&
            entry.white == live->second.white)
            staying << entry.name;
    }
    QStringList gone;
    for (const auto &[name, live] : m_devices) {
        if (!staying.contains(name))
            gone << name;
    }
    for (const QString &name : std::as_const(gone)) {
        qCInfo(venueLog) << name << "is closed: it was removed, or has another address or white";
        // It may be in the middle of one of its own signals.
        Device *device = m_devices.extract(name).mapped().device.release();
        device->setParent(this);
        device->disconnect();
        device->connection().close();
        device->deleteLater();
    }
    return gone;
}

void Venue::add(const DeviceEntry &entry, Millis connectAfter)
{
    qCInfo(venueLog) << entry.name << "is" << entry.address.toString();
    DeviceOptions options = m_options;
    options.white = entry.white;
    m_devices[entry.name] = {m_makeDevice(entry.address, options, m_clock), entry.white};
    Device *added = device(entry.name);
    added->setObjectName(entry.name);
    connect(added, &Device::stateChanged, this, [this, added] { narrateLink(*added); });
    connect(added, &Device::applied, this, [this, added](const Change &change, const Value &, const Result<> &result) {
        narrateChange(*added, change, result);
    });
    // From the event loop, so that whoever made the venue is listening by then.
    QMetaObject::invokeMethod(
        added,
        [this, added, connectAfter] {
            if (device(nameOf(*added)) == added)
                added->connection().open(connectAfter);
        },
        Qt::QueuedConnection);
}

bool Venue::indexScreens()
{
    const std::map<ScreenId, Screen> before = std::exchange(m_screens, {});
    const QHash<QString, ScreenId> earlierIds = std::exchange(m_ids, {});
    const auto idFor = [&](const QString &name) {
        return m_ids[name] = earlierIds.contains(name) ? earlierIds[name] : ScreenId{++m_lastId};
    };
    for (const DeviceEntry &entry : std::as_const(m_project.devices)) {
        const ScreenId id = idFor(entry.name);
        m_screens[id] = {{id, entry.name, id}, device(entry.name), entry.keep};
    }
    for (const ScreenEntry &entry : std::as_const(m_project.screens)) {
        if (!device(entry.device))
            continue;
        const ScreenId id = idFor(entry.name);
        Screen &whole = m_screens[m_ids[entry.device]];
        whole.declared << id;
        m_screens[id] = {{id, entry.name, whole.id, entry.parts}, whole.device};
    }
    for (const Group &group : std::as_const(m_project.groups)) {
        for (const QString &member : group.devices) {
            if (m_ids.contains(member))
                m_screens[m_ids[member]].groups << group.name;
        }
    }
    for (auto &[id, screen] : m_screens)
        screen.groups.sort();
    return m_screens != before;
}

void Venue::watchScreens()
{
    // The poll reads a device's first part alone, and the audit only what is audited.
    m_watches.clear();
    for (const auto &[id, screen] : m_screens) {
        if (screen.isWholeDevice())
            continue;
        for (const Control *control : screen.device->controls()) {
            if (!control->polling.always || control->polling.audited || !screen.offers(*control))
                continue;
            for (const PartAddress &part : screen.parts)
                m_watches << screen.device->watch({control->key, part});
        }
    }
}

void Venue::checkScreensOn(const Device &device)
{
    // Only now is it known how many ports or screens this model has.
    for (const ScreenId id : screen(nameOf(device))->declared) {
        for (const PartAddress &part : screen(id)->parts) {
            if (const Result<> known = checkNumbers(part, device.axes()); !known)
                note({}, tr("The screen \"%1\" cannot be reached. %2").arg(screen(id)->name, known.error().text),
                     Severity::Problem);
        }
    }
}

void Venue::narrateLink(Device &device)
{
    const QString name = nameOf(device);
    switch (device.state()) {
    case LinkState::Online:
        note(name, tr("Online."));
        checkScreensOn(device);
        break;
    case LinkState::Unverified:
        note(name, tr("Connected, but not verified: this link answers only to commands."));
        break;
    case LinkState::Offline:
        emit activity(name, tr("Offline. %1").arg(device.connection().problem().text), Severity::Problem, "offline");
        break;
    case LinkState::Disconnected:
        note(name, tr("Released for another program."));
        break;
    case LinkState::Connecting:
        break;
    }
}

void Venue::narrateChange(const Device &device, const Change &change, const Result<> &result)
{
    const Control *control = device.control(change.address.key);
    if (result.is(ErrorKind::Superseded) || !control)
        return;
    const QString name = nameOf(device);
    QString what = label(name, *control);
    if (!change.address.at.isEmpty())
        what += " (" + change.address.at.label() + u')';
    const QString value = change.value.isNull() ? QString() : display(name, *control, change.value);
    const bool flows = control->kind == Kind::Number && control->role != Role::Preset;
    const QString topic = flows ? what : QString();
    if (!result)
        emit activity(name, tr("%1 failed. %2").arg(what, result.error().text), Severity::Problem, topic);
    else if (control->isAction())
        emit activity(name, tr("%1: done.").arg((what + u' ' + value).trimmed()), Severity::Note, topic);
    else if (control->readable)
        emit activity(name, tr("%1 is %2.").arg(what, value), Severity::Note, topic);
    else
        emit activity(name, tr("%1: %2 was sent.").arg(what, value), Severity::Note, topic);
}

void Venue::note(const QString &device, const QString &text, Severity severity, const QString &topic)
{
    emit activity(device, text, severity, topic);
}

} // namespace walldesk
