#pragma once

#include "core/device/part_readings.h"
#include "core/device/reading_store.h"

namespace walldesk {

/// What is known of one device's controls: what was read or sent at each address, and what each part shows.
class KnownValues {
public:
    /// Unless the parts are audited, only the part that was last asked is up to date.
    enum class Parts { Audited, Unaudited };

    KnownValues(const Driver &driver, Clock &clock, Parts parts);

    ReadingStore &store() { return m_store; }
    const ReadingStore &store() const { return m_store; }
    PartReadings &parts() { return m_parts; }
    const PartReadings &parts() const { return m_parts; }
    bool arePartsAudited() const { return m_auditing == Parts::Audited; }

    Reading reading(const ControlAddress &address) const;
    Value known(const ControlAddress &address) const;
    State stateOfRead(const ControlAddress &address, const Value &value) const;
    void record(const Values &values, const PartAddress &at);

    /// A read during which this number changes may be older than what the write left.
    quint64 writesBegun() const { return m_writesBegun; }
    void noteWriteBegun() { ++m_writesBegun; }

private:
    std::optional<Reading> summary(const ControlAddress &address) const;

    const Driver &m_driver;
    Parts m_auditing;
    ReadingStore m_store;
    PartReadings m_parts;
    quint64 m_writesBegun = 0;
};

} // namespace walldesk
