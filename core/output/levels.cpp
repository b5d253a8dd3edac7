#include "core/output/levels.h"

#include "core/project/json_fields.h"

namespace walldesk {
namespace {

/// How the parts of one screen have changed.
struct Drift {
    Tally values;
    bool anyChanged = false;
    bool anyAsAgreed = false;
    /// The parts that answer, less those that do not.
    int majority = 0;

    /// Someone has set the screen as a whole, or all of it has restarted.
    bool isCommon() const { return anyChanged && majority >= 0 && (!values.isMixed() || !anyAsAgreed); }
};

Drift driftIn(const Region &screen, const std::map<PartAddress, Value> &shown, const std::set<PartAddress> &silent,
              const Levels &levels)
{
    Drift drift;
    for (const PartAddress &part : silent)
        drift.majority -= int(screen.has(part));
    for (const auto &[part, value] : shown) {
        if (!screen.has(part))
            continue;
        ++drift.majority;
        drift.values.add(value);
        drift.anyChanged = drift.anyChanged || value != levels.confirmed.at(part);
        drift.anyAsAgreed = drift.anyAsAgreed || value == levels.agreed.at(part);
    }
    return drift;
}

} // namespace

MasterState Levels::masterStateAt(const PartAddress &part, MasterState masterState) const
{
    const bool byHand = askedByHand.has(part);
    masterState.blackout = masterState.blackout && !byHand && !pastBlackout.has(part);
    masterState.freeze = masterState.freeze && !byHand && !pastFreeze.has(part);
    return masterState;
}

void Levels::ask(const PartValues &values, bool byHand)
{
    asked = values.over(asked);
    blackFromElsewhere -= Region::of(values);
    if (byHand)
        askedByHand |= Region::of(values);
    else
        askedByHand -= Region::of(values);
}

void Levels::commit(const Region &region, const MasterState &masterState)
{
    const PartValues taken = asked.only(region);
    const Region byHand = askedByHand & Region::of(taken);
    const Region black = taken.where(displays::black);
    acknowledge(taken);
    if (masterState.blackout)
        pastBlackout = (pastBlackout | byHand) - black;
    if (masterState.freeze)
        pastFreeze = (pastFreeze | byHand) - black - taken.where(displays::freeze);
    withdraw(region);
}

void Levels::acknowledge(const PartValues &values)
{
    confirmed = values.over(confirmed);
    agreed = values.over(agreed);
}

void Levels::noteOutput(const PartValues &output)
{
    substitute = output.over(substitute);
    substitute = substitute.without(substitute.whereEqualTo(confirmed));
}

void Levels::withdraw(const Region &region)
{
    asked = asked.without(region);
    askedByHand -= region;
}

void Levels::forget(const Region &region)
{
    former = confirmed.only(region).over(former);
    confirmed = confirmed.without(region);
    agreed = agreed.without(region);
    overlaid -= region;
}

void Levels::fillGaps(const std::map<PartAddress, Value> &shown)
{
    if (confirmed.hasGaps())
        confirmed = confirmed.over(PartValues::fromParts(shown).without(overlaid));
    if (agreed.hasGaps())
        agreed = agreed.over(confirmed);
}

void Levels::adopt(const std::map<PartAddress, Value> &shown, const std::set<PartAddress> &silent,
                   const QList<Region> &screens)
{
    const auto isAsBefore = [this](const auto &entry) { return entry.second == confirmed.at(entry.first); };
    if (std::all_of(shown.begin(), shown.end(), isAsBefore))
        return;
    std::map<PartAddress, Value> values = shown;
    for (const PartAddress &part : silent)
        values[part] = confirmed.at(part);
    Region accepted;
    for (const Region &screen : screens) {
        const Drift drift = driftIn(screen, shown, silent, *this);
        if (!drift.isCommon())
            continue;
        accepted |= screen;
        for (const PartAddress &part : silent) {
            if (screen.has(part) && !drift.values.isMixed())
                values[part] = drift.values.commonest();
        }
    }
    confirmed = PartValues::fromParts(values);
    agreed = confirmed.only(accepted).over(agreed.without(accepted));
}

QJsonObject Levels::toJson() const
{
    QJsonObject json;
    // What is on its way counts, since the wall may have it by the time that this is read.
    setField(json, "own", intended().toJson());
    setField(json, "substitute", substitute.toJson());
    setField(json, "overlaid", overlaid.toJson());
    setField(json, "pastBlackout", pastBlackout.toJson());
    setField(json, "pastFreeze", pastFreeze.toJson());
    return json;
}

Levels Levels::fromJson(const QJsonValue &json)
{
    const Region overlaid = Region::fromJson(json["overlaid"]);
    return {.confirmed = PartValues::fromJson(json["own"]),
            .pastBlackout = Region::fromJson(json["pastBlackout"]),
            .pastFreeze = Region::fromJson(json["pastFreeze"]),
            .pendingRestore = overlaid,
            .overlaid = overlaid,
            .substitute = PartValues::fromJson(json["substitute"])};
}

} // namespace walldesk
