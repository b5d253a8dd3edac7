#include "core/playback/scene_check.h"

#include "core/playback/look.h"

namespace walldesk {
namespace {

constexpr qsizetype devicesAtATime = 16;

QSet<QString> keysOfScenes(const Project &project)
{
    QSet<QString> keys;
    Values previous;
    for (const Scene &scene : project.scenes) {
        for (const Values &values : scene.values) {
            // A scene mostly gives its screens one shared set of values, which compares at once.
            if (values != previous)
                keys += QSet<QString>(values.keyBegin(), values.keyEnd());
            previous = values;
        }
    }
    return keys;
}

} // namespace

SceneCheck::SceneCheck(Venue &venue) : m_venue(venue)
{
    for (const Screen *whole : venue.members({}))
        watch(*whole->device);
    connect(&venue, &Venue::deviceAdded, this, [this](const QString &, Device *device) { watch(*device); });
    // From the event loop, so that whoever opened the project is listening by then.
    QMetaObject::invokeMethod(this, &SceneCheck::checkProject, Qt::QueuedConnection);
}

void SceneCheck::watch(Device &device)
{
    const auto follow = [this, &device] { checkLearned(device); };
    connect(&device, &Device::stateChanged, this, follow);
    connect(&device, &Device::controlsChanged, this, follow);
}

void SceneCheck::checkProject()
{
    spawn(this, [this](Reply &) -> Task<> {
        const QSet<QString> used = keysOfScenes(m_venue.project());
        const QStringList names = m_venue.project().deviceNames();
        for (qsizetype index = 0; index < names.size(); ++index) {
            // A large site would hold up the event loop.
            if (index > 0 && index % devicesAtATime == 0)
                co_await delay(m_venue.clock(), 0ms);
            const Screen *whole = m_venue.screen(names[index]);
            if (!whole)
                continue;
            for (const QString &key : used) {
                if (whole->device->awaitsChoicesFor(key))
                    m_waiting[whole->id] << key;
            }
            check(*whole, used - m_waiting[whole->id]);
        }
    });
}

void SceneCheck::checkLearned(const Device &device)
{
    const Screen *whole = device.usable() ? m_venue.screen(nameOf(device)) : nullptr;
    if (!whole || !m_waiting.contains(whole->id))
        return;
    QSet<QString> learned = m_waiting[whole->id];
    learned.removeIf([&](const QString &key) { return device.awaitsChoicesFor(key); });
    m_waiting[whole->id] -= learned;
    check(*whole, learned);
}

void SceneCheck::check(const Screen &whole, const QSet<QString> &keys)
{
    if (keys.isEmpty())
        return;
    for (const Scene &scene : m_venue.project().scenes) {
        const DeviceLook look = lookOf(m_venue, scene, whole);
        for (auto values = look.begin(); values != look.end(); ++values) {
            if (keys.contains(values.key()))
                checkValues(scene, whole, values.key(), *values);
        }
    }
}

void SceneCheck::checkValues(const Scene &scene, const Screen &whole, const QString &key, const PartValues &values)
{
    const Result<PartValues> valid = checkForScene(*whole.device, key, values);
    if (valid)
        return;
    const QString &why = valid.error().text;
    const QString text = lacksAsSetUp(*whole.device, key)
                             ? tr("The scene \"%1\" will leave out %2 on %3. %4").arg(scene.name, key, whole.name, why)
                             : tr("The scene \"%1\" will fail on %2. %3").arg(scene.name, whole.name, why);
    m_venue.note({}, text, Severity::Problem);
}

} // namespace walldesk
