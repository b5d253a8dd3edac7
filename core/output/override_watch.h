#pragma once

#include "core/output/control_output.h"

namespace walldesk {

/// Counts how often something else changes each part of a kept wall, and tells when to stop correcting it.
class OverrideWatch {
public:
    static constexpr int mostOverrides = 3;
    static constexpr Millis memory = 60s;

    /// The parts that have now been overridden too often. Each override counts once, however often it is seen.
    std::vector<PartAddress> count(const ControlOutput &output);
    void forgetCounts() { m_times.clear(); }

    const Region &givenUp() const { return m_givenUp; }
    void giveUp(const Region &region) { m_givenUp |= region; }
    void takeUp(const Region &region) { m_givenUp -= region; }

private:
    /// When each part was found overridden.
    std::map<PartAddress, QList<Millis>> m_times;
    std::set<PartAddress> m_counted;
    Region m_givenUp;
};

} // namespace walldesk
