#pragma once

#include "core/engine/engine.h"
#include "core/simulation/simulated_device.h"
#include "tests/support/manual_clock.h"

#include <QPointer>

namespace walldesk::testing {

/// A desk on a manual clock, whose devices are simulated behind links without sockets. The simulators outlive the
/// desk, as a wall outlives the program.
class Stage {
public:
    /// An M3 wall "Wall" of 2 x 4 cabinets, an OVP "Lobby", a VSP 198S "Bar" and an LVP919 "Side". `more` holds
    /// further fields of the project, as JSON.
    static Project venue(const QByteArray &more = {});
    /// A device for each entry of the registry: those four, a COEX "Facade" of two screens over HTTP, a COEX "Ribbon"
    /// that cannot be read, a Tessera "Volume" and a HELIOS "Backdrop". Any other is named like "family+tcp".
    static Project everyFamily(const QByteArray &more = {});
    /// An M3 "Wall" of 2 x 8 cabinets.
    static Project oneWall(const QByteArray &more = {});

    explicit Stage(const Project &project = venue(), const QString &path = {},
                   const QDateTime &start = ManualClock().wallTime(), const DeviceOptions &options = {});
    ~Stage();

    Engine &engine() const { return *m_engine; }
    Engine *operator->() const { return m_engine.get(); }
    Device &device(const QString &name) const { return *m_engine->venue.device(name); }
    const Screen &screen(const QString &name) const { return *m_engine->venue.screen(name); }
    SimulatedDevice &simulator(const QString &name) { return *boxAt(device(name).address()).simulator; }
    /// How many requests have reached the device from the desk.
    int requests(const QString &name) { return boxAt(device(name).address()).requests; }
    void setLatency(const QString &name, Millis latency) { boxAt(device(name).address()).latency = latency; }

    /// Ends the desk, and opens this project at the same path.
    void restart(const Project &project);
    /// As after a crash: the desk saves nothing more, and the same project is opened again.
    void killAndRestart();
    /// Pulls the cable or puts it back, and waits until the desk has noticed.
    void setPlugged(const QString &name, bool plugged);

    /// Pulls the cable or puts it back, and does not wait.
    void cut(const QString &name, bool cut = true) { simulator(name).setFault("silent", cut); }
    /// As another program does when it connects.
    void resetLink(const QString &name);

    /// From the simulator's own registers, in its own steps: "204 live" or, with each run of equal parts,
    /// "8x102 live, 8x51 black".
    QString picture(const QString &name);
    /// Whether the picture comes to be this within the time.
    bool comesToShow(const QString &name, const QString &expected, Millis limit);
    /// "Wall: output", for each alarm of the kinds output and differs.
    QStringList outputAlarms() const;

    /// What the device holds, asked over a link of its own.
    Value onWall(const QString &name, const ControlAddress &address);
    /// Changes the device behind the desk's back, and waits until the desk has polled it.
    void atFrontPanel(const QString &name, const Change &change);

    /// Waits for the reply. Empty for success, so that QCOMPARE shows the reason of a failure.
    QString problem(const ReplyPtr &reply);
    QString byHand(const QString &name, const Change &change)
    {
        return problem(m_engine->masterSection.apply(screen(name), change, Origin::Hand));
    }
    /// The same for a command, as the window gives it.
    template <typename Body>
    QString command(Body body)
    {
        return problem(m_engine->execute({Requester::Window, std::move(body)}));
    }
    /// Runs a sequence that may use both the clock and the disk thread.
    Result<> run(const std::function<Task<>(Reply &)> &sequence);

    /// An absent M3 cabinet then takes its 0.6 s. It holds for the devices that are first named afterwards.
    double slowness = 0;
    ManualClock clock;
    /// The activity log, as "device: text".
    QStringList log;

private:
    struct Box {
        std::unique_ptr<SimulatedDevice> simulator;
        int requests = 0;
        Millis latency = 0ms;
        QPointer<Link> link;
    };
    class BoxLink;

    Box &boxAt(const Address &address);
    std::unique_ptr<Device> visit(const QString &name);

    QString m_path;
    DeviceOptions m_options;
    std::map<QString, Box> m_boxes;
    std::unique_ptr<Engine> m_engine;
};

} // namespace walldesk::testing
