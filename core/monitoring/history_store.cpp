#include "core/monitoring/history_store.h"

#include "core/base/tr.h"
#include "core/families/file_kind.h"

#include <QDir>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>

namespace walldesk {
namespace {

using std::chrono::seconds;

/// Every reading goes into all three, so that thinning is only deleting, and loses no peak.
struct Tier {
    seconds step;
    seconds kept;
};
constexpr std::array tiers{Tier{1min, 25h}, Tier{15min, 8 * 24h}, Tier{2h, 92 * 24h}};
constexpr auto dropBefore = "DELETE FROM samples WHERE step = ? AND start < ?";
/// A longer gap between two readings may be a wrong clock as well as a pause, so it does not age the older one.
constexpr seconds longestGapThatCounts = 12h + 30min;
constexpr int alarmsKept = 20'000;
constexpr qint64 capInMemory = 32LL * 1024 * 1024;

constexpr Millis waitForLock = 1s;

// Samples are keyed by time first, so that a minute's rows land on neighbouring pages.
constexpr std::array schema{
    "CREATE TABLE IF NOT EXISTS series (id INTEGER PRIMARY KEY, device TEXT, sender INT, port INT, card INT, "
    "metric INT, UNIQUE (device, sender, port, card, metric))",
    "CREATE TABLE IF NOT EXISTS samples (step INT, start INT, series INT, min REAL, max REAL, sum REAL, count INT, "
    "PRIMARY KEY (step, start, series)) WITHOUT ROWID",
    "CREATE TABLE IF NOT EXISTS alarms (since INT, device TEXT, key TEXT, text TEXT, cleared INT, acknowledged INT, "
    "PRIMARY KEY (since, device, key))",
};

[[noreturn]] void failAsForeign(const QString &path)
{
    fail(ErrorKind::Storage, Tr::tr("%1 is not a WallDesk history, and is left as it is. Choose another file.")
                                 .arg(QDir::toNativeSeparators(path)));
}

} // namespace

HistoryStore::HistoryStore(qint64 capBytes)
    : m_connection(QString::asprintf("history-%p", static_cast<void *>(this))), m_cap(capBytes)
{
}

HistoryStore::~HistoryStore()
{
    close();
}

void HistoryStore::execute(QSqlQuery &query, const QVariantList &values)
{
    for (int i = 0; i < values.size(); ++i)
        query.bindValue(i, values[i]);
    if (!query.lastError().isValid() && query.exec())
        return;
    constexpr int busy = 5;
    constexpr int corrupt = 11;
    constexpr int notADatabase = 26;
    const int code = query.lastError().nativeErrorCode().toInt() & 0xFF;
    m_damaged = code == corrupt || code == notADatabase;
    if (code == busy) {
        // Projects are saved on this thread too, and must not wait behind every write that the other program blocks.
        m_lockedOut = true;
        setWaiting(false);
        fail(ErrorKind::Storage, Tr::tr("Another program keeps the history %1 locked, so nothing is recorded. Close "
                                        "it. Control of the wall goes on.")
                                     .arg(QDir::toNativeSeparators(m_path)));
    }
    fail(ErrorKind::Storage, Tr::tr("The history %1 cannot be used: %2. Check the disk's free space and the folder's "
                                    "permissions. Control of the wall goes on.")
                                 .arg(QDir::toNativeSeparators(m_path), query.lastError().databaseText()));
}

void HistoryStore::setWaiting(bool waits)
{
    QSqlQuery(QSqlDatabase::database(m_connection, false))
        .exec(QString("PRAGMA busy_timeout = %1").arg(waits ? waitForLock.count() : 0));
}

QSqlQuery HistoryStore::run(const QString &statement, const QVariantList &values)
{
    if (!m_open || m_damaged)
        open(m_path);
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    query.prepare(statement);
    execute(query, values);
    return query;
}

qint64 HistoryStore::number(const QString &statement, const QVariantList &values)
{
    QSqlQuery query = run(statement, values);
    return query.next() ? query.value(0).toLongLong() : 0;
}

void HistoryStore::close()
{
    m_ids.clear();
    m_open = false;
    if (QSqlDatabase::contains(m_connection))
        QSqlDatabase::removeDatabase(m_connection);
}

void HistoryStore::connectTo(const QString &path)
{
    close();
    m_path = path;
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    database.setDatabaseName(path.isEmpty() ? ":memory:" : path);
    if (!database.open())
        fail(ErrorKind::Storage,
             Tr::tr("The history %1 cannot be opened: %2. Is its folder writable? Control of the wall goes on.")
                 .arg(QDir::toNativeSeparators(path), database.lastError().text()));
    m_open = true;
    auto abandon = qScopeGuard([this] { m_open = false; });
    setWaiting(!m_lockedOut);
    if (number("SELECT count(*) > 0 AND total(name = 'series') = 0 FROM sqlite_master") != 0)
        failAsForeign(path);
    const qint64 version = number("PRAGMA user_version");
    if (version > format)
        fail(ErrorKind::Storage, Tr::tr("The history %1 is from a newer WallDesk, and is left as it is.").arg(path));
    if (version < format) {
        run("PRAGMA auto_vacuum = FULL");
        for (const char *statement : schema)
            run(statement);
        run(QString("PRAGMA user_version = %1").arg(format));
    }
    abandon.dismiss();
}

void HistoryStore::open(const QString &path)
{
    if (!m_damaged || path != m_path) {
        m_damaged = false;
        const Result<> opened = attempt([&] {
            connectTo(path);
            return Done{};
        });
        if (!m_damaged)
            return void(opened.value());
    }
    close();
    m_damaged = false;
    if (const Result<> kind = checkFileKind(path, FileKind::History); !kind)
        fail(ErrorKind::Storage, kind.error().text);
    if (QFile file(path); !path.endsWith(".history") && !(file.open(QIODevice::ReadOnly) && file.read(6) == "SQLite"))
        failAsForeign(path);
    const QString aside = path + QDateTime::currentDateTime().toString(".'damaged'-yyyyMMdd-HHmmss");
    QFile::rename(path, aside);
    QFile::remove(path + "-journal");
    connectTo(path);
    fail(ErrorKind::Storage, Tr::tr("The history was damaged. It is kept as %1, and a new one has begun.")
                                 .arg(QDir::toNativeSeparators(aside)));
}

void HistoryStore::moveTo(const QString &path)
{
    if (m_open && !QFile::exists(path))
        run("VACUUM INTO ?", {path});
    open(path);
}

qint64 HistoryStore::idOf(const Series &series, bool create)
{
    if (const auto known = m_ids.find(series); known != m_ids.end())
        return known->second;
    const QVariantList key{series.device, series.card.sender, series.card.port, series.card.card, int(series.metric)};
    if (create)
        run("INSERT OR IGNORE INTO series (device, sender, port, card, metric) VALUES (?, ?, ?, ?, ?)", key);
    const qint64 id = number("SELECT id FROM series WHERE (device, sender, port, card, metric) = (?, ?, ?, ?, ?)", key);
    if (id != 0)
        m_ids[series] = id;
    return id;
}

void HistoryStore::add(const std::map<Series, Bucket> &minute)
{
    run("BEGIN IMMEDIATE");
    auto undo = qScopeGuard([this] {
        m_ids.clear();
        QSqlDatabase::database(m_connection, false).rollback();
    });
    QSqlQuery upsert(QSqlDatabase::database(m_connection, false));
    upsert.prepare(
        "INSERT INTO samples VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET min = min(min, excluded.min), "
        "max = max(max, excluded.max), sum = sum + excluded.sum, count = count + excluded.count");
    for (const auto &[series, bucket] : minute) {
        const qint64 id = idOf(series, true);
        for (const Tier &tier : tiers) {
            const qint64 step = tier.step.count();
            execute(upsert, {step, bucket.start / step * step, id, bucket.min, bucket.max, bucket.sum, bucket.count});
        }
    }
    run("COMMIT");
    undo.dismiss();
    if (m_lockedOut) {
        m_lockedOut = false;
        setWaiting(true);
    }
}

QList<HistoryStore::Aged> HistoryStore::agesOfSamples(seconds step)
{
    // From one time to the next by the index, so that the thousands of rows of each are not read.
    QSqlQuery query = run("WITH RECURSIVE times (t) AS (SELECT max(start) FROM samples WHERE step = ? UNION ALL "
                          "SELECT (SELECT max(start) FROM samples WHERE step = ? AND start < t) FROM times "
                          "WHERE t IS NOT NULL) SELECT t FROM times WHERE t IS NOT NULL",
                          {qint64(step.count()), qint64(step.count())});
    QList<Aged> ages;
    while (query.next()) {
        const qint64 start = query.value(0).toLongLong();
        const Aged newer = ages.isEmpty() ? Aged{start} : ages.last();
        const seconds gap(newer.start - start);
        ages << Aged{start, newer.age + (gap > longestGapThatCounts ? step : gap)};
    }
    return ages;
}

void HistoryStore::thin(const QDateTime &now)
{
    // A sample goes only when the clock and the readings that came after it agree that it is old.
    for (const Tier &tier : tiers) {
        const QList<Aged> ages = agesOfSamples(tier.step);
        const auto old = std::find_if(ages.begin(), ages.end(), [&](const Aged &one) { return one.age >= tier.kept; });
        if (old != ages.end())
            run(dropBefore,
                {qint64(tier.step.count()), std::min(old->start + 1, now.toSecsSinceEpoch() - tier.kept.count())});
    }
    run("DELETE FROM alarms WHERE since < (SELECT since FROM alarms ORDER BY since DESC LIMIT 1 OFFSET ?)",
        {alarmsKept - 1});
    shrinkTo(m_path.isEmpty() ? std::min(m_cap, capInMemory) : m_cap);
}

void HistoryStore::shrinkTo(qint64 bytes)
{
    // The tier with the most steps gives up its oldest eighth, so that the three come to share the room.
    constexpr qint64 share = 8;
    while (number("PRAGMA page_count") * number("PRAGMA page_size") > bytes) {
        qint64 mostSteps = 0;
        QVariantList cut;
        for (const Tier &tier : tiers) {
            const QList<Aged> ages = agesOfSamples(tier.step);
            const qint64 steps = ages.isEmpty() ? 0 : ages.last().age / tier.step;
            if (steps <= mostSteps)
                continue;
            mostSteps = steps;
            const seconds oldestKept = (steps - steps / share) * tier.step;
            const auto isKept = [&](const Aged &one) { return one.age <= oldestKept; };
            cut = {qint64(tier.step.count()), std::find_if(ages.rbegin(), ages.rend(), isKept)->start};
        }
        if (mostSteps <= share)
            return;
        run(dropBefore, cut);
    }
}

HistoryTrace HistoryStore::read(const Series &series, const QDateTime &from, const QDateTime &to)
{
    // The finest tier that has not lost a part of the span which the next one still holds.
    const auto suffices = [&](const Tier &fine, const Tier &coarse) {
        const qint64 oldest = number("SELECT min(start) FROM samples WHERE step = ?", {qint64(fine.step.count())});
        const qint64 step = coarse.step.count();
        return from.secsTo(to) <= fine.kept.count() &&
               number("SELECT 1 FROM samples WHERE step = ? AND start BETWEEN ? AND ? LIMIT 1",
                      {step, from.toSecsSinceEpoch(), oldest - step}) == 0;
    };
    const Tier &tier = *std::min(std::adjacent_find(tiers.begin(), tiers.end(), suffices), tiers.end() - 1);
    const qint64 step = tier.step.count();
    QSqlQuery query =
        run("WITH RECURSIVE times (t) AS (SELECT ? UNION ALL SELECT t + ? FROM times WHERE t < ?) "
            "SELECT start, min, max, sum, count FROM times CROSS JOIN samples ON step = ? AND start = t AND series = ?",
            {from.toSecsSinceEpoch() / step * step, step, to.toSecsSinceEpoch(), step, idOf(series, false)});
    HistoryTrace trace{tier.step, {}};
    while (query.next())
        trace.buckets.push_back({query.value(0).toLongLong(), query.value(1).toDouble(), query.value(2).toDouble(),
                                 query.value(3).toDouble(), query.value(4).toInt()});
    return trace;
}

void HistoryStore::rename(const QString &device, const QString &name)
{
    m_ids.clear();
    run("UPDATE OR IGNORE series SET device = ? WHERE device = ?", {name, device});
    run("UPDATE OR IGNORE alarms SET device = ? WHERE device = ?", {name, device});
}

void HistoryStore::log(const Alarm &alarm)
{
    run("INSERT OR REPLACE INTO alarms VALUES (?, ?, ?, ?, ?, ?)",
        {alarm.since.toMSecsSinceEpoch(), alarm.device, alarm.condition.key, alarm.condition.text,
         alarm.cleared.isValid() ? alarm.cleared.toMSecsSinceEpoch() : 0, alarm.acknowledged});
}

QList<Alarm> HistoryStore::alarmLog(int most)
{
    QSqlQuery query =
        run("SELECT since, device, key, text, cleared, acknowledged FROM alarms ORDER BY since DESC LIMIT ?", {most});
    const auto time = [&](int column) {
        return query.value(column).toLongLong() == 0 ? QDateTime()
                                                     : QDateTime::fromMSecsSinceEpoch(query.value(column).toLongLong());
    };
    QList<Alarm> alarms;
    while (query.next())
        alarms << Alarm{
            query.value(1).toString(),
            {query.value(2).toString(), alarmKindOfKey(query.value(2).toString()), query.value(3).toString()},
            time(0),
            time(4),
            query.value(5).toBool()};
    return alarms;
}

} // namespace walldesk
