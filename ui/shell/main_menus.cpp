#include "ui/shell/main_menus.h"

#include "core/base/tr.h"
#include "ui/dialogs/dmx_patch_dialog.h"
#include "ui/dialogs/project_dialogs.h"
#include "ui/dialogs/remote_dialog.h"
#include "ui/kit/preferences.h"
#include "ui/kit/prompts.h"
#include "ui/pages/controls/control_set_view.h"
#include "ui/pages/scenes/scene_strip.h"
#include "ui/pages/scenes/scene_tiles.h"
#include "ui/pages/setup/device_tools.h"
#include "ui/shell/language.h"
#include "ui/shell/log_panel.h"
#include "ui/shell/main_window.h"
#include "ui/shell/master_strip.h"
#include "ui/shell/project_view.h"
#include "ui/shell/show_bar.h"
#include "ui/shell/system_keys.h"

#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QMenuBar>
#include <QUndoStack>

namespace walldesk {
namespace {

void addOption(QMenu *menu, QActionGroup *group, const QString &text, bool chosen, const std::function<void()> &choose)
{
    QAction *action = group->addAction(menu->addAction(text, menu, choose));
    action->setCheckable(true);
    action->setChecked(chosen);
}

} // namespace

QAction *MainMenus::forSetup(QAction *action)
{
    m_setupActions << action;
    return action;
}

void MainMenus::setMode(Mode mode)
{
    for (QAction *action : std::as_const(m_setupActions))
        action->setVisible(mode == Mode::Setup);
}

MainMenus::MainMenus(MainWindow &window) : QObject(&window), m_window(window)
{
    addFileMenu();
    addDeviceMenu();
    addShowMenu();
    addViewMenu();
    addDemoMenu();
    addHelpMenu();
    // On macOS, Qt would take an item that begins like "Setup", in any language, for the program's Preferences.
    for (QAction *action : m_window.menuBar()->findChildren<QAction *>()) {
        if (action->menuRole() == QAction::TextHeuristicRole)
            action->setMenuRole(QAction::NoRole);
    }
}

QUndoStack *MainMenus::visibleDraft() const
{
    for (QUndoStack *stack : m_window.view().findChildren<QUndoStack *>()) {
        if (const auto *owner = qobject_cast<QWidget *>(stack->parent()); owner && owner->isVisible())
            return stack;
    }
    return nullptr;
}

void MainMenus::addFileMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&File"));
    forSetup(menu->addAction(tr("New"), QKeySequence::New, this, [this] { m_window.files().beginNew(); }));
    forSetup(menu->addAction(tr("Open…"), QKeySequence::Open, &m_window.files(), &ProjectFiles::chooseAndOpen));
    QMenu *recent = menu->addMenu(tr("Open recent"));
    forSetup(recent->menuAction());
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : preferences::recentProjects())
            recent->addAction(literal(QDir::toNativeSeparators(path)), this,
                              [this, path] { m_window.files().open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    forSetup(menu->addAction(tr("Try the demo"), &m_window.files(), &ProjectFiles::startDemo));
    menu->addSeparator();
    menu->addAction(tr("Save"), QKeySequence::Save, &m_window.files(), &ProjectFiles::save);
    forSetup(menu->addAction(tr("Save as…"), saveAsKey(), &m_window.files(), &ProjectFiles::saveUnderAnotherName));
    menu->addSeparator();
    menu->addAction(quitLabel(), QKeySequence::Quit, &m_window, &QWidget::close)->setMenuRole(QAction::QuitRole);
}

void MainMenus::addDeviceMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Device"));
    const auto device = [this] { return m_window.site().device(m_window.view().chosenName()); };
    forSetup(menu->addAction(tr("Add a device…"), Qt::CTRL | Qt::Key_D, this, [this] { m_window.view().addDevice(); }));
    forSetup(menu->addAction(tr("Find devices…"), this, [this] { m_window.view().findDevices(); }));
    forSetup(menu->addAction(tr("New screen…"), this, [this] { m_window.view().addScreen(); }));
    forSetup(menu->addAction(tr("New group…"), this, [this] { editGroup(&m_window.view(), m_window.site(), {}); }));
    menu->addSeparator();
    const QList<QAction *> ofChosen{
        forSetup(menu->addAction(tr("Edit…"), this, [this] { m_window.view().editChosen(); })),
        forSetup(menu->addAction(tr("Remove…"), this, [this] { m_window.view().removeChosen(); }))};
    menu->addSeparator();
    QList<QAction *> ofDevice;
    for (const DeviceTool &tool : deviceTools()) {
        ofDevice << menu->addAction(tool.label, this, [=, this] {
            if (device())
                tool.run(m_window.view().currentPage(), *device());
        });
        if (tool.reach == DeviceTool::Writes)
            forSetup(ofDevice.last());
    }
    menu->addSeparator();
    forSetup(
        menu->addAction(tr("Alarm settings…"), this, [this] { editAlarmSettings(&m_window.view(), m_window.site()); }));
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        for (QAction *action : ofChosen)
            action->setEnabled(!m_window.view().chosenName().isEmpty());
        for (QAction *action : ofDevice)
            action->setEnabled(device() && device()->usable());
    });
}

