#include "tests/ui/rig.h"

#include "core/families/registry.h"
#include "ui/pages/commissioning/cabinets_page.h"
#include "ui/pages/commissioning/connection_page.h"
#include "ui/pages/controls/ceiling_dialog.h"
#include "ui/pages/controls/control_set_view.h"
#include "ui/pages/controls/trims_dialog.h"
#include "ui/pages/monitoring/layout_dialog.h"
#include "ui/pages/scenes/cue_table.h"
#include "ui/pages/schedule/entry_dialog.h"
#include "ui/pages/schedule/schedule_dialogs.h"
#include "ui/shell/language.h"
#include "ui/shell/log_panel.h"
#include "ui/shell/main_menus.h"
#include "ui/wall/plot.h"

#include <QAccessible>
#include <QApplication>
#include <QDialog>
#include <QScrollBar>

namespace walldesk::testing {

// What must hold on every page.
class WindowTourTest : public QObject {
    Q_OBJECT

    static QList<QWidget *> tabStops(QWidget *top)
    {
        QList<QWidget *> stops;
        for (QWidget *widget = top->nextInFocusChain(); widget != top; widget = widget->nextInFocusChain()) {
            if (top->isAncestorOf(widget) && widget->isVisible() && widget->focusPolicy() & Qt::TabFocus &&
                !widget->focusProxy())
                stops << widget;
        }
        return stops;
    }

    static QString nameOfWidget(QWidget *widget)
    {
        const auto *button = qobject_cast<QAbstractButton *>(widget);
        return button && widget->accessibleName().isEmpty() ? button->text() : widget->accessibleName();
    }

    /// Names that are missing, and steps of the Tab key that go neither down nor to the right.
    static QStringList accessProblems(QWidget *top)
    {
        QStringList problems;
        QWidget *last = nullptr;
        for (QWidget *widget : tabStops(top)) {
            if (nameOfWidget(widget).isEmpty())
                problems << QString("no name: ") + widget->metaObject()->className();
            const QPoint step = last ? widget->mapTo(top, QPoint()) - last->mapTo(top, QPoint()) : QPoint(0, 9);
            // What is scrolled out of sight lies below what follows the scrolling area.
            if (step.y() < 5 && step.x() <= 0 && !last->visibleRegion().isEmpty())
                problems << "order: " + nameOfWidget(last) + " > " + nameOfWidget(widget);
            last = widget;
        }
        return problems;
    }

    static bool isCut(const QLabel *label)
    {
        if (const auto *bounded = qobject_cast<const BoundedText *>(label))
            return bounded->isCut();
        if (label->wordWrap())
            return label->heightForWidth(label->width()) > label->height();
        return label->fontMetrics().horizontalAdvance(label->text()) > label->width();
    }

    static QStringList clipped(QWidget *top)
    {
        // A reading that has just come is laid out before it is painted, one level of widgets at a time.
        for (int level = 0; level < 10; ++level)
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QStringList problems;
        for (QWidget *widget : top->findChildren<QWidget *>()) {
            const auto *area = qobject_cast<QScrollArea *>(widget);
            const bool squeezed =
                (widget->inherits("QPushButton") || widget->inherits("QCheckBox") || qobject_cast<Tile *>(widget)) &&
                widget->width() < widget->sizeHint().width();
            if (widget->isVisible() && (squeezed || (area && area->horizontalScrollBar()->isVisible())))
                problems << "clipped: " + nameOfWidget(widget) + u' ' + widget->metaObject()->className();
            if (const auto *label = qobject_cast<QLabel *>(widget); label && label->isVisible() && isCut(label))
                problems << "cut: " + label->text();
        }
        return problems;
    }

    /// With WALLDESK_SCREENSHOTS, pictures go to that folder, taken once the page's values have arrived.
    static void photograph(QWidget *widget, const QString &name)
    {
        const QString folder = qEnvironmentVariable("WALLDESK_SCREENSHOTS");
        if (folder.isEmpty())
            return;
        const auto arrived = [widget] {
            const QList<QLabel *> labels = widget->findChildren<QLabel *>();
            const QList<Plot *> plots = widget->findChildren<Plot *>();
            return std::none_of(
                       plots.begin(), plots.end(),
                       [](const Plot *plot) { return plot->isVisible() && plot->content().lines.isEmpty(); }) &&
                   std::none_of(labels.begin(), labels.end(), [](const QLabel *label) {
                       return label->isVisible() && label->text().startsWith("? ");
                   });
        };
        // Some values cannot be read, and never arrive.
        (void)waitUntil(arrived, 700ms);
        QCoreApplication::processEvents();
        QVERIFY(widget->grab().save(folder + u'/' + name + ".png"));
    }

