#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/ui/rig.h"
#include "ui/pages/scenes/cue_table.h"

namespace walldesk::testing {

/// The window leaves every safety rule to its engine, and counts on no answer at once.
class WindowEngineTest : public QObject {
    Q_OBJECT

    /// A job that writes to the main stage until the reply is finished.
    static ReplyPtr beginWriting(Rig &rig)
    {
        auto written = std::make_shared<Reply>();
        const auto sequence = [written](DeviceJobs &, Reply &) -> Task<> { co_await completion(written); };
        rig.engine().jobs.start("Store", *rig.engine().venue.screen("Main stage"), {JobRules::Writes}, sequence);
        rig.catchUp();
        return written;
    }

    static QStringList textsWithALineBreak(const QWidget &window)
    {
        QStringList texts;
        for (const QWidget *widget : window.findChildren<QWidget *>()) {
            texts << widget->property("text").toString();
            const auto *view = qobject_cast<const QAbstractItemView *>(widget);
            for (int row = 0; view && row < view->model()->rowCount(); ++row)
                texts << view->model()->index(row, 0).data().toString();
        }
        return texts.filter("Two\nlines");
    }

private slots:
    void quitWaitsForAWriteAndSaysSo()
    {
        Rig rig;
        const ReplyPtr written = beginWriting(rig);
        QVERIFY(!rig.window->close());
        QVERIFY(rig.shows("first finishes writing to \"Main stage\""));
        QVERIFY(rig.window->isVisible());
        written->finish({});
        QVERIFY(waitUntil([&] { return !rig.window->isVisible(); }));
    }

    void newWaitsForAWriteAndSaysSo()
    {
        Rig rig;
        const ReplyPtr written = beginWriting(rig);
        rig.window->files().beginNew();
        QVERIFY(rig.shows("first finishes writing to \"Main stage\""));
        QVERIFY(rig.site().device("Main stage"));
        written->finish({});
        QVERIFY(waitUntil([&] { return rig.site().project().devices.isEmpty(); }));
    }

    void aWriteThatFailsKeepsTheWindowOpen()
    {
        Rig rig;
        const ReplyPtr written = beginWriting(rig);
        QVERIFY(!rig.window->close());
        QVERIFY(rig.shows("first finishes writing"));
        written->finish(Error{ErrorKind::NoLink, "The cable is out."});
        QVERIFY(rig.shows("Writing to \"Main stage\" has failed. The cable is out."));
        QVERIFY(rig.window->isVisible());
    }

    void anEditThatIsMadeWhileNewWaitsIsNotLost()
    {
        Rig rig;
        const ReplyPtr written = beginWriting(rig);
        rig.window->files().beginNew();
        QVERIFY(rig.shows("first finishes writing"));
        QCOMPARE(problemOf(rig.site().send(SaveDevice{{}, "Mine", *Address::parse("vsp198+udp://127.0.0.1:1")})), "");
        written->finish({});
        QVERIFY(rig.shows("has edits that are not saved"));
    }

