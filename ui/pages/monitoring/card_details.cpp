#include "ui/pages/monitoring/card_details.h"

#include "core/base/tr.h"
#include "ui/kit/prompts.h"
#include "ui/kit/wording.h"
#include "ui/pages/monitoring/health_text.h"

#include <cmath>

namespace walldesk {

CardDetails::CardDetails(Site &site, SiteDevice &device)
    : m_site(site), m_device(device), m_flash(makeButton({}, [this] { toggleFlash(); })),
      m_metric(makeCombo(tr("History of"), {metricLabel(Metric::Temperature), metricLabel(Metric::Voltage),
                                            metricLabel(Metric::BitErrors)})),
      m_plot(new HistoryPlot(tr("History"), device, *m_span))
{
    m_facts->setVerticalSpacing(0);
    m_plot->setMinimumHeight(120);
    m_plot->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    // The plot's lists and the button stand above all that changes its height.
    fillPage(this, vbox({hbox({{m_title, 1}, m_flash}),
                         hbox({m_metric, m_span, {}}),
                         {m_plot, 2},
                         {scrolling(vbox({m_alarms, m_facts, {}})), 3}}));
    m_title->setMinimumHeight(m_flash->sizeHint().height());
    connect(m_metric, &QComboBox::currentIndexChanged, this, &CardDetails::choosePlot);
    whileShown(this, [this] { refresh(); });
}

void CardDetails::setCard(std::optional<CardId> card)
{
    if (m_card == card)
        return;
    m_card = card;
    choosePlot();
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
    for (const Trim &trim : m_device.trims()) {
        if (m_card ? trim.at.inFull().contains(m_card->partAddress().inFull()) : trim.at.isEmpty())
            facts << Fact{tr("Trim"), trimText(trim)};
    }
    // A device that only counts its panels has no readings to plot.
    for (QWidget *history : std::initializer_list<QWidget *>{m_metric, m_span, m_plot})
        history->setVisible(!m_device.health().panels);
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
    for (const Alarm &alarm : m_device.alarms()) {
        if ((!m_card || alarm.condition.card == m_card) && alarms.size() < 5)
            alarms << "▲ " + tr("Since %1: %2").arg(momentText(alarm.since), alarm.condition.text);
    }
    say(m_alarms, alarms.join(u'\n'), Tone::Bad);
    const bool flashing = m_flashing && !m_flashing->isFinished();
    m_flash->setText(flashing ? tr("Stop flashing") : tr("Flash on the wall"));
    const Control *pattern = m_device.controlFor(Role::TestPattern);
    const bool canFlash = m_card && pattern && pattern->axes.contains(Axis::Card);
    m_flash->setVisible(flashing || canFlash);
    m_flash->setEnabled(flashing || (card && card->online() && m_device.usable()));
}

void CardDetails::choosePlot()
{
    m_plot->setSeries(m_card.value_or(wholeDevice), Metric(m_metric->currentIndex()));
}

void CardDetails::toggleFlash()
{
    if (m_flashing && !m_flashing->isFinished())
        return m_flashing->cancel();
    if (!m_card)
        return;
    m_flashing = m_site.send(FlashCabinet{m_device.id(), *m_card});
    m_flashing->then(this, [this](const Result<> &result) {
        refresh();
        if (!result && !result.is(ErrorKind::Cancelled))
            showMessage(this, tr("Flash on the wall"), result.error().text, Tone::Bad);
    });
    refresh();
}

} // namespace walldesk
