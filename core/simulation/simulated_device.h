#pragma once

#include "core/base/clock.h"
#include "core/link/address.h"
#include "core/link/frame_splitter.h"

#include <QSet>

namespace walldesk {

struct SimulationOptions {
    Address address;
    /// Cabinets on each port.
    QList<int> cards{8, 8};
    /// Replies take as long as they would on a serial line of this rate.
    std::optional<int> pace{};
    /// Adds monitor cards, a function card and sensors, where the family has them.
    bool accessories = true;
    /// Scales the device's own waits (absent cards, busy spells); 0 removes them.
    double slowness = 1;
    quint32 seed = 1;
    Clock *clock = &Clock::system();
};

struct Answer {
    QByteArray bytes;
    Millis delay = 0ms;
};

/// A device as its document and the field notes describe it. It knows nothing of sockets, nor of our drivers.
class SimulatedDevice {
public:
    explicit SimulatedDevice(SimulationOptions options) : m_options(std::move(options)) {}
    virtual ~SimulatedDevice() = default;

    /// Finds requests in the stream.
    virtual Scanner scanner() const = 0;
    virtual QList<Answer> handle(const QByteArray &request) = 0;
    /// Loses what a power cut would lose.
    virtual void reboot() {}
    /// Whether a second TCP client resets the first.
    virtual bool servesOneClient() const { return false; }
    /// Its reply to a discovery datagram, if any.
    virtual QByteArray answerDiscovery(const QByteArray & /*query*/) const { return {}; }
    /// What it tells the network every few seconds, if anything.
    virtual QByteArray announcement(quint16 /*port*/) const { return {}; }
    /// The device's own faults; the wire adds those of the link.
    virtual QStringList faults() const { return {}; }

    void setFault(const QString &name, bool on)
    {
        if (on)
            m_faults.insert(name);
        else
            m_faults.remove(name);
    }
    bool hasFault(const QString &name) const { return m_faults.contains(name); }
    const SimulationOptions &options() const { return m_options; }

protected:
    Millis now() const { return m_options.clock->now(); }
    Millis scaled(Millis time) const { return Millis(qRound64(double(time.count()) * m_options.slowness)); }

private:
    SimulationOptions m_options;
    QSet<QString> m_faults;
};

} // namespace walldesk
