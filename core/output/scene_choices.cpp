#include "core/output/scene_choices.h"

namespace walldesk {

SceneChoices::SceneChoices(Device &device) : m_device(device)
{
    connect(&device, &Device::changed, this, &SceneChoices::compare);
    connect(&device, &Device::stateChanged, this, [this] {
        for (auto &[role, given] : m_given)
            given.standing = m_device.usable() ? given.standing : Standing::InDoubt;
    });
}

void SceneChoices::note(const Change &change, Origin origin)
{
    const Control *control = m_device.control(change.address.key);
    if (!control || (control->role != Role::Source && control->role != Role::Preset) || !m_device.usable())
        return;
    // A user mode may hold a source.
    if (control->role == Role::Preset)
        m_given.clear();
    m_given.erase(control->role);
    const bool isOfAScene = origin == Origin::Scene || origin == Origin::Schedule;
    if (isOfAScene && control->readable && change.address.at.isEmpty())
        m_given[control->role] = {change};
}

void SceneChoices::compare(const ControlAddress &address)
{
    const auto isAboutIt = [&](const auto &entry) { return entry.second.change.address == address; };
    const auto found = std::find_if(m_given.begin(), m_given.end(), isAboutIt);
    if (found == m_given.end() || !m_device.control(address.key))
        return;
    const Reading reading = m_device.reading(address);
    if (reading.state != State::Confirmed)
        return;
    Given &given = found->second;
    if (m_device.control(address.key)->same(given.change.value, reading.value))
        given.standing = Standing::Given;
    else if (given.standing == Standing::InDoubt)
        given.standing = Standing::Lost;
    else if (given.standing == Standing::Given)
        m_given.erase(found); // It was changed while the device was there, so a person did that.
    emit changed(address.key);
}

QList<Change> SceneChoices::lost() const
{
    QList<Change> changes;
    for (const auto &[role, given] : m_given) {
        if (given.standing == Standing::Lost && m_device.control(given.change.address.key))
            changes << given.change;
    }
    return changes;
}

QString SceneChoices::problem() const
{
    QStringList sentences;
    for (const Change &change : lost()) {
        const Control &control = *m_device.control(change.address.key);
        sentences << tr("%1 is no longer %2, which a scene chose before the device was away.")
                         .arg(control.label, control.display(change.value));
    }
    return sentences.join(u' ');
}

} // namespace walldesk
