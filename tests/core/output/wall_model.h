#pragma once

#include "core/simulation/simulated_device.h"

#include <set>

namespace walldesk::testing {

/// What one cabinet or screen may show, worked out from the manual and not from the engine. A command whose end
/// is not known leaves several possibilities, and a look at the wall narrows them again.
class PartModel {
public:
    struct Traits {
        int steps = 255;
        int lowestStep = 0;
        bool goesBlack = true;
        bool freezes = true;
        bool readable = true;
        bool keep = false;
    };
    struct Desk {
        int master = 100;
        bool blackout = false;
        bool freeze = false;

        bool isOn() const { return master < 100 || blackout || freeze; }
    };
    enum Certainty { Surely, Perhaps };
    enum CeilingOf { TheDevice, TheScreen, TheSchedule };

    PartModel(const Traits &traits, const Picture &shown);

    void setLevel(int percent, Certainty certainty);
    /// Anywhere on the way, unless it surely arrives.
    void fadeTo(int percent, Certainty certainty);
    void setDisplay(const QString &display, bool byHand, const Desk &desk, Certainty certainty);
    void pressBlackout();
    void pressFreeze();
    void setCeiling(CeilingOf owner, int percent) { m_ceilings.at(owner) = percent; }
    bool hasCeiling() const { return highestStep() < m_traits.steps; }
    /// Another unit has come in its place.
    void becomeSpare(const Picture &picture);
    /// A restart or a front panel.
    void stray(const Picture &picture, const Desk &desk);

    bool mayHaveLevel(int percent) const { return m_levels.contains(stepOf(percent)); }
    bool allows(const Picture &shown, const Desk &desk) const;
    void narrowTo(const Picture &shown, const Desk &desk);
    QString describe() const;

private:
    struct Display {
        QString value;
        bool pastBlackout = false;
        bool pastFreeze = false;

        bool operator<(const Display &other) const
        {
            return std::tie(value, pastBlackout, pastFreeze) <
                   std::tie(other.value, other.pastBlackout, other.pastFreeze);
        }
    };

    int stepOf(int percent) const;
    int highestStep() const;
    bool gives(int level, const Picture &shown, const Desk &desk) const;
    bool gives(const Display &display, const Picture &shown, const Desk &desk) const;
    void changeDisplays(const std::function<void(Display &)> &change, Certainty certainty);

    Traits m_traits;
    std::array<int, 3> m_ceilings{100, 100, 100};
    std::set<int> m_levels;
    std::set<Display> m_displays;
    /// What a device that cannot be read may show without the desk knowing.
    std::vector<Picture> m_unseen;
};

} // namespace walldesk::testing
