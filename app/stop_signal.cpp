#include "app/stop_signal.h"

#include <QCoreApplication>

#ifdef Q_OS_WIN

#include <qt_windows.h>

namespace walldesk {

void onStopSignal(std::function<void()> callback)
{
    static const std::function<void()> stop = std::move(callback);
    SetConsoleCtrlHandler([](DWORD) -> BOOL { return QMetaObject::invokeMethod(qApp, stop, Qt::QueuedConnection); },
                          TRUE);
}

} // namespace walldesk

#else

#include <QSocketNotifier>

#include <array>
#include <csignal>
#include <unistd.h>

namespace walldesk {

void onStopSignal(std::function<void()> callback)
{
    // A signal handler may do little more than write to a pipe.
    static std::array<int, 2> ends{};
    if (::pipe(ends.data()) != 0)
        return;
    auto *notifier = new QSocketNotifier(ends[0], QSocketNotifier::Read, qApp);
    QObject::connect(notifier, &QSocketNotifier::activated, notifier, [callback = std::move(callback)] {
        if (char byte = 0; ::read(ends[0], &byte, 1) == 1)
            callback();
    });
    for (const int number : {SIGTERM, SIGINT})
        std::signal(number, [](int) { [[maybe_unused]] const ssize_t written = ::write(ends[1], "", 1); });
}

} // namespace walldesk

#endif
