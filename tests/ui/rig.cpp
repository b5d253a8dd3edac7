#include "tests/ui/rig.h"

#include "ui/pages/controls/control_set_view.h"
#include "ui/pages/setup/setup_page.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPointer>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace walldesk::testing {
namespace {

bool holdsText(const QWidget *widget, const QString &text)
{
    if (const auto *label = qobject_cast<const QLabel *>(widget))
        return label->text().contains(text);
    const auto *view = qobject_cast<const QTableView *>(widget);
    const QAbstractItemModel *model = view ? view->model() : nullptr;
    for (int column = 0; model && column < model->columnCount(); ++column) {
        for (const int role : {Qt::DisplayRole, Qt::AccessibleDescriptionRole}) {
            if (!model->match(model->index(0, column), role, text, 1, Qt::MatchContains).isEmpty())
                return true;
        }
    }
    return false;
}

} // namespace

Rig::Rig(Start start)
{
    QSettings().clear();
    if (qApp->styleSheet().isEmpty())
        applyTheme(Theme::Dark);
    restart();
    if (start == Empty)
        return;
    QCOMPARE(problemOf(workspace().startDemo()), "");
    const QStringList names = engine().venue.project().deviceNames();
    for (const QString &name : names) {
        QObject::connect(&simulator(name), &Simulator::requested, window.get(),
                         [this, name](const QByteArray &frame) { received[name] << frame; });
        QObject::connect(&device(name), &Device::applied, window.get(),
                         [this, name](const Change &change) { changes << name + u'/' + change.address.key; });
    }
    QVERIFY(waitUntil([&] {
        return std::all_of(names.begin(), names.end(), [&](const QString &name) {
            const Device &one = device(name);
            const QList<const Control *> controls = one.controls();
            return one.usable() && (!one.hasHealth() || one.health().count().expected > 0) &&
                   std::none_of(controls.begin(), controls.end(), [&](const Control *control) {
                       return control->polling.always && one.canConfirm(control->key) &&
                              one.reading(control->key).state == State::Unknown;
                   });
        });
    }));
    catchUp();
}

void Rig::restart()
{
    window.reset();
    desk.reset();
    QCOMPARE(problemOf(onDiskThread([] { return Result<>(); })), "");
    desk = std::make_unique<Desk>(JsonRelay::delayOfTheEnvironment(), clock);
    window = std::make_unique<MainWindow>(desk->api(), clock);
    window->resize(1280, 720);
    window->show();
    QVERIFY(QTest::qWaitForWindowActive(window.get()));
    catchUp();
}

void Rig::catchUp()
{
    // An answer may set off the next command. What is still open after three rounds is a job, which a test waits for.
    for (int round = 0; round < 3; ++round) {
        QCOMPARE(problemOf(window->client().send(CatchUp{})), "");
        QCoreApplication::sendPostedEvents();
        if (!window->client().awaitsEngine())
            return;
    }
}

QString Rig::openProject(const QString &path)
{
    return problemOf(window->client().send(OpenProject{path}));
}

QWidget *Rig::front() const
{
    if (QWidget *dialog = window->dialogs().top())
        return dialog;
    for (QMessageBox *message : window->findChildren<QMessageBox *>()) {
        if (message->isVisible())
            return message;
    }
    return window.get();
}

QWidget *Rig::findWidget(const QMetaObject &type, const QString &name, const QWidget *within) const
{
    QWidget *found = nullptr;
    const auto look = [&] {
        for (QWidget *widget : (within ? within : front())->findChildren<QWidget *>()) {
            const auto *button = qobject_cast<QAbstractButton *>(widget);
            const bool named = name.isEmpty() || widget->accessibleName() == name || widget->objectName() == name ||
                               (button && button->text().remove(u'&').trimmed() == name);
            if (!found && named && type.cast(widget) && widget->isVisible() && widget->isEnabled())
                found = widget;
        }
        return found != nullptr;
    };
    if (!waitUntil(look, 30s))
        qWarning() << "Nothing to work is called" << name;
    return found;
}

ScreenCard *Rig::card(const QString &screen)
{
    window->view().go({Destination::Overview});
    return find<ScreenCard>(screen, window.get());
}

bool Rig::cardSays(const QString &screen, const QString &text)
{
    const OutputView *view = card(screen)->findChild<OutputView *>();
    if (waitUntil([&] { return view->accessibleDescription().contains(text); }, 30s))
        return true;
    qWarning() << screen << "says" << view->accessibleDescription();
    return false;
}

bool Rig::open(const QString &target, const QString &tab)
{
    return pickRow("Devices and pages", target) && (tab.isEmpty() || this->tab(tab));
}

bool Rig::click(const QString &button, const QWidget *within)
{
    // An event that comes just after the button was found may disable it again.
    for (;;) {
        const QPointer<QAbstractButton> found = find<QAbstractButton>(button, within);
        if (!found)
            return false;
        QCoreApplication::sendPostedEvents();
        if (!found || !found->isEnabled())
            continue;
        QTest::mouseClick(found, Qt::LeftButton, {}, QPoint(8, found->height() / 2));
        catchUp();
        return true;
    }
}

bool Rig::tab(const QString &title)
{
    QCoreApplication::sendPostedEvents();
    for (QTabBar *bar : front()->findChildren<QTabBar *>()) {
        for (int index = 0; bar->isVisible() && index < bar->count(); ++index) {
            if (bar->tabText(index) == title) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
                const bool isCurrent = bar->currentIndex() == index;
                catchUp();
                return isCurrent;
            }
        }
    }
    return false;
}

