#include "core/remote/commands.h"

#include "core/api/commands/show.h"
#include "core/base/log.h"
#include "core/base/tr.h"
#include "core/model/controls/standard_controls.h"
#include "core/output/control_set.h"
#include "core/remote/names.h"

#include <cmath>

namespace walldesk {
namespace {

Error needsTarget(const QString &key)
{
    return {ErrorKind::Usage, Tr::tr("\"%1\" needs a device, a screen or a group. Without one, there are: %2.")
                                  .arg(key, show_keys::all.join(", "))};
}

std::optional<double> numberIn(const Value &value, const Control &control)
{
    if (!value.isNumber())
        return parseNumber(value.text(), control.unit, control.range ? control.range->max : 0);
    return std::isfinite(value.number()) ? std::optional(value.number()) : std::nullopt;
}

/// None for a gesture that is no step.
std::optional<double> offsetOf(const Gesture &gesture, const Control &control)
{
    const bool isNumber = control.kind == Kind::Number && control.range;
    if (gesture.verb == Gesture::Set || gesture.verb == Gesture::SetNearest)
        return isNumber ? parseOffset(gesture.value, control.unit, control.range->max) : std::nullopt;
    if (gesture.verb != Gesture::Step)
        return std::nullopt;
    if (!isNumber)
        fail(ErrorKind::Usage,
             Tr::tr("%1 is not a number, so it has no steps. Set its value instead.").arg(control.key));
    const std::optional<double> offset = numberIn(gesture.value, control);
    if (!offset)
        fail(ErrorKind::Usage,
             Tr::tr("A step is a number, such as 5 or -5, and not \"%1\".").arg(gesture.value.text().left(60)));
    return offset;
}

Value toggled(const Control &control, const Gesture &gesture, const Value &now)
{
    if (control.kind != Kind::Switch && control.role != Role::Display)
        fail(ErrorKind::Usage,
             Tr::tr("%1 is not a switch, so it cannot be toggled. Set its value instead.").arg(control.key));
    const Control button = controls::make(Kind::Switch, "toggle", {}, {});
    if (!gesture.value.isNull() && !button.accept(gesture.value)->isOn())
        return {};
    if (control.role == Role::Display)
        return now == displays::black ? displays::live : displays::black;
    return !now.isOn();
}

Value faded(const Control &control, const Gesture &gesture)
{
    const std::optional<double> share = numberIn(gesture.value, {});
    if (!share || *share < 0 || *share > 1 || parseOffset(gesture.value))
        fail(ErrorKind::Usage,
             Tr::tr("A fader goes from 0 to 1, and not to \"%1\".").arg(gesture.value.text().left(60)));
    if (control.kind == Kind::Switch)
        return *share >= 0.5;
    if (control.kind != Kind::Number || !control.range || control.role == Role::Preset)
        fail(ErrorKind::Usage, Tr::tr("%1 has no range for a fader. Set its value instead.").arg(control.key));
    return control.range->min + *share * (control.range->max - control.range->min);
}

/// On a step of the control's. A device that counts in steps of its own rounds by itself.
Value rounded(const Control &control, const Value &value)
{
    if (!value.isNumber() || !control.range || control.deviceSteps.count > 0 || control.role == Role::Preset)
        return value;
    return std::round(value.number() / control.range->step) * control.range->step;
}

/// For a gesture that is no step. None where it asks for nothing.
std::optional<Value> valueOf(const Gesture &gesture, const Control &control, const Value &now)
{
    if (gesture.verb == Gesture::Toggle) {
        const Value other = toggled(control, gesture, now);
        return other.isNull() ? std::nullopt : std::optional(other);
    }
    if (gesture.verb == Gesture::Fader)
        return rounded(control, faded(control, gesture));
    if (control.isAction())
        return isRelease(gesture.value) ? std::nullopt : std::optional(Value());
    return gesture.verb == Gesture::SetNearest ? rounded(control, gesture.value) : gesture.value;
}

Error notOffered(const ControlSet &controlSet, const QString &key)
{
    const QString remedy = controlSet.remedyFor(key);
    if (!remedy.isEmpty())
        return {ErrorKind::Usage, remedy};
    return {ErrorKind::Usage, Tr::tr("%1 has no control \"%2\" for remote use.").arg(controlSet.name(), key)};
}

} // namespace

std::optional<Gesture::Verb> Gesture::verbNamed(const QString &name)
{
    static const QMap<QString, Verb> verbs{{"step", Step}, {"toggle", Toggle}, {"fader", Fader}};
    return verbs.contains(name) ? std::optional(verbs[name]) : std::nullopt;
}

bool isRelease(const Value &value)
{
    return value == Value(0) || value == Value(false);
}

QString RemoteCommands::targetNamed(const QString &name) const
{
    return nameMeant(m_engine.venue.project().targetNames(), name);
}

QString RemoteCommands::sceneNamed(const QString &name) const
{
    return nameMeant(sceneNames(), name);
}

QStringList RemoteCommands::sceneNames() const
{
    QStringList names;
    for (const Scene &scene : m_engine.venue.project().scenes)
        names << scene.name;
    return names;
}

Result<Control> RemoteCommands::control(const QString &target, const QString &key) const
{
    if (target.isEmpty()) {
        const std::optional<Control> control = showControl(m_engine.venue.project(), key);
        return control ? Result<Control>(*control) : needsTarget(key);
    }
    if (!m_engine.venue.screen(target) && !named(m_engine.venue.project().groups, target))
        return Error{ErrorKind::Usage, Tr::tr("There is no device, screen or group \"%1\".").arg(target)};
    const ControlSet controlSet(m_engine.venue, m_engine.masterSection, target);
    const Control *control = controlSet.control(key);
    return control && control->isOfferedRemotely() ? Result<Control>(*control) : notOffered(controlSet, key);
}

QList<Control> RemoteCommands::controls(const QString &target) const
{
    if (target.isEmpty())
        return showControls(m_engine.venue.project());
    QList<Control> all = ControlSet(m_engine.venue, m_engine.masterSection, target).controls();
    all.removeIf(std::not_fn(&Control::isOfferedRemotely));
    return all;
}

ReplyPtr RemoteCommands::perform(const QString &target, const QString &key, const Gesture &gesture, Requester by)
{
    qCDebug(remoteLog) << target << key << gesture.verb << gesture.value.text();
    const Result<ReplyPtr> reply = attempt([&] {
        return target.isEmpty() ? performOnShow(control(target, key).value(), gesture, by)
                                : performOn(target, key, gesture, by);
    });
    return reply ? *reply : finishedReply(reply.error());
}

ReplyPtr RemoteCommands::performOn(const QString &target, const QString &key, const Gesture &gesture, Requester by)
{
    const ControlSet controlSet(m_engine.venue, m_engine.masterSection, target);
    const Control *control = controlSet.control(key);
    if (!control || !control->isOfferedRemotely())
        return finishedReply(notOffered(controlSet, key));
    if (const std::optional<double> offset = offsetOf(gesture, *control))
        return *offset == 0 ? finishedReply({}) : m_engine.execute({by, StepControl{target, key, *offset, gesture.at}});
    const Value now = gesture.verb == Gesture::Toggle ? controlSet.agreedValue({key, gesture.at}) : Value();
    const std::optional<Value> value = valueOf(gesture, *control, now);
    return value ? m_engine.execute({by, SetControl{target, {key, gesture.at}, *value, gesture.fade}})
                 : finishedReply({});
}

ReplyPtr RemoteCommands::performOnShow(const Control &control, const Gesture &gesture, Requester by)
{
    if (const std::optional<double> offset = offsetOf(gesture, control))
        return *offset == 0 ? finishedReply({}) : m_engine.execute({by, StepMaster{*offset}});
    const std::optional<Value> value = valueOf(gesture, control, masterValues().value(control.key));
    if (!value)
        return finishedReply({});
    if (control.key == show_keys::go)
        return m_engine.execute({by, Go{}});
    if (control.key == show_keys::scene) {
        const QString scene = sceneNamed(value->text());
        return m_engine.execute({by, RecallScene{scene.isEmpty() ? value->text().left(100) : scene}});
    }
    const Value accepted = control.accept(*value).value();
    if (control.key == show_keys::master)
        return m_engine.execute({by, SetMaster{accepted.number(), gesture.fade}});
    if (control.key == show_keys::freeze)
        return m_engine.execute({by, SetFreeze{accepted.isOn()}});
    return m_engine.execute({by, SetBlackout{accepted.isOn()}});
}

bool RemoteCommands::fades(const Control &control, const Gesture &gesture)
{
    return (control.takesAFade() || control.key == show_keys::master) && !offsetOf(gesture, control);
}

Values RemoteCommands::masterValues() const
{
    const MasterSection &masterSection = m_engine.masterSection;
    return {{show_keys::master, masterSection.master()},
            {show_keys::blackout, masterSection.blackout()},
            {show_keys::freeze, masterSection.freeze()}};
}

} // namespace walldesk
