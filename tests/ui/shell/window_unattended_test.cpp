#include "tests/ui/rig.h"

#include "tests/support/checks.h"
#include "ui/editors/level_slider.h"
#include "ui/pages/monitoring/venue_health.h"
#include "ui/pages/schedule/plan_view.h"
#include "ui/wall/wall_map.h"

#include <QDateEdit>

namespace walldesk::testing {

class WindowUnattendedTest : public QObject {
    Q_OBJECT

    static bool gainsCome(Rig &rig, const CardId &card, const Gains &gains)
    {
        const SimulatedDevice &sign = rig.simulator("Street sign").device();
        return waitUntil([&] { return sign.gains().at(card.partAddress()) == gains; });
    }

    static void pick(Rig &rig, const CardId &card)
    {
        auto *map = rig.find<WallMap>("Wall map");
        QVERIFY(waitUntil([&] { return !map->placeOf(card).isEmpty(); }));
        QTest::mouseClick(map, Qt::LeftButton, {}, map->placeOf(card).center().toPoint());
    }

private slots:
    void cabinetsAreTrimmedOnTheMap()
    {
        Rig rig;
        QVERIFY(rig.open("Street sign", "Brightness"));
        QVERIFY(rig.click("Trims…"));
        QVERIFY(rig.shows("Brightness 85 %, Blue 90 %"));
        pick(rig, {1, 1, 2});
        QVERIFY(rig.click("Pick several"));
        pick(rig, {1, 1, 3});
        QVERIFY(rig.type("Green", "140", Qt::Key_Return));
        QVERIFY(rig.shows("Green takes a number from 0 to 100."));
        QVERIFY(rig.type("Green", "80", Qt::Key_Return));
        QVERIFY(gainsCome(rig, {1, 1, 2}, {255, 204, 255}));
        QVERIFY(gainsCome(rig, {1, 1, 3}, {255, 204, 255}));
        QVERIFY(rig.find<WallMap>("Wall map")->picture().cells().at(1).trimmed);
        VERIFY_CONTAINS(healthText(rig.site()), "Trim of Port 1, Cabinet 2: Green 80 %");

        QVERIFY(rig.click("Compare: show the wall without trims"));
        QVERIFY(gainsCome(rig, {1, 2, 5}, {255, 255, 255}));
        QVERIFY(rig.click("Reset"));
        QVERIFY(gainsCome(rig, {1, 2, 5}, {217, 217, 195}));
        QVERIFY(gainsCome(rig, {1, 1, 2}, {255, 255, 255}));

        QVERIFY(rig.click("Compare: show the wall without trims"));
        QVERIFY(gainsCome(rig, {1, 2, 5}, {255, 255, 255}));
        QVERIFY(rig.click("Close"));
        QVERIFY(gainsCome(rig, {1, 2, 5}, {217, 217, 195}));
    }

    void trimsThatTheWallHasLostAreOffered()
    {
        Rig rig;
        rig.simulator("Street sign").device().setGains({}, {255, 255, 255});
        QVERIFY(rig.cardSays("Street sign", "does not show the project's trims"));
        QVERIFY(rig.click("Apply trims", rig.card("Street sign")));
        QVERIFY(gainsCome(rig, {1, 2, 5}, {217, 217, 195}));
    }

