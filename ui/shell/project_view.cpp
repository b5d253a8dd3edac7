#include "ui/shell/project_view.h"

#include "ui/dialogs/device_dialog.h"
#include "ui/dialogs/find_dialog.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/dialogs/screen_dialog.h"
#include "ui/kit/drafts.h"
#include "ui/kit/preferences.h"
#include "ui/pages/controls/control_set_view.h"
#include "ui/pages/monitoring/health_page.h"
#include "ui/pages/overview/overview_page.h"
#include "ui/pages/scenes/scenes_page.h"
#include "ui/pages/schedule/schedule_page.h"
#include "ui/shell/health_window.h"
#include "ui/shell/log_panel.h"
#include "ui/shell/message_line.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/show_bar.h"
#include "ui/shell/welcome_page.h"

#include <QMenu>
#include <QSplitter>

namespace walldesk {

ProjectView::ProjectView(Site &site, Mode mode, QWidget *parent)
    : QWidget(parent), m_site(site), m_mode(mode), m_showBar(new ShowBar(site)), m_list(new DeviceList(site)),
      m_add(makeButton("+ " + tr("Add a device…"), [this] { addDevice(); })), m_stack(new PageStack),
      m_logs(new LogPanel(site)), m_messages(new MessageLine(site)),
      m_footer(wrap(hbox({m_logs->makeSwitches(), {m_messages, 1}})))
{
    QWidget *side = wrap(vbox({{m_list, 1}, m_add}));
    side->setFixedWidth(std::max(12 * fontMetrics().height() + space::normal, m_add->sizeHint().width()));
    auto *split = new QSplitter(Qt::Vertical);
    split->addWidget(m_stack);
    split->addWidget(m_logs);
    split->setChildrenCollapsible(false);
    split->setStretchFactor(0, 1);
    split->setSizes({1000, 140});
    QWidget *middle = wrap(hbox({side, {split, 1}}));
    middle->layout()->setContentsMargins(space::normal, space::normal, space::normal, 0);
    m_footer->layout()->setContentsMargins(space::normal, space::tight, space::normal, space::tight);
    setLayout(vbox({m_showBar, {middle, 1}, m_footer}));
    layout()->setSpacing(0);
    setFocusProxy(m_list);

    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &DeviceList::chosen, this, &ProjectView::showCurrent);
    connect(m_list, &QWidget::customContextMenuRequested, this, &ProjectView::offerToEditChosen);
    connect(m_showBar, &ShowBar::scheduleRequested, this, [this] { go({Destination::Schedule}); });
    connect(m_showBar, &ShowBar::overviewRequested, this, [this] { go({Destination::Overview}); });
    connect(m_showBar, &ShowBar::alarmsRequested, m_logs, &LogPanel::showAlarms);
    connect(m_logs, &LogPanel::alarmOpened, this, &ProjectView::openAlarm);
    connect(&site, &Site::renamed, m_stack, &PageStack::rename);
    connect(&site, &Site::edited, this, &ProjectView::followProject);
    connect(&site, &Site::deviceRemoved, this, [this](const QString &name) {
        m_stack->drop({Destination::Controls, name});
    });
    connect(&site, &Site::screensChanged, this, [this] { m_shape.clear(); });
    connect(&site, &Site::listenersChanged, this, &ProjectView::showRemark);
    followProject();
    showRemark();
    setMode(mode);
}

QWidget *ProjectView::currentPage() const
{
    return m_stack->currentWidget();
}

void ProjectView::setMode(Mode mode)
{
    m_showBar->setMode(mode);
    m_messages->setMode(mode);
    m_add->setVisible(mode == Mode::Setup);
    if (m_mode == mode)
        return;
    m_mode = mode;
    const auto *view = qobject_cast<ControlSetView *>(currentPage());
    const std::optional<Page> page = view ? view->page() : std::nullopt;
    for (const Destination &destination : m_stack->destinations())
        m_stack->drop(destination);
    showCurrent();
    if (page)
        static_cast<ControlSetView *>(currentPage())->showPage(*page);
}

void ProjectView::go(const Destination &destination)
{
    m_list->select(destination);
    m_list->setFocus();
}

void ProjectView::showCabinet(const QString &device, const std::optional<CardId> &cabinet)
{
    go({Destination::Controls, device});
    if (auto *view = qobject_cast<ControlSetView *>(currentPage()))
        view->showCabinet(cabinet);
}

void ProjectView::openAlarm(const Alarm &alarm)
{
    if (alarm.condition.kind == AlarmKind::Output || alarm.condition.kind == AlarmKind::Differs)
        go({Destination::Controls, alarm.device});
    else if (alarm.condition.kind != AlarmKind::Dmx)
        showCabinet(alarm.device, alarm.condition.card);
}

void ProjectView::showHealthFullScreen()
{
    if (!m_healthWindow) {
        m_healthWindow = new HealthWindow(m_site, this);
        connect(&m_healthWindow->page(), &HealthPage::cabinetRequested, this,
                [this](const QString &device, const std::optional<CardId> &cabinet) {
                    if (m_healthWindow->coversItsParent())
                        m_healthWindow->close();
                    showCabinet(device, cabinet);
                });
    }
    m_healthWindow->showFullScreen();
}

