#include "ui/editors/editor.h"

#include "core/base/tr.h"

#include "ui/kit/prompts.h"
#include "ui/kit/wording.h"

#include <QDir>
#include <QPointer>
#include <QToolTip>

namespace walldesk {

void markEditorOf(QWidget *widget, const QStringList &keys)
{
    widget->setProperty("controls", widget->property("controls").toStringList() + keys);
}

void carryOutChanges(QWidget *parent, SiteControlSet &controlSet, const QString &title, const QList<Change> &changes,
                     const std::function<void()> &succeeded)
{
    SiteDevice *device = controlSet.device();
    const auto run = [=, &site = controlSet.site(), id = device->id()] {
        follow(parent, title, site.send(ApplyChanges{id, changes}), succeeded);
    };
    QStringList dangers;
    for (const Change &change : changes) {
        if (const Control *control = device->control(change.address.key); control && control->isDestructive())
            dangers << (change.address.at.isEmpty() ? QString() : change.address.at.label() + ": ") +
                           control->effects.danger;
    }
    if (dangers.isEmpty())
        run();
    else
        confirm(parent, controlSet.name() + ": " + title, dangers.join(u'\n'), title, run);
}

Editor::Editor(SiteControlSet &controlSet, const QString &key)
    : m_controlSet(controlSet), m_control(*controlSet.control(key)), m_body(wrap(m_content))
{
    setObjectName(key);
    listenTo({key});
    setToolTip(plainTip(m_control.presentation.help));
    int widest = fontMetrics().horizontalAdvance("✎ " + tr("own level"));
    for (const State state : {State::Unknown, State::Pending, State::Confirmed, State::Sent, State::Failed,
                              State::Stale, State::Mixed, State::ByScreen})
        widest = std::max(widest, fontMetrics().horizontalAdvance(statusOf(state).text()));
    m_badge->setObjectName("badge");
    m_badge->setFixedSize(widest + 6, 30);
    m_badge->installEventFilter(this);
    m_line->addWidget(m_body, 1);
    m_line->addWidget(m_badge, 0, Qt::AlignTop);
    m_message->setObjectName("message");
    m_message->setFont(sized(font(), TextSize::Small));
    setLayout(vbox({m_line, m_message, {}}));
    layout()->setSpacing(0);

    connect(&controlSet, &SiteControlSet::changed, this, [this](const QString &changed) {
        if (m_keys.contains(changed))
            refresh();
    });
    connect(&controlSet, &SiteControlSet::stateChanged, this, &Editor::refresh);
    if (isABrightness())
        connect(&controlSet, &SiteControlSet::outputChanged, this, &Editor::refresh);
    connect(&controlSet, &SiteControlSet::controlsChanged, this, [this] {
        const Control *now = m_controlSet.control(m_control.key);
        if (!now || (now->choices == m_control.choices && now->choicesAt == m_control.choicesAt))
            return;
        m_control = *now;
        rebuild();
        refresh();
    });
}

void Editor::listenTo(const QStringList &keys)
{
    m_keys << keys;
    markEditorOf(this, keys);
}

void Editor::setBare()
{
    m_badge->hide();
    m_message->hide();
    delete layout()->takeAt(layout()->count() - 1);
}

void Editor::keepMarkClose(int widest)
{
    if (widest > 0)
        m_body->setMaximumWidth(widest);
    m_line->setStretch(0, widest);
    m_line->addStretch(1);
}

void Editor::setDraftHint(const QString &hint)
{
    m_draftHint = hint;
    refresh();
}

bool Editor::eventFilter(QObject *watched, QEvent *event)
{
    // A finger cannot hover.
    if (watched == m_badge && event->type() == QEvent::MouseButtonRelease)
        QToolTip::showText(m_badge->mapToGlobal(m_badge->rect().bottomLeft()), m_badge->toolTip(), m_badge);
    return false;
}

void Editor::setTarget(const PartAddress &at)
{
    const PartAddress own = at.only(m_control.axes);
    m_wouldOvershoot = own != at && m_control.writable;
    if (m_at == own)
        return refresh();
    m_at = own;
    m_problem.clear();
    rebuild();
    if (isVisible())
        showEvent(nullptr);
}

void Editor::showEvent(QShowEvent *)
{
    // The earlier watches go last, so that one which is still wanted keeps its reading.
    QList<Subscription> watches;
    for (const QString &key : std::as_const(m_keys)) {
        if (const Control *watched = m_controlSet.control(key))
            watches << m_controlSet.watch({key, m_at.only(watched->axes)});
    }
    m_watches = watches;
    refresh();
}

void Editor::hideEvent(QHideEvent *)
{
    m_watches.clear();
}

std::optional<Ceiling> Editor::ceiling() const
{
    if (!isABrightness())
        return std::nullopt;
    std::optional<Ceiling> lowest;
    for (const SiteScreen *member : m_controlSet.members()) {
        const std::optional<Ceiling> &own = member->state.output.ceiling;
        if (own && (!lowest || own->percent < lowest->percent))
            lowest = own;
    }
    return lowest;
}

bool Editor::isScaled() const
{
    const SiteScreen *screen = m_controlSet.screen();
    return isABrightness() && screen && screen->state.isScaled;
}

Status Editor::statusFor(const Reading &reading) const
{
    if (!m_draftHint.isEmpty())
        return {"✎", tr("draft"), Tone::Accent};
    if (m_control.isAction())
        return reading.state == State::Confirmed ? Status{"✓", tr("done"), Tone::Good} : statusOf(reading.state);
    if (reading.state != State::Pending && m_controlSet.isMixed(address()))
        return statusOf(State::Mixed);
    if (reading.state == State::Confirmed && reading.value.isNull())
        return {"–", tr("no value"), Tone::Muted};
    // The wall was never at this value, so no tick can speak for it.
    if (isScaled() && (reading.state == State::Confirmed || reading.state == State::Sent))
        return {"×", tr("own level"), Tone::Warning};
    return statusOf(reading.state);
}

Status Editor::messageFor(const Reading &reading) const
{
    if (!m_problem.isEmpty())
        return {{}, m_problem, Tone::Bad};
    if (!m_draftHint.isEmpty() && reading.value.isNull())
        return {{}, m_draftHint, Tone::Muted};
    if (!m_draftHint.isEmpty())
        return {{}, m_draftHint + u' ' + tr("It is %1 now.").arg(m_control.display(reading.value)), Tone::Muted};
    if (reading.state == State::Failed)
        return {{}, reading.reason, Tone::Bad};
    const std::optional<Ceiling> limit = ceiling();
    if (limit && m_controlSet.screen() && m_controlSet.screen()->state.output.isAtCeiling)
        return {{}, ceilingText(*limit) + u' ' + tr("This level returns when the ceiling rises."), Tone::Warning};
    if (const Value onWall = isScaled() ? m_controlSet.screen()->wallReading(address()).value : Value();
        !onWall.isNull())
        return {{},
                tr("This is the screen's own level. The show bar holds the wall at %1.").arg(m_control.display(onWall)),
                Tone::Warning};
    if (limit && reading.reason.isEmpty())
        return {{}, ceilingText(*limit), Tone::Muted};
    return {{}, m_controlSet.usable() ? reading.reason : QString(), Tone::Muted};
}

void Editor::refresh()
{
    if (!isVisible() || !m_controlSet.control(m_control.key))
        return;
    const Reading reading = m_control.isAction() ? Reading{{}, m_actionState} : m_controlSet.reading(address());
    m_body->setEnabled(m_controlSet.usable() && !m_wouldOvershoot);
    present(reading);
    if (m_badge->isHidden())
        return;
    const Status status = statusFor(reading);
    const Status message = messageFor(reading);
    const State state = status == statusOf(State::Mixed) ? State::Mixed : reading.state;
    const QString meaning = status == statusOf(state) ? meaningOf(state) : QString();
    m_badge->setText(m_control.isAction() && reading.state == State::Unknown ? QString() : status.text());
    m_badge->setToolTip(plainTip((meaning + u'\n' + message.words).trimmed()));
    setTone(m_badge, status.tone);
    m_message->tell(message.words, message.tone);
}

bool Editor::send(const Change &change)
{
    const Control *control = m_controlSet.control(change.address.key);
    if (!control)
        return false;
    const Result<Value> accepted = control->accept(change.value);
    m_problem = accepted ? QString() : accepted.error().text;
    if (accepted && (control->isDestructive() || !control->effects.overwrites.isEmpty()))
        carryOutChanges(this, m_controlSet, control->label, {change});
    else if (accepted)
        carry(change);
    refresh();
    return accepted.ok();
}

void Editor::sendTyped(const Value &value, const std::function<void(bool isSent)> &judged)
{
    const Change change{address(), value};
    const auto proceed = [=, this](const Result<Value> &accepted) {
        if (!accepted)
            m_problem = accepted.error().text;
        judged(accepted && send(change));
        refresh();
    };
    Site &site = m_controlSet.site();
    // The page may be rebuilt before the engine has answered. Nothing is then left to ask the user, or to show an
    // error.
    const auto tellOfLoss = [&site, name = m_controlSet.name(), label = m_control.label] {
        site.note(name, tr("%1 was not sent, because its page changed meanwhile. Set it again.").arg(label),
                  Severity::Problem);
    };
    site.send(CheckValue{m_controlSet.name(), m_control.key, value})
        .onEnd(&site, [editor = QPointer(this), proceed, tellOfLoss](const Result<Value> &accepted) {
            if (editor)
                proceed(accepted);
            else
                tellOfLoss();
        });
}

void Editor::carry(const Change &change)
{
    m_actionState = State::Pending;
    m_controlSet.apply(change)->then(this, [this, change](const Result<> &result) {
        m_actionState = result ? State::Confirmed : State::Failed;
        // The reading carries the failures of this editor's own value.
        const bool told = change.address == address() && !m_control.isAction() &&
                          m_controlSet.reading(address()).state == State::Failed;
        if (!result && !told && !result.is(ErrorKind::Superseded))
            m_problem = result.error().text;
        refresh();
    });
}

} // namespace walldesk
