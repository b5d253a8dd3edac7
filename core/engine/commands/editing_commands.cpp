#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "core/engine/commands/dispatch.h"
#include "core/engine/engine.h"
#include "core/output/trim_finder.h"
#include "core/playback/schedule_check.h"

namespace walldesk {
namespace {

void refuseUnless(bool isSound, const QString &reason)
{
    if (!isSound)
        fail(ErrorKind::Usage, reason);
}

/// `original` is empty for a new entry.
template <typename List>
void requireEntry(const List &entries, const QString &original)
{
    refuseUnless(original.isEmpty() || named(entries, original), Tr::tr("\"%1\" has been removed.").arg(original));
}

template <typename Entry>
QList<Entry> editedList(QList<Entry> list, const ListEdit<Entry> &edit)
{
    refuseUnless(edit.fits(list), Tr::tr("The list was changed meanwhile, so this edit was left out. Make it again."));
    edit.applyTo(list);
    return list;
}

void checkScheduleEntries(const Schedule &schedule, const QList<ScheduleEntry> &inserted)
{
    refuseUnless(schedule.entries.size() <= Project::maxEntries,
                 Tr::tr("A schedule holds at most %1 entries.").arg(Project::maxEntries));
    for (const ScheduleEntry &entry : inserted)
        refuseUnless(!entry.sun || schedule.place,
                     Tr::tr("Sunrise and sunset need the venue's position. Give it under \"Place\" first."));
}

void checkTrims(const DeviceEntry &device)
{
    std::set<PartAddress> places;
    for (const Trim &trim : device.trims) {
        if (const Result<> sound = checkTrim(device, trim, places, familyRules()); !sound)
            fail(ErrorKind::Usage,
                 Tr::tr("%1, trim %2").arg(device.name, trim.at.toString()).trimmed() + ": " + sound.error().text);
        places.insert(trim.at.inFull());
    }
}

class EditingHandler {
public:
    explicit EditingHandler(Engine &engine) : m_engine(engine), m_venue(engine.venue) {}

    void handle(const SaveDevice &command)
    {
        requireEntry(project().devices, command.original);
        const QString name = checkedName(command.name, command.original);
        const Address address = resolveAddress(command.address.toString()).value();
        const bool isAWhite = command.white >= DeviceEntry::warmestWhite && command.white <= DeviceEntry::coolestWhite;
        refuseUnless(isAWhite, Tr::tr("The white of a wall lies between %1 and %2 K.")
                                   .arg(int(DeviceEntry::warmestWhite))
                                   .arg(int(DeviceEntry::coolestWhite)));
        for (const DeviceEntry &other : project().devices)
            refuseUnless(
                other.name == command.original || other.address != address,
                Tr::tr("\"%1\" has this address already, and a device serves one connection.").arg(other.name));
        const DeviceEntry *before = named(project().devices, command.original);
        if (before && (before->address != address || before->white != command.white)) {
            checkScreensAt(command.original, address);
            m_engine.jobs.checkNotWriting(m_venue.screen(command.original)->id).orThrow();
        }
        renameIfExisting(command.original, name);
        m_venue.edit([&](Project &edited) {
            if (command.original.isEmpty())
                edited.devices << DeviceEntry{name, address};
            DeviceEntry &entry = *named(edited.devices, name);
            entry.address = address;
            entry.white = command.white;
            entry.keep = command.keep;
        });
    }

    void handle(const SaveScreen &command)
    {
        requireEntry(project().screens, command.original);
        const ScreenEntry *before = named(project().screens, command.original);
        const ScreenEntry screen{checkedName(command.name, command.original), command.device, command.parts,
                                 before ? before->ceiling : std::nullopt, before ? before->raw : QJsonObject()};
        refuseUnless(!screen.parts.isEmpty(), Tr::tr("Tick at least one part."));
        project().checkParts(screen, familyRules(), command.original).orThrow();
        renameIfExisting(command.original, screen.name);
        m_venue.edit([&](Project &edited) {
            if (ScreenEntry *entry = named(edited.screens, screen.name))
                *entry = screen;
            else
                edited.screens << screen;
        });
    }

    void handle(const SaveGroup &command)
    {
        requireEntry(project().groups, command.original);
        const QString name = checkedName(command.name, command.original);
        refuseUnless(!command.members.isEmpty(), Tr::tr("Tick at least one device or screen."));
        for (const QString &member : command.members)
            refuseUnless(m_venue.screen(member), Tr::tr("\"%1\" has been removed.").arg(member));
        renameIfExisting(command.original, name);
        m_venue.edit([&](Project &edited) {
            if (command.original.isEmpty())
                edited.groups << Group{name, {}};
            named(edited.groups, name)->devices = command.members;
        });
    }

