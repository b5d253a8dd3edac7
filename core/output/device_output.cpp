#include "core/output/device_output.h"

#include "core/output/output_report.h"
#include "core/output/trim_finder.h"
#include "core/project/json_fields.h"

namespace walldesk {
namespace {

/// The first release kept only a level and a display, and those only while the wall showed others.
Levels levelsOfFirstRelease(const QJsonObject &screen, const Control &control)
{
    Value whole;
    if (control.role == Role::Level && screen["level"].isDouble())
        whole = screen["level"].toDouble();
    if (control.role == Role::Display && !screen["display"].toString().isEmpty())
        whole = screen["display"].toString();
    if (whole.isNull())
        return {};
    const QJsonObject levels{{"whole", whole.toJson()}, {"parts", screen["parts"][control.key]["parts"]}};
    return Levels::fromJson(QJsonObject{{"own", levels}, {"overlaid", Region::everywhere().toJson()}});
}

QMap<QString, PartValues> factorsOfGains(const QList<Trim> &trims)
{
    QMap<QString, PartValues> factors;
    for (const QString &key : keys::gains) {
        if (const PartValues ofGain = trimFactorsOf(trims, key); !ofGain.isEmpty())
            factors[key] = ofGain;
    }
    return factors;
}

PartValues lowerOf(const PartValues &one, const PartValues &other)
{
    return PartValues::derived({&one, &other}, [&](const PartAddress &part) {
        const bool isFirst = !other.has(part) || (one.has(part) && one.at(part).number() < other.at(part).number());
        return isFirst ? one.at(part) : other.at(part);
    });
}

} // namespace

DeviceOutput::DeviceOutput(Device &device, const MasterState &masterState, const QJsonObject &remembered,
                           OutputReconciler::Start start, const QList<Trim> &trims,
                           std::function<ReplyPtr()> saveLevels)
    : m_device(device), m_rules{.masterState = masterState, .trimFactors = factorsOfGains(trims)},
      m_blacks(remembered), m_unit{remembered["unit"]["model"].toString(),
                                   remembered["unit"]["firmware"].toString(),
                                   {},
                                   remembered["unit"]["serialNumber"].toString()}
{
    m_hooks.saveLevels = std::move(saveLevels);
    m_hooks.isBrightnessWaiting = [this] {
        const OutputReconciler *level = find(m_device.levelKey());
        return level && level->state() == OutputReconciler::State::SavingLevels;
    };
    for (const Control *control : device.controls()) {
        if (!control->isReconciled())
            continue;
        const Levels levels = remembered.contains("controls") ? Levels::fromJson(remembered["controls"][control->key])
                                                              : levelsOfFirstRelease(remembered, *control);
        m_reconcilers.push_back(
            std::make_unique<OutputReconciler>(ControlOutput(device, *control, m_rules, levels), m_hooks, start));
        const OutputReconciler *reconciler = m_reconcilers.back().get();
        connect(reconciler, &OutputReconciler::noted, this, &DeviceOutput::noted);
        connect(reconciler, &OutputReconciler::changed, this, [this, reconciler] {
            if (reconciler->role() == Role::Display)
                m_blacks.forgetEnded(*reconciler);
            emit changed(reconciler->key());
        });
    }
    if (OutputReconciler *display = find(keys::display); display && find(device.levelKey()))
        connect(find(device.levelKey()), &OutputReconciler::levelsSaved, display, &OutputReconciler::reconcile);
    connect(&m_sceneChoices, &SceneChoices::changed, this, &DeviceOutput::changed);
    connect(&device, &Device::controlsChanged, this, &DeviceOutput::followControls);
    connect(&device, &Device::identityChanged, this, &DeviceOutput::followIdentity);
    followControls();
}

void DeviceOutput::followControls()
{
    const Control *display = m_device.controlFor(Role::Display);
    m_rules.can = {display && display->accept(displays::black), display && display->accept(displays::freeze)};
}

void DeviceOutput::followIdentity()
{
    const Identity &now = m_device.identity();
    const bool isAnother = now.isAnotherUnitThan(m_unit);
    // A serial number that could not be read this time is still the unit's.
    if (isAnother || !now.serialNumber.isEmpty() || m_unit.serialNumber.isEmpty())
        m_unit = now;
    if (!isAnother)
        return;
    emit noted(tr("The unit has changed: another one answers at this address. Its levels are taken as they are found, "
                  "under the master, blackout and ceiling."),
               Severity::Problem);
    m_sceneChoices.forget();
    for (const auto &reconciler : m_reconcilers)
        reconciler->followAnotherUnit();
    emit unitChanged();
}

OutputReconciler *DeviceOutput::find(const QString &key) const
{
    const auto hasKey = [&](const auto &reconciler) { return reconciler->key() == key; };
    const auto found = std::find_if(m_reconcilers.begin(), m_reconcilers.end(), hasKey);
    return found == m_reconcilers.end() ? nullptr : found->get();
}

void DeviceOutput::setScreens(Keeping keep, const QList<ScreenRegion> &screens)
{
    m_rules.keep = keep;
    m_rules.screens = screens;
}

void DeviceOutput::setSchedule(const ScheduleHold &schedule)
{
    if (m_rules.schedule == schedule)
        return;
    m_rules.schedule = schedule;
    reconcile();
}

void DeviceOutput::adjust(Role role, const std::function<void()> &change)
{
    std::vector<std::pair<OutputReconciler *, PartValues>> before;
    for (const auto &reconciler : m_reconcilers) {
        if (reconciler->role() == role && reconciler->output().control())
            before.emplace_back(reconciler.get(), reconciler->output().restingOutput());
    }
    change();
    chooseVigilance();
    for (const auto &[reconciler, resting] : before)
        reconciler->followAdjustments(resting);
}

void DeviceOutput::setCeilings(CeilingSource source, const PartValues &ceilings)
{
    const auto known = m_ceilings.find(source);
    if (known == m_ceilings.end() ? ceilings.isEmpty() : known->second == ceilings)
        return;
    adjust(Role::Level, [&] {
        m_ceilings[source] = ceilings;
        m_rules.ceilings = {};
        for (const auto &[from, values] : m_ceilings)
            m_rules.ceilings = lowerOf(m_rules.ceilings, values);
    });
}

void DeviceOutput::lowerCeilings(CeilingSource source, const PartValues &ceilings)
{
    const auto present = m_ceilings.find(source);
    setCeilings(source, present == m_ceilings.end() ? ceilings : lowerOf(present->second, ceilings));
}

void DeviceOutput::setTrims(const QList<Trim> &trims)
{
    const QMap<QString, PartValues> factors = factorsOfGains(trims);
    if (factors != m_rules.trimFactors)
        adjust(Role::Gain, [&] { m_rules.trimFactors = factors; });
}

std::optional<Ceiling> DeviceOutput::ceilingIn(const Region &region) const
{
    Ceiling lowest;
    for (const auto &[source, ceilings] : m_ceilings) {
        const PartValues within = ceilings.only(region);
        for (const auto &[part, percent] : within.entries()) {
            if (percent.isNumber() && percent.number() < lowest.percent)
                lowest = {percent.number(), source};
        }
    }
    if (lowest.percent == 100)
        return std::nullopt;
    if (const Control *nits = m_device.control(keys::nits); nits && nits->viewOf == keys::brightness)
        lowest.nits = nits->along(lowest.percent / 100).number();
    return lowest;
}

Result<> DeviceOutput::checkAgainstCeilings(const Change &change) const
{
    const Control *control = m_device.control(change.address.key);
    const Control *level = m_device.control(keys::brightness);
    if (!control || !level || (control != level && control->viewOf != level->key))
        return {};
    const Result<Value> value = control->accept(change.value);
    const std::optional<Ceiling> ceiling = ceilingIn(Region({change.address.at}));
    if (!value || !ceiling ||
        level->counterpartOf(*value, *control).number() <= level->atMost(ceiling->percent).number())
        return {};
    return Error{ErrorKind::Refused,
                 tr("A brightness of %1 is above this wall's ceiling of %2 %. Raise the ceiling first.")
                     .arg(control->display(*value), Value(ceiling->percent).text())};
}

ReplyPtr DeviceOutput::command(const QString &key, const PartValues &values, Origin origin)
{
    OutputReconciler &reconciler = *find(key);
    if (reconciler.role() != Role::Display) {
        // The trims go first, so that no trimmed cabinet is too bright for a moment.
        if (!m_rules.trimFactors.isEmpty() && reconciler.role() == Role::Level)
            applyTrims(Region::of(values));
        ReplyPtr reply = reconciler.command(values, origin == Origin::Hand);
        if (!m_rules.trimFactors.isEmpty() && reconciler.role() == Role::Gain)
            applyTrims(Region::of(values), key);
        return reply;
    }
    const UnattendedBlacks::Admitted admitted = m_blacks.admit(reconciler, values, origin);
    if (!admitted.refusal.isEmpty())
        emit noted(admitted.refusal, Severity::Note);
    return admitted.values.isEmpty() ? finishedReply({}) : reconciler.command(admitted.values, origin == Origin::Hand);
}

void DeviceOutput::owe(const QString &key, const PartValues &values, Origin origin)
{
    OutputReconciler *reconciler = find(key);
    if (!reconciler)
        return;
    if (reconciler->role() != Role::Display)
        return reconciler->owe(values);
    // While the device is away, a person may make it black.
    if (m_device.usable())
        reconciler->owe(m_blacks.admit(*reconciler, values, origin).values);
}

ReplyPtr DeviceOutput::follow(MasterControl masterControl)
{
    ReplyPtr reply;
    for (const auto &reconciler : m_reconcilers) {
        if (actsOn(masterControl, reconciler->role(), m_rules.can) && reconciler->output().control())
            reply = reconciler->follow(masterControl);
    }
    if (masterControl == MasterControl::Blackout && m_rules.masterState.blackout && reply && !m_rules.can.black)
        emit noted(tr("Cannot go black, so it dims to its lowest step."), Severity::Note);
    if (masterControl == MasterControl::Freeze && m_rules.masterState.freeze && !reply)
        emit noted(tr("Cannot freeze, so its picture keeps moving."), Severity::Note);
    return reply;
}

void DeviceOutput::chooseVigilance()
{
    const auto isWatched = [](const auto &reconciler) {
        return !reconciler->output().keptByRule().isEmpty() || !reconciler->output().limited().isEmpty();
    };
    m_device.setVigilant(m_rules.masterState.isOn() ||
                         std::any_of(m_reconcilers.begin(), m_reconcilers.end(), isWatched));
}

void DeviceOutput::reconcile()
{
    chooseVigilance();
    for (const auto &reconciler : m_reconcilers)
        reconciler->reconcile();
}

void DeviceOutput::resume()
{
    // The display first: under a blackout, the rest then changes unseen.
    if (OutputReconciler *display = find(keys::display))
        display->resume();
    for (const auto &reconciler : m_reconcilers)
        reconciler->resume();
}

void DeviceOutput::drop()
{
    for (const auto &reconciler : m_reconcilers) {
        if (reconciler->output().control())
            reconciler->drop();
    }
}

ReplyPtr DeviceOutput::applyTrims(const Region &region, const QString &gainToLeaveOut)
{
    if (!m_device.usable())
        return finishedReply(m_device.offlineError());
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const auto &reconciler : m_reconcilers) {
        const bool isMeant = reconciler->role() == Role::Gain && reconciler->key() != gainToLeaveOut;
        if (isMeant && reconciler->output().isAdjusted() && reconciler->output().control())
            replies.emplace_back(QString(), reconciler->applyTrims(region));
    }
    return whenAll(this, replies);
}

