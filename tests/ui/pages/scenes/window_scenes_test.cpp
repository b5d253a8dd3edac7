#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/ui/rig.h"
#include "ui/pages/scenes/cue_table.h"

#include <QHeaderView>

namespace walldesk::testing {

class WindowScenesTest : public QObject {
    Q_OBJECT

    static CueTable *cueList(Rig &rig) { return rig.open("Scenes") ? rig.find<CueTable>("Cue list") : nullptr; }

    static QModelIndex cellOf(const CueTable *table, int row, const QString &target)
    {
        int column = table->model()->columnCount() - 1;
        while (column > 0 && !table->model()->headerData(column, Qt::Horizontal).toString().endsWith(target))
            --column;
        return table->model()->index(row, column);
    }

    static QString textOf(const QModelIndex &cell)
    {
        return (cell.data().toString() + u' ' + cell.data(Qt::AccessibleDescriptionRole).toString()).trimmed();
    }

    static void openCell(CueTable *table, const QModelIndex &cell)
    {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
        QTest::mouseDClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
    }

    static QStringList order(Rig &rig)
    {
        QStringList names;
        for (const Scene &scene : rig.engine().venue.project().scenes)
            names << scene.name;
        return names;
    }

private slots:
    void theTableShowsWhatEachSceneGivesEachScreen()
    {
        Rig rig;
        const CueTable *table = cueList(rig);
        QCOMPARE(textOf(cellOf(table, 0, "Main stage")), "40 % Live, 4300 K");
        QCOMPARE(textOf(cellOf(table, 1, "Side screens")), "90 % DVI 1");
        QCOMPARE(textOf(cellOf(table, 3, "Lobby")), "– Black");
        QCOMPARE(textOf(cellOf(table, 2, "Auditorium")), "25 %");
        QCOMPARE(textOf(table->model()->index(1, CueModel::fadeColumn)), "3 s");
    }

    void aCellIsEditedInPlaceAndNothingIsSent()
    {
        Rig rig;
        CueTable *table = cueList(rig);
        const QModelIndex cell = cellOf(table, 4, "Bar");
        openCell(table, cell);
        QVERIFY(rig.choose("Source", "DVI"));
        QVERIFY(rig.type("Brightness", "130", Qt::Key_Return));
        QVERIFY(rig.shows("It takes 0 to 100"));
        QCOMPARE(textOf(cell), "– DVI");
        QVERIFY(rig.type("Brightness", "30", Qt::Key_Return));
        QCOMPARE(textOf(cell), "30 % DVI");
        QCOMPARE(rig.changes, QStringList());
        QVERIFY(rig.click("Undo"));
        QCOMPARE(textOf(cell), "–");
        QVERIFY(rig.click("Redo"));
        QTest::keyClick(rig.window.get(), Qt::Key_5, Qt::ControlModifier);
        QVERIFY(rig.receives("Bar", "80001e1e1e"));
        QVERIFY(rig.receives("Bar", "720000030"));
    }

    void aTypedLevelGoesIntoTheCellAndEscTakesItBack()
    {
        Rig rig;
        CueTable *table = cueList(rig);
        const QModelIndex cell = cellOf(table, 0, "Lobby");
        table->setCurrentIndex(cell);
        QTest::keyClick(table, Qt::Key_6);
        QTest::keyClick(rig.window->focusWidget(), Qt::Key_5);
        QCOMPARE(textOf(cell), "65 % Live");
        QTest::keyClick(rig.window->focusWidget(), Qt::Key_Escape);
        QCOMPARE(textOf(cell), "80 % Live");
    }

    void aSceneIsDraggedToAnotherPlace()
    {
        Rig rig;
        const QHeaderView *names = cueList(rig)->verticalHeader();
        drag(names->viewport(), {60, names->sectionPosition(0) + 20}, {60, names->sectionPosition(3) - 10});
        QVERIFY(waitUntil([&] { return order(rig).first() == "Show"; }));
        QCOMPARE(order(rig), (QStringList{"Show", "Interval", "Walk-in", "Closed", "Camera white"}));
        QCOMPARE(names->visualIndex(0), 0);
        QVERIFY(rig.menu("Undo"));
        QCOMPARE(order(rig).first(), "Walk-in");
    }

    void aNewSceneHoldsTheWallAndIsUpdatedFromIt()
    {
        Rig rig;
        const CueTable *table = cueList(rig);
        QVERIFY(rig.click("New scene"));
        QVERIFY(rig.type("Name", "show", Qt::Key_Return));
        QVERIFY(rig.shows("Another scene is called"));
        QVERIFY(rig.type("Name", "Quiz", Qt::Key_Return));
        QCOMPARE(order(rig).last(), "Quiz");
        VERIFY_CONTAINS(textOf(cellOf(table, 5, "Lobby")), "70 % Live, HDMI 1");
        QCOMPARE(problemOf(rig.device("Lobby").set("brightness", 15)), "");
        QVERIFY(rig.click("Update from the wall"));
        QVERIFY(waitUntil([&] { return textOf(cellOf(table, 5, "Lobby")).startsWith("15 %"); }));
        QCOMPARE(rig.changes, QStringList("Lobby/brightness"));
    }

    void undoBringsADeletedSceneBackWithItsSchedule()
    {
        Rig rig;
        const QByteArray before = serializeProject(rig.engine().venue.project());
        QVERIFY(cueList(rig));
        QVERIFY(rig.click("Delete"));
        QCOMPARE(rig.engine().venue.project().schedule.entries.size(), 10);
        QVERIFY(rig.click("Undo"));
        QCOMPARE(serializeProject(rig.engine().venue.project()), before);
    }

    void undoNeverTakesBackAScreensNewName()
    {
        Rig rig;
        QVERIFY(cueList(rig));
        QVERIFY(rig.click("Later"));
        rig.engine().venue.rename("Bar", "Pub");
        QVERIFY(rig.menu("Undo"));
        QCOMPARE(rig.engine().venue.project().unknownNames(), QStringList());
    }

    void aRedoClosesTheEditorOfWhatItChanges()
    {
        Rig rig;
        const CueTable *table = cueList(rig);
        QVERIFY(rig.click("Rename"));
        QVERIFY(rig.type("Name", "Doors", Qt::Key_Return));
        QVERIFY(rig.click("Undo"));
        QVERIFY(rig.click("Rename"));
        const QPointer<CueEditor> editor = rig.find<CueEditor>({}, table);
        QVERIFY(editor);
        QVERIFY(rig.click("Redo"));
        QVERIFY(!editor || !editor->isVisible());
    }

    void aRecallThatFailsShowsInTheScreensCell()
    {
        Rig rig;
        rig.device("Bar").connection().close();
        const CueTable *table = cueList(rig);
        QVERIFY(rig.click("Closed"));
        const Tile *tile = rig.find<Tile>("Closed");
        QVERIFY(waitUntil([&] { return tile->caption() == "✕ failed on 1"; }));
        VERIFY_CONTAINS(textOf(cellOf(table, 3, "Bar")), "✕");
        QCOMPARE(textOf(cellOf(table, 3, "Lobby")), "– Black");
    }

    void aDeviceWithoutUserModesKeepsThemAsScenes()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "User modes"));
        QVERIFY(rig.click("Save the present settings…"));
        QVERIFY(rig.type("Name", "Quiz"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.find<Tile>("Quiz"));
        QCOMPARE(rig.engine().venue.project().scenes.last().values.keys(), QStringList("Bar"));
    }
};

WALLDESK_SUITE(WindowScenesTest)

} // namespace walldesk::testing

#include "window_scenes_test.moc"
