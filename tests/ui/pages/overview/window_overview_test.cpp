#include "tests/support/checks.h"
#include "tests/ui/rig.h"
#include "ui/editors/choice_row.h"
#include "ui/pages/overview/card_plan.h"

namespace walldesk::testing {

class WindowOverviewTest : public QObject {
    Q_OBJECT

    using Shows = WallThumbnail::Shows;

    struct PaintCounter : QObject {
        bool eventFilter(QObject *watched, QEvent *event) override
        {
            if (event->type() == QEvent::Paint && qobject_cast<OutputView *>(watched))
                painted << static_cast<QWidget *>(watched->parent())->accessibleName();
            return false;
        }
        QSet<QString> painted;
    };

    static qsizetype piecesThatShow(const ScreenCard *card, Shows shows, int level)
    {
        const std::vector<WallThumbnail::Piece> &pieces = card->content().wall.pieces;
        return std::count_if(pieces.begin(), pieces.end(),
                             [&](const auto &piece) { return piece.shows == shows && piece.level == level; });
    }

    /// At 1280x720, no more than ten cards have room for them.
    static void makeRoomForSources(Rig &rig) { QCOMPARE(problemOf(rig.site().send(RemoveTarget{"Street sign"})), ""); }

private slots:
    void aCardShowsTheOutputInTheWallsShape()
    {
        Rig rig;
        rig.engine().masterSection.setMaster(47);
        QVERIFY(rig.cardSays("Main stage", "38 %\n80 % × master"));
        QVERIFY(waitUntil([&] { return piecesThatShow(rig.card("Main stage"), Shows::Picture, 38) == 96; }));
        QVERIFY(waitUntil([&] { return rig.card("Side screens")->content().wall.pieces.size() == 4; }));
        QCOMPARE(rig.card("Side screens")->content().wall.pieces.back().place, QRect(960, 540, 960, 540));
    }

    void halfAWallInBlackIsMixedAndDrawnSo()
    {
        Rig rig;
        const ControlAddress half{"display", PartAddress().with(Axis::Port, 2)};
        QCOMPARE(problemOf(rig.engine().masterSection.apply(*rig.engine().venue.screen("Main stage"), {half, "black"},
                                                            Origin::Hand)),
                 "");
        QVERIFY(rig.cardSays("Main stage", "Mixed"));
        QVERIFY(waitUntil([&] { return piecesThatShow(rig.card("Main stage"), Shows::Black, 80) == 48; }));
    }

    void aTestPictureSaysSoAndEndsOnTheCard_data() { addRows({"Blue", "On"}); }
    void aTestPictureSaysSoAndEndsOnTheCard()
    {
        const bool isPattern = QByteArray(QTest::currentDataTag()) == "Blue";
        Rig rig;
        QVERIFY(rig.open("Main stage", "Brightness"));
        QVERIFY(rig.click(QTest::currentDataTag()));
        QVERIFY(rig.cardSays("Main stage", isPattern ? "Test pattern" : "Cabinet numbers"));
        QVERIFY(rig.click("End", rig.card("Main stage")));
        QVERIFY(waitUntil([&] { return rig.card("Main stage")->content().banner.words.isEmpty(); }));
        QVERIFY(!isPattern || rig.receives("Main stage", hex("01 FF FF FF 01 00 01 01 00 02 01 00 00")));
    }

    void sourcesAreOnePressWithTheirSignal()
    {
        Rig rig;
        makeRoomForSources(rig);
        const ScreenCard *studio = rig.card("Studio");
        QVERIFY(waitUntil([&] { return rig.find<Tile>("HDMI 2", studio)->hasSignal() == true; }));
        // An input without a signal has a tile once it has been on air.
        QCOMPARE(problemOf(rig.device("Studio").set("source", "dvi1")), "");
        QVERIFY(rig.find<Tile>("DVI 1", studio));
        QCOMPARE(rig.find<Tile>("DVI 1", studio)->hasSignal(), false);
        QCOMPARE(problemOf(rig.device("Studio").set("source", "hdmi2")), "");
        rig.received.clear();
        QVERIFY(rig.click("DVI 1", studio));
        QVERIFY(rig.receives("Studio", hex("01 00 12 00 02 13 03 00 02")));
        QVERIFY(rig.cardSays("Studio", "No signal"));
    }

    void aSourceWithoutATileGetsOneAndMovesNoOther()
    {
        Rig rig;
        makeRoomForSources(rig);
        const ScreenCard *bar = rig.card("Bar");
        const QRect onAir = rig.find<Tile>("HDMI", bar)->geometry();
        QVERIFY(rig.click("All choices for Source", bar));
        QVERIFY(rig.menu("VGA 2"));
        QVERIFY(rig.confirms("Bar", "source", "vga2"));
        QVERIFY(rig.find<Tile>("VGA 2", bar)->isLit());
        QCOMPARE(rig.find<Tile>("HDMI", bar)->geometry(), onAir);
    }

