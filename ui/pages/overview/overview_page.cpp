#include "ui/pages/overview/overview_page.h"

#include "ui/kit/builders.h"
#include "ui/pages/overview/card_plan.h"
#include "ui/pages/overview/screen_card.h"
#include "ui/pages/scenes/scene_strip.h"

#include <QEvent>
#include <QScrollBar>

namespace walldesk {

OverviewPage::OverviewPage(Site &site, Mode mode) : m_site(site), m_ordering(site.clock())
{
    m_area->setFrameShape(QFrame::NoFrame);
    m_area->setFocusPolicy(Qt::NoFocus);
    m_area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_area->setWidget(new QWidget);
    m_area->installEventFilter(this);
    connect(m_area->verticalScrollBar(), &QScrollBar::valueChanged, this, &OverviewPage::makeCardsNearTheView);
    setLayout(vbox({new SceneStrip(site, mode), {m_area, 1}}));
    connect(&site, &Site::screensChanged, this, &OverviewPage::followScreens);
    connect(&site, &Site::outputChanged, this, &OverviewPage::followRests);
    followScreens();
}

void OverviewPage::setCards(Cards cards)
{
    m_size = cards;
    arrange();
}

bool OverviewPage::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show)
        arrange();
    return false;
}

ScreenCard *OverviewPage::makeScreenCard(const SiteScreen &screen)
{
    auto *card = new ScreenCard(m_site, screen);
    card->setParent(m_area->widget());
    const QString name = screen.isARest() ? screen.device->name() : screen.name;
    connect(card, &ScreenCard::opened, this, [this, name] { emit openRequested(name); });
    connect(card, &ScreenCard::alarmOpened, this, &OverviewPage::alarmOpened);
    connect(card, &ScreenCard::tabStopsChanged, this, &OverviewPage::orderTabStopsSoon);
    return card;
}

QList<QList<PartAddress>> OverviewPage::rests() const
{
    QList<QList<PartAddress>> rests;
    for (const ScreenEntry &declared : m_site.project().screens) {
        const SiteScreen *whole = m_site.screen(declared.device);
        rests << (whole && whole->state.rest ? whole->state.rest->parts : QList<PartAddress>());
    }
    return rests;
}

void OverviewPage::followRests()
{
    if (m_rests != rests())
        followScreens();
}

void OverviewPage::followScreens()
{
    const auto keyOf = [](const SiteScreen &screen) { return std::pair(screen.deviceId, screen.id); };
    std::map<std::pair<ScreenId, ScreenId>, Place> earlier;
    for (const Place &place : std::as_const(m_places))
        earlier[keyOf(place.screen)] = place;
    m_places.clear();
    m_rests = rests();
    for (const SiteScreen &screen : m_site.screensAndRests()) {
        Place &before = earlier[keyOf(screen)];
        ScreenCard *kept = before.screen == screen ? std::exchange(before.card, nullptr) : nullptr;
        m_places << Place{screen, {}, kept};
    }
    for (const auto &[id, place] : earlier)
        delete place.card;
    arrange();
    orderTabStopsSoon();
}

void OverviewPage::arrange()
{
    const int line = fontMetrics().height();
    const QSize smallest = m_size == Cards::Fitted ? QSize(7 * line, 5 * line) : QSize(15 * line, 15 * line);
    const int count = int(m_places.size());
    const auto heightOf = [count](const CardPlan &plan) {
        const int rows = (count + plan.columns - 1) / plan.columns;
        return std::max(0, rows * (plan.card.height() + space::normal) - space::normal);
    };
    QSize room = m_area->size();
    CardPlan plan = planCards(count, room, smallest);
    if (heightOf(plan) > room.height()) {
        room.rwidth() -= m_area->verticalScrollBar()->sizeHint().width() + space::tight;
        plan = planCards(count, room, smallest);
    }
    m_area->widget()->resize(room.width(), heightOf(plan));
    const QSize pitch = plan.card + QSize(space::normal, space::normal);
    for (int index = 0; index < count; ++index) {
        const QPoint corner(index % plan.columns * pitch.width(), index / plan.columns * pitch.height());
        Place &place = m_places[index];
        place.area = QRect(corner, plan.card);
        if (place.card)
            place.card->setGeometry(place.area);
    }
    makeCardsNearTheView();
}

void OverviewPage::makeCardsNearTheView()
{
    if (!m_area->isVisible())
        return;
    // One row beyond each edge, so that the Tab key always finds a next card.
    const int beyond = m_places.isEmpty() ? 0 : m_places.first().area.height() + space::normal;
    const int top = m_area->verticalScrollBar()->value() - beyond;
    const int bottom = top + m_area->height() + 2 * beyond;
    for (Place &place : m_places) {
        if (place.card || place.area.bottom() < top || place.area.top() > bottom)
            continue;
        place.card = makeScreenCard(place.screen);
        place.card->setGeometry(place.area);
        place.card->show();
        orderTabStopsSoon();
    }
}

void OverviewPage::orderTabStopsSoon()
{
    m_ordering.start(0ms, [this] {
        for (const Place &place : std::as_const(m_places)) {
            if (place.card)
                moveToEndOfTabOrder(place.card);
        }
        emit tabStopsChanged();
    });
}

} // namespace walldesk
