#include "core/base/files.h"
#include "core/monitoring/history.h"
#include "tests/support/checks.h"
#include "tests/support/manual_clock.h"
#include "tests/support/waiting.h"

#include <QSqlDatabase>
#include <QTemporaryDir>

namespace walldesk::testing {

class HistoryTest : public QObject {
    Q_OBJECT

    static Health wall(Measurement celsius, int cards = 1)
    {
        Health health;
        for (int card = 1; card <= cards; ++card)
            health.cards.push_back({{1, 1, card}, Presence::Online, celsius, 4.25});
        return health;
    }

    static HistoryTrace plot(History &history, std::chrono::seconds span, const QString &device = "Wall")
    {
        const Series series{device, {1, 1, 1}};
        return resultOf<HistoryTrace>([&](Reply &) { return history.read(series, span); }).value();
    }

    static double peak(const HistoryTrace &trace)
    {
        double highest = 0;
        for (const Bucket &bucket : trace.buckets)
            highest = std::max(highest, bucket.max);
        return highest;
    }

    ManualClock m_clock;

private slots:
    void gapsStayGapsAndNoReadingIsNotZero()
    {
        History history(m_clock);
        for (const Measurement &celsius : {Measurement(40), Measurement(), Measurement(), Measurement(42)}) {
            history.record("Wall", wall(celsius));
            history.record("Wall", wall(celsius ? Measurement(*celsius + 1) : celsius));
            m_clock.advance(1min);
        }
        const HistoryTrace trace = plot(history, 1h);
        QCOMPARE(trace.step, 1min);
        QCOMPARE(trace.buckets.size(), 2U);
        QCOMPARE(trace.buckets[1].start - trace.buckets[0].start, 180);
        QCOMPARE(trace.buckets[0].min, 40);
        QCOMPARE(trace.buckets[0].mean(), 40.5);
    }

    void thinningKeepsPeaks()
    {
        History history(m_clock);
        history.record("Wall", wall(81));
        const auto passDays = [&](int days) {
            for (int i = 0; i < days * 2; ++i) {
                history.record("Wall", wall(40));
                m_clock.advance(12h);
            }
        };
        passDays(6);
        QCOMPARE(peak(plot(history, 24h)), 40);
        QCOMPARE(plot(history, 7 * 24h).step, 15min);
        QCOMPARE(peak(plot(history, 7 * 24h)), 81);
        passDays(83);
        QCOMPARE(plot(history, 90 * 24h).step, 2h);
        QCOMPARE(peak(plot(history, 90 * 24h)), 81);
        passDays(5);
        QCOMPARE(peak(plot(history, 200 * 24h)), 40);
    }

    void oneStartWithAWrongClockErasesNothing()
    {
        const QTemporaryDir folder;
        const auto runWith = [&](Millis offset, double celsius) {
            ManualClock clock(m_clock.wallTime().addMSecs(offset.count()));
            History history(clock);
            history.open(folder.filePath("h"));
            for (int minute = 0; minute < 70; ++minute) {
                history.record("Wall", wall(celsius));
                clock.advance(1min);
            }
            return peak(plot(history, 3h));
        };
        QCOMPARE(runWith(0h, 81), 81);
        QCOMPARE(runWith(365 * 24h, 40), 40);
        QCOMPARE(runWith(90min, 40), 81);
    }

    void theLastHourIsFineAfterDaysOff()
    {
        History history(m_clock);
        history.record("Wall", wall(40));
        m_clock.advance(10 * 24h);
        history.record("Wall", wall(41));
        QCOMPARE(plot(history, 1h).step, 1min);
    }

    void theFileStaysUnderItsCapAndKeepsItsPeak()
    {
        const QTemporaryDir folder;
        constexpr qint64 cap = 200'000;
        History history(m_clock, cap);
        history.open(folder.filePath("h"));
        for (int i = 0; i < 60; ++i) {
            history.record("Wall", wall(i == 0 ? 81 : 40, 40));
            m_clock.advance(10min);
        }
        QCOMPARE(peak(plot(history, 24h)), 81);
        // It is checked before a write, so one write may go over.
        QVERIFY(QFileInfo(folder.filePath("h")).size() < cap * 1.1);
    }

