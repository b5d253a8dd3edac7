#include "ui/shell/desk_view.h"

#include "ui/pages/controls/subject_view.h"
#include "ui/pages/mosaic/geometry_draft.h"
#include "ui/pages/overview/overview_page.h"
#include "ui/pages/scenes/scenes_page.h"
#include "ui/pages/schedule/schedule_page.h"
#include "ui/shell/device_dialog.h"
#include "ui/shell/find_dialog.h"
#include "ui/shell/log_panel.h"
#include "ui/shell/project_dialogs.h"
#include "ui/shell/show_bar.h"
#include "ui/widgets/tile.h"

#include <QMenu>
#include <QSplitter>
#include <QStackedWidget>

namespace walldesk {

DeskView::DeskView(Desk &desk, const Demo *demo, Mode mode)
    : m_desk(desk), m_demo(demo), m_mode(mode), m_remote(desk), m_showBar(new ShowBar(desk)),
      m_list(new DeviceList(desk)), m_add(makeButton("+ " + tr("Add a device…"), [this] { addDevice(); })),
      m_stack(new QStackedWidget), m_logs(new LogPanel(desk)),
      m_consent(makeBanner(m_consentText, makeButton(tr("Allow"),
                                                     [this] {
                                                         m_desk.supervisor.agreeToWebhook();
                                                         refreshNotices();
                                                     }))),
      m_trouble(makeBanner(m_troubleText, makeButton(tr("Dismiss"), [this] { m_trouble->hide(); })))
{
    QWidget *side = wrap(vbox({{m_list, 1}, m_add}));
    side->setFixedWidth(215);
    auto *split = new QSplitter(Qt::Vertical);
    split->addWidget(wrap(vbox({m_consent, m_trouble, {m_stack, 1}})));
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

    connect(m_list, &DeviceList::chosen, this, &DeskView::showCurrent);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](QPoint at) {
        if (subject().isEmpty() || m_mode == Mode::Operate)
            return;
        auto *menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("Edit…"), this, &DeskView::editSubject);
        menu->addAction(tr("Remove…"), this, &DeskView::removeSubject);
        menu->popup(m_list->mapToGlobal(at));
    });
    connect(m_showBar, &ShowBar::scheduleRequested, this, [this] { go({Destination::Schedule}); });
    connect(m_showBar, &ShowBar::alarmsRequested, this, [this, split] {
        m_logs->showAlarms();
        if (split->sizes().last() == 0)
            split->setSizes({1000, 112});
    });
    connect(m_logs, &LogPanel::alarmOpened, this, [this](const Alarm &alarm) {
        go({Destination::Subject, alarm.device});
        if (auto *view = qobject_cast<SubjectView *>(currentPage()))
            view->showCabinet(alarm.condition.card);
    });
    connect(&desk.venue, &Venue::edited, this, &DeskView::followProject);
    connect(&desk.venue, &Venue::deviceRemoved, this, [this](const QString &name) {
        drop({Destination::Subject, name});
    });
    connect(&desk.venue, &Venue::deviceAdded, this, [this] { m_shape.clear(); });
    // Trouble that belongs to no device (the disk, a second instance) has no other place to be seen.
    connect(&desk.venue, &Venue::activity, this, [this](const QString &device, const QString &text, Severity severity) {
        if (device.isEmpty() && severity == Severity::Problem) {
            m_troubleText->setText(text.simplified().left(300));
            m_trouble->show();
        }
    });

    connect(&m_remote, &RemoteControl::changed, this, &DeskView::refreshNotices);
    followProject();
    setMode(mode);
    if (const Result<> started = m_remote.apply(m_remote.settings()); !started)
        desk.venue.note({}, tr("Remote control is off. %1").arg(started.error().text), Severity::Problem);
}

QWidget *DeskView::currentPage() const
{
    return m_stack->currentWidget();
}

void DeskView::setMode(Mode mode)
{
    m_showBar->setMode(mode);
    m_add->setVisible(mode == Mode::Setup);
    if (std::exchange(m_mode, mode) == mode)
        return;
    const auto *view = qobject_cast<SubjectView *>(currentPage());
    const std::optional<Page> page = view ? view->page() : std::nullopt;
    while (!m_pages.empty())
        drop(m_pages.begin()->first);
    showCurrent();
    if (page)
        static_cast<SubjectView *>(currentPage())->showPage(*page);
    refreshNotices();
}

