#include "core/engine/demo.h"
#include "core/engine/desk.h"
#include "tests/support/checks.h"
#include "tests/support/waiting.h"

namespace walldesk::testing {

class DemoTest : public QObject {
    Q_OBJECT
private slots:
    void theDemoIsAWorkingVenue()
    {
        Demo demo;
        Desk desk(*demo.start(0), {}, Clock::system(), {.sweepInterval = 50ms});
        const Project &project = desk.venue.project();
        QVERIFY(project.unknownNames().isEmpty() && !project.schedule.isEmpty() && !desk.scheduler.armed());
        for (const DeviceEntry &entry : QList(project.devices)) {
            QVERIFY(demo.simulates(entry.address));
            QCOMPARE(problemOf(desk.venue.device(entry.name)->connection().open()), "");
        }
        for (const Scene &scene : QList(project.scenes))
            QCOMPARE(problemOf(desk.player.play(scene.name, valuesByDevice(desk.venue, scene), 0ms, Origin::Scene)),
                     "");
        QVERIFY(waitUntil([&] {
            return desk.venue.device("Main stage")->health().cards.size() == 96 &&
                   !desk.venue.device("Facade")->health().cards.empty();
        }));
        desk.venue.edit([](Project &edited) { edited.limits.delay = 0; });
        QVERIFY(desk.supervisor.alarms().active().isEmpty());
        for (const Demo::Fault &fault : Demo::faults())
            QVERIFY(demo.simulator(fault.device).setFault(fault.name, fault.name != "backup"));
        QVERIFY(waitUntil([&] { return desk.supervisor.alarms().active("Main stage").size() == 4; }));
        QVERIFY(demo.simulator("Main stage").setFault("backup", true));
        QVERIFY(waitUntil([&] {
            const QList<Alarm> alarms = desk.supervisor.alarms().active("Main stage");
            return std::any_of(alarms.begin(), alarms.end(),
                               [](const Alarm &alarm) { return alarm.condition.kind == AlarmKind::Backup; });
        }));
    }
};

WALLDESK_SUITE(DemoTest)

} // namespace walldesk::testing

#include "demo_test.moc"
