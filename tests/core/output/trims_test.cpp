#include "core/api/call.h"
#include "core/api/commands.h"
#include "core/output/screen_output.h"
#include "tests/core/output/family_rig.h"

namespace walldesk::testing {

class TrimsTest : public QObject {
    Q_OBJECT

    static PartAddress newCabinet() { return *PartAddress::parse("port=2,card=5"); }
    static Trim trim() { return {.at = newCabinet(), .brightness = 85, .blue = 90}; }

    static Project trimmed(Keeping keep)
    {
        Project project = Stage::oneWall();
        project.devices[0].trims = {trim()};
        project.devices[0].keep = keep;
        return project;
    }

    static QString gainsAt(Stage &stage, const PartAddress &part = newCabinet())
    {
        const Gains gains = stage.simulator("Wall").gains().at(part.inFull());
        return QString("%1 %2 %3").arg(gains[0]).arg(gains[1]).arg(gains[2]);
    }

    static QString gainsOfANeighbour(Stage &stage) { return gainsAt(stage, newCabinet().with(Axis::Card, 4)); }
    static ScreenOutput outputOn(const Stage &stage) { return outputOf(stage->masterSection, stage.screen("Wall")); }
    static ScreenId idOf(const Stage &stage) { return stage.screen("Wall").id; }

    // 255 x 0.85 = 216.75, and 255 x 0.85 x 0.9 = 195.075.
    const QString m_trimmedGains = "217 217 195";

private slots:
    void aTrimLastsThroughLevelsAndIsNotMixed()
    {
        Stage stage(Stage::oneWall());
        QCOMPARE(stage.command(SetTrims{idOf(stage), {trim()}}), "");
        stage.byHand("Wall", {"brightness", 40});
        stage.clock.advance(30s);
        QCOMPARE(gainsAt(stage), m_trimmedGains);
        QCOMPARE(gainsOfANeighbour(stage), "255 255 255");
        QCOMPARE(stage.picture("Wall"), "102 live");
        QCOMPARE(outputOn(stage).conditions, {});
        QCOMPARE(stage->masterSection.reading(stage.screen("Wall"), keys::blue), Reading(100, State::Confirmed));
        QCOMPARE(stage.outputAlarms(), QStringList());
    }

    void itIsMultipliedIntoEachColourAndNeverFlashes()
    {
        Stage stage(trimmed(Keeping::Always));
        stage.clock.advance(10s);
        stage.byHand("Wall", {keys::red, 40});
        QCOMPARE(gainsOfANeighbour(stage), "102 255 255");
        QCOMPARE(gainsAt(stage), "87 217 195");
        for (const int kelvin : {3200, 9000, 6500}) {
            const ReplyPtr reply = stage->execute({Requester::Window, SetControl{"Wall", keys::kelvin, kelvin, 1s}});
            const auto flashes = [&] {
                const Gains gains = stage.simulator("Wall").gains().at(newCabinet().inFull());
                return gains[0] > 217 || gains[1] > 217 || gains[2] > 195;
            };
            QVERIFY(!stage.clock.advanceUntil(flashes, 5s));
            QCOMPARE(stage.problem(reply), "");
        }
        QCOMPARE(gainsAt(stage), m_trimmedGains);
    }

    void theMasterStaysOneBroadcast()
    {
        Stage stage(trimmed(Keeping::Always));
        stage.clock.advance(10s);
        const int before = stage.simulator("Wall").pictureWrites();
        QCOMPARE(stage.problem(stage->masterSection.setMaster(50)), "");
        QCOMPARE(stage.simulator("Wall").pictureWrites() - before, 1);
        QCOMPARE(gainsAt(stage), m_trimmedGains);
    }

    void openingAProjectWritesNoneAndOffersThem()
    {
        Stage stage(trimmed(Keeping::WhileScheduled));
        stage.clock.advance(30s);
        QCOMPARE(gainsAt(stage), "255 255 255");
        QCOMPARE(outputOn(stage).remedy, Remedy::ApplyTrims);
        QCOMPARE(stage.command(ApplyTrims{idOf(stage)}), "");
        QCOMPARE(gainsAt(stage), m_trimmedGains);
        QCOMPARE(outputOn(stage).remedy, Remedy::None);
    }

    void aWallThatShowsThemIsNotTrimmedTwice()
    {
        Stage stage(trimmed(Keeping::Always));
        stage.clock.advance(10s);
        stage.restart(trimmed(Keeping::Always));
        stage.clock.advance(30s);
        QCOMPARE(gainsAt(stage), m_trimmedGains);
        QCOMPARE(gainsOfANeighbour(stage), "255 255 255");
    }

    void aWarmWallThatShowsItsTrimIsNotTrimmedTwice()
    {
        Project project = trimmed(Keeping::Always);
        project.devices[0].trims = {Trim{.brightness = 80}};
        Stage stage(project);
        QCOMPARE(stage.byHand("Wall", {keys::kelvin, 5000}), "");
        stage.clock.advance(10s);
        const QString warm = gainsAt(stage);
        QVERIFY(warm.startsWith("204 "));
        stage.restart(project);
        stage.clock.advance(30s);
        QCOMPARE(gainsAt(stage), warm);
    }

