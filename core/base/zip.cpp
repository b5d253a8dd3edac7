#include "core/base/zip.h"

#include "core/base/tr.h"

#include <memory>
#include <zip.h>

namespace walldesk {
namespace {

constexpr zip_int64_t mostZipEntries = 64;

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;
using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;

ZipSource sourceOver(const QByteArray &bytes)
{
    return {zip_source_buffer_create(bytes.constData(), zip_uint64_t(bytes.size()), 0, nullptr), zip_source_free};
}

/// The source stays the caller's.
Archive openArchive(const ZipSource &source, int flags)
{
    Archive archive(zip_open_from_source(source.get(), flags, nullptr), zip_discard);
    if (archive)
        zip_source_keep(source.get());
    return archive;
}

[[noreturn]] void failAsBrokenArchive()
{
    fail(ErrorKind::Usage,
         Tr::tr("The file is not a whole ZIP archive: it is cut short, damaged or of another kind. Get it again."));
}

QByteArray readEntry(const Archive &archive, const zip_stat_t &entry)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(archive.get(), entry.index, 0),
                                                                  zip_fclose);
    // One byte more: reading to the end checks the sum, and shows a size that was understated.
    QByteArray bytes(qsizetype(entry.size) + 1, '\0');
    if (!file || zip_fread(file.get(), bytes.data(), entry.size + 1) != zip_int64_t(entry.size))
        failAsBrokenArchive();
    if (zip_fread(file.get(), &bytes.back(), 1) != 0)
        failAsBrokenArchive();
    return bytes.chopped(1);
}

} // namespace

Result<ZipEntries> unzip(const QByteArray &archive, const QStringList &suffixes, qint64 mostBytes)
{
    return attempt([&] {
        const ZipSource source = sourceOver(archive);
        const Archive opened = openArchive(source, ZIP_RDONLY);
        if (!opened || archive.isEmpty())
            failAsBrokenArchive();
        const zip_int64_t count = zip_get_num_entries(opened.get(), 0);
        if (count > mostZipEntries)
            fail(ErrorKind::Usage,
                 Tr::tr("The archive holds more than %1 files. Unpack it, and choose one.").arg(mostZipEntries));
        ZipEntries entries;
        auto room = zip_uint64_t(mostBytes);
        for (zip_int64_t index = 0; index < count; ++index) {
            zip_stat_t entry{};
            if (zip_stat_index(opened.get(), zip_uint64_t(index), 0, &entry) != 0)
                failAsBrokenArchive();
            const QString name = QString::fromUtf8(entry.name);
            const auto endsIt = [&](const QString &suffix) { return name.endsWith(suffix, Qt::CaseInsensitive); };
            // The Finder adds a shadow of each file.
            if (name.startsWith("__MACOSX/") || std::none_of(suffixes.begin(), suffixes.end(), endsIt))
                continue;
            if (entry.size > room)
                fail(ErrorKind::Usage,
                     Tr::tr("The archive would unpack to more than %1 MB, so it is not the file that is meant.")
                         .arg(mostBytes >> 20));
            room -= entry.size;
            entries[name] = readEntry(opened, entry);
        }
        return entries;
    });
}

QByteArray zipped(const ZipEntries &entries)
{
    const ZipSource target(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    Archive archive = openArchive(target, ZIP_TRUNCATE);
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        ZipSource content = sourceOver(*entry);
        if (zip_file_add(archive.get(), entry.key().toUtf8().constData(), content.get(), ZIP_FL_ENC_UTF_8) >= 0)
            std::ignore = content.release();
    }
    if (zip_close(archive.get()) == 0)
        std::ignore = archive.release();
    zip_stat_t made{};
    zip_source_stat(target.get(), &made);
    QByteArray bytes(qsizetype(made.size), '\0');
    zip_source_open(target.get());
    zip_source_read(target.get(), bytes.data(), made.size);
    zip_source_close(target.get());
    return bytes;
}

} // namespace walldesk
