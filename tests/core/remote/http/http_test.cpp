#include "core/base/files.h"
#include "core/remote/http/event_streams.h"
#include "core/remote/http/http_api.h"
#include "core/remote/http/http_server.h"
#include "tests/support/checks.h"
#include "tests/support/program.h"
#include "tests/support/stage.h"
#include "tests/support/waiting.h"

#include <QJsonArray>
#include <QNetworkProxy>
#include <QStandardPaths>
#include <QTcpSocket>
#include <QTimer>

namespace walldesk::testing {

class HttpTest : public QObject {
    Q_OBJECT

    static Project venue()
    {
        return Stage::venue(
            R"("groups": [{"name": "Süd/Ost 1", "devices": ["Wall", "Bar"]}],)"
            R"("scenes": [{"name": "Walk-in", "values": {"Wall": {"brightness": 40}, "Bar": {"brightness": 40}}}])");
    }

    /// "PUT api/v1/blackout {…}" gives "200 {…}", without a socket.
    static QString ask(Stage &stage, const QString &line)
    {
        const QString target = line.section(u' ', 1, 1);
        const HttpRequest request{line.section(u' ', 0, 0), target.section(u'?', 0, 0).split(u'/'),
                                  line.section(u' ', 2).toUtf8(), QUrlQuery(target.section(u'?', 1))};
        HttpResponse response{0};
        stage.run([&](Reply &) -> Task<> { response = co_await answerHttp(stage.engine(), request); }).value();
        return QString::number(response.status) + u' ' + QString::fromUtf8(response.body.trimmed());
    }

    /// The stage behind a real socket. Its clock stands still, and delivers only what is due now.
    struct Served {
        explicit Served(const QString &token = {}) : port(server.listen({}, token)->port)
        {
            QObject::connect(&pump, &QTimer::timeout, &pump, [this] { stage.clock.advance(0ms); });
            pump.start(1ms);
        }
        QByteArray put(const QByteArray &path, const QByteArray &headers,
                       const QByteArray &body = R"({"value": true})") const
        {
            return converse(port, "PUT /api/v1/" + path + " HTTP/1.1\r\n" + headers +
                                      "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body);
        }

        Stage stage{venue()};
        HttpServer server{stage.engine()};
        quint16 port;
        QTimer pump;
    };

