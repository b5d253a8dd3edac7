#pragma once

#include "core/tools/backup.h"
#include "core/tools/layout_checks.h"
#include "core/tools/layout_copy.h"

namespace walldesk {

// Sending a layout, so that it can be put back; and storing it.

enum class Force { No, Yes };

/// It only reads. Backup ports that a half-sent layout has cleared still count.
Task<WallSurvey> surveyWall(Device &device, Reply &work);

/// Fails, with all the reasons, if the drawing cannot be sent.
void requireSendable(const QList<Finding> &findings, Force force);

/// Keeps a copy of what it overwrites, sends it and reads it back. If that fails half-way, the error says so.
Task<> sendLayout(Device &device, LayoutOrder order, Reply &work, CopyListener onCopy);

/// The newest copy, if it is of this unit and would end no redundancy. Otherwise it fails, and says why.
Task<LayoutCopy> copyToPutBack(Device &device, Reply &work);
Task<> putLayoutBack(Device &device, LayoutCopy copy, Reply &work);

Task<> storeLayout(Device &device, Reply &work);

/// For a layout that stopped half-way.
QString halfSentText();

} // namespace walldesk
