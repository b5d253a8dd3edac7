#include "core/api/commands.h"
#include "core/families/registry.h"
#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/desk.h"
#include "tests/support/waiting.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class WorkspaceTest : public QObject {
    Q_OBJECT

    /// A saved project with a schedule, a webhook and one simulated M3 wall, which outlives it.
    struct Saved {
        Saved()
        {
            Project project;
            project.devices << DeviceEntry{"Wall", simulator->start().value()};
            project.schedule.entries << ScheduleEntry{.brightness = 20};
            project.webhook = "http://127.0.0.1:1/saved";
            QVERIFY(writeFile(path, serializeProject(project)));
            open();
        }
        /// Whatever was not saved is discarded.
        void open()
        {
            QCOMPARE(problemOf(desk.workspace.open(path)), "");
            QVERIFY(waitUntil([this] { return !wall().device->health().cards.empty(); }));
        }
        const Screen &wall() const { return *desk.engine().venue.screen("Wall"); }
        ReplyPtr give(std::any body) { return desk.workspace.execute({Requester::Window, std::move(body)}); }
        QString rename(const QString &from, const QString &to)
        {
            return problemOf(give(SaveDevice{from, to, simulator->address()}));
        }
        size_t bucketsOf(const QString &name, const CardId &cabinet = {1, 1, 1})
        {
            const Call<HistoryTrace> trace(give(ReadHistory{{name, cabinet}, 1h}));
            return resultOf(trace) ? trace.answer().buckets.size() : 0;
        }

        QTemporaryDir folder;
        QString path = folder.filePath("venue.wall");
        std::unique_ptr<Simulator> simulator =
            makeSimulator({.address = *resolveListenAddress("m3+tcp://127.0.0.1:0"), .slowness = 0});
        Desk desk{std::nullopt};
    };

