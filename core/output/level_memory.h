#pragma once

#include "core/project/user_state.h"

namespace walldesk {

/// Keeps the master section's part of the user's state up to date.
class LevelMemory : public QObject {
public:
    /// After this long, the master goes on without the disk.
    static constexpr Millis longestSave = 1s;

    /// `describe` gives what is to be remembered. It is called for the last time by flush().
    LevelMemory(UserState &userState, Clock &clock, std::function<QJsonObject()> describe);

    QJsonObject remembered() const;
    void noteChange();
    /// Writes what has changed, and has all who ask in one turn of the event loop share that write. The reply has
    /// finished already for a project without a file.
    ReplyPtr save();
    void flush();

private:
    void remember();

    UserState &m_userState;
    Clock &m_clock;
    std::function<QJsonObject()> m_describe;
    Timer m_soon;
    /// Of the write that has not begun yet.
    ReplyPtr m_nextSave;
};

} // namespace walldesk
