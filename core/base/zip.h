#pragma once

#include "core/base/result.h"

#include <QMap>

namespace walldesk {

/// By name.
using ZipEntries = QMap<QString, QByteArray>;

/// The entries whose names end in one of the suffixes. Sizes are checked before anything is unpacked, and again while
/// it is.
Result<ZipEntries> unzip(const QByteArray &archive, const QStringList &suffixes, qint64 mostBytes);
QByteArray zipped(const ZipEntries &entries);

} // namespace walldesk
