#include "core/output/master_section.h"

#include "core/base/log.h"
#include "core/device/changes.h"
#include "core/output/level_reading.h"
#include "core/output/output_report.h"

namespace walldesk {
namespace {

/// By its name or, if the file was edited by hand since, by its address.
QJsonObject rememberedOf(const QJsonObject &devices, const Screen &whole)
{
    const QString address = whole.device->address().toString();
    if (devices[whole.name]["address"] == address)
        return devices[whole.name].toObject();
    for (const QJsonValue device : devices) {
        if (device["address"] == address)
            return device.toObject();
    }
    return devices[whole.name].toObject();
}

QList<ScreenRegion> regionsOf(const Venue &venue, const Screen &whole)
{
    QList<ScreenRegion> regions;
    Region rest = Region::everywhere();
    for (const ScreenId id : whole.declared) {
        regions << ScreenRegion{id, Region(venue.screen(id)->parts)};
        rest -= regions.last().parts;
    }
    regions << ScreenRegion{whole.id, rest};
    return regions;
}

} // namespace

Result<PartValues> checkParts(const Device &device, const QString &key, const PartValues &values)
{
    return attempt([&] {
        return PartValues::derived({&values}, [&](const PartAddress &part) {
            return values.has(part) ? device.check({{key, part}, values.at(part)}).value() : Value();
        });
    });
}

MasterSection::MasterSection(Venue &venue, UserState &userState)
    : m_venue(venue), m_memory(userState, venue.clock(), [this] { return toJson(); })
{
    const QJsonObject stored = m_memory.remembered();
    m_masterState = {std::clamp(stored["master"].toDouble(100), 0.0, 100.0), stored["blackout"].toBool(),
                     stored["freeze"].toBool()};
    m_isBlackoutUnattended = stored["unattendedBlackout"].toBool();
    for (const Screen *whole : venue.members({}))
        addDevice(*whole, rememberedOf(stored["screens"].toObject(), *whole), OutputReconciler::Start::FromEarlierRun);
    followScreens();
    connect(&venue, &Venue::screensChanged, this, &MasterSection::followScreens);
    connect(&venue, &Venue::edited, this, [this] {
        if (adjustmentsOfTheProject() != m_adjustments)
            followAdjustments();
    });
}

MasterSection::~MasterSection()
{
    m_memory.flush();
}

void MasterSection::addDevice(const Screen &whole, const QJsonObject &remembered, OutputReconciler::Start start)
{
    const ScreenId id = whole.id;
    const DeviceEntry &entry = *named(m_venue.project().devices, whole.name);
    auto added = std::make_unique<DeviceOutput>(*whole.device, m_masterState, remembered, start, entry.trims,
                                                [this] { return m_memory.save(); });
    connect(added.get(), &DeviceOutput::changed, this, [this, id](const QString &key) {
        m_memory.noteChange();
        emit outputChanged(id, key);
    });
    connect(added.get(), &DeviceOutput::noted, this, [this, id](const QString &text, Severity severity) {
        m_venue.note(m_venue.screen(id)->name, text, severity);
    });
    connect(added.get(), &DeviceOutput::unitChanged, this, [this, id] { emit unitChanged(id); });
    m_deviceOutputs[id] = std::move(added);
}

void MasterSection::followScreens()
{
    using Start = OutputReconciler::Start;
    std::erase_if(m_deviceOutputs, [this](const auto &entry) { return !m_venue.screen(entry.first); });
    const QList<const Screen *> devices = m_venue.members({});
    for (const Screen *whole : devices) {
        const auto earlier = m_deviceOutputs.find(whole->id);
        if (earlier == m_deviceOutputs.end())
            addDevice(*whole, {}, Start::Afresh);
        else if (&earlier->second->device() != whole->device)
            addDevice(*whole, earlier->second->inheritanceFor(*whole->device),
                      earlier->second->isPaused() ? Start::FromEarlierRun : Start::Afresh);
        deviceOutputOf(*whole).setScreens(whole->keep, regionsOf(m_venue, *whole));
    }
    // This comes last, since whoever listens may ask about any device.
    followAdjustments();
    for (const Screen *whole : devices)
        deviceOutputOf(*whole).reconcile();
    m_memory.noteChange();
}

MasterSection::ProjectAdjustments MasterSection::adjustmentsOfTheProject() const
{
    ProjectAdjustments adjustments;
    for (const DeviceEntry &device : m_venue.project().devices) {
        if (device.ceiling)
            adjustments.ceilings[device.name] = *device.ceiling;
        if (!device.trims.isEmpty())
            adjustments.trims[device.name] = device.trims;
    }
    for (const ScreenEntry &screen : m_venue.project().screens) {
        if (screen.ceiling)
            adjustments.ceilings[screen.name] = *screen.ceiling;
    }
    return adjustments;
}

void MasterSection::followAdjustments()
{
    m_adjustments = adjustmentsOfTheProject();
    const QMap<QString, double> &given = m_adjustments.ceilings;
    for (const Screen *whole : m_venue.members({})) {
        PartValues ceilings(given.contains(whole->name) ? Value(given[whole->name]) : Value());
        for (const ScreenId id : whole->declared) {
            const Screen &screen = *m_venue.screen(id);
            if (given.contains(screen.name))
                ceilings = PartValues(screen.parts, std::min(given[screen.name], given.value(whole->name, 100)))
                               .over(ceilings);
        }
        DeviceOutput &deviceOutput = deviceOutputOf(*whole);
        deviceOutput.setCeilings(CeilingSource::Project, ceilings);
        deviceOutput.setTrims(m_bypassed.contains(whole->id) ? QList<Trim>() : m_adjustments.trims.value(whole->name));
    }
}

void MasterSection::setTrimsBypassed(ScreenId device, bool isBypassed)
{
    if (isBypassed)
        m_bypassed.insert(device);
    else
        m_bypassed.extract(device);
    followAdjustments();
}

QJsonObject MasterSection::toJson() const
{
    QJsonObject devices;
    for (const auto &[id, deviceOutput] : m_deviceOutputs) {
        if (const QJsonObject json = deviceOutput->toJson(); !json.isEmpty())
            devices[m_venue.screen(id)->name] = json;
    }
    if (devices.isEmpty() && !m_masterState.isOn())
        return {};
    return {{"master", m_masterState.master},
            {"blackout", m_masterState.blackout},
            {"unattendedBlackout", m_isBlackoutUnattended},
            {"freeze", m_masterState.freeze},
            {"screens", devices}};
}

ReplyPtr MasterSection::apply(const Screen &screen, const Change &change, Origin origin)
{
    Device &device = *screen.device;
    const QString &key = change.address.key;
    const QList<PartAddress> parts = screen.partsAt(change.address.at);
    for (const PartAddress &part : parts) {
        // The device tells of a command that it refuses, as of any other.
        if (const Change aimed{{key, part}, change.value}; !device.check(aimed))
            return device.apply(aimed);
    }
    const Control &control = *device.control(key);
    if (control.isLiveValue())
        return apply({screen.deviceId, key, PartValues(parts, change.value), screen.id}, origin);
    if (!screen.isWholeDevice())
        return finishedReply(Error{ErrorKind::Usage, tr("%1 is a setting of the device, not of a screen.").arg(key)});
    announce({screen.id, key, Region(parts).mask()}, origin);
    return device.apply(change);
}

ReplyPtr MasterSection::apply(const LiveChange &change, Origin origin)
{
    announce(change, origin);
    return send(change, origin);
}

void MasterSection::announce(const LiveChange &change, Origin origin)
{
    const Screen *whole = m_venue.screen(change.device);
    if (!whole || !whole->device->usable())
        return;
    const Device &device = *whole->device;
    if (!viewedBy(device, change.key))
        return emit commanded(change, origin);
    if (const Result<PartValues> checked = checkParts(device, change.key, change.values))
        emit commanded(inReconciledKeys(device, {change.device, change.key, *checked, change.screen}).first(), origin);
}

QList<LiveChange> MasterSection::inReconciledKeys(const Device &device, const LiveChange &checked)
{
    if (const Control *viewed = viewedBy(device, checked.key))
        return {{checked.device, viewed->key, converted(checked.values, *device.control(checked.key), *viewed),
                 checked.screen}};
    const KelvinScale *scale = kelvinScaleOf(device, checked.key);
    if (!scale)
        return {checked};
    QList<LiveChange> gains;
    for (size_t channel = 0; channel < keys::gains.size(); ++channel) {
        const auto gainAt = [&](const PartAddress &part) -> Value {
            if (!checked.values.has(part))
                return {};
            return stepToPercent(scale->gains(Kelvin{checked.values.at(part).whole()}).at(channel), scale->steps());
        };
        gains << LiveChange{checked.device, keys::gains.at(channel), PartValues::derived({&checked.values}, gainAt),
                            checked.screen};
    }
    return gains;
}

ReplyPtr MasterSection::send(const LiveChange &change, Origin origin)
{
    const Screen *whole = m_venue.screen(change.device);
    if (!whole)
        return finishedReply(Error{ErrorKind::Usage, tr("The device has been removed.")});
    const Result<PartValues> values = checkParts(*whole->device, change.key, change.values);
    if (!values)
        return finishedReply(values.error());
    const LiveChange checked{change.device, change.key, *values, change.screen};
    // One write sets all three gains of a colour temperature, but it would wipe the trims.
    const bool goesAsItIs = change.key == keys::kelvin && deviceOutputOf(*whole).rules().trimFactors.isEmpty();
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const LiveChange &one : goesAsItIs ? QList{checked} : inReconciledKeys(*whole->device, checked))
        replies.emplace_back(QString(), sendChecked(*whole, one, origin));
    ReplyPtr reply = replies.size() == 1 ? replies.first().second : whenAll(this, replies);
    // What the schedule gives is due until its next entry, also for cabinets that have no power just now.
    if (origin == Origin::Schedule) {
        reply->then(this, [this, checked](const Result<> &result) {
            if (!result && !result.is(ErrorKind::Superseded))
                owe(checked, Origin::Schedule);
        });
    }
    return reply;
}

