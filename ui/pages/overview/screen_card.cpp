#include "ui/pages/overview/screen_card.h"

#include "core/base/one_line.h"
#include "core/model/health/heat.h"
#include "ui/kit/builders.h"
#include "ui/pages/controls/remedies.h"
#include "ui/pages/overview/card_content.h"
#include "ui/pages/overview/card_controls.h"
#include "ui/pages/overview/output_words.h"
#include "ui/pages/overview/thumbnail.h"

namespace walldesk {
namespace {

/// Changes that come together are drawn once, and a fade at about the rate of its steps.
constexpr Millis cardInterval = 50ms;

TextSize titleSizeFor(int cardWidth)
{
    if (cardWidth < 170)
        return TextSize::Small;
    return cardWidth < 320 ? TextSize::Body : TextSize::Title;
}

/// The worst alarm or, while all is well, the hottest cabinet or the link.
Status cardStatusOf(const SiteScreen &screen, const QList<Alarm> &alarms, const AlarmLimits &limits)
{
    if (!alarms.isEmpty())
        return briefOf(screen, alarms);
    Status link = statusOf(screen.device->state());
    if (!screen.device->usable())
        return {};
    const std::optional<Card> hottest = screen.health().hottest;
    if (!hottest)
        return link;
    link.words = measurementText(hottest->temperature, "°C", 0);
    // Its alarm is still waiting to see whether that lasts.
    return isTooHot(*hottest, limits) ? Status{"!", link.words, Tone::Warning} : link;
}

} // namespace

ScreenCard::ScreenCard(Site &site, const SiteScreen &screen)
    : m_site(site), m_isOfARest(screen.isARest()),
      m_controlSet(site, m_isOfARest ? screen.device->name() : screen.name),
      m_title(makeButton({}, [this] { emit opened(); })), m_state(makeLabel()),
      m_controls(new CardControls(m_controlSet)), m_soon(site.clock()), m_ageing(site.clock())
{
    setObjectName("card");
    setAccessibleName(screen.name);
    m_title->setObjectName("title");
    m_title->setAccessibleName(screen.name);
    m_title->setToolTip(plainTip(screen.isWholeDevice()
                                     ? screen.name
                                     : screen.name + u'\n' + screen.device->name() + ": " + partsText(screen.parts)));
    m_view->setAccessibleName(tr("What the audience sees on %1").arg(screen.name));
    QBoxLayout *heading = hbox({m_title, {}, m_state});
    heading->setSpacing(0);
    setLayout(vbox({heading, {m_view, 1}, m_controls}));
    layout()->setSpacing(space::tight);
    layout()->setContentsMargins(space::tight, space::tight, space::tight, space::tight);
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    m_state->setContentsMargins(0, 0, space::tight, 0);

    connect(m_view, &OutputView::clicked, this, &ScreenCard::openWhatMatters);
    connect(m_controls, &CardControls::rebuilt, this, &ScreenCard::tabStopsChanged);
    connect(&m_controlSet, &SiteControlSet::changed, this, &ScreenCard::outdate);
    connect(&m_controlSet, &SiteControlSet::stateChanged, this, &ScreenCard::outdate);
    connect(&m_controlSet, &SiteControlSet::controlsChanged, this, &ScreenCard::outdate);
    connect(screen.device, &SiteDevice::healthChanged, this, &ScreenCard::outdate);
    connect(&m_controlSet, &SiteControlSet::outputChanged, this, &ScreenCard::outdate);
    connect(&site, &Site::edited, this, &ScreenCard::outdate);
    connect(screen.device, &SiteDevice::mapChanged, this, &ScreenCard::outdate);
    connect(screen.device, &SiteDevice::alarmsChanged, this, &ScreenCard::outdate);
}

ScreenCard::~ScreenCard()
{
    // They refer to the control set.
    delete m_controls;
}

void ScreenCard::outdate()
{
    m_outdated = true;
    if (!m_soon.active() && isVisible() && !visibleRegion().isEmpty())
        m_soon.start(cardInterval, [this] { refresh(); });
}

void ScreenCard::paintEvent(QPaintEvent *event)
{
    // It has been scrolled into sight.
    if (m_outdated && !m_soon.active())
        m_soon.start(0ms, [this] { refresh(); });
    QFrame::paintEvent(event);
}

void ScreenCard::showEvent(QShowEvent *)
{
    const SiteScreen *screen = m_controlSet.screen();
    if (const Control *mosaic = screen ? screen->device->controlFor(Role::MosaicGrid) : nullptr)
        m_mosaicWatch = screen->device->watch(mosaic->key);
    refresh();
}

void ScreenCard::hideEvent(QHideEvent *)
{
    m_mosaicWatch.reset();
}

void ScreenCard::resizeEvent(QResizeEvent *)
{
    m_title->setFont(sized(font(), titleSizeFor(width()), QFont::Bold));
    // The controls would act on the whole device, so the card of a rest has none.
    m_controls->fitInto(m_isOfARest ? QSize(0, 0) : size() - QSize(2 * space::tight + 2, 0));
    showHeading();
}

void ScreenCard::showHeading()
{
    const QString name = oneLine(accessibleName());
    const int room = width() - 2 * space::loose;
    const int wanted = m_title->fontMetrics().horizontalAdvance(name);
    // The name goes first, but for an alarm's mark.
    QString state = m_status.text();
    if (wanted + m_state->fontMetrics().horizontalAdvance(state) > room)
        state = m_status.tone == Tone::Good ? QString() : m_status.mark;
    m_state->setText(state);
    m_state->setToolTip(plainTip(m_status.words));
    setTone(m_state, m_status.tone);
    const int left = room - m_state->fontMetrics().horizontalAdvance(state) + space::normal;
    m_title->setText(literal(m_title->fontMetrics().elidedText(name, Qt::ElideMiddle, left)));
}

std::optional<SiteScreen> ScreenCard::shown() const
{
    const SiteScreen *screen = m_controlSet.screen();
    if (!screen)
        return std::nullopt;
    return m_isOfARest ? screen->rest() : *screen;
}

void ScreenCard::refresh()
{
    m_outdated = false;
    const std::optional<SiteScreen> screen = shown();
    if (!screen)
        return;
    const ScreenOutput output = screen->state.output;
    const QList<Alarm> alarms = screen->alarms();
    OutputView::Content content = cardContentOf(m_site, *screen, output, alarms);
    content.wall = thumbnailOf(*screen, output, screen->device->layout(), alarms);
    m_view->setContent(content, remediesFor(this, m_site, *m_controlSet.screen(), output).value(0),
                       meaningOf(output.level.state));
    m_controls->showInput();
    if (const Status status = cardStatusOf(*screen, alarms, m_site.project().limits); status != m_status) {
        m_status = status;
        showHeading();
    }
    setTone(this, alarms.isEmpty() ? Tone::Plain : m_status.tone);
    if (!screen->device->usable())
        m_ageing.start(1s, [this] { outdate(); });
}

void ScreenCard::openWhatMatters()
{
    const std::optional<SiteScreen> screen = shown();
    const QList<Alarm> alarms = screen ? screen->alarms() : QList<Alarm>();
    if (!alarms.isEmpty() && alarms.first().condition.card)
        emit alarmOpened(alarms.first());
    else
        emit opened();
}

} // namespace walldesk
