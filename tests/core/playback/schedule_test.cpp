#include "tests/support/checks.h"
#include "tests/support/stage.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class ScheduleTest : public QObject {
    Q_OBJECT

    static QDateTime utc(const QString &text) { return QDateTime::fromString(text + 'Z', Qt::ISODate); }

    static Project daily()
    {
        return Stage::venue(R"("scenes": [
            {"name": "Open", "values": {"Wall": {"brightness": 60, "display": "live"}, "Bar": {"brightness": 60}}},
            {"name": "Shut", "values": {"Wall": {"display": "black"}}}],
          "schedule": {"timeZone": "UTC", "entries": [{"time": "08:00", "scene": "Open"},
            {"time": "13:00", "target": "Wall", "brightness": 100}, {"time": "18:00", "target": "Wall", "brightness": 20},
            {"time": "00:00", "scene": "Shut"}]})");
    }

    /// Sleeps until just before this time of day, and runs through it.
    static void pass(Stage &stage, QTime time)
    {
        constexpr int day = 86'400'000;
        stage.clock.jump(Millis((stage.clock.wallTime().time().msecsTo(time.addSecs(-2)) + day) % day));
        stage.clock.advance(5s);
    }

    static void arm(Stage &stage)
    {
        stage->scheduler.setArmed(true);
        stage.clock.advance(2s);
    }

    static QString wall(Stage &stage)
    {
        return stage.onWall("Wall", "brightness").text() + u' ' + stage.onWall("Wall", "display").text();
    }

    const QTemporaryDir m_folder;

