#pragma once

#include "core/api/client/site.h"
#include "ui/kit/mode.h"

#include <QScrollArea>

namespace walldesk {

class ScreenCard;

/// The scenes, and a card for each screen that shows what its audience sees.
class OverviewPage : public QWidget {
    Q_OBJECT
public:
    enum class Cards {
        Fitted, ///< All on one page, with fewer controls the more there are.
        Whole,  ///< Each with all its controls, on a page that scrolls.
    };

    OverviewPage(Site &site, Mode mode);

    void setCards(Cards cards);

signals:
    void openRequested(const QString &screen);
    void alarmOpened(const walldesk::Alarm &alarm);
    void tabStopsChanged();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// A large site has too many cards to make them all, so each is made when it first comes near the view. It then
    /// stays for as long as its screen is the same.
    struct Place {
        SiteScreen screen;
        QRect area;
        ScreenCard *card = nullptr;
    };

    /// For each declared screen, the parts of its device that no screen covers.
    QList<QList<PartAddress>> rests() const;
    void followRests();
    void followScreens();
    ScreenCard *makeScreenCard(const SiteScreen &screen);
    void arrange();
    void makeCardsNearTheView();
    void orderTabStopsSoon();

    Site &m_site;
    QScrollArea *m_area = new QScrollArea;
    Cards m_size = Cards::Fitted;
    QList<Place> m_places;
    QList<QList<PartAddress>> m_rests;
    Timer m_ordering;
};

} // namespace walldesk
