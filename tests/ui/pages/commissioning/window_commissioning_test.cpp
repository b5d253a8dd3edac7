#include "core/base/files.h"
#include "tests/support/checks.h"
#include "tests/ui/rig.h"
#include "ui/pages/commissioning/drawing_canvas.h"

#include <QDir>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>

namespace walldesk::testing {

class WindowCommissioningTest : public QObject {
    Q_OBJECT

    static QList<HungCabinet> hung(Rig &rig) { return rig.simulator("New wall").device().wall(); }

    static qsizetype count(Rig &rig, const std::function<bool(const HungCabinet &)> &holds)
    {
        const QList<HungCabinet> wall = hung(rig);
        return std::count_if(wall.begin(), wall.end(), holds);
    }
    static bool showsItsPlace(const HungCabinet &cabinet) { return cabinet.source == cabinet.place; }

    static bool pick(Rig &rig, const QString &button, int item)
    {
        const auto *opener = rig.find<QPushButton>(button);
        if (opener)
            opener->menu()->actions().at(item)->trigger();
        return opener != nullptr;
    }

    /// The page, with the four columns and three rows that it offers.
    static DrawingCanvas *startDrawing(Rig &rig)
    {
        const bool isDrawn = rig.open("New wall", "Screen connection") && rig.shows("Port 2: 0 drawn, 6 answer") &&
                             pick(rig, "Start from", 0) && rig.click("Draw") &&
                             rig.shows("12 cabinets without a cable");
        return isDrawn ? rig.find<DrawingCanvas>("Drawing") : nullptr;
    }

    static QPoint centre(const DrawingCanvas *canvas, int piece) { return canvas->placeOf(piece).center().toPoint(); }

    /// Port 1 by dragging, and port 2 as a snake through a selection.
    static bool drawTheTrueCabling(Rig &rig, DrawingCanvas *canvas)
    {
        drag(canvas, centre(canvas, 8), centre(canvas, 0));
        drag(canvas, centre(canvas, 1), centre(canvas, 9));
        if (!rig.choose("Port", "Port 2") || !rig.click("Select"))
            return false;
        drag(canvas, centre(canvas, 2), centre(canvas, 11));
        return rig.click("Bottom left, Along columns") && rig.shows("Every cabinet is drawn, answers and fits.");
    }

    static bool confirm(Rig &rig, const QString &verb) { return rig.click(verb + "…") && rig.click(verb); }

    static bool sendTheTrueCabling(Rig &rig)
    {
        DrawingCanvas *canvas = startDrawing(rig);
        return canvas && drawTheTrueCabling(rig, canvas) && confirm(rig, "Send") && rig.shows("Sent and read back.");
    }

private slots:
    void init() { QVERIFY(QDir(dataFolder() + "/backups").removeRecursively()); }

    void takesAWallFromItsCaseToAWholePicture()
    {
        Rig rig;
        DrawingCanvas *canvas = startDrawing(rig);
        QVERIFY(canvas);
        QVERIFY(drawTheTrueCabling(rig, canvas));
        QVERIFY(rig.click("Send…"));
        QVERIFY(rig.shows("Port 2: 6 of 6 cabinets get a new place"));
        QCOMPARE(count(rig, showsItsPlace), 1);
        QVERIFY(rig.click("Send"));
        QVERIFY(rig.shows("a power cycle brings the old layout back"));
        QCOMPARE(count(rig, showsItsPlace), 12);

        QVERIFY(confirm(rig, "Store"));
        QVERIFY(rig.shows("The wall has this layout."));
        rig.simulator("New wall").device().reboot({});
        QCOMPARE(count(rig, showsItsPlace), 12);
        QVERIFY(confirm(rig, "Put back"));
        QVERIFY(rig.shows("a power cycle brings the old layout back"));
        QCOMPARE(count(rig, showsItsPlace), 1);
    }

    void aPowerCutBeforeStoreIsRefused()
    {
        Rig rig;
        QVERIFY(sendTheTrueCabling(rig));
        QVERIFY(rig.click("Store…"));
        QVERIFY(rig.shows("Storing takes about "));
        rig.simulator("New wall").device().reboot({});
        QVERIFY(rig.click("Store"));
        QVERIFY(rig.shows("Port 1: the sender does not have the places that were sent."));
        QVERIFY(rig.shows("Nothing was written."));
    }

    void aWallThatDiffersIsStoredOnlyWithATick()
    {
        Rig rig;
        QVERIFY(sendTheTrueCabling(rig));
        QVERIFY(rig.simulator("New wall").setFault("odd-cabinet", true));
        QVERIFY(rig.click("Store…"));
        QVERIFY(rig.shows("Port 1, cabinet 3: reports a size of 64 x 64, and was sent 128 x 128."));
        QVERIFY(rig.click("Store"));
        QVERIFY(rig.shows("Mend what is marked, or tick the box."));
        QVERIFY(rig.click("Store it in spite of that"));
        QVERIFY(rig.click("Store"));
        QVERIFY(rig.shows("Draft. Nothing is written until you send it."));
    }

