#pragma once

#include "core/api/commands/jobs.h"
#include "core/commissioning/cabinet_setup.h"
#include "core/commissioning/put_back.h"

namespace walldesk {

/// What jobs need of whoever runs them. The defaults suit a device that belongs to no project.
struct JobHooks {
    CopyListener settingsKept;
    CopyListener layoutKept;
    /// Asked just before a cabinet file is stored.
    StoreGuard mayStore{};
    /// The parts of the screen that a cabinet belongs to.
    std::function<QList<PartAddress>(const CardId &)> screenOf = [](const CardId &) { return QList{PartAddress()}; };
    /// Asked for each value before a job writes any.
    std::function<Result<>(const Change &)> mayWrite = [](const Change &) { return Result<>(); };
};

/// The jobs of one device, with their checks. The engine and walldeskctl both run these. A command's `device` is not
/// looked at.
class DeviceJobs : public QObject {
public:
    DeviceJobs(Device &device, JobHooks hooks);

    Task<> run(ApplyChanges command, Reply &work);
    Task<BackupFile> run(BackUp command, Reply &work);
    Task<BackupComparison> run(CompareBackup command, Reply &work);
    Task<QStringList> run(RestoreBackup command, Reply &work);
    Task<QList<KeptCopy>> run(ListKeptCopies command, Reply &work);
    Task<> run(RestoreKeptCopy command, Reply &work);
    Task<QString> run(CheckDevice command, Reply &work);
    Task<WallReport> run(SurveyWall command, Reply &work);
    Task<> run(SendLayout command, Reply &work);
    Task<> run(StoreLayout command, Reply &work);
    Task<> run(PutLayoutBack command, Reply &work);
    Task<CabinetPlan> run(PlanCabinetFile command, Reply &work);
    Task<> run(SendCabinetFile command, Reply &work);
    Task<CabinetComparison> run(CompareCabinets command, Reply &work);

private:
    using Plan = std::pair<CabinetDelivery, CabinetOrder>;
    /// What a reading job has found, for the writing job that the user confirms next.
    template <typename Found>
    struct Remembered {
        Found found;
        Millis at = 0ms;
    };

    /// It serves one write, and only while it is recent.
    template <typename Found>
    std::optional<Found> takeRecent(std::optional<Remembered<Found>> &remembered);
    void requireWritable(const QList<Change> &changes) const;
    Task<WallState> takeSurvey(Reply &work);
    Task<CabinetOrder> orderFor(CabinetDelivery delivery, Reply &work);

    Device &m_device;
    JobHooks m_hooks;
    std::optional<Remembered<WallState>> m_survey;
    std::optional<Remembered<Plan>> m_plan;
};

} // namespace walldesk
