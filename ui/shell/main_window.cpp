#include "ui/shell/main_window.h"

#include "core/base/one_line.h"
#include "core/base/system.h"
#include "ui/kit/drafts.h"
#include "ui/kit/preferences.h"
#include "ui/kit/prompts.h"
#include "ui/kit/style_sweeper.h"
#include "ui/shell/main_menus.h"
#include "ui/shell/master_strip.h"
#include "ui/shell/project_view.h"
#include "ui/shell/show_bar.h"
#include "ui/shell/system_keys.h"

#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QMenuBar>
#include <QPainter>
#include <QScreen>
#include <QSettings>
#include <QSvgRenderer>
#include <QSystemTrayIcon>

namespace walldesk {
namespace {

/// Using Qt Svg by name makes the deployment tools ship its plug-in, which the style sheet needs too.
QIcon programIcon()
{
    QPixmap picture(256, 256);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(QString(":/walldesk.svg")).render(&painter);
    painter.end();
    return picture;
}

/// Adds a PIN field to a dialog.
QLineEdit *addPinField(FormDialog *dialog)
{
    auto *pin = new QLineEdit;
    pin->setEchoMode(QLineEdit::Password);
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    addField(form, MainWindow::tr("PIN"), pin);
    return pin;
}

} // namespace

MainWindow::MainWindow(Api &api, Clock &clock)
    : m_client(api, clock, Requester::Window), m_mode(preferences::mode()), m_startSoon(clock), m_notifySoon(clock)
{
    new StyleSweeper(this);
    setWindowIcon(programIcon());
    resize(QSize(1280, 720).boundedTo(screen()->availableSize() - QSize(8, 40)));
    restoreGeometry(QSettings().value("geometry").toByteArray());
    m_menus = new MainMenus(*this);

    connect(&m_client, &SiteClient::closing, this, [this] { delete std::exchange(m_view, nullptr); });
    connect(&m_client, &SiteClient::opened, this, &MainWindow::showSite);
    showSite();
    // A menu bar that is the system's takes its clicks past the guard.
    connect(m_dialogs, &DialogGuard::changed, this, [this] { menuBar()->setEnabled(!m_dialogs->top()); });
    // After the guard's, so that it comes first.
    qApp->installEventFilter(this);
}

MainWindow::~MainWindow()
{
    delete m_view;
}

void MainWindow::showSite()
{
    // With its parent from the start: a widget that gets another one has all its children styled again.
    m_view = new ProjectView(site(), m_mode, this);
    setCentralWidget(m_view);
    m_view->setFocus();
    setMode(m_mode);
    showTitle();
    connect(m_view, &ProjectView::demoRequested, &m_files, &ProjectFiles::startDemo, Qt::QueuedConnection);
    connect(m_view, &ProjectView::openRequested, &m_files, &ProjectFiles::chooseAndOpen);
    connect(&m_view->showBar(), &ShowBar::modeRequested, this, &MainWindow::requestMode);
    connect(&site(), &Site::alarmRaised, this, &MainWindow::notify);
    connect(&site(), &Site::documentChanged, this, &MainWindow::showTitle);
}

void MainWindow::showTitle()
{
    setWindowTitle(m_files.title().replace("[*]", "[*][*]") + "[*] – WallDesk");
    setWindowModified(site().document().isModified);
}

void MainWindow::start(const QString &path)
{
    // macOS names a double-clicked project only once the program runs. The last one must not open and act before it.
    if (path.isEmpty() && thisSystem == System::MacOs)
        m_startSoon.start(300ms, [this] { m_files.recoverOrOpen({}); });
    else
        m_files.recoverOrOpen(path);
}

void MainWindow::openFromSystem(const QString &path)
{
    if (m_startSoon.active()) {
        m_startSoon.stop();
        return m_files.recoverOrOpen(path);
    }
    const QString &open = site().document().path;
    if (!open.isEmpty() && QFileInfo(path) == QFileInfo(open))
        return;
    if (m_mode == Mode::Setup)
        return m_files.open(path);
    showMessage(this, tr("Open a project"),
                tr("Operate mode keeps this project open. Press Setup, then open \"%1\" again.")
                    .arg(QFileInfo(path).fileName()));
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    QSettings().setValue("geometry", saveGeometry());
    const bool hasLooseEnds = m_files.isEngineBusy() || site().document().isModified || holdsDraft(m_view);
    if (m_mayClose || (!hasLooseEnds && m_files.whatWouldStop().isEmpty()))
        return;
    event->ignore();
    m_files.whenSaved(quitLabel(), [this] {
        follow(this, quitLabel(), m_client.send(FinishWriting{}), [this] {
            m_mayClose = true;
            close();
        });
    });
}

bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    // macOS hands over a double-clicked project this way.
    if (event->type() == QEvent::FileOpen)
        openFromSystem(static_cast<QFileOpenEvent *>(event)->file());
    // A dialog, a menu or a text field would swallow the keys of the master section, which cannot wait.
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (!isKey || !watched->isWidgetType() || !m_view)
        return false;
    const auto *press = static_cast<QKeyEvent *>(event);
    const QKeyCombination keys(press->modifiers() & ~Qt::KeypadModifier, Qt::Key(press->key()));
    for (const MasterKey &key : masterKeys()) {
        if (key.keys != keys)
            continue;
        if (event->type() == QEvent::KeyPress && (key.repeats || !press->isAutoRepeat()))
            key.act(site());
        event->accept();
        return true;
    }
    return false;
}

