#include "core/show/scenes.h"

namespace walldesk {
namespace {

constexpr Millis shortestStep = 40ms;

/// When a change of a scene is sent.
enum class Turn {
    Black,
    Preset, ///< It replaces the levels.
    Early,  ///< What later values refine, and what the scene's own values would forbid.
    Plain,
    Refinement,
    Precondition,
    Source,
    Dependant, ///< What the scene's own values allow.
    Picture,   ///< The end of black.
};

bool isPrecondition(const Device &device, const Control &control)
{
    for (const Control *other : device.controls()) {
        for (const Setting &needed : other->preconditions) {
            if (needed.key == control.key)
                return true;
        }
    }
    return false;
}

bool isForbiddenBy(const Device &device, const Control &control, const QList<Change> &changes)
{
    for (const Setting &needed : control.preconditions) {
        for (const Change &change : changes) {
            if (change.slot.key != needed.key)
                continue;
            const Result<Value> given = device.check(change);
            if (!given || *given != needed.value)
                return true;
        }
    }
    return false;
}

Turn turnOf(const Device &device, const Change &change, const QList<Change> &all)
{
    const Control *control = device.control(change.slot.key);
    if (!control)
        return Turn::Early;
    if (control->role == Role::Display) {
        const Result<Value> mode = control->accept(change.value);
        return mode && *mode == displays::black ? Turn::Black : Turn::Picture;
    }
    if (control->role == Role::Preset)
        return Turn::Preset;
    if (isPrecondition(device, *control))
        return Turn::Precondition;
    if (isForbiddenBy(device, *control, all))
        return Turn::Early;
    if (!control->preconditions.isEmpty())
        return control->role == Role::Source ? Turn::Source : Turn::Dependant;
    if (!control->restoreRank)
        return Turn::Early;
    return *control->restoreRank == 0 ? Turn::Plain : Turn::Refinement;
}

Result<Value> checkForScene(const Device &device, const Change &change)
{
    Result<Value> accepted = device.check(change);
    if (accepted && !device.control(change.slot.key)->isLiveValue())
        return Error{ErrorKind::Usage,
                     ScenePlayer::tr("%1 is a setup setting, which a scene cannot hold.").arg(change.slot.key)};
    return accepted;
}

} // namespace

QList<Change> inRecallOrder(const Device &device, QList<Change> changes)
{
    const QList<Change> all = changes;
    std::stable_sort(changes.begin(), changes.end(),
                     [&](const Change &a, const Change &b) { return turnOf(device, a, all) < turnOf(device, b, all); });
    return changes;
}

QMap<QString, Values> valuesByDevice(const Venue &venue, const Scene &scene)
{
    QMap<QString, Values> byDevice;
    for (auto target = scene.values.begin(); target != scene.values.end(); ++target) {
        if (!named(venue.project().groups, target.key())) {
            byDevice[target.key()].insert(*target);
            continue;
        }
        for (const QString &member : venue.project().members(target.key())) {
            for (auto value = target->begin(); value != target->end(); ++value) {
                if (venue.device(member)->control(value.key()) && !scene.values.value(member).contains(value.key()))
                    byDevice[member][value.key()] = *value;
            }
        }
    }
    return byDevice;
}

Values capture(const Venue &venue, const MasterSection &masterSection, const QString &device)
{
    const Device &live = *venue.device(device);
    Values values;
    for (const Control *control : live.controls()) {
        const Reading reading{masterSection.ownValue(device, control->key), live.reading(control->key).state};
        const bool allowed = std::all_of(control->preconditions.begin(), control->preconditions.end(),
                                         [&](const Setting &needed) { return live.known(needed.key) == needed.value; });
        if (control->isLiveValue() && allowed && live.usable() && reading.state != State::Stale &&
            control->accept(reading.value))
            values[control->key] = reading.value;
    }
    return values;
}

ScenePlayer::ScenePlayer(Venue &venue, MasterSection &masterSection) : m_venue(venue), m_masterSection(masterSection)
{
    connect(&masterSection, &MasterSection::commanded, this, &ScenePlayer::takeOver);
    connect(&masterSection, &MasterSection::commanded, this,
            [this](const QString &, const Change &, const Value &, Origin origin) {
                if ((origin == Origin::Hand || !m_last->isRunning()) && std::exchange(m_last->standing, false))
                    emit lastRecallChanged();
            });
    QMetaObject::invokeMethod(this, &ScenePlayer::reportUnplayableScenes, Qt::QueuedConnection);
}

void ScenePlayer::reportUnplayableScenes()
{
    // A slip in a file that was edited by hand would otherwise show only on the cue.
    for (const Scene &scene : m_venue.project().scenes) {
        const QMap<QString, Values> values = valuesByDevice(m_venue, scene);
        for (auto entry = values.begin(); entry != values.end(); ++entry) {
            const Device *device = m_venue.device(entry.key());
            for (auto value = entry->begin(); device && value != entry->end(); ++value) {
                const Result<Value> valid = checkForScene(*device, {value.key(), *value});
                const bool mayBeAName =
                    (value.key() == keys::source || value.key() == keys::preset) && device->hasChoicesToLearn();
                if (!valid && !mayBeAName)
                    m_venue.note(
                        {}, tr("The scene \"%1\" will fail on %2. %3").arg(scene.name, entry.key(), valid.error().text),
                        Severity::Problem);
            }
        }
    }
}

ReplyPtr ScenePlayer::recall(const QString &scene)
{
    const Scene *found = named(m_venue.project().scenes, scene);
    if (!found)
        return finishedReply(Error{ErrorKind::Usage, tr("There is no scene \"%1\".").arg(scene)});
    return play(scene, valuesByDevice(m_venue, *found), Millis(qRound64(found->fade * 1000)), Origin::Scene);
}

ReplyPtr ScenePlayer::play(const QString &title, const QMap<QString, Values> &values, Millis fade, Origin origin)
{
    QMap<QString, QList<Change>> waiting;
    QMap<QString, QList<std::pair<QString, ReplyPtr>>> replies;
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        const Device *device = m_venue.device(entry.key());
        QList<Change> changes;
        Result<> valid = device ? Result<>() : Error{ErrorKind::Usage, tr("The project has no device of this name.")};
        for (auto value = entry->begin(); valid && value != entry->end(); ++value) {
            const Result<Value> accepted = checkForScene(*device, {value.key(), *value});
            if (!accepted)
                valid = accepted.error();
            else
                changes << Change{value.key(), *accepted};
        }
        if (valid)
            waiting[entry.key()] = inRecallOrder(*device, changes);
        else
            replies[entry.key()].emplace_back(QString(), finishedReply(valid));
    }
    const auto recall = m_last = std::make_shared<Recall>(Recall{title, {}, true});
    for (const QString &device : values.keys())
        recall->results[device] = std::nullopt;
    emit lastRecallChanged();
    // Round by round, so that every device has its first command before any has its second.
    for (qsizetype round = 0; !waiting.isEmpty(); ++round) {
        waiting.removeIf([round](QMap<QString, QList<Change>>::iterator changes) { return changes->size() <= round; });
        for (auto changes = waiting.cbegin(); changes != waiting.cend(); ++changes)
            replies[changes.key()].emplace_back(QString(), begin(changes.key(), changes->at(round), fade, origin));
    }

