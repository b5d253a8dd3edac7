#pragma once

#include "core/model/health/history_trace.h"
#include "core/monitoring/alarms.h"

#include <QSqlQuery>

namespace walldesk {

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
    /// One time at which there are samples, and how long has been recorded since.
    struct Aged {
        qint64 start = 0;
        std::chrono::seconds age{};
    };

    /// Newest first.
    QList<Aged> agesOfSamples(std::chrono::seconds step);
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
