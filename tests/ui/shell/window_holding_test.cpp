#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/ui/rig.h"

#include "core/base/files.h"
#include "core/families/registry.h"
#include "tests/support/checks.h"

namespace walldesk::testing {

class WindowHoldingTest : public QObject {
    Q_OBJECT

    static bool comesTo(const SimulatedDevice &wall, const CardId &card, const Picture &picture)
    {
        return waitUntil([&] { return wall.pictures().at(card.partAddress()) == picture; });
    }

private slots:
    void theDemosMishapsArePutRightInABlackout()
    {
        Rig rig;
        const SimulatedDevice &wall = rig.simulator("Main stage").device();
        QVERIFY(rig.click("Activity"));
        QVERIFY(rig.click("BLACKOUT"));
        QVERIFY(rig.confirms("Main stage", "display", "black"));
        QVERIFY(rig.menu("Main stage: Power-cycle one cabinet"));
        QVERIFY(rig.shows("Put right: Display (Port 2, Cabinet 17) was Live"));
        QVERIFY(comesTo(wall, {1, 2, 17}, {204, displays::black}));
        QVERIFY(rig.trigger("Main stage: Power-cycle the wall"));
        QVERIFY(comesTo(wall, {1, 1, 48}, {204, displays::live}));
        QVERIFY(comesTo(wall, {1, 1, 48}, {204, displays::black}));
    }

    void aCabinetThatWentItsOwnWayIsMixedUntilPutRight()
    {
        Rig rig;
        SimulatedDevice &wall = rig.simulator("Main stage").device();
        QVERIFY(rig.open("Main stage", "Brightness"));
        QVERIFY(rig.click("50 %"));
        QVERIFY(rig.confirms("Main stage", "brightness", 50.2));
        wall.reboot(CardId{1, 1, 1}.partAddress());
        QVERIFY(rig.shows("≠ mixed"));
        QVERIFY(rig.shows("Brightness (Port 1, Cabinet 1) changed by itself from 50.2 % to 80 %."));
        QVERIFY(rig.click("Put right"));
        QVERIFY(comesTo(wall, {1, 1, 1}, {128}));
    }

    void aScreenIsDeclaredPlayedRenamedAndRemoved()
    {
        Rig rig;
        const SimulatedDevice &wall = rig.simulator("Main stage").device();
        QVERIFY(rig.menu("New screen…"));
        QVERIFY(rig.type("Name", "Wing"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.shows("Tick at least one part."));
        QCOMPARE(rig.find<QListWidget>("Parts")->item(1)->text(), "Port 2 · 48 cabinets");
        rig.find<QListWidget>("Parts")->item(1)->setCheckState(Qt::Checked);
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.open("Wing", "Brightness"));
        QVERIFY(rig.click("25 %"));
        QVERIFY(comesTo(wall, {1, 2, 48}, {64}));
        QCOMPARE(wall.pictures().begin()->second.level, 204);

        QVERIFY(rig.menu("New screen…"));
        QCOMPARE(rig.find<QListWidget>("Parts")->item(1)->flags(), Qt::NoItemFlags);
        QVERIFY(rig.click("Cancel"));
        QVERIFY(rig.menu("Edit…"));
        QVERIFY(rig.type("Name", "Stage right"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.open("Overview"));
        QVERIFY(rig.click("Stage right"));
        QVERIFY(rig.menu("Remove…"));
        QVERIFY(rig.click("Remove"));
        QVERIFY(waitUntil([&] { return rig.engine().venue.project().screens.isEmpty(); }));
    }

    void keepIsAChoiceInTheDeviceDialog()
    {
        Rig rig;
        QVERIFY(rig.open("Bar"));
        QVERIFY(rig.menu("Edit…"));
        QVERIFY(rig.choose("Keep its values", "Always"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.click("Activity"));
        rig.simulator("Bar").device().setPicture({}, {7});
        QVERIFY(rig.shows("Put right: Brightness was 7 %, and is 60 %."));
    }

    void aHoldFromTheLastRunAsks_data() { addRows({"Resume", "BLACKOUT", "Drop"}); }
    void aHoldFromTheLastRunAsks()
    {
        const QString button = QTest::currentDataTag();
        const std::unique_ptr<Simulator> simulator =
            makeSimulator({.address = *resolveListenAddress("m3+tcp://127.0.0.1:0"), .slowness = 0});
        Rig rig(Rig::Empty);
        Project project;
        project.devices << DeviceEntry{"Wall", *simulator->start()};
        const QString path = rig.folder.filePath("held.wall");
        QVERIFY(writeFile(path, serializeProject(project)));
        QCOMPARE(rig.openProject(path), "");
        QCOMPARE(problemOf(rig.engine().masterSection.setBlackout(true)), "");
        QCOMPARE(problemOf(rig.window->client().send(NewProject{})), "");
        simulator->device().reboot({});

        QCOMPARE(rig.openProject(path), "");
        QVERIFY(rig.shows("From the last run: blackout."));
        QVERIFY(rig.shows("Not black: Wall"));
        QCOMPARE(simulator->device().pictures().begin()->second.display.text(), "live");
        QVERIFY(rig.click(button));
        QCOMPARE(rig.engine().masterSection.blackout(), button != "Drop");
        QVERIFY(rig.confirms("Wall", "display", button == "Drop" ? "live" : "black"));
        QVERIFY(!rig.engine().masterSection.awaitsResume());
    }
};

WALLDESK_SUITE(WindowHoldingTest)

} // namespace walldesk::testing

#include "window_holding_test.moc"
