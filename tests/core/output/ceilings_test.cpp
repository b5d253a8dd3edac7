#include "core/api/commands.h"
#include "core/output/screen_output.h"
#include "tests/core/output/family_rig.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class CeilingsTest : public QObject {
    Q_OBJECT

    static int highestOn(SimulatedDevice &wall)
    {
        int highest = 0;
        for (const auto &[part, picture] : wall.pictures())
            highest = std::max(highest, picture.level);
        return highest;
    }

    static std::optional<Ceiling> ceilingOf(const Stage &stage, const QString &screen)
    {
        return outputOf(stage->masterSection, stage.screen(screen)).ceiling;
    }

    const QTemporaryDir m_folder;

private slots:
    void itBindsEverySourceAndKeepsTheLevel_data() { FamilyRig::addRows(); }
    void itBindsEverySourceAndKeepsTheLevel()
    {
        FamilyRig rig(R"("scenes": [{"name": "Full", "fade": 1, "values": {"DEVICE": {"brightness": 100}}}],
            "schedule": {"timeZone": "UTC", "entries": [{"time": "00:00", "target": "DEVICE", "brightness": 75}]})");
        QCOMPARE(rig.command(SetCeiling{rig.name, 25}), "");
        QVERIFY(rig.showsWithin(1s, rig.atMost(25)));
        const auto rises = [&] { return rig.clock.advanceUntil([&] { return rig.shown() != rig.atMost(25); }, 4s); };
        rig->execute({Requester::Window, SetControl{rig.name, "brightness", 90}});
        QVERIFY(!rises());
        rig->player.recall("Full");
        QVERIFY(!rises());
        rig->scheduler.setArmed(true);
        QVERIFY(!rises());
        rig->scheduler.setArmed(false);
        QCOMPARE(rig.command(SetCeiling{rig.name, {}}), "");
        QVERIFY(rig.showsWithin(1s, rig.at(75)));
    }

    void aWallThatRestartsComesBackUnderIt_data() { FamilyRig::addRows(); }
    void aWallThatRestartsComesBackUnderIt()
    {
        FamilyRig rig;
        rig.command(SetCeiling{rig.name, 25});
        rig.clock.advance(5s);
        rig.wall().setPicture({}, {rig.steps});
        QVERIFY(rig.showsWithin(15s, rig.atMost(25)));
    }

    void theLevelUnderItOutlastsACrash_data() { FamilyRig::addRows(); }
    void theLevelUnderItOutlastsACrash()
    {
        FamilyRig rig({}, m_folder.filePath(QTest::currentDataTag()));
        rig.command(SetCeiling{rig.name, 25});
        rig.clock.advance(2s);
        rig.killAndRestart();
        rig.clock.advance(5s);
        QCOMPARE(rig.shown(), rig.atMost(25));
        rig.command(SetCeiling{rig.name, {}});
        QVERIFY(rig.showsWithin(2s, rig.at(80)));
    }

    void aWallBelowItIsLeftToItsFrontPanel()
    {
        Project project = Stage::venue();
        project.devices[0].ceiling = 90;
        Stage stage(project);
        stage.byHand("Wall", {"brightness", 40});
        stage.simulator("Wall").setPicture({}, {30});
        stage.clock.advance(30s);
        QCOMPARE(stage.picture("Wall"), "30 live");
    }

    void theLowestOfDeviceScreenAndScheduleCounts()
    {
        Project project =
            Stage::venue(R"("screens": [{"name": "Left", "device": "Wall", "at": ["port=1"], "ceiling": 40}],
            "schedule": {"timeZone": "UTC", "entries": [{"time": "12:05", "ceiling": 20}, {"time": "12:10", "ceiling": 100}]})");
        project.devices[0].ceiling = 60;
        Stage stage(project);
        stage.byHand("Wall", {"brightness", 100});
        stage->scheduler.setArmed(true);
        stage.clock.advance(1min);
        QCOMPARE(stage.picture("Wall"), "4x102 live, 4x153 live");
        QVERIFY(stage.comesToShow("Wall", "51 live", 5min));
        QCOMPARE(ceilingOf(stage, "Left").value().source, CeilingSource::Schedule);
        QVERIFY(stage.comesToShow("Wall", "4x102 live, 4x153 live", 6min));
        QCOMPARE(stage.outputAlarms(), QStringList());
    }

    void aLowerLevelComesBeforeTheCeilingLifts_data() { FamilyRig::addRows(); }
    void aLowerLevelComesBeforeTheCeilingLifts()
    {
        FamilyRig rig(
            R"("schedule": {"timeZone": "UTC", "entries": [{"time": "11:00", "brightness": 100, "ceiling": 25},
            {"time": "12:01", "ceiling": 100}, {"time": "12:01", "brightness": 50}]})");
        rig.setLatency(rig.name, 5ms);
        rig.arm();
        const int half = qRound(rig.steps * 0.5);
        QVERIFY(!rig.clock.advanceUntil([&] { return highestOn(rig.wall()) > half; }, 70s));
        QCOMPARE(rig.shown(), rig.at(50));
    }

    void aRestartDoesNotBrightenAHotWall()
    {
        Stage stage(Stage::venue(R"("alarms": {"dimWhenHot": 40})"), m_folder.filePath("hot.wall"));
        stage.byHand("Wall", {"brightness", 80});
        stage.simulator("Wall").setFault("overheat", true);
        QVERIFY(stage.comesToShow("Wall", "102 live", 20s));
        stage.clock.advance(1s);
        stage.killAndRestart();
        QVERIFY(!stage.clock.advanceUntil([&] { return stage.picture("Wall") != "102 live"; }, 1min));
        stage.simulator("Wall").setFault("overheat", false);
        QVERIFY(stage.comesToShow("Wall", "204 live", 20s));
    }

    void itBindsAndIsShownInNits()
    {
        Stage stage(Stage::everyFamily());
        stage.command(SetCeiling{"Volume", 30});
        QCOMPARE(stage.command(SetControl{"Volume", "nits", 950}), "");
        QCOMPARE(stage.picture("Volume"), "300 live");
        QCOMPARE(ceilingOf(stage, "Volume").value().nits, 300);
    }

    void aWallThatItHoldsDownIsNotStored()
    {
        Stage stage;
        stage.byHand("Wall", {"brightness", 80});
        stage.command(SetCeiling{"Wall", 20});
        stage.clock.advance(1s);
        VERIFY_CONTAINS(errorText(stage->masterSection.checkShowsItsLevels(stage.device("Wall"))), "A ceiling holds");
    }

    void badOnesAreRefused()
    {
        Stage stage;
        VERIFY_CONTAINS(stage.command(SetCeiling{"Nobody", 20}), "no device or screen \"Nobody\"");
        VERIFY_CONTAINS(stage.command(SetCeiling{"Wall", 120}), "between 0 and 100");
        QCOMPARE(stage->venue.project().format(), 1);
    }

    void heatSetsOneThatEndsAtOnceFarBelowTheLimit()
    {
        Stage stage(Stage::venue(R"("alarms": {"dimWhenHot": 40})"));
        stage.byHand("Wall", {"brightness", 80});
        stage.simulator("Wall").setFault("overheat", true);
        QVERIFY(stage.comesToShow("Wall", "102 live", 20s));
        QCOMPARE(ceilingOf(stage, "Wall").value().source, CeilingSource::Heat);
        QVERIFY(!ceilingOf(stage, "Bar"));
        stage.simulator("Wall").setFault("overheat", false);
        QVERIFY(stage.comesToShow("Wall", "204 live", 20s));
    }

    void heatsCeilingRisesSlowlyNearTheLimit()
    {
        // The cabinets are at 39 to 46 °C, and the hot one is 33 °C above that.
        Stage stage(Stage::venue(R"("alarms": {"dimWhenHot": 40, "temperature": 50})"));
        stage.byHand("Wall", {"brightness", 80});
        stage.simulator("Wall").setFault("overheat", true);
        QVERIFY(stage.comesToShow("Wall", "102 live", 20s));
        stage.simulator("Wall").setFault("overheat", false);
        stage.clock.advance(5min + 25s);
        QCOMPARE(ceilingOf(stage, "Wall").value().percent, 50);
        QCOMPARE(highestOn(stage.simulator("Wall")), 127);
    }
};

WALLDESK_SUITE(CeilingsTest)

} // namespace walldesk::testing

#include "ceilings_test.moc"
