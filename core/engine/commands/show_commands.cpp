#include "core/base/tr.h"
#include "core/engine/commands/dispatch.h"
#include "core/engine/engine.h"
#include "core/engine/state/control_watch.h"
#include "core/output/control_set.h"
#include "core/output/screen_output.h"
#include "core/playback/scene_editing.h"

namespace walldesk {
namespace {

Origin originOf(Requester requester)
{
    if (requester == Requester::Dmx)
        return Origin::Dmx;
    return requester == Requester::Schedule ? Origin::Schedule : Origin::Hand;
}

class ShowHandler {
public:
    ShowHandler(Engine &engine, Requester by) : m_engine(engine), m_by(by), m_origin(originOf(by)) {}

    ReplyPtr handle(const SetMaster &command)
    {
        requireFade(command.fade);
        return m_engine.masterFade.start(command.percent, command.fade);
    }

    ReplyPtr handle(const StepMaster &command)
    {
        m_engine.masterFade.stop();
        return m_engine.stepper.stepMaster(command.by);
    }

    ReplyPtr handle(const SetBlackout &command) { return m_engine.masterSection.setBlackout(command.on, m_origin); }
    ReplyPtr handle(const SetFreeze &command) { return m_engine.masterSection.setFreeze(command.on); }
    void handle(const ResumeLastRun & /*command*/) { m_engine.masterSection.resume(); }

    void handle(const DropLastRun & /*command*/)
    {
        m_engine.masterFade.stop();
        m_engine.masterSection.drop();
    }

    ReplyPtr handle(const SetControl &command)
    {
        const Change change{command.address, command.value};
        const Screen *screen = m_engine.venue.screen(command.target);
        const Control *control = screen ? screen->control(command.address.key) : nullptr;
        if (control && control->needsAJob())
            return m_engine.execute({m_by, ApplyChanges{screen->deviceId, {change}}});
        ControlSet controlSet = controlSetOf(command.target);
        for (const Screen *member : controlSet.members()) {
            const Control *own = member->control(command.address.key);
            if (own && own->needsAJob())
                fail(ErrorKind::Usage, Tr::tr("%1 is a setting of the device, not of a screen.").arg(own->key));
        }
        requireFade(command.fade);
        const Control *shared = controlSet.control(command.address.key);
        if (command.fade > 0ms && shared && shared->takesAFade())
            return fade(narrowed(controlSet, command.address), change, command.fade);
        if (!command.address.at.isEmpty() && !controlSet.device())
            return m_engine.masterSection.apply(narrowed(controlSet, command.address).first(), change, m_origin);
        return controlSet.apply(change, m_origin);
    }

    ReplyPtr handle(const StepControl &command)
    {
        const ControlSet controlSet = controlSetOf(command.target);
        const Control *control = controlSet.control(command.key);
        if (!control || !control->isLiveValue() || control->kind != Kind::Number || !control->range)
            fail(ErrorKind::Usage,
                 Tr::tr("%1 is not a number, so it has no steps. Set its value instead.").arg(command.key));
        const QList<Screen> screens = narrowed(controlSet, {command.key, command.at});
        QList<const Screen *> stepped;
        for (const Screen &screen : screens)
            stepped << &screen;
        return m_engine.stepper.step(stepped, command.key, command.by);
    }

    ReplyPtr handle(const SetParts &command)
    {
        const Control *control = m_engine.wholeScreen(command.change.device).control(command.change.key);
        if (control && !control->isLiveValue())
            fail(ErrorKind::Usage, Tr::tr("%1 is a setting of the device, not of a screen.").arg(control->key));
        return m_engine.masterSection.apply(command.change, m_origin);
    }

    Value handle(const CheckValue &command)
    {
        for (const Screen *member : controlSetOf(command.target).members()) {
            if (const Control *control = member->control(command.key))
                return control->accept(command.value).value();
        }
        fail(ErrorKind::Usage, Tr::tr("%1 has no control \"%2\".").arg(command.target, command.key));
    }

    Call<ControlReading> handle(const WatchControl &command)
    {
        requireTarget(command.target);
        return watchControl(m_engine, command.target, command.address);
    }

    ReplyPtr handle(const RecallScene &command) { return m_engine.player.recall(command.scene, originOfScenes()); }

    ReplyPtr handle(const Go &command)
    {
        return command.mayBounce ? m_engine.cues.pressGo() : m_engine.cues.go(originOfScenes());
    }

    ReplyPtr handle(const PlayLook &command)
    {
        return m_engine.player.play(command.title, command.look, command.fade, originOfScenes());
    }

    ReplyPtr handle(const UndoLastChange & /*command*/)
    {
        if (!m_engine.masterSection.blackout())
            return m_engine.undo.undo();
        const QString reason = Tr::tr("Undo waits until the blackout is over, so that nothing changes unseen.");
        m_engine.venue.note({}, reason);
        return finishedReply(Error{ErrorKind::Refused, reason});
    }

