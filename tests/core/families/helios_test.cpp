#include "core/backup/backup.h"
#include "core/base/files.h"
#include "core/families/helios/driver.h"
#include "core/families/registry.h"
#include "core/model/health/heat.h"
#include "core/monitoring/conditions.h"
#include "core/playback/scene_editing.h"
#include "core/simulation/http_login.h"
#include "core/simulation/tls_identity.h"
#include "tests/core/families/family_rig.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"
#include "tests/support/waiting.h"

namespace walldesk::testing {

class HeliosTest : public QObject {
    Q_OBJECT

    static QString reconnect(FamilyRig &rig)
    {
        rig.device().connection().close();
        return rig.problem(rig.device().connection().open());
    }

private slots:
    void aValueThatIsIgnoredIsAFailure_data()
    {
        addRows({"brightness=10", "display=black", "source=sdi1", "pattern=red"});
    }
    void aValueThatIsIgnoredIsAFailure()
    {
        FamilyRig rig("helios+http", {{"ignores"}});
        const Result<> result = rig.finish(rig.device().apply(changeOf(QTest::currentDataTag())));
        QVERIFY(result.is(ErrorKind::Refused));
        VERIFY_CONTAINS(errorText(result), "ignored the new dev.");
        QCOMPARE(rig.takeWrites().size(), 1);
    }

    /// The first pair is the vendor's example in 3.1.3.
    void singlePrecisionIsNoDifference()
    {
        const QJsonObject asked = jsonOf("{'dev': {'display': {'brightness': 42, 'gamma': 2.2}}}");
        QCOMPARE(
            helios::firstIgnored(asked, jsonOf("{'dev': {'display': {'brightness': 42, 'gamma': 2.200000047683716}}}")),
            "");
        QCOMPARE(helios::firstIgnored(asked, jsonOf("{'dev': {'display': {'brightness': 42, 'gamma': 2.21}}}")),
                 "dev.display.gamma");
        QCOMPARE(helios::firstIgnored(asked, jsonOf("{'dev': {'display': {'gamma': 2.2}}}")), "dev.display.brightness");
        const Values values = helios::showValues(
            jsonOf("{'dev': {'display': {'gamma': 2.4000000953674316, 'brightness': 33.29999923706055}}}"));
        QCOMPARE(values["gamma"].text(), "2.4");
        QCOMPARE(values["brightness"].text(), "33.3");
    }

    void liveClearsBothBlackAndFreeze()
    {
        FamilyRig rig("helios+http");
        QCOMPARE(rig.run("display=freeze; display=black; display=live"), "");
        QCOMPARE(rig.simulator().device().pictures().at({}).display, displays::live);
    }

    void aStitchedInputWithADeadMemberHasNoSignal()
    {
        FamilyRig rig("helios+http");
        QCOMPARE(rig.run("source=hdmi2X1"), "");
        QCOMPARE(rig.alarms(), "dvi: Controller: no input signal (DVI)");
    }

    void presetsAreListedByEitherGeneration_data() { addRows({"alert", "old-software"}); }
    void presetsAreListedByEitherGeneration()
    {
        FamilyRig rig("helios+http", {{QTest::currentDataTag()}});
        QCOMPARE(rig.run("preset=night shoot"), "");
        QCOMPARE(rig.read("brightness"), "80");
        QCOMPARE(rig.device().reading("preset"), (Reading{4, State::Sent}));
        VERIFY_CONTAINS(rig.run("preset=3"), "no preset 3");
    }

    void everyTileIsOnTheMapWithItsTemperature()
    {
        FamilyRig rig("helios+http", {.cards = {8, 2}});
        QCOMPARE(rig.alarms(), "");
        QCOMPARE(rig.device().health().cards.size(), 10U);
        QCOMPARE(rig.device().health().find({1, 2, 2})->temperature, 49);
        Layout layout;
        QCOMPARE(rig.problem(spawn(this, [&](Reply &) -> Task<> { layout = co_await rig.device().readLayout(); })), "");
        QCOMPARE(layout.at({1, 2, 2}), QRect(360, 360, 360, 360));
        QCOMPARE(layout.at({2, 1, 1}), QRect(2160, 0, 360, 360));
    }

