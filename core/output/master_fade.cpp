#include "core/output/master_fade.h"

namespace walldesk {

Millis fadeStepTime(Millis length)
{
    constexpr int mostSteps = 2000;
    return std::max<Millis>(40ms, length / mostSteps);
}

ReplyPtr MasterFade::start(double percent, Millis length)
{
    stop();
    if (length == 0ms)
        return m_masterSection.setMaster(percent);
    return spawn(this, [this, percent, length](Reply &) { return run(std::clamp(percent, 0.0, 100.0), length); });
}

Task<> MasterFade::run(double to, Millis length)
{
    const qint64 number = m_lastFade;
    const double from = m_masterSection.master();
    const Millis end = m_clock.now() + length;
    for (Millis left = length; left > 0ms; left = end - m_clock.now()) {
        // No step is awaited, or the slowest device would set the pace of all.
        const double percent = std::round((to + (from - to) * double(left.count()) / double(length.count())) * 10) / 10;
        if (percent != m_masterSection.master())
            m_masterSection.setMaster(percent);
        co_await delay(m_clock, std::min(left, fadeStepTime(length)));
        if (number != m_lastFade)
            fail(ErrorKind::Superseded, tr("A newer command took over."));
    }
    co_await completion(m_masterSection.setMaster(to));
}

} // namespace walldesk