    void handle(const RemoveTarget &command)
    {
        refuseUnless(project().targetNames().contains(command.name),
                     Tr::tr("There is no device, screen or group \"%1\".").arg(command.name));
        if (const Screen *screen = m_venue.screen(command.name))
            m_engine.jobs.checkNotWriting(screen->id).orThrow();
        m_venue.rename(command.name, {});
    }

    void handle(const SetLabel &command)
    {
        editDevice(command.device, [&](DeviceEntry &entry) { entry.setLabel(command.key, oneLine(command.text)); });
    }

    void handle(const SetCeiling &command)
    {
        const Screen *screen = m_venue.screen(command.target);
        refuseUnless(screen,
                     Tr::tr("There is no device or screen \"%1\", so it cannot have a ceiling.").arg(command.target));
        if (command.ceiling) {
            refuseUnless(*command.ceiling >= 0 && *command.ceiling <= 100,
                         Tr::tr("A brightness and a ceiling lie between 0 and 100 %."));
            screen->device->checkAddress(keys::brightness).orThrow();
        }
        m_venue.edit([&](Project &edited) {
            if (ScreenEntry *declared = named(edited.screens, command.target))
                declared->ceiling = command.ceiling;
            else
                named(edited.devices, command.target)->ceiling = command.ceiling;
        });
    }

    void handle(const SetTrims &command) { setTrims(command.device, command.trims); }

    TrimProposal handle(const FindTrims &command)
    {
        const FoundTrims found = trimsFoundOn(command.screen);
        return {found.trims, found.brighter};
    }

    ReplyPtr handle(const AdoptTrims &command)
    {
        const Screen &whole = m_engine.wholeScreen(command.screen);
        if (!whole.device->usable())
            throw Failure(whole.device->offlineError());
        const FoundTrims found = trimsFoundOn(command.screen);
        refuseUnless(!found.trims.isEmpty(),
                     Tr::tr("No cabinet is darker than most others, so there is nothing to trim."));
        const ScreenId id = whole.id;
        setTrims(id, combinedTrims(named(project().devices, whole.name)->trims, found.trims));
        return spawn(&m_engine.masterSection, [&engine = m_engine, id, levels = found.levels](Reply &) -> Task<> {
            // The gains go down before the brightness goes up, so that no cabinet flashes.
            QList<std::pair<QString, ReplyPtr>> gains;
            for (const QString &key : keys::gains)
                gains.emplace_back(QString(), engine.masterSection.send({id, key, levels.value(key)}, Origin::Hand));
            gains.emplace_back(QString(), engine.execute({Requester::Window, ApplyTrims{id}}));
            co_await completion(whenAll(&engine.masterSection, gains));
            const LiveChange brightness{id, keys::brightness, levels.value(keys::brightness)};
            co_await completion(engine.masterSection.send(brightness, Origin::Hand));
        });
    }

    void handle(const SetMapLayout &command)
    {
        editDevice(command.device, [&](DeviceEntry &entry) { entry.layout = command.layout; });
    }

    void handle(const EditScenes &command)
    {
        Project draft = project();
        draft.scenes = editedList(draft.scenes, command.scenes);
        draft.schedule.entries = editedList(draft.schedule.entries, command.entries);
        checkScheduleEntries(draft.schedule, command.entries.inserted);
        for (const ScheduleEntry &entry : command.entries.inserted)
            draft.checkScheduleEntry(entry).orThrow();
        checkNewSceneNames(command.scenes);
        m_venue.edit([&](Project &edited) { edited = draft; });
    }

    void handle(const EditSchedule &command)
    {
        Schedule schedule = project().schedule;
        schedule.entries = editedList(schedule.entries, command.entries);
        for (const ScheduleEntry &entry : command.entries.inserted) {
            refuseUnless(entry.days.any(), Tr::tr("Tick at least one day."));
            project().checkScheduleEntry(entry).orThrow();
            const QString problem = settingsProblem(m_venue, entry);
            refuseUnless(problem.isEmpty(), problem);
        }
        checkScheduleEntries(schedule, command.entries.inserted);
        m_venue.edit([&](Project &edited) { edited.schedule = schedule; });
    }

    void handle(const SetLocation &command)
    {
        Schedule schedule = project().schedule;
        schedule.place = command.position;
        schedule.timeZone = command.timeZone;
        refuseUnless(schedule.zone().isValid(),
                     Tr::tr("\"%1\" is not a time zone. Write one like Europe/Berlin.").arg(command.timeZone));
        checkScheduleEntries(schedule, schedule.entries);
        m_venue.edit([&](Project &edited) { edited.schedule = schedule; });
    }

