#include "core/monitoring/health_monitor.h"

#include <QJsonArray>

namespace walldesk {
namespace {

/// The last of these cards on each chain.
std::vector<CardId> chainEndsOf(std::vector<CardId> cards)
{
    std::sort(cards.rbegin(), cards.rend());
    cards.erase(std::unique(cards.begin(), cards.end(), std::mem_fn(&CardId::sameChain)), cards.end());
    return {cards.rbegin(), cards.rend()};
}

std::vector<CardId> cardsInPlace(const Health &health)
{
    std::vector<CardId> cards;
    for (const Card &card : health.cards) {
        if (card.online() && !health.isStray(card))
            cards.push_back(card.id);
    }
    return cards;
}

QString cabinetsKey(const Device &device)
{
    return "cabinets " + device.address().toString();
}

} // namespace

HealthMonitor::HealthMonitor(Venue &venue, UserState &userState)
    : m_venue(venue), m_userState(userState), m_alarms(venue.clock()), m_history(venue.clock()),
      m_historyNames(m_history, userState), m_webhook(venue.clock()), m_linkTimer(venue.clock())
{
    followScreens();
    connect(&venue, &Venue::screensChanged, this, &HealthMonitor::followScreens);
    for (const QString &name : venue.project().deviceNames())
        watch(venue.device(name));
    connect(&venue, &Venue::deviceAdded, this, [this](const QString &, Device *device) { watch(device); });
    connect(&venue, &Venue::edited, this, &HealthMonitor::followProject);
    connect(&venue, &Venue::deviceRemoved, this, [this](const QString &name) {
        m_alarms.forget(name);
        m_deviceLayouts.remove(name);
    });
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        if (!m_venue.device(to))
            return;
        m_historyNames.rename(from, to);
        m_alarms.rename(from, to);
        if (m_deviceLayouts.contains(from))
            m_deviceLayouts.insert(to, m_deviceLayouts.take(from));
    });
    connect(&m_alarms, &Alarms::raised, this, [this](const Alarm &alarm) {
        m_venue.note(alarm.device, tr("Alarm. %1").arg(alarm.condition.text), Severity::Problem);
    });
    connect(&m_alarms, &Alarms::cleared, this,
            [this](const Alarm &alarm) { m_venue.note(alarm.device, tr("Alarm over. %1").arg(alarm.condition.text)); });
    for (const auto signal : {&Alarms::raised, &Alarms::cleared})
        connect(&m_alarms, signal, &m_webhook, &Webhook::post);
    for (const auto signal : {&Alarms::raised, &Alarms::cleared, &Alarms::acknowledged})
        connect(&m_alarms, signal, &m_history, &History::log);
    const auto complain = [this](const QString &text) { m_venue.note({}, text, Severity::Problem); };
    connect(&m_history, &History::trouble, this, complain);
    connect(&m_webhook, &Webhook::trouble, this, complain);
    connect(&userState, &UserState::trouble, this, complain);
    connect(&userState, &UserState::troubleEnded, this,
            [this] { m_venue.note({}, tr("The levels are saved again.")); });
    // The project may be the one from before an edit that was discarded.
    if (!venue.project().webhook.isEmpty() && webhookAgreed())
        agreeToWebhook(UserState::Consent::AsBefore);
    followProject();
    checkLinks();
}

void HealthMonitor::followProject()
{
    m_alarms.setLimits(m_venue.project().limits);
    m_webhook.setTarget({webhookAgreed() ? QUrl(m_venue.project().webhook) : QUrl(), m_venue.project().webhookFormat});
}

void HealthMonitor::followScreens()
{
    std::erase_if(m_trends, [this](const auto &entry) { return !m_venue.screen(entry.first); });
    auto earlier = std::exchange(m_linkLogs, {});
    for (const Screen *whole : m_venue.members({})) {
        if (auto same = earlier.extract(whole->device))
            m_linkLogs.insert(std::move(same));
        else
            m_linkLogs[whole->device] = std::make_unique<LinkLog>(*whole->device, m_history);
    }
}

std::optional<Movement> HealthMonitor::warming(const Screen &screen) const
{
    const auto trend = m_trends.find(screen.id);
    return trend == m_trends.end() ? std::nullopt : trend->second.movement();
}

void HealthMonitor::noteTrends(const Device &device)
{
    const Screen &whole = *m_venue.screen(nameOf(device));
    for (const ScreenId id : whole.declared + QList{whole.id}) {
        if (const std::optional<Card> hottest = healthOf(*m_venue.screen(id)).hottest)
            m_trends[id].add(m_venue.clock().now(), hottest->temperature.value_or(0));
    }
}

bool HealthMonitor::webhookAgreed() const
{
    return m_webhookForThisRun.value_or(m_userState.hasConsent("webhook", m_venue.project().webhook));
}

void HealthMonitor::useWebhookForThisRun(bool use)
{
    m_webhookForThisRun = use;
    followProject();
}

void HealthMonitor::agreeToWebhook(UserState::Consent how)
{
    m_userState.giveConsent("webhook", m_venue.project().webhook, how);
    followProject();
}

