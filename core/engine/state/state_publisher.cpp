#include "core/engine/state/state_publisher.h"

#include "core/engine/state/state_of.h"

namespace walldesk {
namespace {

Project withoutItsLists(Project project)
{
    project.devices = {};
    project.screens = {};
    project.groups = {};
    project.scenes = {};
    return project;
}

ProjectEdited editBetween(const Project &before, const Project &after)
{
    ProjectEdited edit{ListEdit<DeviceEntry>::between(before.devices, after.devices),
                       ListEdit<ScreenEntry>::between(before.screens, after.screens),
                       ListEdit<Group>::between(before.groups, after.groups),
                       ListEdit<Scene>::between(before.scenes, after.scenes), withoutItsLists(after)};
    if (edit.rest == withoutItsLists(before))
        edit.rest.reset();
    return edit;
}

} // namespace

StatePublisher::StatePublisher(Workspace &workspace)
    : m_workspace(workspace), m_engine(workspace.engine()), m_ticker(workspace.clock())
{
    const auto outdating = [this](QFlags<Topic> topics) {
        return [this, topics] {
            m_topics |= topics;
            emit changed();
        };
    };
    Venue &venue = m_engine.venue;
    connect(&venue, &Venue::edited, this, outdating(Edits));
    connect(&venue, &Venue::screensChanged, this, &StatePublisher::followScreens);
    connect(&venue, &Venue::renamed, this, [this](const QString &from, const QString &to) {
        m_structure << Event(TargetRenamed{from, to});
    });
    connect(&venue, &Venue::activity, this,
            [this](const QString &device, const QString &text, Severity severity, const QString &topic) {
                post(ActivityLogged{{m_workspace.clock().wallTime(), device, text, severity, topic}});
            });
    connect(&m_engine.masterSection, &MasterSection::changed, this, [this] {
        for (const auto &[id, publisher] : m_devices) {
            publisher->outdateKey(publisher->device().levelKey());
            publisher->outdateKey(keys::display);
        }
        emit changed();
    });
    connect(&m_engine.masterSection, &MasterSection::outputChanged, this, [this](ScreenId device, const QString &key) {
        if (const auto publisher = m_devices.find(device); publisher != m_devices.end())
            publisher->second->outdateKey(key);
    });
    connect(&m_engine.monitor, &HealthMonitor::layoutChanged, this, [this](const QString &device) {
        if (DevicePublisher *publisher = publisherOf(device))
            publisher->outdate(DevicePublisher::Map);
    });
    Alarms &alarms = m_engine.monitor.alarms();
    connect(&alarms, &Alarms::raised, this, [this](const Alarm &alarm) { post(AlarmRaised{alarm}); });
    connect(&alarms, &Alarms::changed, this, [this](const QString &device) {
        m_outdatedAlarms << device;
        emit changed();
    });
    connect(&m_engine.cues, &CueList::changed, this, outdating(Cues));
    connect(&m_engine.undo, &Undo::changed, this, &StatePublisher::changed);
    connect(&m_engine.scheduler, &Scheduler::changed, this, &StatePublisher::changed);
    connect(&m_engine.jobs, &Jobs::changed, this, &StatePublisher::changed);
    connect(&workspace, &Workspace::documentChanged, this, outdating(Document));
    connect(&workspace.listeners(), &Listeners::changed, this, outdating(Listening));

    for (const Alarm &alarm : alarms.active())
        m_outdatedAlarms << alarm.device;
    followScreens();
    tick();
}

void StatePublisher::followScreens()
{
    std::erase_if(m_devices, [this](const auto &entry) { return !m_engine.venue.screen(entry.first); });
    for (const Screen *whole : m_engine.venue.members({})) {
        std::unique_ptr<DevicePublisher> &publisher = m_devices[whole->id];
        if (publisher && &publisher->device() == whole->device) {
            if (!whole->declared.isEmpty() || publisher->hasToldOfScreens())
                publisher->outdate(DevicePublisher::Readings);
            continue;
        }
        if (publisher)
            m_structure << Event(DeviceReplaced{whole->id});
        const bool isSimulated = m_workspace.demo() && m_workspace.demo()->simulates(whole->device->address());
        publisher = std::make_unique<DevicePublisher>(m_engine, *whole, isSimulated);
        m_outdatedDevices.insert(whole->id);
        connect(publisher.get(), &DevicePublisher::outdated, this, [this, id = whole->id] {
            m_outdatedDevices.insert(id);
            emit changed();
        });
    }
    m_topics |= Screens;
    emit changed();
}

DevicePublisher *StatePublisher::publisherOf(const QString &device) const
{
    const Screen *whole = m_engine.venue.screen(device);
    const auto found = m_devices.find(whole ? whole->id : ScreenId::None);
    return found == m_devices.end() ? nullptr : found->second.get();
}

void StatePublisher::post(Event event)
{
    m_happenings << std::move(event);
    emit changed();
}

void StatePublisher::tick()
{
    m_ticker.start(1s, [this] { tick(); });
    m_topics |= Statistics;
    if (m_hasNewReadings)
        m_topics |= Cues;
    m_hasNewReadings = false;
    emit changed();
}

ProjectOpened StatePublisher::snapshot() const
{
    ProjectOpened opened{m_workspace.serial(), m_engine.venue.project(), familyInfos(), std::nullopt};
    if (!m_workspace.demo())
        return opened;
    DemoState demo;
    for (const Demo::Fault &fault : Demo::faults())
        demo.faults << fault.device + ": " + fault.label;
    for (const Demo::Mishap &mishap : Demo::mishaps())
        demo.mishaps << mishap.device + ": " + mishap.label;
    opened.demo = demo;
    return opened;
}

QList<Event> StatePublisher::takeChanges(Extent extent)
{
    QList<Event> events;
    collectProject(events);
    for (const ScreenId id : std::exchange(m_outdatedDevices, {})) {
        const auto publisher = m_devices.find(id);
        if (publisher == m_devices.end())
            continue;
        if (extent == Extent::AsTimeAllows && !publisher->second->hasBeenCalm())
            m_outdatedDevices.insert(id);
        else
            publisher->second->collect(events, m_controlLists);
        m_hasNewReadings = true;
    }
    if (!m_outdatedDevices.empty())
        emit changed();
    if (m_topics.testFlag(Statistics)) {
        for (const auto &[id, publisher] : m_devices)
            publisher->collectStatistics(events);
    }
    collectSite(events);
    m_topics = {};
    events.append(std::exchange(m_happenings, {}));
    return events;
}

void StatePublisher::collectProject(QList<Event> &events)
{
    const Project &project = m_engine.venue.project();
    const QList<Event> structure = std::exchange(m_structure, {});
    if (!m_project) {
        events << Event(snapshot());
    } else if (m_topics.testFlag(Edits)) {
        const ProjectEdited edit = editBetween(*m_project, project);
        events.append(structure);
        events << Event(edit);
        for (const DeviceEntry &entry : edit.devices.inserted) {
            const DeviceEntry *before = named(edit.devices.removed, entry.name);
            if (!before || before->layout != entry.layout)
                publisherOf(entry.name)->outdate(DevicePublisher::Map);
        }
    }
    m_project = project;
    if (!m_topics.testFlag(Screens))
        return;
    ScreensChanged changed;
    for (const Screen *screen : m_engine.venue.devicesAndScreens())
        changed.screens << static_cast<const ScreenInfo &>(*screen);
    events << Event(changed);
}

void StatePublisher::collectSite(QList<Event> &events)
{
    for (const QString &device : std::exchange(m_outdatedAlarms, {}))
        events << Event(AlarmsChanged{device, m_engine.monitor.alarms().active(device)});
    if (const ShowState show = showStateOf(m_engine); isNews(m_show, show))
        events << Event(ShowChanged{show});
    if (m_topics.testFlag(Cues) && isNews(m_cues, cueStateOf(m_engine)))
        events << Event(CuesChanged{m_cues.value_or(CueState()), m_workspace.clock().now()});
    if (isNews(m_jobs, m_engine.jobs.running()))
        events << Event(JobsChanged{m_jobs});
    if (m_topics.testFlag(Document) && isNews(m_document, m_workspace.document()))
        events << Event(DocumentChanged{m_document.value_or(DocumentState())});
    if (m_topics.testFlag(Listening))
        events << Event(ListenersChanged{m_workspace.listeners().state()});
}

} // namespace walldesk
