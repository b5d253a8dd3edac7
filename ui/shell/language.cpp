#include "ui/shell/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace walldesk {

QList<Language> languages()
{
    return {{"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"zh_CN", "简体中文"}};
}

void installLanguage(const QString &code)
{
    const QString marker = "language";
    qDeleteAll(qApp->findChildren<QTranslator *>(marker));
    QLocale::setDefault(code.isEmpty() ? QLocale::system() : QLocale(code));
    // The first of the user's languages that there is, English included.
    QString chosen;
    for (const QString &wanted : QLocale().uiLanguages()) {
        for (const Language &language : languages()) {
            if (chosen.isEmpty() && QLocale(wanted).language() == QLocale(language.code).language())
                chosen = language.code;
        }
    }
    const QString qt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    // Qt's deployment tools merge its catalogues into one named qt.
    for (const QString &catalogue : {qt + "/qt_", qt + "/qtbase_", QString(":/i18n/walldesk_")}) {
        auto *translator = new QTranslator(qApp);
        translator->setObjectName(marker);
        if (!chosen.isEmpty() && translator->load(catalogue + chosen))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace walldesk
