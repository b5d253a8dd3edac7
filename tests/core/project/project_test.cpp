#include "core/backup/backup.h"
#include "core/base/files.h"
#include "core/families/registry.h"
#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"

#include <QJsonDocument>

namespace walldesk::testing {

class ProjectTest : public QObject {
    Q_OBJECT

    const QByteArray m_file = readFile(fixturePath("format-1.wall")).value();
    const QByteArray m_second = readFile(fixturePath("format-2.wall")).value();

private slots:
    void opensFormat1()
    {
        const Project project = *parseProject(m_file);
        QCOMPARE(project.groups.first().devices, QStringList({"Bühne", "大厅"}));
        const DeviceEntry &wall = project.devices[0];
        QCOMPARE(int(wall.white), 7000);
        QCOMPARE(wall.labels["power.1"], "Left half");
        QCOMPARE(wall.chainEnds.at(0).card, 2);
        QCOMPARE(wall.layout.at({1, 1, 2}), QRect(128, 0, 128, 128));
        QCOMPARE(project.scenes[0].fade, 2.5);
        QCOMPARE(project.scenes[0].values["大厅"]["mute"].text(), "on");
        QCOMPARE(project.schedule.entries[0].days.to_ulong(), 0b0110000UL);
        QCOMPARE(project.schedule.entries[1].timeText(), "sunset-30");
        QCOMPARE(project.schedule.light.fallback, 35);
        QCOMPARE(project.limits.temperature, 60);
        QCOMPARE(project.unknownNames(), {});
    }

    void opensFormat2()
    {
        const Project project = *parseProject(m_second);
        QCOMPARE(project.devices[0].ceiling, 70);
        QCOMPARE(project.devices[0].keep, Keeping::Never);
        QCOMPARE(project.devices[0].trims[0].at.toString(), "port=2,card=5");
        QCOMPARE(project.devices[0].trims[0].blue, 90);
        QCOMPARE(project.screens[0].ceiling, 55);
        QCOMPARE(project.schedule.entries[0].fade, 600);
        QCOMPARE(project.schedule.entries[1].dates[2].toString(), "07-01..08-31");
        QCOMPARE(project.schedule.entries[2].ceiling, 20);
        QCOMPARE(project.schedule.entries[3].set["power.1"].text(), "off");
        QCOMPARE(project.limits.dimWhenHot, 40);
    }

    void whatTheReleaseWouldIgnoreIsSavedAsFormat2()
    {
        const QByteArray underTheOldNumber = QByteArray(m_second).replace("\"format\": 2", "\"format\": 1");
        QCOMPARE(serializeProject(*parseProject(underTheOldNumber)), serializeProject(*parseProject(m_second)));
        VERIFY_CONTAINS(QString(serializeProject(*parseProject(underTheOldNumber))), "\"format\": 2");
        VERIFY_CONTAINS(QString(serializeProject(*parseProject(R"({"format": 2})"))), "\"format\": 1");
    }

    void aBadDateTrimOrCeilingNamesItsEntry()
    {
        const auto problem = [this](const char *from, const char *to) {
            return errorText(parseProject(QByteArray(m_second).replace(from, to)));
        };
        VERIFY_CONTAINS(problem("12-25", "02-30"), "Line 11 (08:00): The calendar has no day \"02-30\"");
        VERIFY_CONTAINS(problem(": 85", ": 140"), "Line 5 (Sign, trim port=2,card=5): \"brightness\"");
        VERIFY_CONTAINS(problem("\"target\": \"Top\"", "\"target\": \"Roof\""),
                        "Line 12 (22:00): There is no device, screen or group \"Roof\"");
        VERIFY_CONTAINS(problem(":7\"", ":7\", \"trims\": [{\"red\": 90}]"),
                        "\"Side\" has no red, green and blue gains");
        VERIFY_CONTAINS(problem(": 600", ": 3601"), "Line 10 (08:00)");
    }

    void aSaveKeepsEveryFieldKnownOrNot()
    {
        const QByteArray expected = QByteArray(m_file).replace(
            R"("brightness": 45)", R"("brightness": 45, "days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"])");
        QCOMPARE(QJsonDocument::fromJson(serializeProject(*parseProject(m_file))), QJsonDocument::fromJson(expected));
    }

