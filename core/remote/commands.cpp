#include "core/remote/commands.h"

#include "core/base/log.h"
#include "core/base/tr.h"
#include "core/device/standard_controls.h"
#include "core/show/control_set.h"

#include <cmath>

namespace walldesk {
namespace {

QString bestMatch(const QStringList &names, const QString &given)
{
    const auto loose = [](QString name) {
        return name.replace(u'_', u' ').replace(u'-', u' ').normalized(QString::NormalizationForm_C).toCaseFolded();
    };
    if (names.contains(given))
        return given;
    QStringList alike = names;
    alike.removeIf([&](const QString &name) { return loose(name) != loose(given); });
    return alike.size() == 1 ? alike.first() : QString();
}

} // namespace

Result<Endpoint> Endpoint::parse(const QString &text)
{
    const QString host = text.section(u':', 0, -2).trimmed().remove(u'[').remove(u']').toLower();
    bool isPort = false;
    const Endpoint endpoint{host.isEmpty() || host == "localhost" ? QHostAddress(QHostAddress::LocalHost)
                                                                  : QHostAddress(host),
                            text.section(u':', -1).toUShort(&isPort)};
    if (!isPort || endpoint.host.isNull())
        return Error{ErrorKind::Usage,
                     Tr::tr("\"%1\" is not a place to listen. Write an IP address and a port, such as 127.0.0.1:8080.")
                         .arg(text)};
    return endpoint;
}

QString Endpoint::toString() const
{
    return Address{{}, LinkKind::Tcp, host.toString(), port, {}}.place();
}

bool RateLimit::allow(Millis now)
{
    m_tokens = std::min(m_rate, m_tokens + m_rate * double((now - std::exchange(m_last, now)).count()) / 1000);
    if (m_tokens < 1)
        return false;
    --m_tokens;
    return true;
}

QString RemoteCommands::targetNamed(const QString &name) const
{
    QStringList names = m_engine.venue.project().deviceNames();
    for (const ScreenEntry &screen : m_engine.venue.project().screens)
        names << screen.name;
    for (const Group &group : m_engine.venue.project().groups)
        names << group.name;
    return bestMatch(names, name);
}

QString RemoteCommands::sceneNamed(const QString &name) const
{
    QStringList names;
    for (const Scene &scene : m_engine.venue.project().scenes)
        names << scene.name;
    return bestMatch(names, name);
}

bool RemoteCommands::offers(const Control &control)
{
    return control.live && !control.isDestructive();
}

ReplyPtr RemoteCommands::set(const QString &target, const QString &key, Value value, Source source)
{
    qCDebug(remoteLog) << target << key << value.text();
    ControlSet controlSet(m_engine.venue, m_engine.masterSection, target);
    const Control *control = controlSet.control(key);
    if (!control || !offers(*control))
        return finishedReply(
            Error{ErrorKind::Usage, Tr::tr("%1 has no control \"%2\" for remote use.").arg(target, key)});
    // A button sends 1 when it is pressed and 0 when it is let go.
    if (control->isAction() && (value == Value(0) || value == Value(false)))
        return finishedReply({});
    if (source == Source::Fader && value.isNumber() && control->range && control->deviceSteps == 0 &&
        control->role != Role::Preset)
        value = std::round(value.number() / control->range->step) * control->range->step;
    return controlSet.apply({key, control->isAction() ? Value() : value});
}

ReplyPtr RemoteCommands::setHandle(const QString &what, const Value &value)
{
    if (handleValue(what).isNull())
        return nullptr;
    const Control control =
        what == "master" ? controls::percent(what, {}, {}, 1000) : controls::make(Kind::Switch, what, {}, {});
    const Result<Value> accepted = control.accept(value);
    if (!accepted)
        return finishedReply(accepted.error());
    MasterSection &masterSection = m_engine.masterSection;
    qCDebug(remoteLog) << what << accepted->text();
    if (what == "master")
        return masterSection.setMaster(accepted->number());
    if (what == "freeze")
        return masterSection.setFreeze(accepted->isOn());
    return masterSection.setBlackout(accepted->isOn());
}

Value RemoteCommands::handleValue(const QString &what) const
{
    const MasterSection &masterSection = m_engine.masterSection;
    return Values{
        {"master", masterSection.master()}, {"blackout", masterSection.blackout()}, {"freeze", masterSection.freeze()}}
        .value(what);
}

} // namespace walldesk
