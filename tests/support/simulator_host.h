#pragma once

#include "core/project/project.h"
#include "tests/support/program.h"

namespace walldesk::testing {

/// Simulated M3 walls in a second copy of this program, so that their work is not measured with the desk's.
class SimulatorHost {
public:
    SimulatorHost(int walls, int cabinetsOfAWall);

    /// "Wall 1", "Wall 2" and so on.
    Project project();

    /// For the start of main(). In the second copy, it serves until that is ended, and gives the exit code.
    static std::optional<int> serveIfAsked(int argc, char **argv);

private:
    int m_walls;
    Program m_program;
};

} // namespace walldesk::testing
