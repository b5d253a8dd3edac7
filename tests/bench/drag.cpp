// A slider is dragged through 200 values in two seconds, on a simulator that is paced like a 9600 baud line.

#include "core/families/registry.h"
#include "core/simulation/simulator.h"
#include "tests/support/waiting.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>

#include <cstdio>

using namespace walldesk;
using namespace walldesk::testing;

namespace {

constexpr int valueCount = 200;
constexpr int baud = 9600;

/// Returns the wait for the last value, in exchanges.
double drag(const QString &family)
{
    SimulationOptions options{resolveListenAddress(family + "+tcp://127.0.0.1:0").value()};
    options.pace = baud;
    const std::unique_ptr<Simulator> simulator = makeSimulator(options);
    const std::unique_ptr<Device> device = makeDevice(simulator->start().value());
    resultOf(device->connection().open()).orThrow();
    resultOf(device->sweep()).orThrow();

    QElapsedTimer watch;
    watch.start();
    QList<std::pair<qint64, QByteArray>> writes;
    qsizetype exchangeBytes = 0;
    QObject::connect(device.get(), &Device::traffic, device.get(), [&](const Traffic &traffic) {
        if (traffic.kind == Traffic::Sent && device->family().explain(traffic.bytes).contains("Write"))
            writes.append({watch.nsecsElapsed(), traffic.bytes});
        else if (traffic.kind == Traffic::Answer && writes.size() == 1 && exchangeBytes == 0)
            exchangeBytes = writes.first().second.size() + traffic.bytes.size();
    });

    int given = 0;
    qint64 letGo = 0;
    ReplyPtr last;
    QTimer hand;
    hand.setTimerType(Qt::PreciseTimer);
    hand.callOnTimeout([&] {
        letGo = watch.nsecsElapsed();
        last = device->set("brightness", ++given * 100.0 / valueCount);
        if (given == valueCount)
            hand.stop();
    });
    hand.start(10ms);
    if (!waitUntil([&] { return given == valueCount; }) || !resultOf(last) || device->known("brightness") != Value(100))
        fail(ErrorKind::Refused, "The last value did not land.");

    const double exchange = double(exchangeBytes) * 10 * 1000 / baud;
    const double waited = double(writes.last().first - letGo) / 1e6;
    std::printf("%-7s %3d of %d values sent; the last left after %4.1f ms, %.2f exchanges of %.1f ms\n",
                qPrintable(family), int(writes.size()), valueCount, waited, waited / exchange, exchange);
    return waited / exchange;
}

double slowestDrag()
{
    double exchanges = 0;
    for (const Family &family : families()) {
        if (family.links.contains(LinkKind::Serial))
            exchanges = std::max(exchanges, drag(family.name));
    }
    return exchanges;
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const Result<double> worst = attempt(slowestDrag);
    if (!worst) {
        std::puts(qPrintable(worst.error().text));
        return 1;
    }
    const bool met = *worst <= 2;
    std::puts(met ? "Within two exchanges." : "MISSED: over two exchanges.");
    return met ? 0 : 1;
}
