#pragma once

#include "core/output/control_output.h"

namespace walldesk {

// What is concluded from the readings of a wall about its levels.

/// Lets go of the parts that were kept only until they showed their output. Every part must have been read.
void confirmRestored(ControlOutput &output);
/// Takes what the parts show for their levels, where they are not kept or have none. Those that a ceiling then bears on
/// are kept until they show it. Every part must have been read.
void learnLevels(ControlOutput &output);

// For what cannot wait until every part has been read.

/// Gives the parts without a level the commonest among those that have been read.
void guessLevels(ControlOutput &output);
/// Takes the level of each part that has been found above its ceiling, and keeps it until it is under that.
void learnLevelsAboveTheCeiling(ControlOutput &output);

/// Notes where a display is black without WallDesk's doing, and where that has ended.
void noteBlackFromElsewhere(ControlOutput &output);

} // namespace walldesk
