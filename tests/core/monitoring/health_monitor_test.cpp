#include "core/base/files.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"
#include "tests/support/waiting.h"

#include <QJsonDocument>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

namespace walldesk::testing {

class HealthMonitorTest : public QObject {
    Q_OBJECT

    static QStringList standing(Stage &stage)
    {
        stage.clock.advance(30s);
        QStringList texts;
        for (const Alarm &alarm : stage->monitor.alarms().active())
            texts << alarm.device + ": " + alarm.condition.text;
        return texts;
    }

    void answer(QTcpSocket *client)
    {
        const QByteArray request = client->peek(4096);
        if (!request.endsWith('}'))
            return;
        m_posts << QJsonDocument::fromJson(request.mid(request.indexOf('{'))).object();
        if (m_status != 0)
            client->write("HTTP/1.1 " + QByteArray::number(m_status) +
                          " X\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
    }

    QString hookUrl() const { return QString("http://127.0.0.1:%1/secret").arg(m_receiver.serverPort()); }

    QTcpServer m_receiver;
    QList<QJsonObject> m_posts;
    int m_status = 200; ///< 0 never answers.
    const QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        QVERIFY(m_receiver.listen(QHostAddress::LocalHost));
        connect(&m_receiver, &QTcpServer::newConnection, this, [this] {
            QTcpSocket *client = m_receiver.nextPendingConnection();
            connect(client, &QIODevice::readyRead, this, [this, client] { answer(client); });
        });
    }
    void init()
    {
        m_posts.clear();
        m_status = 200;
    }

    void aCutChainIsOneAlarmInTheLogAndSurvivesARename()
    {
        Stage stage;
        QCOMPARE(standing(stage), {});
        stage.simulator("Wall").setFault("cut-chain", true);
        QCOMPARE(standing(stage), {"Wall: Port 2: nothing after cabinet 2; 2 cabinets dark"});
        Alarms &alarms = stage->monitor.alarms();
        alarms.acknowledge("Wall", alarms.active().first().condition.key);
        stage->venue.rename("Wall", "Main");
        QCOMPARE(alarms.active("Main").size(), 1);
        stage.simulator("Main").setFault("cut-chain", false);
        QCOMPARE(standing(stage), {});
        const QList<Alarm> log = *resultOf<QList<Alarm>>([&](Reply &) { return stage->monitor.history().alarmLog(9); });
        QCOMPARE(log.size(), 1);
        QCOMPARE(log[0].device, "Main");
        QVERIFY(log[0].acknowledged && log[0].cleared > log[0].since);
    }

    void aCabinetMissingAtStartUpIsNoticed_data()
    {
        QTest::addColumn<bool>("saved");
        QTest::newRow("from the project") << true;
        QTest::newRow("from the user's state") << false;
    }
    void aCabinetMissingAtStartUpIsNoticed()
    {
        QFETCH(bool, saved);
        Stage stage(Stage::venue(), saved ? QString() : m_folder.filePath("missing.wall"));
        stage.simulator("Wall").setFault("cut-chain", true);
        stage.restart(saved ? Project(stage->venue.project()) : Stage::venue());
        QCOMPARE(standing(stage), {"Wall: Port 2: nothing after cabinet 2; 2 cabinets dark"});
        stage.setLatency("Wall", 10ms);
        stage.device("Wall").sweep();
        stage.clock.advance(85ms);
        stage->monitor.acceptCabinets("Wall");
        QCOMPARE(standing(stage), {});
    }

    void aDeviceThatIsAwayKeepsItsOtherAlarms()
    {
        Stage stage;
        stage.simulator("Wall").setFault("overheat", true);
        QCOMPARE(standing(stage).size(), 1);
        stage.setPlugged("Wall", false);
        VERIFY_CONTAINS(standing(stage).value(0), "Wall: Offline");
        QCOMPARE(standing(stage).size(), 2);
        stage.setPlugged("Wall", true);
        QCOMPARE(standing(stage).size(), 1);
        stage->venue.rename("Wall", {});
        QCOMPARE(standing(stage), {});
    }

    void theProjectsLayoutGoesBeforeTheSenders()
    {
        Stage stage;
        QCOMPARE(stage->monitor.layout("Wall").at({1, 2, 2}), QRect(128, 128, 128, 128));
        stage->venue.edit([](Project &project) { project.devices[0].layout = {{{1, 2, 2}, {5, 5, 64, 64}}}; });
        QCOMPARE(stage->monitor.layout("Wall").at({1, 2, 2}), QRect(5, 5, 64, 64));
        QCOMPARE(stage->monitor.layout("Wall").size(), 8U);
    }

    void theWebhookNeedsConsentToItsAddress()
    {
        Project project = Stage::venue();
        project.webhook = hookUrl();
        Stage stage(project, m_folder.filePath("hook.wall"));
        stage.simulator("Wall").setFault("door", true);
        QCOMPARE(standing(stage).size(), 1);
        stage->monitor.agreeToWebhook();
        stage.simulator("Wall").setFault("door", false);
        QCOMPARE(standing(stage), {});
        QVERIFY(waitUntil([&] { return !m_posts.isEmpty(); }));
        // Posts keep their order, so the alarm from before the consent was never sent.
        QCOMPARE(m_posts[0]["event"], "cleared");
        QCOMPARE(m_posts[0]["kind"], "door");
        QCOMPARE(m_posts[0]["text"], "Cleared. Wall: Port 1, cabinet 1: door 1 is open");
        stage.restart(project);
        QVERIFY(stage->monitor.webhookAgreed());
        project.webhook += "/other";
        stage.restart(project);
        QVERIFY(!stage->monitor.webhookAgreed());
    }