    /// The wall is sent a layout with port 2 upside down, and that cable is then drawn anew.
    static bool drawMostOfTheNewWall(Rig &rig)
    {
        if (!rig.tab(ConnectionPage::tr("Screen connection")))
            return false;
        auto *draft = rig.window->view().currentPage()->findChild<DrawingDraft *>();
        draft->edit([](Drawing &drawing) {
            drawing.addGrid({}, {4, 3}, {128, 128});
            drawing.snake({0, 1, 4, 5, 8, 9}, portOf({1, 1}), {Qt::BottomLeftCorner, Qt::Vertical});
            drawing.snake({2, 3, 6, 7, 10, 11}, portOf({1, 2}), {Qt::TopLeftCorner, Qt::Vertical});
        });
        if (!rig.click(LayoutSender::tr("Send…")) || !rig.click(LayoutSender::tr("Send")) || !rig.shows("▲ ") ||
            !waitUntil([&] { return rig.front() == rig.window.get(); }))
            return false;
        draft->edit([](Drawing &drawing) {
            drawing.unplug({2, 3, 6, 7, 10, 11});
            for (const int piece : {10, 6, 2, 3})
                drawing.connect(piece, portOf({1, 2}));
        });
        draft->select({3});
        return rig.find<QPushButton>(LayoutSender::tr("Store…")) != nullptr;
    }

    static bool findTheSpareCabinet(Rig &rig)
    {
        qobject_cast<ControlSetView *>(rig.window->view().currentPage())->showPage(Page::Cabinets);
        return rig.simulator("New wall").setFault("odd-cabinet", true) && rig.click(CabinetsPage::tr("The demo's")) &&
               rig.click(CabinetsPage::tr("Compare the cabinets")) && rig.shows("≠ ");
    }

private slots:
    void cleanup()
    {
        installLanguage("en");
        applyTheme(Theme::Dark);
    }

    void everyControlHasAnEditorAndLookingChangesNothing()
    {
        Rig rig;
        QMap<QString, QSet<QString>> edited;
        rig.tour([&](const QString &) {
            for (const QWidget *widget : rig.window->view().currentPage()->findChildren<QWidget *>()) {
                for (const QString &key :
                     widget->isVisible() ? widget->property("controls").toStringList() : QStringList())
                    edited[rig.window->view().chosenName()] << key;
            }
        });
        QSet<const Family *> toured;
        for (const QString &name : rig.engine().venue.project().deviceNames()) {
            toured << &rig.device(name).family();
            for (const Control *control : rig.device(name).controls())
                QVERIFY2(edited[name].contains(control->key), qPrintable(name + ": " + control->key));
        }
        QCOMPARE(toured.size(), qsizetype(families().size()));
        QCOMPARE(rig.changes, QStringList());
        QCOMPARE(rig.received["Balcony ribbon"], QByteArrayList());
        QCOMPARE(rig.countReceived("Side screens", hex("91 01 FE")), rig.received["Side screens"].size());
    }

    void pages_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("light");
        QTest::newRow("dark") << "en" << false;
        QTest::newRow("light") << "en" << true;
        for (const char *language : {"de", "es", "zh_CN"})
            QTest::newRow(language) << language << false;
    }