void MainMenus::addShowMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Show"));
    QAction *go = menu->addAction(tr("GO"), goKey, this, [this] { m_window.site().send(Go{.mayBounce = true}); });
    menu->addSeparator();
    for (const MasterKey &key : masterKeys())
        menu->addAction(Tr::tr(key.label), key.keys, this, [this, key] { key.act(m_window.site()); })
            ->setAutoRepeat(key.repeats);
    menu->addSeparator();
    QAction *undo = menu->addAction(tr("Undo"), QKeySequence::Undo, this, [this] {
        if (QUndoStack *draft = visibleDraft())
            draft->undo();
        else
            m_window.site().send(UndoLastChange{});
    });
    auto *redo = new QAction(this);
    redo->setShortcuts(QKeySequence::Redo);
    m_window.addAction(redo);
    connect(redo, &QAction::triggered, this, [this] {
        if (QUndoStack *draft = visibleDraft())
            draft->redo();
    });
    connect(menu, &QMenu::aboutToShow, this, [this, undo] {
        const QString &live = m_window.site().show().undoable;
        undo->setText(visibleDraft() || live.isEmpty() ? tr("Undo") : literal(tr("Undo: %1").arg(live)));
        undo->setEnabled(visibleDraft() ? visibleDraft()->canUndo() : !live.isEmpty());
    });
    connect(menu, &QMenu::aboutToHide, this, [undo] { undo->setEnabled(true); });
    m_window.addAction(go);
    QList<QAction *> once{go, undo};
    for (qsizetype index = 0; !SceneTiles::shortcutAt(index).isEmpty(); ++index) {
        once << new QAction(this);
        once.last()->setShortcut(SceneTiles::shortcutAt(index));
        m_window.addAction(once.last());
        connect(once.last(), &QAction::triggered, this, [this, index] {
            if (const QList<Scene> &scenes = m_window.site().project().scenes; index < scenes.size())
                m_window.site().send(RecallScene{scenes[index].name});
        });
    }
    // A key that is held down must not flash the wall.
    for (QAction *action : std::as_const(once))
        action->setAutoRepeat(false);
    menu->addSeparator();
    menu->addAction(tr("Operate mode"), this, [this] { m_window.requestMode(Mode::Operate); });
    menu->addAction(tr("Setup mode"), this, [this] { m_window.requestMode(Mode::Setup); });
    forSetup(menu->addAction(tr("PIN for Setup mode…"), &m_window, &MainWindow::editPin));
    forSetup(menu->addAction(tr("Remote control…"), this,
                             [this] { (new RemoteDialog(&m_window.view(), m_window.site()))->open(); }));
    forSetup(menu->addAction(tr("DMX patch…"), this,
                             [this] { (new DmxPatchDialog(&m_window.view(), m_window.site()))->open(); }));
}

