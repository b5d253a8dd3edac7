#pragma once

#include "tests/support/checks.h"
#include "tests/support/stage.h"

namespace walldesk::testing {

/// A stage of every family, for a test that has one row for each device.
class FamilyRig : public Stage {
public:
    static void addRows(const QStringList &without = {})
    {
        QStringList names = stepsOfDevices().keys();
        names.removeIf([&](const QString &name) { return without.contains(name); });
        testing::addRows(names);
    }

    /// In `more`, DEVICE stands for the name of the row's device.
    explicit FamilyRig(QByteArray more = {}, const QString &path = {})
        : Stage(everyFamily(more.replace("DEVICE", QTest::currentDataTag())), path)
    {
        // It cannot be read, so it has no level until it is given one.
        byHand("Ribbon", {"brightness", 80});
        byHand(name, {"brightness", 80});
    }

    /// As picture() gives the device's nearest step.
    QString at(double percent) const { return QString::number(qRound(percent * steps / 100)) + " live"; }
    /// The same for its highest step that is not above this.
    QString atMost(double percent) const { return QString::number(int(percent * steps / 100)) + " live"; }
    QString shown() { return picture(name); }
    bool showsWithin(Millis limit, const QString &expected) { return comesToShow(name, expected, limit); }
    SimulatedDevice &wall() { return simulator(name); }
    void arm()
    {
        engine().scheduler.setArmed(true);
        clock.advance(3s);
    }

    const QString name = QTest::currentDataTag();
    /// From the vendors' documents.
    const int steps = stepsOfDevices().value(name);

private:
    static QMap<QString, int> stepsOfDevices()
    {
        return {{"Wall", 255}, {"Facade", 1000}, {"Ribbon", 255},    {"Lobby", 100},
                {"Bar", 100},  {"Volume", 1000}, {"Backdrop", 1000}, {"Side", 32}};
    }
};

} // namespace walldesk::testing
