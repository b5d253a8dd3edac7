#include "core/engine/jobs/jobs.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"

namespace walldesk {

Jobs::Jobs(Venue &venue, MasterSection &masterSection) : m_venue(venue), m_masterSection(masterSection)
{
    connect(&masterSection, &MasterSection::changed, this, &Jobs::enforceLevels);
}

JobHooks Jobs::hooksFor(const Screen &whole)
{
    const Device &device = *whole.device;
    const auto noting = [this, &device](const QString &sentence) {
        return [this, &device, sentence](const QString &path) {
            m_venue.note(nameOf(device), sentence.arg(QDir::toNativeSeparators(path)));
        };
    };
    const auto screenOf = [this, id = whole.id](const CardId &cabinet) {
        for (const ScreenId declared : m_venue.screen(id)->declared) {
            if (m_venue.screen(declared)->has({cabinet}))
                return m_venue.screen(declared)->parts;
        }
        return QList{PartAddress()};
    };
    const auto mayWrite = [this, id = whole.id](const Change &change) {
        return m_masterSection.deviceOutputOf(*m_venue.screen(id)).checkAgainstCeilings(change);
    };
    return {noting(tr("The earlier settings are kept in %1")), noting(tr("The earlier layout is kept in %1")),
            [this, &device] { return m_masterSection.checkShowsItsLevels(device); }, screenOf, mayWrite};
}

DeviceJobs &Jobs::jobsOf(const Screen &whole)
{
    std::erase_if(m_deviceJobs, [](const auto &entry) { return entry.second.isNull(); });
    QPointer<DeviceJobs> &jobs = m_deviceJobs[whole.device];
    if (!jobs) {
        jobs = new DeviceJobs(*whole.device, hooksFor(whole));
        jobs->setParent(whole.device);
    }
    return *jobs;
}

ReplyPtr Jobs::start(const QString &kind, const Screen &whole, JobRules rules, const Sequence &sequence)
{
    if (rules.levels != JobRules::Never) {
        if (const Result<> showsThem = m_masterSection.checkShowsItsLevels(*whole.device); !showsThem)
            return finishedReply(showsThem);
    }
    DeviceJobs &jobs = jobsOf(whole);
    const ReplyPtr work = spawn(&jobs, [&jobs, sequence](Reply &reply) { return sequence(jobs, reply); });
    const auto job = std::make_shared<Job>(Job{{kind, whole.id, rules.effect == JobRules::Writes}, rules, work});
    m_running.push_back(job);
    work->then(this, [this, ended = job.get()](const Result<> &) {
        std::erase_if(m_running, [ended](const std::shared_ptr<Job> &one) { return one.get() == ended; });
        emit changed();
    });
    emit changed();
    return spawn(this, [job](Reply &reply) { return supervise(job, reply); });
}

Task<> Jobs::supervise(std::shared_ptr<Job> job, Reply &work)
{
    connect(job->work.get(), &Reply::progressed, &work, &Reply::progressed);
    const Result<> result = co_await outcomeOf(step(work, job->work));
    if (job->stoppedFor) {
        const bool hasMoreToSay = !result && result.error().text != Tr::tr("Cancelled.");
        const QString what = result
                                 ? tr("The master, blackout or freeze came on before this had ended, so do it again.")
                                 : tr("It was stopped, because the master, blackout or freeze came on.");
        fail(ErrorKind::Refused,
             what + u' ' + job->stoppedFor->text + (hasMoreToSay ? u'\n' + result.error().text : QString()));
    }
    result.orThrow();
    if (job->work->answer().has_value())
        work.setAnswer(job->work->answer());
}

void Jobs::enforceLevels()
{
    for (const std::shared_ptr<Job> &job : m_running) {
        const Screen *whole = m_venue.screen(job->state.device);
        if (!whole || job->rules.levels != JobRules::Throughout || job->work->isFinished())
            continue;
        if (const Result<> showsThem = m_masterSection.checkShowsItsLevels(*whole->device); !showsThem) {
            job->stoppedFor = showsThem.error();
            job->work->cancel();
        }
    }
}

QList<JobState> Jobs::running() const
{
    QList<JobState> states;
    for (const std::shared_ptr<Job> &job : m_running)
        states << job->state;
    return states;
}

Result<> Jobs::checkNotWriting(ScreenId device) const
{
    for (const std::shared_ptr<Job> &job : m_running) {
        if (job->state.device == device && job->state.writes && !job->work->isFinished())
            return Error{
                ErrorKind::Refused,
                tr("\"%1\" is being written to. Wait until that has ended.").arg(m_venue.screen(device)->name)};
    }
    return {};
}

std::shared_ptr<const Jobs::Job> Jobs::firstWriter() const
{
    const auto writes = [](const std::shared_ptr<Job> &job) { return job->state.writes && !job->work->isFinished(); };
    const auto found = std::find_if(m_running.begin(), m_running.end(), writes);
    return found == m_running.end() ? nullptr : *found;
}

ReplyPtr Jobs::finishWriting()
{
    return spawn(this, [this](Reply &work) { return awaitWriters(work); });
}

Task<> Jobs::awaitWriters(Reply &work)
{
    // Any of them may end while another is awaited.
    std::map<std::shared_ptr<const Job>, QString> writers;
    const auto noteWriters = [&] {
        for (const std::shared_ptr<Job> &job : m_running) {
            const Screen *whole = m_venue.screen(job->state.device);
            if (job->state.writes && !job->work->isFinished())
                writers[job] = whole ? oneLine(whole->name) : QString();
        }
    };
    const QObject watcher;
    connect(this, &Jobs::changed, &watcher, noteWriters);
    noteWriters();
    // Whoever asked listens for progress only after this has returned.
    if (firstWriter())
        co_await delay(m_venue.clock(), 0ms);
    while (const std::shared_ptr<const Job> writer = firstWriter()) {
        if (work.cancelRequested())
            fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
        const Progress progress{
            0, 0, tr("WallDesk first finishes writing to \"%1\". Keep its power on.").arg(writers[writer])};
        emit work.progressed(progress);
        const auto woken = std::make_shared<Reply>();
        const auto wake = [reply = woken.get()] { reply->finish({}); };
        connect(writer->work.get(), &Reply::finished, woken.get(), wake);
        connect(&work, &Reply::cancelling, woken.get(), wake);
        co_await completion(woken);
    }
    // Whoever sees the program end will switch the wall off.
    for (const auto &[job, name] : writers) {
        const Result<> result = job->stoppedFor ? *job->stoppedFor : job->work->result();
        const bool wasCancelledByItsOwner = job->work->cancelRequested() && !job->stoppedFor;
        if (!result && !wasCancelledByItsOwner)
            fail(result.error().kind, tr("Writing to \"%1\" has failed.").arg(name) + u' ' + result.error().text);
    }
}

} // namespace walldesk
