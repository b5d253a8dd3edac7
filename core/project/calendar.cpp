#include "core/project/calendar.h"

#include <set>

namespace walldesk {
namespace {

/// As far back as the last 29 February can lie.
constexpr int daysThatACeilingLasts = 4 * 366;
constexpr qint64 undated = std::numeric_limits<qint64>::max();

/// That of the entry's narrowest range which holds the day. None if the entry does not run on that day.
std::optional<qint64> breadthOn(QDate date, const ScheduleEntry &entry)
{
    if (!entry.days[size_t(date.dayOfWeek() - 1)])
        return std::nullopt;
    if (entry.dates.isEmpty())
        return undated;
    std::optional<qint64> narrowest;
    for (const DateRange &range : entry.dates) {
        if (range.contains(date))
            narrowest = std::min(range.breadth(), narrowest.value_or(undated));
    }
    return narrowest;
}

/// For each kind of thing that entries do, the narrowest range among those that run on one day.
class Precedence {
public:
    void add(const ScheduleEntry &entry, qint64 breadth)
    {
        if (entry.givesALook())
            m_look = std::min(m_look, breadth);
        if (entry.ceiling)
            m_ceiling = std::min(m_ceiling, breadth);
        for (auto key = entry.set.keyBegin(); key != entry.set.keyEnd(); ++key)
            m_settings[*key] = std::min(m_settings.value(*key, undated), breadth);
    }

