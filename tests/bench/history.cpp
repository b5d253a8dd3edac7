// The history of 10,000 cabinets, minute by minute, until well after it has met its cap: bench-history [HOURS].

#include "core/monitoring/history.h"
#include "core/base/files.h"
#include "tests/support/manual_clock.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryDir>

#include <cstdio>

using namespace walldesk;

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const int hours = std::max(24, QCoreApplication::arguments().value(1).toInt());
    const QTemporaryDir folder;
    const QString path = folder.filePath("large.history");
    testing::ManualClock clock;
    History history(clock);
    history.open(path);
    bool troubled = false;
    QObject::connect(&history, &History::trouble, &history, [&](const QString &text) {
        troubled = true;
        std::puts(qPrintable(text));
    });

    Health health;
    for (int card = 1; card <= 100; ++card)
        health.cards.push_back({{1, 1, card}, Presence::Online, 40.5, 4.2});
    std::vector<qint64> writeTimes;
    qint64 largest = 0;
    for (int minute = 1; minute <= hours * 60; ++minute) {
        for (int device = 1; device <= 100; ++device)
            history.record(QString("Wall %1").arg(device), health);
        QElapsedTimer watch;
        watch.start();
        history.flush();
        finishDiskWork();
        writeTimes.push_back(watch.nsecsElapsed());
        clock.advance(1min);
        const qint64 size = QFileInfo(path).size();
        largest = std::max(largest, size);
        if (minute % 240 == 0)
            std::printf("hour %3d: %lld MB\n", minute / 60, size >> 20);
        std::fflush(stdout);
    }
    std::sort(writeTimes.begin(), writeTimes.end());
    const double ofCap = double(largest) / HistoryStore::defaultCap;
    std::printf("largest size: %.2f of the cap; slowest write: %.0f times the median\n", ofCap,
                double(writeTimes.back()) / double(writeTimes[writeTimes.size() / 2]));
    return ofCap < 1.05 && !troubled ? 0 : 1;
}
