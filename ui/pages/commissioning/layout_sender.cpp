#include "ui/pages/commissioning/layout_sender.h"

#include "ui/pages/commissioning/commissioning_dialogs.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/wording.h"

#include <QDir>

namespace walldesk {

LayoutSender::LayoutSender(Engine &engine, Device &device, const DrawingDraft &draft)
    : m_engine(engine), m_device(device), m_draft(draft),
      m_putBack(makeButton(tr("Put back…"), [this] { askToPutBack(); })),
      m_store(makeButton(tr("Store…"), [this] { askToStore(); })),
      m_send(makeButton(
          tr("Send…"), [this] { survey([this] { askToSend(); }); }, Tone::Accent))
{
    m_status->setFont(sized(font(), TextSize::Small));
    setLayout(hbox({{m_status, 1}, m_putBack, m_store, m_send}));
    connect(&device, &Device::stateChanged, this, [this] {
        m_answering.reset();
        refresh();
    });
    connect(&device, &Device::healthChanged, this, &LayoutSender::surveyIfOutdated);
    connect(&draft, &DrawingDraft::changed, this, &LayoutSender::refresh);
    refresh();
}

void LayoutSender::showEvent(QShowEvent *)
{
    surveyIfOutdated();
}

void LayoutSender::surveyIfOutdated()
{
    if (!isVisible() || !m_device.usable() || m_running > 0)
        return;
    std::vector<CardId> answering;
    for (const Card &card : m_device.health().cards) {
        if (card.online())
            answering.push_back(card.id);
    }
    if (std::exchange(m_answering, answering) != answering)
        survey();
}

Task<> LayoutSender::readWall(Reply &work)
{
    const WallSurvey wall = co_await surveyWall(m_device, work);
    m_copy = co_await newestLayoutCopy(m_device);
    m_wall = wall;
    // Unless a power cycle has brought the earlier one back.
    if (m_copy && m_copy->stage == LayoutCopy::Stage::Sent)
        m_isUnstored = wall.layout != m_copy->layout;
    emit surveyed();
}

void LayoutSender::survey(const std::function<void()> &done)
{
    ++m_running;
    refresh();
    const ReplyPtr work = spawn(this, [this](Reply &reply) { return readWall(reply); });
    work->then(this, [this, done](const Result<> &result) {
        --m_running;
        m_problem = result ? QString() : result.error().text;
        refresh();
        if (result && done)
            done();
    });
}

void LayoutSender::write(const QString &title, const std::function<Task<>(Reply &)> &sequence,
                         const std::function<void()> &succeeded)
{
    ++m_running;
    refresh();
    // It belongs to the device, so that leaving the page never stops it half-way.
    const ReplyPtr work = spawn(&m_device, sequence);
    work->then(&m_device, [title, &engine = m_engine, &device = m_device](const Result<> &result) {
        if (engine.venue.device(nameOf(device)) != &device)
            return;
        engine.monitor.forgetLayout(nameOf(device));
        engine.venue.note(nameOf(device), result ? tr("%1: done.").arg(title) : title + ": " + result.error().text);
    });
    work->then(this, [this, succeeded](const Result<> &result) {
        --m_running;
        if (result)
            succeeded();
        survey();
    });
    follow(this, nameOf(m_device) + ": " + title, work);
}

void LayoutSender::askToSend()
{
    const Drawing drawing = m_draft.drawing();
    const LayoutOrder order{drawing.layout(), m_wall.value_or(WallSurvey())};
    const QList<Finding> findings = checkDrawing(drawing, order.wall);
    const QString title = tr("Send the layout");
    const Result<> sendable = attempt([&] {
        requireSendable(findings, Force::Yes);
        return Done{};
    });
    if (!sendable)
        return showMessage(this, title, sendable.error().text, Tone::Bad);
    ChangeList list{nameOf(m_device) + ": " + title, tr("Send"), layoutChanges(order)};
    for (const Finding &finding : findings)
        (finding.weight == Finding::Doubt ? list.doubts : list.changes) << finding.text;
    list.changes << tr("The picture is scrambled while it is sent. A copy of the present layout is kept first.");
    const CopyListener tell = [&venue = m_engine.venue, &device = m_device](const QString &path) {
        venue.note(nameOf(device), tr("The earlier layout is kept in %1").arg(QDir::toNativeSeparators(path)));
    };
    confirmChanges(this, list, [=, this] {
        write(
            title, [=, &device = m_device](Reply &work) { return sendLayout(device, order, work, tell); },
            [=, this] {
                m_isUnstored = true;
                emit sent(drawing);
            });
    });
}

void LayoutSender::askToStore()
{
    const QString title = tr("Store the layout");
    if (const Result<> free = m_engine.masterSection.checkNotHeld(m_device); !free)
        return showMessage(this, title, free.error().text, Tone::Bad);
    ChangeList list{nameOf(m_device) + ": " + title,
                    tr("Store"),
                    {tr("The layout that the wall shows now is written to the flash of the sender and of every "
                        "cabinet, with the note that NovaLCT reads. The cabinets also store their present levels."),
                     tr("That takes about a second for each cabinet. Keep the power on.")}};
    if (m_wall && m_wall->layout != m_draft.drawing().layout())
        list.changes.prepend(
            tr("The drawing differs from the wall, and is not what is stored. Send it first if it should be."));
    confirmChanges(this, list, [=, this] {
        // A hold may have begun while the question was open.
        if (const Result<> free = m_engine.masterSection.checkNotHeld(m_device); !free)
            return showMessage(this, title, free.error().text, Tone::Bad);
        emit aboutToStore();
        write(
            title, [&device = m_device](Reply &work) { return storeLayout(device, work); },
            [this] { m_isUnstored = false; });
    });
}

void LayoutSender::askToPutBack()
{
    const QString title = tr("Put the earlier layout back");
    const auto copy = std::make_shared<LayoutCopy>();
    const ReplyPtr finding =
        spawn(this, [this, copy](Reply &work) -> Task<> { *copy = co_await copyToPutBack(m_device, work); });
    follow(this, title, finding, [=, this] {
        const QString text =
            tr("The wall gets back the layout of %n cabinet(s) that was replaced at %1. The drawing stays as it is.",
               nullptr, int(copy->layout.size()))
                .arg(momentText(copy->taken));
        confirmChanges(this, {nameOf(m_device) + ": " + title, tr("Put back"), {text}}, [=, this] {
            const bool wasStored = copy->stage == LayoutCopy::Stage::Stored;
            write(
                title, [copy, &device = m_device](Reply &work) { return putLayoutBack(device, *copy, work); },
                [=, this] { m_isUnstored = wasStored; });
        });
    });
}

void LayoutSender::refresh()
{
    const bool isReady = m_device.usable() && m_running == 0 && m_wall && m_wall->refusal.isEmpty();
    const bool isHalfSent = m_copy && m_copy->stage == LayoutCopy::Stage::Begun;
    m_send->setEnabled(isReady && !m_draft.drawing().pieces().isEmpty());
    m_store->setEnabled(isReady && !isHalfSent && !m_wall->layout.empty());
    m_putBack->setEnabled(isReady && m_copy);
    Status status{{}, {}, Tone::Muted};
    if (m_running > 0)
        status.words = tr("Working with the wall…");
    else if (isHalfSent)
        status = {"✕", halfSentText(), Tone::Bad};
    else if (!m_problem.isEmpty())
        status = {"✕", m_problem, Tone::Bad};
    else if (m_isUnstored)
        status = {"▲", tr("Sent and read back. Until it is stored, a power cycle brings the old layout back."),
                  Tone::Warning};
    else if (m_wall && !m_wall->layout.empty() && m_wall->layout == m_draft.drawing().layout())
        status = {"✓", tr("The wall has this layout."), Tone::Good};
    else if (!m_draft.drawing().pieces().isEmpty())
        status = {"✎", tr("Draft. Nothing is written until you send it."), Tone::Accent};
    m_status->tell(status.text(), status.tone);
}

} // namespace walldesk
