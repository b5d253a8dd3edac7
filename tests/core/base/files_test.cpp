#include "core/base/files.h"
#include "tests/support/checks.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace walldesk::testing {

class FilesTest : public QObject {
    Q_OBJECT
private slots:
    void readsTextAsPeopleSaveIt_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString text = "{\r\n\"name\": \"Bühne 大厅 🎭\"\r\n}\r\n";
        const auto add = [&](const char *row, QStringEncoder::Encoding encoding, QStringEncoder::Flags flags) {
            QTest::newRow(row) << QByteArray(QStringEncoder(encoding, flags)(text));
        };
        const auto mark = QStringEncoder::Flag::WriteBom;
        add("UTF-8", QStringEncoder::Utf8, {});
        add("UTF-8 with a mark", QStringEncoder::Utf8, mark);
        add("UTF-16LE", QStringEncoder::Utf16LE, {});
        add("UTF-16LE with a mark", QStringEncoder::Utf16LE, mark);
        add("UTF-16BE", QStringEncoder::Utf16BE, {});
        add("UTF-16BE with a mark", QStringEncoder::Utf16BE, mark);
        add("UTF-32LE with a mark", QStringEncoder::Utf32LE, mark);
    }
    void readsTextAsPeopleSaveIt()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(decodeText(bytes).value().front(), u'{');
        QCOMPARE(parseJsonObject(bytes)->value("name").toString(), "Bühne 大厅 🎭");
    }

    void refusalsNameCauseAndLine_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        QTest::newRow("code page") << QByteArray("{\n\n\"name\": \"B\xFChne\"}") << "Line 3 is not UTF-8";
        QTest::newRow("missing comma") << QByteArray("{\"a\": 1\n\"b\": 2}") << "Line 2 is not valid JSON";
        QTest::newRow("deep") << "{\"a\":\n" + QByteArray(100'000, '[') << "Line 2 is nested more than 32";
        QTest::newRow("list") << QByteArray("[]") << "must start a JSON object";
        QTest::newRow("blank") << QByteArray(" \r\n") << "empty";
    }
    void refusalsNameCauseAndLine()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        VERIFY_CONTAINS(errorText(parseJsonObject(bytes)), message);
    }

    void sizeIsLimited()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Зал 1.wall");
        QVERIFY(writeFile(path, "x"));
        QVERIFY(QFile::resize(path, maxFileBytes));
        QCOMPARE(readFile(path)->size(), maxFileBytes);
        QVERIFY(QFile::resize(path, maxFileBytes + 1));
        VERIFY_CONTAINS(errorText(readFile(path)), "Зал 1.wall is larger than the limit of 16 MB");
        VERIFY_CONTAINS(errorText(readFile(folder.path())), "Cannot open");
    }

    void fileNamesAreSafeAndStayApart()
    {
        QCOMPARE(safeFileName("../Bühne: 1"), "-Bühne-1");
        const QString adapter = "/dev/serial/by-id/usb-Silicon_Labs_CP2102_USB_to_UART_Bridge_Controller_000";
        QCOMPARE(safeFileName(adapter + '1').size(), 60);
        QVERIFY(safeFileName(adapter + '1') != safeFileName(adapter + '2'));
    }
};

WALLDESK_SUITE(FilesTest)

} // namespace walldesk::testing

#include "files_test.moc"
