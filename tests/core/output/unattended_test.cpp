// What happens to a wall while nobody is there. Walls are read from the simulators' registers.

#include "core/api/commands.h"
#include "core/base/files.h"
#include "core/output/level_reading.h"
#include "core/output/screen_output.h"
#include "tests/core/output/family_rig.h"
#include "tests/support/full_disk.h"

#include <QSemaphore>
#include <QTemporaryDir>

namespace walldesk::testing {

class UnattendedTest : public QObject {
    Q_OBJECT

    static QByteArray tenPercentAllDay()
    {
        return R"("schedule": {"timeZone": "UTC", "entries": [{"time": "00:00", "target": "DEVICE", "brightness": 10}]})";
    }

    static QByteArray twoScreens()
    {
        return R"("screens": [{"name": "Left", "device": "Wall", "at": ["port=1"]},
                              {"name": "Right", "device": "Wall", "at": ["port=2"]}])";
    }

    QString statePath() const
    {
        return m_folder.filePath(QString(QTest::currentTestFunction()) + QTest::currentDataTag() + ".wall");
    }

    const QTemporaryDir m_folder;

private slots:
    void anArmedScheduleOutlastsAPowerCut_data() { FamilyRig::addRows(); }
    void anArmedScheduleOutlastsAPowerCut()
    {
        FamilyRig rig(tenPercentAllDay());
        rig.arm();
        QCOMPARE(rig.shown(), rig.at(10));
        rig.log.clear();
        rig.wall().reboot({});
        QVERIFY(rig.shown() != rig.at(10));
        QVERIFY(rig.showsWithin(15s, rig.at(10)));
        rig.clock.advance(2s);
        // What cannot be read is sent again, and nobody learns that it had changed.
        QCOMPARE(rig.log.filter(rig.name + ": Put right").isEmpty(), rig.name == "Ribbon");
    }

    void keepFalseLetsTheWallWinOverTheSchedule()
    {
        Project project = Stage::venue(tenPercentAllDay().replace("DEVICE", "Wall"));
        project.devices[0].keep = Keeping::Never;
        Stage stage(project);
        stage->scheduler.setArmed(true);
        QVERIFY(stage.comesToShow("Wall", "26 live", 3s));
        stage.clock.advance(3s);
        stage.simulator("Wall").setPicture({}, {255});
        stage.clock.advance(1min);
        QCOMPARE(stage.picture("Wall"), "255 live");
    }

    void aFadeEndsAtItsLevelThoughTheDeviceRestarts_data() { FamilyRig::addRows(); }
    void aFadeEndsAtItsLevelThoughTheDeviceRestarts()
    {
        FamilyRig rig(R"("scenes": [{"name": "Down", "fade": 12, "values": {"DEVICE": {"brightness": 10}}}])");
        rig->player.recall("Down");
        rig.clock.advance(6s);
        rig.cut(rig.name);
        rig.resetLink(rig.name);
        rig.wall().setPicture({}, {qRound(rig.steps * 0.8)});
        rig.clock.advance(20s);
        rig.cut(rig.name, false);
        QVERIFY(rig.showsWithin(30s, rig.at(10)));
    }

    void aLevelIsOnDiskBeforeTheMasterDimsIt_data() { FamilyRig::addRows(); }
    void aLevelIsOnDiskBeforeTheMasterDimsIt()
    {
        FamilyRig rig({}, statePath());
        rig->masterSection.setMaster(30);
        QVERIFY(rig.clock.advanceUntil([&] { return rig.shown() != rig.at(80); }, 2s));
        rig.killAndRestart();
        rig.clock.advance(3s);
        rig->masterSection.setMaster(100);
        QVERIFY(rig.showsWithin(3s, rig.at(80)));
    }

    void aFullDiskDelaysNoCommandAndLosesNoLevel_data() { FamilyRig::addRows(); }
    void aFullDiskDelaysNoCommandAndLosesNoLevel()
    {
        FamilyRig rig({}, statePath());
        {
            const FullDisk full;
            rig->masterSection.setMaster(30);
            QVERIFY(rig.showsWithin(1s, rig.at(24)));
            rig.clock.advance(3s);
            QCOMPARE(rig.log.filter("are not saved").size(), 1);
        }
        rig.clock.advance(2s);
        rig.killAndRestart();
        rig.clock.advance(3s);
        rig->masterSection.setMaster(100);
        QVERIFY(rig.showsWithin(3s, rig.at(80)));
    }

    void blackoutAndCeilingsNeverWaitForTheDisk()
    {
        Stage stage(Stage::venue(), statePath());
        stage.byHand("Wall", {"brightness", 80});
        stage.clock.advance(3s);
        stage.clock.disk = ManualClock::Disk::Apart;
        QSemaphore diskAnswers;
        const auto release = qScopeGuard([&] {
            diskAnswers.release();
            finishDiskWork();
        });
        onDiskThread([&] {
            diskAnswers.acquire();
            return Result<>();
        });
        stage->execute({Requester::Window, SetCeiling{"Wall", 20}});
        QVERIFY(stage.comesToShow("Wall", "51 live", 1ms));
        stage->masterSection.setBlackout(true);
        QVERIFY(stage.comesToShow("Wall", "51 black", 1ms));
    }

    // The other protocols have no serial number.
    void aSpareUnitKeepsItsOwnLevel_data() { FamilyRig::addRows({"Ribbon", "Lobby", "Bar"}); }
    void aSpareUnitKeepsItsOwnLevel()
    {
        FamilyRig rig;
        rig.byHand(rig.name, {"brightness", 100});
        rig.problem(rig->masterSection.setBlackout(true));
        rig.setPlugged(rig.name, false);
        rig.wall().swapForASpare();
        rig.wall().setPicture({}, {qRound(rig.steps * 0.2)});
        rig.setPlugged(rig.name, true);
        rig.clock.advance(5s);
        const Picture dark = rig.wall().pictures().begin()->second;
        QVERIFY(dark.display == displays::black || dark.level == 0);
        rig.problem(rig->masterSection.setBlackout(false));
        QVERIFY(rig.showsWithin(3s, rig.at(20)));
        QCOMPARE(rig.log.filter(rig.name + ": The unit has changed").size(), 1);
    }

    void anEntryFiresAgainAfterTheClockIsPutBack()
    {
        Stage stage(Stage::venue(R"("schedule": {"timeZone": "UTC", "entries": [
            {"time": "14:00", "brightness": 60}, {"time": "22:00", "brightness": 20}]})"),
                    {}, QDateTime(QDate(2026, 6, 1), QTime(23, 0), Qt::UTC));
        stage->scheduler.setArmed(true);
        QVERIFY(stage.comesToShow("Bar", "20 live", 3s));
        stage.clock.jump(-11h);
        stage.clock.advance(3s);
        stage.clock.jump(119min);
        stage.clock.advance(3s);
        QCOMPARE(stage.picture("Bar"), "20 live");
        QVERIFY(stage.comesToShow("Bar", "60 live", 1min));
    }

    void whatNoScreenCoversHasAnOutputOfItsOwn()
    {
        Stage stage(Stage::venue(R"("screens": [{"name": "Left", "device": "Wall", "at": ["port=1"]}])"));
        stage.problem(stage->masterSection.setBlackout(true));
        for (int second = 0; second < 60; ++second) {
            stage.simulator("Wall").setPicture(*PartAddress::parse("port=2"), {255});
            stage.clock.advance(1s);
        }
        const Screen rest = restOf(stage->venue, stage.screen("Wall")).value();
        QCOMPARE(rest.parts.first().inBrief().toString(), "port=2");
        QVERIFY(outputOf(stage->masterSection, rest).shows(OutputCondition::NotFollowing));
        QVERIFY(!outputOf(stage->masterSection, rest).shows(OutputCondition::Black));
        QVERIFY(outputOf(stage->masterSection, stage.screen("Left")).shows(OutputCondition::Black));
    }

    void aSceneSkipsTheUserModeThatIsOn()
    {
        Stage stage(Stage::everyFamily(
            R"("scenes": [{"name": "Up", "fade": 2, "values": {"Volume": {"preset": 1, "brightness": 90}}}])"));
        stage.byHand("Volume", {"brightness", 100});
        stage.problem(stage->masterSection.setMaster(50));
        const ReplyPtr recall = stage->player.recall("Up");
        std::set<int> levels;
        stage.clock.advanceUntil([&] {
            levels.insert(stage.simulator("Volume").pictures().begin()->second.level);
            return recall->isFinished();
        });
        QCOMPARE(*levels.begin(), 450);
        QCOMPARE(*levels.rbegin(), 500);
    }

    void aUserModesOwnLevelComesUnderTheMasterAndTheCeiling()
    {
        // The simulator's preset 2 has 600 nits.
        Stage stage(Stage::everyFamily(R"("scenes": [{"name": "Day", "values": {"Volume": {"preset": 2}}}])"));
        stage.problem(stage->masterSection.setMaster(50));
        QCOMPARE(stage.problem(stage->player.recall("Day")), "");
        QVERIFY(stage.comesToShow("Volume", "300 live", 100ms));
        stage.command(SetCeiling{"Volume", 70});
        stage.problem(stage->masterSection.setMaster(100));
        QCOMPARE(stage.picture("Volume"), "600 live");
        QCOMPARE(stage.byHand("Volume", {"preset", 4}), "");
        QVERIFY(stage.comesToShow("Volume", "700 live", 100ms));
    }

    void aDeviceThatTheScheduleWouldSkipIsNamedWithTheCure()
    {
        Project project = Stage::venue();
        project.devices << DeviceEntry{"Volume", *Address::parse("tessera+http://127.0.0.1:8")};
        Stage stage(project);
        QCOMPARE(stage.command(EditSchedule{{0, {}, {ScheduleEntry{.time = 8h, .brightness = 50}}}}), "");
        VERIFY_CONTAINS(stage.log.filter("will skip \"Volume\"").join(u' '), "nits");
        stage.log.clear();
        stage.command(ArmSchedule{true});
        VERIFY_CONTAINS(stage.log.filter("will skip \"Volume\"").join(u' '), "nits");
    }

    void screensThatAreSetApartAreNotMixed()
    {
        Stage stage(Stage::venue(twoScreens()));
        stage.byHand("Left", {"brightness", 20});
        stage.byHand("Right", {"brightness", 60});
        stage.byHand("Right", {"display", "black"});
        stage.clock.advance(20s);
        QVERIFY(!outputOf(stage->masterSection, stage.screen("Wall")).shows(OutputCondition::Mixed));
        QCOMPARE(stage->masterSection.reading(stage.screen("Wall"), "brightness").state, State::ByScreen);
        QCOMPARE(stage.outputAlarms(), QStringList());
    }

    void theMasterOnAnUnevenWallLogsNoCorrections()
    {
        Stage stage(Stage::oneWall());
        stage.setLatency("Wall", 4ms);
        stage.byHand("Wall", {"brightness", 80});
        stage.byHand("Wall", {{"brightness", *PartAddress::parse("port=2,card=8")}, 40});
        for (int master = 95; master >= 50; master -= 5) {
            stage->masterSection.setMaster(master);
            stage.clock.advance(10ms);
        }
        stage.clock.advance(20s);
        QCOMPARE(stage.picture("Wall"), "15x102 live, 1x51 live");
        QCOMPARE(stage.log.filter("Put right"), QStringList());
    }
};

WALLDESK_SUITE(UnattendedTest)

} // namespace walldesk::testing

#include "unattended_test.moc"
