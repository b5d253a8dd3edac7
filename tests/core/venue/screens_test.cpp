#include "core/families/registry.h"
#include "core/output/control_set.h"
#include "core/playback/scene_editing.h"
#include "core/project/project_file.h"
#include "core/remote/http/http_api.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"

#include <QJsonDocument>

namespace walldesk::testing {

class ScreensTest : public QObject {
    Q_OBJECT

    static Project divided(const QByteArray &more = R"("groups": [])")
    {
        return Stage::everyFamily(R"("screens": [
            {"name": "Left", "device": "Wall", "at": ["port=1"], "note": "kept"},
            {"name": "Right", "device": "Wall", "at": ["port=2"]},
            {"name": "Banner", "device": "Facade", "at": ["screen=2"]}],)" +
                                  more);
    }

    static QString ask(Stage &stage, const QString &method, const QString &path, const QByteArray &body = {})
    {
        const HttpRequest request{method, ("api/v1/" + path).split(u'/'), body};
        HttpResponse response{0};
        stage.run([&](Reply &) -> Task<> { response = co_await answerHttp(stage.engine(), request); }).orThrow();
        return QString::number(response.status) + u' ' + QString::fromUtf8(response.body.trimmed());
    }

private slots:
    void aSaveKeepsScreensAndKeep()
    {
        Project project = divided();
        project.devices[0].keep = Keeping::Always;
        const QJsonDocument saved = QJsonDocument::fromJson(serializeProject(project));
        QCOMPARE(saved["format"], 1);
        QCOMPARE(saved["devices"][0]["keep"], true);
        QVERIFY(saved["devices"][1]["keep"].isUndefined());
        QCOMPARE(QJsonDocument(saved["screens"][0].toObject()).toJson(QJsonDocument::Compact),
                 R"({"at":["port=1"],"device":"Wall","name":"Left","note":"kept"})");
        QCOMPARE(parseProject(serializeProject(project))->devices[0].keep, Keeping::Always);
    }

    void aWrongScreenIsRefused_data()
    {
        QTest::addColumn<QString>("message");
        const auto row = [](const char *fields, const char *message) { QTest::newRow(fields) << message; };
        row(R"("device": "Wall", "at": ["port=1"])", R"((B): port=1 overlaps the screen "A")");
        row(R"("device": "Wall", "at": ["sender=1"])", R"(overlaps the screen "A")");
        row(R"("device": "Wall", "at": ["sender=1,port=1,card=2"])", R"(overlaps the screen "A")");
        row(R"("device": "Wall", "at": ["port=2", "port=2"])", "another of this screen's parts");
        row(R"("device": "Wall", "at": ["port=41"])", "There is no port 41");
        row(R"("device": "Wall", "at": ["sender=2"])", "There is no sender 2");
        row(R"("device": "Wall", "at": ["card=2"])", "Name the port too");
        row(R"("device": "Wall", "at": ["screen=2"])", "named by: sender, port, card");
        row(R"("device": "Wall", "at": ["left"])", "is not a place");
        row(R"("device": "Wall", "at": [""])", "is no part of");
        row(R"("device": "Wall", "at": "port=2")", "must be a list");
        row(R"("device": "Wall")", "Say which parts");
        row(R"("device": "Lobby", "at": ["port=1"])", "cannot be divided");
        row(R"("device": "A", "at": ["port=2"])", R"(There is no device "A")");
    }
    void aWrongScreenIsRefused()
    {
        QFETCH(QString, message);
        const QByteArray screens = R"("screens": [{"name": "A", "device": "wall", "at": ["port=1"]}, {"name": "B", )" +
                                   QByteArray(QTest::currentDataTag()) + "}]";
        VERIFY_CONTAINS(errorText(attempt([&] { return Stage::venue(screens); })), message);
    }

    void aPortThatTheModelLacksIsToldOnceItAnswers()
    {
        Stage stage(Stage::venue(R"("screens": [{"name": "Far", "device": "Wall", "at": ["port=1", "port=3"]}])"));
        VERIFY_CONTAINS(stage.log.join(u'\n'), R"(The screen "Far" cannot be reached. There is no port 3)");
        VERIFY_CONTAINS(stage.byHand("Far", {"brightness", 10}), "There is no port 3");
        QCOMPARE(stage.simulator("Wall").pictureWrites(), 0);
    }

    void eachHasItsOwnLevelAndDisplayUnderTheMaster()
    {
        Stage stage(divided());
        QCOMPARE(stage.byHand("Left", {"brightness", 80}), "");
        QCOMPARE(stage.byHand("Right", {"brightness", 40}), "");
        stage->masterSection.setMaster(50);
        QCOMPARE(stage.byHand("Right", {"display", "black"}), "");
        stage.clock.advance(10s);
        QCOMPARE(stage.picture("Wall"), "4x102 live, 4x51 black");
        QCOMPARE(ask(stage, "GET", "devices/right/controls/brightness"), R"(200 {"state":"confirmed","value":40})");
        QCOMPARE(ask(stage, "GET", "devices/Wall/controls/brightness"), R"(200 {"state":"confirmed","value":null})");
        QCOMPARE(stage.byHand("Wall", {"brightness", 20}), "");
        QCOMPARE(stage.picture("Wall"), "4x26 live, 4x26 black");
    }

    void aControllersScreenIsOneToo()
    {
        Stage stage(divided());
        QCOMPARE(ask(stage, "PUT", "devices/Banner/controls/brightness", R"({"value": 30})"),
                 R"(200 {"state":"confirmed","value":30})");
        QCOMPARE(stage.byHand("Banner", {"source", "12G-SDI"}), "");
        stage->masterSection.setMaster(50);
        stage.clock.advance(10s);
        QCOMPARE(stage.picture("Facade"), "1x300 live, 1x150 live");
        QCOMPARE(stage.onWall("Facade", "source").text(), "HDMI2.0 1");
        QCOMPARE(capture(stage->venue, stage->masterSection, stage.screen("Banner"))["source"].text(), "12G-SDI");
        QCOMPARE(ask(stage, "GET", "devices/Banner/controls/gamma").left(3), "404");
    }

    void aScreenThatChangesAsAWholeIsNoDifference()
    {
        Stage stage(divided());
        stage.simulator("Wall").setPicture(*PartAddress::parse("port=2"), {10});
        stage.clock.advance(20s);
        QCOMPARE(stage.outputAlarms(), {});
        stage.simulator("Wall").setPicture(*PartAddress::parse("port=2,card=2"), {90});
        stage.clock.advance(20s);
        VERIFY_CONTAINS(stage->monitor.alarms().active().value(0).condition.text,
                        "Right: Brightness (Port 2, Cabinet 2)");
    }

    void inASceneTheNarrowerNameWinsWithoutAFlash()
    {
        Stage stage(divided(R"("groups": [{"name": "Sides", "devices": ["Right", "Bar"]}], "scenes": [{"name": "Cue",
            "values": {"Wall": {"brightness": 100, "display": "live", "pattern": "red"}, "Sides": {"brightness": 20},
                       "Right": {"display": "black", "pattern": "off"}}}])"));
        int brightest = 0;
        connect(&stage.device("Wall"), &Device::traffic, this,
                [&] { brightest = std::max(brightest, stage.simulator("Wall").pictures().rbegin()->second.level); });
        QCOMPARE(stage.problem(stage->player.recall("Cue")), "");
        QCOMPARE(stage.picture("Wall"), "4x255 live, 4x51 black");
        QCOMPARE(brightest, 204);
        QCOMPARE(stage.picture("Bar"), "20 live");
        QCOMPARE(stage.onWall("Wall", {"pattern", *PartAddress::parse("port=1")}).text(), "red");
        QCOMPARE(stage.onWall("Wall", {"pattern", *PartAddress::parse("port=2")}).text(), "off");
        QCOMPARE(stage.problem(stage->undo.undo()), "");
        QCOMPARE(stage.picture("Wall"), "204 live");
    }

    void aFadeAndUndoOutliveARename()
    {
        Stage stage(divided(R"("scenes": [{"name": "Out", "fade": 10, "values": {"Wall": {"brightness": 0}}}])"));
        const ScreenId right = stage.screen("Right").id;
        QCOMPARE(stage.byHand("Right", {"brightness", 40}), "");
        const ReplyPtr fade = stage->player.recall("Out");
        stage.clock.advance(5s);
        QCOMPARE(stage.picture("Wall"), "4x102 live, 4x51 live");
        QCOMPARE(stage.byHand("Right", {"brightness", 60}), "");
        stage->venue.rename("Right", "Wing");
        stage->venue.rename("Wall", "Main");
        QCOMPARE(stage.screen("Wing").id, right);
        QCOMPARE(stage.problem(fade), "");
        QCOMPARE(stage.picture("Main"), "4x0 live, 4x153 live");
        QCOMPARE(stage->undo.description(), "Brightness of Wing");
        QCOMPARE(stage.problem(stage->undo.undo()), "");
        QCOMPARE(stage.picture("Main"), "4x0 live, 4x51 live");
    }

    void theMasterStateOutlivesARenameAndAnotherAddress()
    {
        Stage stage(divided());
        stage->masterSection.setMaster(50);
        stage.clock.advance(1s);
        stage->venue.rename("Wall", "Main");
        stage->venue.edit([](Project &project) { project.devices[0].white = Kelvin{7000}; });
        stage.clock.advance(10s);
        QCOMPARE(stage.picture("Main"), "102 live");
        QCOMPARE(stage.problem(stage->masterSection.setMaster(100)), "");
        QCOMPARE(stage.picture("Main"), "204 live");
    }

    void theScheduleLeavesAScreenThatWasSetByHand()
    {
        Stage stage(divided(R"("scenes": [{"name": "Open", "values": {"Wall": {"brightness": 60, "display": "live"}}}],
            "schedule": {"timeZone": "UTC", "entries": [{"time": "08:00", "scene": "Open"},
                                                        {"time": "09:00", "target": "Banner", "brightness": 10}]})"));
        QCOMPARE(stage.byHand("Left", {"display", "black"}), "");
        stage->scheduler.setArmed(true);
        stage.clock.advance(2s);
        QCOMPARE(stage.picture("Wall"), "4x153 black, 4x153 live");
        QCOMPARE(stage.picture("Facade"), "1x600 live, 1x100 live");
        QCOMPARE(stage.byHand("Right", {"brightness", 20}), "");
        stage.setPlugged("Wall", false);
        stage.simulator("Wall").setPicture(*PartAddress::parse("port=1"), {255, displays::black});
        stage.setPlugged("Wall", true);
        QCOMPARE(stage.picture("Wall"), "4x153 black, 4x51 live");
    }

    void removingADeviceRemovesItsScreensEverywhere()
    {
        Project project = divided(R"("groups": [{"name": "G", "devices": ["Left", "Bar"]}],
            "scenes": [{"name": "Cue", "values": {"Right": {"brightness": 1}}}])");
        project.rename("Wall", {});
        QCOMPARE(project.screens.size(), 1);
        QCOMPARE(project.groups[0].devices, {"Bar"});
        QCOMPARE(project.unknownNames(), {});
        QVERIFY(parseProject(serializeProject(project)));
    }
};

WALLDESK_SUITE(ScreensTest)

} // namespace walldesk::testing

#include "screens_test.moc"
