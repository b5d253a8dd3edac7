#include "core/monitoring/alarms.h"

#include "core/base/log.h"

namespace walldesk {

void Alarms::observe(const QString &device, const Health &health)
{
    QSet<QString> standing;
    for (const Alarm &alarm : active(device))
        standing << alarm.condition.key;
    update(device, findConditions(health, m_limits, standing), Observer::Sweep);
}

void Alarms::observeLink(const QString &device, const QString &problem)
{
    QList<Condition> conditions;
    if (!problem.isEmpty())
        conditions << Condition{"offline", AlarmKind::Offline, tr("Offline: %1").arg(problem)};
    update(device, conditions, Observer::Link);
}

void Alarms::observeOutput(const QString &device, const QList<Condition> &conditions)
{
    update(device, conditions, Observer::MasterSection);
}

Alarms::Observer Alarms::observerOf(AlarmKind kind)
{
    if (kind == AlarmKind::Offline)
        return Observer::Link;
    if (kind == AlarmKind::Dmx)
        return Observer::Dmx;
    return kind == AlarmKind::Output || kind == AlarmKind::Differs ? Observer::MasterSection : Observer::Sweep;
}

void Alarms::forget(const QString &device)
{
    for (const Observer observer : {Observer::Sweep, Observer::Link, Observer::MasterSection})
        update(device, {}, observer);
    m_entries.remove(device);
}

void Alarms::rename(const QString &device, const QString &name)
{
    if (!m_entries.contains(device))
        return;
    QMap<QString, Entry> entries = m_entries.take(device);
    for (Entry &entry : entries)
        entry.alarm.device = name;
    m_entries[name] = entries;
    emit changed(device);
    emit changed(name);
}

void Alarms::update(const QString &device, const QList<Condition> &conditions, Observer observer)
{
    QMap<QString, Entry> &entries = m_entries[device];
    QSet<QString> present;
    QList<Alarm> newly;
    QList<Alarm> ended;
    bool reworded = false;
    for (const Condition &condition : conditions) {
        present << condition.key;
        if (!entries.contains(condition.key)) {
            qCDebug(alarmLog) << device << condition.key << "is seen, and must last:" << condition.text;
            entries[condition.key] = {{device, condition, m_clock.wallTime()}, m_clock.now()};
        }
        Entry &entry = entries[condition.key];
        if (!condition.text.isEmpty()) {
            reworded |= entry.raised && entry.alarm.condition.text != condition.text;
            entry.alarm.condition.text = condition.text;
        }
        const bool lasted = m_clock.now() - entry.firstSeen >= std::chrono::duration<double>(m_limits.delay);
        const bool isExpected = condition.kind == AlarmKind::Missing && m_isMeantToBeDark && m_isMeantToBeDark(device);
        if ((lasted || condition.kind == AlarmKind::Smoke) && !isExpected && !entry.raised) {
            entry.raised = true;
            newly << entry.alarm;
        }
    }
    entries.removeIf([&](QMap<QString, Entry>::iterator entry) {
        const bool over = observerOf(entry->alarm.condition.kind) == observer && !present.contains(entry.key());
        if (over)
            qCDebug(alarmLog) << device << entry.key() << "is over";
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
        emit changed(device);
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
    if (!m_entries.value(device).value(key).raised || m_entries[device][key].alarm.acknowledged)
        return;
    m_entries[device][key].alarm.acknowledged = true;
    emit acknowledged(m_entries[device][key].alarm);
    emit changed(device);
}

} // namespace walldesk
