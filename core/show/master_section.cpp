#include "core/show/master_section.h"

namespace walldesk {

ReplyPtr whenAll(QObject *owner, const QList<std::pair<QString, ReplyPtr>> &replies)
{
    return spawn(owner, [replies](Reply &) -> Task<> {
        QStringList problems;
        std::optional<ErrorKind> kind;
        for (const auto &entry : replies) {
            const Result<> result = co_await outcomeOf(completion(entry.second));
            if (result || result.is(ErrorKind::Superseded))
                continue;
            kind = kind.value_or(result.error().kind);
            problems << (entry.first.isEmpty() ? QString() : entry.first + ": ") + result.error().text;
        }
        problems.removeDuplicates();
        if (kind)
            fail(*kind, problems.join(u'\n'));
    });
}

MasterSection::MasterSection(Venue &venue, UserState &userState) : m_venue(venue), m_userState(userState)
{
    const QJsonObject stored = userState.get("show").toObject();
    m_master = std::clamp(stored["master"].toDouble(100), 0.0, 100.0);
    m_blackout = stored["blackout"].toBool();
    m_freeze = stored["freeze"].toBool();
    for (const QString &name : venue.project().members({})) {
        const QJsonValue screen = stored["screens"][name];
        m_screens[name] = {screen["level"].isDouble() ? std::optional(screen["level"].toDouble()) : std::nullopt,
                           screen[keys::display].toString(), screen["blackBySchedule"].toBool()};
        for (const QString &key : screen["parts"].toObject().keys())
            m_screens[name].patches[key] = PartValues::fromJson(key, screen["parts"][key]);
    }
    connect(&venue, &Venue::deviceRemoved, this, [this](const QString &name) {
        if (!named(m_venue.project().devices, name))
            m_screens.remove(name);
    });
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        m_screens[to] = m_screens.take(from);
        remember();
    });
}

void MasterSection::remember()
{
    QJsonObject screens;
    for (auto screen = m_screens.cbegin(); screen != m_screens.cend(); ++screen) {
        QJsonObject parts;
        for (auto patch = screen->patches.begin(); patch != screen->patches.end(); ++patch) {
            if (!patch->parts.isEmpty())
                parts[patch.key()] = patch->toJson();
        }
        if (screen->level || !screen->display.isEmpty() || screen->blackBySchedule || !parts.isEmpty())
            screens[screen.key()] = QJsonObject{{"level", Value(screen->level).toJson()},
                                                {keys::display, screen->display},
                                                {"blackBySchedule", screen->blackBySchedule},
                                                {"parts", parts}};
    }
    m_userState.set(
        "show",
        QJsonObject{{"master", m_master}, {"blackout", m_blackout}, {"freeze", m_freeze}, {"screens", screens}});
}

bool MasterSection::isScaled(const QString &device) const
{
    const Device *live = m_venue.device(device);
    return live && m_screens.value(device).level && (m_master < 100 || isDimmed(*live));
}

Reading MasterSection::reading(const QString &device, const Slot &slot) const
{
    const Device *live = m_venue.device(device);
    Reading reading = live ? live->reading(slot) : Reading();
    if (slot.key == keys::brightness && (isScaled(device) || (slot.at.isEmpty() && isUneven(device, slot.key))))
        reading.value = ownValue(device, slot);
    return reading;
}

PartValues MasterSection::patchworkOf(const Device &device, const QString &key) const
{
    const Screen screen = m_screens.value(nameOf(device));
    const Value held = key == keys::brightness                             ? Value(screen.level)
                       : key == keys::display && !screen.display.isEmpty() ? screen.display
                                                                           : Value();
    const PartValues patchwork = screen.patches.value(key);
    if (!held.isNull())
        return {held, patchwork.parts};
    // The whole wall is read from one of its parts. Any other value was set from elsewhere, and ends the patchwork.
    const Value known = device.known(key);
    return !patchwork.parts.isEmpty() && (known.isNull() || patchwork.holds(known))
               ? patchwork
               : PartValues{device.reading(key).value};
}

Value MasterSection::ownValue(const QString &device, const Slot &slot) const
{
    const Device *live = m_venue.device(device);
    return live ? patchworkOf(*live, slot.key).at(slot.at) : Value();
}

bool MasterSection::isUneven(const QString &device, const QString &key) const
{
    const Device *live = m_venue.device(device);
    return live && !patchworkOf(*live, key).parts.isEmpty();
}

Result<> MasterSection::checkNotHeld(const QString &device) const
{
    if (!isScaled(device) && (m_screens.value(device).display.isEmpty() || !(m_blackout || m_freeze)))
        return {};
    return Error{ErrorKind::Refused, tr("The show bar holds this screen at values that are not its own. Set the master "
                                        "to 100 % and end blackout and freeze first.")};
}

Change MasterSection::underMaster(const Change &change) const
{
    return change.slot.key == keys::brightness ? Change{change.slot, change.value.number() * m_master / 100} : change;
}

