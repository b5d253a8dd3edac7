#include "ui/widgets/editor.h"

#include "core/base/tr.h"

#include "ui/widgets/prompts.h"
#include "ui/widgets/wording.h"

#include <QDir>

namespace walldesk {

void markEditorOf(QWidget *widget, const QStringList &keys)
{
    widget->setProperty("controls", widget->property("controls").toStringList() + keys);
}

CopyListener logCopies(ControlSet &controlSet)
{
    return [device = controlSet.device(), &venue = controlSet.venue()](const QString &copy) {
        venue.note(nameOf(*device), Tr::tr("The earlier settings are kept in %1").arg(QDir::toNativeSeparators(copy)));
    };
}

void carryOutChanges(QWidget *parent, ControlSet &controlSet, const QString &title, const QList<Change> &changes,
                     const std::function<void()> &succeeded)
{
    Device *device = controlSet.device();
    const auto run = [=, tell = logCopies(controlSet)] {
        const ReplyPtr work = spawn(device, [=](Reply &reply) { return carryOut(*device, changes, reply, tell); });
        follow(parent, title, work, succeeded);
    };
    QStringList dangers;
    for (const Change &change : changes) {
        if (const Control *control = device->control(change.slot.key); control && control->isDestructive())
            dangers << (change.slot.at.isEmpty() ? QString() : change.slot.at.label() + ": ") + control->danger;
    }
    if (dangers.isEmpty())
        run();
    else
        confirm(parent, controlSet.name() + ": " + title, dangers.join(u'\n'), title, run);
}

Editor::Editor(ControlSet &controlSet, const QString &key)
    : m_controlSet(controlSet), m_control(*controlSet.control(key)), m_body(wrap(m_content))
{
    setObjectName(key);
    listenTo({key});
    setToolTip(plainTip(m_control.help));
    int widest = 0;
    for (const State state :
         {State::Unknown, State::Pending, State::Confirmed, State::Sent, State::Failed, State::Stale, State::Mixed})
        widest = std::max(widest, fontMetrics().horizontalAdvance(statusOf(state).text()));
    m_badge->setObjectName("badge");
    m_badge->setFixedSize(widest + 6, 30);
    QBoxLayout *line = hbox({{m_body, 1}});
    line->addWidget(m_badge, 0, Qt::AlignTop);
    m_message->setObjectName("message");
    setLayout(vbox({line, m_message}));
    m_message->hide();

    connect(&controlSet, &ControlSet::changed, this, [this](const Slot &changed) {
        if (m_keys.contains(changed.key))
            refresh();
    });
    connect(&controlSet, &ControlSet::stateChanged, this, &Editor::refresh);
    connect(&controlSet, &ControlSet::controlsChanged, this, [this] {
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

void Editor::setCompact()
{
    m_compact = true;
    m_badge->setFixedWidth(16);
}

void Editor::setTarget(const Target &at)
{
    const Target own = at.only(m_control.axes);
    m_wouldOvershoot = own != at && m_control.writable;
    if (std::exchange(m_at, own) == own)
        return refresh();
    m_problem.clear();
    rebuild();
    if (isVisible())
        showEvent(nullptr);
}

void Editor::showEvent(QShowEvent *)
{
    m_watches.clear();
    Device *device = m_controlSet.device();
    for (const QString &key : device ? m_keys : QStringList()) {
        const Control *watched = device->control(key);
        if (watched && watched->readable && !(watched->polled && m_at.isEmpty()))
            m_watches << device->watch({key, m_at.only(watched->axes)});
    }
    refresh();
}

void Editor::hideEvent(QHideEvent *)
{
    m_watches.clear();
}

Status Editor::statusFor(const Reading &reading) const
{
    if (m_control.isAction())
        return reading.state == State::Confirmed ? Status{"✓", tr("done"), Tone::Good} : statusOf(reading.state);
    if (reading.state != State::Pending && m_controlSet.isMixed(slot()))
        return statusOf(State::Mixed);
    if (reading.state == State::Confirmed && reading.value.isNull())
        return {"–", tr("no value"), Tone::Muted};
    return statusOf(reading.state);
}

void Editor::refresh()
{
    if (!isVisible() || !m_controlSet.control(m_control.key))
        return;
    const Reading reading = m_control.isAction() ? Reading{{}, m_actionState} : m_controlSet.reading(slot());
    const Status status = statusFor(reading);
    if (m_control.isAction() && reading.state == State::Unknown)
        m_badge->clear();
    else
        m_badge->setText(m_compact ? status.mark : status.text());
    m_badge->setToolTip(plainTip((status.words + u'\n' + m_problem + reading.reason).trimmed()));
    setTone(m_badge, status.tone);
    m_body->setEnabled(m_controlSet.usable() && !m_wouldOvershoot);

    present(reading);
    if (m_compact && m_problem.isEmpty())
        return m_message->hide();
    const Screen *screen = m_controlSet.screen();
    if (!m_problem.isEmpty() || reading.state == State::Failed)
        say(m_message, m_problem.isEmpty() ? reading.reason : m_problem, Tone::Bad);
    else if (m_control.role == Role::Level && screen && m_controlSet.masterSection().isScaled(*screen))
        say(m_message,
            tr("This is the screen's own level. The show bar holds the wall at %1.")
                .arg(m_control.display(screen->wallReading(slot()).value)),
            Tone::Warning);
    else
        say(m_message, m_controlSet.usable() ? reading.reason : QString(), Tone::Muted);
}

bool Editor::send(const Change &change)
{
    const Control *control = m_controlSet.control(change.slot.key);
    if (!control)
        return false;
    const Result<Value> accepted = control->accept(change.value);
    m_problem = accepted ? QString() : accepted.error().text;
    if (accepted && (control->isDestructive() || !control->overwrites.isEmpty()))
        carryOutChanges(this, m_controlSet, control->label, {change});
    else if (accepted)
        carry(change);
    refresh();
    return accepted.ok();
}

void Editor::carry(const Change &change)
{
    m_actionState = State::Pending;
    m_controlSet.apply(change)->then(this, [this, change](const Result<> &result) {
        m_actionState = result ? State::Confirmed : State::Failed;
        // The reading carries the failures of this editor's own value.
        const bool told =
            change.slot == slot() && !m_control.isAction() && m_controlSet.reading(slot()).state == State::Failed;
        if (!result && !told && !result.is(ErrorKind::Superseded))
            m_problem = result.error().text;
        refresh();
    });
}

} // namespace walldesk
