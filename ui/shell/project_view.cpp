#include "ui/shell/project_view.h"

#include "ui/pages/controls/control_set_view.h"
#include "ui/pages/mosaic/geometry_draft.h"
#include "ui/pages/overview/overview_page.h"
#include "ui/pages/scenes/scenes_page.h"
#include "ui/pages/schedule/schedule_page.h"
#include "ui/shell/device_dialog.h"
#include "ui/shell/find_dialog.h"
#include "ui/shell/log_panel.h"
#include "ui/shell/project_dialogs.h"
#include "ui/shell/resume_banner.h"
#include "ui/shell/screen_dialog.h"
#include "ui/shell/show_bar.h"
#include "ui/widgets/tile.h"

#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>

namespace walldesk {

ProjectView::ProjectView(Engine &engine, const Demo *demo, Mode mode)
    : m_engine(engine), m_demo(demo), m_mode(mode), m_remote(engine), m_showBar(new ShowBar(engine)),
      m_list(new DeviceList(engine)), m_add(makeButton("+ " + tr("Add a device…"), [this] { addDevice(); })),
      m_stack(new QStackedWidget), m_logs(new LogPanel(engine)),
      m_consent(makeBanner(m_consentText, makeButton(tr("Allow"),
                                                     [this] {
                                                         m_engine.monitor.agreeToWebhook();
                                                         refreshNotices();
                                                     }))),
      m_trouble(makeBanner(m_troubleText, makeButton(tr("Dismiss"), [this] { m_trouble->hide(); })))
{
    QWidget *side = wrap(vbox({{m_list, 1}, m_add}));
    side->setFixedWidth(215);
    auto *split = new QSplitter(Qt::Vertical);
    split->addWidget(
        wrap(vbox({new ResumeBanner(engine.masterSection, engine.venue.clock()), m_consent, m_trouble, {m_stack, 1}})));
    split->addWidget(m_logs);
    split->setCollapsible(0, false);
    split->setStretchFactor(0, 1);
    split->setSizes({1000, 112});
    m_stack->addWidget(new QWidget);
    m_stack->setMinimumSize(600, 300);
    m_stack->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setLayout(vbox({m_showBar, {wrap(hbox({side, {split, 1}}), 8), 1}}));
    layout()->setSpacing(0);
    m_trouble->hide();
    setFocusProxy(m_list);

    connect(m_list, &DeviceList::chosen, this, &ProjectView::showCurrent);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        if (chosenName().isEmpty() || m_mode == Mode::Operate)
            return;
        auto *menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("Edit…"), this, &ProjectView::editChosen);
        menu->addAction(tr("Remove…"), this, &ProjectView::removeChosen);
        menu->popup(m_list->mapToGlobal(at));
    });
    connect(m_showBar, &ShowBar::scheduleRequested, this, [this] { go({Destination::Schedule}); });
    connect(m_showBar, &ShowBar::alarmsRequested, this, [this, split] {
        m_logs->showAlarms();
        if (split->sizes().last() == 0)
            split->setSizes({1000, 112});
    });
    connect(m_logs, &LogPanel::alarmOpened, this, [this](const Alarm &alarm) {
        go({Destination::Controls, alarm.device});
        const bool isAboutOutput =
            alarm.condition.kind == AlarmKind::Output || alarm.condition.kind == AlarmKind::Differs;
        if (auto *view = qobject_cast<ControlSetView *>(currentPage()); view && !isAboutOutput)
            view->showCabinet(alarm.condition.card);
    });
    connect(&engine.venue, &Venue::edited, this, &ProjectView::followProject);
    connect(&engine.venue, &Venue::deviceRemoved, this, [this](const QString &name) {
        drop({Destination::Controls, name});
    });
    connect(&engine.venue, &Venue::screensChanged, this, [this] { m_shape.clear(); });
    // Trouble that belongs to no device (the disk, a second instance) has no other place to be seen.
    connect(&engine.venue, &Venue::activity, this,
            [this](const QString &device, const QString &text, Severity severity) {
                if (device.isEmpty() && severity == Severity::Problem) {
                    m_troubleText->setText(text.simplified().left(300));
                    m_trouble->show();
                }
            });

    connect(&m_remote, &RemoteControl::changed, this, &ProjectView::refreshNotices);
    followProject();
    setMode(mode);
    if (const Result<> started = m_remote.apply(m_remote.settings()); !started)
        engine.venue.note({}, tr("Remote control is off. %1").arg(started.error().text), Severity::Problem);
}

QWidget *ProjectView::currentPage() const
{
    return m_stack->currentWidget();
}

void ProjectView::setMode(Mode mode)
{
    m_showBar->setMode(mode);
    m_add->setVisible(mode == Mode::Setup);
    if (std::exchange(m_mode, mode) == mode)
        return;
    const auto *view = qobject_cast<ControlSetView *>(currentPage());
    const std::optional<Page> page = view ? view->page() : std::nullopt;
    while (!m_pages.empty())
        drop(m_pages.begin()->first);
    showCurrent();
    if (page)
        static_cast<ControlSetView *>(currentPage())->showPage(*page);
    refreshNotices();
}

void ProjectView::go(const Destination &destination)
{
    m_list->select(destination);
    m_list->setFocus();
}

void ProjectView::drop(const Destination &destination)
{
    const auto page = m_pages.extract(destination);
    if (!page)
        return;
    // The blank page, or the stack would show a neighbour that may be just as outdated.
    if (page.mapped() == currentPage())
        m_stack->setCurrentIndex(0);
    delete page.mapped();
}

