// The master, blackout and freeze through cut cables, power cycles and competing programs, in every family. Walls are
// read from the simulators' registers.

#include "tests/support/checks.h"
#include "tests/support/stage.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class KeptOutputTest : public QObject {
    Q_OBJECT

    /// Each device with its registers at 40 %, at 20 %, and at 40 % in a blackout.
    static void addDevices(const QStringList &without = {})
    {
        QTest::addColumn<QString>("forty");
        QTest::addColumn<QString>("twenty");
        QTest::addColumn<QString>("dark");
        const auto row = [&](const char *name, const char *forty, const char *twenty, const char *dark) {
            if (!without.contains(name))
                QTest::newRow(name) << forty << twenty << dark;
        };
        row("Wall", "102 live", "51 live", "102 black");
        row("Facade", "400 live", "200 live", "400 black");
        row("Ribbon", "102 live", "51 live", "102 black");
        row("Lobby", "40 live", "20 live", "40 black");
        row("Bar", "40 live", "20 live", "40 black");
        row("Volume", "400 live", "200 live", "400 black");
        row("Backdrop", "400 live", "200 live", "400 black");
        row("Side", "13 live", "6 live", "0 live");
    }

    /// Every family, with the device of the present row at 40 %.
    struct Rig : Stage {
        explicit Rig(const QString &path = {}) : Stage(everyFamily(), path)
        {
            byHand("Ribbon", {"brightness", 40});
            byHand(name, {"brightness", 40});
        }
        /// A device that cannot be read is not missed until something is sent to it.
        void goAway()
        {
            cut(name);
            clock.advance(15s);
        }
        bool isDark()
        {
            const Picture picture = simulator(name).pictures().begin()->second;
            return picture.display == displays::black || picture.level == 0;
        }
        QString alarms() const { return outputAlarms().filter(name).join(", "); }

        const QString name = QTest::currentDataTag();
    };

    QString statePath() const
    {
        return m_folder.filePath(QString(QTest::currentTestFunction()) + QTest::currentDataTag() + ".wall");
    }

    const QTemporaryDir m_folder;

