#pragma once

#include "core/device/connection.h"
#include "core/device/known_values.h"

namespace walldesk {

class Auditor;
class ControlReader;
class ControlWriter;
class Poller;

struct DeviceOptions {
    Kelvin white = daylight;
    /// Off for a program that asks for what it needs and ends.
    bool polling = true;
    /// The family's own, if none.
    std::optional<Millis> pollInterval{};
    Millis sweepInterval = 5s;
};

/// Why a value is written.
enum class Purpose {
    Command,    ///< The caller sets the device directly, past the master section.
    Output,     ///< The master section sends what was asked of it. Cancelling it only makes way for a newer one.
    Correction, ///< The master section resyncs a wall. It does not show as pending, and applied() is not emitted.
    Refresh,    ///< A correction for parts that cannot be asked; nothing is read back.
};

struct SetOptions {
    /// Goes ahead of other commands. `display=black` always does.
    bool blackout = false;
    /// The caller has checked the control's limit against the values that will hold in the end.
    bool limitChecked = false;
    Purpose purpose = Purpose::Command;
    /// Called when the device has taken the value, before it is read back.
    std::function<void()> acknowledged{};
};

/// A sequence of the device's Commissioner.
struct Commission {
    enum Effect { Reads, Writes };

    Effect effect = Reads;
    std::function<Task<>(Commissioner &)> sequence;
    /// The part in which the sequence replaces all of the cabinets' settings.
    std::optional<PartAddress> resets{};
};

/// One device as the rest of the product sees it: controls, their values and a link.
class Device : public QObject {
    Q_OBJECT
public:
    /// Without a link, it makes the one that the address names.
    Device(const Family &family, const Address &address, Clock &clock, const DeviceOptions &options = {},
           std::unique_ptr<Link> link = {});
    ~Device() override;

    const Family &family() const { return m_family; }
    const Address &address() const { return m_address; }
    const Identity &identity() const { return m_driver->identity(); }
    Clock &clock() const { return m_clock; }
    Connection &connection() { return m_connection; }
    LinkState state() const { return m_connection.state(); }
    bool usable() const { return m_connection.usable(); }
    /// What a command fails with while the device is not usable.
    Error offlineError() const;
    const LinkStatistics &statistics() const { return m_queue.statistics(); }

    QList<const Control *> controls() const;
    /// Null if the device has no such control.
    const Control *control(const QString &key) const;
    const Control *controlFor(Role role) const;
    /// Empty if the device has no such control.
    QString keyFor(Role role) const;
    /// Of the control that the master scales: `brightness`, unless the device counts in another unit.
    QString levelKey() const;
    /// How to get a control that the device lacks as it is set up. Empty for any other.
    QString remedyFor(const QString &key) const;
    /// Whether it tells the names of its inputs and presets only once it is connected.
    bool hasChoicesToLearn() const;
    /// Whether the device has yet to tell which values this control takes.
    bool awaitsChoicesFor(const QString &key) const;
    /// Whether it will be known only from the device's model if there is such a control.
    bool awaitsModelFor(const QString &key) const;
    /// Whether reading the control there shows what the device really holds.
    bool canConfirm(const ControlAddress &address) const;
    const QMap<Axis, int> &axes() const { return m_driver->axes(); }
    /// Where the parts within the address differ, it is mixed, and has the commonest value.
    Reading reading(const ControlAddress &address) const { return m_values.reading(address); }
    /// The last value that the device had, whatever is pending. Null if it is unknown or stale.
    Value known(const ControlAddress &address) const { return m_values.known(address); }
    /// Wherever the control has been read or set.
    QList<ControlAddress> addressesOf(const QString &key) const { return m_values.store().addressesOf(key); }
    const PartReadings &parts() const { return m_values.parts(); }
    /// Settings were changed that power-off would lose.
    bool hasUnstoredSettings() const;

    /// Checks the key and the part, without any traffic.
    Result<> checkAddress(const ControlAddress &address) const;
    /// Checks the value too, and returns it as the device will hold it.
    Result<Value> check(const Change &change) const;

    /// Sets a value and reads it back, or runs an action. While the device is offline it fails at once.
    ReplyPtr apply(const Change &change, const SetOptions &options = {});
    ReplyPtr set(const ControlAddress &address, const Value &value) { return apply({address, value}); }
    /// Reads the controls that can be read. One that the device refuses does not stop the others, and fails the reply.
    ReplyPtr refresh(const QList<ControlAddress> &wanted, Priority priority = Priority::Command);
    /// Keeps a reading fresh for as long as the token lives.
    [[nodiscard]] std::shared_ptr<void> watch(const ControlAddress &address);

    /// Reads the audited controls of these parts.
    ReplyPtr audit(const QList<PartAddress> &parts);
    /// Has the parts read soon whose values of this control came from this source.
    void verify(const QString &key, PartReading::Source source);
    /// While it is on, every part is audited after each sweep, and not just a share.
    void setVigilant(bool vigilant);

    bool hasHealth() const { return m_driver->sweeps(); }
    const Health &health() const { return m_health; }
    ReplyPtr sweep();
    void expect(const std::vector<CardId> &cards) { m_driver->expect(cards); }
    Task<QList<PartAddress>> places(QString key);
    Task<Layout> readLayout();

    /// Null if it cannot be set up from here. Its sequences run only through commission().
    const Commissioner *commissioner() const { return m_driver->commissioner(); }
    /// Runs a sequence as a step of `work`. One that only reads goes with the polls; one that writes keeps all else but
    /// a blackout waiting.
    Task<> commission(Commission commission, Reply &work);

signals:
    void changed(const walldesk::ControlAddress &address);
    /// A change has ended, one way or the other. `before` is null where the earlier value was not known.
    void applied(const walldesk::Change &change, const walldesk::Value &before, const walldesk::Result<> &result);
    /// A command that went past the master section has changed an audited control, or may have.
    void overwritten(const walldesk::ControlAddress &address);
    void stateChanged();
    void controlsChanged();
    /// It comes from the probe, and so before anything is written to a unit that has taken another's place.
    void identityChanged();
    void healthChanged();
    /// Also one that has failed.
    void sweepEnded();
    void unstoredChanged();
    void traffic(const walldesk::Traffic &traffic);
    /// Work waits, because the device needs a rest from reads. The text says for how long.
    void resting(const QString &text);

private:
    ReplyPtr submit(Job job, bool writes = false);
    void followConnection();
    void conclude(const Change &change, const Value &before, Purpose purpose, const Result<> &result);

    const Family &m_family;
    Address m_address;
    Clock &m_clock;
    std::unique_ptr<Link> m_link;
    RequestQueue m_queue;
    std::unique_ptr<Driver> m_driver;
    KnownValues m_values;
    std::unique_ptr<ControlReader> m_reader;
    std::unique_ptr<ControlWriter> m_writer;
    Connection m_connection;
    std::unique_ptr<Poller> m_poller;
    std::unique_ptr<Auditor> m_auditor;
    Health m_health;
    LinkState m_lastState = LinkState::Disconnected;
};

} // namespace walldesk
