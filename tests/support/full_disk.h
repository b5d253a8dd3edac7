#pragma once

#include <QString>

namespace walldesk::testing {

/// While it lives, no per-user state can be written. What was written before is there again afterwards.
class FullDisk {
public:
    FullDisk();
    ~FullDisk();
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    QString m_folder;
    QString m_aside;
};

} // namespace walldesk::testing