void MasterSection::owe(const LiveChange &change, Origin origin)
{
    const Screen *whole = m_venue.screen(change.device);
    if (!whole || whole->device->state() == LinkState::Disconnected)
        return;
    for (const LiveChange &one : inReconciledKeys(*whole->device, change))
        deviceOutputOf(*whole).owe(one.key, one.values, origin);
}

ReplyPtr MasterSection::sendChecked(const Screen &whole, const LiveChange &change, Origin origin)
{
    DeviceOutput &deviceOutput = deviceOutputOf(whole);
    if (!deviceOutput.find(change.key) || !whole.device->usable())
        return sendUnreconciled(whole, change, origin);
    return change.values.isEmpty() ? finishedReply({}) : deviceOutput.command(change.key, change.values, origin);
}

ReplyPtr MasterSection::sendUnreconciled(const Screen &whole, const LiveChange &change, Origin origin)
{
    Device &device = *whole.device;
    const QList<PartAddress> unlisted = unlistedParts(device, change.values);
    std::set<PartAddress> parts(unlisted.begin(), unlisted.end());
    for (const auto &[target, part] : device.parts().all()) {
        if (part.answers || change.values.isEvenIn(target.parent()) || change.values.entries().contains(target))
            parts.insert(target);
    }
    QList<Change> writes = widestWrites(change.key, change.values, parts);
    // Until its parts are known, the whole device goes first, and then those that differ from it.
    if (!device.parts().isListed() && !change.values.isEvenIn({}) && change.values.has({}))
        writes.prepend({change.key, change.values.at({})});
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const Change &write : std::as_const(writes)) {
        replies.emplace_back(QString(), device.apply(write));
        deviceOutputOf(whole).sceneChoices().note(write, origin);
    }
    return replies.size() == 1 ? replies.first().second : whenAll(this, replies);
}

