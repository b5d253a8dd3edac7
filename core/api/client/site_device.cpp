#include "core/api/client/site_device.h"

#include "core/api/client/site.h"
#include "core/base/tr.h"
#include "core/model/layout/wiring.h"

namespace walldesk {

Clock &SiteDevice::clock() const
{
    return m_site.clock();
}

QList<const Control *> SiteDevice::controls() const
{
    QList<const Control *> all;
    for (const Control &control : m_controls)
        all << &control;
    return all;
}

QString SiteDevice::keyFor(Role role) const
{
    const Control *control = controlFor(role);
    return control ? control->key : QString();
}

QString SiteDevice::levelKey() const
{
    const Control *level = controlFor(Role::Level);
    return level ? level->key : keys::brightness;
}

ControlReading SiteDevice::readingOf(ScreenId screen, const ControlAddress &address) const
{
    if (screen == m_id && !address.at.isEmpty()) {
        const auto watched = m_watches.find(address);
        const bool isWatched = watched != m_watches.end() && !watched->second.subscription.expired();
        return isWatched ? watched->second.reading : ControlReading();
    }
    const auto readings = m_readings.find(screen);
    return readings == m_readings.end() ? ControlReading() : readings->second.value(address.key);
}

QList<Trim> SiteDevice::trims() const
{
    const DeviceEntry *entry = named(m_site.project().devices, m_name);
    return entry ? entry->trims : QList<Trim>();
}

Subscription SiteDevice::watch(const ControlAddress &address)
{
    const Control *watched = control(address.key);
    const bool isKeptFresh = watched && address.at.isEmpty() && (watched->polling.always || !watched->readable);
    if (!watched || isKeptFresh)
        return nullptr;
    std::erase_if(m_watches, [](const auto &entry) { return entry.second.subscription.expired(); });
    if (const auto running = m_watches.find(address); running != m_watches.end())
        return running->second.subscription.lock();

    const Call<ControlReading> call = m_site.send(WatchControl{m_name, address});
    Subscription subscription = subscriptionTo(call);
    m_watches[address] = {subscription};
    call.onAnswer(this, [this, address, own = std::weak_ptr(subscription)](const ControlReading &reading) {
        if (own.expired() || address.at.isEmpty())
            return;
        m_watches[address].reading = reading;
        emit changed(address.key);
    });
    return subscription;
}

Layout SiteDevice::layout() const
{
    return completed(m_map.layout, cardIds(m_health));
}

QList<Alarm> SiteDevice::alarms() const
{
    return m_site.alarmsOf(m_name);
}

std::optional<SiteScreen> SiteScreen::rest() const
{
    if (!state.rest)
        return std::nullopt;
    SiteScreen rest{{ScreenId::None, Tr::tr("Rest of %1").arg(name), id, {}}, device};
    for (const PartAddress &part : state.rest->parts)
        rest.parts << part.inBrief();
    rest.state.output = state.rest->output;
    rest.state.hasSignal = state.hasSignal;
    return rest;
}

const Control *SiteScreen::control(const QString &key) const
{
    const Control *found = device->control(key);
    return found && offers(*found) ? found : nullptr;
}

} // namespace walldesk