    void atTheCapEveryStepKeepsAShare()
    {
        HistoryStore store(100'000);
        store.open({});
        const QDateTime start = m_clock.wallTime();
        const QDateTime end = start.addDays(20);
        std::map<Series, Bucket> minute;
        for (QDateTime now = start; now < end; now = now.addSecs(now.daysTo(end) > 1 ? 7200 : 240)) {
            for (int card = 1; card <= 10; ++card)
                minute[{"Wall", {1, 1, card}}] = {now.toSecsSinceEpoch(), 40, 40, 40, 1};
            store.add(minute);
            store.thin(now);
        }
        const auto stepOver = [&](qint64 seconds) {
            return store.read({"Wall", {1, 1, 1}}, end.addSecs(-seconds), end).step;
        };
        QCOMPARE(stepOver(3600), 1min);
        QCOMPARE(stepOver(12 * 3600LL), 15min);
    }

    void theAlarmLogKeepsItsNewest20000()
    {
        HistoryStore store;
        store.open({});
        const QDateTime start = m_clock.wallTime();
        for (int second = 0; second < 20'100; ++second)
            store.log({"Wall", {"offline", AlarmKind::Offline, {}}, start.addSecs(second), {}});
        store.thin(start);
        const QList<Alarm> log = store.alarmLog(30'000);
        QCOMPARE(log.size(), 20'000);
        QCOMPARE(log.last().since, start.addSecs(100));
    }

    void aReaderThatKeepsItLockedIsNamedAndRecordingResumes()
    {
        const QTemporaryDir folder;
        History history(m_clock);
        history.open(folder.filePath("h"));
        QCOMPARE(problemOf(history.flush()), "");
        {
            const auto tidy = qScopeGuard([] { QSqlDatabase::removeDatabase("reader"); });
            QSqlDatabase reader = QSqlDatabase::addDatabase("QSQLITE", "reader");
            reader.setDatabaseName(folder.filePath("h"));
            QVERIFY(reader.open());
            QVERIFY(reader.transaction());
            QVERIFY(QSqlQuery(reader).exec("SELECT * FROM alarms"));
            for (int round = 0; round < 20; ++round) {
                history.record("Wall", wall(40));
                VERIFY_CONTAINS(problemOf(history.flush()), "Another program keeps the history");
            }
        }
        history.record("Wall", wall(77));
        QCOMPARE(peak(plot(history, 1h)), 77);
    }

    void leavesAnotherKindOfFileAlone_data() { addRows({"text", "database"}); }
    void leavesAnotherKindOfFileAlone()
    {
        const QTemporaryDir folder;
        const QByteArray content = QByteArray(QTest::currentDataTag()) == "text"
                                       ? QByteArray(2000, 'x')
                                       : readFile(fixturePath("format-1.history")).value().replace("series", "others");
        QVERIFY(writeFile(folder.filePath("notes"), content));
        History history(m_clock);
        history.open(folder.filePath("notes"));
        history.record("Wall", wall(40));
        VERIFY_CONTAINS(problemOf(history.flush()), "is not a WallDesk history");
        QCOMPARE(*readFile(folder.filePath("notes")), content);
    }

    void theLastMinuteReachesTheFileWithoutANextOne()
    {
        const QTemporaryDir folder;
        History writer(m_clock);
        History reader(m_clock);
        writer.open(folder.filePath("h"));
        reader.open(folder.filePath("h"));
        writer.record("Wall", wall(77));
        m_clock.advance(2min);
        QCOMPARE(peak(plot(reader, 1h)), 77);
    }

    void movesFromMemoryToAFileAndFollowsARename()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("O'Neill's 大厅.history");
        const QString name = "x'); DROP TABLE samples; -- %1 ?";
        {
            History history(m_clock);
            history.record("Wall", wall(55));
            history.moveTo(path);
            history.rename("Wall", name);
        }
        History history(m_clock);
        history.open(path);
        QCOMPARE(peak(plot(history, 1h, name)), 55);
        QVERIFY(plot(history, 1h).buckets.empty());
    }

    void namesStayTextInCsv()
    {
        ManualClock clock;
        History history(clock);
        const QString name = "=1+1,\"Süd\"";
        history.record(name, wall(40));
        history.record(name, wall(41));
        const QList<Series> series{{name, {1, 1, 1}}, {name, wholeDevice, Metric::Voltage}};
        QCOMPARE(resultOf<QByteArray>([&](Reply &) { return history.csv(series, 1h); }).value(),
                 "\uFEFFtime,device,sender,port,card,metric,min,mean,max\r\n"
                 "2026-06-01T12:00:00Z,\"'=1+1,\"\"Süd\"\"\",1,1,1,temperature_celsius,40,40.50,41\r\n"
                 "2026-06-01T12:00:00Z,\"'=1+1,\"\"Süd\"\"\",,,,voltage_volts,4.25,4.25,4.25\r\n");
        for (const char *risky : {"+1", "-x", "@SUM(A1)", " =A1", "\t=A1", "007", "1/2", "1e5"})
            QVERIFY2(csvText(risky).startsWith("\"'"), risky);
        QCOMPARE(csvText("Stage 1"), "\"Stage 1\"");
    }

    void opensFormat1()
    {
        const QTemporaryDir folder;
        QVERIFY(writeFile(folder.filePath("h"), *readFile(fixturePath("format-1.history"))));
        ManualClock clock;
        History history(clock);
        history.open(folder.filePath("h"));
        QCOMPARE(peak(plot(history, 1h, "Bühne")), 71.5);
        const QList<Alarm> log = resultOf<QList<Alarm>>([&](Reply &) { return history.alarmLog(10); }).value();
        QCOMPARE(log.size(), 1);
        QCOMPARE(log[0].condition.kind, AlarmKind::Temperature);
        QCOMPARE(log[0].since.secsTo(log[0].cleared), 60);
    }

    void leavesANewerFormatAlone()
    {
        const QTemporaryDir folder;
        constexpr int userVersionAt = 63;
        const QByteArray newer = readFile(fixturePath("format-1.history")).value().replace(userVersionAt, 1, "\x02");
        QVERIFY(writeFile(folder.filePath("h"), newer));
        History history(m_clock);
        history.open(folder.filePath("h"));
        history.record("Wall", wall(40));
        VERIFY_CONTAINS(problemOf(history.flush()), "newer WallDesk");
        QCOMPARE(*readFile(folder.filePath("h")), newer);
    }
};

WALLDESK_SUITE(HistoryTest)

} // namespace walldesk::testing

#include "history_test.moc"
