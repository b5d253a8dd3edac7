#include "core/engine/state/device_publisher.h"

#include "core/engine/state/state_of.h"

namespace walldesk {

QList<Control> ControlLists::of(const Device &device)
{
    constexpr qsizetype mostKept = 32;
    const QList<const Control *> own = device.controls();
    const auto isAlike = [](const Control *control, const Control &listed) { return *control == listed; };
    for (const QList<Control> &list : std::as_const(m_lists)) {
        if (std::equal(own.begin(), own.end(), list.begin(), list.end(), isAlike))
            return list;
    }
    QList<Control> list = controlListOf(device);
    m_lists.prepend(list);
    m_lists.resize(std::min(m_lists.size(), mostKept));
    return list;
}

DevicePublisher::DevicePublisher(Engine &engine, const Screen &whole, bool isSimulated)
    : m_engine(engine), m_id(whole.id), m_device(*whole.device), m_isSimulated(isSimulated)
{
    connect(&m_device, &Device::changed, this, [this](const ControlAddress &address) { outdateKey(address.key); });
    connect(&m_device, &Device::stateChanged, this, [this] { outdate({Controls, Readings}); });
    connect(&m_device, &Device::controlsChanged, this, [this] { outdate({Controls, Readings}); });
    connect(&m_device, &Device::healthChanged, this, [this] { outdate(Sweep); });
    connect(&m_device, &Device::unstoredChanged, this, [this] { outdate(); });
}

void DevicePublisher::outdate(Topics topics)
{
    m_topics |= topics;
    if (m_isOutdated)
        return;
    m_isOutdated = true;
    emit outdated();
}

void DevicePublisher::outdateKey(const QString &key)
{
    m_keys << key;
    outdate();
}

void DevicePublisher::collect(QList<Event> &events, ControlLists &lists)
{
    const Screen &whole = *m_engine.venue.screen(m_id);
    if (isNews(m_state, deviceStateOf(m_engine, m_device, m_isSimulated)))
        events << Event(DeviceChanged{m_id, m_state.value_or(DeviceState())});
    if (m_topics.testFlag(Controls) && isNews(m_controls, lists.of(m_device)))
        events << Event(ControlsChanged{m_id, m_controls});
    if (m_topics.testFlag(Sweep))
        events << Event(HealthChanged{m_id, m_device.health()});
    if (m_topics.testFlag(Map))
        events << Event(
            MapChanged{m_id, {m_engine.monitor.knownLayout(whole.name), m_engine.monitor.oddCabinets(m_device)}});
    const bool mayHaveOtherParts =
        m_topics.testFlag(Readings) || m_keys.contains(m_device.levelKey()) || m_keys.contains(keys::display);
    if (mayHaveOtherParts && isNews(m_parts, unevenPartsOf(m_device)))
        events << Event(PartsChanged{m_id, m_parts});

    std::erase_if(m_screens,
                  [&](const auto &entry) { return entry.first != m_id && !whole.declared.contains(entry.first); });
    for (const ScreenId id : QList{m_id} + whole.declared)
        collectScreen(*m_engine.venue.screen(id), events);
    m_isOutdated = false;
    m_calmUntil = m_device.clock().now() + m_device.parts().calmTime();
    m_topics = {};
    m_keys.clear();
}

void DevicePublisher::collectScreen(const Screen &screen, QList<Event> &events)
{
    ToldScreen &told = m_screens[screen.id];
    if (const ScreenState state = screenStateOf(m_engine, screen); isNews(told.state, state))
        events << Event(ScreenChanged{screen.id, state});

    ReadingsChanged changed{screen.id, {}};
    for (const Control &control : std::as_const(m_controls)) {
        const bool mayHaveChanged =
            m_topics.testFlag(Readings) || m_keys.contains(control.key) || m_keys.contains(control.viewOf);
        if (!mayHaveChanged || !screen.control(control.key))
            continue;
        const ControlReading reading = controlReadingOf(m_engine, screen, control.key);
        if (reading != told.readings.value(control.key))
            changed.readings[control.key] = told.readings[control.key] = reading;
    }
    if (!changed.readings.isEmpty())
        events << Event(changed);
}

void DevicePublisher::collectStatistics(QList<Event> &events)
{
    if (isNews(m_statistics, m_device.statistics()))
        events << Event(StatisticsChanged{m_id, m_statistics});
}

} // namespace walldesk
