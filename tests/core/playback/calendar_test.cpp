#include "core/api/commands.h"
#include "core/project/day_plan.h"
#include "tests/core/output/family_rig.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class CalendarTest : public QObject {
    Q_OBJECT

    static QDateTime utc(const QString &text) { return QDateTime::fromString(text + 'Z', Qt::ISODate); }

    static QByteArray scheduleOf(const QByteArray &entries)
    {
        return R"("schedule": {"timeZone": "UTC", "entries": [)" + entries + "]}";
    }

    static Project seasons()
    {
        return Stage::venue(scheduleOf(R"(
            {"time": "08:00", "brightness": 80, "fade": 600}, {"time": "20:00", "brightness": 50},
            {"time": "22:00", "ceiling": 20}, {"time": "07:00", "ceiling": 100},
            {"time": "09:00", "dates": ["12-20..01-06"], "target": "Wall", "brightness": 60},
            {"time": "10:00", "dates": ["12-25", "2027-04-02"], "target": "Wall", "brightness": 30})"));
    }

    const QTemporaryDir m_folder;

private slots:
    void whatIsDue_data()
    {
        QTest::addColumn<QString>("due");
        const auto row = [](const char *when, const char *due) { QTest::newRow(when) << due; };
        row("Wall 2026-06-01T12:00", "80 under 100");
        row("Wall 2026-06-01T08:05", "65 under 100");
        row("Wall 2026-06-01T23:00", "50 under 20");
        row("Wall 2026-12-20T08:30", "50 under 100");
        row("Wall 2026-12-20T21:00", "60 under 100");
        row("Wall 2027-01-06T12:00", "60 under 100");
        row("Wall 2027-01-07T12:00", "80 under 100");
        row("Wall 2026-12-25T12:00", "30 under 100");
        row("Wall 2026-12-25T23:00", "30 under 20");
        row("Bar 2026-12-25T12:00", "80 under 100");
        row("Wall 2027-04-02T12:00", "30 under 100");
        row("Wall 2028-04-02T12:00", "80 under 100");
    }
    void whatIsDue()
    {
        const QStringList given = QString(QTest::currentDataTag()).split(u' ');
        const PlannedMoment planned = plannedAt(Calendar(seasons()), given[0], utc(given[1]));
        QTEST(QString("%1 under %2").arg(planned.brightness.value()).arg(planned.ceiling), "due");

        QFETCH(QString, due);
        Stage stage(seasons(), {}, utc(given[1]).addSecs(-2));
        stage->scheduler.setArmed(true);
        stage.clock.advance(1s);
        const int expected = std::min(due.section(u' ', 0, 0).toInt(), due.section(u' ', 2).toInt());
        QCOMPARE(stage.onWall(given[0], "brightness").whole(), expected);
    }

    void theDaysCurveHasEachRampAndJump()
    {
        QStringList points;
        for (const PlannedMoment &moment : dayPlanOf(Calendar(seasons()), "Wall", QDate(2026, 6, 1)))
            points << QString("%1 %2/%3")
                          .arg(moment.time.toUTC().toString("HH:mm"))
                          .arg(moment.brightness.value())
                          .arg(moment.ceiling);
        points.removeDuplicates();
        QCOMPARE(points.join(", "), "00:00 50/20, 07:00 50/20, 07:00 50/100, 08:00 50/100, 08:10 80/100, 20:00 80/100, "
                                    "20:00 50/100, 22:00 50/100, 22:00 50/20, 23:59 50/20");
    }

    void anHoursRampSendsNoMoreWritesThanThereAreSteps_data() { FamilyRig::addRows(); }
    void anHoursRampSendsNoMoreWritesThanThereAreSteps()
    {
        Project project = Stage::everyFamily(
            scheduleOf(R"({"time": "11:00", "brightness": 100}, {"time": "12:01", "brightness": 25, "fade": 3600})"));
        FamilyRig rig;
        project.devices.removeIf([&](const DeviceEntry &device) { return device.name != rig.name; });
        // One that cannot be read is otherwise sent its level again every few seconds.
        project.devices[0].keep = rig.name == "Ribbon" ? Keeping::Never : Keeping::WhileScheduled;
        rig.restart(project);
        rig.arm();
        int writes = 0;
        int toFlash = 0;
        Device &device = rig.device(rig.name);
        connect(&device, &Device::applied, &device, [&](const Change &change) {
            ++writes;
            toFlash += change.address.key != device.levelKey() ? 1 : 0;
        });
        rig.clock.advance(62min);
        QCOMPARE(rig.shown(), rig.at(25));
        QVERIFY2(writes >= 24, qPrintable(QString::number(writes)));
        QVERIFY2(writes <= rig.steps, qPrintable(QString::number(writes)));
        QCOMPARE(toFlash, 0);
    }

    void aRestartInARampGoesOnFromWhereTheClockSays()
    {
        Stage stage(seasons(), m_folder.filePath("ramp.wall"), utc("2026-06-01T07:59:50"));
        stage->scheduler.setArmed(true);
        stage.clock.advance(15s);
        stage.clock.jump(5min - 7s);
        stage.killAndRestart();
        stage.clock.advance(1s);
        QCOMPARE(stage.picture("Bar"), "65 live");
        stage.clock.advance(1min);
        QCOMPARE(stage.picture("Bar"), "68 live");
    }

    void relaysSwitchInOrderWithAPauseBetweenThem()
    {
        Stage stage(Stage::venue(scheduleOf(R"(
            {"time": "11:00", "target": "Wall", "set": {"power.1": "off", "power.2": "off", "power.3": "off"}},
            {"time": "12:02", "target": "Wall", "set": {"power.3": "on", "power.1": "on", "power.2": "on"}})")));
        stage->scheduler.setArmed(true);
        stage.clock.advance(1min);
        QStringList keys;
        QList<Millis> times;
        connect(&stage.device("Wall"), &Device::applied, &stage.device("Wall"), [&](const Change &change) {
            keys << change.address.key;
            times << stage.clock.now();
        });
        stage.clock.advance(2min);
        QCOMPARE(keys, QStringList({"power.1", "power.2", "power.3"}));
        QVERIFY(times[1] - times[0] >= 1s);
        QVERIFY(times[2] - times[1] >= 1s);
        QCOMPARE(stage.onWall("Wall", "power.3").text(), "on");
    }

    void cabinetsThatTheScheduleHasSwitchedOffRaiseNoAlarm()
    {
        Stage stage(Stage::venue(scheduleOf(R"({"time": "12:01", "target": "Wall", "set": {"power.1": "off"}},
                                               {"time": "12:05", "target": "Wall", "set": {"power.1": "on"}})")));
        stage->scheduler.setArmed(true);
        stage.clock.advance(1min + 2s);
        stage.simulator("Wall").setFault("unpowered", true);
        const auto isAlarmed = [&] { return !stage->monitor.alarms().active("Wall").isEmpty(); };
        QVERIFY(!stage.clock.advanceUntil(isAlarmed, 4min + 30s));
        // They should have started by now.
        QVERIFY(stage.clock.advanceUntil(isAlarmed, 1min));
    }

    void aSettingThatCannotWorkIsRefusedWhenItIsEdited()
    {
        Stage stage;
        const auto problemWith = [&](const QString &key, const Value &value) {
            return stage.command(EditSchedule{{0, {}, {ScheduleEntry{.target = "Wall", .set = {{key, value}}}}}});
        };
        VERIFY_CONTAINS(problemWith("gamma", 2.2), "is neither");
        VERIFY_CONTAINS(problemWith("power.1", "perhaps"), "power.1");
        VERIFY_CONTAINS(problemWith("volume", 3), "volume");
        QVERIFY(stage->venue.project().schedule.isEmpty());
    }
};

WALLDESK_SUITE(CalendarTest)

} // namespace walldesk::testing

#include "calendar_test.moc"
