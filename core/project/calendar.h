#pragma once

#include "core/project/project.h"

#include <QHash>

namespace walldesk {

/// Works out which of a schedule's entries run on which day, and for which screen.
///
/// An entry does up to three kinds of thing: it gives a look (a scene or a brightness), a ceiling, and each key of its
/// settings. On a day of its dates it takes the place of the others of each kind, for the screens that it reaches.
///
/// A `screen` here is the name of a declared screen, or that of a device for what its declared screens leave of it.
class Calendar {
public:
    /// What an entry did longer ago than this is not done again. A ceiling lasts all the same.
    static constexpr int daysBack = 8;

    explicit Calendar(const Project &project);

    const Project &project() const { return m_project; }

    /// In order, after `from` and up to `to`: those that run for at least one screen.
    QList<Occurrence> between(const QDateTime &from, const QDateTime &to) const;
    /// None if nothing is due within a year.
    std::optional<Occurrence> nextAfter(const QDateTime &time) const;

    QList<Occurrence> between(const QString &screen, const QDateTime &from, const QDateTime &to) const;
    /// In order, all that it takes to know what is due: the last time of each entry, and the one before if it fades.
    QList<Occurrence> leadingTo(const QString &screen, const QDateTime &time) const;
    /// The last entry that gave the screen a ceiling. Of two at one time, the lower.
    std::optional<Occurrence> ceilingAt(const QString &screen, const QDateTime &time) const;

    /// All that ever do something to the screen, each with no more than that.
    QList<ScheduleEntry> entriesFor(const QString &screen) const;
    /// Whether the name of a device, a screen or a group includes this screen. The empty name includes all.
    bool isReachedBy(const QString &screen, const QString &target) const;
    /// What the entry's scene, brightness and settings give the screen.
    Values valuesFor(const QString &screen, const ScheduleEntry &entry) const;

private:
    /// The entries that reach a screen, by their place in the schedule.
    using Reach = std::map<qsizetype, ScheduleEntry>;

    /// From the widest to its own: the later one wins in a scene.
    QStringList namesOf(const QString &screen) const;
    const Reach &reachOf(const QString &screen) const;
    QList<Occurrence> occurrencesOn(QDate date, const Reach &reach) const;
    QList<Occurrence> between(const Reach &reach, const QDateTime &from, const QDateTime &to) const;
    const QList<Reach> &differentReaches() const;
    QDate dayOf(const QDateTime &time) const { return time.toTimeZone(m_zone).date(); }

    Project m_project;
    QTimeZone m_zone;
    QHash<QString, QString> m_devicesOfScreens;
    QHash<QString, QStringList> m_groupsOfMembers;
    QHash<QString, Scene> m_scenes;

    // Each is worked out when it is first needed.
    mutable std::map<QString, Reach> m_reaches;
    mutable std::optional<QList<Reach>> m_differentReaches;
    mutable std::map<std::pair<qsizetype, QDate>, QDateTime> m_times;
};

} // namespace walldesk
