#pragma once

#include <QtGlobal>

namespace walldesk {

/// After a plain close, QAbstractSocket::abort() included, the system goes on sending what the peer has not
/// acknowledged: a command that failed on a pulled cable would reach the wall when the cable is back.
void dropUnsentOnClose(qintptr socket);

} // namespace walldesk