    void tilesThatTellNoPlaceKeepTheOneTheyGet()
    {
        helios::TileRoster roster;
        roster.update(helios::tilesOf(
                          jsonOf("{'dev': {'receivers': {'a': {}, 'b': {}, 'c': {'temps': {'CPU': 41, 'Hub': 52}}}}}")),
                      {});
        roster.update(
            helios::tilesOf(jsonOf("{'dev': {'receivers': {'a': {}, 'c': {'temps': {'CPU': 42, 'Hub': 53}}}}}")), {});
        QCOMPARE(roster.cards()[1].presence, Presence::Missing);
        QCOMPARE(roster.cards()[2].temperature, 53);
        QVERIFY(roster.layout().empty());
    }

    void aTileThatIsPluggedInElsewhereIsNotMissing()
    {
        helios::TileRoster roster;
        roster.expect({{1, 1, 1}});
        roster.update(helios::tilesOf(jsonOf("{'dev': {'receivers': {'a': {'distroBoxPort': 1}}}}")), {});
        roster.update(helios::tilesOf(jsonOf("{'dev': {'receivers': {'a': {'distroBoxPort': 2}}}}")), {});
        QCOMPARE(roster.cards().size(), 1U);
    }

    void aBlackIsRestoredBeforeWhatItHides()
    {
        FamilyRig rig("helios+http");
        Backup backup;
        QCOMPARE(rig.run("brightness=100; display=black"), "");
        QCOMPARE(
            rig.problem(spawn(this, [&](Reply &work) -> Task<> { backup = co_await takeBackup(rig.device(), work); })),
            "");
        QCOMPARE(rig.run("brightness=10; display=live"), "");
        rig.takeRequests();
        QCOMPARE(rig.problem(spawn(
                     this, [&](Reply &work) -> Task<> { co_await restoreBackup(rig.device(), backup, work, {}); })),
                 "");
        VERIFY_CONTAINS(rig.takeWrites().value(0), "blackout");
    }

    void faultsRaiseAlarms_data()
    {
        QTest::addColumn<QString>("alarm");
        QTest::newRow("overheat") << "temperature: Port 1, cabinet 2: too hot at 88.3 °C";
        QTest::newRow("hot-processor") << "temperature: Controller (CPUTemp): too hot at 83.5 °C";
        QTest::newRow("cut-chain") << "missing: Port 1: nothing after cabinet 1; 2 cabinets dark";
        QTest::newRow("fan") << "fan: Controller: fan 2 at 0 rpm";
        QTest::newRow("no-dvi") << "dvi: Controller: no input signal (DVI)";
        QTest::newRow("backup") << "backup: Controller: running on the backup controller";
        QTest::newRow("no-partner") << "backup: Controller: the backup controller has failed";
        QTest::newRow("alert") << "alert: Port capacity exceeded (2)";
        QTest::newRow("oversize")
            << "alert: The tiles cannot be read. The page public?dev.receivers is larger than the limit of 16 MB.";
    }
    void faultsRaiseAlarms()
    {
        FamilyRig rig("helios+http");
        QCOMPARE(rig.alarms(), "");
        rig.setFault(QTest::currentDataTag());
        rig.advance(helios::HeliosDriver::largeReadAge);
        QTEST(rig.alarms(), "alarm");
        rig.setFault(QTest::currentDataTag(), false);
        rig.advance(helios::HeliosDriver::largeReadAge);
        QCOMPARE(rig.alarms(), "");
    }

    void aTileInSafeModeIsNamedAtOnceThoughItsSeverityIsANotice()
    {
        FamilyRig rig("helios+http");
        QCOMPARE(rig.alarms(), "");
        rig.setFault("safe-mode");
        QCOMPARE(rig.alarms(), "alert: Port 1, cabinet 1: the tile is in safe mode, and shows no video");
        rig.setFault("safe-mode", false);
        QCOMPARE(rig.alarms(), "");
    }