std::vector<CardId> HealthMonitor::expectedEnds(const Device &device) const
{
    std::vector<CardId> expected = named(m_venue.project().devices, nameOf(device))->chainEnds;
    if (!expected.empty())
        return expected;
    // A project that nobody saves, as under `serve`, would forget what was seen before.
    for (const auto &entry : m_userState.get(cabinetsKey(device)).toArray()) {
        if (const Result<PartAddress> at = PartAddress::parse(entry.toString()))
            expected.push_back({at->number(Axis::Sender), at->number(Axis::Port), at->number(Axis::Card)});
    }
    return expected;
}

void HealthMonitor::watch(Device *device)
{
    device->expect(chainEndsOf(expectedEnds(*device)));
    connect(device, &Device::healthChanged, this, [this, device] { onSweep(*device); });
}

void HealthMonitor::setChainEnds(Device &device, const std::vector<CardId> &ends)
{
    QJsonArray remembered;
    for (const CardId &end : ends)
        remembered << end.partAddress().toString();
    m_userState.set(cabinetsKey(device), remembered);
    device.expect(ends);
    m_venue.edit([&](Project &project) { named(project.devices, nameOf(device))->chainEnds = ends; });
}

void HealthMonitor::onSweep(Device &device)
{
    const QString name = nameOf(device);
    const Health &health = device.health();
    m_alarms.observe(name, health);
    m_history.record(name, health);
    noteTrends(device);

    const DeviceEntry &entry = *named(m_venue.project().devices, name);
    std::vector<CardId> cards = cardsInPlace(health);
    const std::vector<CardId> expected = expectedEnds(device);
    cards.insert(cards.end(), expected.begin(), expected.end());
    const bool asksDevice = entry.layout.empty() && !m_deviceLayouts.contains(name);
    if (const std::vector<CardId> ends = chainEndsOf(cards); ends != entry.chainEnds)
        setChainEnds(device, ends);
    if (!asksDevice)
        return;
    m_deviceLayouts[name] = {};
    spawn(&device, [this, &device](Reply &) -> Task<> {
        const qint64 changes = m_layoutChanges;
        const Result<Layout> held = co_await outcomeOf(device.readLayout());
        if (changes != m_layoutChanges) {
            // It may be from before the change, so the next sweep reads it again.
            m_deviceLayouts.remove(nameOf(device));
            co_return;
        }
        if (held.is(ErrorKind::NoLink))
            m_deviceLayouts.remove(nameOf(device));
        m_deviceLayouts.insert(nameOf(device), held.value());
        emit layoutChanged(nameOf(device));
    });
}

void HealthMonitor::forgetLayout(const QString &device)
{
    ++m_layoutChanges;
    m_deviceLayouts.remove(device);
    if (!named(m_venue.project().devices, device)->layout.empty())
        m_venue.edit([&](Project &project) { named(project.devices, device)->layout.clear(); });
    m_venue.device(device)->sweep();
}

std::set<CardId> HealthMonitor::oddCabinets(const Device &device) const
{
    const auto found = m_odd.find(m_venue.screen(nameOf(device))->id);
    return found == m_odd.end() ? std::set<CardId>() : found->second;
}

void HealthMonitor::setOddCabinets(const Device &device, const std::set<CardId> &cabinets)
{
    m_odd[m_venue.screen(nameOf(device))->id] = cabinets;
    emit layoutChanged(nameOf(device));
}

void HealthMonitor::noteCabinetFile(Device &device, const PartAddress &sentTo)
{
    std::set<CardId> odd = oddCabinets(device);
    std::erase_if(odd, [&](const CardId &id) { return sentTo.contains(id.partAddress()); });
    setOddCabinets(device, odd);
    ++m_layoutChanges;
    m_deviceLayouts.remove(nameOf(device));
    device.sweep();
}

void HealthMonitor::acceptCabinets(const QString &device)
{
    Device &live = *m_venue.device(device);
    setChainEnds(live, chainEndsOf(cardsInPlace(live.health())));
    if (const Control *rescan = live.controlFor(Role::Rescan))
        live.set(rescan->key, {});
}

Layout HealthMonitor::knownLayout(const QString &device) const
{
    const DeviceEntry *entry = named(m_venue.project().devices, device);
    return entry && !entry->layout.empty() ? entry->layout : m_deviceLayouts.value(device);
}

Layout HealthMonitor::layout(const QString &device) const
{
    const Device *live = m_venue.device(device);
    return live ? completed(knownLayout(device), cardIds(live->health())) : Layout();
}

void HealthMonitor::checkLinks()
{
    for (const DeviceEntry &entry : m_venue.project().devices) {
        Device &device = *m_venue.device(entry.name);
        m_linkLogs.at(&device)->sample();
        m_alarms.observeLink(entry.name,
                             device.state() == LinkState::Offline ? device.connection().problem().text : QString());
    }
    m_linkTimer.start(1s, [this] { checkLinks(); });
}

} // namespace walldesk
