#pragma once

#include "core/api/command.h"
#include "core/model/controls/region.h"
#include "core/venue/venue.h"

namespace walldesk {

/// Makes the brightness follow the light sensor of the project's light rule. It lives while the schedule is armed.
class LightFollower : public QObject {
    Q_OBJECT
public:
    /// Gives the parts of a device whose brightness a person has set, and which are therefore left alone.
    using SetByHand = std::function<Region(ScreenId device)>;

    LightFollower(Venue &venue, CommandSink &commands, SetByHand setByHand);

    /// The light as the rule sees it, smoothed; none while the sensor gives no reading.
    Measurement lux() const { return m_lux; }
    void follow(Millis elapsed);
    /// The next follow() sends the level again: to all screens, or to those of one device.
    void forgetLevels() { m_levels.clear(); }
    void forgetLevels(const Screen &whole);

private:
    /// Logs why a screen did not take its level, once for as long as the reason stays the same.
    void tellResult(ScreenId id, const Result<> &result);

    Venue &m_venue;
    CommandSink &m_commands;
    SetByHand m_setByHand;
    Measurement m_lux;
    Millis m_luxSeen;
    bool m_isFallingBack = false;
    std::map<ScreenId, double> m_levels;
    std::map<ScreenId, QString> m_problems;
};

} // namespace walldesk
