#include "core/base/tr.h"
#include "core/engine/commands/dispatch.h"
#include "core/engine/engine.h"

namespace walldesk {
namespace {

class JobHandler {
public:
    explicit JobHandler(Engine &engine) : m_engine(engine) {}

    ReplyPtr handle(const ApplyChanges &command)
    {
        JobRules rules{JobRules::Writes};
        for (const Change &change : command.changes) {
            const Control *control = m_engine.device(command.device).control(change.address.key);
            // The master section must not be gone round either.
            if (control && (control->effects.takesOutput || control->isReconciled()))
                rules.levels = JobRules::Throughout;
        }
        return start(command, rules);
    }

    Call<BackupFile> handle(const BackUp &command) { return start(command, {JobRules::Reads, JobRules::Throughout}); }

    Call<BackupComparison> handle(const CompareBackup &command)
    {
        return start(command, {JobRules::Reads, JobRules::Throughout});
    }

    Call<QStringList> handle(const RestoreBackup &command)
    {
        return start(command, {JobRules::Writes, JobRules::Throughout});
    }

    Call<QList<KeptCopy>> handle(const ListKeptCopies &command) { return start(command, {JobRules::Reads}); }

    ReplyPtr handle(const RestoreKeptCopy &command)
    {
        const Control *control = m_engine.device(command.device).control(command.key);
        const bool holdsLevels = control && control->effects.takesOutput;
        return start(command, {JobRules::Writes, holdsLevels ? JobRules::Throughout : JobRules::Never});
    }

    Call<QString> handle(const CheckDevice &command) { return start(command, {JobRules::Reads}); }
    Call<WallReport> handle(const SurveyWall &command) { return start(command, {JobRules::Reads}); }

    ReplyPtr handle(const SendLayout &command)
    {
        return withNewLayout(start(command, {JobRules::Writes}), command.device, Tr::tr("Send the layout"));
    }

    ReplyPtr handle(const StoreLayout &command)
    {
        return withNewLayout(start(command, {JobRules::Writes, JobRules::Throughout}), command.device,
                             Tr::tr("Store the layout"));
    }

    ReplyPtr handle(const PutLayoutBack &command)
    {
        return withNewLayout(start(command, {JobRules::Writes}), command.device, Tr::tr("Put the earlier layout back"));
    }

    Call<CabinetPlan> handle(const PlanCabinetFile &command)
    {
        return start(command, {JobRules::Reads, JobRules::AtTheStart});
    }

    /// Half a file is worse than a whole one under a blackout, so it goes on. It looks again before it stores.
    ReplyPtr handle(const SendCabinetFile &command)
    {
        ReplyPtr job = start(command, {JobRules::Writes, JobRules::AtTheStart});
        afterwards(job, command.device,
                   [&monitor = m_engine.monitor, to = command.delivery.to](Device &device, const Result<> &result) {
                       if (result)
                           monitor.noteCabinetFile(device, to);
                   });
        return job;
    }

    Call<CabinetComparison> handle(const CompareCabinets &command)
    {
        Call<CabinetComparison> job = start(command, {JobRules::Reads});
        afterwards(job, command.device, [&monitor = m_engine.monitor, job](Device &device, const Result<> &result) {
            if (!result)
                return;
            std::set<CardId> odd;
            for (const auto &[cabinet, difference] : job.answer().odd)
                odd.insert(cabinet);
            monitor.setOddCabinets(device, odd);
        });
        return job;
    }

private:
    template <typename Body>
    Call<AnswerOf<Body>> start(const Body &command, JobRules rules)
    {
        const auto sequence = [command](DeviceJobs &jobs, Reply &work) -> Task<> {
            if constexpr (std::is_same_v<AnswerOf<Body>, Done>) {
                co_await jobs.run(command, work);
            } else {
                AnswerOf<Body> answer = co_await jobs.run(command, work);
                work.setAnswer(std::move(answer));
            }
        };
        const QString kind = formOf(std::type_identity<Body>()).name;
        return Call<AnswerOf<Body>>(m_engine.jobs.start(kind, m_engine.wholeScreen(command.device), rules, sequence));
    }

    /// Not for a device that has been removed meanwhile.
    void afterwards(const ReplyPtr &job, ScreenId id, const std::function<void(Device &, const Result<> &)> &action)
    {
        Device &device = m_engine.device(id);
        job->then(&device, [action, &venue = m_engine.venue, &device](const Result<> &result) {
            if (venue.device(nameOf(device)) == &device)
                action(device, result);
        });
    }

    ReplyPtr withNewLayout(ReplyPtr job, ScreenId id, const QString &title)
    {
        const bool hasBegun = !job->isFinished();
        afterwards(job, id, [&engine = m_engine, title, hasBegun](Device &device, const Result<> &result) {
            // An error of usage means that nothing was written.
            if (hasBegun && !result.is(ErrorKind::Usage))
                engine.monitor.forgetLayout(nameOf(device));
            engine.venue.note(nameOf(device),
                              result ? Tr::tr("%1: done.").arg(title) : title + ": " + result.error().text);
        });
        return job;
    }

    Engine &m_engine;
};

} // namespace

ReplyPtr executeJobCommand(Engine &engine, const Command &command)
{
    return dispatch<JobCommands>(JobHandler(engine), command);
}

} // namespace walldesk
