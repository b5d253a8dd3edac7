#pragma once

#include "core/api/client/site.h"
#include "ui/kit/wording.h"

namespace walldesk {

// What the audience sees, in words.

/// "Black", "Test pattern"
Status statusOf(OutputCondition condition);

/// "40 %", or a dash.
QString levelText(const Value &level, const QString &unit);

/// Goes with Remedy::ApplyTrims.
QString missingTrimsText();

/// In a word or two, with the number of those that follow: "76 °C +1".
Status briefOf(const SiteScreen &screen, const QList<Alarm> &worstFirst);

/// The one thing most worth knowing about a screen: that it is not showing the normal show, or is in alarm; else its
/// level.
Status headlineOf(const SiteScreen &screen);

} // namespace walldesk