    ScheduleEntry whatIsLeftOf(ScheduleEntry entry, qint64 breadth) const
    {
        if (breadth > m_look) {
            entry.scene.clear();
            entry.brightness.reset();
        }
        if (breadth > m_ceiling)
            entry.ceiling.reset();
        for (const QString &key : entry.set.keys()) {
            if (breadth > m_settings[key])
                entry.set.remove(key);
        }
        return entry;
    }

private:
    qint64 m_look = undated;
    qint64 m_ceiling = undated;
    QHash<QString, qint64> m_settings;
};

void sortByTime(QList<Occurrence> &occurrences)
{
    std::sort(occurrences.begin(), occurrences.end(), [](const Occurrence &a, const Occurrence &b) {
        return a.time != b.time ? a.time < b.time : a.index < b.index;
    });
}

/// Adds what one entry does for another screen.
void widen(ScheduleEntry &entry, const ScheduleEntry &other)
{
    if (other.givesALook()) {
        entry.scene = other.scene;
        entry.brightness = other.brightness;
    }
    if (other.ceiling)
        entry.ceiling = other.ceiling;
    entry.set.insert(other.set);
}

} // namespace

Calendar::Calendar(const Project &project) : m_project(project), m_zone(project.schedule.zone())
{
    for (const ScreenEntry &screen : project.screens)
        m_devicesOfScreens[screen.name] = screen.device;
    for (const Group &group : project.groups) {
        for (const QString &member : group.devices)
            m_groupsOfMembers[member] << group.name;
    }
    for (QStringList &groups : m_groupsOfMembers)
        groups.sort();
    for (const ScheduleEntry &entry : project.schedule.entries) {
        if (const Scene *scene = entry.scene.isEmpty() ? nullptr : named(project.scenes, entry.scene))
            m_scenes[scene->name] = *scene;
    }
}

QStringList Calendar::namesOf(const QString &screen) const
{
    const QString device = m_devicesOfScreens.value(screen);
    return (device.isEmpty() ? QStringList() : namesOf(device)) + m_groupsOfMembers.value(screen) + QStringList(screen);
}

bool Calendar::isReachedBy(const QString &screen, const QString &target) const
{
    return target.isEmpty() || namesOf(screen).contains(target);
}

Values Calendar::valuesFor(const QString &screen, const ScheduleEntry &entry) const
{
    Values values;
    const Scene scene = m_scenes.value(entry.scene);
    for (const QString &name : namesOf(screen))
        values.insert(scene.values.value(name));
    if (entry.brightness)
        values[keys::brightness] = *entry.brightness;
    values.insert(entry.set);
    return values;
}

const Calendar::Reach &Calendar::reachOf(const QString &screen) const
{
    if (const auto known = m_reaches.find(screen); known != m_reaches.end())
        return known->second;
    Reach &reach = m_reaches[screen];
    const QStringList names = namesOf(screen);
    const QList<ScheduleEntry> &entries = m_project.schedule.entries;
    for (qsizetype index = 0; index < entries.size(); ++index) {
        ScheduleEntry entry = entries[index];
        const Scene scene = m_scenes.value(entry.scene);
        if (std::none_of(names.begin(), names.end(), [&](const QString &name) { return scene.values.contains(name); }))
            entry.scene.clear();
        if (!entry.target.isEmpty() && !names.contains(entry.target)) {
            entry.brightness.reset();
            entry.ceiling.reset();
            entry.set.clear();
        }
        if (!entry.doesNothing())
            reach[index] = entry;
    }
    return reach;
}

QList<ScheduleEntry> Calendar::entriesFor(const QString &screen) const
{
    QList<ScheduleEntry> entries;
    for (const auto &[index, entry] : reachOf(screen))
        entries << entry;
    return entries;
}

const QList<Calendar::Reach> &Calendar::differentReaches() const
{
    if (m_differentReaches)
        return *m_differentReaches;
    const QList<ScheduleEntry> &entries = m_project.schedule.entries;
    Reach ofNoScreen;
    for (qsizetype index = 0; index < entries.size(); ++index)
        ofNoScreen[index] = entries[index];
    const auto isDated = [](const ScheduleEntry &entry) { return !entry.dates.isEmpty(); };
    QList<Reach> reaches;
    // Without dates nothing takes another's place, so the screens need not be told apart.
    if (std::any_of(entries.begin(), entries.end(), isDated)) {
        for (const QString &screen : m_project.deviceNames() + m_devicesOfScreens.keys()) {
            const Reach &reach = reachOf(screen);
            if (!reaches.contains(reach))
                reaches << reach;
            std::erase_if(ofNoScreen, [&](const auto &entry) { return reach.contains(entry.first); });
        }
    }
    reaches << ofNoScreen;
    return m_differentReaches.emplace(reaches);
}

QList<Occurrence> Calendar::occurrencesOn(QDate date, const Reach &reach) const
{
    Precedence precedence;
    for (const auto &[index, entry] : reach) {
        if (const std::optional<qint64> breadth = breadthOn(date, entry))
            precedence.add(entry, *breadth);
    }
    QList<Occurrence> found;
    for (const auto &[index, entry] : reach) {
        const std::optional<qint64> breadth = breadthOn(date, entry);
        const ScheduleEntry left = breadth ? precedence.whatIsLeftOf(entry, *breadth) : ScheduleEntry();
        if (left.doesNothing())
            continue;
        const auto [time, isNew] = m_times.try_emplace({index, date});
        if (isNew)
            time->second = m_project.schedule.timeOn(date, entry, m_zone);
        const double fade = left.fade.value_or(m_scenes.value(left.scene).fade);
        if (time->second.isValid())
            found << Occurrence{time->second, left, index, Millis(qRound64(fade * 1000))};
    }
    return found;
}

QList<Occurrence> Calendar::between(const Reach &reach, const QDateTime &from, const QDateTime &to) const
{
    // A day more on each side: an offset from the sun can cross midnight.
    const QDate lastDay = dayOf(to).addDays(1);
    QList<Occurrence> found;
    for (QDate date = dayOf(from).addDays(-1); date <= lastDay; date = date.addDays(1))
        found << occurrencesOn(date, reach);
    found.removeIf([&](const Occurrence &occurrence) { return occurrence.time <= from || occurrence.time > to; });
    sortByTime(found);
    return found;
}

QList<Occurrence> Calendar::between(const QString &screen, const QDateTime &from, const QDateTime &to) const
{
    return between(reachOf(screen), from, to);
}

QList<Occurrence> Calendar::between(const QDateTime &from, const QDateTime &to) const
{
    std::map<std::pair<QDateTime, qsizetype>, Occurrence> merged;
    for (const Reach &reach : differentReaches()) {
        for (const Occurrence &occurrence : between(reach, from, to)) {
            Occurrence &first = merged.try_emplace({occurrence.time, occurrence.index}, occurrence).first->second;
            widen(first.entry, occurrence.entry);
        }
    }
    QList<Occurrence> found;
    for (const auto &[key, occurrence] : merged)
        found << occurrence;
    return found;
}

std::optional<Occurrence> Calendar::nextAfter(const QDateTime &time) const
{
    for (const int days : {1, 8, 366}) {
        if (const QList<Occurrence> coming = between(time, time.addDays(days)); !coming.isEmpty())
            return coming.first();
    }
    return std::nullopt;
}

QList<Occurrence> Calendar::leadingTo(const QString &screen, const QDateTime &time) const
{
    const Reach &reach = reachOf(screen);
    const QDateTime earliest = time.addDays(-daysBack);
    const QDate firstDay = dayOf(earliest).addDays(-1);
    std::map<qsizetype, int> timesSeen;
    std::set<qsizetype> complete;
    QList<Occurrence> found;
    for (QDate date = dayOf(time).addDays(1); date >= firstDay && complete.size() < reach.size();
         date = date.addDays(-1)) {
        for (const Occurrence &occurrence : occurrencesOn(date, reach)) {
            if (occurrence.time > time || occurrence.time <= earliest || complete.contains(occurrence.index))
                continue;
            found << occurrence;
            // What another entry took the place of on this day may still stand from an earlier one.
            const int seen = timesSeen[occurrence.index] += int(occurrence.entry == reach.at(occurrence.index));
            if (seen == (occurrence.fade > 0ms ? 2 : 1))
                complete.insert(occurrence.index);
        }
    }
    sortByTime(found);
    return found;
}

std::optional<Occurrence> Calendar::ceilingAt(const QString &screen, const QDateTime &time) const
{
    Reach reach = reachOf(screen);
    std::erase_if(reach, [](const auto &entry) { return !entry.second.ceiling; });
    std::optional<Occurrence> last;
    QDate firstDay = dayOf(time).addDays(-daysThatACeilingLasts);
    for (QDate date = dayOf(time).addDays(1); date >= firstDay && !reach.empty(); date = date.addDays(-1)) {
        for (const Occurrence &occurrence : occurrencesOn(date, reach)) {
            if (!occurrence.entry.ceiling || occurrence.time > time)
                continue;
            // One day more, for an offset from the sun that crosses midnight.
            if (!last)
                firstDay = date.addDays(-1);
            const bool isLower =
                last && occurrence.time == last->time && occurrence.entry.ceiling < last->entry.ceiling;
            if (!last || occurrence.time > last->time || isLower)
                last = occurrence;
        }
    }
    return last;
}

} // namespace walldesk
