#include "core/playback/relay_sequence.h"

#include "core/api/commands/show.h"

namespace walldesk {

void RelaySequence::add(ScreenId device, const QString &key, const Value &position)
{
    remove(device, key);
    const Result<Value> accepted = m_venue.screen(device)->device->check({key, position});
    notePosition(device, key, accepted && *accepted == Value(false));
    m_waiting.push_back(std::make_shared<Switching>(Switching{device, key, position}));
    m_timer.start(0ms, [this] { proceed(); });
}

void RelaySequence::remove(ScreenId device, const QString &key)
{
    std::erase_if(m_waiting, [&](const auto &one) { return one->device == device && one->key == key; });
    if (const auto power = m_power.find(device); power != m_power.end() && power->second.isOff.contains(key))
        notePosition(device, key, false);
}

void RelaySequence::notePosition(ScreenId device, const QString &key, bool isOff)
{
    Power &power = m_power[device];
    if (power.isAllOff())
        power.startingUntil = m_venue.clock().now() + timeToStart;
    power.isOff[key] = isOff;
}

bool RelaySequence::keepsDark(ScreenId device) const
{
    const auto power = m_power.find(device);
    return power != m_power.end() && (power->second.isAllOff() || m_venue.clock().now() < power->second.startingUntil);
}

void RelaySequence::clear()
{
    m_waiting.clear();
    m_power.clear();
}

void RelaySequence::proceed()
{
    // A device that comes back is given what is due then.
    std::erase_if(m_waiting, [this](const auto &one) {
        const Screen *whole = m_venue.screen(one->device);
        return !whole || !whole->device->usable();
    });
    if (m_activity == Activity::Switching || m_waiting.empty())
        return;
    const auto isSooner = [](const auto &a, const auto &b) { return a->notBefore < b->notBefore; };
    const std::shared_ptr<Switching> next = *std::min_element(m_waiting.begin(), m_waiting.end(), isSooner);
    if (const Millis wait = std::max(next->notBefore, m_restedAt) - m_venue.clock().now(); wait > 0ms)
        return m_timer.start(wait, [this] { proceed(); });
    m_activity = Activity::Switching;
    spawn(this, [this, next](Reply &) -> Task<> {
        const Result<bool> wasSwitched = co_await outcomeOf(carryOut(next));
        conclude(next, wasSwitched);
    });
}

Task<bool> RelaySequence::carryOut(std::shared_ptr<Switching> switching)
{
    const ControlAddress relay(switching->key);
    const Change change{relay, switching->position};
    const Value wanted = m_venue.screen(switching->device)->device->check(change).value();
    const QList<ControlAddress> addresses{relay};
    co_await completion(m_venue.screen(switching->device)->device->refresh(addresses));
    const Screen *whole = m_venue.screen(switching->device);
    const bool isStillDue = std::find(m_waiting.begin(), m_waiting.end(), switching) != m_waiting.end();
    if (!whole || !isStillDue || whole->device->known(relay) == wanted)
        co_return false;
    const Command command{Requester::Schedule, SetControl{whole->name, relay, wanted}};
    co_await completion(m_commands.execute(command));
    co_return true;
}

void RelaySequence::conclude(const std::shared_ptr<Switching> &switching, const Result<bool> &wasSwitched)
{
    const Millis now = m_venue.clock().now();
    // A write that failed may have switched it too.
    if (!wasSwitched || *wasSwitched)
        m_restedAt = now + pause;
    ++switching->attempts;
    switching->notBefore = now + betweenAttempts;
    const bool isGivenUp = !wasSwitched && (switching->attempts == mostAttempts || wasSwitched.is(ErrorKind::Usage));
    if (const Screen *whole = m_venue.screen(switching->device); whole && isGivenUp)
        m_venue.note(whole->name,
                     tr("The schedule could not switch %1. %2").arg(switching->key, wasSwitched.error().text),
                     Severity::Problem);
    if (wasSwitched || isGivenUp)
        std::erase(m_waiting, switching);
    m_activity = Activity::Idle;
    m_timer.start(0ms, [this] { proceed(); });
}

} // namespace walldesk