    void handle(const SetLightRule &command)
    {
        refuseUnless(command.rule.darkLux < command.rule.brightLux,
                     Tr::tr("The dark end must lie below the bright end."));
        m_venue.edit([&](Project &edited) { edited.schedule.light = command.rule; });
    }

    void handle(const SetDmxPatch &command)
    {
        refuseUnless(command.patch.size() <= Project::maxEntries,
                     Tr::tr("A patch holds at most %1 channels.").arg(Project::maxEntries));
        m_venue.edit([&](Project &edited) { edited.dmx = command.patch; });
    }

    void handle(const SetAlarmSettings &command)
    {
        refuseUnless(command.limits.lowVoltage < command.limits.highVoltage,
                     Tr::tr("The low voltage limit must lie below the high one."));
        const double whenHot = command.limits.dimWhenHot.value_or(100);
        refuseUnless(whenHot >= 0 && whenHot <= 100, Tr::tr("A brightness and a ceiling lie between 0 and 100 %."));
        refuseUnless(command.webhook.isEmpty() || Webhook::isUsable(QUrl(command.webhook)),
                     Tr::tr("The webhook must be an http or https address, or empty."));
        const bool isAnotherAddress = command.webhook != project().webhook;
        m_venue.edit([&](Project &edited) {
            edited.limits = command.limits;
            edited.webhook = command.webhook;
            edited.webhookFormat = command.format;
        });
        if (isAnotherAddress)
            m_engine.monitor.agreeToWebhook(UserState::Consent::ByAnEdit);
    }

private:
    const Project &project() const { return m_venue.project(); }

    QString checkedName(const QString &given, const QString &original) const
    {
        // A name that is left as it is stays so, even if the file gave it a line break.
        QString name = given == original ? given : oneLine(given).trimmed();
        project().checkName(name, original).orThrow();
        return name;
    }

    void renameIfExisting(const QString &original, const QString &name)
    {
        if (!original.isEmpty())
            m_venue.rename(original, name);
    }

    void checkScreensAt(const QString &device, const Address &address) const
    {
        Project draft = project();
        named(draft.devices, device)->address = address;
        checkTrims(*named(draft.devices, device));
        for (const ScreenEntry &screen : std::as_const(draft.screens)) {
            const Result<> fits = draft.checkParts(screen, familyRules(), screen.name);
            if (!fits)
                fail(ErrorKind::Usage,
                     Tr::tr("Edit or remove the screen \"%1\" first. %2").arg(screen.name, fits.error().text));
        }
    }

    void checkNewSceneNames(const ListEdit<Scene> &edit) const
    {
        Project others = project();
        others.scenes.removeIf(
            [&](const Scene &scene) { return named(edit.removed, scene.name) && !named(edit.inserted, scene.name); });
        QSet<QString> moved;
        for (const Scene &scene : edit.inserted) {
            const bool isNew = !named(edit.removed, scene.name) || moved.contains(scene.name);
            moved << scene.name;
            if (!isNew)
                continue;
            checkSceneName(others, scene.name, {}).orThrow();
            others.scenes << scene;
        }
    }

    FoundTrims trimsFoundOn(ScreenId id) const
    {
        const Screen &screen = m_engine.screen(id);
        return findTrims(m_engine.masterSection.deviceOutputOf(screen), Region(screen.parts));
    }

    void setTrims(ScreenId device, QList<Trim> trims)
    {
        trims.removeIf(std::mem_fn(&Trim::isNeutral));
        DeviceEntry draft = *named(project().devices, m_engine.wholeScreen(device).name);
        draft.trims = trims;
        checkTrims(draft);
        editDevice(device, [&](DeviceEntry &entry) { entry.trims = trims; });
        m_engine.masterSection.deviceOutputOf(m_engine.wholeScreen(device)).applyTrims(Region::everywhere());
    }

    void editDevice(ScreenId device, const std::function<void(DeviceEntry &)> &change)
    {
        const QString name = m_engine.wholeScreen(device).name;
        m_venue.edit([&](Project &edited) { change(*named(edited.devices, name)); });
    }

    Engine &m_engine;
    Venue &m_venue;
};

} // namespace

ReplyPtr executeEditingCommand(Engine &engine, const Command &command)
{
    return dispatch<EditingCommands>(EditingHandler(engine), command);
}

} // namespace walldesk