    void theWebhookRetriesInOrderAndGivesUp()
    {
        ManualClock clock;
        Webhook hook(clock);
        QStringList troubles;
        connect(&hook, &Webhook::trouble, this, [&](const QString &text) { troubles << text; });
        hook.setUrl(QUrl(hookUrl()));
        m_status = 503;
        for (const char *device : {"first", "second"})
            hook.post({device, {}, clock.wallTime()});
        QVERIFY(waitUntil([&] {
            clock.advance(5min);
            return m_posts.size() == Webhook::maxAttempts + 1;
        }));
        m_status = 204;
        bool delivered = false;
        connect(&hook, &Webhook::delivered, this, [&] { delivered = true; });
        QVERIFY(waitUntil([&] {
            clock.advance(5min);
            return delivered;
        }));
        QCOMPARE(m_posts[Webhook::maxAttempts - 1]["device"], "first");
        QCOMPARE(m_posts.last()["device"], "second");
        QCOMPARE(m_posts.size(), Webhook::maxAttempts + 2);
        VERIFY_CONTAINS(troubles.value(0), "answered 503");
        VERIFY_CONTAINS(troubles.value(1), "dropped");
        QVERIFY(troubles.filter("secret").isEmpty());
    }

    void theWebhookCanChangeInMidPost()
    {
        ManualClock clock;
        Webhook hook(clock);
        m_status = 0;
        for (const char *device : {"old", "new"}) {
            hook.setUrl(QUrl(hookUrl() + device));
            clock.advance(1min);
            hook.post({device, {}, clock.wallTime()});
            QVERIFY(waitUntil([&] { return !m_posts.isEmpty() && m_posts.last()["device"] == device; }));
        }
        QCOMPARE(m_posts.size(), 2);
    }

    void aStateThatCannotBeUsedIsToldAndANewerOneKept_data() { addRows({"damaged", "newer"}); }
    void aStateThatCannotBeUsedIsToldAndANewerOneKept()
    {
        const bool newer = QByteArray(QTest::currentDataTag()) == "newer";
        const QString path = m_folder.filePath("unusable.wall");
        const QString state = dataFolder() + "/state/" + projectKey(path) + ".json";
        const QByteArray content =
            newer ? QByteArray(R"({"format": 2, "show": {"master": 30}})") : QByteArray(99, '\0');
        QCOMPARE(problemOf(saveFile(state, content, Folder::Create)), "");
        Stage stage(Stage::venue(), path);
        QCOMPARE(stage.log.filter("check each screen's brightness").size(), 1);
        QCOMPARE(stage->masterSection.master(), 100);
        QCOMPARE(stage.problem(stage->masterSection.setMaster(50)), "");
        stage.clock.advance(1s);
        finishDiskWork();
        QCOMPARE(*readFile(state) == content, newer);
    }

    void aProjectHasOneStateByWhateverPathItIsOpened()
    {
        QVERIFY(QFile::link(m_folder.path(), m_folder.filePath("link")));
        const QString key = projectKey(m_folder.filePath("link/linked.wall"));
        QVERIFY(writeFile(m_folder.filePath("linked.wall"), "{}"));
        QVERIFY(QFile::link(m_folder.filePath("linked.wall"), m_folder.filePath("alias.wall")));
        QCOMPARE(projectKey(m_folder.filePath("linked.wall")), key);
        QCOMPARE(projectKey(m_folder.filePath("alias.wall")), key);
        QVERIFY(projectKey(m_folder.filePath("other/linked.wall")) != key);
    }

    void opensTheUsersStateOfFormat1()
    {
        const QString path = m_folder.filePath("state.wall");
        QCOMPARE(problemOf(saveFile(dataFolder() + "/state/" + projectKey(path) + ".json",
                                    *readFile(fixturePath("format-1.state.json")), Folder::Create)),
                 "");
        Stage stage(Stage::venue(), path);
        QCOMPARE(stage->userState.get("webhook"), "http://127.0.0.1:9000/alarms");
        QVERIFY(stage->masterSection.blackout());
        QCOMPARE(stage->masterSection.master(), 50);
        QCOMPARE(standing(stage).filter("dark"), {"Wall: Port 2: nothing after cabinet 4; 2 cabinets dark"});
        QCOMPARE(stage.problem(stage->masterSection.setMaster(100)), "");
        QCOMPARE(stage.problem(stage->masterSection.setBlackout(false)), "");
        QCOMPARE(stage.onWall("Wall", "brightness").text(), "60");
        QCOMPARE(stage.onWall("Wall", "display").text(), "freeze");
    }
};

WALLDESK_SUITE(HealthMonitorTest)

} // namespace walldesk::testing

#include "health_monitor_test.moc"
