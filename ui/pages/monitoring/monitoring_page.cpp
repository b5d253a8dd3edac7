#include "ui/pages/monitoring/monitoring_page.h"

#include "core/base/files.h"
#include "ui/pages/monitoring/card_details.h"
#include "ui/pages/monitoring/card_table.h"
#include "ui/pages/monitoring/health_report.h"
#include "ui/pages/monitoring/health_text.h"
#include "ui/pages/monitoring/layout_dialog.h"
#include "ui/wall/wall_map.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace walldesk {

MonitoringPage::MonitoringPage(Site &site, SiteDevice &device, Mode mode)
    : m_site(site), m_device(device), m_details(new CardDetails(site, device))
{
    QBoxLayout *page = vbox({m_summary});
    fillPage(this, page);
    whileShown(this, [this] { showSummary(); });
    m_map = new WallMap;
    auto *split = m_split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(wrap(vbox({makeToolbar(mode), {m_map, 1}})));
    split->addWidget(makeWall());
    split->setSizes({580, 440});
    page->addWidget(split, 1);

    const auto outdated = [this] {
        // Several causes in one turn of the event loop are drawn once.
        if (!m_behind && isVisible())
            QMetaObject::invokeMethod(this, &MonitoringPage::showSummary, Qt::QueuedConnection);
        m_behind = true;
    };
    connect(&device, &SiteDevice::healthChanged, this, outdated);
    connect(&device, &SiteDevice::stateChanged, this, outdated);
    connect(&site, &Site::edited, this, outdated);
    connect(&device, &SiteDevice::mapChanged, this, outdated);
    connect(&device, &SiteDevice::alarmsChanged, this, outdated);
}

QLayout *MonitoringPage::makeToolbar(Mode mode)
{
    m_coloring = makeCombo(tr("Colour the map by"), {metricLabel(Metric::Temperature), metricLabel(Metric::Voltage),
                                                     metricLabel(Metric::BitErrors), tr("Status")});
    connect(m_coloring, &QComboBox::currentIndexChanged, this, &MonitoringPage::showWall);
    auto *cables = new QCheckBox(tr("Cables"));
    connect(cables, &QCheckBox::toggled, m_map, &WallMap::setCablesShown);
    QPushButton *in = makeButton("+", [this] { m_map->zoom(1.5); });
    QPushButton *out = makeButton("−", [this] { m_map->zoom(1 / 1.5); });
    in->setAccessibleName(tr("Zoom in"));
    out->setAccessibleName(tr("Zoom out"));
    m_mapParts = {m_map, m_coloring, cables, out, in};
    QBoxLayout *bar = hbox({m_coloring, cables, {}, out, in});
    const auto addMenu = [this, bar](const QString &title) {
        QPushButton *button = makeButton(title + "  ", {});
        button->setMenu(new QMenu(this));
        bar->addWidget(button);
        return button->menu();
    };
    if (mode == Mode::Setup) {
        QMenu *layout = addMenu(tr("Layout"));
        layout->addAction(tr("Lay out the map…"), this, [this] { (new LayoutDialog(this, m_site, m_device))->open(); });
        layout->addAction(tr("Forget missing cabinets…"), this, [this] {
            confirm(
                this, m_device.name(),
                tr("The cabinets that answer now are taken for the whole wall. Missing ones no longer raise an alarm."),
                tr("Forget them"), [this] { m_site.give(ForgetMissingCabinets{m_device.id()}); });
        });
    }
    QMenu *exports = addMenu(tr("Export"));
    exports->addAction(tr("Health report as PDF…"), this, &MonitoringPage::exportReport);
    exports->addAction(tr("History as CSV…"), this, &MonitoringPage::exportHistory);
    return bar;
}

