#include "core/monitoring/alarms.h"

namespace walldesk {

void Alarms::observe(const QString &device, const Health &health)
{
    QSet<QString> standing;
    for (const Alarm &alarm : active(device))
        standing << alarm.condition.key;
    update(device, findConditions(health, m_limits, standing), false);
}

void Alarms::observeLink(const QString &device, const QString &problem)
{
    QList<Condition> conditions;
    if (!problem.isEmpty())
        conditions << Condition{"offline", AlarmKind::Offline, tr("Offline: %1").arg(problem)};
    update(device, conditions, true);
}

void Alarms::forget(const QString &device)
{
    update(device, {}, false);
    update(device, {}, true);
    m_entries.remove(device);
}

void Alarms::rename(const QString &device, const QString &name)
{
    QMap<QString, Entry> entries = m_entries.take(device);
    for (Entry &entry : entries)
        entry.alarm.device = name;
    m_entries[name] = entries;
    emit changed();
}

void Alarms::update(const QString &device, const QList<Condition> &conditions, bool ofTheLink)
{
    QMap<QString, Entry> &entries = m_entries[device];
    QSet<QString> present;
    QList<Alarm> newly;
    QList<Alarm> ended;
    bool reworded = false;
    for (const Condition &condition : conditions) {
        present << condition.key;
        if (!entries.contains(condition.key))
            entries[condition.key] = {{device, condition, m_clock.wallTime()}, m_clock.now()};
        Entry &entry = entries[condition.key];
        if (!condition.text.isEmpty())
            reworded |= std::exchange(entry.alarm.condition.text, condition.text) != condition.text && entry.raised;
        const bool lasted = m_clock.now() - entry.firstSeen >= std::chrono::duration<double>(m_limits.delay);
        if ((lasted || condition.kind == AlarmKind::Smoke) && !std::exchange(entry.raised, true))
            newly << entry.alarm;
    }
    entries.removeIf([&](QMap<QString, Entry>::iterator entry) {
        const bool over =
            (entry->alarm.condition.kind == AlarmKind::Offline) == ofTheLink && !present.contains(entry.key());
        if (over && entry->raised) {
            ended << entry->alarm;
            ended.last().cleared = m_clock.wallTime();
        }
        return over;
    });
    for (const Alarm &alarm : ended)
        emit cleared(alarm);
    for (const Alarm &alarm : newly)
        emit raised(alarm);
    if (reworded || !ended.isEmpty() || !newly.isEmpty())
        emit changed();
}

QList<Alarm> Alarms::active(const QString &device) const
{
    QList<Alarm> alarms;
    for (const Entry &entry : m_entries.value(device)) {
        if (entry.raised)
            alarms << entry.alarm;
    }
    return alarms;
}

QList<Alarm> Alarms::active() const
{
    QList<Alarm> alarms;
    for (const QString &device : m_entries.keys())
        alarms << active(device);
    std::stable_sort(alarms.begin(), alarms.end(), [](const Alarm &a, const Alarm &b) { return a.since > b.since; });
    return alarms;
}

void Alarms::acknowledge(const QString &device, const QString &key)
{
    if (!m_entries.value(device).value(key).raised || std::exchange(m_entries[device][key].alarm.acknowledged, true))
        return;
    emit acknowledged(m_entries[device][key].alarm);
    emit changed();
}

} // namespace walldesk