ReplyPtr DeviceOutput::resync(const Region &region)
{
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const Change &change : m_sceneChoices.lost())
        replies.emplace_back(QString(), m_device.apply(change));
    for (const auto &reconciler : m_reconcilers) {
        if (reconciler->givenUp().overlaps(region) || !differenceText(reconciler->output(), region).isEmpty())
            replies.emplace_back(QString(), reconciler->resync(region));
    }
    if (!m_rules.trimFactors.isEmpty())
        replies.emplace_back(QString(), applyTrims(region));
    return whenAll(this, replies);
}

void DeviceOutput::acceptDifferences(const Region &region)
{
    m_sceneChoices.forget();
    for (const auto &reconciler : m_reconcilers)
        reconciler->acceptDifferences(region);
}

bool DeviceOutput::isOverlaid() const
{
    const auto isIt = [](const auto &reconciler) { return walldesk::isOverlaid(reconciler->output()); };
    return std::any_of(m_reconcilers.begin(), m_reconcilers.end(), isIt);
}

bool DeviceOutput::isPaused() const
{
    const auto isIt = [](const auto &reconciler) {
        return reconciler->state() == OutputReconciler::State::AwaitingResume;
    };
    return std::any_of(m_reconcilers.begin(), m_reconcilers.end(), isIt);
}

