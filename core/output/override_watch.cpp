#include "core/output/override_watch.h"

namespace walldesk {

std::vector<PartAddress> OverrideWatch::count(const ControlOutput &output)
{
    if (output.kept().isEmpty()) {
        m_counted.clear();
        return {};
    }
    const Millis now = output.device().clock().now();
    std::set<PartAddress> overridden;
    for (const PartReport &report :
         output.wrongIn(Region::everywhere() - Region::of(output.levels().asked) - m_givenUp)) {
        // A missing reading does not mean that another program changed the value: a controller gives none while its
        // cabinets have no power.
        if (report.reading.overridden && !report.reading.value.isNull())
            overridden.insert(overridden.end(), report.at);
    }
    std::erase_if(m_times, [&](const auto &entry) { return now - entry.second.last() > memory; });
    std::vector<PartAddress> tooOften;
    for (const PartAddress &part : overridden) {
        if (m_counted.contains(part))
            continue;
        QList<Millis> &times = m_times[part];
        times.removeIf([&](Millis time) { return now - time > memory; });
        times << now;
        if (times.size() >= mostOverrides)
            tooOften.push_back(part);
    }
    m_counted = overridden;
    return tooOften;
}

} // namespace walldesk
