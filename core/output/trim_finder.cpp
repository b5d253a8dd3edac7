#include "core/output/trim_finder.h"

#include "core/output/output_rule.h"

namespace walldesk {
namespace {

void findIn(const std::array<const OutputReconciler *, 4> &controls, const Region &screen, FoundTrims &found)
{
    const std::vector<PartReport> cabinets = controls.front()->output().answering(screen);
    std::array<Value, 4> usual;
    for (size_t field = 0; field < controls.size(); ++field) {
        Tally tally;
        for (const PartReport &cabinet : cabinets)
            tally.add(controls.at(field)->levels().confirmed.at(cabinet.at));
        usual.at(field) = tally.commonest();
    }
    for (const PartReport &cabinet : cabinets) {
        Trim trim{cabinet.at.inBrief()};
        bool isBrighter = false;
        for (size_t field = 0; field < controls.size(); ++field) {
            const Value own = controls.at(field)->levels().confirmed.at(cabinet.at);
            if (!own.isNumber() || !usual.at(field).isNumber() || own == usual.at(field))
                continue;
            if (own.number() > usual.at(field).number())
                isBrighter = true;
            else
                trim.*trimFields.at(field).member = toTenths(100 * own.number() / usual.at(field).number());
        }
        if (isBrighter)
            found.brighter << trim.at;
        if (isBrighter || trim.isNeutral())
            continue;
        found.trims << trim;
        for (size_t field = 0; field < controls.size(); ++field) {
            if (trim.*trimFields.at(field).member < 100)
                found.levels[controls.at(field)->key()].set(cabinet.at, usual.at(field));
        }
    }
}

} // namespace

FoundTrims findTrims(const DeviceOutput &deviceOutput, const Region &region)
{
    // In the order of trimFields.
    const std::array<const OutputReconciler *, 4> controls{deviceOutput.find(keys::brightness),
                                                           deviceOutput.find(keys::red), deviceOutput.find(keys::green),
                                                           deviceOutput.find(keys::blue)};
    const auto isUneven = [](const OutputReconciler *control) { return !control->levels().confirmed.isEvenIn({}); };
    FoundTrims found;
    if (std::count(controls.begin(), controls.end(), nullptr) > 0 ||
        std::none_of(controls.begin(), controls.end(), isUneven))
        return found;
    for (const ScreenRegion &screen : deviceOutput.rules().screens)
        findIn(controls, screen.parts & region, found);
    return found;
}

QList<Trim> combinedTrims(QList<Trim> trims, const QList<Trim> &more)
{
    std::map<PartAddress, qsizetype> places;
    for (qsizetype index = 0; index < trims.size(); ++index)
        places[trims[index].at.inFull()] = index;
    for (const Trim &added : more) {
        const auto place = places.find(added.at.inFull());
        if (place == places.end()) {
            trims << added;
            continue;
        }
        Trim &trim = trims[place->second];
        for (const TrimField &field : trimFields)
            trim.*field.member = toTenths(trim.*field.member * added.*field.member / 100);
    }
    return trims;
}

} // namespace walldesk
