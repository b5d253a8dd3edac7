#include "core/remote/osc_server.h"
#include "tests/support/checks.h"
#include "tests/support/stage.h"
#include "tests/support/waiting.h"

namespace walldesk::testing {

class OscTest : public QObject {
    Q_OBJECT

    static QByteArray padded(const QByteArray &text) { return text.leftJustified(text.size() / 4 * 4 + 4, '\0'); }
    static QByteArray message(const QByteArray &path, const QByteArray &types, const QByteArray &arguments = {})
    {
        return padded("/walldesk/" + path) + padded(',' + types) + arguments;
    }
    static QByteArray bundle(const QByteArrayList &elements)
    {
        QByteArray packet = padded("#bundle") + hex("00000000 00000001");
        for (const QByteArray &element : elements)
            packet += hex("0000") + char(element.size() >> 8) + char(element.size()) + element;
        return packet;
    }

    struct Listening {
        explicit Listening(const QStringList &allowed = {}) : port(server.listen({}, allowed)->port) {}

        /// Returns once the server has read it.
        void send(const QByteArray &packet)
        {
            bool read = false;
            const QObject context;
            QObject::connect(&server, &OscServer::packetRead, &context, [&] { read = true; });
            QUdpSocket().writeDatagram(packet, QHostAddress::LocalHost, port);
            QVERIFY(waitUntil([&] { return read; }));
            stage.clock.advance(0ms);
        }

        Stage stage{Stage::venue(R"("groups": [{"name": "Front of house", "devices": ["Lobby", "Bar"]}],
            "scenes": [{"name": "Walk-in", "values": {"Bar": {"brightness": 40}}}])")};
        OscServer server{stage.engine()};
        quint16 port;
    };

private slots:
    void obeys_data()
    {
        QTest::addColumn<QByteArray>("packet");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("value");
        const QByteArray dim = message("Bar/brightness", "i", hex("00000007"));
        QTest::newRow("integer") << dim << "brightness"
                                 << "7";
        QTest::newRow("a fader's 12.3") << message("bar/contrast", "f", hex("4144CCCD")) << "contrast"
                                        << "12";
        QTest::newRow("double") << message("Bar/brightness", "d", hex("4034000000000000")) << "brightness"
                                << "20";
        QTest::newRow("text") << message("Bar/source", "s", padded("SDI")) << "source"
                              << "sdi";
        QTest::newRow("group") << message("front_of_house/display", "s", padded("black")) << "display"
                               << "black";
        QTest::newRow("scene") << message("scene", "s", padded("Walk-in")) << "brightness"
                               << "40";
        QTest::newRow("blackout") << message("blackout", "i", hex("00000001")) << "display"
                                  << "black";
        QTest::newRow("freeze") << message("freeze", "T") << "display"
                                << "freeze";
        QTest::newRow("bundle") << bundle({message("master", "i", hex("00000064")), bundle({dim})}) << "brightness"
                                << "7";
    }
    void obeys()
    {
        QFETCH(QByteArray, packet);
        QFETCH(QString, key);
        Listening osc;
        osc.send(packet);
        QTEST(osc.stage.onWall("Bar", key).text(), "value");
    }

    void mistakesAreLoggedAndSendNothing_data()
    {
        QTest::addColumn<QByteArray>("packet");
        QTest::addColumn<QString>("complaint");
        const QByteArray dim = message("Wall/brightness", "i", hex("00000007"));
        QTest::newRow("destructive") << message("Wall/factory-reset", "T") << "for remote use";
        QTest::newRow("unknown") << message("Hall/brightness", "T") << "names no device";
        QTest::newRow("range") << message("Wall/brightness", "i", hex("00000065")) << "cannot be";
        QTest::newRow("not a number") << message("Wall/brightness", "f", hex("7FC00000")) << "cannot be";
        QTest::newRow("no argument") << message("blackout", "") << "cannot be";
        QTest::newRow("cut short") << dim.chopped(2) << "not OSC";
        QTest::newRow("bundle past its end") << bundle({}) + hex("FFFFFFFF") << "not OSC";
        QTest::newRow("deep") << bundle({bundle({bundle({bundle({bundle({dim})})})})}) << "not OSC";
        QTest::newRow("large") << bundle(QByteArrayList(110, dim)) << "larger than the limit";
    }
    void mistakesAreLoggedAndSendNothing()
    {
        QFETCH(QByteArray, packet);
        QFETCH(QString, complaint);
        Listening osc;
        const int requests = osc.stage.requests("Wall");
        osc.send(packet);
        VERIFY_CONTAINS(osc.stage.log.last(), complaint);
        QCOMPARE(osc.stage.requests("Wall"), requests);
    }

    void onlyAllowedSendersAreHeard()
    {
        Listening strangers({"127.0.0.2", "127.1.0.0/16"});
        Listening friends({"127.0.0.2", "127.0.0.0/24"});
        for (Listening *osc : {&strangers, &friends})
            osc->send(message("blackout", "T"));
        QVERIFY(!strangers.stage->masterSection.blackout() && friends.stage->masterSection.blackout());
        const Endpoint everywhere{QHostAddress::AnyIPv4, friends.port};
        VERIFY_CONTAINS(errorText(OscServer(friends.stage.engine()).listen(everywhere, {})), "needs a list");
        VERIFY_CONTAINS(errorText(OscServer(friends.stage.engine()).listen({}, {"127"})), "is not a sender");
    }

    void aFloodIsCappedAndTheBlackoutGetsThrough()
    {
        Listening osc;
        for (int i = 0; i < OscServer::messagesPerSecond / 100; ++i)
            osc.send(bundle(QByteArrayList(100, message("x", "T"))));
        osc.send(bundle({message("freeze", "T"), message("blackout", "T")}));
        QVERIFY(!osc.stage->masterSection.freeze() && osc.stage->masterSection.blackout());
        QCOMPARE(osc.stage.log.filter("OSC").size(), 2);
    }

    void aFaderBuildsNoBacklogOnASlowLink()
    {
        Listening osc;
        osc.stage.setLatency("Side", 27ms);
        for (int i = 0; i <= 100; ++i) {
            osc.send(message("Side/brightness", "s", padded(QByteArray::number(i))));
            osc.stage.clock.advance(10ms);
        }
        osc.stage.clock.advance(300ms);
        QCOMPARE(osc.stage.device("Side").reading("brightness"), (Reading{100, State::Confirmed}));
    }
};

WALLDESK_SUITE(OscTest)

} // namespace walldesk::testing

#include "osc_test.moc"
