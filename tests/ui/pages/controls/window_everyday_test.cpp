#include "tests/ui/rig.h"

#include "core/families/registry.h"

#include <QLineEdit>
#include <QSlider>

namespace walldesk::testing {

// Expected bytes are the vendors' example frames, less sequence numbers and the checks that depend on them.
class WindowEverydayTest : public QObject {
    Q_OBJECT
private slots:
    void aTileSendsTheVendorsFrame()
    {
        struct Row {
            const char *device, *tab, *tile;
            QByteArray bytes;
        };
        const QList<Row> rows{
            {"Main stage", "Brightness", "50 %", hex("01 FF FF FF 01 00 01 00 00 02 01 00 80")},
            {"Main stage", "Brightness", "Blue", hex("01 FF FF FF 01 00 01 01 00 02 01 00 04")},
            {"Main stage", "Brightness", "Black", hex("01 FF FF FF 01 00 00 01 00 02 01 00 FF")},
            {"Main stage", "Colour temperature", "6500 K", hex("01 00 02 00 00 02 04 00 FF FF FF FF")},
            {"Balcony ribbon", "User modes", "2 · Surtitles",
             hex("55 AA 00 00 FE FF 01 FF FF FF 01 00 02 00 00 0A 01 00 02 60 5A")},
            {"Studio", "Sources", "SDI", hex("01 00 12 00 02 13 03 00 04")},
            {"Studio", "User modes", "2 · Slides", hex("01 00 00 01 51 13 01 00 01")},
            {"Lobby", "Sources", "CVBS", hex("31 C0 15 07 00")},
            {"Lobby", "User modes", "3 · Interval", hex("31 C0 36 02 00")},
            {"Bar", "Sources", "DVI", "720000030"},
            {"Bar", "Brightness", "Freeze", "790002000"},
            {"Side screens", "Sources", "V1", hex("91 01 01 07 00 00 00 00 00 00 00 00")},
            {"Facade", "Brightness", "25 %", "screen/brightness"},
        };
        Rig rig;
        for (const Row &row : rows) {
            QVERIFY2(rig.open(row.device, row.tab), row.device);
            QCOMPARE(row.device == QString("Facade") ? 0 : rig.countReceived(row.device, row.bytes), 0);
            QVERIFY2(rig.click(row.tile, rig.window->view().currentPage()), row.tile);
            QVERIFY2(rig.receives(row.device, row.bytes), row.tile);
        }
        QVERIFY(rig.confirms("Facade", "brightness", 25));
        QVERIFY(rig.click("Activity"));
        QVERIFY(rig.shows("Source is V1."));
    }

    void previewThenTakeIsSentOnce()
    {
        Rig rig;
        QCOMPARE(problemOf(rig.device("Side screens").set("switching", "take")), "");
        QVERIFY(rig.open("Side screens", "Sources"));
        const auto *sources = rig.find<Editor>("source");
        QVERIFY(rig.click("V1", sources));
        QVERIFY(rig.confirms("Side screens", "preview", "v1"));
        QCOMPARE(rig.find<Tile>("V1", sources)->caption(), "PREVIEW");
        QCOMPARE(rig.find<Tile>("HDMI 1", sources)->caption(), "ON AIR");
        Tile *take = rig.find<Tile>("TAKE");
        QTest::mouseClick(take, Qt::LeftButton);
        QTest::mouseClick(take, Qt::LeftButton);
        QVERIFY(rig.find<Tile>("TAKE"));
        QCOMPARE(rig.find<Tile>("V1", sources)->caption(), "ON AIR");
        QCOMPARE(rig.countReceived("Side screens", hex("91 01 02 00 00 00 00 00 00 00 00 00")), 1);
    }

