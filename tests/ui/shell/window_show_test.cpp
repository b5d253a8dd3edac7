#include "tests/ui/rig.h"

#include "ui/pages/controls/control_set_view.h"
#include "ui/widgets/timeline.h"

#include <QApplication>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QSlider>
#include <QTreeWidget>

namespace walldesk::testing {

class WindowShowTest : public QObject {
    Q_OBJECT
private slots:
    void blackoutReachesEveryScreenEvenFromADialog()
    {
        Rig rig;
        const Value level = rig.device("Side screens").known("brightness");
        QCOMPARE(problemOf(rig.device("Bar").set("display", "pattern")), "");
        QVERIFY(rig.menu("Add a device…"));
        QTest::keyClick(rig.front(), Qt::Key_B, Qt::ControlModifier);
        for (const char *name : {"Main stage", "Facade", "Lobby", "Bar"})
            QVERIFY2(rig.confirms(name, "display", "black"), name);
        QVERIFY(rig.receives("Balcony ribbon", hex("55 AA 00 00 FE FF 01 FF FF FF 01 00 00 01 00 02 01 00 FF 54 5B")));
        QVERIFY(rig.confirms("Side screens", "brightness", 0) && rig.shows("Dimmed, not black: Side screens"));
        QVERIFY(rig.click("Cancel") && rig.open("Facade", "Brightness") && rig.click("Live") &&
                rig.shows("Excepted: Facade\n"));
        QVERIFY(rig.open("Side screens") && rig.menu("Back up…") && rig.shows("The show bar holds this screen"));
        // A message leaves the show bar in reach.
        QVERIFY(!QApplication::activeModalWidget() && rig.click("BLACKOUT", rig.window.get()) && rig.click("OK"));
        QVERIFY(rig.confirms("Bar", "display", "pattern") && rig.confirms("Lobby", "display", "live") &&
                rig.confirms("Side screens", "brightness", level));
    }

    void theMasterScalesAndGivesBack()
    {
        Rig rig;
        QVERIFY(rig.open("Lobby", "Brightness") && rig.click("50 %") && rig.confirms("Lobby", "brightness", 50));
        auto *master = rig.find<QSlider>("Master");
        for (int step = 0; step < 4; ++step)
            QTest::keyClick(master, Qt::Key_PageDown);
        QVERIFY(rig.confirms("Lobby", "brightness", 40) && rig.shows("holds the wall at 40 %"));
        QCOMPARE(rig.find<QSlider>("Brightness")->value(), 50);
        QVERIFY(rig.shows("Did not follow: Balcony ribbon"));
        QTest::keyClick(master, Qt::Key_End);
        QVERIFY(rig.confirms("Lobby", "brightness", 50));
    }

