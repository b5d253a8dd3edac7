#include "core/simulation/pseudo_terminal.h"

#ifdef Q_OS_UNIX

#include <QSocketNotifier>

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace walldesk {

PseudoTerminal::~PseudoTerminal()
{
    qDeleteAll(findChildren<QSocketNotifier *>());
    for (const int descriptor : {m_slave, m_master}) {
        if (descriptor >= 0)
            ::close(descriptor);
    }
}

Result<QString> PseudoTerminal::open()
{
    m_master = ::posix_openpt(O_RDWR | O_NOCTTY);
    const char *path =
        m_master >= 0 && ::grantpt(m_master) == 0 && ::unlockpt(m_master) == 0 ? ::ptsname(m_master) : nullptr;
    if (path)
        m_slave = ::open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    if (m_slave < 0 || ::tcgetattr(m_slave, &settings) != 0)
        return Error{ErrorKind::NoLink, tr("Cannot make a pseudo-terminal: %1.").arg(qt_error_string())};
    ::cfmakeraw(&settings);
    ::tcsetattr(m_slave, TCSANOW, &settings);
    ::fcntl(m_master, F_SETFL, O_NONBLOCK);
    ::fcntl(m_master, F_SETFD, FD_CLOEXEC);
    connect(new QSocketNotifier(m_master, QSocketNotifier::Read, this), &QSocketNotifier::activated, this, [this] {
        std::array<char, 4096> buffer{};
        if (const ssize_t count = ::read(m_master, buffer.data(), buffer.size()); count > 0)
            emit received(QByteArray(buffer.data(), count));
    });
    return QString::fromLocal8Bit(path);
}

void PseudoTerminal::write(const QByteArray &bytes) const
{
    // Like a real line, it loses what nobody reads.
    [[maybe_unused]] const ssize_t written = ::write(m_master, bytes.data(), size_t(bytes.size()));
}

int PseudoTerminal::baud() const
{
#ifdef Q_OS_LINUX
    // The kernel's termios2, whose own header cannot be included beside <termios.h>.
    struct termios2 {
        std::array<tcflag_t, 4> flags;
        std::array<cc_t, 20> characters;
        speed_t inputSpeed;
        speed_t outputSpeed;
    } settings{};
    return ::ioctl(m_slave, TCGETS2, &settings) == 0 ? int(settings.outputSpeed) : 0;
#else
    termios settings{};
    return ::tcgetattr(m_slave, &settings) == 0 ? int(::cfgetospeed(&settings)) : 0;
#endif
}

} // namespace walldesk

#else

namespace walldesk {

PseudoTerminal::~PseudoTerminal() = default;

Result<QString> PseudoTerminal::open()
{
    return Error{ErrorKind::Usage, tr("This system has no pseudo-terminals. Simulate over tcp or udp.")};
}

void PseudoTerminal::write(const QByteArray &) const {}

int PseudoTerminal::baud() const
{
    return 0;
}

} // namespace walldesk

#endif