    void aDragLandsItsLastValueAndTheWheelNone()
    {
        Rig rig;
        QVERIFY(rig.open("Lobby", "Brightness"));
        auto *slider = rig.find<QSlider>("Brightness");
        QWheelEvent wheel({20, 10}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(slider, &wheel);
        QCOMPARE(rig.device("Lobby").reading("brightness").state, State::Confirmed);

        const QPoint handle(10 + (slider->width() - 20) * slider->value() / 100, slider->height() / 2);
        drag(slider, handle, QPoint(slider->width() + 50, handle.y()));
        QVERIFY(rig.confirms("Lobby", "brightness", 100));
        QVERIFY(rig.receives("Lobby", hex("31 C0 06 64 00")));
        QVERIFY(rig.countReceived("Lobby", hex("31 C0 06")) <= 2);
    }

    void aFrontPanelChangeShowsButLeavesAHeldSliderAlone()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "Brightness"));
        auto *slider = rig.find<QSlider>("Brightness");
        const int before = slider->value();
        slider->setSliderDown(true);
        rig.simulator("Bar").device().handle("<T000080001e1e1eda>");
        QVERIFY(rig.confirms("Bar", "brightness", 30));
        QCOMPARE(slider->value(), before);
        slider->setSliderDown(false);
        QVERIFY(waitUntil([&] { return slider->value() == 30; }));
        QCOMPARE(rig.changes, QStringList());
    }

    void aSliderWithoutAValueSendsOnlyWhereItIsLetGo()
    {
        Rig rig;
        QVERIFY(rig.open("Balcony ribbon", "Brightness"));
        auto *slider = rig.find<QSlider>("Brightness");
        QTest::keyClick(slider, Qt::Key_Right);
        QTest::mouseClick(slider, Qt::LeftButton);
        QCOMPARE(rig.device("Balcony ribbon").reading("brightness").state, State::Unknown);
        drag(slider, QPoint(8, slider->height() / 2), QPoint(slider->width() + 50, slider->height() / 2));
        QVERIFY(rig.shows("→ sent"));
        QCOMPARE(rig.received["Balcony ribbon"],
                 QByteArrayList{hex("55 AA 00 00 FE FF 01 FF FF FF 01 00 01 00 00 02 01 00 FF 54 5B")});
    }

    void aTypedValueOutOfRangeIsExplainedAndNotSent()
    {
        Rig rig;
        QVERIFY(rig.open("Lobby", "Brightness"));
        QVERIFY(rig.type("Brightness", "150", Qt::Key_Return));
        QVERIFY(rig.shows("It takes 0 to 100"));
        QCOMPARE(rig.countReceived("Lobby", hex("31 C0 06")), 0);
        // Typed and abandoned, a number never goes out.
        QVERIFY(rig.type("Brightness", "5"));
        QVERIFY(rig.type("Brightness", "6", Qt::Key_Shift));
        QVERIFY(rig.tab("Sources"));
        QVERIFY(rig.tab("Brightness"));
        QCOMPARE(rig.device("Lobby").reading("brightness"), (Reading{70, State::Confirmed}));
        QVERIFY(rig.type("Brightness", "50,0 %", Qt::Key_Return));
        QVERIFY(rig.receives("Lobby", hex("31 C0 06 32 00")));
    }

    void aSilentDeviceFailsGoesStaleAndComesBack()
    {
        Rig rig;
        QVERIFY(rig.open("Bar", "Sources"));
        QVERIFY(rig.menu("Bar: Drop the link"));
        QVERIFY(rig.click("SDI"));
        QVERIFY(rig.shows("WallDesk keeps trying."));
        QVERIFY(rig.shows("failed"));
        QCOMPARE(rig.device("Bar").reading("source").value, Value("hdmi"));
        rig.received.clear();
        QVERIFY(rig.menu("Bar: Drop the link"));
        QVERIFY(rig.confirms("Bar", "source", "hdmi"));
        QCOMPARE(rig.countReceived("Bar", "720000020"), 0);
    }

    void releaseFreesTheDevice()
    {
        Rig rig;
        QVERIFY(rig.open("Main stage"));
        QVERIFY(rig.click("Release"));
        QCOMPARE(rig.device("Main stage").state(), LinkState::Disconnected);
        QVERIFY(rig.click("Connect"));
        QVERIFY(rig.shows("● online"));
    }

    void addsADeviceAfterTestingIt()
    {
        const auto simulator = makeSimulator({*resolveListenAddress("lvp919+tcp://127.0.0.1:0?id=2")});
        const Address address = simulator->start().value();
        Rig rig(Rig::Empty);
        QVERIFY(rig.click("Add a device"));
        QVERIFY(rig.choose("Make", "NovaStar COEX"));
        QCOMPARE(rig.find<QLineEdit>("Port")->text(), "8001");
        QVERIFY(rig.shows("Recommended"));
        QVERIFY(rig.choose("Make", "VDWall"));
        QVERIFY(rig.choose("Connection", "TCP"));
        QCOMPARE(rig.find<QLineEdit>("Port")->text(), "7");
        QVERIFY(rig.type("Host", "127.0.0.1"));
        QVERIFY(rig.type("Port", QString::number(address.port.value_or(0))));
        QVERIFY(rig.type("Device ID", "2"));
        QVERIFY(rig.click("Test the connection"));
        QVERIFY(rig.shows("It answers. LVP919"));
        QVERIFY(rig.click("Add"));
        QVERIFY(rig.shows("Give it a name."));
        QVERIFY(rig.type("Name", "Left"));
        QVERIFY(rig.click("Add"));
        QCOMPARE(rig.device("Left").address(), address);
        QVERIFY(rig.click("V2"));
        QVERIFY(rig.confirms("Left", "source", "v2"));
    }

    void aDeviceCanBeRenamedAndRemovedInMidCommand()
    {
        Rig rig;
        QVERIFY(rig.open("Lobby", "User modes"));
        QVERIFY(rig.type("Name", "Gala"));
        QVERIFY(rig.find<Tile>("1 · Gala"));
        QVERIFY(rig.menu("Edit…"));
        QVERIFY(rig.type("Name", "Foyer"));
        QVERIFY(rig.click("Save"));
        QVERIFY(rig.engine().venue.project().groups.last().devices.contains("Foyer"));
        QVERIFY(rig.simulator("Lobby").setFault("silent", true).ok());
        QVERIFY(rig.open("Foyer", "Sources"));
        QVERIFY(rig.click("VGA"));
        QVERIFY(rig.menu("Remove…"));
        QVERIFY(rig.click("Remove"));
        QVERIFY(waitUntil([&] { return !rig.engine().venue.device("Foyer"); }));
        rig.engine().venue.rename("Bar", "Pub");
        QVERIFY(rig.open("Overview"));
        QVERIFY(rig.find<QPushButton>("Pub"));
        QCOMPARE(rig.window->view().currentPage()->findChildren<QSlider *>().size(), 10);
        QVERIFY(rig.click("Pub"));
        QVERIFY(rig.click("SDI"));
        QVERIFY(rig.confirms("Pub", "source", "sdi"));
    }
};

WALLDESK_SUITE(WindowEverydayTest)

} // namespace walldesk::testing

#include "window_everyday_test.moc"
