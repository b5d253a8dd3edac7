#include "core/output/control_set.h"

#include "core/model/show/shared_controls.h"

namespace walldesk {

ControlSet::ControlSet(Venue &venue, MasterSection &masterSection, QString name)
    : m_venue(venue), m_masterSection(masterSection), m_name(std::move(name))
{
    if (const Screen *named = venue.screen(m_name))
        m_screen = named->id;
    QSet<Device *> devices;
    std::set<ScreenId> deviceIds;
    for (const Screen *member : venue.members(m_name)) {
        m_members << member->id;
        devices << member->device;
        deviceIds.insert(member->deviceId);
    }
    for (const Device *device : std::as_const(devices)) {
        connect(device, &Device::changed, this, &ControlSet::changed);
        connect(device, &Device::stateChanged, this, &ControlSet::stateChanged);
        connect(device, &Device::controlsChanged, this, [this] {
            gatherControls();
            emit controlsChanged();
        });
    }
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        if (m_name == from)
            m_name = to;
    });
    for (const ScreenId id : deviceIds)
        connect(&masterSection.deviceOutputOf(*venue.screen(id)), &DeviceOutput::changed, this,
                [this](const QString &key) { emit changed(key); });
    gatherControls();
}

Device *ControlSet::device() const
{
    return screen() && screen()->isWholeDevice() ? screen()->device : nullptr;
}

QList<const Screen *> ControlSet::members() const
{
    QList<const Screen *> present;
    for (const ScreenId id : m_members)
        present << m_venue.screen(id);
    present.removeAll(nullptr);
    return present;
}

void ControlSet::gatherControls()
{
    if (!device()) {
        m_controls = sharedControls(members(), screen() != nullptr);
        return;
    }
    m_controls.clear();
    for (const Control *control : device()->controls())
        m_controls << *control;
}

QString ControlSet::remedyFor(const QString &key) const
{
    for (const Screen *member : members()) {
        if (const QString remedy = member->device->remedyFor(key); !remedy.isEmpty())
            return member->name + ": " + remedy;
    }
    return {};
}

bool ControlSet::usable() const
{
    const QList<const Screen *> screens = members();
    return std::any_of(screens.begin(), screens.end(), [](const Screen *member) { return member->device->usable(); });
}

bool ControlSet::isMixed(const ControlAddress &address) const
{
    const QList<const Screen *> screens = members();
    const auto isMixed = [&](const Screen *member) {
        const State state = m_masterSection.reading(*member, address).state;
        // A group has one value only if all within it agrees.
        return screen() ? state == State::Mixed : isUneven(state);
    };
    return std::any_of(screens.begin(), screens.end(), isMixed) || (screens.size() > 1 && membersDiffer(address));
}

Value ControlSet::agreedValue(const ControlAddress &address) const
{
    Tally tally;
    for (const Screen *member : members()) {
        const Reading one =
            m_masterSection.reading(address.at.isEmpty() ? *member : *m_venue.screen(member->deviceId), address);
        if (member->device->usable())
            tally.add(isUneven(one.state) ? Value() : one.value);
    }
    return tally.isMixed() ? Value() : tally.commonest();
}

bool ControlSet::membersDiffer(const ControlAddress &address) const
{
    const QList<const Screen *> screens = members();
    QList<Value> values;
    for (const Screen *member : screens)
        values << m_masterSection.reading(*member, address).value;
    // Devices have different steps, so values count as one when one request would give them all.
    const auto givesAll = [&](const Value &wanted) {
        for (qsizetype index = 0; index < screens.size(); ++index) {
            const Device &member = *screens[index]->device;
            const Result<Value> given = member.check({address, wanted});
            if (values[index] != wanted && (!given || !member.control(address.key)->same(*given, values[index])))
                return false;
        }
        return true;
    };
    return std::none_of(values.cbegin(), values.cend(), givesAll);
}

Reading ControlSet::reading(const ControlAddress &address) const
{
    if (screen())
        return m_masterSection.reading(*screen(), address);
    Reading merged{{}, members().isEmpty() ? State::Unknown : State::Confirmed};
    int finest = -1;
    for (const Screen *member : members()) {
        const Reading one = m_masterSection.reading(*member, address);
        if (isLessSettled(one.state, merged.state))
            merged = {merged.value, one.state, one.reason.isEmpty() ? QString() : member->name + ": " + one.reason};
        if (const Control *own = member->control(address.key); own && own->deviceSteps.count > finest) {
            finest = own->deviceSteps.count;
            merged.value = one.value;
        }
    }
    if (isMixed(address))
        merged.value = {};
    return merged;
}

ReplyPtr ControlSet::apply(const Change &change, Origin origin)
{
    if (screen())
        return m_masterSection.apply(*screen(), change, origin);
    if (m_screen != ScreenId::None)
        return finishedReply(Error{ErrorKind::Usage, tr("\"%1\" has been removed.").arg(m_name)});
    for (const Screen *member : members()) {
        for (const PartAddress &part : member->parts) {
            if (const Result<Value> valid = member->device->check({{change.address.key, part}, change.value}); !valid)
                return finishedReply(Error{valid.error().kind, member->name + ": " + valid.error().text});
        }
    }
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const Screen *member : members())
        replies.emplace_back(member->name, m_masterSection.apply(*member, change, origin));
    return whenAll(&m_masterSection, replies);
}

} // namespace walldesk
