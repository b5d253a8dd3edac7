#pragma once

#include "core/families/m3/cabinet_survey.h"

namespace walldesk::m3 {

/// The layout of one sender: the one in force, else NovaLCT's note of it, else what its front panel set up.
Task<Layout> readHeldLayout(Bus &bus, const CabinetSurvey &survey, int sender);
/// The one in force alone, and NovaLCT's note alone. Each is empty where the sender has none that can be used.
Task<Layout> readLayoutInForce(Bus &bus, const CabinetSurvey &survey, int sender);
Task<Layout> readNotedLayout(Bus &bus, const CabinetSurvey &survey, int sender);

} // namespace walldesk::m3
