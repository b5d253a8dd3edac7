// The output of a wall whose cabinets differ.

#include "core/output/control_set.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"

namespace walldesk::testing {

class CabinetsTest : public QObject {
    Q_OBJECT

    static PartAddress at(const char *text) { return *PartAddress::parse(text); }

    /// Sixteen cabinets at 40 %, which come up at 255.
    struct Rig : Stage {
        Rig() : Stage(oneWall())
        {
            byHand("Wall", {"brightness", 100});
            byHand("Wall", {"store", {}});
            byHand("Wall", {"brightness", 40});
            log.clear();
        }
        SimulatedDevice &wall() { return simulator("Wall"); }
        State state() { return engine().masterSection.reading(screen("Wall"), "brightness").state; }
    };

private slots:
    void oneThatRestartsInABlackoutIsResyncedAndLogged()
    {
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.clock.advance(10s);
        rig.wall().reboot(at("port=2,card=5"));
        QVERIFY(rig.comesToShow("Wall", "102 black", 6s));
        rig.clock.advance(10s);
        QCOMPARE(rig.log.filter("Put right: Display"),
                 {"Wall: Put right: Display (Port 2, Cabinet 5) was Live, and is Black."});
        QCOMPARE(rig.outputAlarms(), {});
    }

    void oneThatRestartsWhileNotKeptIsMixedAndLeftAlone_data()
    {
        addRows({"port=1,card=1", "port=2,card=5", "port=2"});
    }
    void oneThatRestartsWhileNotKeptIsMixedAndLeftAlone()
    {
        Rig rig;
        const int writes = rig.wall().pictureWrites();
        rig.wall().reboot(at(QTest::currentDataTag()));
        rig.clock.advance(15s);
        QCOMPARE(rig.state(), State::Mixed);
        QCOMPARE(rig.outputAlarms(), {"Wall: differs"});
        VERIFY_CONTAINS(rig->monitor.alarms().active().first().condition.text, "from 40 % to 100 %");
        QCOMPARE(rig.wall().pictureWrites(), writes);
        QCOMPARE(rig.problem(rig->masterSection.resync(rig.screen("Wall"))), "");
        QCOMPARE(rig.picture("Wall"), "102 live");
        rig.clock.advance(2s);
        QCOMPARE(rig.state(), State::Confirmed);
        QCOMPARE(rig.outputAlarms(), {});
    }

    void aDifferenceCanBeAccepted()
    {
        Rig rig;
        rig.wall().setPicture(at("port=1,card=3"), {60});
        rig.clock.advance(15s);
        rig->masterSection.acceptDifferences(rig.screen("Wall"));
        rig.clock.advance(15s);
        QCOMPARE(rig.outputAlarms(), {});
        QCOMPARE(rig.state(), State::Mixed);
    }

    void aChangeOfTheWholeWallIsNoDifference()
    {
        Rig rig;
        rig.setLatency("Wall", 5ms);
        for (int level = 10; level < 40; ++level) {
            // At every phase of the audit.
            rig.wall().setPicture({}, {level});
            rig.clock.advance(10037ms);
            QCOMPARE(rig.state(), State::Confirmed);
        }
        QCOMPARE(rig.log.filter("Alarm"), {});
    }

    void keepPutsOneRightWithItsColour()
    {
        Rig rig;
        rig->venue.edit([](Project &project) { project.devices[0].keep = Keeping::Always; });
        QCOMPARE(rig.byHand("Wall", {"color.kelvin", 3200}), "");
        rig.clock.advance(1s);
        rig.wall().reboot(at("port=2,card=5"));
        rig.clock.advance(6s);
        QCOMPARE(rig.picture("Wall"), "102 live");
        QCOMPARE(rig.onWall("Wall", {"color.kelvin", at("port=2,card=5")}).text(), "3200");
        QCOMPARE(rig.outputAlarms(), {});
    }

    void whatDifferedComesBackAndABlackPortNeverFlashes()
    {
        Stage stage(Stage::oneWall());
        SimulatedDevice &wall = stage.simulator("Wall");
        wall.setPicture(at("port=1,card=3"), {101});
        wall.setPicture(at("port=2"), {204, displays::black});
        stage.restart(Stage::oneWall());
        const QString before = stage.picture("Wall");
        QStringList flashes;
        const auto watch = [&] {
            for (const auto &[part, picture] : wall.pictures()) {
                const bool isTooBright = part == at("sender=1,port=1,card=3") && picture.level > 101;
                if (isTooBright || (at("port=2").contains(part) && picture.display != displays::black))
                    flashes << part.toString();
            }
        };
        connect(&stage.device("Wall"), &Device::traffic, this, watch);
        stage.setLatency("Wall", 4ms);
        for (const int percent : {90, 50, 3, 0, 40, 100}) {
            stage->masterSection.setMaster(percent);
            stage.clock.advance(30ms);
        }
        for (const bool on : {true, false, true, false}) {
            stage->masterSection.setFreeze(on);
            stage->masterSection.setBlackout(on);
            stage.clock.advance(30ms);
        }
        stage.clock.advance(20s);
        QCOMPARE(stage.picture("Wall"), before);
        QCOMPARE(flashes, {});
        QCOMPARE(stage.outputAlarms(), {});
    }

