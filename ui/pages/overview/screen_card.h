#pragma once

#include "core/api/client/site_control_set.h"
#include "ui/pages/overview/output_view.h"

namespace walldesk {

class CardControls;

/// One screen on the Overview: what its audience sees, and what is pressed during a show. It does no work while it is
/// out of sight.
class ScreenCard : public QFrame {
    Q_OBJECT
public:
    ScreenCard(Site &site, const SiteScreen &screen);
    ~ScreenCard() override;

    const OutputView::Content &content() const { return m_view->content(); }

signals:
    void opened();
    /// For its worst alarm.
    void alarmOpened(const walldesk::Alarm &alarm);
    void tabStopsChanged();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    std::optional<SiteScreen> shown() const;
    void outdate();
    void refresh();
    void showHeading();
    void openWhatMatters();

    Site &m_site;
    bool m_isOfARest;
    /// Of the screen or, for a rest, of its device.
    SiteControlSet m_controlSet;
    QPushButton *m_title;
    QLabel *m_state;
    OutputView *m_view = new OutputView;
    CardControls *m_controls;
    Status m_status;
    Subscription m_mosaicWatch;
    Timer m_soon;
    Timer m_ageing;
    bool m_outdated = true;
};

} // namespace walldesk
