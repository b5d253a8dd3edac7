#pragma once

#include "core/output/output_reconciler.h"

namespace walldesk {

// What is told of one reconciled control.

/// Whether the master, blackout or freeze has, or may have, put something in the place of its levels.
bool isOverlaid(const ControlOutput &output);
/// Whether a ceiling holds some of the region below what its level and the master come to.
bool isAtCeiling(const ControlOutput &output, const Region &region);
bool isWorthRemembering(const ControlOutput &output);
/// Whether a person has set some of the region's display past the blackout or the freeze.
bool isExcepted(const ControlOutput &output, const Region &region);
/// Whether the region is known to show the master, blackout or freeze.
bool showsMasterState(const ControlOutput &output, const Region &region);
/// Whether parts that are not kept lack their trims, or show one that has been removed.
bool awaitsTrims(const ControlOutput &output, const Region &region);
/// Whether the master, blackout or freeze of an earlier run is not on the wall, or cannot be seen to be.
bool awaitsResume(const OutputReconciler &reconciler);

/// Why the region does not show its output. Empty if it does, or is about to.
QString outputProblem(const OutputReconciler &reconciler, const Region &region);
/// Which parts changed by themselves. Empty if none did.
QString differenceText(const ControlOutput &output, const Region &region);
/// The line of the log for parts that have been resynced.
QString correctionText(const ControlOutput &output, const std::vector<PartReport> &corrected, const Value &value);
QString levelsUnreadText();

} // namespace walldesk
