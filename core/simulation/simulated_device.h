#pragma once

#include "core/base/clock.h"
#include "core/link/frame_splitter.h"
#include "core/model/controls/kelvin.h"
#include "core/model/controls/keys.h"
#include "core/model/controls/part_address.h"
#include "core/model/health/health.h"
#include "core/model/layout/hung_cabinet.h"
#include "core/model/link/address.h"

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
    /// As out of its flight case: it holds no layout, and its cables run in a way that must be found out.
    bool uncommissioned = false;
    /// Scales the device's own waits (absent cards, busy spells); 0 removes them.
    double slowness = 1;
    quint32 seed = 1;
    /// Where the family has one. Simulators that share it are taken for one unit.
    quint32 serialNumber = 1;
    Clock *clock = &Clock::system();
};

struct Answer {
    QByteArray bytes;
    Millis delay = 0ms;
};

/// What the audience sees of one part.
struct Picture {
    int level = 0; ///< In the device's own steps.
    Value display = displays::live;

    bool operator==(const Picture &) const = default;
};

/// A device as its document and the field notes describe it. It knows nothing of sockets, nor of our drivers.
class SimulatedDevice {
public:
    explicit SimulatedDevice(SimulationOptions options) : m_options(std::move(options)) {}
    virtual ~SimulatedDevice() = default;

    /// Finds requests in the stream.
    virtual Scanner scanner() const = 0;
    virtual QList<Answer> handle(const QByteArray &request) = 0;
    /// From its own registers: by cabinet or screen, spelled in full, or under the empty address.
    virtual std::map<PartAddress, Picture> pictures() const = 0;
    /// As a front panel or another program would, in every part within the address.
    virtual void setPicture(const PartAddress &within, const Picture &picture) = 0;
    /// The parts within the address lose what a power cut would lose. No document says that a processor keeps its level
    /// or its black, so here none does.
    virtual void reboot(const PartAddress &within) = 0;
    /// Another unit of the same model takes its place, as it comes up.
    void swapForASpare()
    {
        ++m_options.serialNumber;
        reboot({});
    }
    /// Red, green and blue in the device's own steps, as pictures() has the rest. Empty if it does not tell.
    virtual std::map<PartAddress, Gains> gains() const { return {}; }
    /// As another program would. A restart loses them.
    virtual void setGains(const PartAddress & /*within*/, const Gains & /*gains*/) {}
    /// From its true cabling and its own registers. Empty for a device that takes no layout.
    virtual QList<HungCabinet> wall() const { return {}; }
    /// The maker's file for its cabinets, if they have one.
    virtual QByteArray cabinetFile() const { return {}; }
    /// How many requests have set a level or a display.
    int pictureWrites() const { return m_pictureWrites; }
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
    void countPictureWrite() { ++m_pictureWrites; }
    Millis now() const { return m_options.clock->now(); }
    Millis scaled(Millis time) const { return Millis(qRound64(double(time.count()) * m_options.slowness)); }

private:
    SimulationOptions m_options;
    QSet<QString> m_faults;
    int m_pictureWrites = 0;
};

} // namespace walldesk