ReplyPtr MasterSection::applyToPart(Device &device, const Change &change, Origin origin)
{
    const QString &key = change.slot.key;
    if (key == keys::brightness && m_master < 100)
        holdLevel(device);
    PartValues patchwork = patchworkOf(device, key);
    const Change earlier{change.slot, patchwork.at(change.slot.at)};
    patchwork.set(change);
    m_screens[nameOf(device)].patches[key] = patchwork;
    remember();
    emit levelChanged(nameOf(device));
    if (key == keys::display && (m_blackout || m_freeze) && origin != Origin::Hand)
        return finishedReply({});
    ReplyPtr reply = device.apply(underMaster(change));
    // What failed must not be sent later.
    reply->then(&device, [this, &device, earlier](const Result<> &result) {
        if (!result && !result.is(ErrorKind::Superseded) && m_screens.contains(nameOf(device))) {
            m_screens[nameOf(device)].patches[earlier.slot.key].set(earlier);
            remember();
        }
    });
    return reply;
}

ReplyPtr MasterSection::withParts(Device &device, const QString &key, const ReplyPtr &whole)
{
    if (!isUneven(nameOf(device), key))
        return whole;
    // After the whole, not beside it: a black part would otherwise go first.
    return spawn(&device, [this, &device, key, whole](Reply &) -> Task<> {
        co_await completion(whole);
        const bool hidden = key == keys::display && (m_blackout || m_freeze);
        QList<std::pair<QString, ReplyPtr>> replies;
        for (const Change &part : m_screens.value(nameOf(device)).patches.value(key).parts) {
            if (!hidden || part.value == displays::black)
                replies.emplace_back(QString(), device.apply(underMaster(part)));
        }
        const ReplyPtr all = whenAll(&device, replies);
        co_await completion(all);
    });
}

ReplyPtr MasterSection::apply(const QString &device, const Change &change, Origin origin)
{
    Device *live = m_venue.device(device);
    if (!live)
        return finishedReply(Error{ErrorKind::Usage, tr("There is no device \"%1\".").arg(device)});
    const Result<Value> value = live->check(change);
    if (!value || !live->usable())
        return live->apply(change);
    if (const Result<> free = live->control(change.slot.key)->role == Role::Store ? checkNotHeld(device) : Result<>();
        !free)
        return finishedReply(free);
    const Change checked{change.slot, *value};
    const Reading before = reading(device, change.slot);
    const QString hidden = change.slot.key == keys::display ? m_screens.value(device).display : QString();
    emit commanded(device, checked,
                   !hidden.isEmpty()              ? hidden
                   : before.state == State::Stale ? Value()
                                                  : before.value,
                   origin);
    if ((change.slot.key == keys::display || change.slot.key == keys::brightness) && !change.slot.at.isEmpty())
        return applyToPart(*live, checked, origin);
    if (change.slot.key == keys::display)
        return applyDisplay(*live, checked, origin);
    if (change.slot.key == keys::brightness && m_screens[device].patches.remove(keys::brightness) > 0)
        remember();
    if (change.slot.key == keys::preset && live->control(keys::preset)->disturbsOthers && isScaled(device)) {
        // A user mode may bring a brightness of its own, which must not escape the master.
        ReplyPtr recalled = live->apply(checked);
        sendLevel(*live);
        return recalled;
    }
    if (change.slot != Slot(keys::brightness) || (m_master == 100 && !isDimmed(*live) && !m_screens[device].level))
        return live->apply(checked);
    m_screens[device].level = value->number();
    remember();
    emit levelChanged(device);
    return sendLevel(*live);
}

ReplyPtr MasterSection::applyDisplay(Device &device, const Change &change, Origin origin)
{
    Screen &screen = m_screens[nameOf(device)];
    const bool black = change.value == displays::black;
    if (origin == Origin::Schedule && patchworkOf(device, keys::display).holds("black") && !screen.blackBySchedule) {
        if (!black)
            m_venue.note(nameOf(device),
                         tr("Stays black: the schedule does not end a blackout that it did not begin."));
        return finishedReply({});
    }
    const bool wasUneven = screen.patches.remove(keys::display) > 0;
    const bool wasBlackBySchedule = screen.blackBySchedule;
    // The schedule's own black stays its own until it is really over: the link may turn out to be dead.
    screen.blackBySchedule = origin == Origin::Schedule && (black || wasBlackBySchedule);
    // Under the show bar's buttons, only a person's own command for this screen gets through.
    const bool overridden = (m_blackout || m_freeze) && origin != Origin::Hand;
    const bool wasOverridden = !std::exchange(screen.display, overridden ? change.value.text() : QString()).isEmpty();
    if (overridden || wasOverridden || wasUneven || wasBlackBySchedule != screen.blackBySchedule)
        remember();
    ReplyPtr reply = overridden ? overrideDisplay(device) : device.apply(change);
    if (screen.blackBySchedule && !black) {
        reply->then(&device, [this, &device](const Result<> &result) {
            Screen &after = m_screens[nameOf(device)];
            const Value showing = after.display.isEmpty() ? device.reading(keys::display).value : Value(after.display);
            after.blackBySchedule = after.blackBySchedule && (!result || showing == displays::black);
            remember();
        });
    }
    return reply;
}

