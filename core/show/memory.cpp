#include "core/show/memory.h"

#include "core/base/files.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>

namespace walldesk {
namespace {

QString memoryPath(const QString &projectPath)
{
    return projectPath.isEmpty() ? QString() : dataFolder() + "/state/" + projectKey(projectPath) + ".json";
}

} // namespace

QString projectKey(const QString &projectPath)
{
    const QFileInfo file(projectPath);
    return safeFileName(file.completeBaseName()) + u'-' +
           QCryptographicHash::hash(file.absoluteFilePath().toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

Memory::Memory(const QString &projectPath, Clock &clock) : m_path(memoryPath(projectPath)), m_saveSoon(clock)
{
    if (m_path.isEmpty())
        return;
    const Result<QJsonObject> stored = attempt([this] { return parseJsonObject(readFile(m_path).value()).value(); });
    if (stored)
        m_values = *stored;
}

Memory::~Memory()
{
    if (m_saveSoon.active())
        save();
}

void Memory::moveTo(const QString &projectPath)
{
    m_path = memoryPath(projectPath);
    save();
}

void Memory::set(const QString &key, const QJsonValue &value)
{
    if (m_values.value(key) == value)
        return;
    m_values[key] = value;
    if (!m_saveSoon.active())
        m_saveSoon.start(100ms, [this] { save(); });
}

void Memory::save()
{
    if (m_path.isEmpty())
        return;
    m_values["format"] = 1;
    saveFile(m_path, QJsonDocument(m_values).toJson(), Folder::Create)->then(this, [this](const Result<> &result) {
        if (std::exchange(m_troubled, !result) == false && !result)
            emit trouble(result.error().text);
    });
}

} // namespace walldesk