    void oneGainBringsTheTrimsOfTheOthers_data() { addRows({"Wall", "Lobby"}); }
    void oneGainBringsTheTrimsOfTheOthers()
    {
        const QString name = QTest::currentDataTag();
        Project project = Stage::venue();
        named(project.devices, name)->trims = {Trim{.brightness = 80}};
        Stage stage(project);
        QCOMPARE(stage.byHand(name, {keys::red, 90}), "");
        stage.clock.advance(10s);
        QCOMPARE(stage.onWall(name, keys::red).whole(), 72);
        QCOMPARE(stage.onWall(name, keys::green).whole(), 80);
    }

    void anOvpInABuiltInColourModeSaysWhatItsTrimNeeds()
    {
        Project project = Stage::venue();
        named(project.devices, "Lobby")->trims = {Trim{.brightness = 80}};
        Stage stage(project);
        stage.clock.advance(10s);
        VERIFY_CONTAINS(outputOf(stage->masterSection, stage.screen("Lobby")).complaint,
                        "Set its colour temperature once");
        QCOMPARE(stage.byHand("Lobby", {keys::kelvin, 5000}), "");
        stage.clock.advance(10s);
        QCOMPARE(stage.onWall("Lobby", keys::red).whole(), 80);
        QCOMPARE(outputOf(stage->masterSection, stage.screen("Lobby")).complaint, "");
    }

    void aKeptCabinetGetsItsTrimBackAfterAPowerCut()
    {
        Stage stage(trimmed(Keeping::Always));
        stage.clock.advance(10s);
        stage.simulator("Wall").reboot(newCabinet());
        QVERIFY(stage.clock.advanceUntil([&] { return gainsAt(stage) == m_trimmedGains; }, 15s));
    }

    void beforeAndAfterAndReset()
    {
        Stage stage(trimmed(Keeping::Always));
        stage.clock.advance(10s);
        const ReplyPtr before = stage->execute({Requester::Window, BypassTrims{idOf(stage)}});
        stage.clock.advance(1s);
        QCOMPARE(gainsAt(stage), "255 255 255");
        before->cancel();
        stage.clock.advance(1s);
        QCOMPARE(gainsAt(stage), m_trimmedGains);
        stage.command(SetTrims{idOf(stage), {}});
        stage.clock.advance(1s);
        QCOMPARE(gainsAt(stage), "255 255 255");
    }

    void differencesOnTheWallBecomeTrims()
    {
        Stage stage(Stage::oneWall());
        stage.byHand("Wall", {"brightness", 80});
        stage.simulator("Wall").setPicture(newCabinet(), {153});
        stage.clock.advance(30s);
        QVERIFY(stage->masterSection.statuses(stage.screen("Wall")).first().canBecomeTrims);
        QCOMPARE(stage.command(AdoptTrims{idOf(stage)}), "");
        stage.clock.advance(30s);
        QCOMPARE(stage->venue.project().devices[0].trims.first().brightness, 75);
        QCOMPARE(stage.picture("Wall"), "204 live");
        QCOMPARE(gainsAt(stage), "191 191 191");
        QCOMPARE(outputOn(stage).conditions, {});
        QCOMPARE(stage.outputAlarms(), QStringList());
    }

    void everyDeviceWithGainsTakesOne_data() { FamilyRig::addRows(); }
    void everyDeviceWithGainsTakesOne()
    {
        FamilyRig rig;
        const bool hasGains = rig.device(rig.name).control(keys::blue) != nullptr;
        const SetTrims halfTheBlue{rig.screen(rig.name).id, {Trim{.blue = 50}}};
        if (!hasGains) {
            VERIFY_CONTAINS(rig.command(halfTheBlue), "has no red, green and blue gains");
            return;
        }
        QCOMPARE(rig.byHand(rig.name, {keys::blue, 80}), "");
        QCOMPARE(rig.command(halfTheBlue), "");
        rig.clock.advance(5s);
        QCOMPARE(rig.onWall(rig.name, keys::blue).whole(), 40);
        QCOMPARE(rig.byHand(rig.name, {keys::blue, 40}), "");
        QCOMPARE(rig.onWall(rig.name, keys::blue).whole(), 20);
    }

    void oneThatWouldBrightenIsRefused()
    {
        Stage stage(Stage::oneWall());
        VERIFY_CONTAINS(stage.command(SetTrims{idOf(stage), {Trim{.at = newCabinet(), .red = 140}}}), "from 0 to 100");
        QVERIFY(stage->venue.project().devices[0].trims.isEmpty());
    }
};

WALLDESK_SUITE(TrimsTest)

} // namespace walldesk::testing

#include "trims_test.moc"