    void aTemperatureLimitOfItsOwnIsKeptEvenIfItIsTheUsualOne()
    {
        const Project own = *parseProject(R"({"format": 1, "alarms": {"temperature": 65}})");
        QCOMPARE(parseProject(serializeProject(own))->limits.temperature, 65);
        Project cleared = own;
        cleared.limits.temperature.reset();
        QVERIFY(!serializeProject(cleared).contains("temperature"));
        QVERIFY(!parseProject(serializeProject(cleared))->limits.temperature);
    }

    void spellingsThatMeanTheSame()
    {
        QByteArray typed = m_file;
        typed.replace("m3+tcp://127.0.0.1:5200", " M3+TCP://127.0.0.1 ").replace(": 2.5", ": \"2,5\"");
        typed.replace("\"fri\"", "\"Friday\"").replace("sunset-30", "Sunset - 30").replace(": 45", ": \"45 %\"");
        typed.replace("\"format\": 1", "\"format\": \"1\"").replace("\"display\"", "\"Display\"").replace("\n", "\r\n");
        QCOMPARE(serializeProject(*parseProject("\xEF\xBB\xBF" + typed)), serializeProject(*parseProject(m_file)));
    }

    void unitsAndLooseNamesMeanTheSame()
    {
        QByteArray typed = m_file;
        typed.replace(": 7000", ": \"7000 K\"")
            .replace(": 60", ": \"60 °C\"")
            .replace("Europe/Berlin", "europe/berlin");
        // Every use but the first, which names it: in small letters, with the dots as a character of their own.
        const qsizetype named = typed.indexOf("Bühne") + 1;
        typed = typed.left(named) + typed.mid(named).replace("Bühne", "bu\u0308hne");
        typed.replace("\"scene\": \"Walk-in\"", "\"scene\": \"WALK-IN\"");
        QCOMPARE(serializeProject(*parseProject(typed)), serializeProject(*parseProject(m_file)));
    }

    void aMistakeThatWouldChangeTheMeaningIsRefused()
    {
        const auto problem = [this](const char *from, const char *to) {
            return errorText(parseProject(QByteArray(m_file).replace(from, to)));
        };
        VERIFY_CONTAINS(problem("\"days\"", "\"Days\""), "Line 19 (18:30): Write \"Days\" as \"days\".");
        VERIFY_CONTAINS(problem("\"fri\"", "\"mon-fri\""), "Line 19 (18:30): \"mon-fri\" is not a day");
        VERIFY_CONTAINS(problem("\"fallback\"", "\"brightLux\": \"20.000\", \"fallback\""), "thousands separator");
        VERIFY_CONTAINS(problem("\"groups\"", "\"devices\""), "Line 11 has \"devices\" a second time");
        VERIFY_CONTAINS(problem("[\"Bühne\"", "[\"house\""), "Line 11 (House): \"House\" is a group");
        VERIFY_CONTAINS(errorText(parseProject(QByteArray(m_file).replace('\n', '\r').replace("sat", "sam"))),
                        "Line 19");
    }

    void thePatchFollowsItsTargetsAndKeepsWhatItDoesNotKnow()
    {
        Project project = *parseProject(R"({"format": 1, "groups": [{"name": "Foyer", "devices": []}],
            "dmx": [{"universe": 0, "channel": 512, "target": "foyer", "key": "Brightness", "note": "spare"},
                    {"universe": 63999, "channel": 1, "key": "go"}]})");
        project.rename("Foyer", "Hall");
        project = *parseProject(serializeProject(project));
        QCOMPARE(project.dmx[0].address.toString(), "0/512");
        QCOMPARE(project.dmx[0].target, "Hall");
        QCOMPARE(project.dmx[0].key, "brightness");
        QCOMPARE(project.dmx[0].raw["note"], "spare");
        project.rename("Hall", {});
        QCOMPARE(project.dmx.size(), 1);
    }