    void aDeviceThatIsRenamedAndReplacedAtOnceGetsNewPages()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "Sources"));
        QVERIFY(rig.menu("Edit…"));
        QVERIFY(rig.type("Name", "Pub"));
        QVERIFY(rig.type("White of the wall", "6000"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.open("Pub", "Mosaic layout"));
        QVERIFY(rig.tab("Sources"));
        QVERIFY(rig.click("SDI"));
        QVERIFY(rig.confirms("Pub", "source", "sdi"));
    }

    void aSecondEnterWritesNothingMore()
    {
        Rig rig;
        QVERIFY(rig.open("New wall", "Setup"));
        QVERIFY(rig.pickRow("Groups of settings", "Gamma and calibration"));
        QVERIFY(rig.type("Gamma", "2.4", Qt::Key_Shift));
        QTest::keyClick(rig.window->focusWidget(), Qt::Key_Return);
        QTest::keyClick(rig.window->focusWidget(), Qt::Key_Return);
        QVERIFY(rig.confirms("New wall", "gamma", 2.4));
        QVERIFY(waitUntil([&] { return rig.engine().jobs.running().isEmpty(); }));
        QCOMPARE(rig.changes.count("New wall/gamma"), 1);
    }

    void aTypedValueThatLosesItsPageIsNotDroppedInSilence()
    {
        Rig rig;
        QVERIFY(rig.open("New wall", "Setup"));
        QVERIFY(rig.pickRow("Groups of settings", "Gamma and calibration"));
        QVERIFY(rig.type("Gamma", "2.4", Qt::Key_Shift));
        QTest::keyClick(rig.window->focusWidget(), Qt::Key_Return);
        rig.window->view().setMode(Mode::Operate);
        QVERIFY(rig.shows("Gamma was not sent, because its page changed meanwhile."));
        QCOMPARE(rig.changes.count("New wall/gamma"), 0);
    }

    void aDoubleClickDeletesOneEntry()
    {
        Rig rig;
        QVERIFY(rig.open("Schedule"));
        const EditSchedule removal{{0, rig.site().project().schedule.entries.mid(0, 1), {}}};
        const ReplyPtr first = rig.site().send(removal);
        const ReplyPtr second = rig.site().send(removal);
        QCOMPARE(problemOf(first), "");
        QVERIFY(resultOf(second).is(ErrorKind::Superseded));
        QCOMPARE(rig.site().project().schedule.entries.size(), 10);
    }

    void cancelAfterSaveLeavesTheDialogToShowTheRefusal()
    {
        Rig rig;
        QVERIFY(rig.menu("New group…"));
        auto *dialog = qobject_cast<QDialog *>(rig.front());
        QVERIFY(dialog);
        dialog->accept();
        dialog->reject();
        QVERIFY(rig.shows("Give it a name."));
    }

    void aTypedSourceIsInTheSceneThoughEnterComesAtOnce()
    {
        Rig rig;
        rig.window->view().go({Destination::Scenes});
        auto *cues = rig.find<CueTable>({});
        const QAbstractItemModel *model = cues->model();
        for (int column = 0; column < model->columnCount(); ++column) {
            if (model->headerData(column, Qt::Horizontal) == "Balcony ribbon")
                cues->setCurrentIndex(model->index(0, column));
        }
        cues->editCell();
        QVERIFY(rig.type("Source", "1.2", Qt::Key_Return));
        QCOMPARE(rig.engine().venue.project().scenes.first().values["Balcony ribbon"]["source"], Value("1.2"));
    }

    void aBlackoutBehindTheFileDialogStopsTheBackup()
    {
        Rig rig;
        QVERIFY(rig.open("Main stage"));
        QVERIFY(rig.menu("Back up…"));
        QCOMPARE(problemOf(rig.engine().masterSection.setBlackout(true)), "");
        const QString path = rig.folder.filePath("wall.json");
        QVERIFY(rig.giveFile(path));
        QVERIFY(rig.shows("end blackout and freeze first"));
        finishDiskWork();
        QVERIFY(!QFile::exists(path));
    }

    void keysThatComeBeforeAnAnswerAddUp()
    {
        Rig rig;
        for (int press = 0; press < 4; ++press)
            QTest::keyClick(rig.window.get(), Qt::Key_Down, Qt::ControlModifier);
        rig.catchUp();
        QCOMPARE(rig.engine().masterSection.master(), 80);
    }

    void anEditThatIsOnItsWayIsNotLostToQuit()
    {
        Rig rig(Rig::Empty);
        rig.site().send(SetLocation{{}, "Europe/Berlin"});
        QVERIFY(!rig.window->close());
        QVERIFY(rig.shows("has edits that are not saved"));
    }

    void aNameFromAFileIsShownOnOneLine()
    {
        Rig rig;
        rig.engine().venue.rename("Main stage", "Two\nlines");
        rig.engine().venue.rename("Auditorium", "Two\nlines of a group");
        rig.engine().venue.edit([](Project &project) { project.renameScene("Show", "Two\nlines of a scene"); });
        rig.catchUp();
        QStringList broken;
        for (const Destination::Kind page :
             {Destination::Overview, Destination::Health, Destination::Scenes, Destination::Schedule}) {
            rig.window->view().go({page});
            rig.catchUp();
            broken << textsWithALineBreak(*rig.window);
        }
        rig.window->view().go({Destination::Controls, "Two\nlines"});
        rig.catchUp();
        broken << textsWithALineBreak(*rig.window);
        QCOMPARE(broken, QStringList());
    }
};

WALLDESK_SUITE(WindowEngineTest)

} // namespace walldesk::testing

#include "window_engine_test.moc"
