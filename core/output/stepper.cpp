#include "core/output/stepper.h"

#include "core/output/output_rule.h"

#include <QScopedValueRollback>

#include <cmath>

namespace walldesk {
namespace {

/// What the control can really hold: some devices have no step for 0 %.
Range reachOf(const Control &control)
{
    return {control.along(0).number(), control.along(1).number()};
}

PartValues mapped(const PartValues &numbers, const std::function<Value(double)> &map)
{
    return PartValues::derived({&numbers}, [&](const PartAddress &part) {
        return numbers.has(part) ? map(numbers.at(part).number()) : Value();
    });
}

} // namespace

Stepper::Stepper(Venue &venue, MasterSection &masterSection) : m_venue(venue), m_masterSection(masterSection)
{
    connect(&masterSection, &MasterSection::commanded, this, [this](const LiveChange &change) {
        const auto trail = m_trails.find({change.device, change.key});
        if (trail != m_trails.end() && !m_isSending)
            trail->second.given = trail->second.given.without(Region::of(change.values));
    });
    connect(&venue, &Venue::deviceRemoved, this, [this] { m_trails.clear(); });
}

ReplyPtr Stepper::stepMaster(double by)
{
    const double from = toTenths(m_exactMaster) == m_masterSection.master() ? m_exactMaster : m_masterSection.master();
    m_exactMaster = std::clamp(from + by, 0.0, 100.0);
    return m_masterSection.setMaster(toTenths(m_exactMaster));
}

ReplyPtr Stepper::step(const QList<const Screen *> &screens, const QString &key, double by)
{
    Scopes scopes;
    for (const Screen *screen : screens) {
        const Scope first{key, screen->id};
        Scope &scope = scopes.try_emplace(screen->deviceId, first).first->second;
        scope.region |= Region(screen->parts);
    }
    const ReplyPtr reading = readUnknown(screens, key);
    if (!reading)
        return move(scopes, by);
    return spawn(this, [this, reading, scopes, by](Reply &) -> Task<> {
        // move() tells of each device that could not be read.
        (void)co_await outcomeOf(completion(reading));
        co_await completion(move(scopes, by));
    });
}

ReplyPtr Stepper::readUnknown(const QList<const Screen *> &screens, const QString &key)
{
    QList<std::pair<QString, ReplyPtr>> reads;
    for (const Screen *screen : screens) {
        const Reading reading = screen->wallReading(key);
        const bool isUnread = reading.state == State::Unknown || reading.state == State::Stale;
        const bool canBeRead = screen->device->usable() && screen->control(key)->readable && reading.reason.isEmpty();
        if (isUnread && canBeRead && m_masterSection.levelOf(*screen, key).isNull())
            reads.emplace_back(screen->name, screen->refresh(key, Priority::Command));
    }
    return reads.isEmpty() ? nullptr : whenAll(this, reads);
}

PartValues Stepper::startOf(const Screen &whole, const Scope &scope) const
{
    const Control *control = whole.control(scope.key);
    if (!control || !whole.device->usable())
        return {};
    const PartValues levels = m_masterSection.levelsOf(whole, scope.key, scope.region);
    const auto found = m_trails.find({whole.id, scope.key});
    const Trail trail = found == m_trails.end() ? Trail() : found->second;
    const Range reach = reachOf(*control);
    return PartValues::derived({&levels, &trail.exact, &trail.given}, [&](const PartAddress &part) -> Value {
        if (!levels.at(part).isNumber())
            return {};
        if (control->same(trail.given.at(part), levels.at(part)))
            return trail.exact.at(part);
        return std::clamp(levels.at(part).number(), reach.min, reach.max);
    });
}

ReplyPtr Stepper::move(const Scopes &scopes, double by)
{
    std::map<ScreenId, PartValues> starts;
    for (const auto &[id, scope] : scopes) {
        const Screen *whole = m_venue.screen(id);
        if (!whole)
            continue;
        starts[id] = startOf(*whole, scope);
        for (const auto &[part, start] : starts[id].entries()) {
            if (start.isNull())
                continue;
            const Range reach = reachOf(*whole->control(scope.key));
            by = std::clamp(by, reach.min - start.number(), reach.max - start.number());
        }
    }
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const auto &[id, start] : starts)
        replies.emplace_back(m_venue.screen(id)->name, send(*m_venue.screen(id), scopes.at(id), start, by));
    return replies.size() == 1 ? replies.first().second : whenAll(this, replies);
}

ReplyPtr Stepper::send(const Screen &whole, const Scope &scope, const PartValues &start, double by)
{
    if (!whole.device->usable())
        return finishedReply(whole.device->offlineError());
    if (start.isEmpty())
        return finishedReply(
            Error{ErrorKind::Refused,
                  tr("Its %1 is not known, so a step has nowhere to start. Set it once.").arg(scope.key)});
    const Control &control = *whole.control(scope.key);
    const Range reach = reachOf(control);
    const PartValues exact = mapped(start, [&](double from) { return std::clamp(from + by, reach.min, reach.max); });
    const PartValues given = mapped(exact, [&](double number) { return control.nearest(number); });
    Trail &trail = m_trails[{whole.id, scope.key}];
    trail = {exact.over(trail.exact), given.over(trail.given)};
    // A user mode that is recalled again would undo what was changed since.
    if (control.effects.disturbsOthers && given == m_masterSection.levelsUnder(whole, scope.key, given))
        return finishedReply({});
    const QScopedValueRollback sending(m_isSending, true);
    return m_masterSection.apply({whole.id, scope.key, given, scope.screen}, Origin::Hand);
}

} // namespace walldesk
