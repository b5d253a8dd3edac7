#include "ui/pages/scenes/scene_strip.h"

#include "core/base/one_line.h"
#include "core/project/calendar.h"
#include "ui/kit/builders.h"
#include "ui/pages/scenes/scene_tiles.h"
#include "ui/pages/schedule/schedule_text.h"

#include <QScrollArea>

namespace walldesk {

SceneStrip::SceneStrip(Site &site, Mode mode)
    : m_site(site), m_tiles(new SceneTiles(site)), m_area(scrolling(vbox({m_tiles, m_empty}))), m_go(new Tile(tr("GO")))
{
    m_empty->tell(mode == Mode::Setup ? tr("No scenes yet. Scenes > New scene keeps what the screens are set to.")
                                      : tr("No scenes yet. They are made in Setup mode."),
                  Tone::Muted);
    m_area->widget()->layout()->setSpacing(0);
    m_next->setFont(sized(font(), TextSize::Body, QFont::Bold));
    m_scheduled->setFont(sized(font(), TextSize::Small));
    m_next->setAlignment(Qt::AlignRight | Qt::AlignBottom);
    m_scheduled->setAlignment(Qt::AlignRight | Qt::AlignTop);
    QBoxLayout *lines = vbox({{}, m_next, m_scheduled});
    lines->setSpacing(0);
    QWidget *coming = wrap(lines);
    coming->setFixedSize(12 * fontMetrics().height(), m_go->sizeHint().height());
    m_go->setFixedWidth(6 * fontMetrics().height());
    m_go->setStripe(0x3FB950);
    m_go->setLook(QKeySequence(goKey).toString(QKeySequence::NativeText), Tone::Plain);
    QBoxLayout *line = hbox({{m_area, 1}});
    line->addWidget(coming, 0, Qt::AlignTop);
    line->addWidget(m_go, 0, Qt::AlignTop);
    setLayout(line);

    const auto scheduleChanged = [this] {
        m_scheduleHolds = {};
        showSchedule();
    };
    connect(m_go, &Tile::clicked, this, [this] { m_site.send(Go{.mayBounce = true}); });
    connect(&site, &Site::cuesChanged, this, &SceneStrip::showNext);
    connect(&site, &Site::edited, this, &SceneStrip::showNext);
    connect(&site, &Site::edited, this, &SceneStrip::fitTiles);
    connect(&site, &Site::edited, this, scheduleChanged);
    connect(&site, &Site::showChanged, this, [this, scheduleChanged, wasArmed = site.show().isScheduleArmed]() mutable {
        if (wasArmed != m_site.show().isScheduleArmed)
            scheduleChanged();
        wasArmed = m_site.show().isScheduleArmed;
    });
    whileShown(this, [this] { showSchedule(); });
    showNext();
    fitTiles();
}

void SceneStrip::resizeEvent(QResizeEvent *)
{
    fitTiles();
}

void SceneStrip::fitTiles()
{
    const bool hasScenes = !m_site.project().scenes.isEmpty();
    m_empty->setVisible(!hasScenes);
    m_tiles->setVisible(hasScenes);
    // Two rows at most; the rest scroll.
    const int row = m_go->sizeHint().height();
    m_area->setFixedHeight(std::clamp(m_tiles->heightForWidth(m_area->width()), row, 2 * row + space::tight));
}

void SceneStrip::showNext()
{
    const Scene *next = m_site.nextScene();
    const Scene *current = m_site.currentScene();
    m_go->setEnabled(next != nullptr);
    if (next)
        m_next->tell(tr("Next: %1").arg(oneLine(next->name)), Tone::Plain);
    else
        m_next->tell(current ? tr("End of the list") : QString(), Tone::Muted);
    m_go->setAccessibleDescription(m_next->text());
    const QString name = current ? current->name : QString();
    // Not while a hand is at the buttons.
    if (Tile *tile = m_tiles->tileOf(name); m_current != name && tile && !m_area->underMouse())
        m_area->ensureWidgetVisible(tile, 0, 0);
    m_current = name;
}

void SceneStrip::showSchedule()
{
    const QDateTime now = m_site.clock().wallTime();
    if (!isVisible() || (m_scheduleHolds.isValid() && now < m_scheduleHolds))
        return;
    const Schedule &schedule = m_site.project().schedule;
    const std::optional<Occurrence> next = Calendar(m_site.project()).nextAfter(m_site.clock().wallTime());
    m_scheduleHolds = next ? std::min(next->time, now.addSecs(60)) : now.addSecs(60);
    QString text = next ? briefOccurrenceText(schedule, *next, now) : QString();
    // A unit never stands alone on the second line.
    text.replace(" %", "\u00A0%");
    if (!next)
        m_scheduled->tell({}, Tone::Muted);
    else if (m_site.show().isScheduleArmed)
        m_scheduled->tell(tr("Scheduled: %1").arg(text), Tone::Good);
    else
        m_scheduled->tell(tr("Not armed: %1").arg(text), Tone::Muted);
}

} // namespace walldesk
