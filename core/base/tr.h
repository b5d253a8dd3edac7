#pragma once

#include <QCoreApplication>

namespace walldesk {

/// The translation context of all code that is not a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(walldesk::Tr)
};

/// Turns "%n cabinet(s)" into "1 cabinet" and "2 cabinets". Translators installed later go before it.
void installEnglishPlurals();

} // namespace walldesk
