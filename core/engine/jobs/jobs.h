#pragma once

#include "core/api/state.h"
#include "core/engine/jobs/device_jobs.h"
#include "core/output/master_section.h"

#include <QPointer>

namespace walldesk {

struct JobRules {
    enum Effect { Reads, Writes };
    /// When the wall must show its levels, and not what the master, blackout or freeze make of them.
    enum Levels { Never, AtTheStart, Throughout };

    Effect effect = Reads;
    Levels levels = Never;
};

/// The jobs that are running on a project's devices. A job goes on whatever becomes of the client that began it.
class Jobs : public QObject {
    Q_OBJECT
public:
    using Sequence = std::function<Task<>(DeviceJobs &, Reply &)>;

    Jobs(Venue &venue, MasterSection &masterSection);

    /// A job whose rule about the levels is broken while it runs stops at its next safe point, and fails.
    ReplyPtr start(const QString &kind, const Screen &whole, JobRules rules, const Sequence &sequence);
    QList<JobState> running() const;
    bool isWriting() const { return firstWriter() != nullptr; }
    /// For whatever would close the device's link.
    Result<> checkNotWriting(ScreenId device) const;
    /// Finishes when no job writes, and fails if one of them has. Cancelling it ends the wait, and no job.
    ReplyPtr finishWriting();

signals:
    void changed();

private:
    struct Job {
        JobState state;
        JobRules rules;
        /// Of the sequence itself. Whoever began the job holds another, which tells why it was stopped.
        ReplyPtr work;
        std::optional<Error> stoppedFor{};
    };

    DeviceJobs &jobsOf(const Screen &whole);
    JobHooks hooksFor(const Screen &whole);
    static Task<> supervise(std::shared_ptr<Job> job, Reply &work);
    Task<> awaitWriters(Reply &work);
    std::shared_ptr<const Job> firstWriter() const;
    void enforceLevels();

    Venue &m_venue;
    MasterSection &m_masterSection;
    /// Each is a child of its device.
    std::map<const Device *, QPointer<DeviceJobs>> m_deviceJobs;
    std::vector<std::shared_ptr<Job>> m_running;
};

} // namespace walldesk