    void anOfflineScreenTellsWhatItShowedAndWhen()
    {
        Rig rig;
        QVERIFY(rig.click("Freeze", rig.card("Bar")));
        QVERIFY(rig.cardSays("Bar", "Frozen"));
        QVERIFY(rig.confirms("Bar", "display", "freeze"));
        QVERIFY(rig.menu("Bar: Drop the link"));
        QVERIFY(rig.cardSays("Bar", "Offline\n60 %"));
        QVERIFY(rig.cardSays("Bar", " s ago\nLast seen: Freeze, HDMI. The device does not answer"));
        QVERIFY(rig.find<QPushButton>("Try now", rig.card("Bar")));
    }

    void aScreenThatCannotFollowTheMasterIsMendedOnItsCard()
    {
        Rig rig;
        rig.engine().venue.edit([](Project &project) { project.limits.delay = 3600; });
        QVERIFY(rig.open("Schedule"));
        rig.engine().masterSection.setMaster(50);
        QVERIFY(rig.click("! 1 to check"));
        QVERIFY(rig.click("Set level…", rig.find<ScreenCard>("Balcony ribbon")));
        QVERIFY(rig.type("Level with the master at 100 %", "80"));
        QVERIFY(rig.click("Set"));
        QVERIFY(rig.receives("Balcony ribbon", hex("01 00 01 00 00 02 01 00 66")));
        QVERIFY(rig.cardSays("Balcony ribbon", "40 %\n80 % × master"));
        QVERIFY(rig.find<Tile>("No alarms"));
    }

    void theWorstAlarmIsOnTheCardAndLeadsToItsCabinet()
    {
        Rig rig;
        rig.engine().venue.edit([](Project &project) { project.limits.delay = 0; });
        QVERIFY(rig.menu("Main stage: Stop a fan"));
        QVERIFY(rig.menu("Main stage: Overheat a cabinet"));
        rig.device("Main stage").sweep();
        QVERIFY(rig.cardSays("Main stage", "Port 1, cabinet 7: too hot"));
        QTest::mouseClick(rig.card("Main stage")->findChild<OutputView *>(), Qt::LeftButton);
        QVERIFY(rig.find<QPushButton>("Flash on the wall"));
    }

    void onlyTheCardThatChangedIsDrawnAgain()
    {
        Rig rig;
        QVERIFY(rig.cardSays("Lobby", "70 %"));
        QVERIFY(rig.cardSays("Bar", "60 %"));
        PaintCounter counter;
        qApp->installEventFilter(&counter);
        QCOMPARE(problemOf(rig.device("Bar").set("brightness", 11)), "");
        QVERIFY(rig.cardSays("Bar", "11 %"));
        QVERIFY(waitUntil([&] { return std::exchange(counter.painted, {}).contains("Bar"); }));

        QCOMPARE(problemOf(rig.device("Bar").set("brightness", 12)), "");
        QVERIFY(rig.cardSays("Bar", "12 %"));
        QVERIFY(waitUntil([&] { return counter.painted.contains("Bar"); }));
        QVERIFY(!counter.painted.contains("Lobby"));
    }

    void theCardsUseThePage()
    {
        const QSize page(1064, 528);
        const QSize smallest(112, 80);
        QCOMPARE(planCards(3, page, smallest).card, QSize(349, 528));
        QCOMPARE(planCards(7, page, smallest).card, QSize(260, 260));
        QCOMPARE(planCards(40, page, smallest).card, QSize(126, 99));
        QCOMPARE(planCards(100, page, smallest).card, QSize(126, 80));
        QCOMPARE(planCards(1, {50, 50}, smallest).columns, 1);
    }

    void goRecallsTheNamedNextAndTheSceneTellsHowItStands()
    {
        Rig rig;
        QVERIFY(rig.shows("Next: Walk-in"));
        QVERIFY(rig.shows("Not armed: "));
        const Tile *walkIn = rig.find<Tile>("Walk-in");
        QVERIFY(rig.click("GO"));
        QVERIFY(walkIn->progress() < 1);
        QVERIFY(rig.shows("Next: Show"));
        QVERIFY(waitUntil([&] { return walkIn->caption() == "✓ on"; }));
        QVERIFY(rig.click("Black", rig.card("Lobby")));
        QVERIFY(waitUntil([&] { return walkIn->caption() == "✎ changed"; }));
    }
};

WALLDESK_SUITE(WindowOverviewTest)

} // namespace walldesk::testing

#include "window_overview_test.moc"
