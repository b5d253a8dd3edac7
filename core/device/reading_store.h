#pragma once

#include "core/model/controls/reading.h"

#include <QObject>

#include <map>

namespace walldesk {

/// What is known of each control, and what is on its way to it.
class ReadingStore : public QObject {
    Q_OBJECT
public:
    /// While a change is pending, its value.
    Reading reading(const ControlAddress &address) const;
    /// The last value that the device had, whatever is pending. Null if it is unknown or stale.
    Value known(const ControlAddress &address) const;

    /// Wherever the control has been read or set.
    QList<ControlAddress> addressesOf(const QString &key) const;

    void beginChange(const ControlAddress &address, const Value &value);
    void endChange(const ControlAddress &address, const Result<> &result);
    void record(const ControlAddress &address, const Value &value, State state);
    void recordUnreadable(const ControlAddress &address, const QString &reason);
    void markStale(const std::function<bool(const ControlAddress &)> &which);
    void markStale(const ControlAddress &address);
    void forgetFailure(const ControlAddress &address);
    /// Those of addressesOf() that share a part with the address.
    QList<ControlAddress> addressesOverlapping(const ControlAddress &address) const;
    void forgetFailures(const std::function<bool(const ControlAddress &)> &which);

signals:
    void changed(const walldesk::ControlAddress &address);

private:
    struct Entry {
        Reading settled;
        Value wanted;
        int changesUnderWay = 0;
        QString failure; ///< Shown until the next change, or until the device's value moves.
    };

    void edit(const ControlAddress &address, const std::function<void(Entry &)> &change);

    std::map<ControlAddress, Entry> m_entries;
};

} // namespace walldesk