void ProjectView::followProject()
{
    const Project &project = m_engine.venue.project();
    refreshNotices();
    QStringList shape{QString()};
    for (const Group &group : project.groups)
        shape << QString() << group.name << group.devices;
    if (std::exchange(m_shape, shape) == shape)
        return;
    // A device's own view stays, with its drafts, for as long as the device does.
    for (const auto &[destination, page] : std::map(m_pages)) {
        const bool welcomes = !qobject_cast<OverviewPage *>(page);
        if ((destination.kind == Destination::Overview && welcomes != project.devices.isEmpty()) ||
            (destination.kind == Destination::Controls && !m_engine.venue.device(destination.name)))
            drop(destination);
    }
    m_list->rebuild();
    showCurrent();
}

void ProjectView::refreshNotices()
{
    const QString &webhook = m_engine.venue.project().webhook;
    m_consentText->setText(tr("This project wants to post its alarms to %1. Nothing is sent until you allow it.")
                               .arg(QUrl(webhook).host()));
    m_consent->setVisible(m_mode == Mode::Setup && !webhook.isEmpty() && !m_engine.monitor.webhookAgreed());
    QStringList remarks{m_demo ? tr("Demo: the devices are simulated") : QString(), m_remote.listening().join(" · ")};
    remarks.removeAll(QString());
    m_showBar->setRemark(remarks.join(u'\n'));
}

void ProjectView::showCurrent()
{
    const Destination destination = m_list->current();
    if (!m_pages.contains(destination)) {
        QWidget *page = m_pages[destination] = makePage(destination);
        m_stack->addWidget(page);
        moveToEndOfTabOrder(m_logs);
    }
    m_stack->setCurrentWidget(m_pages[destination]);
}

QWidget *ProjectView::makePage(const Destination &destination)
{
    if (destination.kind == Destination::Scenes)
        return new ScenesPage(m_engine, m_mode);
    if (destination.kind == Destination::Schedule)
        return new SchedulePage(m_engine, m_mode);
    if (destination.kind == Destination::Controls) {
        const Device *device = m_engine.venue.device(destination.name);
        return new ControlSetView(m_engine, destination.name, m_mode,
                                  m_demo && device && m_demo->simulates(device->address()));
    }
    if (m_engine.venue.project().devices.isEmpty())
        return makeWelcome();
    auto *overview = new OverviewPage(m_engine);
    connect(overview, &OverviewPage::openRequested, this, [this](const QString &name) {
        go({Destination::Controls, name});
    });
    return overview;
}

QWidget *ProjectView::makeWelcome()
{
    QBoxLayout *tiles = hbox({BoxItem()});
    const auto offer = [&](const QString &title, const QString &caption, const std::function<void()> &act) {
        auto *tile = new Tile(title);
        tile->setLook(caption, Tone::Plain);
        tile->setFixedHeight(96);
        tile->setMaximumWidth(240);
        tile->setEnabled(m_mode == Mode::Setup);
        // Queued, because it may replace this page.
        connect(tile, &Tile::clicked, this, act, Qt::QueuedConnection);
        tiles->addWidget(tile, 100);
    };
    offer(tr("Add a device"), tr("By its address or port"), [this] { addDevice(); });
    offer(tr("Find devices"), tr("On the network or USB"), [this] { findDevices(); });
    offer(tr("Open a project"), tr("A .wall file"), [this] { emit openRequested(); });
    offer(tr("Try the demo"), tr("No hardware needed"), [this] { emit demoRequested(); });
    tiles->addStretch(1);
    QLabel *title = makeHeading("WallDesk", 2.4);
    QLabel *line = makeParagraph(
        m_mode == Mode::Setup
            ? tr("One desk for NovaStar, Onbon, RGBlink and VDWall screens. Connecting changes nothing on a wall.")
            : tr("Switch to Setup mode to add a device or open a project."));
    for (QLabel *label : {title, line})
        label->setAlignment(Qt::AlignCenter);
    return wrap(vbox({{}, title, line, wrap(tiles, 16), {}}));
}

void ProjectView::addDevice(const std::optional<Address> &address)
{
    auto *dialog = new DeviceDialog(this, m_engine.venue);
    if (address)
        dialog->setAddress(*address);
    connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Controls, name}); });
    dialog->open();
}

void ProjectView::addScreen()
{
    const Screen *chosen = m_engine.venue.screen(chosenName());
    editScreen(chosen ? nameOf(*chosen->device) : QString());
}

void ProjectView::editScreen(const QString &name)
{
    auto *dialog = new ScreenDialog(this, m_engine.venue, name);
    connect(dialog, &ScreenDialog::saved, this, [this](const QString &saved) { go({Destination::Controls, saved}); });
    dialog->open();
}

void ProjectView::findDevices()
{
    auto *dialog = new FindDialog(this, m_engine.venue, {localBroadcasts()});
    connect(dialog, &FindDialog::chosen, this, &ProjectView::addDevice, Qt::QueuedConnection);
    dialog->open();
}

void ProjectView::editChosen()
{
    if (!m_engine.venue.screen(chosenName()))
        return editGroup(this, m_engine.venue, chosenName());
    if (!m_engine.venue.device(chosenName()))
        return editScreen(chosenName());
    // Another name or address gives the device new pages.
    whenDraftsGivenUp(currentPage(), chosenName(), [this] {
        auto *dialog = new DeviceDialog(this, m_engine.venue, chosenName());
        connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Controls, name}); });
        dialog->open();
    });
}

void ProjectView::removeChosen()
{
    const QString name = chosenName();
    confirm(this, name,
            tr("It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as "
               "they are."),
            tr("Remove"), [this, name] { m_engine.venue.rename(name, {}); });
}

} // namespace walldesk
