#pragma once

#include "core/device/driver.h"
#include "core/model/controls/reading.h"

#include <QSet>

namespace walldesk {

/// What is known of one audited control in one part.
struct PartReading {
    enum Source { Unknown, Written, Read };

    Source source = Unknown;
    Value value{};
    /// It must be read again before anything is concluded from it.
    bool doubted = false;
    /// The last read found something other than what was known.
    bool overridden = false;

    bool isKnown() const { return source != Unknown; }
    bool needsReading() const { return source == Unknown || doubted; }
};

struct Part {
    bool answers = true;
    QMap<QString, PartReading> readings{};
};

/// What each part of a device really shows. A device without cabinets or screens is one part, the empty address.
class PartReadings : public QObject {
    Q_OBJECT
public:
    /// Until list() is called, a device that has parts is known only by those that happened to be read.
    PartReadings(bool hasParts, Clock &clock);

    /// By part address, spelled in full.
    const std::map<PartAddress, Part> &all() const { return m_parts; }
    /// Whoever goes through all parts at every change should leave this long between two such passes. The work of
    /// reading or writing a wall cabinet by cabinet then grows with its size, and not with the square of that.
    Millis calmTime() const;
    bool isListed() const { return m_listed; }
    /// Whether the control is known, beyond doubt, in every part that answers.
    bool isSurveyed(const QString &key) const;
    /// The commonest value within the address. None where no part of it is known.
    std::optional<Reading> summary(const ControlAddress &address) const;

    void list(const PartList &parts);
    /// A value that contradicts what was known casts doubt on the other parts.
    void recordRead(const PartAddress &at, const Control &control, const Value &value);
    void recordWrite(const ControlAddress &address, const Value &value);
    void forget(const ControlAddress &address);
    void forgetAll();
    /// Has the parts read again whose values came from this source. False if none is newly in doubt.
    bool doubt(const QString &key, PartReading::Source source);

signals:
    /// At most once in a turn of the event loop, and once in calmTime(). The empty key stands for all.
    void changed(const QSet<QString> &keys);
    /// A part answers that was silent.
    void woke();

private:
    void announce(const QString &key);
    void emitChanges();

    std::map<PartAddress, Part> m_parts;
    bool m_listed;
    /// A silent part has answered, and the others have not been asked since.
    bool m_waking = false;
    QSet<QString> m_changedKeys;
    Timer m_calm;
};

} // namespace walldesk
