#pragma once

#include "core/output/master_section.h"

namespace walldesk {

/// Moves the master over time.
class MasterFade : public QObject {
    Q_OBJECT
public:
    MasterFade(MasterSection &masterSection, Clock &clock) : m_masterSection(masterSection), m_clock(clock) {}

    /// The reply is that of the last step.
    ReplyPtr start(double percent, Millis length);
    /// Leaves the master where it is, for a newer command.
    void stop() { ++m_lastFade; }

private:
    Task<> run(double to, Millis length);

    MasterSection &m_masterSection;
    Clock &m_clock;
    qint64 m_lastFade = 0;
};

/// How long a fade of this length waits between two looks at its value. It is less than any device's step takes.
Millis fadeStepTime(Millis length);

} // namespace walldesk
