#include "ui/pages/controls/control_set_view.h"

#include "core/base/one_line.h"
#include "ui/editors/editor.h"
#include "ui/kit/drafts.h"
#include "ui/kit/prompts.h"
#include "ui/kit/wording.h"
#include "ui/pages/commissioning/cabinets_page.h"
#include "ui/pages/commissioning/connection_page.h"
#include "ui/pages/controls/control_page.h"
#include "ui/pages/controls/presets_page.h"
#include "ui/pages/controls/remedies.h"
#include "ui/pages/controls/trims_dialog.h"
#include "ui/pages/monitoring/link_page.h"
#include "ui/pages/monitoring/monitoring_page.h"
#include "ui/pages/mosaic/mosaic_page.h"
#include "ui/pages/overview/output_words.h"
#include "ui/pages/setup/setup_page.h"

#include <QTabBar>
#include <QTabWidget>

namespace walldesk {

ControlSetView::ControlSetView(Site &site, const QString &name, Mode mode)
    : m_site(site), m_controlSet(site, name), m_mode(mode),
      m_link(makeButton(
          tr("Release"),
          [this] { follow(this, m_controlSet.name(), m_site.send(Disconnect{m_controlSet.device()->id()})); })),
      m_tabs(new QTabWidget), m_soon(site.clock())
{
    m_link->setToolTip(plainTip(tr("Release frees the device for the vendor's tool. Connect takes it back.")));
    m_link->setFocusPolicy(Qt::TabFocus);
    m_tabs->tabBar()->setAccessibleName(tr("Pages"));
    m_title->setMaximumWidth(16 * fontMetrics().height());
    setLayout(vbox({hbox({m_title, m_state, {m_notice, 1}, m_link}), {m_tabs, 1}}));
    layout()->setSpacing(0);
    static_cast<QBoxLayout *>(layout()->itemAt(0))->setSpacing(space::normal);
    m_link->setVisible(m_controlSet.device() && mode == Mode::Setup);
    buildTabs();

    connect(&m_controlSet, &SiteControlSet::controlsChanged, this, &ControlSetView::buildTabs);
    connect(&m_controlSet, &SiteControlSet::stateChanged, this, &ControlSetView::refresh);
    connect(&m_controlSet, &SiteControlSet::changed, this, &ControlSetView::refreshSoon);
    connect(&m_controlSet, &SiteControlSet::outputChanged, this, &ControlSetView::refreshSoon);
    connect(&site, &Site::renamed, this, &ControlSetView::refresh);
    whileShown(this, [this] { refresh(); });
}

ControlSetView::~ControlSetView()
{
    // The pages refer to the control set.
    delete m_tabs;
}

void ControlSetView::buildTabs()
{
    const SiteDevice *device = m_controlSet.device();
    QStringList shape;
    for (const Control &control : m_controlSet.controls())
        shape << control.key;
    for (const int count : device ? device->axes() : QMap<Axis, int>())
        shape << QString::number(count);
    if (m_shape == shape && m_tabs->count() > 0)
        return;
    m_shape = shape;
    const std::optional<Page> current = page();
    std::map<Page, QWidget *> withDrafts;
    for (const Page page : std::exchange(m_pages, {})) {
        QWidget *earlier = m_tabs->widget(0);
        m_tabs->removeTab(0);
        if (holdsDraft(earlier))
            withDrafts[page] = earlier;
        else
            delete earlier;
    }
    const QStringList titles{tr("Sources"),    tr("Brightness"),        tr("Colour temperature"),
                             tr("User modes"), tr("Mosaic layout"),     tr("Monitoring"),
                             tr("Setup"),      tr("Screen connection"), tr("Cabinet files")};
    for (int index = 0; index < titles.size(); ++index) {
        QWidget *kept = withDrafts[Page(index)];
        if (QWidget *made = kept ? kept : makePage(Page(index))) {
            m_pages << Page(index);
            m_tabs->addTab(made, titles[index]);
        }
    }
    if (current)
        showPage(*current);
}

QWidget *ControlSetView::makePage(Page page)
{
    SiteDevice *device = m_controlSet.device();
    const bool configures = device && m_mode == Mode::Setup;
    const bool hasControls = !sectionsOf(m_controlSet, page).isEmpty();
    switch (page) {
    case Page::Presets:
        return new PresetsPage(m_site, m_controlSet, m_mode);
    case Page::Mosaic:
        return configures && hasControls ? new MosaicPage(m_controlSet) : nullptr;
    case Page::Monitoring:
        if (device && !device->hasHealth())
            return new LinkPage(m_site, *device);
        return device ? new MonitoringPage(m_site, *device, m_mode) : nullptr;
    case Page::Connection:
        return configures && device->facts().canBeCommissioned ? new ConnectionPage(m_site, *device) : nullptr;
    case Page::Cabinets:
        return configures && device->facts().canBeCommissioned ? new CabinetsPage(m_site, *device) : nullptr;
    case Page::Setup:
        return configures ? new SetupPage(m_controlSet) : nullptr;
    default:
        return hasControls ? new ControlPage(m_controlSet, page, m_mode) : nullptr;
    }
}

void ControlSetView::showPage(Page page)
{
    if (m_pages.contains(page))
        m_tabs->setCurrentIndex(int(m_pages.indexOf(page)));
}

std::optional<Page> ControlSetView::page() const
{
    return m_pages.isEmpty() ? std::nullopt : std::optional(m_pages.value(m_tabs->currentIndex()));
}

void ControlSetView::showCabinet(const std::optional<CardId> &card)
{
    showPage(Page::Monitoring);
    if (auto *monitoring = findChild<MonitoringPage *>(); monitoring)
        monitoring->showCabinet(card);
}

void ControlSetView::refreshSoon()
{
    // Long enough for a correction to land, so that the notice does not flicker for one.
    if (!m_soon.active() && isVisible())
        m_soon.start(300ms, [this] { refresh(); });
}

void ControlSetView::refresh()
{
    m_title->setText(
        m_title->fontMetrics().elidedText(oneLine(m_controlSet.name()), Qt::ElideRight, m_title->maximumWidth()));
    const SiteScreen *screen = m_controlSet.screen();
    if (!screen)
        return m_notice->tell(groupNotice());
    const Status link = statusOf(screen->device->state());
    say(m_state, link.text(), link.tone);
    m_link->setEnabled(screen->device->state() != LinkState::Disconnected);
    m_notice->tell(noticeOf(*screen));
}

Notice ControlSetView::noticeOf(const SiteScreen &screen)
{
    const ScreenOutput output = screen.state.output;
    const QList<Offer> remedies = remediesFor(this, m_site, screen, output);
    if (output.shows(OutputCondition::Disconnected))
        return {tr("Released for another program. Connect takes it back."), Tone::Warning, remedies};
    if (output.shows(OutputCondition::Offline))
        return {tr("%1 WallDesk keeps trying.").arg(screen.device->link().problem), Tone::Bad, remedies};
    if (!output.complaint.isEmpty() && screen.device->usable())
        return {output.complaint, Tone::Warning, remedies};
    if (output.remedy == Remedy::ApplyTrims)
        return {missingTrimsText(), Tone::Warning, remedies};
    if (!remedies.isEmpty()) {
        QStringList conditions;
        for (const OutputCondition condition : output.conditions)
            conditions << statusOf(condition).words;
        return {conditions.join(", "), Tone::Warning, remedies};
    }
    return {factsOf(screen).join(" · "), Tone::Muted, m_mode == Mode::Setup ? setupOffersFor(screen) : QList<Offer>()};
}

QList<Offer> ControlSetView::setupOffersFor(const SiteScreen &screen)
{
    QList<Offer> offers;
    const SiteDevice *device = m_controlSet.device();
    if (device && device->facts().hasUnstoredSettings && !screen.state.isScaled) {
        const auto store = [this] {
            carryOutChanges(this, m_controlSet, tr("Store to flash"), {{m_controlSet.keyFor(Role::Store), {}}});
        };
        offers << Offer{tr("Not stored yet: store to flash"), store,
                        tr("Until then, the cabinets forget the changes when their power goes.")};
    }
    const QList<OutputStatus> &statuses = screen.state.statuses;
    if (std::any_of(statuses.begin(), statuses.end(), std::mem_fn(&OutputStatus::canBecomeTrims))) {
        offers << Offer{tr("Turn into trims…"), [this, id = screen.id] { offerTrimsForDifferences(this, m_site, id); },
                        tr("Some cabinets are darker than the others. As trims, they stay so at every level.")};
    }
    return offers;
}

QStringList ControlSetView::factsOf(const SiteScreen &screen) const
{
    const SiteDevice &device = *screen.device;
    if (!screen.isWholeDevice())
        return {device.name(), partsText(screen.parts)};
    QStringList facts;
    if (device.facts().isSimulated)
        facts << tr("simulated");
    facts << device.modelLabel() << device.address().place();
    if (device.usable() && device.health().hottest())
        facts << measurementText(device.health().hottest(), "°C", 0);
    if (const std::optional<bool> present = device.usable() ? screen.state.hasSignal : std::nullopt)
        facts << (*present ? tr("signal present") : tr("no signal"));
    facts.removeAll(QString());
    return facts;
}

Notice ControlSetView::groupNotice() const
{
    QStringList members;
    QStringList away;
    for (const SiteScreen *member : m_controlSet.members()) {
        members << oneLine(member->name);
        if (!member->device->usable())
            away << oneLine(member->name);
    }
    if (!away.isEmpty())
        return {tr("Commands do not reach: %1").arg(away.join(", ")), Tone::Warning};
    return {tr("Group: %1").arg(members.join(", "))};
}

} // namespace walldesk