void MainMenus::addViewMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&View"));
    menu->addAction(tr("Full screen"), fullScreenKey(), this,
                    [this] { m_window.setWindowState(m_window.windowState() ^ Qt::WindowFullScreen); });
    menu->addAction(tr("Health on its own screen"), this, [this] { m_window.view().showHealthFullScreen(); });
    QAction *fit = menu->addAction(tr("Fit all cards on the Overview"), this, [this](bool fits) {
        preferences::setFitsCards(fits);
        m_window.view().fitCards();
    });
    fit->setCheckable(true);
    fit->setChecked(preferences::fitsCards());
    menu->addSeparator();
    auto *themes = new QActionGroup(this);
    for (const Theme theme : {Theme::Dark, Theme::Light}) {
        addOption(menu, themes, theme == Theme::Dark ? tr("Dark theme") : tr("Light theme"),
                  theme == preferences::theme(), [theme] {
                      preferences::setTheme(theme);
                      applyTheme(theme);
                  });
    }
    menu->addSeparator();
    QMenu *tongues = menu->addMenu(tr("Language"));
    auto *group = new QActionGroup(this);
    for (const Language &language : QList<Language>{{{}, tr("As the system")}} + languages()) {
        const bool translated = !language.code.isEmpty() && language.code != "en";
        addOption(tongues, group, translated ? tr("%1 (machine-translated)").arg(language.name) : language.name,
                  language.code == preferences::language(), [this, language] {
                      preferences::setLanguage(language.code);
                      showMessage(&m_window, tr("Language"),
                                  tr("The language changes when WallDesk is started again."));
                  });
    }
}

void MainMenus::addDemoMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("De&mo faults"));
    connect(&m_window.client(), &SiteClient::opened, menu, [this, menu] { fillDemoMenu(*menu); });
    fillDemoMenu(*menu);
}

void MainMenus::fillDemoMenu(QMenu &menu)
{
    Site &site = m_window.site();
    const DemoState demo = site.demo().value_or(DemoState());
    menu.clear();
    menu.menuAction()->setVisible(site.demo().has_value());
    for (int index = 0; index < demo.faults.size(); ++index) {
        QAction *action = menu.addAction(literal(demo.faults[index]));
        action->setCheckable(true);
        connect(action, &QAction::triggered, &site, [this, &site, index, label = demo.faults[index]](bool on) {
            follow(&m_window, label, site.send(SetDemoFault{index, on}));
        });
    }
    menu.addSeparator();
    for (int index = 0; index < demo.mishaps.size(); ++index)
        menu.addAction(literal(demo.mishaps[index]), &site, [&site, index] { site.give(CauseDemoMishap{index}); });
    for (QAction *action : menu.actions())
        action->setMenuRole(QAction::NoRole);
}

void MainMenus::addHelpMenu()
{
    QMenu *menu = m_window.menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("Save a support bundle…"), this, [this] {
        const QString title = tr("Save a support bundle");
        followCall(&m_window, title, m_window.site().send(MakeSupportBundle{m_window.view().logs().activityText()}),
                   [this, title](const QByteArray &bundle) {
                       saveAs(&m_window, title, {tr("Text files"), "txt"}, "walldesk-support", bundle);
                   });
    });
    menu->addAction(
            tr("About WallDesk"), this,
            [this] {
                showMessage(
                    &m_window, "WallDesk " WALLDESK_VERSION,
                    tr("A control panel for LED video walls, under the MIT licence. It is checked against the vendors' "
                       "documents and simulators, and not yet against hardware. Its translations are machine-made."));
            })
        ->setMenuRole(QAction::AboutRole);
    menu->addAction(tr("About Qt"), qApp, &QApplication::aboutQt)->setMenuRole(QAction::AboutQtRole);
}

} // namespace walldesk
