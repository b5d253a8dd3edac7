#pragma once

#include "core/engine/engine.h"

class QWidget;

namespace walldesk {

/// A PDF for a customer or a ticket: each device's summary, alarms and map, and every cabinet's readings.
QByteArray healthReport(Engine &engine, const QList<const Device *> &devices);

/// Of this moment. It asks where, and says so when it is saved.
void saveHealthReport(QWidget *parent, Engine &engine, const QList<const Device *> &devices, const QString &name);

} // namespace walldesk
