#include "tests/support/full_disk.h"

#include "core/base/files.h"

namespace walldesk::testing {

FullDisk::FullDisk() : m_folder(dataFolder() + "/state"), m_aside(m_folder + "-aside")
{
    finishDiskWork();
    // A file in the folder's place stops every write, even one by root.
    const bool isInPlace = QDir().mkpath(m_folder) && QDir().rename(m_folder, m_aside) && writeFile(m_folder, {});
    if (!isInPlace)
        qFatal("The folder %s cannot be set aside.", qUtf8Printable(m_folder));
}

FullDisk::~FullDisk()
{
    finishDiskWork();
    QFile::remove(m_folder);
    QDir().rename(m_aside, m_folder);
}

} // namespace walldesk::testing
