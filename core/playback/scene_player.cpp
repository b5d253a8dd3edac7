#include "core/playback/scene_player.h"

#include "core/base/log.h"
#include "core/output/level_reading.h"
#include "core/output/master_fade.h"

namespace walldesk {
namespace {

/// A part whose earlier value is not known goes to its last at once.
PartValues partWay(const Control &control, const PartValues &from, const PartValues &to, double share)
{
    return PartValues::derived({&from, &to}, [&](const PartAddress &part) {
        Value last = to.at(part);
        if (last.isNull() || !from.at(part).isNumber() || share >= 1)
            return last;
        const double first = from.at(part).number();
        return control.nearest(first + (last.number() - first) * share);
    });
}

bool endsFadeOf(const Control &commanded, const QString &fading)
{
    return commanded.key == fading || commanded.role == Role::Preset || commanded.effects.alsoChanges.contains(fading);
}

} // namespace

ScenePlayer::ScenePlayer(Venue &venue, MasterSection &masterSection) : m_venue(venue), m_masterSection(masterSection)
{
    connect(&masterSection, &MasterSection::commanded, this, &ScenePlayer::takeOver);
}

ReplyPtr ScenePlayer::recall(const QString &scene, Origin origin)
{
    const Scene *found = named(m_venue.project().scenes, scene);
    if (!found)
        return finishedReply(Error{ErrorKind::Usage, tr("There is no scene \"%1\".").arg(scene)});
    return play(found->name, lookOf(m_venue, *found), Millis(qRound64(found->fade * 1000)), origin);
}

ScenePlayer::Share ScenePlayer::shareOf(const QString &device, const DeviceLook &look, Origin origin) const
{
    const Screen *whole = m_venue.screen(device);
    if (!whole)
        return {{}, {Error{ErrorKind::Usage, tr("The project has no device or screen of this name.")}}};
    DeviceLook checked;
    QList<Error> refusals;
    for (auto values = look.begin(); values != look.end(); ++values) {
        const Result<PartValues> accepted = checkForScene(*whole->device, values.key(), *values);
        if (accepted) {
            checked[values.key()] = *accepted;
            continue;
        }
        // The schedule lays several entries into one look, and nobody is there to mend one and try again.
        const bool sendsTheRest = origin == Origin::Schedule || lacksAsSetUp(*whole->device, values.key());
        if (!sendsTheRest)
            return {{}, {accepted.error()}};
        refusals << Error{accepted.error().kind, tr("%1 was not sent. %2").arg(values.key(), accepted.error().text)};
    }
    leaveOutActiveUserMode(*whole, checked);
    return {inRecallOrder(*whole, checked), refusals};
}

void ScenePlayer::leaveOutActiveUserMode(const Screen &whole, DeviceLook &look) const
{
    // Recalling it again would take the wall to the user mode's own level, before the scene's.
    const Device &device = *whole.device;
    const QString preset = device.keyFor(Role::Preset);
    Region withALevel;
    for (const QString &key : {device.levelKey(), keys::nits})
        withALevel |= Region::of(look.value(key));
    if (!look.contains(preset) || !Region::of(look[preset]).overlaps(withALevel))
        return;
    PartValues byScreen = look[preset];
    for (const ScreenId id : whole.declared) {
        // Marked with its ID, each screen is a part of its own, and is read by itself.
        if (const Screen &declared = *m_venue.screen(id); declared.control(preset))
            byScreen = PartValues(declared.parts, int(id)).over(byScreen);
    }
    const PartValues wanted = look[preset];
    look[preset] = PartValues::derived({&wanted, &byScreen}, [&](const PartAddress &part) {
        const Reading reading = device.reading({preset, part});
        const bool isOn = reading.state == State::Confirmed && reading.value == wanted.at(part);
        return isOn && withALevel.reaches(part) ? Value() : wanted.at(part);
    });
}

ReplyPtr ScenePlayer::play(const QString &title, const Look &look, Millis fade, Origin origin)
{
    qCInfo(showLog) << title << "is played on" << look.size() << "devices, over" << fade.count() << "ms";
    QMap<QString, QList<LiveChange>> waiting;
    QMap<QString, std::shared_ptr<Arrival>> arrivals;
    QMap<QString, QList<std::pair<QString, ReplyPtr>>> replies;
    const auto recall = m_last = std::make_shared<Recall>(Recall{title, {}, true, m_venue.clock().now(), fade});
    for (auto entry = look.begin(); entry != look.end(); ++entry) {
        recall->results[entry.key()] = std::nullopt;
        const Share share = shareOf(entry.key(), *entry, origin);
        waiting[entry.key()] = share.changes;
        arrivals[entry.key()] = std::make_shared<Arrival>();
        for (const Error &refusal : share.refusals)
            replies[entry.key()].emplace_back(QString(), finishedReply(refusal));
    }
    emit lastRecallChanged();
    // Round by round, so that every device has its first command before any has its second.
    for (qsizetype round = 0; !waiting.isEmpty(); ++round) {
        waiting.removeIf([round](decltype(waiting)::iterator changes) { return changes->size() <= round; });
        for (auto changes = waiting.cbegin(); changes != waiting.cend(); ++changes)
            replies[changes.key()].emplace_back(QString(),
                                                begin(changes->at(round), fade, origin, arrivals[changes.key()]));
    }

    QList<std::pair<QString, ReplyPtr>> byDevice;
    for (const QString &device : look.keys()) {
        byDevice.emplace_back(device, whenAll(this, replies[device]));
        byDevice.last().second->then(this, [this, recall, device](const Result<> &result) {
            recall->results[device] = result;
            if (recall == m_last)
                emit lastRecallChanged();
        });
    }
    ReplyPtr all = whenAll(this, byDevice);
    all->then(this, [this, title](const Result<> &result) {
        if (result && m_masterSection.blackout())
            m_venue.note({}, tr("\"%1\" is set, and shows when the blackout ends.").arg(title));
        else if (result)
            m_venue.note({}, tr("\"%1\" is on.").arg(title));
        else
            m_venue.note({}, tr("\"%1\" did not reach every device. %2").arg(title, result.error().text),
                         Severity::Problem, title);
    });
    return all;
}

ReplyPtr ScenePlayer::fade(const LiveChange &change, Millis length, Origin origin)
{
    const Result<PartValues> values = checkForScene(*m_venue.screen(change.device)->device, change.key, change.values);
    if (!values)
        return finishedReply(values.error());
    return begin({change.device, change.key, *values, change.screen}, length, origin, std::make_shared<Arrival>());
}

ReplyPtr ScenePlayer::begin(const LiveChange &given, Millis length, Origin origin,
                            const std::shared_ptr<Arrival> &arrival)
{
    const Screen &whole = *m_venue.screen(given.device);
    // Under the key that later commands are announced with, so that they take over.
    const Control *viewed = viewedBy(*whole.device, given.key);
    const LiveChange change =
        viewed ? LiveChange{given.device, viewed->key, converted(given.values, *whole.control(given.key), *viewed),
                            given.screen}
               : given;
    const bool fades = whole.control(change.key)->fades();
    const bool takesTime = fades && length > 0ms && whole.device->usable();
    const PartValues from = takesTime ? m_masterSection.levelsUnder(whole, change.key, change.values) : PartValues();
    m_masterSection.announce(change, origin);
    const auto fade = std::make_shared<Fade>(Fade{change, from, m_venue.clock().now(), length, origin, arrival});
    if (fades && whole.device->usable())
        m_fades.emplace(change.device, fade);
    ReplyPtr reply = from.isEmpty() || from == change.values ? m_masterSection.send(change, origin)
                                                             : spawn(this, [this, fade](Reply &) { return run(fade); });
    reply->then(this, [this, fade, fades](const Result<> &result) {
        if (result)
            *fade->arrival = Arrival::Begun;
        const bool wasMissed = !result && !result.is(ErrorKind::Superseded) && !result.is(ErrorKind::Usage);
        // A device that never began is left as it was: what failed does not fire later.
        if (wasMissed && fades && *fade->arrival == Arrival::Begun)
            m_masterSection.owe(fade->last, fade->origin);
    });
    return reply;
}

Task<> ScenePlayer::run(std::shared_ptr<Fade> fade)
{
    Clock &clock = m_venue.clock();
    const Millis end = fade->start + fade->length;
    PartValues sent = fade->from;
    Result<> result;
    // Each step waits for the one before, so a slow link gets fewer and larger steps, and no backlog.
    for (double share = 0; share < 1;) {
        co_await delay(clock, std::clamp(end - clock.now(), 0ms, fadeStepTime(fade->length)));
        const Screen *whole = m_venue.screen(fade->last.device);
        const Control *control = whole ? whole->control(fade->last.key) : nullptr;
        if (!control || fade->last.values.isEmpty())
            fail(ErrorKind::Superseded, tr("A newer command took over."));
        share = std::min(1.0, double((clock.now() - fade->start).count()) / double(fade->length.count()));
        LiveChange step = fade->last;
        step.values = partWay(*control, fade->from, fade->last.values, share);
        if (share < 1 && (step.values == sent || !whole->device->usable()))
            continue;
        // The wall may have restarted since it took the last step.
        if (step.values == sent && result && m_masterSection.levelsUnder(*whole, step.key, sent) == sent)
            co_return;
        sent = step.values;
        result = co_await outcomeOf(completion(m_masterSection.send(step, fade->origin)));
        // The master may replace a step with one of its own; the fade goes on under it.
        if (result || result.is(ErrorKind::Superseded)) {
            result = {};
            *fade->arrival = Arrival::Begun;
        } else if (*fade->arrival == Arrival::NotBegun && fade->origin != Origin::Schedule) {
            break;
        }
    }
    result.orThrow();
}

void ScenePlayer::stopFades(Origin origin)
{
    for (const auto &[device, weak] : m_fades) {
        if (const std::shared_ptr<Fade> fade = weak.lock(); fade && fade->origin == origin)
            fade->last.values = {};
    }
}

void ScenePlayer::takeOver(const LiveChange &change, Origin origin)
{
    const Control *control = m_venue.screen(change.device)->control(change.key);
    auto [entry, end] = m_fades.equal_range(change.device);
    while (entry != end) {
        const std::shared_ptr<Fade> fade = entry->second.lock();
        if (fade && control && endsFadeOf(*control, fade->last.key))
            fade->last.values = fade->last.values.without(Region::of(change.values));
        entry = fade ? std::next(entry) : m_fades.erase(entry);
    }
    if (m_last->standing && (origin == Origin::Hand || !m_last->isRunning())) {
        m_last->standing = false;
        emit lastRecallChanged();
    }
}

} // namespace walldesk