private slots:
    void occurrences_data()
    {
        QTest::addColumn<QString>("entry");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("expected");
        // In 2026, Berlin's clocks go forward on 29 March and back on 25 October, both at 01:00 UTC.
        QTest::newRow("across the change") << R"("time": "18:00")"
                                           << "03-28"
                                           << "03-28 17:00, 03-29 16:00";
        QTest::newRow("a skipped time") << R"("time": "02:30")"
                                        << "03-28"
                                        << "03-28 01:30, 03-29 01:30";
        QTest::newRow("a repeated time") << R"("time": "02:30")"
                                         << "10-24"
                                         << "10-24 00:30, 10-25 00:30";
        QTest::newRow("Tuesday's midnight") << R"("time": "00:00", "days": ["tue"])"
                                            << "06-01"
                                            << "06-01 22:00";
    }
    void occurrences()
    {
        QFETCH(QString, entry);
        QFETCH(QString, from);
        const Project project = Stage::venue(
            R"("schedule": {"timeZone": "Europe/Berlin", "entries": [{"brightness": 1, )" + entry.toUtf8() + "}]}");
        const QDateTime start = utc("2026-" + from + "T00:00");
        QStringList times;
        for (const Occurrence &due : Calendar(project).between(start, start.addDays(2)))
            times << due.time.toUTC().toString("MM-dd HH:mm");
        QTEST(times.join(", "), "expected");
    }

    void theSunKeepsToTheAlmanac()
    {
        const auto isNear = [](SunEvent event, const char *noon, GeoPosition place, const char *expected) {
            return std::abs(sunTime(event, utc(noon), place).value().secsTo(utc(expected))) <= 180;
        };
        QVERIFY(isNear(SunEvent::Rise, "2026-06-21T11:00", {51.51, -0.13}, "2026-06-21T03:43"));
        QVERIFY(isNear(SunEvent::Set, "2026-12-21T12:00", {51.51, -0.13}, "2026-12-21T15:53"));
        QVERIFY(isNear(SunEvent::Rise, "2026-06-21T02:00", {-33.87, 151.21}, "2026-06-20T21:00"));
        QVERIFY(!sunTime(SunEvent::Set, utc("2026-06-21T10:00"), {69.65, 18.96}));

        const Project project = Stage::venue(R"("schedule": {"timeZone": "Europe/London", "latitude": 51.51,
            "longitude": -0.13, "entries": [{"time": "sunset+180", "days": ["sun"], "brightness": 1}]})");
        const QList<Occurrence> due = Calendar(project).between(utc("2026-06-21T23:05"), utc("2026-06-27T00:00"));
        QCOMPARE(due.size(), 1);
        QVERIFY(std::abs(due[0].time.secsTo(utc("2026-06-21T23:21"))) <= 180);
    }

    void runsOnlyWhileArmedAndThroughMidnight()
    {
        Stage stage(daily());
        pass(stage, {13, 0});
        QCOMPARE(wall(stage), "80 live");
        arm(stage);
        QCOMPARE(wall(stage), "100 live");
        QCOMPARE(stage->scheduler.next()->time, utc("2026-06-01T18:00"));
        pass(stage, {0, 0});
        QCOMPARE(wall(stage), "20 black");
        pass(stage, {8, 0});
        QCOMPARE(wall(stage), "60 live");
        stage->scheduler.setArmed(false);
        pass(stage, {13, 0});
        QCOMPARE(wall(stage), "60 live");
    }

    void aWrongValueCostsAScheduledSceneNothingElse()
    {
        Stage stage(
            Stage::venue(R"("scenes": [{"name": "Shut", "values": {"Wall": {"display": "black", "pattern": "x"}}}],
            "schedule": {"entries": [{"time": "00:00", "scene": "Shut"}]})"));
        arm(stage);
        QCOMPARE(wall(stage), "80 black");
        QCOMPARE(stage.log.filter("Wall: pattern was not sent").size(), 1);
    }

    void aZoneMayBeNamedAsWindowsDoes()
    {
        const Project project = Stage::venue(R"("schedule": {"timeZone": "W. Europe Standard Time"})");
        QCOMPARE(project.schedule.timeZone, "Europe/Berlin");
    }

    void afterASleepOnlyWhatIsDueIsSent()
    {
        Stage stage(daily());
        arm(stage);
        stage.log.clear();
        stage.clock.jump(3 * 24h + 7h);
        stage.clock.advance(5s);
        QCOMPARE(stage.log.filter("Wall: Brightness"), {"Wall: Brightness is 20 %."});
        QVERIFY(stage.log.filter("Black").isEmpty());
    }

    void aClockSetBackRepeatsNothing()
    {
        Stage stage(daily());
        arm(stage);
        pass(stage, {13, 0});
        QCOMPARE(stage.byHand("Wall", {"brightness", 40}), "");
        stage.clock.jump(-1min);
        stage.clock.advance(2min);
        QCOMPARE(wall(stage), "40 live");
    }

    void aDeviceThatComesBackGetsWhatIsDue()
    {
        Stage stage(daily());
        arm(stage);
        stage.setPlugged("Wall", false);
        pass(stage, {13, 0});
        pass(stage, {18, 0});
        stage.setPlugged("Wall", true);
        QCOMPARE(wall(stage), "20 live");
    }

    void itsOwnBlackEndsEvenIfTheLinkWasDeadAtTheTime()
    {
        Stage stage(daily());
        arm(stage);
        pass(stage, {0, 0});
        stage.simulator("Wall").setFault("silent", true);
        stage.clock.jump(9h);
        stage.clock.advance(30s);
        stage.setPlugged("Wall", true);
        QCOMPARE(wall(stage), "60 live");
    }

    void aChangeByHandHoldsUntilTheNextEntry()
    {
        Stage stage(daily());
        arm(stage);
        QCOMPARE(stage.byHand("Wall", {"brightness", 40}), "");
        stage->venue.rename("Wall", "Main");
        stage.setPlugged("Main", false);
        stage.setPlugged("Main", true);
        QCOMPARE(stage.onWall("Main", "brightness").text(), "40");
        pass(stage, {13, 0});
        QCOMPARE(stage.onWall("Main", "brightness").text(), "100");
    }

    void neverEndsABlackout_data() { addRows({"show bar", "by hand", "front panel", "before the start"}); }
    void neverEndsABlackout()
    {
        const QByteArray how = QTest::currentDataTag();
        Stage stage(daily(), m_folder.filePath(how + ".wall"));
        arm(stage);
        pass(stage, {0, 0});
        pass(stage, {8, 0});
        if (how == "show bar" || how == "by hand")
            QCOMPARE(how == "by hand" ? stage.byHand("Wall", {"display", "black"})
                                      : stage.problem(stage->masterSection.setBlackout(true)),
                     "");
        else
            stage.atFrontPanel("Wall", {"display", "black"});
        if (how == "before the start")
            stage.restart(daily());
        QVERIFY(stage->scheduler.armed());
        pass(stage, {0, 0});
        pass(stage, {8, 0});
        QCOMPARE(wall(stage), "60 black");
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        QCOMPARE(wall(stage), how == "show bar" ? "60 live" : "60 black");
    }

    void consentIsToOneScheduleOnOneSetOfDevices()
    {
        Stage stage(daily(), m_folder.filePath("consent.wall"));
        const auto armedWith = [&](const std::function<void(Project &)> &editElsewhere) {
            Project project = daily();
            editElsewhere(project);
            stage.restart(project);
            return stage->scheduler.armed();
        };
        stage->scheduler.setArmed(true, Scheduler::ForThisRun);
        QVERIFY(!armedWith([](Project &) {}));
        arm(stage);
        QVERIFY(armedWith([](Project &project) { project.limits.fan = 1; }));
        QVERIFY(armedWith([](Project &project) { project.scenes << Scene{"Not scheduled", {}}; }));
        QVERIFY(!armedWith([](Project &project) { project.schedule.entries[1].brightness = 1; }));
        QVERIFY(!armedWith([](Project &project) { project.scenes[1].values["Bar"]["display"] = "black"; }));
        QVERIFY(!armedWith([](Project &project) { project.devices[0].address.port = 9; }));
    }

    void aScheduleThatAReleaseArmedStaysArmed()
    {
        const QString path = m_folder.filePath("released.wall");
        const Project project = Stage::oneWall(R"("scenes": [{"name": "Spare", "values": {"Wall": {"brightness": 5}}}],
            "schedule": {"entries": [{"time": "08:00", "brightness": 60}]})");
        ManualClock clock;
        // What b12748b stores for this project.
        UserState(path, clock).set("armed", "cecfaef9c947e56c12ff9619a9db68224cdeb066421e10b125ba3852466b67d7");
        const Stage stage(project, path);
        QVERIFY(stage->scheduler.armed());
    }

    void brightnessFollowsTheLight()
    {
        Stage stage(Stage::venue(R"("schedule": {"light": {"sensor": "Wall", "target": "Bar", "darkLux": 9,
            "brightLux": 999, "darkLevel": 20, "brightLevel": 80, "smoothing": 600, "fallback": 33}})"));
        const LightRule rule = stage->venue.project().schedule.light;
        QCOMPARE(QList({rule.levelAt(0), std::round(rule.levelAt(99)), rule.levelAt(50'000)}),
                 QList({20.0, 50.0, 80.0}));
        const auto level = [&] { return stage.onWall("Bar", "brightness").number(); };
        arm(stage);
        const double first = stage->scheduler.lux().value();
        QCOMPARE(level(), std::round(rule.levelAt(first)));
        // The simulated light rises by a third in this time.
        stage.clock.advance(100s);
        QVERIFY(stage->scheduler.lux() > first);
        QVERIFY(*stage->scheduler.lux() - first < (stage.device("Wall").health().lux.value() - first) / 4);
        stage.setPlugged("Wall", false);
        QVERIFY(level() > 60);
        stage.clock.advance(1min);
        QCOMPARE(level(), 33);
        QCOMPARE(stage.log.filter("fall-back").size(), 1);
        QCOMPARE(stage.byHand("Bar", {"brightness", 5}), "");
        stage.setPlugged("Wall", true);
        stage.clock.advance(20s);
        QCOMPARE(level(), 5);
    }
};

WALLDESK_SUITE(ScheduleTest)

} // namespace walldesk::testing

#include "schedule_test.moc"