    void aCeilingShowsOnTheSliderAndIsSetOnlyInSetupMode()
    {
        Rig rig;
        QVERIFY(rig.open("Volume", "Brightness"));
        QVERIFY(rig.click("Ceiling…"));
        QVERIFY(rig.type("Ceiling", "20"));
        QVERIFY(rig.shows("300 of 1500 nits"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.confirms("Volume", "brightness", 20));
        QVERIFY(rig.shows("Its ceiling is 20 % (300 nits). This level returns when the ceiling rises."));
        QCOMPARE(rig.find<LevelSlider>("Brightness")->ceiling(), 0.2);
        QVERIFY(rig.cardSays("Volume", "own: 60 %"));
        QVERIFY(rig.click("Operate"));
        QVERIFY(rig.open("Volume", "Brightness"));
        for (const QPushButton *button : rig.window->view().currentPage()->findChildren<QPushButton *>())
            QVERIFY(button->text() != "Ceiling…");
    }

    void whatNoScreenCoversHasACard()
    {
        Rig rig;
        QCOMPARE(problemOf(rig.site().send(SaveScreen{{}, "Top", "Street sign", {*PartAddress::parse("port=1")}})), "");
        QVERIFY(rig.cardSays("Rest of Street sign", "No screen covers Port 2."));
        QCOMPARE(
            problemOf(rig.site().send(SetControl{"Street sign", {"brightness", *PartAddress::parse("port=2")}, 20})),
            "");
        QVERIFY(rig.cardSays("Rest of Street sign", "20 %"));
        VERIFY_CONTAINS(healthText(rig.site()), "Rest of Street sign");
    }

    void aHolidayIsEnteredAndShownOnItsDate()
    {
        Rig rig;
        rig.engine().venue.edit([](Project &project) { project.schedule.entries.clear(); });
        QVERIFY(rig.open("Schedule"));
        QVERIFY(rig.click("New entry…"));
        QVERIFY(rig.type("Dates", "02-30"));
        QVERIFY(rig.choose("Screens", "Street sign"));
        QVERIFY(rig.type("Brightness", "35"));
        QVERIFY(rig.type("Fade", "600"));
        QVERIFY(rig.type("Ceiling", "70"));
        QVERIFY(rig.type("Settings", "power.1=on"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.shows("The calendar has no day \"02-30\""));
        QVERIFY(rig.type("Dates", "2031-04-02"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.tab("Entries"));
        QVERIFY(rig.shows("Street sign 35 %, ceiling 70 %, power.1=on, fade 10 min"));

        QVERIFY(rig.tab("Day"));
        rig.find<QDateEdit>("Day to show")->setDate({2031, 4, 2});
        const auto *day = qobject_cast<PlanModel *>(rig.find<QTableView>("Brightness through the day")->model());
        QCOMPARE(day->screens(), QStringList("Street sign"));
        QCOMPARE(day->daysOf(0).first().last().brightness, 35);
        QVERIFY(rig.tab("Week"));
        QVERIFY(rig.shows("2 Apr"));
    }

    void thePageSaysWhatIsDueAndWhy()
    {
        Rig rig;
        rig.engine().venue.edit(
            [](Project &project) { project.schedule.entries = {{.target = "Bar", .brightness = 35, .ceiling = 70}}; });
        QVERIFY(rig.open("Schedule"));
        QVERIFY(rig.shows("Now: 35 % (00:00). Ceiling: 70 % (00:00). Next: "));
        QVERIFY(rig.click("Arm…"));
        QVERIFY(rig.click("Arm"));
        QVERIFY(rig.click("Operate"));
        QVERIFY(rig.open("Schedule"));
        QVERIFY(rig.shows("so it is disarmed in Setup mode"));
    }

    void quittingSaysWhatWillStop()
    {
        Rig rig;
        QCOMPARE(problemOf(rig.site().send(ArmSchedule{true})), "");
        rig.site().setBlackout(true);
        rig.catchUp();
        QVERIFY(!rig.window->close());
        QVERIFY(rig.shows("The schedule stops"));
        QVERIFY(rig.shows("The walls stay black, but one that restarts lights up again."));
        QVERIFY(rig.click("Cancel"));
        QVERIFY(rig.window->isVisible());
        rig.window->files().beginNew();
        QVERIFY(rig.click("Stop and close"));
        QVERIFY(waitUntil([&] { return rig.site().project().devices.isEmpty(); }));
    }
};

WALLDESK_SUITE(WindowUnattendedTest)

} // namespace walldesk::testing

#include "window_unattended_test.moc"
