#pragma once

#include "core/device/device.h"

#include <set>

namespace walldesk {

/// The sequence that changes a value: it checks, writes and reads back. It also notes what else the write has changed.
class ControlWriter : public QObject {
    Q_OBJECT
public:
    ControlWriter(const Device &device, const Driver &driver, RequestQueue &queue, KnownValues &values)
        : m_device(device), m_driver(driver), m_queue(queue), m_values(values)
    {
    }

    /// Runs in a job of the request queue.
    Task<> write(Change change, SetOptions options);
    /// After something other than write() has replaced the settings in this part.
    void forgetSettingsIn(const PartAddress &part);
    bool hasUnstoredSettings() const { return !m_unstored.empty(); }

signals:
    void overwritten(const walldesk::ControlAddress &address);
    void unstoredChanged();

private:
    void noteWrite(const Control &control, const Change &change, Purpose purpose, const Result<> &written);
    void markStaleAfter(const Control &control, const Change &change, const Result<> &written);
    void recordSent(const Change &change);
    Task<> confirm(Change change);
    void noteUnstored(const PartAddress &part);
    void noteStored(const PartAddress &part);

    const Device &m_device;
    const Driver &m_driver;
    RequestQueue &m_queue;
    KnownValues &m_values;
    /// Where settings were changed since they were stored.
    std::set<PartAddress> m_unstored;
};

} // namespace walldesk
