#include "ui/pages/controls/control_set_view.h"

#include "ui/pages/controls/control_page.h"
#include "ui/pages/controls/output_banner.h"
#include "ui/pages/controls/presets_page.h"
#include "ui/pages/monitoring/monitoring_page.h"
#include "ui/pages/mosaic/mosaic_page.h"
#include "ui/pages/setup/setup_page.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/wording.h"

#include <QTabBar>
#include <QTabWidget>

namespace walldesk {

void toggleRelease(Device &device)
{
    if (device.state() == LinkState::Released)
        device.connection().open();
    else
        device.connection().release();
}

ControlSetView::ControlSetView(Engine &engine, const QString &name, Mode mode, bool simulated)
    : m_engine(engine), m_controlSet(engine.venue, engine.masterSection, name), m_mode(mode), m_simulated(simulated),
      m_banner(makeBanner(m_problem, nullptr)),
      m_store(
          makeButton(tr("Not stored yet: store to flash"),
                     [this] {
                         m_store->clearFocus();
                         follow(this, tr("Store to flash"), m_controlSet.apply({m_controlSet.keyFor(Role::Store), {}}));
                     })),
      m_link(makeButton({}, [this] { toggleRelease(*m_controlSet.screen()->device); })), m_tabs(new QTabWidget)
{
    m_facts->setMinimumWidth(40);
    m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_store->setToolTip(plainTip(tr("Until then, the cabinets forget the changes when their power goes.")));
    m_link->setToolTip(plainTip(tr("Release frees the device for the vendor's tool. Connect takes it back.")));
    m_tabs->tabBar()->setAccessibleName(tr("Pages"));
    QLabel *title = makeHeading(name, 1.4);
    title->setMinimumHeight(32);
    QBoxLayout *page = vbox({hbox({title, m_state, {m_facts, 1}, m_store, m_link}), m_banner});
    setLayout(page);
    if (const Screen *screen = m_controlSet.screen())
        page->addWidget(new OutputBanner(engine.venue, engine.masterSection, *screen));
    page->addWidget(m_tabs, 1);
    page->setSpacing(2);
    buildTabs();
    connect(&m_controlSet, &ControlSet::controlsChanged, this, &ControlSetView::buildTabs);
    connect(&m_controlSet, &ControlSet::stateChanged, this, &ControlSetView::refresh);
    connect(&engine.masterSection, &MasterSection::changed, this, &ControlSetView::refresh);
    if (const Device *device = m_controlSet.device()) {
        connect(device, &Device::unstoredChanged, this, &ControlSetView::refresh);
        connect(device, &Device::healthChanged, this, &ControlSetView::refresh);
    }
    refresh();
}

ControlSetView::~ControlSetView()
{
    // The pages refer to the control set.
    delete m_tabs;
}

void ControlSetView::buildTabs()
{
    const Device *device = m_controlSet.device();
    QStringList shape;
    for (const Control &control : m_controlSet.controls())
        shape << control.key;
    for (const int count : device ? device->axes() : QMap<Axis, int>())
        shape << QString::number(count);
    if (std::exchange(m_shape, shape) == shape && m_tabs->count() > 0)
        return;
    const std::optional<Page> current = page();
    while (m_tabs->count() > 0)
        delete m_tabs->widget(0);
    m_pages.clear();
    const QStringList titles{tr("Sources"),    tr("Brightness"),    tr("Colour temperature"),
                             tr("User modes"), tr("Mosaic layout"), tr("Monitoring"),
                             tr("Setup")};
    for (int index = 0; index < titles.size(); ++index) {
        if (QWidget *made = makePage(Page(index))) {
            m_pages << Page(index);
            m_tabs->addTab(made, titles[index]);
        }
    }
    if (current)
        showPage(*current);
}

QWidget *ControlSetView::makePage(Page page)
{
    Device *device = m_controlSet.device();
    const bool configures = device && m_mode == Mode::Setup;
    const bool hasControls = !sectionsOf(m_controlSet, page).isEmpty();
    switch (page) {
    case Page::Presets:
        return new PresetsPage(m_engine, m_controlSet, m_mode);
    case Page::Mosaic:
        return configures && hasControls ? new MosaicPage(m_controlSet) : nullptr;
    case Page::Monitoring:
        return device ? new MonitoringPage(m_engine, *device, m_mode) : nullptr;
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

void ControlSetView::refresh()
{
    const Screen *screen = m_controlSet.screen();
    const Device *device = m_controlSet.device();
    const bool released = screen && screen->device->state() == LinkState::Released;
    m_store->setVisible(device && device->hasUnstoredSettings() && m_mode == Mode::Setup &&
                        !m_engine.masterSection.isScaled(*screen));
    m_link->setVisible(released || (device && m_mode == Mode::Setup));
    m_link->setText(released ? tr("Connect") : tr("Release"));
    if (!screen)
        return describeGroup();
    const Status link = statusOf(screen->device->state());
    say(m_state, link.text(), link.tone);
    m_facts->setText(factsOf(*screen).join(" · "));
    m_problem->setText(released ? tr("Released for another program. Connect takes it back.")
                                : tr("%1 WallDesk keeps trying.").arg(screen->device->connection().problem().text));
    m_banner->setVisible(released || screen->device->state() == LinkState::Offline);
}

QStringList ControlSetView::factsOf(const Screen &screen) const
{
    const Device &device = *screen.device;
    if (!screen.isWholeDevice())
        return {nameOf(device), partsText(screen.parts)};
    QStringList facts;
    if (m_simulated)
        facts << tr("simulated");
    facts << (device.identity().model.isEmpty() ? device.family().label : device.identity().model)
          << device.address().place();
    if (device.usable() && device.health().hottest())
        facts << measurementText(device.health().hottest(), "°C", 0);
    if (device.usable())
        facts << signalStatus(device.health()).words;
    facts.removeAll(QString());
    return facts;
}

void ControlSetView::describeGroup()
{
    QStringList members;
    QStringList away;
    for (const Screen *member : m_controlSet.members()) {
        members << member->name;
        if (!member->device->usable())
            away << member->name;
    }
    m_facts->setText(tr("Group: %1").arg(members.join(", ")));
    m_problem->setText(tr("Commands do not reach: %1").arg(away.join(", ")));
    m_banner->setVisible(!away.isEmpty());
}

} // namespace walldesk
