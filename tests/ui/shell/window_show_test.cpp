#include "tests/ui/rig.h"

#include "ui/pages/controls/control_set_view.h"
#include "ui/wall/timeline.h"

#include <QApplication>
#include <QNetworkReply>
#include <QSlider>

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
        QVERIFY(rig.confirms("Side screens", "brightness", 0));
        QVERIFY(rig.shows("Dimmed, not black: Side screens"));
        QVERIFY(rig.click("Cancel"));
        QVERIFY(rig.open("Facade", "Brightness"));
        QVERIFY(rig.click("Live"));
        QVERIFY(rig.shows("Excepted: Facade\n"));
        QVERIFY(rig.open("Side screens"));
        QVERIFY(rig.menu("Back up…"));
        QVERIFY(rig.shows("is acting on this wall"));
        // A message leaves the show bar in reach.
        QVERIFY(rig.click("End the blackout", rig.window.get()));
        QVERIFY(rig.click("OK"));
        QVERIFY(rig.confirms("Bar", "display", "pattern"));
        QVERIFY(rig.confirms("Lobby", "display", "live"));
        QVERIFY(rig.confirms("Side screens", "brightness", level));
    }

    void theMasterScalesAndGivesBack()
    {
        Rig rig;
        QVERIFY(rig.open("Lobby", "Brightness"));
        QVERIFY(rig.click("50 %"));
        QVERIFY(rig.confirms("Lobby", "brightness", 50));
        auto *master = rig.find<QSlider>("Master");
        for (int step = 0; step < 4; ++step)
            QTest::keyClick(master, Qt::Key_PageDown);
        QVERIFY(rig.confirms("Lobby", "brightness", 40));
        QVERIFY(rig.shows("holds the wall at 40 %"));
        QCOMPARE(rig.find<QSlider>("Brightness")->value(), 50);

        QTest::keyClick(master, Qt::Key_End);
        QVERIFY(rig.confirms("Lobby", "brightness", 50));
    }

    void aGroupShowsMixedSetsAllAndUndoes()
    {
        Rig rig;
        QCOMPARE(problemOf(rig.device("Bar").set("brightness", 33)), "");
        QVERIFY(rig.open("Front of house", "Brightness"));
        QVERIFY(rig.shows("mixed"));
        QVERIFY(rig.click("75 %"));
        for (const char *name : {"Facade", "Lobby", "Bar"})
            QVERIFY2(rig.confirms(name, "brightness", 75), name);
        QTest::keyClick(rig.window.get(), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(rig.confirms("Bar", "brightness", 33));

        QVERIFY(rig.menu("New group…"));
        QVERIFY(rig.type("Name", "Upstairs"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.shows("Tick at least one device or screen."));
        rig.find<QListWidget>("Members")->item(4)->setCheckState(Qt::Checked);
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.open("Upstairs", "Sources"));
        QVERIFY(rig.click("SDI"));
        QVERIFY(rig.confirms("Bar", "source", "sdi"));
    }

    void theScheduleIsEditedDrawnAndArmedOnRequest()
    {
        Rig rig;
        rig.engine().venue.edit([](Project &project) { project.schedule.entries.clear(); });
        QVERIFY(rig.open("Schedule"));
        QVERIFY(rig.click("New entry…"));
        QVERIFY(rig.choose("When", "Sunset"));
        QVERIFY(rig.choose("Screens", "Lobby"));
        QVERIFY(rig.type("Minutes after (negative: before)", "-30"));
        QVERIFY(rig.type("Brightness", "12"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.tab("Entries"));
        QVERIFY(rig.shows("Sunset -30 min"));
        QVERIFY(rig.tab("Day"));
        const Timeline::Day day = rig.find<Timeline>({})->day();
        QCOMPARE(day.marks.size(), 1);
        QVERIFY(std::abs(day.marks[0].time.secsTo(day.sunset) - 1800) <= 60);
        QCOMPARE(rig.changes, QStringList());
        QVERIFY(rig.click("Arm…"));
        QVERIFY(rig.click("Arm"));
        QVERIFY(rig.confirms("Lobby", "brightness", 12));
        QVERIFY(rig.find<Tile>("Armed"));
        QVERIFY(rig.click("Disarm"));
        QVERIFY(rig.click("Light sensor…"));
        QVERIFY(rig.choose("Sensor is on", "Main stage"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.shows("Following the light sensor of Main stage"));
    }

    void operateModeHidesSetupBehindThePin()
    {
        Rig rig;
        QVERIFY(rig.menu("PIN for Setup mode…"));
        QVERIFY(rig.type("PIN", "4711"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.open("Side screens", "Setup"));
        QVERIFY(rig.click("Operate"));
        QVERIFY(!rig.tab("Setup"));
        QVERIFY(!rig.tab("Mosaic layout"));
        QVERIFY(!rig.menu("Restore…"));
        QVERIFY(!rig.menu("Remove…"));
        QVERIFY(rig.tab("Sources"));
        QVERIFY(rig.click("Setup"));
        QVERIFY(rig.type("PIN", "1"));
        QVERIFY(rig.click("Unlock"));
        QVERIFY(rig.shows("That is not the PIN."));
        QVERIFY(rig.type("PIN", "4711"));
        QVERIFY(rig.click("Unlock"));
        QVERIFY(rig.tab("Mosaic layout"));
        QVERIFY(rig.menu("Full screen"));
        QVERIFY(rig.window->isFullScreen());
    }
};

WALLDESK_SUITE(WindowShowTest)

} // namespace walldesk::testing

#include "window_show_test.moc"
