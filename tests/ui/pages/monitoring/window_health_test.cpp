#include "tests/support/checks.h"
#include "tests/ui/rig.h"
#include "ui/pages/monitoring/health_page.h"
#include "ui/shell/health_window.h"
#include "ui/wall/plot.h"
#include "ui/wall/wall_map.h"

#include <QApplication>
#include <QClipboard>
#include <QPointer>

namespace walldesk::testing {

class WindowHealthTest : public QObject {
    Q_OBJECT

    /// A hot cabinet on the first screen, and a cut chain on the second.
    static Table *troubledVenue(Rig &rig)
    {
        rig.engine().venue.edit([](Project &project) { project.limits.delay = 0; });
        rig.simulator("Main stage").setFault("overheat", true).orThrow();
        rig.simulator("Facade").setFault("cut-chain", true).orThrow();
        Table *table = rig.open("Health") ? rig.find<Table>("Health") : nullptr;
        const auto hasAlarm = [&](int row) {
            return table->model()->index(row, HealthRow::Alarms).data() == "▲ 1 alarm";
        };
        return table && waitUntil([&] { return hasAlarm(0) && hasAlarm(1); }) ? table : nullptr;
    }

    static void clickCell(const Table *table, int row, HealthRow::Column column)
    {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(row, column)).center());
    }

private slots:
    void theWorstComesFirstLeadsToItsCabinetAndIsCopied()
    {
        Rig rig;
        const Table *table = troubledVenue(rig);
        QVERIFY(table);
        const auto cell = [&](int row, HealthRow::Column column) {
            return table->model()->index(row, column).data().toString();
        };
        QCOMPARE(cell(0, HealthRow::Name), "Facade");
        QCOMPARE(cell(0, HealthRow::Cabinets), "✕ 35 of 40");
        QCOMPARE(cell(1, HealthRow::Name), "Main stage");
        QCOMPARE(cell(1, HealthRow::Signal), "✓ present");
        QVERIFY(rig.shows("Screens that need attention: 2 of 11"));

        QVERIFY(rig.click("Copy as text"));
        const QString text = QApplication::clipboard()->text();
        VERIFY_CONTAINS(text, "Facade (MX40 Pro)\n  Link: ● online\n");
        VERIFY_CONTAINS(text, "Port 1, cabinet 7: too hot");

        clickCell(table, 1, HealthRow::Hottest);
        QCOMPARE(rig.window->view().chosenName(), "Main stage");
        QCOMPARE(rig.find<WallMap>({})->selected(), (CardId{1, 1, 7}));
    }

    void fullScreenOnTheOnlyMonitorKeepsBlackoutInReach()
    {
        Rig rig;
        QVERIFY(rig.open("Health"));
        QVERIFY(rig.click("Full screen"));
        const QPointer<HealthWindow> window = rig.window->findChild<HealthWindow *>();
        QVERIFY(window->isFullScreen());
        QCOMPARE(window->focusWidget(), window->findChild<Table *>());
        QVERIFY(rig.click("BLACKOUT", window));
        QVERIFY(rig.confirms("Lobby", "display", "black"));
        QTest::keyClick(window, Qt::Key_Escape);
        QVERIFY(!window || window->isHidden());
    }

    void aDeviceWithoutCabinetsShowsItsInputsAndItsLink()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "Monitoring"));
        QVERIFY(rig.shows("on air"));
        QVERIFY(rig.shows("does not tell which inputs have a signal"));
        const auto *plot = rig.find<Plot>("Answer time");
        QVERIFY(waitUntil([&] { return !plot->content().lines.isEmpty(); }));
        QVERIFY(rig.menu("Bar: Drop the link"));
        const QAbstractItemModel *dropOuts = rig.find<Table>("Drop-outs")->model();
        QVERIFY(waitUntil([&] { return dropOuts->rowCount() == 1; }));
        VERIFY_CONTAINS(dropOuts->index(0, 2).data().toString(), "does not answer");
    }
};

WALLDESK_SUITE(WindowHealthTest)

} // namespace walldesk::testing

#include "window_health_test.moc"
