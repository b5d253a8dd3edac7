#include "core/device/known_values.h"

namespace walldesk {
namespace {

bool hasParts(const Driver &driver)
{
    const auto isInParts = [](const Binding &binding) {
        return binding.control.polling.audited && !binding.control.axes.isEmpty();
    };
    return std::any_of(driver.bindings().begin(), driver.bindings().end(), isInParts);
}

} // namespace

KnownValues::KnownValues(const Driver &driver, Clock &clock, Parts parts)
    : m_driver(driver), m_auditing(parts), m_parts(hasParts(driver), clock)
{
}

std::optional<Reading> KnownValues::summary(const ControlAddress &address) const
{
    if (!arePartsAudited() || m_parts.all().size() < 2)
        return std::nullopt;
    std::optional<Reading> shown = m_parts.summary(address);
    if (shown && shown->state == State::Confirmed)
        shown->state = stateOfRead(address, shown->value);
    return shown;
}

State KnownValues::stateOfRead(const ControlAddress &address, const Value &value) const
{
    if (m_driver.hasReadback(address))
        return State::Confirmed;
    return value.isNull() ? State::Unknown : State::Sent;
}

Reading KnownValues::reading(const ControlAddress &address) const
{
    Reading asked = m_store.reading(address);
    if (asked.state == State::Pending)
        return asked;
    const std::optional<Reading> shown = summary(address);
    if (!shown)
        return asked;
    return asked.state == State::Failed ? Reading{shown->value, State::Failed, asked.reason} : *shown;
}

Value KnownValues::known(const ControlAddress &address) const
{
    const std::optional<Reading> shown = summary(address);
    return shown ? shown->value : m_store.known(address);
}

void KnownValues::record(const Values &values, const PartAddress &at)
{
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        const Control *control = m_driver.control(entry.key());
        if (!control)
            continue;
        const ControlAddress address(entry.key(), at.only(control->axes));
        if (control->polling.audited)
            m_parts.recordRead(m_driver.partRead(address.at), *control, *entry);
        const Value earlier = m_store.known(address);
        m_store.record(address, control->same(earlier, *entry) ? earlier : *entry, stateOfRead(address, *entry));
    }
}

} // namespace walldesk
