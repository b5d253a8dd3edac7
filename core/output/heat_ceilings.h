#pragma once

#include "core/monitoring/alarms.h"
#include "core/output/master_section.h"

namespace walldesk {

/// Gives a screen the project's `dimWhenHot` as its ceiling while it has a temperature alarm. Afterwards the ceiling
/// rises so slowly that the wall settles just under its limit, or ends at once if the wall is far below that.
class HeatCeilings : public QObject {
    Q_OBJECT
public:
    static constexpr Millis timeForOnePercent = 30s;
    /// In °C below the limit.
    static constexpr double coolMargin = 10;

    HeatCeilings(Venue &venue, MasterSection &masterSection, const Alarms &alarms, UserState &userState);

private:
    struct Dimmed {
        double percent = 100;
        /// When the alarm was last seen standing.
        Millis hotAt = 0ms;
    };

    /// An alarm takes a while to be raised again after a restart, and the wall must not brighten meanwhile.
    void remember();
    void followAll();
    void follow(const Screen &whole);
    double ceilingOf(const Screen &screen, double whenHot);
    bool isCool(const Screen &screen) const;

    Venue &m_venue;
    MasterSection &m_masterSection;
    const Alarms &m_alarms;
    UserState &m_userState;
    std::optional<double> m_whenHot;
    /// By the declared screen, or by the device for the rest of it.
    std::map<ScreenId, Dimmed> m_dimmed;
    Timer m_timer;
};

} // namespace walldesk
