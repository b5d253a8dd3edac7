#include "tests/core/output/wall_model.h"

namespace walldesk::testing {

PartModel::PartModel(const Traits &traits, const Picture &shown)
    : m_traits(traits), m_levels{shown.level}, m_displays{{shown.display.text()}}
{
}

int PartModel::stepOf(int percent) const
{
    return std::max(m_traits.lowestStep, qRound(percent * m_traits.steps / 100.0));
}

int PartModel::highestStep() const
{
    return std::max(m_traits.lowestStep,
                    *std::min_element(m_ceilings.begin(), m_ceilings.end()) * m_traits.steps / 100);
}

void PartModel::setLevel(int percent, Certainty certainty)
{
    if (certainty == Surely)
        m_levels.clear();
    m_levels.insert(stepOf(percent));
}

void PartModel::fadeTo(int percent, Certainty certainty)
{
    setLevel(percent, certainty);
    for (int step = *m_levels.begin(); step < *m_levels.rbegin(); ++step)
        m_levels.insert(step);
}

void PartModel::changeDisplays(const std::function<void(Display &)> &change, Certainty certainty)
{
    std::set<Display> after = certainty == Surely ? std::set<Display>() : m_displays;
    for (Display display : m_displays) {
        change(display);
        after.insert(display);
    }
    m_displays = after;
}

void PartModel::setDisplay(const QString &value, bool byHand, const Desk &desk, Certainty certainty)
{
    if (!m_traits.goesBlack)
        return;
    const auto change = [&](Display &display) {
        display.value = value;
        display.pastBlackout = (display.pastBlackout || (byHand && desk.blackout)) && value != "black";
        display.pastFreeze = (display.pastFreeze || (byHand && desk.freeze)) && value == "live";
    };
    changeDisplays(change, certainty);
}

void PartModel::pressBlackout()
{
    changeDisplays([](Display &display) { display.pastBlackout = false; }, Surely);
}

void PartModel::pressFreeze()
{
    changeDisplays([](Display &display) { display.pastFreeze = false; }, Surely);
}

void PartModel::becomeSpare(const Picture &picture)
{
    m_levels.insert(picture.level);
    m_displays.insert({picture.display.text()});
}

void PartModel::stray(const Picture &picture, const Desk &desk)
{
    if (!m_traits.readable) {
        m_unseen.push_back(picture);
    } else if (!desk.isOn() && !m_traits.keep) {
        m_levels.insert(picture.level);
        m_displays.insert({picture.display.text()});
    }
}

bool PartModel::gives(int level, const Picture &shown, const Desk &desk) const
{
    if (desk.blackout && !m_traits.goesBlack)
        return shown.level == m_traits.lowestStep;
    if (shown.level > highestStep())
        return false;
    const auto isUnseen = [&](const Picture &unseen) { return unseen.level == shown.level; };
    if (desk.master == 100 && std::any_of(m_unseen.begin(), m_unseen.end(), isUnseen))
        return true;
    // A level is kept in tenths of a percent, which may move a half step to either side. COEX calls 0.2 % the same.
    const double slack = m_traits.steps == 1000 ? 2.6 : 0.65;
    const double output = std::clamp<double>(level * desk.master / 100.0, m_traits.lowestStep, highestStep());
    return std::abs(output - shown.level) < slack;
}

bool PartModel::gives(const Display &display, const Picture &shown, const Desk &desk) const
{
    if (desk.blackout && m_traits.goesBlack && !display.pastBlackout)
        return shown.display == displays::black;
    if (desk.freeze && m_traits.freezes && !display.pastFreeze && display.value != "black")
        return shown.display == displays::freeze;
    const auto isUnseen = [&](const Picture &unseen) { return unseen.display == shown.display; };
    return shown.display == display.value ||
           (!desk.blackout && !desk.freeze && std::any_of(m_unseen.begin(), m_unseen.end(), isUnseen));
}

bool PartModel::allows(const Picture &shown, const Desk &desk) const
{
    const auto fits = [&](const auto &level) { return gives(level, shown, desk); };
    return std::any_of(m_levels.begin(), m_levels.end(), fits) &&
           std::any_of(m_displays.begin(), m_displays.end(), fits);
}

void PartModel::narrowTo(const Picture &shown, const Desk &desk)
{
    const auto misfits = [&](const auto &level) { return !gives(level, shown, desk); };
    std::erase_if(m_levels, misfits);
    std::erase_if(m_displays, misfits);
    std::erase_if(m_unseen, [&](const Picture &unseen) {
        return unseen.level != shown.level && unseen.display != shown.display;
    });
}

QString PartModel::describe() const
{
    QStringList displays;
    for (const Display &display : m_displays)
        displays << display.value + (display.pastBlackout || display.pastFreeze ? " (excepted)" : "");
    return QString("level %1 to %2, at most %3, display %4")
        .arg(*m_levels.begin())
        .arg(*m_levels.rbegin())
        .arg(highestStep())
        .arg(displays.join(" or "));
}

} // namespace walldesk::testing
