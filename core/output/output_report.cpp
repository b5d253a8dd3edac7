#include "core/output/output_report.h"

#include "core/base/tr.h"

namespace walldesk {
namespace {

QString placeOf(const ControlOutput &output, const std::vector<PartReport> &parts)
{
    const QString &label = output.control()->label;
    const PartAddress &first = parts.front().at;
    if (first.isEmpty() || parts.size() == output.device().parts().all().size())
        return label;
    const QString place = first.inBrief().label();
    if (parts.size() == 1)
        return Tr::tr("%1 (%2)").arg(label, place);
    return Tr::tr("%1 (%2, and %n more)", nullptr, int(parts.size() - 1)).arg(label, place);
}

/// Why the trims cannot be applied. An OVP in a built-in colour mode tells no gains.
QString trimProblem(const ControlOutput &output, const Region &region)
{
    if (output.role() != Role::Gain || !output.isAdjusted() || !output.device().usable() || !output.isSurveyed())
        return {};
    const std::vector<PartReport> unknown =
        output.answering((output.trimmed() & region) - Region::of(output.levels().intended()));
    const auto tellsNone = [](const PartReport &report) { return report.reading.value.isNull(); };
    if (std::none_of(unknown.begin(), unknown.end(), tellsNone))
        return {};
    return Tr::tr("Its trim cannot be applied, because its gains are not known. Set its colour temperature once.");
}

/// Why a ceiling cannot be applied at all.
QString ceilingProblem(const ControlOutput &output, const Region &region)
{
    const Region limited = output.limited();
    if (limited.isEmpty() || !limited.overlaps(region))
        return {};
    const Control &control = *output.control();
    if (control.unit != "%")
        return Tr::tr("Its ceiling cannot be applied. %1").arg(output.device().remedyFor(keys::brightness));
    // Sending the ceiling itself could make the wall brighter.
    if (!control.readable && !Region::of(output.levels().intended()).covers(limited & region))
        return Tr::tr("Its ceiling cannot be applied, because its level is not known. Set its brightness once.");
    return {};
}

QString whyBehind(const OutputReconciler &reconciler, const Region &region)
{
    const QString &label = reconciler.output().control()->label;
    if (reconciler.state() == OutputReconciler::State::AwaitingResume)
        return Tr::tr("It is not known to show the hold from the last run. Resume the hold, or drop it.");
    if (reconciler.givenUp().overlaps(region))
        return Tr::tr("%1 was overridden three times in a minute, so it is no longer put right. Look for a front "
                      "panel, another program or a faulty cabinet.")
            .arg(label);
    return reconciler.failure().isEmpty() ? Tr::tr("%1 has not followed yet.").arg(label) : reconciler.failure();
}

} // namespace

bool isOverlaid(const ControlOutput &output)
{
    if (!output.control())
        return false;
    const Levels &levels = output.levels();
    if (output.isAltered())
        return !levels.confirmed.isEmpty() || !levels.former.isEmpty() || output.blacksOut();
    return !levels.overlaid.isEmpty() && !output.wrongIn(levels.overlaid).empty();
}

bool isAtCeiling(const ControlOutput &output, const Region &region)
{
    const Region limited = output.limited();
    if (limited.isEmpty() || !output.control())
        return false;
    const PartValues levels = output.levels().intended().only(limited & region);
    const auto ceilingIfBinding = [&](const PartAddress &part) {
        const Value ceiling = output.ceilingAt(part);
        const double wanted = levels.at(part).number() * output.rules().masterState.master / 100;
        return ceiling.isNumber() && wanted > ceiling.number() ? ceiling : Value();
    };
    return !PartValues::derived({&levels, &output.rules().ceilings}, ceilingIfBinding).isEmpty();
}

bool isWorthRemembering(const ControlOutput &output)
{
    const Control *control = output.control();
    return !output.kept().isEmpty() || output.isAdjusted() || (control && !control->readable);
}

bool isExcepted(const ControlOutput &output, const Region &region)
{
    const MasterState &masterState = output.rules().masterState;
    if (masterState.blackout)
        return output.levels().pastBlackout.overlaps(region);
    return masterState.freeze && output.levels().pastFreeze.overlaps(region);
}

bool showsMasterState(const ControlOutput &output, const Region &region)
{
    if (!output.control() || !output.isAltered())
        return true;
    return output.device().usable() && !output.answering(region).empty() && output.wrongIn(region).empty();
}

bool awaitsTrims(const ControlOutput &output, const Region &region)
{
    if (output.role() != Role::Gain || !output.isAdjusted() || !output.control() || !output.isSurveyed())
        return false;
    const Region adjusted = output.trimmed() | Region::of(output.levels().substitute);
    return !output.unadjustedIn((adjusted & region) - output.kept() - Region::of(output.levels().asked)).empty();
}

bool awaitsResume(const OutputReconciler &reconciler)
{
    const ControlOutput &output = reconciler.output();
    if (reconciler.state() != OutputReconciler::State::AwaitingResume || !output.control())
        return false;
    if (!output.device().usable())
        return output.device().state() == LinkState::Offline && !output.altered().isEmpty();
    const std::vector<PartReport> wrong = output.wrongIn(Region::everywhere());
    const auto isKnown = [](const PartReport &report) { return report.reading.isKnown(); };
    const bool isDark = output.answering(Region::everywhere()).empty();
    return std::any_of(wrong.begin(), wrong.end(), isKnown) || (output.isSurveyed() && (isDark || !wrong.empty()));
}

QString outputProblem(const OutputReconciler &reconciler, const Region &region)
{
    const ControlOutput &output = reconciler.output();
    Device &device = output.device();
    if (!output.control())
        return {};
    if (QString problem = ceilingProblem(output, region); !problem.isEmpty())
        return problem;
    if (QString problem = trimProblem(output, region); !problem.isEmpty())
        return problem;
    if (const Region kept = output.kept(); kept.isEmpty() || !kept.overlaps(region))
        return {};
    const Region altered = output.altered();
    const bool isAltered = altered.overlaps(region);
    if (!device.usable()) {
        const QString &why = device.connection().problem().text;
        const QString text = why.isEmpty() ? Tr::tr("The device is not connected yet.") : why;
        return isAltered ? text : QString();
    }
    const std::vector<PartReport> present = output.answering(region);
    if (isAltered && present.empty() && device.parts().isListed())
        return Tr::tr("No cabinet answers. Check the wall's power and its data cables.");

    const Control &control = *output.control();
    const PartValues wanted = output.output();
    const PartValues underWay = reconciler.valuesUnderWay();
    const bool isSaving = reconciler.state() == OutputReconciler::State::SavingLevels;
    bool lacksLevel = isAltered && present.empty() && wanted.hasGaps();
    bool isBehind = false;
    for (const PartReport &report : present) {
        lacksLevel = lacksLevel || (altered.has(report.at) && !wanted.has(report.at));
        if (isSaving || underWay.has(report.at))
            isBehind = isBehind || !reconciler.failure().isEmpty();
        else
            isBehind = isBehind || isWrong(control, report, wanted.at(report.at), altered);
    }
    if (lacksLevel && output.role() == Role::Level && output.isSurveyed())
        return Tr::tr("Its own level is not known, so it is left alone. Set its brightness once.");
    if (lacksLevel)
        return levelsUnreadText();
    return isBehind ? whyBehind(reconciler, region) : QString();
}

QString differenceText(const ControlOutput &output, const Region &region)
{
    const std::vector<PartReport> differing = output.differingIn(region);
    const Control *control = differing.empty() ? nullptr : output.control();
    if (!control)
        return {};
    const PartAddress &first = differing.front().at;
    return Tr::tr("%1 changed by itself from %2 to %3.")
        .arg(placeOf(output, differing), control->display(output.levels().agreed.at(first)),
             control->display(output.levels().confirmed.at(first)));
}

QString correctionText(const ControlOutput &output, const std::vector<PartReport> &corrected, const Value &value)
{
    const QString place = placeOf(output, corrected);
    const QString now = output.control()->display(value);
    const PartReading &found = corrected.front().reading;
    if (found.source == PartReading::Read)
        return Tr::tr("Put right: %1 was %2, and is %3.").arg(place, output.control()->display(found.value), now);
    return Tr::tr("Put right: %1 was sent as %2.").arg(place, now);
}

QString levelsUnreadText()
{
    return Tr::tr("Its own values have not been read yet.");
}

} // namespace walldesk