QWidget *MonitoringPage::makeWall()
{
    m_cards = new CardTable(this);
    m_table = makeTable(tr("Cabinets"), m_cards,
                        tr("No cabinet has answered yet. Check the wall's power and its data cables."));
    m_table->horizontalHeader()->setSortIndicator(CardTable::Name, Qt::AscendingOrder);
    m_table->horizontalHeader()->setResizeContentsPrecision(20);
    m_table->setSortingEnabled(true);
    m_side = new QTabWidget;
    m_side->tabBar()->setAccessibleName(tr("Table or details"));
    m_side->addTab(m_table, tr("Cabinets"));
    m_side->addTab(m_details, tr("Details and history"));
    connect(m_cards, &CardTable::rearranged, this, &MonitoringPage::markRow);
    connect(m_table, &QTableView::activated, this, [this] { m_side->setCurrentWidget(m_details); });
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &rows) {
                if (m_marking || rows.isEmpty())
                    return;
                m_map->select(m_cards->cardAt(rows.first().top()));
                m_details->setCard(m_map->selected());
            });
    connect(m_map, &WallMap::picked, this, [this] {
        m_details->setCard(m_map->selected());
        m_side->setCurrentWidget(m_details);
        markRow();
    });
    return m_side;
}

void MonitoringPage::showCabinet(const std::optional<CardId> &card)
{

    m_map->select(card);
    emit m_map->picked();
}

void MonitoringPage::markRow()
{
    const QScopedValueRollback marking(m_marking, true);
    const int row = m_cards->rowOf(m_map->selected());
    const QModelIndex index = m_cards->index(row, 0);
    m_table->selectionModel()->select(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!m_table->isVisible())
        m_table->setCurrentIndex(index);
}

void MonitoringPage::showSummary()
{
    m_summary->setFacts(summaryOf(m_device, m_device.alarms()));
    if (m_behind || m_old != isOld(m_device, m_device.health().readAt))
        showWall();
}

void MonitoringPage::showWall()
{
    const Health &health = m_device.health();

    m_behind = false;
    m_old = isOld(m_device, health.readAt);
    if (health.panels)
        return showCountsOnly();
    const int coloring = m_coloring->currentIndex();
    WallPicture picture{m_device.layout(),
                        health,
                        coloring <= int(Metric::BitErrors) ? std::optional(Metric(coloring)) : std::nullopt,
                        m_site.project().limits,
                        m_device.alarms(),
                        m_old};
    picture.markOdd(m_device.oddCabinets());
    picture.markTrimmed(m_device.trims());
    m_map->setPicture(picture);
    const bool resized = m_cards->rowCount({}) != int(health.cards.size());
    m_cards->setCards(health.cards, m_old);
    if (resized) {
        // A column that stretches is not fitted to its contents, and never gets narrower than Qt's default.
        m_table->horizontalHeader()->setStretchLastSection(false);
        m_table->resizeColumnsToContents();
        for (const int column : {CardTable::Name, CardTable::Temperature, CardTable::Voltage})
            m_table->setColumnWidth(column, m_table->columnWidth(column) + 9);
        m_table->horizontalHeader()->setStretchLastSection(true);
    }
}

void MonitoringPage::showCountsOnly()
{
    for (QWidget *part : std::as_const(m_mapParts))
        part->hide();
    m_side->setCurrentWidget(m_details);
    m_side->tabBar()->hide();
    m_split->setOrientation(Qt::Vertical);
    m_split->setSizes({1, height()});
}

QList<Series> MonitoringPage::seriesToExport() const
{
    std::vector<CardId> cards{m_map->selected().value_or(wholeDevice)};
    for (const Card &card : m_map->selected() ? std::vector<Card>() : m_device.health().cards)
        cards.push_back(card.id);
    QList<Series> series;
    for (const CardId &card : cards) {
        for (const Metric metric : {Metric::Temperature, Metric::Voltage, Metric::BitErrors})
            series << Series{m_device.name(), card, metric};
    }
    return series;
}

void MonitoringPage::exportHistory()
{
    const QString title = tr("Export the history");
    askFileToSave(this, title, {tr("CSV files"), "csv"}, m_device.name(), [=, this](const QString &path) {
        // Over the period that the plot shows.
        followCall(this, title, m_site.send(ExportHistory{seriesToExport(), m_details->span()}),
                   [=, this](const QByteArray &csv) { follow(this, title, saveFile(path, csv)); });
    });
}

void MonitoringPage::exportReport()
{
    saveHealthReport(this, m_site, {&m_device}, m_device.name());
}

} // namespace walldesk