Reading MasterSection::reading(const Screen &screen, const ControlAddress &address) const
{
    return levelReadingOf(m_venue, deviceOutputOf(screen), screen, address);
}

Reading MasterSection::wallReading(const Screen &screen, const ControlAddress &address) const
{
    return wallReadingOf(m_venue, screen, address);
}

PartValues MasterSection::levelsOf(const Screen &screen, const QString &key, const Region &region) const
{
    return levelsUnder(screen, key, region.mask());
}

PartValues MasterSection::levelsUnder(const Screen &screen, const QString &key, const PartValues &values) const
{
    return walldesk::levelsUnder(m_venue, deviceOutputOf(screen), screen, key, values);
}

Value MasterSection::levelOf(const Screen &screen, const QString &key) const
{
    return tallyOf(levelsOf(screen, key, Region(screen.parts)), *screen.device, screen.parts).commonest();
}

bool MasterSection::isScaled(const Screen &screen) const
{
    const OutputReconciler *level = deviceOutputOf(screen).find(screen.device->levelKey());
    return level && (isOverlaid(level->output()) || isAtCeiling(level->output(), Region(screen.parts)));
}

bool MasterSection::knowsDisplay(const Screen &screen) const
{
    const OutputReconciler *display = deviceOutputOf(screen).find(keys::display);
    return screen.device->usable() && (!display || display->output().isSurveyed());
}

