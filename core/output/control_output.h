#pragma once

#include "core/device/device.h"
#include "core/output/levels.h"
#include "core/output/output_plan.h"
#include "core/output/output_rules.h"

namespace walldesk {

/// One control of one device: its levels, the output that the rules make of them, and what the wall is known to show.
/// It sends nothing.
class ControlOutput {
public:
    ControlOutput(Device &device, const Control &control, const OutputRules &rules, Levels levels);

    Device &device() const { return m_device; }
    const QString &key() const { return m_key; }
    Role role() const { return m_role; }
    /// Null while the device turns out not to have it. All that follows needs it.
    const Control *control() const { return m_device.control(m_key); }
    const OutputRules &rules() const { return m_rules; }
    Levels &levels() { return m_levels; }
    const Levels &levels() const { return m_levels; }

    /// Whether the master, blackout or freeze puts something in the place of the levels.
    bool isAltered() const { return alters(m_rules.masterState, m_role, m_rules.can); }
    /// Where they do, or did and the wall may still show it.
    Region altered() const { return isAltered() ? Region::everywhere() : m_levels.overlaid; }
    bool blacksOut() const;
    /// Where a ceiling below 100 % holds. Empty for all but the brightness.
    Region limited() const;
    Region trimmed() const;
    /// Whether a ceiling or a trim acts on it, or did and the wall may still show it.
    bool isAdjusted() const;

    /// Where the project or the schedule has the wall kept.
    Region keptByRule() const;
    /// Where the wall is brought to its output, and what it shows is not taken for its level.
    Region kept() const;

    /// Where the wall is kept or has been given a command.
    PartValues output() const;
    /// What a level comes to in this part while the master is at 100 % and blackout and freeze are off.
    Value restingOutputAt(const PartAddress &part, const Value &level) const;
    /// The same for all of the levels.
    PartValues restingOutput() const;
    /// As the device can hold it. Null where there is none below 100 %.
    Value ceilingAt(const PartAddress &part) const;

    std::vector<PartReport> reports() const;
    /// Also the parts in which no cabinet is known, as silent ones.
    std::vector<PartReport> reportsToWrite(const PartValues &wanted) const;
    std::vector<PartReport> answering(const Region &region) const;
    std::vector<PartReport> wrongIn(const Region &region) const;
    /// The parts that changed by themselves while their neighbours did not.
    std::vector<PartReport> differingIn(const Region &region) const;
    std::vector<PartReport> aboveTheCeiling() const;
    /// The parts whose level is known, and that show something else than its resting output.
    std::vector<PartReport> unadjustedIn(const Region &region) const;
    /// Whether every part that answers is known, or none can be.
    bool isSurveyed() const;
    /// The parts, each as wide as it can be without taking in another part of the device.
    Region regionOf(const std::vector<PartReport> &parts) const;

private:
    Value outputAt(const Control &control, const PartAddress &part, const Value &level,
                   const MasterState &masterState) const;
    Value ceilingAt(const Control &control, const PartAddress &part) const;
    const PartValues &trimFactors() const;

    Device &m_device;
    QString m_key;
    Role m_role;
    const OutputRules &m_rules;
    Levels m_levels;
};

} // namespace walldesk
