#pragma once

#include "core/base/result.h"

#include <QObject>

namespace walldesk {

/// A serial port with nothing behind it but this program. Not on Windows.
class PseudoTerminal : public QObject {
    Q_OBJECT
public:
    ~PseudoTerminal() override;

    /// Returns the path that a client opens.
    Result<QString> open();
    void write(const QByteArray &bytes) const;
    /// The rate that the client has set.
    int baud() const;

signals:
    void received(const QByteArray &bytes);

private:
    int m_master = -1;
    int m_slave = -1; ///< Held open, so that the master sees no hang-up between two clients.
};

} // namespace walldesk