    void safeModeCountsWhoeverReportsItAndOtherNoticesDoNot()
    {
        const QJsonObject state =
            jsonOf("{'sys': {'alerts': {'safeMode': {'severity': 5, 'count': 3}, 'other': {'severity': 5}}}}");
        QCOMPARE(helios::alertsOf(state).size(), 0);
        QCOMPARE(helios::safeModeAlert(state, {}).value().text, "Tiles in safe mode, which show no video: 3");
        QCOMPARE(helios::safeModeAlert({}, {CardId{1, 2, 3}, CardId{1, 2, 4}}).value().text,
                 "Tiles in safe mode, which show no video: 2. The first: Port 2, cabinet 3");
    }

    void aTileIsHeldAgainstItsOwnLimitUnlessTheProjectSetsOne()
    {
        FamilyRig rig("helios+http", {{"warm-tile"}});
        QCOMPARE(rig.alarms(), "");
        const Health &health = rig.device().health();
        QCOMPARE(health.hottest(), 68);
        QCOMPARE(mapHeatLimit(health, {}), 85);
        const AlarmLimits own{.temperature = 65, .dimWhenHot = {}};
        const QList<Condition> found = findConditions(health, own, {});
        QCOMPARE(found.size(), 1);
        QCOMPARE(found.first().text, "Port 1, cabinet 2: too hot at 68 °C");
        QCOMPARE(mapHeatLimit(health, own), 65);
    }

    void eachSensorOfATileHasItsOwnLimit_data()
    {
        QTest::addColumn<QString>("alarm");
        QTest::newRow("'info': {'type': 't'}, 'temps': {'CPU': 84, 'LED': 59}") << "";
        QTest::newRow("'info': {'type': 't'}, 'temps': {'CPU': 70, 'LED': 61}") << "too hot at 61 °C";
        QTest::newRow("'info': {'type': 't'}, 'temps': {'CPU': 70, 'Hub': 66}") << "too hot at 66 °C";
        QTest::newRow("'info': {'type': 'unlisted'}, 'temps': {'CPU': 68}") << "too hot at 68 °C";
    }
    void eachSensorOfATileHasItsOwnLimit()
    {
        const helios::Fixtures fixtures = helios::fixturesOf(jsonOf("{'sys': {'fixtures': {'t': {'temps': {"
                                                                    "'CPU': {'range': {'normal': {'max': 85}}},"
                                                                    "'LED': {'range': {'normal': {'max': 60}}}}}}}}"));
        const QByteArray state = "{'dev': {'receivers': {'a': {" + QByteArray(QTest::currentDataTag()) + "}}}}";
        helios::TileRoster roster;
        roster.update(helios::tilesOf(jsonOf(state.constData()), fixtures), {});
        Health health;
        health.cards = roster.cards();
        QTEST(findConditions(health, {}, {}).value(0).text.section(": ", 1), "alarm");
    }

    void aTileThatIsMissingFromTheStartIsNoticed()
    {
        FamilyRig rig("helios+http", {{"cut-chain"}});
        rig.device().expect({{1, 1, 3}});
        VERIFY_CONTAINS(rig.alarms(), "2 cabinets dark");
    }

    void itIsPolledGently()
    {
        FamilyRig rig("helios+http", {.polling = true});
        rig.advance(10s);
        rig.takeRequests();
        rig.advance(1min);
        const QByteArrayList requests = rig.takeRequests();
        QCOMPARE(requests.count("GET public?dev.display&dev.ingest.input&dev.ingest.inputs&dev.ingest.testPattern\n"),
                 60);
        QCOMPARE(requests.count("GET public?dev.receivers\n"), 2);
        QCOMPARE(requests.size(), 60 + 12 + 2 + 2);
    }

