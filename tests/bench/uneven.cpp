// What the master costs on a wall that is uneven or trimmed.

#include "core/base/files.h"
#include "core/engine/engine.h"
#include "core/families/registry.h"
#include "core/simulation/simulator.h"
#include "tests/support/process_usage.h"
#include "tests/support/waiting.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>

using namespace walldesk;
using namespace walldesk::testing;

namespace {

constexpr int ports = 4;
constexpr double mostRatio = 2;

/// An M3 wall behind a socket, with every cabinet read.
class Wall {
public:
    Wall(int cabinets, std::optional<int> pace, const QList<Trim> &trims = {})
    {
        SimulationOptions options{resolveListenAddress("m3+tcp://127.0.0.1:0").value(),
                                  QList<int>(ports, cabinets / ports)};
        options.pace = pace;
        options.slowness = 0;
        m_simulator = makeSimulator(options);
        Project project;
        project.devices << DeviceEntry{
            .name = "Wall", .address = m_simulator->start().value(), .keep = Keeping::Always};
        project.devices[0].trims = trims;
        m_engine.emplace(project, QString(), Clock::system());
        QObject::connect(
            &m_engine->venue, &Venue::activity, &m_engine->venue,
            [this](const QString &, const QString &text) { corrections += text.startsWith("Put right") ? 1 : 0; });
        resultOf(device().connection().open()).orThrow();
        set({}, 80);
        if (!waitUntil([&] { return int(device().health().cards.size()) == cabinets && isAtRest(); }))
            qFatal("The wall was never read.");
        corrections = 0;
    }

    void set(const PartAddress &part, double percent)
    {
        resultOf(m_engine->masterSection.apply(screen(), {{keys::brightness, part}, percent}, Origin::Hand)).orThrow();
    }

    /// In seconds, until every cabinet has been written.
    double moveMaster(double percent)
    {
        QElapsedTimer watch;
        watch.start();
        resultOf(m_engine->masterSection.setMaster(percent)).orThrow();
        return double(watch.nsecsElapsed()) / 1e9;
    }

    int corrections = 0;

private:
    const Screen &screen() const { return *m_engine->venue.screen("Wall"); }
    Device &device() const { return *screen().device; }
    bool isAtRest() const
    {
        const DeviceOutput &output = m_engine->masterSection.deviceOutputOf(screen());
        return output.find(keys::brightness)->isAtRest() && output.find(keys::gains.back())->isAtRest();
    }

    std::unique_ptr<Simulator> m_simulator;
    std::optional<Engine> m_engine;
};

/// In microseconds of the processor, for one cabinet in one move. The simulator's share is in it.
double costWithOneOddCabinetAPort(int cabinets, int &corrections)
{
    Wall wall(cabinets, std::nullopt);
    for (int port = 1; port <= ports; ++port)
        wall.set(CardId{1, port, 7}.partAddress(), 50);
    const int moves = 20'000 / cabinets;
    const double before = processorSeconds();
    for (int move = 0; move < moves; ++move)
        wall.moveMaster(move % 2 == 0 ? 40 : 70);
    corrections += wall.corrections;
    return (processorSeconds() - before) * 1e6 / moves / cabinets;
}

/// In milliseconds.
double medianPacedMove(int cabinets, int trimmed)
{
    QList<Trim> trims;
    for (int index = 0; index < trimmed; ++index)
        trims << Trim{
            .at = CardId{1, 1 + index % ports, 2 + 3 * (index / ports)}.partAddress(), .brightness = 85, .blue = 90};
    Wall wall(cabinets, 115200, trims);
    QList<double> times;
    for (int move = 0; move < 41; ++move)
        times << wall.moveMaster(move % 2 == 0 ? 40 : 70) * 1000;
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

bool measure()
{
    const auto verdict = [](bool isMet) { return isMet ? "ok    " : "MISSED"; };
    int corrections = 0;
    const double small = costWithOneOddCabinetAPort(200, corrections);
    const double large = costWithOneOddCabinetAPort(2000, corrections);
    std::printf("%s uneven: %.0f us a cabinet at 200 cabinets, and %.0f us at 2,000: %.2f times\n",
                verdict(large <= mostRatio * small), small, large, large / small);
    std::printf("%s false corrections in the log: %d\n", verdict(corrections == 0), corrections);
    const double even = medianPacedMove(200, 0);
    const double trimmed = medianPacedMove(200, 10);
    std::printf("%s a move at 115200 baud: %.1f ms on an even wall, and %.1f ms with 5 %% trimmed: %.2f times\n",
                verdict(trimmed <= mostRatio * even), even, trimmed, trimmed / even);
    return large <= mostRatio * small && corrections == 0 && trimmed <= mostRatio * even;
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const bool met = measure();
    finishDiskWork();
    return met ? 0 : 1;
}
