#include "core/api/client/site.h"

#include "core/api/events.h"

namespace walldesk {

Site::Site(Requests &requests, Clock &clock, const ProjectOpened &opened)
    : m_requests(requests), m_clock(clock), m_serial(opened.serial), m_families(opened.families), m_demo(opened.demo),
      m_enginesProject(opened.project)
{
    m_project = opened.project;
}

Site::~Site() = default;

SiteDevice *Site::device(const QString &name) const
{
    const SiteScreen *whole = screen(name);
    return whole && whole->isWholeDevice() ? whole->device : nullptr;
}

QList<SiteScreen> Site::screensAndRests() const
{
    QList<SiteScreen> all;
    for (const SiteScreen *one : screens()) {
        all << *one;
        const SiteScreen *whole = screen(one->deviceId);
        const std::optional<SiteScreen> rest = whole->declared.endsWith(one->id) ? whole->rest() : std::nullopt;
        if (rest)
            all << *rest;
    }
    return all;
}

MasterState Site::masterAsked() const
{
    const auto latest = [](const auto &asked, auto told) { return asked.open > 0 ? asked.value : told; };
    return {latest(m_masterAsked, m_show.master.master), latest(m_blackoutAsked, m_show.master.blackout),
            latest(m_freezeAsked, m_show.master.freeze)};
}

template <typename T>
void Site::keepAsked(Asked<T> &asked, const T &value, const ReplyPtr &reply)
{
    asked = {value, asked.open + 1};
    reply->then(this, [this, &asked](const Result<> &) {
        --asked.open;
        emit showChanged();
    });
}

// Each of these commands lasts until every screen has followed, but the engine's state has it by the next CatchUp.

void Site::setMaster(double percent)
{
    const double wanted = std::clamp(percent, 0.0, 100.0);
    send(SetMaster{wanted});
    keepAsked(m_masterAsked, wanted, send(CatchUp{}));
}

void Site::setBlackout(bool on)
{
    // Black is wanted of whichever project is open by the time that it arrives.
    m_requests.submit(SetBlackout{on}, on ? ProjectSerial::Any : m_serial);
    keepAsked(m_blackoutAsked, on, send(CatchUp{}));
}

void Site::setFreeze(bool on)
{
    send(SetFreeze{on});
    keepAsked(m_freezeAsked, on, send(CatchUp{}));
}

void Site::editScenes(const QList<Scene> &scenes, const QList<ScheduleEntry> &entries)
{
    const EditScenes edit{ListEdit<Scene>::between(m_project.scenes, scenes),
                          ListEdit<ScheduleEntry>::between(m_project.schedule.entries, entries)};
    m_project.scenes = scenes;
    m_project.schedule.entries = entries;
    ++m_openSceneEdits;
    send(edit)->then(this, [this](const Result<> &result) { endSceneEdit(result); });
    emit edited();
}

void Site::noteRefusal(const ReplyPtr &reply)
{
    reply->then(this, [this](const Result<> &result) {
        if (!result && !result.is(ErrorKind::Superseded) && !result.is(ErrorKind::Cancelled))
            emit activity({m_clock.wallTime(), {}, result.error().text, Severity::Problem, "refusal"});
    });
}

void Site::endSceneEdit(const Result<> &result)
{
    --m_openSceneEdits;
    if (!result)
        note({}, result.error().text, Severity::Problem);
    const Project shown = projectToShow();
    if (shown == m_project)
        return;
    m_project = shown;
    emit edited();
}

Project Site::projectToShow() const
{
    Project shown = m_enginesProject;
    if (m_openSceneEdits > 0) {
        shown.scenes = m_project.scenes;
        shown.schedule.entries = m_project.schedule.entries;
    }
    return shown;
}

QList<Alarm> Site::alarms() const
{
    QList<Alarm> all;
    for (const QList<Alarm> &ofDevice : m_alarms)
        all << ofDevice;
    std::stable_sort(all.begin(), all.end(), [](const Alarm &a, const Alarm &b) { return a.since > b.since; });
    return all;
}

void Site::note(const QString &device, const QString &text, Severity severity)
{
    emit activity({m_clock.wallTime(), device, text, severity});
}

} // namespace walldesk
