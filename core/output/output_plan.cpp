#include "core/output/output_plan.h"

namespace walldesk {
namespace {

using Reason = PlannedWrite::Reason;

/// None for a part that needs no write.
std::optional<Reason> reasonToWrite(const Control &control, const Desired &desired, const PartReport &report)
{
    if (desired.underWay.has(report.at))
        return std::nullopt;
    // A cabinet that is silent takes 0.6 s to say so: it is written alone only if someone has named it.
    const bool isSilentAndAlone =
        !report.answers && report.at.has(Axis::Card) && !desired.output.isEvenIn(report.at.parent());
    if (isSilentAndAlone && !desired.named.contains(report.at))
        return std::nullopt;
    if (desired.commanded.has(report.at))
        return Reason::Command;
    const bool mayCorrect = desired.corrections == Desired::Corrections::Allowed;
    if (mayCorrect && isWrong(control, report, desired.output.at(report.at), desired.altered))
        return Reason::Correction;
    if (desired.refresh == Desired::Refresh::AllParts)
        return Reason::Refresh;
    if (desired.refresh == Desired::Refresh::SilentParts && !report.answers)
        return Reason::Refresh;
    return std::nullopt;
}

} // namespace

bool isWrong(const Control &control, const PartReport &report, const Value &wanted, const Region &altered)
{
    if (wanted.isNull() || !report.answers)
        return false;
    return report.reading.isKnown() ? !control.same(wanted, report.reading.value) : altered.has(report.at);
}

std::vector<PlannedWrite> plan(const Control &control, const Desired &desired, const std::vector<PartReport> &reported)
{
    std::map<PartAddress, std::pair<Reason, const PartReport *>> due;
    std::set<PartAddress> parts;
    for (const PartReport &report : reported) {
        if (const std::optional<Reason> reason = reasonToWrite(control, desired, report)) {
            due.insert(due.end(), {report.at, {*reason, &report}});
            parts.insert(parts.end(), report.at);
        }
    }
    std::vector<PlannedWrite> writes;
    for (const Change &change : widestWrites(control.key, desired.output, parts)) {
        PlannedWrite write{change.address.at, change.value, Reason::Refresh};
        for (const auto &[part, need] : entriesWithin(due, write.at)) {
            write.reason = std::min(write.reason, need.first);
            if (need.first == Reason::Correction)
                write.corrected.push_back(*need.second);
        }
        if (write.reason == Reason::Command)
            write.corrected.clear();
        writes.push_back(std::move(write));
    }
    return writes;
}

} // namespace walldesk
