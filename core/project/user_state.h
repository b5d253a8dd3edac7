#pragma once

#include "core/base/reply.h"

#include <QJsonObject>
#include <QObject>

namespace walldesk {

/// What this user's desk remembers about one project, outside the project: the master and the levels under it, what
/// a blackout hides, and what the user has agreed to. Someone else's project file can therefore start nothing.
class UserState : public QObject {
    Q_OBJECT
public:
    /// Without a path, nothing is kept.
    UserState(const QString &projectPath, Clock &clock);
    ~UserState() override;

    void moveTo(const QString &projectPath);
    QJsonValue get(const QString &key) const { return m_values[key]; }
    /// It is written a moment later, and again every second for as long as that fails.
    void set(const QString &key, const QJsonValue &value);
    /// Writes it now. The reply finishes when the attempt has.
    ReplyPtr save();
    bool isOnlyInMemory() const { return m_path.isEmpty(); }

    enum class Consent {
        Outright,
        /// It follows an edit that is not saved yet, so the consent to what is in the file holds too.
        ByAnEdit,
        /// The project has been opened with this version, which was agreed to before. If it is the newest, it may be
        /// that of recovered edits, and the consent to what is in the file still holds.
        AsBefore,
    };
    /// The user agrees to one version of something in the project, such as its schedule, and to no earlier one.
    void giveConsent(const QString &key, const QString &version, Consent how = Consent::Outright);
    bool hasConsent(const QString &key, const QString &version) const;
    /// The edits are in the project's file now.
    void noteSaved();

signals:
    void trouble(const QString &text);
    /// It has been written, after an attempt that failed.
    void troubleEnded();

private:
    QString m_path;
    QJsonObject m_values;
    Timer m_saveSoon;
    bool m_troubled = false;
};

/// A name for files that belong to a project and lie in the user's data folder.
QString projectKey(const QString &projectPath);

} // namespace walldesk
