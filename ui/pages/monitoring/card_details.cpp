#include "ui/pages/monitoring/card_details.h"

#include "core/base/tr.h"
#include "core/tools/locate.h"
#include "ui/pages/monitoring/health_text.h"
#include "ui/widgets/prompts.h"

#include <cmath>

namespace walldesk {

Plot::Content plotOf(const HistoryTrace &trace, Metric metric, const QDateTime &now, std::chrono::seconds span)
{
    Plot::Content content;
    content.placeholder = Tr::tr("Nothing has been recorded in this time.");
    content.xText = [span](double time) {
        return QDateTime::fromSecsSinceEpoch(qint64(time)).toString(span > 24h ? "MM-dd" : "HH:mm");
    };
    content.yText = [metric](double value) { return measurementText(value, metric); };
    double low = std::numeric_limits<double>::max();
    double high = -low;
    qint64 last = 0;
    for (const Bucket &bucket : trace.buckets) {
        if (content.lines.isEmpty() || bucket.start - last > trace.step.count())
            content.lines.emplace_back();
        last = bucket.start;
        Plot::Line &line = content.lines.last();
        line.points << QPointF(double(last), bucket.mean());
        line.band.prepend(QPointF(double(last), bucket.min));
        line.band.append(QPointF(double(last), bucket.max));
        low = std::min(low, bucket.min);
        high = std::max(high, bucket.max);
    }
    const double grain = metric == Metric::Voltage ? 0.4 : 4;
    if (!content.lines.isEmpty())
        content.range = QRectF(QPointF(double(now.toSecsSinceEpoch() - span.count()), std::floor(low / grain) * grain),
                               QPointF(double(now.toSecsSinceEpoch()), (std::floor(high / grain) + 1) * grain));
    return content;
}

CardDetails::CardDetails(Engine &engine, Device &device)
    : m_engine(engine), m_device(device), m_flash(makeButton({}, [this] { toggleFlash(); })),
      m_metric(makeCombo(tr("History of"), {metricLabel(Metric::Temperature), metricLabel(Metric::Voltage),
                                            metricLabel(Metric::BitErrors)})),
      m_span(makeCombo(tr("Period"), {tr("1 hour"), tr("24 hours"), tr("7 days"), tr("30 days"), tr("90 days")})),
      m_plot(new Plot(tr("History")))
{
    m_facts->setVerticalSpacing(1);
    m_plot->setFixedHeight(120);
    QWidget *history = wrap(vbox({hbox({m_metric, m_span, {}}), m_plot}));
    fillPage(this, vbox({scrolling(vbox({hbox({{m_title, 1}, m_flash}), m_alarms, m_facts, history, {}}))}));
    history->setVisible(device.hasHealth());
    for (const QComboBox *combo : {m_metric, m_span})
        connect(combo, &QComboBox::currentIndexChanged, this, &CardDetails::readHistory);
    whileShown(this, [this] { refresh(); });
}

std::chrono::seconds CardDetails::span() const
{
    return std::array{1h, 24h, 7 * 24h, 30 * 24h, 90 * 24h}.at(size_t(m_span->currentIndex()));
}

void CardDetails::setCard(std::optional<CardId> card)
{
    if (std::exchange(m_card, card) == card)
        return;
    m_plot->setContent({});
    m_readAt = -1h;
    if (isVisible())
        refresh();
}

void CardDetails::refresh()
{
    const Card *card = m_card ? m_device.health().find(*m_card) : nullptr;
    QList<Fact> facts;
    if (card)
        facts = factsOf(*card, m_device.clock().wallTime());
    else if (!m_card)
        facts = factsOf(m_device);
    m_title->setText(m_card ? m_card->label() : tr("Whole device"));
    while (m_facts->rowCount() < facts.size())
        m_facts->addRow(makeLabel({}, Tone::Muted), makeParagraph());
    const bool old = card && isOld(m_device, card->readAt);
    for (int row = 0; row < m_facts->rowCount(); ++row) {
        const Fact fact = facts.value(row);
        const auto labelAt = [&](QFormLayout::ItemRole role) {
            return static_cast<QLabel *>(m_facts->itemAt(row, role)->widget());
        };
        say(labelAt(QFormLayout::LabelRole), fact.label, Tone::Muted);
        say(labelAt(QFormLayout::FieldRole), fact.value, old ? Tone::Muted : fact.tone);
    }
    QStringList alarms;
    for (const Alarm &alarm : m_engine.monitor.alarms().active(nameOf(m_device))) {
        if ((!m_card || alarm.condition.card == m_card) && alarms.size() < 5)
            alarms << "▲ " + tr("Since %1: %2").arg(momentText(alarm.since), alarm.condition.text);
    }
    say(m_alarms, alarms.join(u'\n'), Tone::Bad);
    const bool flashing = m_flashing && !m_flashing->isFinished();
    m_flash->setText(flashing ? tr("Stop flashing") : tr("Flash on the wall"));
    m_flash->setVisible(flashing || (m_card && canFlashCabinet(m_device)));
    m_flash->setEnabled(flashing || (card && card->online() && m_device.usable()));
    if (m_device.hasHealth() && m_device.clock().now() - m_readAt > 20s)
        readHistory();
}

void CardDetails::readHistory()
{
    m_readAt = m_device.clock().now();
    const Series series{nameOf(m_device), m_card.value_or(wholeDevice), Metric(m_metric->currentIndex())};
    spawn(this,
          [this, series, period = span(), read = ++m_reads](Reply &) { return plotHistory(series, period, read); });
}

Task<> CardDetails::plotHistory(Series series, std::chrono::seconds period, int read)
{
    const Result<HistoryTrace> trace = co_await outcomeOf(m_engine.monitor.history().read(series, period));
    Plot::Content content = plotOf(trace ? *trace : HistoryTrace(), series.metric, m_device.clock().wallTime(), period);
    if (!trace)
        content.placeholder = trace.error().text;
    if (read == m_reads)
        m_plot->setContent(content);
}

void CardDetails::toggleFlash()
{
    if (m_flashing && !m_flashing->isFinished())
        return m_flashing->cancel();
    if (!m_card)
        return;
    m_flashing = flashCabinet(m_device, *m_card);
    m_flashing->then(this, [this](const Result<> &result) {
        refresh();
        if (!result && !result.is(ErrorKind::Cancelled))
            showMessage(this, tr("Flash on the wall"), result.error().text, Tone::Bad);
    });
    refresh();
}

} // namespace walldesk
