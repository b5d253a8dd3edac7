#include "core/output/level_memory.h"

namespace walldesk {
namespace {

const char *const showKey = "show";
constexpr Millis rememberInterval = 50ms;

} // namespace

LevelMemory::LevelMemory(UserState &userState, Clock &clock, std::function<QJsonObject()> describe)
    : m_userState(userState), m_clock(clock), m_describe(std::move(describe)), m_soon(clock)
{
}

QJsonObject LevelMemory::remembered() const
{
    return m_userState.get(showKey).toObject();
}

void LevelMemory::noteChange()
{
    if (!m_soon.active())
        m_soon.start(rememberInterval, [this] { remember(); });
}

void LevelMemory::flush()
{
    if (m_soon.active())
        remember();
}

void LevelMemory::remember()
{
    m_soon.stop();
    // A desk that has never had anything to remember leaves no file behind.
    const QJsonObject state = m_describe();
    if (!state.isEmpty() || !remembered().isEmpty())
        m_userState.set(showKey, state);
}

ReplyPtr LevelMemory::save()
{
    if (m_userState.isOnlyInMemory())
        return finishedReply({});
    if (m_nextSave)
        return m_nextSave;
    m_nextSave = std::make_shared<Reply>();
    const auto begin = [this] {
        const ReplyPtr saved = std::exchange(m_nextSave, nullptr);
        const auto limit = std::make_shared<Timer>(m_clock);
        limit->start(longestSave, [saved] { saved->finish({}); });
        remember();
        m_userState.save()->then(this, [saved, limit](const Result<> &) { saved->finish({}); });
    };
    QMetaObject::invokeMethod(this, begin, Qt::QueuedConnection);
    return m_nextSave;
}

} // namespace walldesk
