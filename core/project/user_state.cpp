#include "core/project/user_state.h"

#include "core/base/files.h"
#include "core/base/system.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>

namespace walldesk {
namespace {

constexpr int stateFormat = 1;
/// What the user had agreed to before the edits that are not saved, by key.
const char *const consentBeforeEdits = "beforeEdits";

QString withLinksResolved(const QFileInfo &file)
{
    if (file.exists())
        return file.canonicalFilePath();
    const QString folder = file.absoluteDir().canonicalPath();
    if (folder.isEmpty())
        return file.absoluteFilePath();
    return QDir(folder).filePath(file.fileName());
}

/// One spelling for all the ways that lead to a file, even one that is not there yet.
QString truePath(const QString &path)
{
    const QString found = withLinksResolved(QFileInfo(path));
    return thisSystem == System::Linux ? found : found.toCaseFolded();
}

QString statePath(const QString &projectPath)
{
    return projectPath.isEmpty() ? QString() : dataFolder() + "/state/" + projectKey(projectPath) + ".json";
}

} // namespace

QString projectKey(const QString &projectPath)
{
    const QString path = truePath(projectPath);
    return safeFileName(QFileInfo(path).completeBaseName()) + u'-' +
           QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

UserState::UserState(const QString &projectPath, Clock &clock) : m_path(statePath(projectPath)), m_saveSoon(clock)
{
    if (!QFile::exists(m_path))
        return;
    bool isNewer = false;
    const Result<QJsonObject> stored = attempt([&] {
        QJsonObject values = parseJsonObject(readFile(m_path).value()).value();
        isNewer = values.value("format").toInt() > stateFormat;
        requireFormat(values, stateFormat, tr("state"));
        return values;
    });
    if (stored) {
        m_values = *stored;
        return;
    }
    const QString text = tr("The master and the schedule start afresh: check each screen's brightness. Their state in "
                            "%1 cannot be used. %2")
                             .arg(QDir::toNativeSeparators(m_path), stored.error().text);
    if (isNewer)
        m_path.clear();
    // From the event loop, so that whoever made the desk is listening by then.
    QMetaObject::invokeMethod(
        this, [this, text] { emit trouble(text); }, Qt::QueuedConnection);
}

UserState::~UserState()
{
    if (m_saveSoon.active())
        save();
}

void UserState::moveTo(const QString &projectPath)
{
    m_path = statePath(projectPath);
    save();
}

void UserState::set(const QString &key, const QJsonValue &value)
{
    if (m_values.value(key) == value)
        return;
    m_values[key] = value;
    if (!m_saveSoon.active())
        m_saveSoon.start(100ms, [this] { save(); });
}

void UserState::giveConsent(const QString &key, const QString &version, Consent how)
{
    if (how == Consent::AsBefore && get(key) == version)
        return;
    QJsonObject before = get(consentBeforeEdits).toObject();
    const bool hadAny = !before.isEmpty();
    if (how != Consent::ByAnEdit)
        before.remove(key);
    else if (!before.contains(key) && get(key).isString() && get(key) != version)
        before[key] = get(key);
    if (hadAny || !before.isEmpty())
        set(consentBeforeEdits, before);
    set(key, version);
}

bool UserState::hasConsent(const QString &key, const QString &version) const
{
    return get(key) == version || get(consentBeforeEdits)[key] == version;
}

void UserState::noteSaved()
{
    if (!get(consentBeforeEdits).toObject().isEmpty())
        set(consentBeforeEdits, QJsonObject());
}

ReplyPtr UserState::save()
{
    m_saveSoon.stop();
    if (m_path.isEmpty())
        return finishedReply({});
    m_values["format"] = stateFormat;
    ReplyPtr written = saveFile(m_path, QJsonDocument(m_values).toJson(), Folder::Create);
    written->then(this, [this](const Result<> &result) {
        const bool wasTroubled = m_troubled;
        m_troubled = !result;
        if (!result && !m_saveSoon.active())
            m_saveSoon.start(1s, [this] { save(); });
        if (!result && !wasTroubled)
            emit trouble(tr("The levels under the master and the ceilings are not saved, and would be lost in a "
                            "restart. WallDesk keeps trying. %1")
                             .arg(result.error().text));
        if (result && wasTroubled)
            emit troubleEnded();
    });
    return written;
}

} // namespace walldesk
