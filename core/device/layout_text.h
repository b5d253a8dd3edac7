#pragma once

#include "core/device/health.h"

/// A layout as text: one line for each cabinet, `sender,port,card,x,y,width,height`.
namespace walldesk {

QStringList layoutLines(const Layout &layout);
Result<std::pair<CardId, QRect>> parseLayoutLine(const QString &line);

/// Whether a file is plain text.
bool isLayoutText(const QByteArray &file);
/// Skips empty lines, comments that begin with #, and a heading. Errors name the line.
Result<Layout> layoutFromText(const QByteArray &file);

} // namespace walldesk
