#include "core/show/control_set.h"

#include "core/show/scenes.h"

namespace walldesk {
namespace {

/// Narrows a control to what another device's has in common with it. False when that is nothing.
bool narrow(Control &control, const Control *other)
{
    if (!other || other->kind != control.kind || control.kind == Kind::Text)
        return false;
    control.choices.removeIf(
        [&](const Choice &choice) { return !other->accept(choice.value) || control.role == Role::Preset; });
    if (control.range && other->range)
        control.range = Range{std::max(control.range->min, other->range->min),
                              std::min(control.range->max, other->range->max), control.range->step};
    if (control.deviceSteps != other->deviceSteps)
        control.deviceSteps = 1000;
    control.help.clear();
    return control.kind != Kind::Choice || !control.choices.isEmpty();
}

} // namespace

ControlSet::ControlSet(Venue &venue, MasterSection &masterSection, QString name)
    : m_venue(venue), m_masterSection(masterSection), m_name(std::move(name))
{
    for (Device *member : members()) {
        connect(member, &Device::changed, this, &ControlSet::changed);
        connect(member, &Device::stateChanged, this, &ControlSet::stateChanged);
        connect(member, &Device::controlsChanged, this, [this] {
            gatherControls();
            emit controlsChanged();
        });
    }
    connect(&masterSection, &MasterSection::changed, this, [this] { emit changed(keys::brightness); });
    connect(&masterSection, &MasterSection::levelChanged, this, [this] {
        emit changed(keys::brightness);
        emit changed(keys::display);
    });
    gatherControls();
}

QList<Device *> ControlSet::members() const
{
    QList<Device *> devices;
    for (const QString &member : m_venue.project().members(m_name)) {
        if (Device *live = m_venue.device(member))
            devices << live;
    }
    return devices;
}

void ControlSet::gatherControls()
{
    m_controls.clear();
    const QList<Device *> devices = members();
    for (const Control *first : devices.isEmpty() ? QList<const Control *>() : devices.first()->controls()) {
        Control control = *first;
        const bool shared = device() || (control.isLiveValue() &&
                                         std::all_of(devices.begin() + 1, devices.end(), [&](const Device *other) {
                                             return narrow(control, other->control(control.key));
                                         }));
        if (!device())
            control.axes.clear();
        if (shared)
            m_controls << control;
    }
}

const Control *ControlSet::control(const QString &key) const
{
    const auto found =
        std::find_if(m_controls.begin(), m_controls.end(), [&](const Control &c) { return c.key == key; });
    return found == m_controls.end() ? nullptr : &*found;
}

const Control *ControlSet::controlFor(Role role) const
{
    const auto found =
        std::find_if(m_controls.begin(), m_controls.end(), [&](const Control &c) { return c.role == role; });
    return found == m_controls.end() ? nullptr : &*found;
}

QString ControlSet::keyFor(Role role) const
{
    const Control *control = controlFor(role);
    return control ? control->key : QString();
}

bool ControlSet::usable() const
{
    const QList<Device *> devices = members();
    return std::any_of(devices.begin(), devices.end(), std::mem_fn(&Device::usable));
}

bool ControlSet::isMixed(const Slot &slot) const
{
    if (device())
        return slot.at.isEmpty() && m_masterSection.isUneven(m_name, slot.key);
    // Devices have different steps, so values count as one when one request would give them all.
    const QList<Device *> devices = members();
    const auto givesAll = [&](const Device *candidate) {
        const Value wanted = m_masterSection.reading(nameOf(*candidate), slot).value;
        return std::all_of(devices.begin(), devices.end(), [&](const Device *member) {
            const Value held = m_masterSection.reading(nameOf(*member), slot).value;
            const Result<Value> given = member->check({slot, wanted});
            return held == wanted || (given && member->control(slot.key)->same(*given, held));
        });
    };
    return devices.size() > 1 && std::none_of(devices.begin(), devices.end(), givesAll);
}

Reading ControlSet::reading(const Slot &slot) const
{
    if (device())
        return m_masterSection.reading(m_name, slot);
    const QList<State> worstFirst{State::Pending, State::Failed, State::Stale,
                                  State::Unknown, State::Sent,   State::Confirmed};
    Reading merged{{}, State::Confirmed};
    int finest = -1;
    for (const Device *member : members()) {
        const Reading one = m_masterSection.reading(nameOf(*member), slot);
        if (worstFirst.indexOf(one.state) < worstFirst.indexOf(merged.state))
            merged = {merged.value, one.state, one.reason.isEmpty() ? QString() : nameOf(*member) + ": " + one.reason};
        if (const Control *own = member->control(slot.key); own && own->deviceSteps > finest) {
            finest = own->deviceSteps;
            merged.value = one.value;
        }
    }
    if (isMixed(slot))
        merged.value = {};
    return merged;
}

ReplyPtr ControlSet::apply(const Change &change)
{
    if (device())
        return m_masterSection.apply(m_name, change, Origin::Hand);
    for (const Device *member : members()) {
        if (const Result<Value> valid = member->check(change); !valid)
            return finishedReply(Error{valid.error().kind, nameOf(*member) + ": " + valid.error().text});
    }
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const Device *member : members())
        replies.emplace_back(nameOf(*member), m_masterSection.apply(nameOf(*member), change, Origin::Hand));
    return whenAll(&m_masterSection, replies);
}

} // namespace walldesk
