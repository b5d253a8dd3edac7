#include "core/device/part_readings.h"

#include "core/base/log.h"

namespace walldesk {

PartReadings::PartReadings(bool hasParts, Clock &clock) : m_listed(!hasParts), m_calm(clock)
{
    if (!hasParts)
        m_parts[PartAddress()] = {};
}

bool PartReadings::isSurveyed(const QString &key) const
{
    const auto isDue = [&](const auto &entry) {
        return entry.second.answers && entry.second.readings.value(key).needsReading();
    };
    return m_listed && !m_waking && std::none_of(m_parts.begin(), m_parts.end(), isDue);
}

std::optional<Reading> PartReadings::summary(const ControlAddress &address) const
{
    Tally tally;
    State state = State::Sent;
    for (const auto &[at, part] : entriesWithin(m_parts, address.at)) {
        const auto reading = part.readings.constFind(address.key);
        if (reading == part.readings.cend() || !reading->isKnown())
            continue;
        tally.add(reading->value);
        if (reading->source == PartReading::Read)
            state = State::Confirmed;
    }
    if (tally.isEmpty())
        return std::nullopt;
    return Reading{tally.commonest(), tally.isMixed() ? State::Mixed : state};
}

void PartReadings::list(const PartList &parts)
{
    const auto isAlike = [](const auto &listed, const auto &known) {
        return listed.first == known.first && listed.second == known.second.answers;
    };
    const bool wasWaking = m_waking;
    m_waking = false;
    if (m_listed && !wasWaking && std::equal(parts.begin(), parts.end(), m_parts.begin(), m_parts.end(), isAlike))
        return;
    m_listed = true;
    std::erase_if(m_parts, [&](const auto &entry) { return !parts.contains(entry.first); });
    for (const auto &[at, answers] : parts) {
        if (answers)
            m_parts[at].answers = true;
        else
            m_parts[at] = {.answers = false};
    }
    announce({});
}

void PartReadings::recordRead(const PartAddress &at, const Control &control, const Value &value)
{
    Part &part = m_parts[at.inFull()];
    if (!part.answers) {
        part.answers = true;
        m_waking = true;
        emit woke();
    }
    PartReading &reading = part.readings[control.key];
    const PartReading before = reading;
    const bool agrees = before.isKnown() && control.same(before.value, value);
    if (agrees && before.source == PartReading::Read && !before.doubted)
        return;
    const bool contradicts = before.isKnown() && !agrees;
    // If this part was in doubt already, its change is no reason to doubt the others.
    if (contradicts && !before.doubted) {
        qCDebug(deviceLog) << objectName() << control.key << "at" << at.toString() << "reads" << value.text()
                           << "in place of" << before.value.text();
        for (auto &[other, sibling] : m_parts) {
            if (sibling.answers)
                sibling.readings[control.key].doubted = true;
        }
    }
    reading = {.source = PartReading::Read,
               .value = agrees ? before.value : value,
               .overridden = contradicts || before.overridden};
    announce(control.key);
}

void PartReadings::recordWrite(const ControlAddress &address, const Value &value)
{
    for (auto &[at, part] : entriesWithin(m_parts, address.at)) {
        if (!part.answers)
            continue;
        PartReading &reading = part.readings[address.key];
        if (reading.isKnown() && reading.value == value)
            continue;
        // A part that has just been overridden may not take this write either.
        reading = {.source = PartReading::Written, .value = value, .doubted = reading.doubted || reading.overridden};
    }
    announce(address.key);
}

void PartReadings::forget(const ControlAddress &address)
{
    for (auto &[at, part] : entriesWithin(m_parts, address.at))
        part.readings.remove(address.key);
    announce(address.key);
}

void PartReadings::forgetAll()
{
    for (auto &[at, part] : m_parts)
        part.readings.clear();
    announce({});
}

bool PartReadings::doubt(const QString &key, PartReading::Source source)
{
    bool any = false;
    for (auto &[at, part] : m_parts) {
        const auto reading = part.readings.find(key);
        if (reading == part.readings.end() || reading->source != source || reading->doubted)
            continue;
        reading->doubted = true;
        any = true;
    }
    if (any)
        announce(key);
    return any;
}

Millis PartReadings::calmTime() const
{
    constexpr size_t fewParts = 64;
    constexpr size_t partsInAMillisecond = 4;
    return Millis(m_parts.size() <= fewParts ? 0 : m_parts.size() / partsInAMillisecond);
}

void PartReadings::announce(const QString &key)
{
    if (m_changedKeys.isEmpty() && !m_calm.active())
        QMetaObject::invokeMethod(this, &PartReadings::emitChanges, Qt::QueuedConnection);
    m_changedKeys << key;
}

void PartReadings::emitChanges()
{
    if (m_changedKeys.isEmpty())
        return;
    if (calmTime() > 0ms)
        m_calm.start(calmTime(), [this] { emitChanges(); });
    emit changed(std::exchange(m_changedKeys, {}));
}

} // namespace walldesk