private slots:
    void aFlashWriteEndsBeforeItsProjectDoes_data() { addRows({"new", "open", "demo", "signal"}); }
    void aFlashWriteEndsBeforeItsProjectDoes()
    {
        Saved saved;
        Workspace &workspace = saved.desk.workspace;
        const std::map<QString, std::function<ReplyPtr()>> endings{
            {"new", [&] { return workspace.clear(); }},
            {"open", [&] { return workspace.open(saved.path); }},
            {"demo", [&] { return workspace.startDemo(); }},
            {"signal", [&] { return workspace.prepareToEnd(); }}};
        const ReplyPtr store = saved.give(SetControl{"Wall", "store", {}});
        const ReplyPtr ending = endings.at(QTest::currentDataTag())();
        QCOMPARE(problemOf(ending), "");
        QVERIFY(store->isFinished());
        QCOMPARE(problemOf(store), "");
    }

    void aWriteThatFailsWhileAnotherIsAwaitedIsReported()
    {
        Saved saved;
        Jobs &jobs = saved.desk.engine().jobs;
        const std::array writes{std::make_shared<Reply>(), std::make_shared<Reply>()};
        for (const ReplyPtr &write : writes) {
            const auto sequence = [write](DeviceJobs &, Reply &) -> Task<> { co_await completion(write); };
            jobs.start("Store", saved.wall(), {JobRules::Writes}, sequence);
        }
        const ReplyPtr ending = jobs.finishWriting();
        writes[1]->finish(Error{ErrorKind::NoLink, "The cable is out."});
        QVERIFY(waitUntil([&] { return jobs.running().size() == 1; }));
        writes[0]->finish({});
        QCOMPARE(problemOf(ending), "Writing to \"Wall\" has failed. The cable is out.");
    }

    void aDiscardedEditLeavesTheScheduleArmed()
    {
        Saved saved;
        QCOMPARE(problemOf(saved.give(ArmSchedule{true})), "");
        QCOMPARE(problemOf(saved.give(EditSchedule{{0, {}, {ScheduleEntry{.brightness = 70}}}})), "");
        QVERIFY(saved.desk.engine().scheduler.armed());
        saved.open();
        QCOMPARE(saved.desk.engine().venue.project().schedule.entries.size(), 1);
        QVERIFY(saved.desk.engine().scheduler.armed());
    }

    void aRecoveredEditThatIsDiscardedLeavesTheScheduleArmed()
    {
        Saved saved;
        QCOMPARE(problemOf(saved.give(ArmSchedule{true})), "");
        QCOMPARE(problemOf(saved.give(EditSchedule{{0, {}, {ScheduleEntry{.brightness = 70}}}})), "");
        const Recovery::Copy copy{{}, saved.path, serializeProject(saved.desk.engine().venue.project())};
        QCOMPARE(problemOf(saved.desk.workspace.recover(copy)), "");
        QVERIFY(saved.desk.engine().scheduler.armed());
        saved.open();
        QVERIFY(saved.desk.engine().scheduler.armed());
    }

    void aDiscardedEditArmsNothing()
    {
        Saved saved;
        QCOMPARE(problemOf(saved.give(EditSchedule{{0, {}, {ScheduleEntry{.brightness = 70}}}})), "");
        QCOMPARE(problemOf(saved.give(ArmSchedule{true})), "");
        saved.open();
        QVERIFY(!saved.desk.engine().scheduler.armed());
    }

    void aDiscardedEditLeavesTheWebhookAllowed()
    {
        Saved saved;
        QCOMPARE(problemOf(saved.give(AllowWebhook{"http://127.0.0.1:1/saved"})), "");
        QCOMPARE(problemOf(saved.give(SetAlarmSettings{{}, "http://127.0.0.1:1/edited"})), "");
        saved.open();
        QVERIFY(saved.desk.engine().monitor.webhookAgreed());
    }

    void aDiscardedRenameLeavesTheHistoryWithItsDevice()
    {
        Saved saved;
        QCOMPARE(saved.rename("Wall", "Stage"), "");
        QVERIFY(saved.bucketsOf("Stage") > 0);
        saved.simulator.reset();
        QCOMPARE(problemOf(saved.desk.workspace.open(saved.path)), "");
        QVERIFY(saved.bucketsOf("Wall") > 0);
        QCOMPARE(saved.bucketsOf("Stage"), 0U);
    }

    void aSavedRenameTakesTheHistoryAlong()
    {
        Saved saved;
        QCOMPARE(saved.rename("Wall", "Stage"), "");
        QCOMPARE(problemOf(saved.desk.workspace.save(saved.path)), "");
        saved.simulator.reset();
        QCOMPARE(problemOf(saved.desk.workspace.open(saved.path)), "");
        QVERIFY(saved.bucketsOf("Stage") > 0);
        QCOMPARE(saved.bucketsOf("Wall"), 0U);
    }

    void aDiscardedRenameOntoARemovedDeviceMixesNoHistories()
    {
        Saved saved;
        saved.desk.engine().monitor.history().record({"Removed", {1, 1, 99}}, 30);
        QCOMPARE(saved.rename("Wall", "Removed"), "");
        saved.simulator.reset();
        QCOMPARE(problemOf(saved.desk.workspace.open(saved.path)), "");
        QVERIFY(saved.bucketsOf("Wall") > 0);
        QCOMPARE(saved.bucketsOf("Wall", {1, 1, 99}), 0U);
        QCOMPARE(saved.bucketsOf("Removed", {1, 1, 99}), 1U);
        QCOMPARE(saved.bucketsOf("Removed"), 0U);
    }

    void anotherDeviceAtTheAddressOfARenamedOneGetsNoneOfItsHistory()
    {
        Saved saved;
        const Address address = saved.simulator->address();
        QCOMPARE(saved.rename("Wall", "Stage"), "");
        QCOMPARE(problemOf(saved.desk.workspace.save(saved.path)), "");
        saved.simulator.reset();
        QCOMPARE(problemOf(saved.give(SaveDevice{"Stage", "Stage", *resolveAddress("m3+tcp://127.0.0.1:1")})), "");
        QCOMPARE(problemOf(saved.give(SaveDevice{{}, "Lobby", address})), "");
        QCOMPARE(problemOf(saved.desk.workspace.save(saved.path)), "");
        QCOMPARE(problemOf(saved.desk.workspace.open(saved.path)), "");
        QVERIFY(saved.bucketsOf("Stage") > 0);
        QCOMPARE(saved.bucketsOf("Lobby"), 0U);
    }

    void aTypedNameIsOneLine()
    {
        Saved saved;
        QCOMPARE(saved.rename("Wall", "Main\nstage"), "");
        QCOMPARE(saved.desk.engine().venue.project().deviceNames(), QStringList("Main stage"));
    }
};

WALLDESK_SUITE(WorkspaceTest)

} // namespace walldesk::testing

#include "workspace_test.moc"
