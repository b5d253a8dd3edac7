#pragma once

#include "core/device/device.h"
#include "core/model/controls/region.h"

#include <list>

namespace walldesk {

/// The writes of one control that have been planned and have not ended. The device is given a few at a time, so that
/// its queue keeps room for everything else.
class WritesUnderWay : public QObject {
    Q_OBJECT
public:
    struct Write {
        Change change;
        Purpose purpose = Purpose::Output;
        /// The commands that it carries.
        PartValues asked{};
        /// For the log, if it is a resync.
        QString report{};
        /// It goes ahead of other commands.
        bool isUrgent = false;
        bool acknowledged = false;
        /// Something else is wanted there by now.
        bool outdated = false;
        bool recalled = false;
        ReplyPtr reply{};
    };

    explicit WritesUnderWay(Device &device) : m_device(device) {}

    bool isIdle() const { return m_writes.empty() && m_backlog.empty(); }
    /// Whether some have not been given to the device yet.
    bool hasBacklog() const { return !m_backlog.empty(); }
    /// The values of those that are not outdated.
    PartValues values() const;

    /// Cancels the outdated writes, and sends these. One whose part is written again is left to the queue, which
    /// replaces it without breaking off what has begun.
    void send(std::vector<Write> writes);
    /// Those that the device has not been given are dropped.
    void outdate(const std::function<bool(const Write &)> &which);
    void dropBacklog() { m_backlog.clear(); }

signals:
    void ended(const walldesk::WritesUnderWay::Write &write, const walldesk::Result<> &result);

private:
    void recall();
    void feed();
    void give(Write write);

    Device &m_device;
    std::map<qint64, Write> m_writes;
    std::list<Write> m_backlog;
    qint64 m_lastNumber = 0;
};

} // namespace walldesk
