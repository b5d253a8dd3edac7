#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/plot.h"

namespace walldesk {

/// A trace as lines of its means within its peaks. Where nothing was recorded, there is a gap.
Plot::Content plotOf(const HistoryTrace &trace, Metric metric, const QDateTime &now, std::chrono::seconds span);

/// The readings and the history of one cabinet, or of the whole device.
class CardDetails : public QWidget {
    Q_OBJECT
public:
    CardDetails(Engine &engine, Device &device);

    void setCard(std::optional<CardId> card);
    std::chrono::seconds span() const;

private:
    void refresh();
    void readHistory();
    /// `read` numbers the request, so that only the latest is shown.
    Task<> plotHistory(Series series, std::chrono::seconds period, int read);
    void toggleFlash();

    Engine &m_engine;
    Device &m_device;
    std::optional<CardId> m_card;
    QLabel *m_title = makeHeading();
    QLabel *m_alarms = makeParagraph();
    QFormLayout *m_facts = makeForm();
    QPushButton *m_flash;
    QComboBox *m_metric;
    QComboBox *m_span;
    Plot *m_plot;
    ReplyPtr m_flashing;
    int m_reads = 0;
    Millis m_readAt = -1h;
};

} // namespace walldesk