Result<> MasterSection::checkShowsItsLevels(const Device &device) const
{
    const Screen &whole = *m_venue.screen(nameOf(device));
    const bool isOverlaid = deviceOutputOf(whole).isOverlaid();
    if (!isOverlaid && !isScaled(whole))
        return {};
    if (!isOverlaid)
        return Error{ErrorKind::Refused,
                     tr("A ceiling holds this wall below its level, so it does not show that. Lower "
                        "its brightness to the ceiling, or raise the ceiling, first.")};
    return Error{ErrorKind::Refused, tr("The master, blackout or freeze is acting on this wall, so it does not show "
                                        "its own levels. Set the master to 100 % and end blackout and freeze first.")};
}

ReplyPtr MasterSection::move(MasterControl masterControl, const MasterState &to)
{
    qCInfo(outputLog) << "master" << to.master << "blackout" << to.blackout << "freeze" << to.freeze;
    const bool wasOn = m_masterState.isOn();
    m_masterState = to;
    QList<std::pair<QString, ReplyPtr>> replies;
    for (const auto &[id, deviceOutput] : m_deviceOutputs) {
        if (const ReplyPtr reply = deviceOutput->follow(masterControl))
            replies.emplace_back(m_venue.screen(id)->name, reply);
    }
    // This waits until every write that the audience will see has been sent.
    for (const auto &[id, deviceOutput] : m_deviceOutputs) {
        // Whoever asks for a blackout, or ends the last of the three, has decided about the state from an earlier run.
        if (masterControl == MasterControl::Blackout && m_masterState.blackout)
            deviceOutput->resume();
        if (wasOn && !m_masterState.isOn())
            deviceOutput->drop();
        if (wasOn != m_masterState.isOn())
            deviceOutput->reconcile();
    }
    m_memory.noteChange();
    emit changed();
    return whenAll(this, replies);
}

ReplyPtr MasterSection::setMaster(double percent)
{
    return move(MasterControl::Master, {std::clamp(percent, 0.0, 100.0), m_masterState.blackout, m_masterState.freeze});
}

ReplyPtr MasterSection::setBlackout(bool on, Origin origin)
{
    const bool isAPersons = m_masterState.blackout && !m_isBlackoutUnattended;
    if (isAPersons && !on && isUnattended(origin)) {
        m_venue.note({}, tr("The blackout stays: DMX does not end one that a person began."));
        return finishedReply({});
    }
    m_isBlackoutUnattended = on && !isAPersons && isUnattended(origin);
    return move(MasterControl::Blackout, {m_masterState.master, on, m_masterState.freeze});
}

ReplyPtr MasterSection::setFreeze(bool on)
{
    return move(MasterControl::Freeze, {m_masterState.master, m_masterState.blackout, on});
}

bool MasterSection::awaitsResume(std::optional<MasterControl> masterControl) const
{
    const auto awaits = [&](const auto &entry) { return entry.second->awaitsResume(masterControl); };
    return std::any_of(m_deviceOutputs.begin(), m_deviceOutputs.end(), awaits);
}

void MasterSection::resume()
{
    qCInfo(outputLog) << "the remembered master, blackout and freeze are resumed";
    for (const auto &[id, deviceOutput] : m_deviceOutputs)
        deviceOutput->resume();
    emit changed();
}

void MasterSection::drop()
{
    qCInfo(outputLog) << "the remembered master, blackout and freeze are dropped";
    for (const auto &[id, deviceOutput] : m_deviceOutputs)
        deviceOutput->drop();
    m_masterState = {};
    for (const auto &[id, deviceOutput] : m_deviceOutputs)
        deviceOutput->reconcile();
    m_memory.noteChange();
    emit changed();
}

QList<OutputStatus> MasterSection::statuses(const Screen &screen) const
{
    QList<OutputStatus> all = deviceOutputOf(screen).statuses();
    if (!screen.isWholeDevice())
        all.removeIf([&](const OutputStatus &status) {
            return status.screen != (screen.id == ScreenId::None ? screen.deviceId : screen.id);
        });
    return all;
}

ReplyPtr MasterSection::resync(const Screen &screen)
{
    return deviceOutputOf(screen).resync(Region(screen.parts));
}

ReplyPtr MasterSection::endException(const Screen &screen)
{
    OutputReconciler *display = deviceOutputOf(screen).find(keys::display);
    return display ? display->endException(Region(screen.parts)) : finishedReply({});
}

void MasterSection::acceptDifferences(const Screen &screen)
{
    deviceOutputOf(screen).acceptDifferences(Region(screen.parts));
}

} // namespace walldesk
