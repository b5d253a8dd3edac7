#include "core/engine/recovery.h"

#include "core/base/files.h"
#include "core/project/project_file.h"

#include <QDir>
#include <QJsonDocument>
#include <QUuid>

namespace walldesk {
namespace {

constexpr int recoveryFormat = 1;

QString recoveryFolder()
{
    return dataFolder() + "/recovery";
}

} // namespace

Recovery::Recovery()
    : m_file(recoveryFolder() + u'/' + QUuid::createUuid().toString(QUuid::Id128) + ".json"), m_lock(m_file + ".lock")
{
    m_lock.setStaleLockTime(0);
}

ReplyPtr Recovery::keep(const QString &projectPath, const Project &project)
{
    if (!m_lock.isLocked() && QDir().mkpath(recoveryFolder()))
        m_lock.tryLock();
    m_kept = true;
    return onDiskThread([file = m_file, projectPath, project] {
        const QString text = QString::fromUtf8(serializeProject(project));
        const QJsonObject copy{{"format", recoveryFormat}, {"path", projectPath}, {"project", text}};
        return writeFile(file, QJsonDocument(copy).toJson());
    });
}

void Recovery::discard()
{
    if (m_kept)
        remove(m_file);
    m_kept = false;
}

void Recovery::remove(const QString &file)
{
    onDiskThread([file] {
        QFile::remove(file);
        return Result<>();
    });
}

QList<Recovery::Copy> Recovery::abandoned()
{
    QList<Copy> copies;
    for (const QFileInfo &file : QDir(recoveryFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        const Result<QJsonObject> copy =
            attempt([&] { return parseJsonObject(readFile(file.filePath()).value()).value(); });
        // A newer WallDesk's copy is left for that one to offer.
        if (copy && copy->value("format").toInt() <= recoveryFormat)
            copies << Copy{file.filePath(), copy->value("path").toString(), copy->value("project").toString().toUtf8()};
    }
    return copies;
}

} // namespace walldesk