    void aGroupShowsMixedSetsAllAndUndoes()
    {
        Rig rig;
        QCOMPARE(problemOf(rig.device("Bar").set("brightness", 33)), "");
        QVERIFY(rig.open("Front of house", "Brightness") && rig.shows("mixed") && rig.click("75 %"));
        for (const char *name : {"Facade", "Lobby", "Bar"})
            QVERIFY2(rig.confirms(name, "brightness", 75), name);
        QTest::keyClick(rig.window.get(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig.confirms("Bar", "brightness", 33));

        QVERIFY(rig.menu("New group…") && rig.type("Name", "Upstairs") && rig.click("Save") &&
                rig.shows("Tick at least one device or screen."));
        rig.find<QListWidget>("Members")->item(4)->setCheckState(Qt::Checked);
        QVERIFY(rig.click("Save") && rig.open("Upstairs", "Sources") && rig.click("SDI") &&
                rig.confirms("Bar", "source", "sdi"));
    }

    void aSceneIsCapturedEditedMovedAndRecalledByKey()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "User modes") && rig.click("Save the present settings…"));
        QVERIFY(rig.type("Name", "Quiz") && rig.type("Brightness", "130") && rig.choose("Colour", "Green") &&
                rig.click("Save"));
        QVERIFY(rig.shows("Bar: brightness cannot be") && rig.type("Brightness", "30") && rig.click("Save"));
        QCOMPARE(rig.changes, QStringList());
        QVERIFY(rig.find<Tile>("Quiz"));
        QVERIFY(rig.open("Scenes") && rig.choose("Scene to edit", "Quiz") && rig.click("‹ Earlier"));
        QVERIFY(rig.click("Edit…") && rig.choose("Source", "DVI") && rig.click("Save"));
        rig.window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(rig.window.get()));
        QTest::keyClick(rig.window.get(), Qt::Key_5, Qt::ControlModifier);
        QVERIFY(rig.receives("Bar", "80001e1e1e") && rig.receives("Bar", "720000030") && rig.shows("✓ done"));
    }

    void aSceneReportsEachDevice()
    {
        Rig rig;
        rig.device("Bar").connection().release();
        QVERIFY(rig.open("Scenes") && rig.click("Closed"));
        const Tile *tile = rig.find<Tile>("Closed");
        QVERIFY(waitUntil([&] { return tile->caption() == "✕ failed on 1"; }));
        QVERIFY(rig.confirms("Lobby", "display", "black"));
        const QAbstractItemModel *results = rig.find<QTableView>("Result")->model();
        for (int row = 0; row < results->rowCount(); ++row)
            QCOMPARE(results->index(row, 2).data().toString().startsWith("✕"), results->index(row, 1).data() == "Bar");
    }

    void theScheduleIsEditedDrawnAndArmedOnRequest()
    {
        Rig rig;
        rig.engine().venue.edit([](Project &project) { project.schedule.entries.clear(); });
        QVERIFY(rig.open("Schedule") && rig.click("New entry…") && rig.choose("When", "Sunset") &&
                rig.choose("Screens", "Lobby"));
        QVERIFY(rig.type("Minutes after (negative: before)", "-30") && rig.type("Brightness", "12") &&
                rig.click("Save"));
        QVERIFY(rig.shows("Sunset -30 min"));
        const Timeline::Day day = rig.find<Timeline>({})->day();
        QCOMPARE(day.marks.size(), 1);
        QVERIFY(std::abs(day.marks[0].time.secsTo(day.sunset) - 1800) <= 60);
        QCOMPARE(rig.changes, QStringList());
        QVERIFY(rig.click("Arm…") && rig.click("Arm") && rig.confirms("Lobby", "brightness", 12) &&
                rig.find<Tile>("Armed"));
        QVERIFY(rig.click("Disarm") && rig.click("Light sensor…") && rig.choose("Sensor is on", "Main stage") &&
                rig.click("Save"));
        QVERIFY(rig.shows("Following the light sensor of Main stage"));
    }

    void operateModeHidesSetupBehindThePin()
    {
        Rig rig;
        QVERIFY(rig.menu("PIN for Setup mode…") && rig.type("PIN", "4711") && rig.click("Save"));
        QVERIFY(rig.open("Side screens", "Setup") && rig.click("Operate"));
        QVERIFY(!rig.tab("Setup") && !rig.tab("Mosaic layout") && !rig.menu("Restore…") && !rig.menu("Remove…") &&
                rig.tab("Sources"));
        QVERIFY(rig.click("Setup") && rig.type("PIN", "1") && rig.click("Unlock") && rig.shows("That is not the PIN."));
        QVERIFY(rig.type("PIN", "4711") && rig.click("Unlock") && rig.tab("Mosaic layout"));
        QVERIFY(rig.menu("Full screen") && rig.window->isFullScreen());
    }

    void remoteControlIsOffUntilSwitchedOn()
    {
        Rig rig;
        QCOMPARE(rig.window->view().remote().listening(), QStringList());
        QVERIFY(rig.menu("Remote control…") && rig.click("HTTP, for Companion, Crestron and Prometheus"));
        QVERIFY(rig.type("HTTP listens on", "nowhere") && rig.click("Apply") && rig.shows("\"nowhere\""));
        QVERIFY(rig.type("HTTP listens on", "127.0.0.1:0") && rig.click("Apply"));
        const QString host = rig.window->view().remote().listening().value(0).section(u' ', 1);
        QNetworkAccessManager network;
        QNetworkRequest request(QUrl("http://" + host + "/api/v1/blackout"));
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
        network.put(request, R"({"value": true})");
        QVERIFY(rig.confirms("Lobby", "display", "black"));
        QVERIFY(rig.find<Tile>("BLACKOUT")->isLit());
    }
};

WALLDESK_SUITE(WindowShowTest)

} // namespace walldesk::testing

#include "window_show_test.moc"
