#pragma once

#include "core/base/reply.h"
#include "core/project/project.h"

#include <QLockFile>

namespace walldesk {

/// A copy of unsaved edits that outlives a crash. A lock tells a running WallDesk's copy from an abandoned one.
class Recovery {
public:
    struct Copy {
        QString file;
        QString projectPath; ///< Empty for a project that was never saved.
        QByteArray project;
    };

    Recovery();
    ~Recovery() { discard(); }
    Q_DISABLE_COPY_MOVE(Recovery)

    /// The project is serialised on the disk thread, so that an edit of a large one does not hold up the event loop.
    ReplyPtr keep(const QString &projectPath, const Project &project);
    void discard();
    /// The copy stays when the program ends, and is offered at its next start.
    void leaveBehind() { m_kept = false; }

    /// Those that no running WallDesk holds, newest first.
    static QList<Copy> abandoned();
    static void remove(const QString &file);

private:
    QString m_file;
    QLockFile m_lock;
    bool m_kept = false;
};

} // namespace walldesk
