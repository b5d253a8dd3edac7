#include "core/engine/jobs/device_jobs.h"

#include "core/base/tr.h"
#include "core/commissioning/device_check.h"

namespace walldesk {
namespace {

/// After this, a job reads the wall again before it writes.
constexpr Millis timeToConfirm = 5min;

QString nameOfCopy(const CopyOffer &offer)
{
    return QFileInfo(offer.copy.path).fileName();
}

QString noSuchCopyText()
{
    return Tr::tr("That is none of the copies that can be put back on this unit.");
}

QList<LayoutOffer> layoutOffersOf(const Device &device, const CopyOffers &copies, const WallSurvey &wall)
{
    QList<LayoutOffer> offers;
    for (const CopyOffer &copy : copies.all()) {
        const bool isOwn = copies.own && offers.isEmpty();
        offers << LayoutOffer{nameOfCopy(copy), copy.label(),
                              attempt([&] { return putBackChanges(device, copy, wall); }), isOwn};
    }
    return offers;
}

} // namespace

DeviceJobs::DeviceJobs(Device &device, JobHooks hooks) : m_device(device), m_hooks(std::move(hooks))
{
    // Another unit may answer afterwards.
    connect(&device, &Device::stateChanged, this, [this] {
        m_survey.reset();
        m_plan.reset();
    });
}

template <typename Found>
std::optional<Found> DeviceJobs::takeRecent(std::optional<Remembered<Found>> &remembered)
{
    const std::optional<Remembered<Found>> taken = std::exchange(remembered, std::nullopt);
    if (!taken || m_device.clock().now() - taken->at > timeToConfirm)
        return std::nullopt;
    return taken->found;
}

void DeviceJobs::requireWritable(const QList<Change> &changes) const
{
    for (const Change &change : changes)
        m_hooks.mayWrite(change).orThrow();
}

Task<> DeviceJobs::run(ApplyChanges command, Reply &work)
{
    requireWritable(command.changes);
    co_await carryOut(m_device, command.changes, work, m_hooks.settingsKept);
}

Task<BackupFile> DeviceJobs::run(BackUp /*command*/, Reply &work)
{
    const Backup backup = co_await takeBackup(m_device, work);
    co_return BackupFile{backup.serialize(), int(backup.settings.size())};
}

Task<BackupComparison> DeviceJobs::run(CompareBackup command, Reply &work)
{
    const Backup backup = backupIn(command.file);
    const QList<BackupDifference> differences = co_await compareBackup(m_device, backup, work);
    co_return BackupComparison{backup.taken, differences};
}

Task<QStringList> DeviceJobs::run(RestoreBackup command, Reply &work)
{
    const Backup backup = backupIn(command.file);
    requireWritable(backup.settings);
    QStringList copies;
    const CopyListener kept = [&](const QString &path) {
        copies << path;
        m_hooks.settingsKept(path);
    };
    co_await restoreBackup(m_device, backup, work, kept);
    co_return copies;
}

Task<QList<KeptCopy>> DeviceJobs::run(ListKeptCopies command, Reply & /*work*/)
{
    QList<KeptCopy> copies;
    for (const QString &path : keptCopies(m_device, command.key))
        copies << KeptCopy{path, QFileInfo(path).lastModified()};
    co_return copies;
}

Task<> DeviceJobs::run(RestoreKeptCopy command, Reply &work)
{
    if (!keptCopies(m_device, command.key).contains(command.path))
        fail(ErrorKind::Usage, noSuchCopyText());
    const Backup copy = co_await loadBackup(command.path);
    requireWritable(copy.settings);
    co_await restoreBackup(m_device, copy, work, m_hooks.settingsKept);
}

Task<QString> DeviceJobs::run(CheckDevice /*command*/, Reply &work)
{
    return checkDevice(m_device, work);
}

Task<WallReport> DeviceJobs::run(SurveyWall /*command*/, Reply &work)
{
    const WallState state = co_await surveyWall(m_device, work);
    const Result<CopyOffers> copies = co_await outcomeOf(copiesToPutBack(m_device, state));
    m_survey = Remembered<WallState>{state, m_device.clock().now()};
    const LastSend &last = state.lastSend;
    co_return WallReport{.wall = state.wall,
                         .lastSend = last.state,
                         .sentLayout = last.sent ? last.sent->layout : Layout(),
                         .storeDoubts = last.doubtsAbout(state.wall),
                         .storeChanges = storeChanges(state.wall),
                         .storeTime = storeTimeText(state.wall),
                         .offers = attempt([&] { return layoutOffersOf(m_device, copies.value(), state.wall); })};
}

Task<WallState> DeviceJobs::takeSurvey(Reply &work)
{
    if (const std::optional<WallState> recent = takeRecent(m_survey))
        co_return *recent;
    co_return co_await surveyWall(m_device, work);
}

Task<> DeviceJobs::run(SendLayout command, Reply &work)
{
    const WallState state = co_await takeSurvey(work);
    requireSendable(checkDrawing(command.drawing, state.wall), command.force);
    const LayoutOrder order = command.drawing.orderFor(state.wall);
    co_await sendLayout(m_device, order, work, m_hooks.layoutKept);
}

Task<> DeviceJobs::run(StoreLayout command, Reply &work)
{
    const WallState state = co_await takeSurvey(work);
    co_await storeLayout(m_device, state.wall, command.force, work);
}

Task<> DeviceJobs::run(PutLayoutBack command, Reply &work)
{
    const WallState state = co_await takeSurvey(work);
    const CopyOffers copies = co_await copiesToPutBack(m_device, state);
    const QList<CopyOffer> offers = copies.all();
    const auto isMeant = [&](const CopyOffer &offer) { return nameOfCopy(offer) == command.copy; };
    const auto meant = std::find_if(offers.begin(), offers.end(), isMeant);
    if (meant == offers.end())
        fail(ErrorKind::Usage, noSuchCopyText());
    co_await putLayoutBack(m_device, *meant, state.wall, work);
}

Task<CabinetOrder> DeviceJobs::orderFor(CabinetDelivery delivery, Reply &work)
{
    const PartAddress &to = delivery.to;
    if (!delivery.replaces)
        co_return co_await orderCabinetFile(m_device, delivery.file, to, work);
    if (!to.has(Axis::Card))
        fail(ErrorKind::Usage, Tr::tr("Only a single cabinet can be replaced. Name its port and its number."));
    const CardId cabinet{to.number(Axis::Sender), to.number(Axis::Port), to.number(Axis::Card)};
    const QList<PartAddress> screen = m_hooks.screenOf(cabinet);
    co_return co_await orderReplacement(m_device, delivery.file, cabinet, screen, work);
}

Task<CabinetPlan> DeviceJobs::run(PlanCabinetFile command, Reply &work)
{
    const CabinetOrder order = co_await orderFor(command.delivery, work);
    m_plan = Remembered<Plan>{{command.delivery, order}, m_device.clock().now()};
    co_return CabinetPlan{order.warnings + cabinetChanges(m_device, order), order.mismatches};
}

Task<> DeviceJobs::run(SendCabinetFile command, Reply &work)
{
    const auto planned = takeRecent(m_plan);
    CabinetOrder order;
    if (planned && planned->first == command.delivery)
        order = planned->second;
    else
        order = co_await orderFor(command.delivery, work);
    requireMatch(order.mismatches, command.force);
    m_survey.reset();
    co_await sendCabinetFile(m_device, order, command.store, work, m_hooks.mayStore);
}

Task<CabinetComparison> DeviceJobs::run(CompareCabinets command, Reply &work)
{
    return compareCabinets(m_device, command.within, work);
}

} // namespace walldesk