private slots:
    void awayWhenBlackoutIsPressed_data() { addDevices(); }
    void awayWhenBlackoutIsPressed()
    {
        QFETCH(QString, forty);
        QFETCH(QString, dark);
        Rig rig;
        rig.goAway();
        VERIFY_CONTAINS(rig.problem(rig->masterSection.setBlackout(true)), rig.name + ": ");
        rig.clock.advance(10s);
        QCOMPARE(rig.alarms(), rig.name + ": output");
        rig.cut(rig.name, false);
        QVERIFY(rig.comesToShow(rig.name, dark, 5s));
        rig.clock.advance(3s);
        QCOMPARE(rig.alarms(), "");
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(false)), "");
        QCOMPARE(rig.picture(rig.name), forty);
    }

    void awayWhenBlackoutEnds_data() { addDevices(); }
    void awayWhenBlackoutEnds()
    {
        QFETCH(QString, forty);
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.goAway();
        VERIFY_CONTAINS(rig.problem(rig->masterSection.setBlackout(false)), rig.name + ": ");
        rig.clock.advance(10s);
        QCOMPARE(rig.alarms(), rig.name + ": output");
        rig.cut(rig.name, false);
        QVERIFY(rig.comesToShow(rig.name, forty, 5s));
        rig.clock.advance(3s);
        QCOMPARE(rig.alarms(), "");
    }

    void powerCycledUnderTheMaster_data() { addDevices(); }
    void powerCycledUnderTheMaster()
    {
        QFETCH(QString, forty);
        QFETCH(QString, twenty);
        Rig rig;
        // 13 of 32 steps are 40.6 %, and half of that is nearer to 7 steps than to 6.
        QCOMPARE(rig.problem(rig->masterSection.setMaster(rig.name == "Side" ? 49 : 50)), "");
        QCOMPARE(rig.picture(rig.name), twenty);
        for (const Millis off : {0s, 15s}) {
            rig.cut(rig.name);
            rig.clock.advance(off);
            rig.simulator(rig.name).reboot({});
            rig.cut(rig.name, false);
            QVERIFY(rig.comesToShow(rig.name, twenty, 5s));
        }
        QCOMPARE(rig.problem(rig->masterSection.setMaster(100)), "");
        QCOMPARE(rig.picture(rig.name), forty);
    }

    void aLevelThatFailedNeverFires_data() { addDevices(); }
    void aLevelThatFailedNeverFires()
    {
        QFETCH(QString, forty);
        for (const Millis noticedAfter : {0s, 15s}) {
            Rig rig;
            QCOMPARE(rig.problem(rig->masterSection.setMaster(50)), "");
            rig.cut(rig.name);
            rig.clock.advance(noticedAfter);
            QVERIFY(!rig.byHand(rig.name, {"brightness", 100}).isEmpty());
            rig.cut(rig.name, false);
            rig.clock.advance(10s);
            QCOMPARE(rig.problem(rig->masterSection.setMaster(100)), "");
            QCOMPARE(rig.picture(rig.name), forty);
        }
    }

    void anExceptionThatFailedLeavesNoTrace_data() { addDevices({"Side"}); }
    void anExceptionThatFailedLeavesNoTrace()
    {
        QFETCH(QString, forty);
        QFETCH(QString, dark);
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.cut(rig.name);
        QVERIFY(!rig.byHand(rig.name, {"display", "live"}).isEmpty());
        rig.cut(rig.name, false);
        rig.clock.advance(10s);
        QCOMPARE(rig.picture(rig.name), dark);
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(false)), "");
        QCOMPARE(rig.picture(rig.name), forty);
    }

    void aPersonsCommandGetsPastABlackout_data() { addDevices({"Side"}); }
    void aPersonsCommandGetsPastABlackout()
    {
        QFETCH(QString, forty);
        QFETCH(QString, dark);
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        QCOMPARE(rig.byHand(rig.name, {"display", "live"}), "");
        rig.clock.advance(20s);
        QCOMPARE(rig.picture(rig.name), forty);
        QCOMPARE(rig->masterSection.statuses(rig.screen(rig.name)).first().following, OutputStatus::Excepted);
        QCOMPARE(rig.alarms(), "");
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        QCOMPARE(rig.picture(rig.name), dark);
    }

    void aBlackoutFromTheLastRunWaitsForResume_data() { addDevices(); }
    void aBlackoutFromTheLastRunWaitsForResume()
    {
        QFETCH(QString, forty);
        Rig rig(statePath());
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.simulator(rig.name).reboot({});
        const int writes = rig.simulator(rig.name).pictureWrites();
        rig.restart(Stage::everyFamily());
        rig.clock.advance(30s);
        QCOMPARE(rig.simulator(rig.name).pictureWrites(), writes);
        QCOMPARE(rig.alarms(), rig.name + ": output");
        QVERIFY(rig->masterSection.awaitsResume());
        rig->masterSection.resume();
        rig.clock.advance(2s);
        QVERIFY(rig.isDark());
        QCOMPARE(rig.outputAlarms(), {});
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(false)), "");
        // The desk cannot know that a device which is never read has lost its level.
        QCOMPARE(rig.picture(rig.name), rig.name == "Ribbon" ? "255 live" : forty);
    }

    void aBlackoutThatTheWallStillShowsGoesOn_data() { addDevices({"Ribbon"}); }
    void aBlackoutThatTheWallStillShowsGoesOn()
    {
        QFETCH(QString, dark);
        Rig rig(statePath());
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.restart(Stage::everyFamily());
        rig.clock.advance(10s);
        QCOMPARE(rig.alarms(), "");
        rig.simulator(rig.name).reboot({});
        QVERIFY(rig.comesToShow(rig.name, dark, 5s));
    }

    void dropLeavesARestartedWallAndGivesTheOthersBack()
    {
        Stage stage(Stage::venue(), statePath());
        QCOMPARE(stage.byHand("Wall", {"brightness", 40}), "");
        QCOMPARE(stage.problem(stage->masterSection.setMaster(50)), "");
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(true)), "");
        stage.simulator("Wall").reboot({});
        const int writes = stage.simulator("Wall").pictureWrites();
        stage.restart(Stage::venue());
        stage->masterSection.drop();
        stage.clock.advance(20s);
        QCOMPARE(stage.simulator("Wall").pictureWrites(), writes);
        QCOMPARE(stage.picture("Bar"), "60 live");
        QCOMPARE(stage.picture("Side"), "24 live");
        QCOMPARE(stage->masterSection.master(), 100);
        QVERIFY(!stage->masterSection.blackout());
        QCOMPARE(stage.outputAlarms(), {});
    }

    void endingTheStateFromTheLastRunLeavesNothingWaiting()
    {
        Stage stage(Stage::venue(), statePath());
        QCOMPARE(stage.byHand("Wall", {"brightness", 40}), "");
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(true)), "");
        stage.simulator("Wall").reboot({});
        stage.restart(Stage::venue());
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        stage.clock.advance(20s);
        QVERIFY(!stage->masterSection.awaitsResume());
        QCOMPARE(stage.outputAlarms(), {});
    }

    void aBlackoutOnASilentDeviceLeavesRoomForCommands()
    {
        Stage stage(Stage::everyFamily());
        stage->masterSection.setBlackout(true);
        stage.cut("Ribbon");
        stage.clock.advance(1min);
        const ReplyPtr preset = stage->masterSection.apply(stage.screen("Ribbon"), {"preset", 2}, Origin::Hand);
        stage.clock.advance(20s);
        QVERIFY(preset->isFinished());
    }

    void blacksThatTimeOutDoNotHideThatTheDeviceIsAway()
    {
        Stage stage(Stage::oneWall());
        stage.byHand("Wall", {{"display", CardId{1, 2, 1}.partAddress()}, "black"});
        stage.byHand("Wall", {{"display", CardId{1, 2, 2}.partAddress()}, "black"});
        stage.byHand("Wall", {{"display", CardId{1, 2, 4}.partAddress()}, "black"});
        stage.clock.advance(10s);
        stage.cut("Wall");
        stage->masterSection.setFreeze(true);
        const ReplyPtr level = stage->masterSection.apply(stage.screen("Wall"), {"brightness", 15}, Origin::Hand);
        stage.clock.advance(15s);
        QCOMPARE(stage.device("Wall").state(), LinkState::Offline);
        QVERIFY(level->isFinished());
    }

    void aScreenOfAControllerIsKeptWhileItsSweepFails()
    {
        Stage stage(Stage::everyFamily());

        stage.simulator("Facade").setFault("malformed", true);
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(true)), "");
        stage.clock.advance(1min);
        stage.simulator("Facade").reboot(PartAddress().with(Axis::Screen, 2));
        QVERIFY(stage.comesToShow("Facade", "600 black", 6s));
    }

    void blackoutDoesNotWaitOutACompetingClient_data() { addDevices(); }
    void blackoutDoesNotWaitOutACompetingClient()
    {
        QFETCH(QString, dark);
        Rig rig;
        for (int reset = 0; reset < 4; ++reset) {
            rig.resetLink(rig.name);
            rig.clock.advance(2500ms);
        }
        VERIFY_CONTAINS(rig.device(rig.name).connection().problem().text, "keeps taking");
        const ReplyPtr blackout = rig->masterSection.setBlackout(true);
        QVERIFY(rig.comesToShow(rig.name, dark, 100ms));
        QCOMPARE(rig.problem(blackout), "");
        // The other program may strike again before the black has left.
        rig.resetLink(rig.name);
        QVERIFY(rig.clock.advanceUntil([&] { return rig.device(rig.name).usable(); }, 1s));
    }

    void theThirdOverrideInAMinuteEndsTheFight_data() { addDevices({"Ribbon"}); }
    void theThirdOverrideInAMinuteEndsTheFight()
    {
        QFETCH(QString, dark);
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        const int level = rig.name == "Side" ? 9 : rig.simulator(rig.name).pictures().begin()->second.level;
        const auto override = [&](Millis thenWait) {
            rig.simulator(rig.name).setPicture({}, {level});
            rig.clock.advance(thenWait);
        };
        for (int slow = 0; slow < 4; ++slow) {
            override(40s);
            QCOMPARE(rig.picture(rig.name), dark);
        }
        rig.clock.advance(1min);
        override(10s);
        override(10s);
        QCOMPARE(rig.picture(rig.name), dark);
        override(2min);
        QVERIFY(!rig.isDark());
        QCOMPARE(rig.alarms(), rig.name + ": output");
        QCOMPARE(rig.problem(rig->masterSection.resync(rig.screen(rig.name))), "");
        QCOMPARE(rig.picture(rig.name), dark);
    }

    void keepPutsBackAWholeDevice_data() { addDevices(); }
    void keepPutsBackAWholeDevice()
    {
        QFETCH(QString, forty);
        Rig rig;
        rig->venue.edit([&](Project &project) { named(project.devices, rig.name)->keep = Keeping::Always; });
        rig.simulator(rig.name).reboot({});
        QVERIFY(rig.comesToShow(rig.name, forty, 5s));
    }

    void aDisconnectedDeviceIsLeftAlone()
    {
        Stage stage;
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(true)), "");
        stage.device("Bar").connection().close();
        stage.simulator("Bar").setPicture({}, {33});
        const int requests = stage.requests("Bar");
        stage->masterSection.setBlackout(true);
        stage.clock.advance(1min);
        QCOMPARE(stage.requests("Bar"), requests);
        QCOMPARE(stage.outputAlarms(), {});
        // The blackout is on again; the level that the vendor's tool has set stays.
        stage.device("Bar").connection().open();
        stage.clock.advance(5s);
        QCOMPARE(stage.picture("Bar"), "33 black");
    }

    void aDeviceThatCannotBeReadIsAskedForItsLevelOnce()
    {
        Stage stage(Stage::everyFamily(), statePath());
        VERIFY_CONTAINS(stage.problem(stage->masterSection.setMaster(50)), "Ribbon: Its own level is not known");
        stage.clock.advance(10s);
        QCOMPARE(stage.simulator("Ribbon").pictureWrites(), 0);
        QCOMPARE(stage.outputAlarms(), {"Ribbon: output"});
        QCOMPARE(stage.byHand("Ribbon", {"brightness", 40}), "");
        QCOMPARE(stage->masterSection.reading(stage.screen("Ribbon"), "brightness").state, State::Sent);
        stage.clock.advance(1min);
        QCOMPARE(stage.simulator("Ribbon").pictureWrites(), 1 + 1min / OutputReconciler::refreshInterval);
        QCOMPARE(stage.problem(stage->masterSection.setMaster(100)), "");
        stage.restart(Stage::everyFamily());
        const int writes = stage.simulator("Ribbon").pictureWrites();
        stage.clock.advance(1min);
        QCOMPARE(stage.simulator("Ribbon").pictureWrites(), writes);
        QCOMPARE(stage.problem(stage->masterSection.setMaster(50)), "");
        QCOMPARE(stage.picture("Ribbon"), "51 live");
    }

    void aDeviceThatIsFirstSeenInABlackoutKeepsItsDisplay()
    {
        Stage stage;
        stage.simulator("Wall").setPicture(*PartAddress::parse("port=2"), {204, displays::black});
        stage.cut("Wall");
        stage.restart(Stage::venue());
        stage->masterSection.setBlackout(true);
        stage.clock.advance(10s);
        stage.cut("Wall", false);
        QVERIFY(stage.comesToShow("Wall", "204 black", 5s));
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        QCOMPARE(stage.picture("Wall"), "4x204 live, 4x204 black");
    }
};

WALLDESK_SUITE(KeptOutputTest)

} // namespace walldesk::testing

#include "kept_output_test.moc"
