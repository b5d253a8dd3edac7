#include "core/output/level_learning.h"

namespace walldesk {
namespace {

/// Works back from what a part shows to its level, through its ceiling and its trim.
class LevelReader {
public:
    explicit LevelReader(const ControlOutput &output)
        : m_output(output), m_control(*output.control()), m_levels(output.levels()), m_trimmed(output.trimmed()),
          m_isAdjusted(output.isAdjusted())
    {
        if (m_trimmed.isEmpty())
            return;
        for (const ScreenRegion &screen : output.rules().screens) {
            Tally untrimmed;
            for (const PartReport &report : output.answering(screen.parts - m_trimmed)) {
                if (report.reading.isKnown())
                    untrimmed.add(report.reading.value);
            }
            m_neighbours = PartValues(untrimmed.commonest()).only(screen.parts).over(m_neighbours);
        }
    }

    /// Of a part that has been read.
    Value levelOf(const PartReport &report) const
    {
        Value level = m_levels.confirmed.at(report.at);
        // A substitute without a ceiling is from an earlier run, and what the wall shows is then its level.
        const bool mayHaveASubstitute = m_output.role() == Role::Gain || m_output.rules().ceilings.has(report.at);
        if (m_isAdjusted && mayHaveASubstitute && (showsItsSubstitute(report) || shows(report, level)) &&
            !level.isNull())
            return level;
        Value former = level.isNull() ? m_levels.former.at(report.at) : Value();
        if (!former.isNull() && showsItsSubstitute(report))
            return former;
        if (!m_trimmed.has(report.at))
            return report.reading.value;
        // Whether or not the part shows its trim, that is meant to match it to the others.
        if (m_neighbours.has(report.at))
            return m_neighbours.at(report.at);
        for (const Value &candidate : {former, Value(100)}) {
            if (shows(report, candidate))
                return candidate;
        }
        if (report.reading.value.isNumber() && hasTrimmedColour(report.at))
            return m_control.nearest(report.reading.value.number() / factorAt(m_control.key, report.at));
        return report.reading.value;
    }

private:
    double factorAt(const QString &gain, const PartAddress &part) const
    {
        const Value factor = m_output.rules().trimFactors.value(gain).at(part);
        return factor.isNumber() ? factor.number() : 1;
    }

    /// Every colour temperature leaves one gain full. So a part shows its trim if a trimmed gain is as high as that
    /// lets it be, and none is higher.
    bool hasTrimmedColour(const PartAddress &part) const
    {
        bool isOneFull = false;
        for (const QString &gain : keys::gains) {
            const Value shown = m_output.device().parts().all().at(part).readings.value(gain).value;
            const double factor = factorAt(gain, part);
            const Value full = m_control.nearest(100 * factor);
            if (!shown.isNumber() || (shown.number() > full.number() && !m_control.same(shown, full)))
                return false;
            isOneFull = isOneFull || (factor < 1 && m_control.same(shown, full));
        }
        return isOneFull && factorAt(m_control.key, part) > 0;
    }

    bool showsItsSubstitute(const PartReport &report) const
    {
        return m_levels.substitute.has(report.at) &&
               m_control.same(m_levels.substitute.at(report.at), report.reading.value);
    }

    bool shows(const PartReport &report, const Value &level) const
    {
        return !level.isNull() && m_control.same(m_output.restingOutputAt(report.at, level), report.reading.value);
    }

