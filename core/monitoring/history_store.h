#pragma once

#include "core/monitoring/alarms.h"

#include <QSqlQuery>

namespace walldesk {

/// The numbers are stored.
enum class Metric {
    Temperature = 0,
    Voltage = 1,
    BitErrors = 2,
    // Of the link, and so only of the whole device.
    AnswerTime = 3, ///< Milliseconds.
    TimeAway = 4,   ///< Percent.
};

/// The device as a whole: its hottest card, its lowest voltage, its most bit errors.
constexpr CardId wholeDevice{0, 0, 0};

struct Series {
    QString device;
    CardId card;
    Metric metric = Metric::Temperature;

    bool operator<(const Series &other) const
    {
        return std::tie(card, metric, device) < std::tie(other.card, other.metric, other.device);
    }
};

/// All readings of one series in one stretch of time.
struct Bucket {
    qint64 start = 0; ///< Seconds since 1970.
    double min = 0;
    double max = 0;
    double sum = 0;
    int count = 0;

    double mean() const { return sum / count; }
};

/// Buckets that are further apart than `step` have a gap between them.
struct HistoryTrace {
    std::chrono::seconds step{60};
    std::vector<Bucket> buckets;
};

/// The SQLite file. Every call comes from the disk thread, and fails by throwing a Failure.
class HistoryStore {
public:
    static constexpr int format = 1;
    static constexpr qint64 defaultCap = 512LL * 1024 * 1024;

    explicit HistoryStore(qint64 capBytes = defaultCap);
    ~HistoryStore();
    Q_DISABLE_COPY_MOVE(HistoryStore)

    /// An empty path keeps it in memory. A damaged file is set aside, and a new one begun; then it fails, to say so.
    void open(const QString &path);
    void close();
    /// Goes on in a copy at this path, unless there is a history there already.
    void moveTo(const QString &path);

    void add(const std::map<Series, Bucket> &minute);
    void thin(const QDateTime &now);
    HistoryTrace read(const Series &series, const QDateTime &from, const QDateTime &to);
    void rename(const QString &device, const QString &name);

    void log(const Alarm &alarm);
    QList<Alarm> alarmLog(int most);

private:
    QSqlQuery run(const QString &statement, const QVariantList &values = {});
    void execute(QSqlQuery &query, const QVariantList &values);
    qint64 number(const QString &statement, const QVariantList &values = {});
    qint64 idOf(const Series &series, bool create);
    void connectTo(const QString &path);
    void setWaiting(bool waits);
    void shrinkTo(qint64 bytes);

    QString m_connection;
    QString m_path;
    qint64 m_cap;
    bool m_open = false;
    bool m_damaged = false;
    bool m_lockedOut = false;
    std::map<Series, qint64> m_ids;
};

} // namespace walldesk
