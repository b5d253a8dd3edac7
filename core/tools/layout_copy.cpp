#include "core/tools/layout_copy.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/device/layout_text.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace walldesk {
namespace {

const QStringList stageNames{"begun", "sent", "stored"};
const QString layoutCopySuffix = ".walllayout";

QString layoutCopyFolder()
{
    return dataFolder() + "/backups";
}

QString layoutCopyPrefix(const Device &device)
{
    // Every venue has a sender on COM3, or at the vendor's default address.
    const QString unit = device.commissioner() ? device.commissioner()->serialNumber() : QString();
    return safeFileName(device.address().family + u' ' + device.address().place()) + u'_' + unit + "_layout_";
}

/// Oldest first. They are numbered, because a laptop's clock can be put back.
QStringList layoutCopyNames(const Device &device, const QString &suffix)
{
    return QDir(layoutCopyFolder()).entryList({layoutCopyPrefix(device) + u'*' + suffix}, QDir::Files, QDir::Name);
}

Target portIn(const QJsonValue &text)
{
    const Target port = Target::parse(text.toString()).value().inFull();
    if (port.axes() != QList{Axis::Sender, Axis::Port})
        fail(ErrorKind::Usage, Tr::tr("\"%1\" is not a port.").arg(text.toString().left(60)));
    return port;
}

} // namespace

Result<LayoutCopy> LayoutCopy::parse(const QByteArray &bytes)
{
    return attempt([&] {
        const QJsonObject json = parseJsonObject(bytes).value();
        requireFormat(json, format, Tr::tr("copy of a layout"));
        const qsizetype stage = stageNames.indexOf(json["stage"].toString());
        if (stage < 0 || json["writes"].toArray().isEmpty())
            fail(ErrorKind::Usage, Tr::tr("This is not a copy of a layout."));
        LayoutCopy copy{json["family"].toString(), json["model"].toString(),
                        QDateTime::fromString(json["taken"].toString(), Qt::ISODate), Stage(stage)};
        for (const auto &line : json["layout"].toArray())
            copy.layout.insert(parseLayoutLine(line.toString()).value());
        for (const auto &pair : json["backups"].toArray())
            copy.backups[portIn(pair.toObject()["port"])] = portIn(pair.toObject()["of"]);
        copy.writes = json["writes"].toArray();
        return copy;
    });
}

QByteArray LayoutCopy::serialize() const
{
    QJsonArray pairs;
    for (const auto &[backup, main] : backups)
        pairs << QJsonObject{{"port", backup.toString()}, {"of", main.toString()}};
    const QJsonObject json{{"format", format},
                           {"family", family},
                           {"model", model},
                           {"taken", taken.toUTC().toString(Qt::ISODate)},
                           {"stage", stageNames[int(stage)]},
                           {"layout", QJsonArray::fromStringList(layoutLines(layout))},
                           {"backups", pairs},
                           {"writes", writes}};
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

QString newLayoutCopyPath(const Device &device)
{
    const QString last = layoutCopyNames(device, {}).value(layoutCopyNames(device, {}).size() - 1);
    const int number = last.mid(layoutCopyPrefix(device).size()).section(u'.', 0, 0).toInt() + 1;
    return layoutCopyFolder() + u'/' + layoutCopyPrefix(device) + QString::asprintf("%05d", number) + layoutCopySuffix;
}

Task<std::optional<LayoutCopy>> newestLayoutCopy(const Device &device)
{
    const QStringList names = layoutCopyNames(device, layoutCopySuffix);
    if (names.isEmpty())
        co_return std::nullopt;
    const QString path = layoutCopyFolder() + u'/' + names.last();
    const Result<LayoutCopy> parsed = LayoutCopy::parse(co_await loadFile(path));
    const Result<> playable =
        parsed && device.commissioner() ? device.commissioner()->checkCopy(parsed->writes) : Result<>();
    if (!parsed || !playable)
        fail(ErrorKind::Usage,
             Tr::tr("%1: %2 Delete the file to go on without it.")
                 .arg(QDir::toNativeSeparators(path), parsed ? playable.error().text : parsed.error().text));
    LayoutCopy copy = *parsed;
    copy.path = path;
    co_return copy;
}

Task<> keepLayoutCopy(LayoutCopy copy)
{
    const QByteArray bytes = copy.serialize();
    // One that would not open again is no copy.
    if (bytes.size() > maxFileBytes)
        fail(ErrorKind::Storage, Tr::tr("The layout is too large to keep a copy of."));
    co_await completion(saveFile(copy.path, bytes, Folder::Create));
}

Task<> retireLayoutCopy(LayoutCopy copy)
{
    const ReplyPtr renamed = onDiskThread([path = copy.path] {
        const bool isDone = QFile::rename(path, path + ".used");
        return isDone
                   ? Result<>()
                   : Error{ErrorKind::Storage, Tr::tr("%1 could not be renamed.").arg(QDir::toNativeSeparators(path))};
    });
    co_await completion(renamed);
}

} // namespace walldesk