    QList<std::pair<QString, ReplyPtr>> byDevice;
    for (const QString &device : values.keys()) {
        byDevice.emplace_back(device, whenAll(this, replies[device]));
        byDevice.last().second->then(this, [this, recall, device](const Result<> &result) {
            recall->results[device] = result;
            if (recall == m_last)
                emit lastRecallChanged();
        });
    }
    ReplyPtr all = whenAll(this, byDevice);
    all->then(this, [this, title](const Result<> &result) {
        m_venue.note({},
                     result ? tr("\"%1\" is on.").arg(title)
                            : tr("\"%1\" did not reach every device. %2").arg(title, result.error().text),
                     result ? Severity::Note : Severity::Problem);
    });
    return all;
}

ReplyPtr ScenePlayer::begin(const QString &device, const Change &change, Millis length, Origin origin)
{
    const Reading now = m_masterSection.reading(device, change.slot);
    if (length == 0ms || !m_venue.device(device)->control(change.slot.key)->fades() || !now.value.isNumber() ||
        now.state == State::Stale || now.value == change.value)
        return m_masterSection.apply(device, change, origin);
    emit m_masterSection.commanded(device, change, now.value, origin);
    const Fade fade{device, change, now.value.number(), m_venue.clock().now(), length, origin};
    return m_fades[{device, change.slot.key}] = spawn(this, [this, fade](Reply &work) { return run(fade, work); });
}

Task<> ScenePlayer::run(Fade fade, Reply &work)
{
    Clock &clock = m_venue.clock();
    // Each step waits for the one before, so a slow link gets fewer and larger steps, and no backlog.
    for (double share = 0; share < 1;) {
        co_await delay(clock, shortestStep);
        const Device *device = m_venue.device(fade.device);
        const Control *control = device ? device->control(fade.last.slot.key) : nullptr;
        if (work.cancelRequested() || !control)
            fail(ErrorKind::Superseded, tr("A newer command took over."));
        share = std::min(1.0, double((clock.now() - fade.start).count()) / double(fade.length.count()));
        const double between = fade.from + (fade.last.value.number() - fade.from) * share;
        const Result<Value> value = control->accept(std::round(between / control->range->step) * control->range->step);
        if (share < 1 && (!value || *value == m_masterSection.reading(fade.device, fade.last.slot).value))
            continue;
        const Change change{fade.last.slot, share < 1 ? *value : fade.last.value};
        m_stepping = true;
        const ReplyPtr reply =
            m_masterSection.apply(fade.device, change, fade.origin == Origin::Schedule ? fade.origin : Origin::Undo);
        m_stepping = false;
        // The master may replace a step with one of its own; the fade goes on under it.
        const Result<> result = co_await outcomeOf(completion(reply));
        if (!result.is(ErrorKind::Superseded))
            result.orThrow();
    }
}

void ScenePlayer::takeOver(const QString &device, const Change &change)
{
    if (m_stepping)
        return;
    const QString &key = change.slot.key;
    m_fades.removeIf([&](decltype(m_fades)::iterator fade) {
        const QString &fading = fade.key().second;
        const bool sameColor =
            key.startsWith("color.") && fading.startsWith("color.") && (key == keys::kelvin || fading == keys::kelvin);
        if (fade.key().first == device && (fading == key || sameColor || key == keys::preset))
            (*fade)->cancel();
        return (*fade)->cancelRequested() || (*fade)->isFinished();
    });
}

} // namespace walldesk
