// A street sign that is left alone. WALLDESK_DAYS=365 makes it a year. The clock runs through every entry, every ramp
// and every power cut, and jumps over the hours between them.

#include "core/base/files.h"
#include "tests/support/checks.h"
#include "tests/support/process_usage.h"
#include "tests/support/stage.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class YearTest : public QObject {
    Q_OBJECT

    /// A sweep, and the write that follows it.
    static constexpr Millis timeToNotice = 15s;

    static Project sign()
    {
        Project project = Stage::venue(R"("schedule": {"timeZone": "Europe/Berlin", "entries": [
            {"time": "07:00", "brightness": 80, "fade": 20, "ceiling": 100},
            {"time": "07:00", "dates": ["03-27", "12-24..12-26"], "brightness": 40},
            {"time": "22:00", "ceiling": 20}, {"time": "02:30", "brightness": 10}]})");
        project.devices.resize(2);
        project.devices[0].trims = {Trim{.at = *PartAddress::parse("port=2,card=3"), .brightness = 80}};
        return project;
    }

    class Year {
    public:
        explicit Year(const QString &path)
            : m_stage(sign(), path, QDateTime(QDate(2026, 3, 20), QTime(12, 0), berlin()))
        {
            m_stage.clock.disk = ManualClock::Disk::Apart;
            m_stage->scheduler.setArmed(true);
            m_stage.clock.advance(20s);
        }

        static QTimeZone berlin() { return QTimeZone("Europe/Berlin"); }

        /// From noon to noon. It gives what the two walls showed at night, after 02:30 and in the morning.
        QString live(QDate morning, bool hasAPowerCut)
        {
            QStringList seen;
            passThrough(QDateTime(morning.addDays(-1), QTime(22, 0), berlin()), 5s);
            if (hasAPowerCut)
                cutThePower();
            seen << walls();
            // When the clocks go forward there is no 02:30, and when they go back there are two.
            passThrough(QDateTime(morning, QTime(1, 30), berlin()).addSecs(3600), 5s);
            seen << walls();
            passThrough(QDateTime(morning, QTime(7, 0), berlin()), 25s);
            seen << walls();
            m_stage.log.clear();
            finishDiskWork();
            return seen.join("; ");
        }

        int trimmedGain() { return m_stage.simulator("Wall").gains().at(CardId{1, 2, 3}.partAddress())[0]; }

        Millis longestAbove = 0ms;

    private:
        QString walls() { return m_stage.picture("Wall") + ", " + m_stage.picture("Lobby"); }

        void passThrough(const QDateTime &time, Millis after)
        {
            m_stage.clock.jump(Millis(m_stage.clock.wallTime().msecsTo(time)) - 3s);
            m_stage.clock.advance(3s + after);
        }

        void cutThePower()
        {
            for (const char *name : {"Wall", "Lobby"}) {
                m_stage.cut(name);
                m_stage.clock.advance(Millis(++m_cuts * 1700 % 40'000));
                m_stage.simulator(name).reboot({});
                m_stage.cut(name, false);
                const Millis back = m_stage.clock.now();
                m_stage.clock.advanceUntil([&] { return walls() == "51 live, 20 live"; }, 2min);
                longestAbove = std::max(longestAbove, m_stage.clock.now() - back);
            }
            m_stage.clock.advance(timeToNotice);
        }

        Stage m_stage;
        int m_cuts = 0;
    };

private slots:
    void theSignStaysRight()
    {
        const QTemporaryDir folder;
        Year year(folder.filePath("sign.wall"));
        const int days = qEnvironmentVariable("WALLDESK_DAYS", "21").toInt();
        qint64 afterAWeek = 0;
        for (int day = 1; day <= days; ++day) {
            const QDate date = QDate(2026, 3, 20).addDays(day);
            const bool isAHoliday = QStringList{"03-27", "12-24", "12-25", "12-26"}.contains(date.toString("MM-dd"));
            const QString expected = isAHoliday ? "51 live, 20 live; 51 live, 20 live; 102 live, 40 live"
                                                : "51 live, 20 live; 26 live, 10 live; 204 live, 80 live";
            QCOMPARE(date.toString("MM-dd ") + year.live(date, day % 7 == 3), date.toString("MM-dd ") + expected);
            QCOMPARE(year.trimmedGain(), 204);
            if (day == 7)
                afterAWeek = allocatedBytes();
        }
        QVERIFY2(year.longestAbove <= timeToNotice, qPrintable(QString::number(year.longestAbove.count())));
        // Memory is reported here, and judged by whoever runs the year: see docs/reliability.md.
        qInfo("%d days: above the ceiling for at most %.1f s; %lld kB allocated after a week, and %lld kB at the end",
              days, double(year.longestAbove.count()) / 1000, afterAWeek / 1024, allocatedBytes() / 1024);
    }
};

WALLDESK_SUITE(YearTest)

} // namespace walldesk::testing

#include "year_test.moc"