bool MasterSection::holdLevel(Device &device)
{
    Screen &screen = m_screens[nameOf(device)];
    const PartValues own = screen.patches[keys::brightness] = patchworkOf(device, keys::brightness);
    if (own.whole.isNumber())
        screen.level = own.whole.number();
    return screen.level.has_value();
}

ReplyPtr MasterSection::sendLevel(Device &device)
{
    const QString name = nameOf(device);
    const bool dimmed = isDimmed(device);
    // While it is away this fails at once, and its stale level is not taken for its own.
    if (!device.usable())
        return device.set(keys::brightness, 0);
    if (!holdLevel(device) && !dimmed) {
        const Error unknown{ErrorKind::Refused,
                            tr("Its own level is not known, so it is left alone. Set its brightness once.")};
        emit m_venue.activity(name, unknown.text, Severity::Problem, "master");
        return finishedReply(unknown);
    }
    const double level = m_screens[name].level.value_or(0);
    ReplyPtr reply = dimmed ? device.apply({keys::brightness, 0}, {.blackout = true})
                            : withParts(device, keys::brightness, device.apply(underMaster({keys::brightness, level})));
    // The level is let go only once the wall has it again: a screen that was away keeps it for the next move.
    if (m_master == 100 && !dimmed) {
        reply->then(this, [this, name, level](const Result<> &result) {
            const Device *live = m_venue.device(name);
            if (result && live && m_master == 100 && !isDimmed(*live) && m_screens[name].level == level) {
                m_screens[name].level.reset();
                remember();
            }
        });
    }
    return reply;
}

ReplyPtr MasterSection::overrideDisplay(Device &device)
{
    const QString name = nameOf(device);
    Screen &screen = m_screens[name];
    const bool overriding = m_blackout || m_freeze;
    if (screen.display.isEmpty() && !overriding)
        return finishedReply({});
    // What a screen shows while it is away is not known, so a release must have nothing to put back.
    if (!device.usable())
        return device.set(keys::display, m_blackout ? "black" : "live");
    if (screen.display.isEmpty()) {
        const PartValues own = screen.patches[keys::display] = patchworkOf(device, keys::display);
        screen.display = own.whole.isNull() ? "live" : own.whole.text();
    }
    const bool freezes = m_freeze && screen.display != "black" && device.check({keys::display, "freeze"});
    ReplyPtr reply = device.set(keys::display, m_blackout ? "black" : freezes ? "freeze" : screen.display);
    if (!m_blackout)
        reply = withParts(device, keys::display, reply);
    if (!overriding) {
        reply->then(this, [this, name](const Result<> &result) {
            if (result && !m_blackout && !m_freeze && m_screens.contains(name)) {
                m_screens[name].display.clear();
                remember();
            }
        });
    }
    return reply;
}

ReplyPtr MasterSection::forEachDevice(Handle handle, const std::function<ReplyPtr(Device &)> &command)
{
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const QString &name : m_venue.project().members({})) {
        replies.emplace_back(name, command(*m_venue.device(name)));
        replies.last().second->then(this, [this, handle, name](const Result<> &result) {
            if (result.is(ErrorKind::Superseded) || !m_venue.device(name))
                return;
            QMap<Handle, QString> &misses = m_screens[name].misses;
            const bool missedBefore = misses.remove(handle) > 0;
            if (!result)
                misses[handle] = result.error().text;
            if (missedBefore || !result)
                emit missesChanged();
        });
    }
    remember();
    emit changed();
    return whenAll(this, replies);
}

ReplyPtr MasterSection::setMaster(double percent)
{
    m_master = std::clamp(percent, 0.0, 100.0);
    return forEachDevice(Handle::Master, [this](Device &device) {
        const bool untouched = m_master == 100 && !m_screens[nameOf(device)].level;
        return !device.control(keys::brightness) || untouched ? finishedReply({}) : sendLevel(device);
    });
}

ReplyPtr MasterSection::setBlackout(bool on)
{
    m_blackout = on;
    return forEachDevice(Handle::Blackout, [this, on](Device &device) {
        if (device.control(keys::display))
            return overrideDisplay(device);
        if (!device.control(keys::brightness) || (!on && !m_screens[nameOf(device)].level))
            return finishedReply({});
        if (on)
            m_venue.note(nameOf(device), tr("Cannot go black, so it dims to its lowest step."));
        return sendLevel(device);
    });
}

ReplyPtr MasterSection::setFreeze(bool on)
{
    m_freeze = on;
    return forEachDevice(Handle::Freeze, [this, on](Device &device) {
        if (device.check({keys::display, "freeze"}) || (!on && !m_screens[nameOf(device)].display.isEmpty()))
            return overrideDisplay(device);
        if (on)
            m_venue.note(nameOf(device), tr("Cannot freeze, so its picture keeps moving."));
        return finishedReply({});
    });
}

} // namespace walldesk
