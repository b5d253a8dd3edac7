#include "core/device/control_writer.h"

namespace walldesk {
namespace {

constexpr Millis betweenLooks = 200ms;

/// Whether writing one control may change another, wherever in the device.
bool disturbs(const Control &written, const QString &key)
{
    return written.effects.disturbsOthers && key != keys::display;
}

} // namespace

Task<> ControlWriter::write(Change change, SetOptions options)
{
    m_device.checkAddress(change.address).orThrow();
    const Binding &binding = *m_driver.binding(change.address.key);
    const Control &control = binding.control;
    if (control.rules.limit && !options.limitChecked) {
        Values others;
        for (const QString &key : control.rules.needs) {
            const Binding &other = *m_driver.binding(key);
            const Values values = co_await other.read(change.address.at.only(other.control.axes));
            others[key] = values[key];
        }
        if (const QString broken = control.rules.limit(change.value, others); !broken.isEmpty())
            fail(ErrorKind::Usage, broken);
    }

    m_values.noteWriteBegun();
    const Result<> written = co_await outcomeOf(binding.write(change.value, change.address.at));
    markStaleAfter(control, change, written);
    noteWrite(control, change, options.purpose, written);
    written.orThrow();
    for (const ControlAddress &address : m_values.store().addressesOverlapping(change.address)) {
        if (change.address.at.contains(address.at))
            m_values.store().forgetFailure(address);
    }
    if (options.acknowledged)
        options.acknowledged();
    if (control.effects.needsStore)
        noteUnstored(change.address.at);
    if (control.role == Role::Store)
        noteStored(change.address.at);
    if (control.isAction())
        co_return;
    if (!binding.read)
        co_return recordSent(change);
    if (options.purpose == Purpose::Refresh)
        co_return;
    m_queue.yieldToSuccessor();
    co_await confirm(change);
}

void ControlWriter::markStaleAfter(const Control &control, const Change &change, const Result<> &written)
{
    ReadingStore &store = m_values.store();
    // Even a write that failed may have reached the device.
    const bool mayHaveLanded = !written.is(ErrorKind::Refused) && !written.is(ErrorKind::Usage);
    const ControlAddress own(control.key, change.address.at.inFull());
    const bool isOwnInDoubt = !written.ok() && mayHaveLanded;
    if (mayHaveLanded && control.effects.disturbsOthers)
        store.markStale(
            [&](const ControlAddress &address) { return address != own && disturbs(control, address.key); });
    for (const QString &key : {control.key, control.effects.overwrites}) {
        for (const ControlAddress &address : store.addressesOverlapping({key, change.address.at})) {
            if (address != own || isOwnInDoubt)
                store.markStale(address);
        }
    }
}

void ControlWriter::recordSent(const Change &change)
{
    // The control cannot be read, so the parts within the address are taken to have this value too.
    for (const ControlAddress &address : m_values.store().addressesOf(change.address.key)) {
        if (change.address.at.contains(address.at))
            m_values.store().record(address, change.value, State::Sent);
    }
    m_values.store().record(change.address, change.value, State::Sent);
}

void ControlWriter::noteWrite(const Control &control, const Change &change, Purpose purpose, const Result<> &written)
{
    if (control.polling.audited && written)
        m_values.parts().recordWrite(change.address, change.value);
    else if (control.polling.audited)
        m_values.parts().forget(change.address);
    for (const Control *other : m_device.controls()) {
        const ControlAddress address(other->key, change.address.at.only(other->axes));
        const bool followsIt = disturbs(control, other->key) || control.effects.alsoChanges.contains(other->key);
        if (!other->polling.audited || (!followsIt && other != &control))
            continue;
        if (followsIt)
            m_values.parts().forget(address);
        if (purpose == Purpose::Command && !written.is(ErrorKind::NoLink))
            emit overwritten(address);
    }
}

Task<> ControlWriter::confirm(Change change)
{
    const Binding &binding = *m_driver.binding(change.address.key);
    const Control &control = binding.control;
    for (int look = 1;; ++look) {
        const Result<Values> read = co_await outcomeOf(binding.read(change.address.at));
        if (read.is(ErrorKind::Resting))
            co_return recordSent(change);
        if (!read && !read.is(ErrorKind::Superseded) && !read.is(ErrorKind::Cancelled)) {
            m_values.store().recordUnreadable(change.address, read.error().text);
            m_values.parts().forget(change.address);
        }
        const Value actual = read.value()[control.key];
        const bool obeyed = control.same(change.value, actual);
        const bool isLastLook = obeyed || binding.verifiesItself || look >= m_device.family().looks;
        if (obeyed)
            m_values.store().record(change.address, change.value, m_values.stateOfRead(change.address, actual));
        // Before the last look, another value may only mean that the device has not applied ours yet.
        if (isLastLook)
            m_values.record(*read, change.address.at);
        if (obeyed || binding.verifiesItself)
            co_return;
        if (isLastLook) {
            const QString usualCause = tr("Its front panel or another program may be overriding it.");
            fail(ErrorKind::Refused,
                 tr("The device took %1 but reads back %2. %3")
                     .arg(control.display(change.value), control.display(actual),
                          m_device.family().whyIgnored.isEmpty() ? usualCause : m_device.family().whyIgnored));
        }
        co_await m_queue.pause(betweenLooks);
    }
}

void ControlWriter::forgetSettingsIn(const PartAddress &part)
{
    m_values.noteWriteBegun();
    m_values.store().markStale([&](const ControlAddress &address) { return address.at.overlaps(part); });
    for (const Control *control : m_device.controls()) {
        if (!control->polling.audited)
            continue;
        const ControlAddress address(control->key, part.only(control->axes));
        m_values.parts().forget(address);
        emit overwritten(address);
    }
    noteUnstored(part);
}

void ControlWriter::noteUnstored(const PartAddress &part)
{
    const bool wasStored = m_unstored.empty();
    m_unstored.insert(part.inFull());
    if (wasStored)
        emit unstoredChanged();
}

void ControlWriter::noteStored(const PartAddress &part)
{
    const auto stored = std::erase_if(m_unstored, [&](const PartAddress &changed) { return part.contains(changed); });
    if (stored > 0 && m_unstored.empty())
        emit unstoredChanged();
}

} // namespace walldesk