    void cabinetsThatLoseTheirPowerAreResyncedWhenItReturns_data() { addRows({"unpowered", "cut-chain"}); }
    void cabinetsThatLoseTheirPowerAreResyncedWhenItReturns()
    {
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setMaster(50)), "");
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        for (int cycle = 0; cycle < 4; ++cycle) {
            rig.wall().setFault(QTest::currentDataTag(), true);
            rig.clock.advance(12s + cycle * 1s);
            rig.wall().reboot(at("port=2,card=8"));
            rig.wall().setFault(QTest::currentDataTag(), false);
            QVERIFY(rig.comesToShow("Wall", "51 black", 5s));
        }
    }

    void cabinetsThatMissTheEndOfABlackoutGetTheirLevelsLater()
    {
        Rig rig;
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(true)), "");
        rig.wall().setFault("cut-chain", true);
        rig.clock.advance(10s);
        QCOMPARE(rig.problem(rig->masterSection.setBlackout(false)), "");
        rig.clock.advance(10s);
        // The others are free again meanwhile.
        rig.wall().setPicture(at("port=1"), {60});
        rig.clock.advance(10s);
        rig.wall().setFault("cut-chain", false);
        QVERIFY(rig.comesToShow("Wall", "8x60 live, 8x102 live", 20s));
    }

    void aWallWithoutPowerRaisesOutput()
    {
        Rig rig;
        rig.wall().setFault("unpowered", true);
        VERIFY_CONTAINS(rig.problem(rig->masterSection.setBlackout(true)), "No cabinet answers");
        rig.clock.advance(10s);
        QCOMPARE(rig.outputAlarms(), {"Wall: output"});
    }

    void aBlackoutJustAfterConnectingKeepsABlackPort_data() { addRows({"port=1", "port=2"}); }
    void aBlackoutJustAfterConnectingKeepsABlackPort()
    {
        Stage stage{Project()};
        stage.slowness = 1;
        stage->venue.edit([](Project &project) { project = Stage::oneWall(); });
        stage.simulator("Wall").setPicture(at(QTest::currentDataTag()), {204, displays::black});
        const QString before = stage.picture("Wall");
        QVERIFY(stage.clock.advanceUntil([&] { return stage.device("Wall").usable(); }));
        stage->masterSection.setBlackout(true);
        QVERIFY(stage.comesToShow("Wall", "204 black", 2s));
        stage.clock.advance(10s);
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        QCOMPARE(stage.picture("Wall"), before);
    }

    void theFirstCabinetToComeBackDoesNotSpeakForTheWall()
    {
        Rig rig;
        rig.wall().setFault("unpowered", true);
        rig.clock.advance(7s);
        rig.wall().reboot(at("port=1,card=1"));
        rig.wall().setFault("unpowered", false);
        rig.clock.advance(20s);
        QCOMPARE(rig.problem(rig->masterSection.resync(rig.screen("Wall"))), "");
        QCOMPARE(rig.picture("Wall"), "102 live");
    }

    void aLevelThatOnlyTheSenderTookNeverFires()
    {
        Rig rig;
        rig.setLatency("Wall", 10ms);
        QCOMPARE(rig.problem(rig->masterSection.setMaster(50)), "");
        rig.wall().setFault("unpowered", true);
        rig->masterSection.apply(rig.screen("Wall"), {"brightness", 100}, Origin::Hand);
        rig.clock.advance(15ms);
        QVERIFY(!rig.problem(rig->masterSection.setMaster(25)).isEmpty());
        rig.wall().setFault("unpowered", false);
        rig.clock.advance(20s);
        QCOMPARE(rig.picture("Wall"), "26 live");
    }

    void undoGivesEachCabinetItsLevel()
    {
        Rig rig;
        QCOMPARE(rig.byHand("Wall", {{"brightness", at("port=1,card=1")}, 20}), "");
        rig.clock.advance(2s);
        QCOMPARE(rig.byHand("Wall", {"brightness", 80}), "");
        QCOMPARE(rig.problem(rig->undo.undo()), "");
        QCOMPARE(rig.picture("Wall"), "1x51 live, 15x102 live");
    }
};

WALLDESK_SUITE(CabinetsTest)

} // namespace walldesk::testing

#include "cabinets_test.moc"
