#include "core/api/client/site_client.h"
#include "core/api/events.h"
#include "core/model/layout/wiring.h"
#include "tests/support/checks.h"
#include "tests/support/desk.h"
#include "tests/support/waiting.h"

namespace walldesk::testing {

/// A client that is 5 ms away from the demo, through JSON.
class ClientTest : public QObject {
    Q_OBJECT

    struct Attached {
        Attached()
        {
            QCOMPARE(problemOf(client.send(StartDemo{})), "");
            const QStringList names = desk.engine().venue.project().deviceNames();
            const auto isSurveyed = [this](const QString &name) {
                const SiteDevice &device = *site().device(name);
                return device.usable() && (!device.hasHealth() || device.health().count().expected > 0);
            };
            QVERIFY(waitUntil([&] { return std::all_of(names.begin(), names.end(), isSurveyed); }));
        }
        walldesk::Site &site() const { return client.site(); }

        Desk desk{5ms};
        SiteClient client{desk.api(), Clock::system(), Requester::Window};
    };

    template <typename Body>
    static void collect(Api &api, QObject &owner, QList<Body> &found)
    {
        connect(&api, &Api::happened, &owner, [&found](const QList<Event> &events) {
            for (const Event &event : events) {
                if (const auto *body = std::any_cast<Body>(&event))
                    found << *body;
            }
        });
    }

private slots:
    void theSnapshotIsTheEnginesState()
    {
        const Attached attached;
        const Venue &venue = attached.desk.engine().venue;
        QVERIFY(waitUntil([&] { return attached.site().project() == venue.project(); }));
        for (const QString &name : venue.project().deviceNames()) {
            const SiteDevice *known = attached.site().device(name);
            QCOMPARE(known->address(), venue.device(name)->address());
            QVERIFY(waitUntil([&] { return known->identity() == venue.device(name)->identity(); }));
            QVERIFY(waitUntil([&] { return known->controls().size() == venue.device(name)->controls().size(); }));
            QVERIFY(waitUntil([&] { return cardIds(known->health()) == cardIds(venue.device(name)->health()); }));
        }
    }

    void whatACommandChangedIsKnownWhenItEnds()
    {
        const Attached attached;
        const ReplyPtr set = attached.site().send(SetControl{"Bar", "brightness", 33});
        QVERIFY(attached.site().device("Bar")->known("brightness") != Value(33));
        QCOMPARE(problemOf(set), "");
        QCOMPARE(attached.site().device("Bar")->reading("brightness").value, Value(33));
    }

    void aSecondClientSeesWhatTheFirstDid()
    {
        Attached attached;
        QCOMPARE(problemOf(attached.site().send(ArmSchedule{true})), "");
        Session session(attached.desk.workspace);
        SiteClient second(session, Clock::system(), Requester::Window);
        QCOMPARE(problemOf(second.send(CatchUp{})), "");
        QVERIFY(second.site().show().isScheduleArmed);
        QCOMPARE(problemOf(second.site().send(SaveGroup{{}, "Drinks", {"Bar"}})), "");
        QVERIFY(waitUntil([&] { return named(attached.site().project().groups, "Drinks") != nullptr; }));
    }

    void anEditOfOneSceneCarriesThatSceneAlone()
    {
        Attached attached;
        QList<ProjectEdited> edits;
        QList<Scene> scenes = attached.site().project().scenes;
        scenes[2].fade = 9;
        QObject listener;
        collect(attached.desk.api(), listener, edits);
        const auto edit = ListEdit<Scene>::between(attached.site().project().scenes, scenes);
        QCOMPARE(problemOf(attached.site().send(EditScenes{edit, {}})), "");
        QCOMPARE(edits.size(), 1);
        QCOMPARE(edits[0].scenes.inserted.size(), 1);
        QVERIFY(edits[0].devices.isEmpty());
        QVERIFY(!edits[0].rest);
        QCOMPARE(attached.site().project().scenes[2].fade, 9);
    }

    void anEditOfWhatHasChangedMeanwhileIsRefused()
    {
        const Attached attached;
        QList<Scene> scenes = attached.site().project().scenes;
        scenes[0].fade = 9;
        const auto edit = ListEdit<Scene>::between(attached.site().project().scenes, scenes);
        attached.desk.engine().venue.edit([](Project &project) { project.scenes[0].color = "#000000"; });
        VERIFY_CONTAINS(problemOf(attached.site().send(EditScenes{edit, {}})), "changed meanwhile");
        QCOMPARE(attached.site().project().scenes[0].fade, 2);
    }

    void aRefusalThatNoWidgetAwaitsIsLogged()
    {
        const Attached attached;
        QStringList problems;
        connect(&attached.site(), &walldesk::Site::activity, this,
                [&](const Activity &line) { problems << line.text; });
        attached.site().give(SetLabel{ScreenId{9999}, "preset.1", "Gone"});
        QVERIFY(waitUntil([&] { return problems.contains("The device has been removed."); }));
    }

    void aCommandNeverReachesTheNextProject()
    {
        Attached attached;
        const ReplyPtr blackout = attached.site().send(SetBlackout{true});
        QCOMPARE(problemOf(attached.desk.workspace.clear()), "");
        VERIFY_CONTAINS(problemOf(blackout), "Another project has been opened");
        QVERIFY(!attached.desk.engine().masterSection.blackout());
    }

    void aJobTellsItsProgressAndItsAnswer()
    {
        const Attached attached;
        const Call<BackupFile> backup = attached.site().send(BackUp{attached.site().device("Main stage")->id()});
        Progress last;
        connect(backup.get(), &Reply::progressed, this, [&](const Progress &progress) { last = progress; });
        QCOMPARE(problemOf(backup), "");
        QVERIFY(last.done > 0);
        VERIFY_CONTAINS(backup.answer().content, "\"brightness\"");
    }

    void aJobIsListedAndCanBeCancelled()
    {
        Attached attached;
        const ScreenId wall = attached.site().device("Main stage")->id();
        QVERIFY(attached.desk.workspace.demo()->simulator("Main stage").setFault("silent", true).ok());
        const ReplyPtr backup = attached.site().send(BackUp{wall});
        QVERIFY(waitUntil([&] { return attached.site().jobs().size() == 1; }));
        QCOMPARE(attached.site().jobs().first().kind, "BackUp");
        backup->cancel();
        attached.desk.workspace.demo()->simulator("Main stage").device().setFault("silent", false);
        QVERIFY(resultOf(backup).is(ErrorKind::Cancelled));
        QCOMPARE(attached.site().jobs().size(), 0);
    }
};

WALLDESK_SUITE(ClientTest)

} // namespace walldesk::testing

#include "client_test.moc"
