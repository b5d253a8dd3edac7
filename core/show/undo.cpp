#include "core/show/undo.h"

#include "core/show/scenes.h"

namespace walldesk {

Undo::Undo(Venue &venue, MasterSection &masterSection) : m_venue(venue), m_masterSection(masterSection)
{
    connect(&masterSection, &MasterSection::commanded, this, &Undo::note);
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        for (QList<Earlier> &step : m_steps) {
            for (Earlier &earlier : step)
                earlier.device = earlier.device == from ? to : earlier.device;
        }
    });
    connect(&venue, &Venue::deviceRemoved, this, [this](const QString &name) {
        for (QList<Earlier> &step : m_steps)
            step.removeIf([&](const Earlier &earlier) { return earlier.device == name; });
        m_steps.removeIf(std::mem_fn(&QList<Earlier>::isEmpty));
        emit changed();
    });
}

void Undo::note(const QString &device, const Change &change, const Value &before, Origin origin)
{
    const Device &live = *m_venue.device(device);
    const Control &control = *live.control(change.slot.key);
    if (origin == Origin::Schedule || origin == Origin::Undo || !control.isLiveValue())
        return;
    const Millis now = m_venue.clock().now();
    const Millis lastByHand = std::exchange(m_lastChange, origin == Origin::Hand ? now : Millis(-1h));
    const bool dragging = origin == Origin::Hand && control.fades() && now - lastByHand < 1s;
    const bool inLastStep =
        available() && std::any_of(m_steps.last().begin(), m_steps.last().end(), [&](const Earlier &earlier) {
            return earlier.device == device && earlier.change.slot == change.slot;
        });
    if (inLastStep && (m_sameTurn || dragging))
        return;
    QList<Earlier> earlier;
    if (!before.isNull() && before != change.value)
        earlier << Earlier{device, {change.slot, before}};
    // A colour temperature replaces all three gains, which may have matched none.
    for (const Control *gain :
         change.slot.key == keys::kelvin && before.isNull() ? live.controls() : QList<const Control *>()) {
        if (const Slot slot(gain->key, change.slot.at); gain->isColor() && !live.known(slot).isNull())
            earlier << Earlier{device, {slot, live.known(slot)}};
    }
    if (earlier.isEmpty())
        return;
    if (!std::exchange(m_sameTurn, true) || !available()) {
        m_steps.emplace_back();
        QMetaObject::invokeMethod(
            this,
            [this] {
                m_sameTurn = false;
                emit changed();
            },
            Qt::QueuedConnection);
    }
    m_steps.last() << earlier;
    if (m_steps.size() > depth)
        m_steps.removeFirst();
}

QString Undo::description() const
{
    if (!available())
        return {};
    const QList<Earlier> &step = m_steps.last();
    const Control *control = m_venue.device(step.first().device)->control(step.first().change.slot.key);
    return step.size() == 1 && control ? tr("%1 of %2").arg(control->label, step.first().device)
                                       : tr("%n change(s)", nullptr, int(step.size()));
}

ReplyPtr Undo::undo()
{
    QMap<QString, QList<Change>> byDevice;
    for (const Earlier &earlier : available() ? m_steps.takeLast() : QList<Earlier>())
        byDevice[earlier.device] << earlier.change;
    QList<std::pair<QString, ReplyPtr>> replies;
    for (auto device = byDevice.cbegin(); device != byDevice.cend(); ++device) {
        for (const Change &change : inRecallOrder(*m_venue.device(device.key()), *device))
            replies.emplace_back(device.key(), m_masterSection.apply(device.key(), change, Origin::Undo));
    }
    m_lastChange = -1h;
    emit changed();
    return whenAll(this, replies);
}

} // namespace walldesk
