#pragma once

#include "core/device/health.h"

/// NovaLCT's cabinet layout: a .scr file, and the same bytes in a sender's memory.
namespace walldesk::m3 {

constexpr int screenFileHeaderBytes = 54;

/// From the header: how many bytes hold the layout.
Result<qsizetype> screenFileLength(const QByteArray &header);
Result<Layout> parseScreenFile(const QByteArray &file);
/// For the simulator: a file of one screen, with nothing but the cabinets.
QByteArray makeScreenFile(const Layout &layout);

} // namespace walldesk::m3