bool DeviceOutput::awaitsResume(std::optional<MasterControl> masterControl) const
{
    return std::any_of(m_reconcilers.begin(), m_reconcilers.end(), [&](const auto &reconciler) {
        const bool isMeant = !masterControl || (actsOn(*masterControl, reconciler->role(), m_rules.can) &&
                                                m_device.state() == LinkState::Online);
        return isMeant && walldesk::awaitsResume(*reconciler);
    });
}

QList<OutputStatus> DeviceOutput::statuses() const
{
    const std::map<PartAddress, Part> &parts = m_device.parts().all();
    QList<OutputStatus> all;
    for (const ScreenRegion &screen : m_rules.screens) {
        // The last is what the declared screens leave of the device, which may be nothing.
        const bool isRest = m_rules.screens.size() > 1 && &screen == &m_rules.screens.last();
        const auto liesInIt = [&](const auto &entry) { return screen.parts.has(entry.first); };
        if (!isRest || std::any_of(parts.begin(), parts.end(), liesInIt))
            all << statusOf(screen);
    }
    return all;
}

OutputStatus DeviceOutput::statusOf(const ScreenRegion &screen) const
{
    OutputStatus status{screen.screen};
    QStringList differences;
    for (const auto &reconciler : m_reconcilers) {
        const ControlOutput &output = reconciler->output();
        if (status.problem.isEmpty())
            status.problem = outputProblem(*reconciler, screen.parts);
        differences << differenceText(output, screen.parts);
        const Region &givenUp = reconciler->givenUp();
        status.canBeResynced = status.canBeResynced || (!givenUp.isEmpty() && givenUp.overlaps(screen.parts));
        status.awaitsTrims = status.awaitsTrims || awaitsTrims(output, screen.parts);
    }
    if (status.problem.isEmpty())
        status.problem = m_sceneChoices.problem();
    differences.removeAll(QString());
    status.difference = differences.join(u' ');
    status.canBeResynced = status.canBeResynced || !differences.isEmpty() || !m_sceneChoices.lost().isEmpty();
    status.canBecomeTrims = !findTrims(*this, screen.parts).trims.isEmpty();
    status.following = status.problem.isEmpty() ? followingOf(screen.parts) : OutputStatus::No;
    return status;
}