    void aMistakeInThePatchOrTheFormatIsNamed_data()
    {
        QTest::addColumn<QString>("problem");
        QTest::newRow(R"("dmx": [{"universe": 1, "channel": 0, "key": "go"}])") << "from 1 to 512";
        QTest::newRow(R"("dmx": [{"universe": 1, "channel": 513, "key": "go"}])") << "from 1 to 512";
        QTest::newRow(R"("dmx": [{"universe": 64000, "channel": 1, "key": "go"}])") << "from 0 to 63999";
        QTest::newRow(R"("dmx": [{"universe": 1.5, "channel": 1, "key": "go"}])") << "whole number";
        QTest::newRow(R"("dmx": [{"channel": 1, "key": "go"}])") << "needs a \"universe\"";
        QTest::newRow(R"("dmx": [{"universe": 1, "channel": 1}])") << "needs a \"key\"";
        QTest::newRow(R"("alarms": {"webhookFormat": "irc"})") << "google-chat";
    }
    void aMistakeInThePatchOrTheFormatIsNamed()
    {
        QFETCH(QString, problem);
        const QString text = errorText(parseProject("{\"format\": 1,\n" + QByteArray(QTest::currentDataTag()) + '}'));
        VERIFY_CONTAINS(text, "Line 2");
        VERIFY_CONTAINS(text, problem);
    }

    void aMistakeIsNamedWithItsLine_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "\"format\": 1"
                               << "\"format\": 3"
                               << "from a newer WallDesk";
        QTest::newRow("no format") << "\"format\""
                                   << "\"f\""
                                   << "not a WallDesk project";
        QTest::newRow("family") << "ovp+"
                                << "abc+"
                                << "Line 9 (大厅): There is no family";
        QTest::newRow("twin") << "\"name\": \"House\""
                              << "\"name\": \"BÜHNE\""
                              << "Line 11 (BÜHNE): Another device";
        QTest::newRow("chain") << "port=1,card=2"
                               << "card=2"
                               << "Line 7 (Bühne): ";
        QTest::newRow("layout") << "1,1,2,128"
                                << "1,1,2"
                                << "Line 8 (Bühne): ";
        QTest::newRow("fade") << ": 2.5"
                              << ": -1"
                              << "Line 13 (Walk-in): \"fade\" must be a number from 0 to 3600";
        QTest::newRow("value") << "true"
                               << "[{}]"
                               << "Line 14: \"mute\" must be";
        QTest::newRow("zone") << "Berlin"
                              << "Atlantis"
                              << "Line 17: \"Europe/Atlantis\" is not a time zone";
        QTest::newRow("day") << "sat"
                             << "sam"
                             << "Line 19 (18:30): \"sam\" is not a day";
        QTest::newRow("time") << "sunset-30"
                              << "24:00"
                              << "Line 20 (24:00): \"time\" must be like";
        QTest::newRow("no level") << ": 45"
                                  << ": null"
                                  << "Line 20 (sunset-30): It needs either";
        QTest::newRow("no place") << "latitude"
                                  << "l"
                                  << "Line 16: Sunrise and sunset need";
        QTest::newRow("type") << "\"groups\": ["
                              << "\"groups\": [7, "
                              << "Line 11: It must be an object";
        QTest::newRow("too many") << "\"groups\": ["
                                  << "\"groups\": [" + QString("{},").repeated(500) << "limit of 500";
    }
    void aMistakeIsNamedWithItsLine()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const Result<Project> project = parseProject(QByteArray(m_file).replace(from.toUtf8(), to.toUtf8()));
        QVERIFY(project.is(ErrorKind::Usage));
        VERIFY_CONTAINS(project.error().text, message);
    }

    void aProjectIsNoBackup() { VERIFY_CONTAINS(errorText(Backup::parse(m_file)), "not a WallDesk backup"); }

    void renamingAndRemovingLeaveNoLooseEnds()
    {
        Project project = *parseProject(m_file);
        project.rename("Bühne", "Stage");
        project.renameScene("Walk-in", "Doors");
        QCOMPARE(project.groups.first().devices, QStringList({"Stage", "大厅"}));
        QCOMPARE(project.schedule.entries[0].scene, "Doors");
        QCOMPARE(project.unknownNames(), {});
        // Left with no target, the entry and the rule would mean every device.
        project.rename("大厅", {});
        QCOMPARE(project.schedule.light.sensor, "");
        project.rename("Stage", {});
        QCOMPARE(project.schedule.entries.size(), 1);
        QCOMPARE(project.unknownNames(), {});
    }

    void aMisspeltNameIsToldOnOpening()
    {
        const Stage stage(Stage::venue(R"("schedule": {"entries": [{"time": "9:00", "scene": "Wlak-in"}]})"));
        QCOMPARE(stage.log.filter("names \"Wlak-in\", but has no such").size(), 1);
    }
};

WALLDESK_SUITE(ProjectTest)

} // namespace walldesk::testing

#include "project_test.moc"
