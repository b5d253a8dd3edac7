#pragma once

#include <functional>

namespace walldesk {

/// Calls back from the event loop on SIGTERM or SIGINT; on Windows, on Ctrl+C or when the console closes.
void onStopSignal(std::function<void()> callback);

} // namespace walldesk
