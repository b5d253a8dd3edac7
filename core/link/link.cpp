#include "core/link/link.h"

#include "core/link/serial_link.h"
#include "core/link/socket_link.h"

namespace walldesk {

Q_LOGGING_CATEGORY(linkLog, "walldesk.link", QtWarningMsg)

std::unique_ptr<Link> makeLink(const Address &address, Baud baud)
{
    if (address.link == LinkKind::Serial)
        return std::make_unique<SerialLink>(address.where, baud);
    if (address.link == LinkKind::Udp)
        return std::make_unique<UdpLink>(address);
    return std::make_unique<TcpLink>(address);
}

} // namespace walldesk