OutputStatus::Following DeviceOutput::followingOf(const Region &region) const
{
    const MasterState &masterState = m_rules.masterState;
    if (!masterState.blackout && !masterState.freeze)
        return OutputStatus::Yes;
    const OutputReconciler *display = find(keys::display);
    if (display && isExcepted(display->output(), region))
        return OutputStatus::Excepted;
    const OutputReconciler *acting = masterState.blackout && !m_rules.can.black ? find(m_device.levelKey()) : display;
    if (acting && !showsMasterState(acting->output(), region))
        return OutputStatus::NotYet;
    if (masterState.blackout)
        return m_rules.can.black ? OutputStatus::Yes : OutputStatus::Dimmed;
    const bool isBlack = display && display->levels().confirmed.where(displays::black).covers(region);
    return m_rules.can.freeze || isBlack ? OutputStatus::Yes : OutputStatus::Moving;
}

QJsonObject DeviceOutput::toJson() const
{
    QJsonObject controls;
    for (const auto &reconciler : m_reconcilers) {
        if (isWorthRemembering(reconciler->output()))
            setField(controls, reconciler->key(), reconciler->levels().toJson());
    }
    QJsonObject json;
    setField(json, "controls", controls);
    m_blacks.addTo(json);
    if (json.isEmpty())
        return json;
    json["address"] = m_device.address().toString();
    json["unit"] =
        QJsonObject{{"model", m_unit.model}, {"firmware", m_unit.firmware}, {"serialNumber", m_unit.serialNumber}};
    return json;
}

QJsonObject DeviceOutput::inheritanceFor(const Device &successor) const
{
    // The same wall may be reached in another way, but another family is another device.
    return successor.family().name == m_device.family().name ? toJson() : QJsonObject();
}

} // namespace walldesk
