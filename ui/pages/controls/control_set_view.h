#pragma once

#include "core/api/client/site_control_set.h"
#include "ui/kit/builders.h"
#include "ui/kit/mode.h"
#include "ui/kit/notice.h"

class QTabWidget;

namespace walldesk {

/// One device, screen or group: a heading with its state, and the tabs that it has something for.
class ControlSetView : public QWidget {
    Q_OBJECT
public:
    ControlSetView(Site &site, const QString &name, Mode mode);
    ~ControlSetView() override;

    /// Does nothing for a page that it does not have.
    void showPage(Page page);
    std::optional<Page> page() const;
    void showCabinet(const std::optional<CardId> &card);

private:
    void buildTabs();
    QWidget *makePage(Page page);
    void refresh();
    QStringList factsOf(const SiteScreen &screen) const;
    void refreshSoon();
    Notice noticeOf(const SiteScreen &screen);
    QList<Offer> setupOffersFor(const SiteScreen &screen);
    Notice groupNotice() const;

    Site &m_site;
    SiteControlSet m_controlSet;
    Mode m_mode;

    QLabel *m_title = makeHeading({}, TextSize::Title);
    QLabel *m_state = makeLabel();
    NoticeLine *m_notice = new NoticeLine;
    QPushButton *m_link;
    QTabWidget *m_tabs;
    QList<Page> m_pages;
    Timer m_soon;
    QStringList m_shape; ///< What the tabs were built from.
};

} // namespace walldesk