bool Rig::pickRow(const QString &list, const QString &row)
{
    auto *view = find<QListWidget>(list);
    QCoreApplication::sendPostedEvents();
    const QListWidgetItem *item = view ? view->findItems(row, Qt::MatchExactly).value(0) : nullptr;
    if (item)
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualItemRect(item).center());
    const bool isCurrent = item && view->currentItem() == item;
    catchUp();
    return isCurrent;
}

bool Rig::choose(const QString &combo, const QString &item)
{
    auto *box = find<QComboBox>(combo);
    const int index = box ? box->findText(item, Qt::MatchStartsWith) : -1;
    while (index >= 0 && box->currentIndex() != index)
        QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    catchUp();
    return index >= 0;
}

bool Rig::type(const QString &field, const QString &text, Qt::Key last)
{
    QLineEdit *line = nullptr;
    const auto look = [&] {
        for (QLineEdit *one : front()->findChildren<QLineEdit *>()) {
            if (one->isVisible() && one->isEnabled() &&
                (one->accessibleName() == field || one->parentWidget()->accessibleName() == field))
                line = one;
        }
        return line != nullptr;
    };
    if (!waitUntil(look, 30s))
        return false;
    line->window()->activateWindow();
    if (!QTest::qWaitForWindowActive(line->window()))
        return false;
    QWidget *target = line->focusProxy() ? line->focusProxy() : line;
    target->setFocus();
    line->selectAll();
    QTest::keyClicks(target, text);
    QTest::keyClick(target, last);
    catchUp();
    return true;
}

bool Rig::menu(const QString &action)
{
    const bool isThere = trigger(action);
    catchUp();
    return isThere;
}

bool Rig::trigger(const QString &action)
{
    for (QAction *one : window->findChildren<QAction *>()) {
        if (one->text() == action && one->isVisible()) {
            one->trigger();
            return true;
        }
    }
    return false;
}

bool Rig::giveFile(const QString &path)
{
    if (!waitUntil([this] { return qobject_cast<QFileDialog *>(front()) != nullptr; }))
        return false;
    auto *name = front()->findChild<QLineEdit *>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    catchUp();
    return true;
}

bool Rig::shows(const QString &text)
{
    return waitUntil([&] {
        const QList<QWidget *> all = window->findChildren<QWidget *>();
        return std::any_of(all.begin(), all.end(),
                           [&](const QWidget *widget) { return widget->isVisible() && holdsText(widget, text); });
    });
}

qsizetype Rig::countReceived(const QString &device, const QByteArray &bytes) const
{
    const QByteArrayList frames = received.value(device);
    return std::count_if(frames.begin(), frames.end(), [&](const QByteArray &frame) { return frame.contains(bytes); });
}

bool Rig::receives(const QString &device, const QByteArray &bytes)
{
    return waitUntil([&] { return countReceived(device, bytes) > 0; });
}

bool Rig::confirms(const QString &device, const ControlAddress &address, const Value &value)
{
    const bool holds = waitUntil([&] {
        return this->device(device).reading(address) == Reading{value, State::Confirmed};
    });
    catchUp();
    return holds;
}

void Rig::tour(const std::function<void(const QString &name)> &visit)
{
    ProjectView &view = window->view();
    const auto stop = [&](const QString &name) {
        catchUp();
        visit(name.toLower().replace(u' ', u'-'));
    };
    for (const auto &[kind, name] : {std::pair(Destination::Overview, "overview"),
                                     {Destination::Health, "health"},
                                     {Destination::Scenes, "scenes"},
                                     {Destination::Schedule, "schedule"}}) {
        view.go({kind});
        stop(name);
    }
    for (const int tab : {2, 1}) {
        view.currentPage()->findChild<QTabWidget *>()->setCurrentIndex(tab);
        stop(tab == 1 ? "schedule-week" : "schedule-entries");
    }
    const Project &project = engine().venue.project();
    for (const QString &target : project.deviceNames() + QStringList(project.groups.first().name)) {
        view.go({Destination::Controls, target});
        auto *pages = qobject_cast<ControlSetView *>(view.currentPage());
        const QStringList pageNames{"sources",    "brightness", "colour",     "modes",   "mosaic",
                                    "monitoring", "setup",      "connection", "cabinets"};
        for (int index = 0; index < pageNames.size(); ++index) {
            pages->showPage(Page(index));
            if (pages->page() != Page(index))
                continue;
            QWidget *page = pages->findChild<QTabWidget *>()->currentWidget();
            auto *tabs =
                qobject_cast<QTabWidget *>(page) ? static_cast<QTabWidget *>(page) : page->findChild<QTabWidget *>();
            auto *groups = qobject_cast<SetupPage *>(page) ? page->findChild<QListWidget *>() : nullptr;
            int parts = groups ? groups->count() : 1;
            if (tabs)
                parts = tabs->count();
            for (int part = 0; part < parts; ++part) {
                if (tabs)
                    tabs->setCurrentIndex(part);
                if (groups)
                    groups->setCurrentRow(part);
                stop(QString("%1-%2-%3").arg(target, pageNames[index]).arg(part + 1));
            }
        }
    }
}

void drag(QWidget *widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(widget, Qt::LeftButton, modifiers, from);
    for (int step = 1; step <= 10; ++step) {
        const QPoint at = from + (to - from) * step / 10;
        QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, modifiers);
        QCoreApplication::sendEvent(widget, &move);
    }
    QTest::mouseRelease(widget, Qt::LeftButton, modifiers, to);
}

} // namespace walldesk::testing