    /// At 1280x720 nothing is clipped, everything has a name, and the Tab key goes in reading order.
    void pages()
    {
        QFETCH(QString, language);
        QFETCH(bool, light);
        installLanguage(language);
        applyTheme(light ? Theme::Light : Theme::Dark);
        QCOMPARE(ProjectFiles::tr("Save") == "Save", language == "en");
        Rig rig;
        QStringList problems;
        const auto inspect = [&](const QString &name) {
            for (int turn = 0; turn < 4; ++turn)
                QCoreApplication::processEvents();
            QWidget *top = rig.front();
            photograph(top, QTest::currentDataTag() + ('-' + name));
            for (const QString &problem : clipped(top) + accessProblems(top))
                problems << name + ": " + problem;
        };
        rig.tour(inspect);
        QCOMPARE(rig.window->size(), QSize(1280, 720));

        rig.window->view().go({Destination::Scenes});
        auto *cues = rig.find<CueTable>({});
        for (int column = 0; column < cues->model()->columnCount(); ++column) {
            cues->setCurrentIndex(cues->model()->index(2, column));
            cues->editCell();
            QCoreApplication::processEvents();
            auto *editor = rig.find<CueEditor>({});
            photograph(rig.window.get(), QString("%1-cue-%2").arg(QTest::currentDataTag()).arg(column));
            problems << clipped(editor) << accessProblems(editor);
            QVERIFY(editor->height() >= editor->sizeHint().height());
            cues->closeCellEditor();
        }

        const auto inspectDialog = [&](const QString &name) {
            auto *dialog = qobject_cast<QDialog *>(rig.front());
            QVERIFY2(dialog && QTest::qWaitForWindowExposed(dialog), qPrintable(name));
            QVERIFY(dialog->width() <= 1280);
            QVERIFY(dialog->height() <= 680);
            inspect("dialog-" + name);
            dialog->reject();
        };
        for (const char *action :
             {"Add a device…", "Find devices…", "New group…", "Alarm settings…", "Remote control…", "DMX patch…"}) {
            QVERIFY(rig.menu(MainMenus::tr(action)));
            inspectDialog(QString(action).section(u' ', 0, 0).toLower());
        }
        editScheduleEntry(rig.window.get(), rig.site(), 1);
        inspectDialog("entry");
        editCeiling(rig.window.get(), rig.site(), *rig.site().screen("Volume"));
        inspectDialog("ceiling");
        (new TrimsDialog(rig.window.get(), *rig.site().device("Street sign")))->open();
        inspectDialog("trims");
        editLightRule(rig.window.get(), rig.site());
        inspectDialog("light");
        (new LayoutDialog(rig.window.get(), rig.site(), *rig.site().device("Main stage")))->open();
        inspectDialog("layout");

        rig.window->view().go({Destination::Controls, "New wall"});
        QVERIFY(drawMostOfTheNewWall(rig));
        inspect("commissioning-1");
        QVERIFY(findTheSpareCabinet(rig));
        inspect("commissioning-2");
        QVERIFY(rig.click(CabinetsPage::tr("Replace the selected cabinet…")));
        QVERIFY(rig.find<QPushButton>(CabinetsPage::tr("Send")));
        inspectDialog("replace");

        // A bad moment: a hot cabinet, a cut chain, and one device away.
        rig.engine().venue.edit([](Project &project) { project.limits.delay = 0; });
        QVERIFY(rig.simulator("Main stage").setFault("overheat", true).ok());
        QVERIFY(rig.simulator("Main stage").setFault("cut-chain", true).ok());
        QVERIFY(rig.simulator("Bar").setFault("silent", true).ok());
        rig.device("Bar").connection().close();
        rig.device("Main stage").sweep();
        QVERIFY(waitUntil([&] { return rig.engine().monitor.alarms().active("Main stage").size() == 2; }));
        rig.engine().masterSection.setMaster(50);
        QCOMPARE(problemOf(rig.device("Facade").set("pattern", "blue")), "");
        QCOMPARE(problemOf(rig.device("Lobby").set("display", "black")), "");
        QCOMPARE(problemOf(rig.device("Studio").set("source", "dvi1")), "");
        QVERIFY(waitUntil([&] { return !rig.card("Studio")->content().banner.words.isEmpty(); }));
        QVERIFY(rig.cardSays("New wall", "40 %"));
        inspect("trouble");
        rig.window->view().go({Destination::Health});
        inspect("health-trouble");
        rig.window->view().logs().showAlarms();
        for (const Alarm &alarm : rig.engine().monitor.alarms().active("Main stage")) {
            if (alarm.condition.kind == AlarmKind::Temperature)
                emit rig.window->view().logs().alarmOpened(alarm);
        }
        inspect("alarm");
        rig.window->view().go({Destination::Controls, "Bar"});
        inspect("away");
        rig.engine().venue.edit([](Project &project) { project.scenes.clear(); });
        rig.window->view().go({Destination::Scenes});
        inspect("no-scenes");
        QCOMPARE(problemOf(rig.window->client().send(NewProject{})), "");
        QCoreApplication::processEvents();
        inspect("welcome");
        QVERIFY2(problems.isEmpty(), qPrintable(problems.join(u'\n')));
    }

    void contrastMeetsWcagAa()
    {
        QCOMPARE(contrastRatio(Qt::black, Qt::white), 21);
        QVERIFY(std::abs(contrastRatio(0x767676, Qt::white) - 4.54) < 0.01);
        for (const Theme theme : {Theme::Dark, Theme::Light}) {
            const Colors &c = colors(theme);
            for (const QColor &ground : {c.window, c.panel, c.raised}) {
                for (const QColor &ink : {c.text, c.muted, c.accent, c.good, c.warning, c.bad})
                    QVERIFY2(contrastRatio(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
                QVERIFY2(contrastRatio(c.outline, ground) >= 3, qPrintable(ground.name()));
            }
            for (const QColor &fill : {c.accent, c.good, c.warning, c.bad})
                QVERIFY2(contrastRatio(c.onTone, fill) >= 4.5, qPrintable(fill.name()));
        }
    }
};

WALLDESK_SUITE(WindowTourTest)

} // namespace walldesk::testing

#include "ui/pages/controls/ceiling_dialog.h"
#include "ui/pages/controls/trims_dialog.h"
#include "window_tour_test.moc"