    static void follow(QTcpSocket &client, quint16 port)
    {
        client.setProxy(QNetworkProxy::NoProxy);
        client.connectToHost(QHostAddress::LocalHost, port);
        client.write("GET /api/v1/events HTTP/1.1\r\n\r\n");
    }
    static bool receives(QTcpSocket &client, const QByteArray &text)
    {
        return waitUntil([&] { return client.peek(client.bytesAvailable()).contains(text); });
    }

private slots:
    void routes_data()
    {
        QTest::addColumn<QString>("answer");
        const auto row = [](const char *request, const char *answer) { QTest::newRow(request) << answer; };
        row(R"(PUT api/v1/devices/Wall/controls/brightness {"value": 50})",
            R"(200 {"state":"confirmed","value":50.2})");
        row(R"(PUT api/v1/devices/bar/controls/Source {"value": "SDI"})", R"(200 {"state":"confirmed","value":"sdi"})");
        row(R"(PUT api/v1/devices/Side/controls/take {"value": 0})", "200 ");
        row("GET api/v1/devices/Wall/controls/gamma", R"(200 {"state":"confirmed","value":2.8})");
        row(R"(PUT api/v1/devices/Wall/controls/brightness {"value": 101})", "400 {\"error\":\"brightness cannot be");
        row("PUT api/v1/devices/Wall/controls/brightness 40", "400 {\"error\":\"Send a body like");
        row(R"(PUT api/v1/devices/Wall/controls/dvi {"value": 1})", "400 ");
        row(R"(PUT api/v1/devices/Nobody/controls/brightness {"value": 1})", "404 ");
        row("GET api/v1/devices/Wall/controls/volume", "404 ");
        row(R"(PUT api/v1/master {"value": "50 %"})", R"(200 {"value":50})");
        row(R"(PUT api/v1/freeze {"value": "on"})", R"(200 {"value":true})");
        row(R"(PUT api/v1/blackout {"value": 2})", "400 ");
        row("GET api/v1/blackout", R"(200 {"value":false})");
        row("POST api/v1/scenes/walk_in/recall", R"(200 {"devices":{"Bar":"ok","Wall":"ok"},"scene":"Walk-in"})");
        row("GET api/v1/scenes/Walk-in/recall", "405 ");
        row("POST api/v1/scenes/None/recall", "404 ");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"step": -5})", R"(200 {"state":"confirmed","value":55})");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"value": "+5"})", R"(200 {"state":"confirmed","value":65})");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"value": " -5 %"})",
            R"(200 {"state":"confirmed","value":55})");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"value": -5})", "400 ");
        row(R"(PUT api/v1/devices/Bar/controls/contrast {"fader": 0.333})", R"(200 {"state":"confirmed","value":33})");
        row(R"(PUT api/v1/devices/Bar/controls/display {"toggle": true})",
            R"(200 {"state":"confirmed","value":"black"})");
        row(R"(PUT api/v1/devices/Bar/controls/display {"toggle": false})",
            R"(200 {"state":"confirmed","value":"live"})");
        row(R"(PUT api/v1/devices/Side/controls/pip {"toggle": true})", R"(200 {"state":"confirmed","value":true})");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"value": 5, "step": 1})",
            R"(200 {"ignored":["step"],"state":"confirmed","value":5})");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"fader": 1, "step": 5})", "400 ");
        row(R"(PUT api/v1/devices/Bar/controls/brightness {"step": true})", "400 ");
        row(R"(PUT api/v1/devices/Bar/controls/display {"toggle": "perhaps"})", "400 ");
        row(R"(PUT api/v1/devices/Wall/controls/gamma {"step": 0.1})", "403 ");
        row(R"(PUT api/v1/master {"step": -2.5})", R"(200 {"value":97.5})");
        row(R"(PUT api/v1/master {"value": "+5"})", R"(200 {"value":100})");
        row(R"(PUT api/v1/master {"fader": 1.5})", "400 ");
        row(R"(PUT api/v1/blackout {"toggle": true})", R"(200 {"value":true})");
        row(R"(PUT api/v1/blackout {"step": 1})", "400 ");
        row("POST api/v1/scenes/go", R"(200 {"devices":{"Bar":"ok","Wall":"ok"},"scene":"Walk-in"})");
        row("GET api/v1/scenes/go", "405 ");
        row("GET api/v1/scenes", R"(200 {"current":null,"currentState":null,"next":"Walk-in","scenes":[{)");
        row("GET api/v1/blackout?_=1700000000", R"(200 {"value":false})");
        row(R"(POST api/v1/alarms/acknowledge {"screen": "Wall"})", "400 ");
        row(R"(POST api/v1/alarms/acknowledge {"device": "Nobody"})", "404 ");
        row("DELETE api/v1/devices", "405 ");
        row("GET api/v2/devices", "404 ");
    }
    void routes()
    {
        QFETCH(QString, answer);
        Stage stage(venue());
        const QString given = ask(stage, QTest::currentDataTag());
        QVERIFY2(given.startsWith(answer), qUtf8Printable(given));
    }

    void aPutReachesOnlyThePartThatItNames()
    {
        Stage stage(venue());
        const QString put = "PUT api/v1/devices/Wall/controls/brightness ";
        ask(stage, put + R"({"value": 80})");
        QCOMPARE(ask(stage, put + R"({"value": 20, "at": "port=2"})"), R"(200 {"state":"confirmed","value":20})");
        QCOMPARE(stage.picture("Wall"), "4x204 live, 4x51 live");
        VERIFY_CONTAINS(ask(stage, put + R"({"value": 0, "at": "port=200"})"), "400 ");
        VERIFY_CONTAINS(ask(stage, put + R"({"value": 0, "at": 2})"), "400 ");
        QCOMPARE(stage.picture("Wall"), "4x204 live, 4x51 live");
    }

    void aPutWithAFadeTakesItsTime_data()
    {
        addRows({R"(PUT api/v1/devices/Bar/controls/brightness {"value": 0, "fade": 5})",
                 R"(PUT api/v1/master {"value": 0, "fade": 5})"});
    }
    void aPutWithAFadeTakesItsTime()
    {
        Stage stage(venue());
        stage.byHand("Bar", {"brightness", 100});
        VERIFY_CONTAINS(ask(stage, QTest::currentDataTag()), "200 ");
        stage.clock.advance(2500ms);
        QVERIFY(std::abs(stage.onWall("Bar", "brightness").whole() - 50) <= 3);
        QVERIFY(stage.comesToShow("Bar", "0 live", 3s));
    }

    void aFieldWithoutEffectIsNamed()
    {
        Stage stage(venue());
        VERIFY_CONTAINS(ask(stage, R"(PUT api/v1/devices/Bar/controls/source {"value": "sdi", "fade": 5})"),
                        R"("ignored":["fade"])");
        VERIFY_CONTAINS(ask(stage, R"(PUT api/v1/master {"value": 50, "at": "port=1"})"), R"("ignored":["at"])");
    }

    void aGetNeverWritesAndTellsWhatWould_data()
    {
        QTest::addColumn<QString>("picture");
        QTest::newRow("api/v1/devices/Bar/controls/brightness?value=40") << "40 live";
        QTest::newRow("api/v1/devices/Bar/controls/brightness?_=1&value=+5") << "65 live";
        QTest::newRow("api/v1/devices/Bar/controls/brightness?step=%2B5") << "65 live";
        QTest::newRow("api/v1/devices/Bar/controls/display?Display=black") << "60 black";
        QTest::newRow("api/v1/master?fader=0.5") << "30 live";
        QTest::newRow("api/v1/blackout?value=true") << "60 black";
        QTest::newRow("api/v1/freeze?toggle") << "60 freeze";
    }
    void aGetNeverWritesAndTellsWhatWould()
    {
        Stage stage;
        const QString answer = ask(stage, QString("GET ") + QTest::currentDataTag());
        VERIFY_CONTAINS(answer, "400 ");
        QCOMPARE(stage.picture("Bar"), "60 live");
        QString advice = parseJsonObject(answer.mid(4).toUtf8())->value("error").toString().section("Send ", 1);
        VERIFY_CONTAINS(ask(stage, advice.replace(" with the body", "").replace(" /", " ")), "200 ");
        QTEST(stage.picture("Bar"), "picture");
    }

    void alarmsAreListedAndAcknowledged()
    {
        Stage stage(venue());
        stage.simulator("Wall").setFault("door", true);
        stage.setPlugged("Side", false);
        stage.clock.advance(30s);
        const auto acknowledged = [&](const QString &request) {
            return ask(stage, request).count(R"("acknowledged":true)");
        };
        QCOMPARE(ask(stage, "GET api/v1/alarms").count(R"("acknowledged":false)"), 2);
        QCOMPARE(acknowledged(R"(POST api/v1/alarms/acknowledge {"device": "wall", "key": "offline"})"), 0);
        QCOMPARE(acknowledged(R"(POST api/v1/alarms/acknowledge {"device": "wall"})"), 1);
        QCOMPARE(acknowledged("POST api/v1/alarms/acknowledge"), 2);
    }

    void eventsGiveTheWholeStateAndThenEachChange()
    {
        Served served;
        QTcpSocket client;
        follow(client, served.port);
        QVERIFY(receives(client, "}\n\n"));
        VERIFY_CONTAINS(client.peek(200), "Content-Type: text/event-stream\r\n");
        VERIFY_CONTAINS(client.peek(200), "\r\n\r\nevent: state\ndata: {");
        client.readAll();
        served.stage.atFrontPanel("Bar", {"brightness", 33});
        served.stage.clock.advance(StateFeed::interval);
        QVERIFY(receives(client, R"("name":"Bar","output":{"brightness":33,"ceiling":null,"display":"live")"));
    }

    void openStreamsAreBoundedAndLeaveRoomForABlackout()
    {
        Served served;
        std::list<QTcpSocket> clients(EventStreams::mostOpen);
        for (QTcpSocket &client : clients) {
            follow(client, served.port);
            QVERIFY(receives(client, "event: state"));
        }
        VERIFY_CONTAINS(converse(served.port, "GET /api/v1/events HTTP/1.1\r\n\r\n"), " 429 ");
        VERIFY_CONTAINS(served.put("blackout", {}), "200 OK");
        served.stage.clock.advance(StateFeed::interval);
        QVERIFY(receives(clients.back(), "event: show\ndata: {\"blackout\":true"));

        clients.front().abort();
        QTcpSocket late;
        const auto getsThePlace = [&] {
            if (late.state() == QAbstractSocket::UnconnectedState) {
                served.stage.clock.advance(10ms);
                follow(late, served.port);
            }
            return late.peek(1000).contains("event: state");
        };
        QVERIFY(waitUntil(getsThePlace));
    }

    void nothingThatConfiguresOrDestroysIsOffered()
    {
        Stage stage;
        QStringList refused;
        for (const QString &name : stage->venue.project().deviceNames()) {
            const int requests = stage.requests(name);
            for (const Control *control : stage.device(name).controls()) {
                if (!control->writable || (!control->isDestructive() && control->live))
                    continue;
                VERIFY_CONTAINS(
                    ask(stage, "PUT api/v1/devices/" + name + "/controls/" + control->key + R"( {"value": 1})"),
                    "403 ");
                refused << control->key;
            }
            QCOMPARE(stage.requests(name), requests);
        }
        QVERIFY(refused.contains("factory-reset") && refused.contains("clear-preset") && refused.contains("power.1"));
    }

    void aRefusalAndASilenceHaveTheirOwnStatus()
    {
        Stage stage(venue());
        VERIFY_CONTAINS(ask(stage, R"(PUT api/v1/devices/Side/controls/take {"value": 1})"), "502 ");
        stage.simulator("Bar").setFault("silent", true);
        VERIFY_CONTAINS(ask(stage, R"(PUT api/v1/devices/Bar/controls/brightness {"value": 1})"), "504 ");
        stage.setPlugged("Bar", false);
        const QString recalled = ask(stage, "POST api/v1/scenes/Walk-in/recall");
        QVERIFY2(recalled.startsWith("504 ") && recalled.contains(R"("Wall":"ok")"), qUtf8Printable(recalled));
        const QJsonValue devices = parseJsonObject(ask(stage, "GET api/v1/devices").mid(4).toUtf8())->value("devices");
        QCOMPARE(devices[0]["values"]["brightness"], 40);
        QCOMPARE(devices[2]["link"], "offline");
        QVERIFY(devices[2]["values"]["brightness"].isNull());
    }

    void metricsKeepNamesAsTextAndLeaveOutWhatIsNotKnown()
    {
        Stage stage;
        stage.simulator("Wall").setFault("cut-chain", true);
        stage.setPlugged("Bar", false);
        stage->venue.rename("Wall", "a\"} 1\n\\ü");
        stage.clock.advance(20s);
        const QString text = ask(stage, "GET metrics").mid(4) + u'\n';
        const QString wall = "{device=\"a\\\"} 1\\n\\\\ü\"";
        VERIFY_CONTAINS(text, "\nwalldesk_dvi_signal" + wall + ",sender=\"1\"} 1\n");
        VERIFY_CONTAINS(text, "\nwalldesk_card_up" + wall + R"(,sender="1",port="2",card="3"} 0)");
        VERIFY_CONTAINS(text, "\nwalldesk_alarms" + wall + R"(,kind="missing"} 1)");
        VERIFY_CONTAINS(text, "\nwalldesk_device_up{device=\"Bar\"} 0\n");
        QCOMPARE(text.count("\nwalldesk_card_temperature_celsius{"), 6);
        QCOMPARE(text.count("\nwalldesk_brightness_percent{"), 3);

        const QString promtool = QStandardPaths::findExecutable("promtool");
        if (promtool.isEmpty())
            QSKIP("promtool is not installed.");
        Program check(promtool, {"check", "metrics"});
        check.process.write(text.toUtf8());
        check.process.closeWriteChannel();
        QVERIFY2(check.exitCode() == 0, qUtf8Printable(check.err));
    }

    void servesEncodedNamesAndABarePost()
    {
        Served served;
        VERIFY_CONTAINS(served.put("devices/S%C3%BCd%2FOst%201/controls/brightness?x=1", "Host: localhost:1\r\n",
                                   R"({"value": 20})"),
                        "200 OK");
        QCOMPARE(served.stage.onWall("Bar", "brightness").text(), "20");
        VERIFY_CONTAINS(converse(served.port, "POST /api/v1/scenes/Walk-in/recall HTTP/1.1\r\nHost: [::1]\r\n\r\n"),
                        "200 OK");
        QCOMPARE(served.stage.onWall("Bar", "brightness").text(), "40");
    }

    void turnsAway_data()
    {
        QTest::addColumn<QByteArray>("headers");
        QTest::addColumn<QString>("status");
        const auto row = [](const char *name, const QByteArray &headers, const char *status) {
            QTest::newRow(name) << headers << status;
        };
        row("another origin", "Origin: http://page.example\r\n", " 403 ");
        row("a page without an origin", "Sec-Fetch-Site: cross-site\r\n", " 403 ");
        row("a name pointed at this computer", "Host: page.example:8080\r\n", " 403 ");
        row("a name that is no URL", "Host: a!b.page.example\r\n", " 403 ");
        row("ranges", "Range: bytes=0-,0-,0-\r\n", " 416 ");
        row("chunks", "Transfer-Encoding: chunked\r\n", " 411 ");
        row("compressed", "Content-Encoding: gzip\r\n", " 411 ");
    }
    void turnsAway()
    {
        QFETCH(QByteArray, headers);
        QFETCH(QString, status);
        Served served;
        VERIFY_CONTAINS(served.put("blackout", headers), status);
        QVERIFY(!served.stage->masterSection.blackout());
    }

    void sizesAreCapped()
    {
        Served served;
        const QByteArray body = R"({"value": true})";
        VERIFY_CONTAINS(served.put("blackout", {}, body.leftJustified(HttpServer::maxBodyBytes + 1)), " 413 ");
        const QByteArray header = "X-Filler: " + QByteArray(1000, 'x') + "\r\n";
        QVERIFY(!served.put("blackout", header.repeated(200)).contains("200 OK"));
        QVERIFY(!served.stage->masterSection.blackout());
        VERIFY_CONTAINS(served.put("blackout", header, body.leftJustified(HttpServer::maxBodyBytes)), "200 OK");
    }

    void theRateIsCappedButNotTheBlackoutWithIt()
    {
        const Served served;
        for (int i = 0; i < HttpServer::requestsPerSecond; ++i)
            VERIFY_CONTAINS(served.put("none", {}), " 404 ");
        VERIFY_CONTAINS(served.put("freeze", {}), " 429 ");
        VERIFY_CONTAINS(served.put("blackout", {}), "200 OK");
    }

    void waitingRequestsCannotUseUpTheServer()
    {
        Served served;
        served.stage.cut("Lobby");
        const QByteArray read = "GET /api/v1/devices/Lobby/controls/window2.source HTTP/1.1\r\n\r\n";
        std::list<QTcpSocket> clients(HttpServer::mostWaitingForOne + 1);
        for (QTcpSocket &client : clients) {
            client.setProxy(QNetworkProxy::NoProxy);
            client.connectToHost(QHostAddress::LocalHost, served.port);
            client.write(read);
        }
        // The clock stands still, so the others wait for ever.
        const auto isTurnedAway = [](QTcpSocket &client) { return client.peek(12) == "HTTP/1.1 429"; };
        QVERIFY(waitUntil([&] { return std::any_of(clients.begin(), clients.end(), isTurnedAway); }));
        VERIFY_CONTAINS(served.put("devices/Wall/controls/display", {}, R"({"value": "black"})"), "200 OK");
        QTcpSocket &last = clients.emplace_back();
        last.setProxy(QNetworkProxy::NoProxy);
        last.connectToHost(QHostAddress::LocalHost, served.port);
        last.write("PUT /api/v1/blackout HTTP/1.1\r\nContent-Length: 12\r\n\r\n{\"value\": 1}");
        QVERIFY(waitUntil([&] { return served.stage.picture("Bar") == "60 black"; }));
    }

    void aTokenGuardsEveryRoute()
    {
        const QByteArray token = "0123456789abcdef";
        Served served(token);
        for (const QByteArray request :
             {"GET /metrics", "GET /api/v1/events", "GET /api/v1/screens", "GET /api/v1/scenes", "GET /api/v1/alarms",
              "POST /api/v1/scenes/go", "POST /api/v1/alarms/acknowledge"}) {
            VERIFY_CONTAINS(converse(served.port, request + " HTTP/1.1\r\n\r\n"), " 401 ");
            const QByteArray fromAPage = "Origin: http://page.example\r\nAuthorization: Bearer " + token;
            VERIFY_CONTAINS(converse(served.port, request + " HTTP/1.1\r\n" + fromAPage + "\r\n\r\n"), " 403 ");
        }
        VERIFY_CONTAINS(served.put("blackout", "Authorization: Bearer " + token.chopped(1) + "\r\n"), " 401 ");
        QVERIFY(!served.stage->masterSection.blackout());
        VERIFY_CONTAINS(served.put("blackout", "Host: desk.example\r\nAuthorization: Bearer " + token + "\r\n"),
                        "200 OK");
    }

    void stoppingWaitsForNoClientAndFreesThePort()
    {
        auto stage = std::make_unique<Stage>(venue());
        auto server = std::make_unique<HttpServer>(stage->engine());
        const Endpoint endpoint = server->listen({}, {}).value();
        const QByteArray body = R"({"value": true})";
        QTcpSocket client;
        client.setProxy(QNetworkProxy::NoProxy);
        client.connectToHost(QHostAddress::LocalHost, endpoint.port);
        client.write("PUT /api/v1/blackout HTTP/1.1\r\nExpect: 100-continue\r\nContent-Length: " +
                     QByteArray::number(body.size()) + "\r\n\r\n");
        QVERIFY(receives(client, "100 Continue"));

        server.reset();
        stage = std::make_unique<Stage>(venue());
        server = std::make_unique<HttpServer>(stage->engine());
        QCOMPARE(errorText(server->listen(endpoint, {})), "");

        // Only a worker that has outlived its server and its engine can read this body and answer it.
        client.write(body);
        QVERIFY(waitUntil([&] { return client.state() == QAbstractSocket::UnconnectedState; }));
        VERIFY_CONTAINS(client.readAll(), "WallDesk is stopping.");
        VERIFY_CONTAINS(converse(endpoint.port, "GET /api/v1/blackout HTTP/1.1\r\n\r\n"), R"({"value":false})");
    }

    void aListenerThatStopsAtOnceLeavesThePortToTheNext()
    {
        Stage stage(venue());
        const Endpoint endpoint = HttpServer(stage.engine()).listen({}, {}).value();
        for (int round = 0; round < 3; ++round)
            QCOMPARE(errorText(HttpServer(stage.engine()).listen(endpoint, {})), "");
        HttpServer last(stage.engine());
        QCOMPARE(errorText(last.listen(endpoint, {})), "");
        VERIFY_CONTAINS(converse(endpoint.port, "GET /api/v1/blackout HTTP/1.1\r\n\r\n"), "200 OK");
    }

    void refusesToListenUnguardedOrOnATakenPort()
    {
        Served served;
        const auto listen = [&](const QString &where, const QString &token) {
            return errorText(HttpServer(served.stage.engine()).listen(*Endpoint::parse(where), token));
        };
        const QString taken = ':' + QString::number(served.port);
        VERIFY_CONTAINS(listen("0.0.0.0" + taken, {}), "needs a token");
        VERIFY_CONTAINS(listen(taken, "short"), "at least 16");
        VERIFY_CONTAINS(listen(taken, "two words of some length"), "one word");
        VERIFY_CONTAINS(listen(taken, {}), "Another program may have the port");
        QVERIFY(!Endpoint::parse("desk.example:80") && !Endpoint::parse("127.0.0.1:65536"));
    }
};

WALLDESK_SUITE(HttpTest)

} // namespace walldesk::testing

#include "http_test.moc"
