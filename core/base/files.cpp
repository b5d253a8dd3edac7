#include "core/base/files.h"

#include "core/base/tr.h"
#include "core/base/windows_files.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QSaveFile>
#include <QSemaphore>
#include <QSet>
#include <QStandardPaths>
#include <QStringDecoder>
#include <QThread>
#include <QThreadPool>
#include <QVarLengthArray>

namespace walldesk {
namespace {

QThreadPool &diskThread()
{
    static QThreadPool pool;
    if (pool.expiryTimeout() >= 0) {
        // It is always the same thread: a database connection belongs to the thread that opened it.
        pool.setMaxThreadCount(1);
        pool.setExpiryTimeout(-1);
    }
    return pool;
}

qsizetype lineAt(const QByteArray &text, qsizetype offset)
{
    return text.left(offset).count('\n') + 1;
}

/// The keys of one object. Most have only a few, for which a set would cost more than all the parsing.
class KeysSeen {
public:
    /// False if it was there already.
    bool add(QByteArrayView key)
    {
        if (m_first.contains(key) || m_further.contains(key))
            return false;
        if (m_first.size() < few)
            m_first << key;
        else
            m_further << key;
        return true;
    }

private:
    static constexpr qsizetype few = 8;

    QVarLengthArray<QByteArrayView, few> m_first;
    QSet<QByteArrayView> m_further;
};

/// As decodeText() would give it, in UTF-8. A file that is that already is not copied.
QByteArray asPlainUtf8(const QByteArray &bytes)
{
    const bool hasNoMark = bytes.startsWith('{') && !bytes.contains('\0');
    if (hasNoMark && !bytes.contains('\r') && bytes.isValidUtf8())
        return bytes;
    return decodeText(bytes).value().toUtf8();
}

/// Fails for nesting past the limit. Returns the first key that stands twice in one object, of which Qt's parser
/// would keep only the last; a null view if none does.
QByteArrayView inspectNesting(const QByteArray &json)
{
    std::vector<KeysSeen> open;
    QByteArrayView lastText;
    QByteArrayView twin;
    for (qsizetype i = 0; i < json.size(); ++i) {
        const char c = json[i];
        if (c <= ' ')
            continue;
        if (c == '"') {
            const qsizetype start = ++i;
            while (i < json.size() && json[i] != '"')
                i += json[i] == '\\' ? 2 : 1;
            lastText = QByteArrayView(json).sliced(start, std::min(i, json.size()) - start);
        } else if (c == ':' && !open.empty()) {
            const bool isNew = open.back().add(lastText);
            if (!isNew && twin.isNull())
                twin = lastText;
        } else if ((c == ']' || c == '}') && !open.empty()) {
            open.pop_back();
        } else if (c == '[' || c == '{') {
            open.emplace_back();
        }
        if (open.size() > maxJsonDepth)
            fail(ErrorKind::Usage,
                 Tr::tr("Line %1 is nested more than %2 levels deep.").arg(lineAt(json, i)).arg(maxJsonDepth));
    }
    return twin;
}

} // namespace

Result<QByteArray> readFile(const QString &path)
{
    const QString shown = QDir::toNativeSeparators(path);
    QFile file(path);
    QByteArray content = file.open(QIODevice::ReadOnly) ? file.read(maxFileBytes + 1) : QByteArray();
    if (file.error() != QFile::NoError)
        return Error{ErrorKind::Usage, Tr::tr("Cannot open %1: %2.").arg(shown, file.errorString())};
    if (content.size() > maxFileBytes)
        return Error{
            ErrorKind::Usage,
            Tr::tr("%1 is larger than the limit of %2 MB.").arg(shown, QString::number(maxFileBytes / 1024 / 1024))};
    content.squeeze();
    return content;
}

Result<> writeFile(const QString &path, const QByteArray &content)
{
    QString reason;
    const auto save = [&] {
        QSaveFile file(path);
        // Qt 6.4's commit() overlooks a failure of its own flush, and would put an empty file in place on a full disk.
        if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.flush() && file.commit())
            return QFileDevice::NoError;
        reason = file.errorString();
        return file.error() == QFileDevice::RenameError ? QFileDevice::RenameError : QFileDevice::WriteError;
    };
    const QFileDevice::FileError error =
        retryWhileLocked(save, [](Millis wait) { QThread::msleep(ulong(wait.count())); });
    if (error == QFileDevice::NoError)
        return {};
    const QString text =
        error == QFileDevice::RenameError
            ? Tr::tr("Cannot replace %1: %2. Close the program that has it open, or choose another name.")
            : Tr::tr("Cannot write %1: %2. Free some space or choose another folder.");
    return Error{ErrorKind::Storage, text.arg(QDir::toNativeSeparators(path), reason)};
}