void DeskView::go(const Destination &destination)
{
    m_list->select(destination);
    m_list->setFocus();
}

void DeskView::drop(const Destination &destination)
{
    const auto page = m_pages.extract(destination);
    if (!page)
        return;
    // The blank page, or the stack would show a neighbour that may be just as outdated.
    if (page.mapped() == currentPage())
        m_stack->setCurrentIndex(0);
    delete page.mapped();
}

void DeskView::followProject()
{
    const Project &project = m_desk.venue.project();
    refreshNotices();
    QStringList shape = QStringList(QString()) + project.members({});
    for (const Group &group : project.groups)
        shape << QString() << group.name << group.devices;
    if (std::exchange(m_shape, shape) == shape)
        return;
    // A device's own view stays, with its drafts, for as long as the device does.
    for (const auto &[destination, page] : std::map(m_pages)) {
        const bool welcomes = !qobject_cast<OverviewPage *>(page);
        if ((destination.kind == Destination::Overview && welcomes != project.devices.isEmpty()) ||
            (destination.kind == Destination::Subject && !m_desk.venue.device(destination.name)))
            drop(destination);
    }
    m_list->rebuild();
    showCurrent();
}

void DeskView::refreshNotices()
{
    const QString &webhook = m_desk.venue.project().webhook;
    m_consentText->setText(tr("This project wants to post its alarms to %1. Nothing is sent until you allow it.")
                               .arg(QUrl(webhook).host()));
    m_consent->setVisible(m_mode == Mode::Setup && !webhook.isEmpty() && !m_desk.supervisor.webhookAgreed());
    QStringList remarks{m_demo ? tr("Demo: the devices are simulated") : QString(), m_remote.listening().join(" · ")};
    remarks.removeAll(QString());
    m_showBar->setRemark(remarks.join(u'\n'));
}

void DeskView::showCurrent()
{
    const Destination destination = m_list->current();
    if (!m_pages.contains(destination)) {
        QWidget *page = m_pages[destination] = makePage(destination);
        m_stack->addWidget(page);
        moveToEndOfTabOrder(m_logs);
    }
    m_stack->setCurrentWidget(m_pages[destination]);
}

QWidget *DeskView::makePage(const Destination &destination)
{
    if (destination.kind == Destination::Scenes)
        return new ScenesPage(m_desk, m_mode);
    if (destination.kind == Destination::Schedule)
        return new SchedulePage(m_desk, m_mode);
    if (destination.kind == Destination::Subject) {
        const Device *device = m_desk.venue.device(destination.name);
        return new SubjectView(m_desk, destination.name, m_mode,
                               m_demo && device && m_demo->simulates(device->address()));
    }
    if (m_desk.venue.project().devices.isEmpty())
        return makeWelcome();
    auto *overview = new OverviewPage(m_desk);
    connect(overview, &OverviewPage::openRequested, this, [this](const QString &name) {
        go({Destination::Subject, name});
    });
    return overview;
}

QWidget *DeskView::makeWelcome()
{
    QBoxLayout *tiles = hbox({Item()});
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

void DeskView::addDevice(const std::optional<Address> &address)
{
    auto *dialog = new DeviceDialog(this, m_desk.venue);
    if (address)
        dialog->setAddress(*address);
    connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Subject, name}); });
    dialog->open();
}

void DeskView::findDevices()
{
    auto *dialog = new FindDialog(this, m_desk.venue, {localBroadcasts()});
    connect(dialog, &FindDialog::chosen, this, &DeskView::addDevice, Qt::QueuedConnection);
    dialog->open();
}

void DeskView::editSubject()
{
    if (!m_desk.venue.device(subject()))
        return editGroup(this, m_desk.venue, subject());
    // Another name or address gives the device new pages.
    whenDraftsGivenUp(currentPage(), subject(), [this] {
        auto *dialog = new DeviceDialog(this, m_desk.venue, subject());
        connect(dialog, &DeviceDialog::saved, this, [this](const QString &name) { go({Destination::Subject, name}); });
        dialog->open();
    });
}

void DeskView::removeSubject()
{
    const QString name = subject();
    confirm(this, name,
            tr("It is removed from the project, with its part in groups, scenes and the schedule. The screens stay as "
               "they are."),
            tr("Remove"), [this, name] { m_desk.venue.rename(name, {}); });
}

} // namespace walldesk
