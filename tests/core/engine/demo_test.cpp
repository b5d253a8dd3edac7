#include "core/engine/demo.h"
#include "core/engine/engine.h"
#include "tests/support/checks.h"
#include "tests/support/waiting.h"

namespace walldesk::testing {

class DemoTest : public QObject {
    Q_OBJECT
private slots:
    void theDemoIsAWorkingVenue()
    {
        Demo demo;
        Engine engine(*demo.start(0), {}, Clock::system(), {.sweepInterval = 50ms});
        const Project &project = engine.venue.project();
        QVERIFY(project.unknownNames().isEmpty() && !project.schedule.isEmpty() && !engine.scheduler.armed());
        for (const DeviceEntry &entry : QList(project.devices)) {
            QVERIFY(demo.simulates(entry.address));
            QCOMPARE(problemOf(engine.venue.device(entry.name)->connection().open()), "");
        }
        for (const Scene &scene : QList(project.scenes))
            QCOMPARE(problemOf(engine.player.play(scene.name, lookOf(engine.venue, scene), 0ms, Origin::Scene)), "");
        QVERIFY(waitUntil([&] {
            return engine.venue.device("Main stage")->health().cards.size() == 96 &&
                   !engine.venue.device("Facade")->health().cards.empty();
        }));
        engine.venue.edit([](Project &edited) { edited.limits.delay = 0; });
        QVERIFY(engine.monitor.alarms().active().isEmpty());
        for (const Demo::Fault &fault : Demo::faults())
            QVERIFY(demo.simulator(fault.device).setFault(fault.name, fault.name != "backup"));
        QVERIFY(waitUntil([&] { return engine.monitor.alarms().active("Main stage").size() == 4; }));
        QVERIFY(demo.simulator("Main stage").setFault("backup", true));
        QVERIFY(waitUntil([&] {
            const QList<Alarm> alarms = engine.monitor.alarms().active("Main stage");
            return std::any_of(alarms.begin(), alarms.end(),
                               [](const Alarm &alarm) { return alarm.condition.kind == AlarmKind::Backup; });
        }));
    }
};

WALLDESK_SUITE(DemoTest)

} // namespace walldesk::testing

#include "demo_test.moc"