    const ControlOutput &m_output;
    const Control &m_control;
    const Levels &m_levels;
    Region m_trimmed;
    bool m_isAdjusted;
    /// For each screen, the commonest reading among its parts that have no trim.
    PartValues m_neighbours;
};

std::map<PartAddress, Value> levelsShown(const ControlOutput &output)
{
    const LevelReader reader(output);
    std::map<PartAddress, Value> shown;
    for (const PartReport &report : output.reports()) {
        if (report.reading.isKnown())
            shown.insert(shown.end(), {report.at, reader.levelOf(report)});
    }
    return shown;
}

/// A part that shows something else by now has lost its substitute. One that shows its output has that, whoever sent
/// it.
void renewSubstitutes(ControlOutput &output)
{
    Levels &levels = output.levels();
    if (levels.substitute.isEmpty() && !output.isAdjusted())
        return;
    const Control &control = *output.control();
    const PartValues resting = output.restingOutput();
    std::map<PartAddress, Value> standing;
    for (const PartReport &report : output.reports()) {
        const Value &shown = report.reading.value;
        Value substitute = levels.substitute.at(report.at);
        if (report.reading.isKnown() && !control.same(substitute, shown))
            substitute = control.same(resting.at(report.at), shown) ? resting.at(report.at) : Value();
        if (substitute == levels.confirmed.at(report.at))
            substitute = {};
        standing.insert(standing.end(), {report.at, substitute});
    }
    levels.substitute = PartValues::fromParts(standing);
}

} // namespace

void confirmRestored(ControlOutput &output)
{
    Levels &levels = output.levels();
    const bool isOn = output.rules().masterState.isOn();
    if (output.isAltered() || (levels.overlaid.isEmpty() && (levels.pendingRestore.isEmpty() || isOn)))
        return;
    const Control &control = *output.control();
    const PartReading::Source proof = control.readable ? PartReading::Read : PartReading::Written;
    const PartValues resting = output.restingOutput().over(levels.confirmed);
    const Region needingALevel = levels.overlaid | output.trimmed();
    std::map<PartAddress, Value> restored;
    for (const PartReport &report : output.reports()) {
        const Value wanted = resting.at(report.at);
        const bool showsIt =
            wanted.isNull() ? !needingALevel.has(report.at) : control.same(wanted, report.reading.value);
        restored[report.at] = report.reading.source == proof && showsIt ? Value(true) : Value();
    }
    const Region region = Region::of(PartValues::fromParts(restored));
    levels.overlaid -= region;
    if (!isOn)
        levels.pendingRestore -= region;
    if (control.readable)
        output.device().verify(output.key(), PartReading::Written);
}

void learnLevels(ControlOutput &output)
{
    Levels &levels = output.levels();
    const Region kept = output.kept();
    const std::map<PartAddress, Value> shown = levelsShown(output);
    std::map<PartAddress, Value> free;
    std::set<PartAddress> others;
    for (const auto &[part, known] : output.device().parts().all()) {
        const auto level = shown.find(part);
        if (level != shown.end() && !kept.has(part))
            free.insert(free.end(), *level);
        else
            others.insert(others.end(), part);
    }
    if (const Region byRule = output.keptByRule(); !byRule.isEmpty())
        levels.confirmed = levels.agreed.only(byRule).over(levels.confirmed);
    levels.fillGaps(shown);
    QList<Region> screens;
    for (const ScreenRegion &screen : output.rules().screens)
        screens << screen.parts;
    levels.adopt(free, others, screens);
    if (!levels.confirmed.hasGaps())
        levels.former = {};

    if (output.role() == Role::Level && output.isAdjusted())
        levels.pendingRestore |= output.regionOf(output.unadjustedIn(Region::of(output.rules().ceilings) - kept));
    renewSubstitutes(output);
}

void guessLevels(ControlOutput &output)
{
    output.levels().fillGaps(levelsShown(output));
}

void learnLevelsAboveTheCeiling(ControlOutput &output)
{
    Levels &levels = output.levels();
    const Region kept = output.kept();
    const LevelReader reader(output);
    for (const PartReport &report : output.aboveTheCeiling()) {
        if (report.reading.doubted || (kept.has(report.at) && levels.confirmed.has(report.at)))
            continue;
        const Value level = reader.levelOf(report);
        levels.confirmed.set(report.at, level);
        levels.agreed.set(report.at, level);
        levels.pendingRestore.add(report.at);
    }
}

void noteBlackFromElsewhere(ControlOutput &output)
{
    Levels &levels = output.levels();
    const OutputRules &rules = output.rules();
    if (output.role() != Role::Display || rules.masterState.isOn())
        return;
    if (rules.schedule.region.isEmpty() && levels.blackFromElsewhere.isEmpty())
        return;
    const PartValues intended = levels.intended();
    std::vector<PartReport> found = output.answering(Region::everywhere() - levels.pendingRestore);
    std::erase_if(found, [&](const PartReport &report) {
        return report.reading.value != displays::black || intended.at(report.at) == displays::black;
    });
    levels.blackFromElsewhere &= levels.confirmed.where(displays::black);
    levels.blackFromElsewhere |= output.regionOf(found);
}

} // namespace walldesk