    void anEmptyDrawingSaysWhatTheWallHolds()
    {
        Rig rig;
        DrawingCanvas *canvas = startDrawing(rig);
        QVERIFY(canvas);
        QVERIFY(drawTheTrueCabling(rig, canvas));
        QVERIFY(confirm(rig, "Send"));
        QVERIFY(rig.shows("Sent and read back."));
        const auto *undo = rig.find<QPushButton>("Undo");
        QVERIFY(undo);
        while (undo->isEnabled())
            QVERIFY(rig.click("Undo"));
        VERIFY_CONTAINS(canvas->placeholder(), "the wall holds a layout of 12 cabinets");
    }

    void drawsByKeyboardWithUndoAndExportsASheet()
    {
        Rig rig;
        DrawingCanvas *canvas = startDrawing(rig);
        QVERIFY(canvas);
        QTest::keyClick(canvas, Qt::Key_Down);
        QTest::keyClick(canvas, Qt::Key_Down, Qt::ShiftModifier);
        QTest::keyClick(canvas, Qt::Key_Down, Qt::ShiftModifier);
        QVERIFY(rig.shows("Port 1: 3 drawn, 6 answer"));
        QVERIFY(rig.click("Undo"));
        QVERIFY(rig.shows("Port 1: 2 drawn, 6 answer"));
        QVERIFY(rig.click("Redo"));
        QVERIFY(rig.shows("Port 1: 3 drawn, 6 answer"));

        const QString path = rig.folder.filePath("crew.pdf");
        QVERIFY(pick(rig, "Export", 0));
        QVERIFY(rig.giveFile(path));
        finishDiskWork();
        QCOMPARE(readFile(path).value().left(5), "%PDF-");
        QVERIFY(rig.click("Send…"));
        QVERIFY(rig.shows("Nothing was written."));
    }

    void numbersAndTheLitCabinetEndWhenThePageIsLeft()
    {
        Rig rig;
        DrawingCanvas *canvas = startDrawing(rig);
        QVERIFY(canvas);
        QVERIFY(rig.click("Cabinets show their numbers"));
        QVERIFY(rig.click("Light the selected cabinet"));
        QTest::mouseClick(canvas, Qt::LeftButton, {}, centre(canvas, 8));
        QVERIFY(waitUntil([&] { return hung(rig).first().showsPattern; }));
        QCOMPARE(count(rig, &HungCabinet::showsPattern), 1);
        QCOMPARE(count(rig, &HungCabinet::showsNumbers), 12);
        QVERIFY(rig.card("New wall"));
        QVERIFY(waitUntil([&] { return count(rig, &HungCabinet::showsPattern) == 0; }));
        QVERIFY(waitUntil([&] { return count(rig, &HungCabinet::showsNumbers) == 0; }));
    }

    void findsAndReplacesASpareCabinet()
    {
        Rig rig;
        QVERIFY(sendTheTrueCabling(rig));
        QVERIFY(rig.simulator("New wall").setFault("odd-cabinet", true));
        // As if the project had been opened with the spare in the wall.
        rig.engine().monitor.forgetLayout("New wall");
        const auto sizeOnMap = [&] { return rig.engine().monitor.layout("New wall")[{1, 1, 3}].size(); };
        QVERIFY(waitUntil([&] { return sizeOnMap() == QSize(64, 64); }));
        QVERIFY(rig.tab("Cabinet files"));
        QVERIFY(rig.click("Compare the cabinets"));
        QVERIFY(rig.shows("≠ Port 1, cabinet 3"));
        QCOMPARE(rig.engine().monitor.oddCabinets(rig.device("New wall")).size(), 1);
        QVERIFY(rig.click("The demo's"));
        QVERIFY(rig.click("Replace the selected cabinet…"));
        QVERIFY(rig.shows("A cabinet file cannot be put back."));
        QCOMPARE(count(rig, &HungCabinet::isGarbled), 1);
        QVERIFY(rig.click("Send"));
        QVERIFY(rig.shows("The file was sent and stored."));
        QCOMPARE(rig.engine().monitor.oddCabinets(rig.device("New wall")).size(), 0);
        QVERIFY(!rig.device("New wall").hasUnstoredSettings());
        QVERIFY(waitUntil([&] { return sizeOnMap() == QSize(128, 128); }));
        QCOMPARE(count(rig, &HungCabinet::isGarbled), 0);
        QCOMPARE(count(rig, showsItsPlace), 12);
    }

    void operateModeOffersNeitherPage()
    {
        Rig rig;
        const auto offers = [&](const QString &title) {
            for (const QTabBar *bar : rig.window->view().currentPage()->findChildren<QTabBar *>()) {
                for (int index = 0; index < bar->count(); ++index) {
                    if (bar->isTabVisible(index) && bar->tabText(index) == title)
                        return true;
                }
            }
            return false;
        };
        QVERIFY(rig.open("New wall"));
        QVERIFY(offers("Screen connection"));
        QVERIFY(offers("Cabinet files"));
        QVERIFY(rig.click("Operate"));
        QVERIFY(rig.open("New wall"));
        QVERIFY(!offers("Screen connection"));
        QVERIFY(!offers("Cabinet files"));
    }
};

WALLDESK_SUITE(WindowCommissioningTest)

} // namespace walldesk::testing

#include "window_commissioning_test.moc"