Result<QString> decodeText(const QByteArray &bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8);
    if (encoding == QStringConverter::Utf8 && bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    const QString text = QString(decoder(bytes)).replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!decoder.hasError())
        return text;
    const qsizetype line = text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1;
    return Error{ErrorKind::Usage,
                 Tr::tr("Line %1 is not UTF-8; it may be in a Windows code page. Save the file as UTF-8.").arg(line)};
}

Result<QJsonObject> parseJsonObject(const QByteArray &bytes)
{
    return attempt([&] {
        const QByteArray json = asPlainUtf8(bytes);
        if (QByteArrayView(json).trimmed().isEmpty())
            fail(ErrorKind::Usage, Tr::tr("It is empty."));
        const QByteArrayView twin = inspectNesting(json);
        QJsonParseError error{};
        const QJsonDocument document = QJsonDocument::fromJson(json, &error);
        if (error.error != QJsonParseError::NoError)
            fail(ErrorKind::Usage,
                 Tr::tr("Line %1 is not valid JSON: %2.").arg(lineAt(json, error.offset)).arg(error.errorString()));
        if (!document.isObject())
            fail(ErrorKind::Usage, Tr::tr("Line 1 must start a JSON object, with {."));
        if (!twin.isNull())
            fail(ErrorKind::Usage, Tr::tr("Line %1 has \"%2\" a second time. Keep one of the two.")
                                       .arg(lineAt(json, twin.data() - json.constData()))
                                       .arg(QString::fromUtf8(twin).left(60)));
        return document.object();
    });
}

void requireFormat(const QJsonObject &file, int newest, const QString &what)
{
    const int format = file["format"].toInt(file["format"].toString().toInt());
    if (format < 1)
        fail(ErrorKind::Usage, Tr::tr("It is not a WallDesk %1: it needs \"format\": 1.").arg(what));
    if (format > newest)
        fail(ErrorKind::Usage,
             Tr::tr("It has format %1, from a newer WallDesk. Update WallDesk to open it.").arg(format));
}

QString dataFolder()
{
    // Qt heeds the variable on Linux alone.
    const QString chosen = QDir::fromNativeSeparators(qEnvironmentVariable("XDG_DATA_HOME"));
    const QString home = QDir::isAbsolutePath(chosen)
                             ? QDir::cleanPath(chosen)
                             : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    return home + "/walldesk";
}

QString safeFileName(const QString &name)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longest = 60;
    const QString safe = QString(name).replace(unsafe, "-");
    // The paths of two USB adapters differ only at their ends.
    const QByteArray digest = QCryptographicHash::hash(name.toUtf8(), QCryptographicHash::Sha256).toHex().left(8);
    return safe.size() <= longest ? safe : safe.left(longest - digest.size()) + digest;
}

QString suggestedFileName(const QString &name, const QString &suffix)
{
    const QString base = safeFileName(name);
    return base + (base.isEmpty() || isReservedOnWindows(base) ? "_." : ".") + suffix;
}

ReplyPtr onDiskThread(std::function<Result<>()> work)
{
    // What is written as a program ends must not outlive the libraries that write it.
    [[maybe_unused]] static const bool isAwaitedAtTheEnd = (qAddPostRoutine(finishDiskWork), true);
    auto reply = std::make_shared<Reply>();
    diskThread().start([reply, work = std::move(work)]() mutable {
        const Result<> result = work();
        QMetaObject::invokeMethod(
            QCoreApplication::instance(), [reply = std::move(reply), result] { reply->finish(result); },
            Qt::QueuedConnection);
    });
    return reply;
}

void finishDiskWork()
{
    // Not waitForDone(), which ends the thread that the open databases belong to.
    const auto idle = std::make_shared<QSemaphore>();
    diskThread().start([idle] { idle->release(); });
    idle->acquire();
}

Task<QByteArray> loadFile(QString path)
{
    auto content = std::make_shared<QByteArray>();
    const ReplyPtr reply = onDiskThread([path, content] {
        return attempt([&] {
            *content = readFile(path).value();
            return Done{};
        });
    });
    co_await completion(reply);
    co_return *content;
}

ReplyPtr saveFile(const QString &path, const QByteArray &content, Folder folder)
{
    return onDiskThread([=] {
        if (folder == Folder::Create)
            QFileInfo(path).absoluteDir().mkpath(".");
        return writeFile(path, content);
    });
}

} // namespace walldesk
