#include "ui/shell/show_bar.h"

#include "ui/widgets/tile.h"

#include <QSlider>

namespace walldesk {
namespace {

void showSwitch(Tile *tile, bool on, Tone toneWhenOn)
{
    if (on)
        tile->setLook(ShowBar::tr("on"), toneWhenOn);
    else
        tile->setLook({}, Tone::Plain);
}

} // namespace

ShowBar::ShowBar(Engine &engine)
    : m_engine(engine), m_master(new QSlider(Qt::Horizontal)), m_blackout(new Tile(tr("BLACKOUT"), Tile::Small)),
      m_freeze(new Tile(tr("Freeze"), Tile::Small)), m_armed(new Tile(tr("Armed"), Tile::Small)),
      m_alarms(new Tile({}, Tile::Small)), m_operate(new Tile(tr("Operate"), Tile::Small)),
      m_setup(new Tile(tr("Setup", "mode"), Tile::Small))
{
    setObjectName("showBar");
    m_master->setAccessibleName(tr("Master"));
    m_master->setToolTip(plainTip(tr("Scales every screen's own level. 100 % gives back the levels that were set.")));
    m_master->setRange(0, 100);
    m_master->setPageStep(5);
    m_master->setFixedWidth(170);
    m_master->setFocusPolicy(Qt::StrongFocus);
    m_percent->setFixedWidth(m_percent->fontMetrics().horizontalAdvance("100 %") + 8);
    m_blackout->setMinimumWidth(165);
    m_blackout->setStripe(0xE5534B);
    m_blackout->setToolTip(QKeySequence(blackoutKey).toString(QKeySequence::NativeText));
    m_freeze->setToolTip(QKeySequence(freezeKey).toString(QKeySequence::NativeText));
    m_armed->setToolTip(plainTip(tr("The schedule is armed.")));
    m_armed->setLook({}, Tone::Good);
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_remark->setAlignment(Qt::AlignCenter);
    QBoxLayout *modes = hbox({m_operate, m_setup});
    modes->setSpacing(0);
    setLayout(hbox(
        {makeLabel(tr("Master")), m_master, m_percent, m_blackout, m_freeze, {m_remark, 1}, m_armed, m_alarms, modes}));
    layout()->setContentsMargins(12, 5, 10, 5);
    for (Tile *tile : {m_blackout, m_freeze})
        tile->setFixedHeight(42);

    connect(m_master, &QSlider::valueChanged, this, [this](int percent) { m_engine.masterSection.setMaster(percent); });
    connect(m_blackout, &Tile::clicked, this, &ShowBar::toggleBlackout);
    connect(m_freeze, &Tile::clicked, this, &ShowBar::toggleFreeze);
    connect(m_alarms, &Tile::clicked, this, &ShowBar::alarmsRequested);
    connect(m_armed, &Tile::clicked, this, &ShowBar::scheduleRequested);
    connect(m_operate, &Tile::clicked, this, [this] { emit modeRequested(Mode::Operate); });
    connect(m_setup, &Tile::clicked, this, [this] { emit modeRequested(Mode::Setup); });
    connect(&engine.masterSection, &MasterSection::changed, this, &ShowBar::refresh);
    connect(&engine.venue, &Venue::activity, this, &ShowBar::showRemarkSoon);
    connect(&engine.masterSection, &MasterSection::outputChanged, this, &ShowBar::showRemarkSoon);
    whileShown(this, [this] { showRemark(); });
    connect(&engine.scheduler, &Scheduler::changed, this, &ShowBar::refresh);
    connect(&engine.monitor.alarms(), &Alarms::changed, this, &ShowBar::refresh);
    refresh();
}

void ShowBar::toggleBlackout()
{
    MasterSection &masterSection = m_engine.masterSection;
    // A blackout from the last run that is not on the wall: whoever presses sees light, and wants it gone.
    masterSection.setBlackout(!masterSection.blackout() || masterSection.awaitsResume(Handle::Blackout));
}

void ShowBar::toggleFreeze()
{
    m_engine.masterSection.setFreeze(!m_engine.masterSection.freeze());
}

void ShowBar::showRemarkSoon()
{
    // Many devices that report together are shown once.
    if (!m_remarkSoon.active())
        m_remarkSoon.start(50ms, [this] { showRemark(); });
}

void ShowBar::setMode(Mode mode)
{
    m_operate->setLook({}, mode == Mode::Operate ? Tone::Accent : Tone::Plain);
    m_setup->setLook({}, mode == Mode::Setup ? Tone::Accent : Tone::Plain);
}

void ShowBar::setRemark(const QString &text)
{
    m_standingRemark = text;
    refresh();
}

void ShowBar::showRemark()
{
    const MasterSection &masterSection = m_engine.masterSection;
    QMap<OutputStatus::Following, QStringList> screens;
    QStringList reasons;
    for (const Screen *whole : m_engine.venue.members({})) {
        for (const OutputStatus &status : masterSection.statuses(*whole)) {
            const QString &name = m_engine.venue.screen(status.screen)->name;
            screens[status.following] << name;
            if (!status.problem.isEmpty())
                reasons << name + ": " + status.problem;
        }
    }
    const bool blackout = masterSection.blackout();
    QStringList missed = screens[OutputStatus::No];
    if (blackout)
        missed << screens[OutputStatus::NotYet];
    QStringList lines;
    const auto tell = [&](const QString &form, const QStringList &names) {
        if (!names.isEmpty())
            lines << form.arg(names.join(", "));
    };
    tell("✕ " + (blackout ? tr("Not black: %1") : tr("Did not follow: %1")), missed);
    tell(tr("Excepted: %1"), screens[OutputStatus::Excepted]);
    tell(tr("Dimmed, not black: %1"), screens[OutputStatus::Dimmed]);
    tell(tr("Still moving: %1"), screens[OutputStatus::Moving]);
    const QString separator = lines.size() > 2 ? " · " : "\n";
    m_remark->setText(lines.isEmpty() ? m_standingRemark : lines.join(separator));
    m_remark->setToolTip(plainTip((lines + reasons).join(u'\n')));
    setTone(m_remark, missed.isEmpty() ? Tone::Warning : Tone::Bad);
}

void ShowBar::refresh()
{
    const MasterSection &masterSection = m_engine.masterSection;
    if (!m_master->isSliderDown()) {
        const QSignalBlocker fromTheShow(m_master);
        m_master->setValue(qRound(masterSection.master()));
    }
    say(m_percent, QString("%1 %").arg(qRound(masterSection.master())),
        masterSection.master() < 100 ? Tone::Warning : Tone::Plain);
    showSwitch(m_blackout, masterSection.blackout(), Tone::Bad);
    showSwitch(m_freeze, masterSection.freeze(), Tone::Warning);
    setTone(this, masterSection.blackout() ? Tone::Bad : Tone::Plain);
    m_armed->setVisible(m_engine.scheduler.armed());

    showRemark();

    const QList<Alarm> alarms = m_engine.monitor.alarms().active();
    const bool fresh =
        std::any_of(alarms.begin(), alarms.end(), [](const Alarm &alarm) { return !alarm.acknowledged; });
    if (alarms.isEmpty()) {
        m_alarms->setTitle(tr("No alarms"));
        return m_alarms->setLook({}, Tone::Muted);
    }
    m_alarms->setTitle("▲ " + tr("%n alarm(s)", nullptr, int(alarms.size())));
    m_alarms->setLook({}, fresh ? Tone::Bad : Tone::Warning);
}

} // namespace walldesk
