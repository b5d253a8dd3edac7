#include "core/output/control_output.h"

#include "core/device/changes.h"

namespace walldesk {

ControlOutput::ControlOutput(Device &device, const Control &control, const OutputRules &rules, Levels levels)
    : m_device(device), m_key(control.key), m_role(control.role), m_rules(rules), m_levels(std::move(levels))
{
}

bool ControlOutput::blacksOut() const
{
    return m_rules.masterState.blackout && actsOn(MasterControl::Blackout, m_role, m_rules.can);
}

const PartValues &ControlOutput::trimFactors() const
{
    static const PartValues none;
    const auto found = m_rules.trimFactors.constFind(m_key);
    return found == m_rules.trimFactors.cend() ? none : *found;
}

Region ControlOutput::limited() const
{
    if (m_role != Role::Level || m_rules.ceilings.isEmpty())
        return {};
    return Region::of(m_rules.ceilings) - m_rules.ceilings.where(100);
}

Region ControlOutput::trimmed() const
{
    return Region::of(trimFactors());
}

bool ControlOutput::isAdjusted() const
{
    const bool hasCeilings = m_role == Role::Level && !m_rules.ceilings.isEmpty();
    return hasCeilings || !trimFactors().isEmpty() || (m_role == Role::Gain && !m_levels.substitute.isEmpty());
}

Region ControlOutput::keptByRule() const
{
    if (m_rules.keep == Keeping::Always)
        return Region::everywhere();
    // Nobody can tell whether such a wall has restarted above its ceiling.
    Region region = control() && !control()->readable ? limited() : Region();
    if (m_rules.keep == Keeping::Never || m_rules.schedule.region.isEmpty())
        return region;
    // The schedule never ends a black that a person began at a front panel, nor one that it could not see.
    if (m_role == Role::Display && !m_device.canConfirm(m_key))
        return m_rules.schedule.region & m_levels.confirmed.where(displays::black);
    return region | (m_rules.schedule.region - m_levels.blackFromElsewhere);
}

Region ControlOutput::kept() const
{
    if (m_rules.masterState.isOn())
        return Region::everywhere();
    const Region byRule = keptByRule();
    return byRule.isEmpty() ? m_levels.pendingRestore : byRule | m_levels.pendingRestore;
}

Value ControlOutput::ceilingAt(const Control &control, const PartAddress &part) const
{
    const Value percent = m_role == Role::Level && control.unit == "%" ? m_rules.ceilings.at(part) : Value();
    return percent.isNumber() && percent.number() < 100 ? control.atMost(percent.number()) : Value();
}

Value ControlOutput::ceilingAt(const PartAddress &part) const
{
    return ceilingAt(*control(), part);
}

Value ControlOutput::outputAt(const Control &control, const PartAddress &part, const Value &level,
                              const MasterState &masterState) const
{
    Adjustments adjustments;
    if (const Value factor = trimFactors().at(part); factor.isNumber())
        adjustments.trim = factor.number();
    if (const Value ceiling = ceilingAt(control, part); ceiling.isNumber())
        adjustments.ceiling = ceiling.number();
    const Value wanted = outputFor(m_role, level, masterState, m_rules.can, adjustments);
    // A product lies between two steps; and a wall that was dimmed must come back as far as it can.
    if (wanted.isNumber() && (wanted != level || m_levels.overlaid.has(part)))
        return control.nearest(wanted.number());
    // A value that was read and cannot be written, such as one beyond the range, is left as it is.
    const Result<Value> accepted = wanted.isNull() ? Value() : control.accept(wanted);
    return accepted ? *accepted : Value();
}

PartValues ControlOutput::output() const
{
    const PartValues levels = m_levels.intended();
    const Region region = Region::of(m_levels.asked) | kept();
    const Control &control = *this->control();
    const auto valueAt = [&](const PartAddress &part) {
        if (!region.has(part))
            return Value();
        return outputAt(control, part, levels.at(part), m_levels.masterStateAt(part, m_rules.masterState));
    };
    return PartValues::derived({&levels, &region.mask(), &m_levels.askedByHand.mask(), &m_levels.pastBlackout.mask(),
                                &m_levels.pastFreeze.mask(), &m_rules.ceilings, &trimFactors()},
                               valueAt);
}

Value ControlOutput::restingOutputAt(const PartAddress &part, const Value &level) const
{
    return outputAt(*control(), part, level, {});
}

PartValues ControlOutput::restingOutput() const
{
    const Control &control = *this->control();
    const PartValues &levels = m_levels.confirmed;
    return PartValues::derived({&levels, &m_rules.ceilings, &trimFactors()},
                               [&](const PartAddress &part) { return outputAt(control, part, levels.at(part), {}); });
}

std::vector<PartReport> ControlOutput::reports() const
{
    const std::map<PartAddress, Part> &parts = m_device.parts().all();
    std::vector<PartReport> all;
    all.reserve(parts.size());
    for (const auto &[address, part] : parts)
        all.push_back({address, part.answers, part.readings.value(m_key)});
    return all;
}

std::vector<PartReport> ControlOutput::reportsToWrite(const PartValues &wanted) const
{
    if (wanted.isEmpty())
        return {};
    std::vector<PartReport> all = reports();
    QList<PartAddress> unlisted = unlistedParts(m_device, wanted);
    // A declared screen is there, even if none of its cabinets has ever answered.
    for (const ScreenRegion &screen : m_rules.screens.first(m_rules.screens.size() - 1))
        unlisted << unlistedParts(m_device, screen.parts.mask());
    for (const PartAddress &part : std::as_const(unlisted)) {
        if (checkNumbers(part, m_device.axes()))
            all.push_back({part});
    }
    return all;
}

std::vector<PartReport> ControlOutput::answering(const Region &region) const
{
    if (region.isEmpty())
        return {};
    std::vector<PartReport> found = reports();
    std::erase_if(found, [&](const PartReport &report) { return !report.answers || !region.has(report.at); });
    return found;
}

std::vector<PartReport> ControlOutput::wrongIn(const Region &region) const
{
    const PartValues wanted = output();
    if (wanted.isEmpty())
        return {};
    const Control &control = *this->control();
    const Region altered = this->altered();
    std::vector<PartReport> found = answering(region);
    std::erase_if(found,
                  [&](const PartReport &report) { return !isWrong(control, report, wanted.at(report.at), altered); });
    return found;
}

std::vector<PartReport> ControlOutput::differingIn(const Region &region) const
{
    if (m_levels.agreed == m_levels.confirmed)
        return {};
    std::vector<PartReport> found = answering(region);
    std::erase_if(found, [this](const PartReport &report) {
        return !m_levels.agreed.has(report.at) || m_levels.agreed.at(report.at) == m_levels.confirmed.at(report.at);
    });
    return found;
}

std::vector<PartReport> ControlOutput::aboveTheCeiling() const
{
    const Control &control = *this->control();
    std::vector<PartReport> found = answering(limited());
    std::erase_if(found, [&](const PartReport &report) {
        const Value &shown = report.reading.value;
        const Value ceiling = ceilingAt(control, report.at);
        return !shown.isNumber() || !ceiling.isNumber() || shown.number() < ceiling.number() ||
               control.same(ceiling, shown);
    });
    return found;
}

std::vector<PartReport> ControlOutput::unadjustedIn(const Region &region) const
{
    std::vector<PartReport> found = answering(region);
    if (found.empty())
        return found;
    const Control &control = *this->control();
    const PartValues resting = restingOutput();
    std::erase_if(found,
                  [&](const PartReport &report) { return !isWrong(control, report, resting.at(report.at), {}); });
    return found;
}

bool ControlOutput::isSurveyed() const
{
    return !control() || !control()->readable || m_device.parts().isSurveyed(m_key);
}

Region ControlOutput::regionOf(const std::vector<PartReport> &parts) const
{
    if (parts.empty())
        return {};
    std::map<PartAddress, Value> members;
    for (const auto &[address, part] : m_device.parts().all())
        members.emplace_hint(members.end(), address, Value());
    for (const PartReport &report : parts)
        members[report.at] = true;
    return Region::of(PartValues::fromParts(members));
}

} // namespace walldesk
