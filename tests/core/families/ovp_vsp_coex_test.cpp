#include "core/families/ovp/frame.h"
#include "tests/core/families/family_rig.h"
#include "tests/support/suite.h"

using namespace walldesk;
using namespace walldesk::testing;

/// The rules of these three protocols that their example frames do not show.
class OvpVspCoexTest : public QObject {
    Q_OBJECT

private slots:
    void ovpSkipsTheProcessorsOwnSequenceNumbers()
    {
        FamilyRig rig("ovp");
        for (int count = 0; count < 300; ++count)
            QCOMPARE(rig.read("brightness"), "70");
        QSet<int> used;
        for (const QByteArray &request : rig.takeRequests())
            used << ovp::decode(request)->sequence;
        QCOMPARE(used.size(), 256 - 32);
        QVERIFY(std::none_of(used.begin(), used.end(), [](int number) { return number >= 0xD0 && number <= 0xEF; }));
    }

    void ovpRepeatsAfterThreeSeconds()
    {
        FamilyRig rig("ovp");
        rig.setFault("silent");
        const ReplyPtr reply = rig.device().set("brightness", 5);
        rig.advance(2999ms);
        QCOMPARE(rig.takeWrites().size(), 1);
        rig.setFault("silent", false);
        rig.advance(10ms);
        QCOMPARE(rig.takeWrites().size(), 1);
        QCOMPARE(rig.problem(reply), "");
    }

    void ovpAppliesRegistersThatComeWithAReply()
    {
        FamilyRig rig("ovp");
        QCOMPARE(rig.run("preset=2; source=usb"), "");
        QCOMPARE(rig.device().reading("preset"), (Reading{{}, State::Confirmed}));
    }

    void ovpNamesAnEmptyUserMode() { QVERIFY(FamilyRig("ovp").run("preset=9").contains("may be empty")); }

    void ovpOffersWindow2ByModel()
    {
        QVERIFY(FamilyRig("ovp?model=h4xl").device().control("window2.source"));
        QVERIFY(!FamilyRig("ovp?model=m2d").device().control("window2.source"));
        QVERIFY(FamilyRig("ovp", {.simulatorOptions = "model=m2d"}).run("window2.source=vga").contains("window 2"));
    }

    void ovpShowsNoGainsInABuiltInColourMode()
    {
        FamilyRig rig("ovp");
        QCOMPARE(rig.read("color.kelvin") + rig.read("color.green"), "");
        QCOMPARE(rig.run("color.red=90"), "");
        QCOMPARE(rig.read("color.green"), "100");
    }

    void ovpVolumeUnmutes()
    {
        FamilyRig rig("ovp");
        QCOMPARE(rig.run("mute=on; volume=9"), "");
        QCOMPARE(rig.read("mute"), "off");
    }

    void vspLeavesAtMostFourUnanswered()
    {
        FamilyRig rig("vsp198");
        rig.setFault("stall");
        rig.takeRequests();
        rig.device().refresh({"window"}, Priority::Poll);
        const ReplyPtr black = rig.device().set("display", "black");
        rig.advance(900ms);
        QCOMPARE(rig.takeRequests().size(), 4);
        rig.setFault("stall", false);
        QCOMPARE(rig.problem(black), "");
    }

    void vspCountsFromZeroOnEachConnection()
    {
        FamilyRig rig("vsp198");
        rig.read("display");
        rig.memory()->resetByPeer();
        rig.advance(1s);
        QCOMPARE(rig.takeRequests(),
                 (QList<QByteArray>{"<T0000720100000073>", "<T000179010000007b>", "<T0000720100000073>"}));
    }

    void vspSkipsChatterAndBelievesOnlyARead()
    {
        FamilyRig rig("vsp198", {{"chatter"}});
        QCOMPARE(rig.run("brightness.red=9"), "");
        QCOMPARE(rig.device().known("brightness.green"), Value(60));
        QCOMPARE(rig.device().reading("brightness"), (Reading{{}, State::Confirmed}));
    }

    void vspRefusalIsAFailure()
    {
        FamilyRig rig("vsp198");
        rig.memory()->intercept = [](const QByteArray &request) {
            return renumbered("vsp198", "<F000079ffffffff75>", request);
        };
        QVERIFY(rig.finish(rig.device().set("display", "freeze")).is(ErrorKind::Refused));
    }

    void coexIsNotVerifiedUntilItAcknowledges()
    {
        FamilyRig rig("coex", {.faults = {"header-checksum"}, .polling = true});
        rig.advance(1min);
        QCOMPARE(rig.device().state(), LinkState::Unverified);
        QCOMPARE(rig.takeRequests().size(), 0);
        QCOMPARE(rig.run("brightness=20"), "");
        QCOMPARE(rig.device().state(), LinkState::Online);
        QCOMPARE(rig.run("preset=2"), "");
        QCOMPARE(rig.device().reading("brightness").state, State::Stale);
    }

    void coexGivesUpATcpConnectionThatHasGoneQuiet()
    {
        FamilyRig rig("coex", {{"silent"}});
        QVERIFY(rig.finish(rig.device().set("brightness", 20)).is(ErrorKind::NoAnswer));
        QVERIFY(rig.runUntil([&] { return rig.device().state() == LinkState::Offline; }, 3s));
        QVERIFY(rig.runUntil([&] { return rig.device().usable(); }, 3s));
    }
};

WALLDESK_SUITE(OvpVspCoexTest)
#include "ovp_vsp_coex_test.moc"