void MainWindow::requestMode(Mode mode)
{
    // Each mode has pages of its own.
    if (mode != m_mode)
        whenDraftsGivenUp(m_view, mode == Mode::Operate ? tr("Operate mode") : tr("Setup mode"),
                          [this, mode] { unlock(mode); });
}

void MainWindow::unlock(Mode mode)
{
    if (mode == Mode::Operate || !preferences::hasPin())
        return setMode(mode);
    auto *dialog = new FormDialog(this, tr("Setup mode"), tr("Unlock"));
    QLineEdit *pin = addPinField(dialog);
    dialog->onAccept([this, pin] {
        if (!preferences::isPin(pin->text()))
            fail(ErrorKind::Usage, tr("That is not the PIN."));
        setMode(Mode::Setup);
    });
    dialog->open();
}

void MainWindow::setMode(Mode mode)
{
    m_mode = mode;
    preferences::setMode(mode);
    m_view->setMode(mode);
    m_menus->setMode(mode);
}

void MainWindow::editPin()
{
    auto *dialog = new FormDialog(this, tr("PIN for Setup mode"), tr("Save"));
    dialog->body()->addWidget(
        makeParagraph(tr("It guards against accidents when leaving Operate mode. Leave it empty for none.")));
    QLineEdit *pin = addPinField(dialog);
    pin->setEchoMode(QLineEdit::Normal);
    dialog->onAccept([pin] { preferences::setPin(pin->text()); });
    dialog->open();
}

void MainWindow::notify(const Alarm &alarm)
{
    // A hot afternoon raises many at once; they make one notification.
    m_untold << alarm;
    m_notifySoon.start(0ms, [this] {
        const QList<Alarm> alarms = std::exchange(m_untold, {});
        // Some desktops take a notification for HTML.
        const auto plain = [](QString text) { return text.replace(u'<', u'‹').replace(u'&', u'＆'); };
        const QString title = plain(oneLine(alarms.first().device));
        const QString text = plain(alarms.first().condition.text) +
                             (alarms.size() > 1 ? QString(" (+%1)").arg(alarms.size() - 1) : QString());
        if (!m_tray) {
            m_tray = new QSystemTrayIcon(windowIcon(), this);
            m_tray->show();
        }
        m_tray->showMessage(title, text, QSystemTrayIcon::Warning);
        QApplication::alert(this);
        emit notified(title, text);
    });
}

} // namespace walldesk
