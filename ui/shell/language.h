#pragma once

#include <QList>
#include <QString>

namespace walldesk {

struct Language {
    QString code;
    QString name; ///< In itself.
};

QList<Language> languages();

/// Before any window or device is made. An empty code follows the system; English stands in for what is missing.
void installLanguage(const QString &code);

} // namespace walldesk