void ProjectView::fitCards()
{
    if (auto *overview = qobject_cast<OverviewPage *>(m_stack->page({Destination::Overview})))
        overview->setCards(preferences::fitsCards() ? OverviewPage::Cards::Fitted : OverviewPage::Cards::Whole);
}

void ProjectView::offerToEditChosen(QPoint at)
{
    if (chosenName().isEmpty() || m_mode == Mode::Operate)
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Edit…"), this, &ProjectView::editChosen);
    menu->addAction(tr("Remove…"), this, &ProjectView::removeChosen);
    menu->popup(m_list->mapToGlobal(at));
}

void ProjectView::followProject()
{
    const Project &project = m_site.project();
    QStringList shape{QString()};
    for (const Group &group : project.groups)
        shape << QString() << group.name << group.devices;
    if (m_shape == shape)
        return;
    m_shape = shape;
    // A device's own view stays, with its drafts, for as long as the device does.
    for (const Destination &destination : m_stack->destinations()) {
        const bool welcomes = qobject_cast<WelcomePage *>(m_stack->page(destination)) != nullptr;
        if ((destination.kind == Destination::Overview && welcomes != project.devices.isEmpty()) ||
            (destination.kind == Destination::Controls && !m_site.device(destination.name)))
            m_stack->drop(destination);
    }
    m_list->rebuild();
    showCurrent();
}

void ProjectView::showRemark()
{
    QStringList remarks{m_site.demo() ? tr("Demo: the devices are simulated") : QString(),
                        m_site.listeners().listening.join(" · ")};
    remarks.removeAll(QString());
    m_showBar->setRemark(remarks.join(u'\n'));
}

void ProjectView::showCurrent()
{
    const Destination destination = m_list->current();
    if (!m_stack->page(destination)) {
        m_stack->add(destination, makePage(destination));
        fitCards();
        orderTabStops();
    }
    m_stack->showPage(destination);
}

void ProjectView::orderTabStops()
{
    moveToEndOfTabOrder(m_logs);
    moveToEndOfTabOrder(m_footer);
}

QWidget *ProjectView::makePage(const Destination &destination)
{
    if (destination.kind == Destination::Health) {
        auto *health = new HealthPage(m_site, HealthPage::Place::InWindow);
        connect(health, &HealthPage::cabinetRequested, this, &ProjectView::showCabinet);
        connect(health, &HealthPage::fullScreenRequested, this, &ProjectView::showHealthFullScreen);
        return health;
    }
    if (destination.kind == Destination::Scenes)
        return new ScenesPage(m_site, m_mode);
    if (destination.kind == Destination::Schedule)
        return new SchedulePage(m_site, m_mode);
    if (destination.kind == Destination::Controls)
        return new ControlSetView(m_site, destination.name, m_mode);
    return m_site.project().devices.isEmpty() ? makeWelcome() : makeOverview();
}

QWidget *ProjectView::makeOverview()
{
    auto *overview = new OverviewPage(m_site, m_mode);
    connect(overview, &OverviewPage::alarmOpened, this, &ProjectView::openAlarm);
    connect(overview, &OverviewPage::tabStopsChanged, this, &ProjectView::orderTabStops);
    connect(overview, &OverviewPage::openRequested, this, [this](const QString &name) {
        go({Destination::Controls, name});
    });
    return overview;
}

QWidget *ProjectView::makeWelcome()
{
    auto *welcome = new WelcomePage(m_mode);
    connect(welcome, &WelcomePage::addRequested, this, [this] { addDevice(); });
    connect(welcome, &WelcomePage::findRequested, this, &ProjectView::findDevices);
    connect(welcome, &WelcomePage::openRequested, this, &ProjectView::openRequested);
    connect(welcome, &WelcomePage::demoRequested, this, &ProjectView::demoRequested);
    return welcome;
}

void ProjectView::addDevice(const std::optional<Address> &address)
{
    auto *dialog = new DeviceDialog(this, m_site);
    if (address)
        dialog->setAddress(*address);
    connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Controls, name}); });
    dialog->open();
}

void ProjectView::addScreen()
{
    const SiteScreen *chosen = m_site.screen(chosenName());
    editScreen(chosen ? chosen->device->name() : QString());
}

void ProjectView::editScreen(const QString &name)
{
    auto *dialog = new ScreenDialog(this, m_site, name);
    connect(dialog, &ScreenDialog::saved, this, [this](const QString &saved) { go({Destination::Controls, saved}); });
    dialog->open();
}

void ProjectView::findDevices()
{
    auto *dialog = new FindDialog(this, m_site);
    connect(dialog, &FindDialog::chosen, this, &ProjectView::addDevice, Qt::QueuedConnection);
    dialog->open();
}

void ProjectView::editChosen()
{
    if (!m_site.screen(chosenName()))
        return editGroup(this, m_site, chosenName());
    if (!m_site.device(chosenName()))
        return editScreen(chosenName());
    auto *dialog = new DeviceDialog(this, m_site, chosenName());
    if (holdsDraft(currentPage()))
        dialog->keepDevice(tr(
            "Another address or white gives the device new pages, and one holds a draft. Apply or drop that first."));
    connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Controls, name}); });
    dialog->open();
}

void ProjectView::removeChosen()
{
    const QString name = chosenName();
    confirm(this, name,
            tr("It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as "
               "they are."),
            tr("Remove"), [this, name] { follow(this, name, m_site.send(RemoveTarget{name})); });
}

} // namespace walldesk
