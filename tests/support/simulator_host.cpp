#include "tests/support/simulator_host.h"

#include "core/families/registry.h"
#include "core/simulation/simulator.h"

#include <QCoreApplication>

#include <cstdio>

namespace walldesk::testing {

SimulatorHost::SimulatorHost(int walls, int cabinetsOfAWall)
    : m_walls(walls), m_program(QCoreApplication::applicationFilePath(),
                                {"host", QString::number(walls), QString::number(cabinetsOfAWall)})
{
}

Project SimulatorHost::project()
{
    Project project;
    for (int index = 0; index < m_walls; ++index)
        project.devices << DeviceEntry{QString("Wall %1").arg(index + 1), *resolveAddress(m_program.line(index))};
    return project;
}

std::optional<int> SimulatorHost::serveIfAsked(int argc, char **argv)
{
    if (argc != 4 || QByteArray(argv[1]) != "host")
        return std::nullopt;
    const int walls = QByteArray(argv[2]).toInt();
    const int onAPort = QByteArray(argv[3]).toInt() / 2;
    const QCoreApplication application(argc, argv);
    std::vector<std::unique_ptr<Simulator>> simulators;
    for (int index = 0; index < walls; ++index) {
        simulators.push_back(makeSimulator({*resolveListenAddress("m3+tcp://127.0.0.1:0"), {onAPort, onAPort}}));
        std::puts(qPrintable(simulators.back()->start()->toString()));
    }
    std::fflush(stdout);
    return QCoreApplication::exec();
}

} // namespace walldesk::testing
