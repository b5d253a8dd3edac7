#include "core/device/reading_store.h"

namespace walldesk {
namespace {

ControlAddress inFull(const ControlAddress &address)
{
    return {address.key, address.at.inFull()};
}

} // namespace

Reading ReadingStore::reading(const ControlAddress &address) const
{
    const auto found = m_entries.find(inFull(address));
    if (found == m_entries.end())
        return {};
    const Entry &entry = found->second;
    if (entry.changesUnderWay > 0)
        return {entry.wanted, State::Pending};
    return entry.failure.isEmpty() ? entry.settled : Reading{entry.settled.value, State::Failed, entry.failure};
}

Value ReadingStore::known(const ControlAddress &address) const
{
    const auto found = m_entries.find(inFull(address));
    return found == m_entries.end() || found->second.settled.state == State::Stale ? Value()
                                                                                   : found->second.settled.value;
}

void ReadingStore::edit(const ControlAddress &address, const std::function<void(Entry &)> &change)
{
    const Reading before = reading(address);
    change(m_entries[inFull(address)]);
    if (reading(address) != before)
        emit changed(address);
}

QList<ControlAddress> ReadingStore::addressesOf(const QString &key) const
{
    QList<ControlAddress> found;
    for (auto entry = m_entries.lower_bound(key); entry != m_entries.end() && entry->first.key == key; ++entry)
        found << entry->first;
    return found;
}

void ReadingStore::beginChange(const ControlAddress &address, const Value &value)
{
    edit(address, [&](Entry &entry) {
        entry.wanted = value;
        ++entry.changesUnderWay;
    });
}

void ReadingStore::endChange(const ControlAddress &address, const Result<> &result)
{
    edit(address, [&](Entry &entry) {
        --entry.changesUnderWay;
        if (!result.is(ErrorKind::Superseded))
            entry.failure = result.ok() ? QString() : result.error().text;
    });
}

void ReadingStore::record(const ControlAddress &address, const Value &value, State state)
{
    edit(address, [&](Entry &entry) {
        if (entry.settled.value != value || entry.settled.state == State::Stale)
            entry.failure.clear();
        entry.settled = {value, state};
    });
}

void ReadingStore::recordUnreadable(const ControlAddress &address, const QString &reason)
{
    edit(address, [&](Entry &entry) {
        entry.settled.state = entry.settled.value.isNull() ? State::Unknown : State::Stale;
        entry.settled.reason = reason;
    });
}

void ReadingStore::markStale(const std::function<bool(const ControlAddress &)> &which)
{
    for (const auto &[address, known] : m_entries) {
        if (known.settled.state != State::Unknown && which(address))
            edit(address, [](Entry &entry) { entry.settled.state = State::Stale; });
    }
}

void ReadingStore::markStale(const ControlAddress &address)
{
    edit(address, [](Entry &entry) {
        if (entry.settled.state != State::Unknown)
            entry.settled.state = State::Stale;
    });
}

void ReadingStore::forgetFailure(const ControlAddress &address)
{
    edit(address, [](Entry &entry) { entry.failure.clear(); });
}

QList<ControlAddress> ReadingStore::addressesOverlapping(const ControlAddress &address) const
{
    QList<ControlAddress> found;
    if (!address.at.has(Axis::Card)) {
        found = addressesOf(address.key);
        found.removeIf([&](const ControlAddress &known) { return !known.at.overlaps(address.at); });
        return found;
    }
    // A cabinet has no parts, so the thousands beside it need not be gone through.
    for (ControlAddress larger = inFull(address);; larger.at = larger.at.parent()) {
        if (m_entries.contains(larger))
            found << larger;
        if (larger.at.isEmpty())
            return found;
    }
}

void ReadingStore::forgetFailures(const std::function<bool(const ControlAddress &)> &which)
{
    for (const auto &[address, known] : m_entries) {
        if (!known.failure.isEmpty() && which(address))
            edit(address, [](Entry &entry) { entry.failure.clear(); });
    }
}

} // namespace walldesk