    void handle(const ArmSchedule &command) { m_engine.scheduler.setArmed(command.armed); }

    ReplyPtr handle(const ResyncScreen &command)
    {
        return m_engine.masterSection.resync(m_engine.screen(command.screen));
    }

    void handle(const AcceptDifferences &command)
    {
        m_engine.masterSection.acceptDifferences(m_engine.screen(command.screen));
    }

    ReplyPtr handle(const ApplyTrims &command)
    {
        const Screen &screen = m_engine.screen(command.screen);
        return m_engine.masterSection.deviceOutputOf(screen).applyTrims(Region(screen.parts));
    }

    Call<bool> handle(const BypassTrims &command)
    {
        const ScreenId device = m_engine.wholeScreen(command.device).id;
        MasterSection &masterSection = m_engine.masterSection;
        const auto bypass = std::make_shared<Reply>();
        masterSection.setTrimsBypassed(device, true);
        QObject::connect(bypass.get(), &Reply::cancelling, &masterSection,
                         [&masterSection, device, reply = bypass.get()] {
                             masterSection.setTrimsBypassed(device, false);
                             reply->finish({});
                         });
        bypass->setAnswer(true);
        return Call<bool>(bypass);
    }

    ReplyPtr handle(const EndException &command)
    {
        return m_engine.masterSection.endException(m_engine.screen(command.screen));
    }

    ReplyPtr handle(const EndTestPictures &command)
    {
        const Screen &screen = m_engine.screen(command.screen);
        return endTestPictures(m_engine.masterSection, m_engine.screen(screen.deviceId), screen);
    }

    QMap<QString, Values> handle(const CaptureScreens &command)
    {
        return captureAll(m_engine.venue, m_engine.masterSection, command.target);
    }

    Values handle(const CaptureGroup &command)
    {
        const ControlSet group = controlSetOf(command.group);
        Values values;
        for (const Control &control : group.controls()) {
            const Reading shared = group.reading(control.key);
            if (!shared.value.isNull() && shared.state != State::Stale && !control.isDerived())
                values[control.key] = shared.value;
        }
        return values;
    }

    SceneUpdate handle(const CaptureScene &command)
    {
        return updatedFromWall(m_engine.venue, m_engine.masterSection, command.scene);
    }

    void handle(const NoteSceneUpdated &command)
    {
        const Scene *current = m_engine.cues.current();
        if (current && current->name == command.scene)
            m_engine.cues.noteUpdate();
    }

private:
    static void requireFade(Millis fade)
    {
        if (fade < 0ms || fade > 1h)
            fail(ErrorKind::Usage, Tr::tr("A fade takes from 0 to 3600 seconds."));
    }

    /// The target's screens, or the one part of a single screen that the address names.
    static QList<Screen> narrowed(const ControlSet &controlSet, const ControlAddress &address)
    {
        QList<Screen> screens;
        for (const Screen *member : controlSet.members())
            screens << *member;
        if (address.at.isEmpty())
            return screens;
        if (!controlSet.screen())
            fail(ErrorKind::Usage, Tr::tr("A group has no parts. Name one of its devices or screens instead."));
        Screen &screen = screens.first();
        screen.device->checkAddress(address).orThrow();
        if (!Region(screen.parts).covers(Region({address.at})))
            fail(ErrorKind::Usage,
                 Tr::tr("%1 is no part of \"%2\". Name its device instead.").arg(address.at.toString(), screen.name));
        screen.parts = {address.at};
        return screens;
    }

    ReplyPtr fade(const QList<Screen> &screens, const Change &change, Millis length)
    {
        for (const Screen &screen : screens)
            checkParts(*screen.device, change.address.key, PartValues(screen.parts, change.value)).orThrow();
        QList<std::pair<QString, ReplyPtr>> replies;
        for (const Screen &screen : screens) {
            const LiveChange live{screen.deviceId, change.address.key, PartValues(screen.parts, change.value),
                                  screen.id};
            replies.emplace_back(screen.name, m_engine.player.fade(live, length, m_origin));
        }
        return replies.size() == 1 ? replies.first().second : whenAll(&m_engine.player, replies);
    }

    Origin originOfScenes() const { return m_origin == Origin::Hand ? Origin::Scene : m_origin; }

    void requireTarget(const QString &name) const
    {
        if (!m_engine.venue.screen(name) && !named(m_engine.venue.project().groups, name))
            fail(ErrorKind::Usage, Tr::tr("There is no device, screen or group \"%1\".").arg(name));
    }

    ControlSet controlSetOf(const QString &name) const
    {
        requireTarget(name);
        return {m_engine.venue, m_engine.masterSection, name};
    }

    Engine &m_engine;
    Requester m_by;
    Origin m_origin;
};

} // namespace

ReplyPtr executeShowCommand(Engine &engine, const Command &command)
{
    return dispatch<ShowCommands>(ShowHandler(engine, command.by), command);
}

} // namespace walldesk
