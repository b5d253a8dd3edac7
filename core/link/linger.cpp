#include "core/link/linger.h"

#ifdef Q_OS_WIN
#include <winsock2.h>
#else
#include <sys/socket.h>
#endif

namespace walldesk {

void dropUnsentOnClose(qintptr socket)
{
    const linger atOnce{1, 0};
#ifdef Q_OS_WIN
    ::setsockopt(SOCKET(socket), SOL_SOCKET, SO_LINGER, reinterpret_cast<const char *>(&atOnce), sizeof atOnce);
#else
    ::setsockopt(int(socket), SOL_SOCKET, SO_LINGER, &atOnce, sizeof atOnce);
#endif
}

} // namespace walldesk