    /// The clock stands still, so the tiles do not come until it is told to move.
    void aBlackoutDoesNotWaitForTheTilesWhichAreReadOnAWorker()
    {
        ManualClock clock;
        const auto simulator = makeSimulator(
            {.address = *resolveListenAddress("helios+http://127.0.0.1:0"), .cards = {100, 100}, .clock = &clock});
        simulator->setFault("slow-tiles", true).orThrow();
        const auto device = makeDevice(*simulator->start(), {.polling = false}, clock);
        QCOMPARE(problemOf(device->connection().open()), "");
        const ReplyPtr sweep = device->sweep();
        QVERIFY(waitUntil([&] { return simulator->holdsReplies(); }));
        QCOMPARE(problemOf(device->set("display", "black")), "");
        QCOMPARE(problemOf(device->refresh({keys::brightness}, Priority::Poll)), "");
        QVERIFY(!sweep->isFinished());
        clock.advance(2s);
        QCOMPARE(problemOf(sweep), "");
        QCOMPARE(device->health().cards.size(), 200U);
    }

    void itLogsIn_data() { addRows({"basic", "digest"}); }
    void itLogsIn()
    {
        FamilyRig anonymous("helios+http", {{QTest::currentDataTag()}});
        VERIFY_CONTAINS(anonymous.device().connection().problem().text, "?user=");

        FamilyRig rig("helios+http?user=Admin", {{QTest::currentDataTag()}});
        QCOMPARE(rig.device().connection().need().kind, AccessNeed::Password);
        usePassword(rig.device().address(), "wrong");
        VERIFY_CONTAINS(reconnect(rig), "refused the password of \"Admin\"");
        rig.takeRequests();
        rig.advance(50s);
        QCOMPARE(rig.takeRequests(), {});
        usePassword(rig.device().address(), SimulatedLogin::password);
        QCOMPARE(reconnect(rig), "");
        QCOMPARE(rig.run("brightness=12; preset=2; display=black"), "");
    }

    void anUntrustedCertificateIsShownAndNothingIsSent()
    {
        FamilyRig rig("helios+https", {.trustsCertificate = false});
        int arrived = 0;
        connect(&rig.simulator(), &Simulator::requested, this, [&] { ++arrived; });
        const QSslCertificate own = simulatorTls().localCertificate();
        VERIFY_CONTAINS(reconnect(rig), "--trust " + fingerprintOf(own));
        QCOMPARE(rig.device().connection().need().certificate, own);

        QCOMPARE(problemOf(trustCertificate(rig.device().address(),
                                            QSslCertificate(own.toDer().replace("simulator", "imitation"), QSsl::Der))),
                 "");
        VERIFY_CONTAINS(reconnect(rig), "not the one that you accepted");
        QCOMPARE(arrived, 0);
        QCOMPARE(problemOf(trustCertificate(rig.device().address(), own)), "");
        QCOMPARE(reconnect(rig), "");
    }

    void anAddressHoldsNoPassword_data()
    {
        addRows({"helios+http://admin:hunter2@wall", "helios+http://wall?user=a&Password=hunter2"});
    }
    void anAddressHoldsNoPassword()
    {
        const QString problem = errorText(resolveAddress(QTest::currentDataTag()));
        VERIFY_CONTAINS(problem, "holds no password");
        QVERIFY(!problem.contains("hunter2"));
    }

    void theDeskHoldsItAndASceneKeepsItsOwnColourTemperature()
    {
        Stage stage(*parseProject(
            "{\"format\": 1, \"devices\": [{\"name\": \"Back\", \"address\": \"helios+http://127.0.0.1:1\"}]}"));
        QCOMPARE(captureAll(stage->venue, stage->masterSection, {})["Back"]["color.kelvin"], Value(6504));
        QCOMPARE(stage.problem(stage->masterSection.setMaster(50)), "");
        QCOMPARE(stage.problem(stage->masterSection.setFreeze(true)), "");
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(true)), "");
        stage.simulator("Back").reboot({});
        QVERIFY(stage.comesToShow("Back", "200 black", 3s));
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        QCOMPARE(stage.picture("Back"), "200 freeze");
    }
};

WALLDESK_SUITE(HeliosTest)

} // namespace walldesk::testing

#include "helios_test.moc"
