#pragma once

#include "core/device/control_table.h"
#include "core/device/layouts/commissioner.h"
#include "core/device/queue/request_queue.h"
#include "core/model/health/health.h"

namespace walldesk {

struct DriverContext {
    Address address;
    Link &link;
    RequestQueue &queue;
    Clock &clock;
    Kelvin white = daylight;
    /// For a driver that takes long to find its parts: it awaits this for each, as it finds it.
    std::function<Task<>(PartAddress part)> meetPart{};
    /// Whether probe() reads the unit's serial number, where that takes requests of its own.
    bool wantsSerialNumber = false;
};

enum class Contact {
    Verified,
    Unverified, ///< The protocol has no harmless way to ask.
    Blind,      ///< Commands go out, and no answer is expected.
};

/// The smallest parts of a device that show something of their own (cabinets, a controller's screens), spelled in full,
/// and whether each answers.
using PartList = std::map<PartAddress, bool>;

/// One family's protocol. A driver declares its controls in its constructor; every sequence in it runs as a job of
/// the request queue.
class Driver : public QObject {
    Q_OBJECT
public:
    explicit Driver(DriverContext context);

    /// Checks, with reads only, that the device answers in this protocol.
    virtual Task<Contact> probe() = 0;
    /// Reads the senders and cabinets, and ends with swept(). Only for drivers that call enableSweeps().
    virtual Task<> sweep() { co_return; }
    /// Every place where the control has a value of its own.
    virtual Task<QList<PartAddress>> places(Control control);
    /// The cabinet layout that the device holds.
    virtual Task<Layout> readLayout();
    /// Null for a driver that cannot set a wall up.
    virtual Commissioner *commissioner() { return nullptr; }
    /// Cabinets that should be there, so that one which is missing from the start is noticed.
    virtual void expect(const std::vector<CardId> & /*cards*/) {}

    /// The part that answered the read which has just ended, when that read was aimed at `asked`.
    virtual PartAddress partRead(const PartAddress &asked) const { return asked; }

    /// Whether the last reading at this address came from the device. If not, it is only what was last sent.
    virtual bool hasReadback(const ControlAddress & /*address*/) const { return true; }

    const std::deque<Binding> &bindings() const { return m_table.bindings(); }
    const Binding *binding(const QString &key) const { return m_table.binding(key); }
    /// Null if the device has no such control.
    const Control *control(const QString &key) const;
    /// The highest number on each axis that the device has.
    const QMap<Axis, int> &axes() const { return m_axes; }
    const Identity &identity() const { return m_identity; }
    bool sweeps() const { return m_sweeps; }

signals:
    /// Values that came with the reply to something else.
    void learned(const walldesk::Values &values);
    void swept(const walldesk::Health &health);
    /// Only from a driver whose audited controls have axes.
    void partsFound(const walldesk::PartList &parts);
    void controlsChanged();
    void identityChanged(const walldesk::Identity &earlier);
    void sweepWanted();

protected:
    ControlTable &table() { return m_table; }
    void setAxis(Axis axis, int count) { m_axes[axis] = count; }
    void setIdentity(const Identity &identity);
    void enableSweeps() { m_sweeps = true; }

    const DriverContext &context() const { return m_context; }
    RequestQueue &queue() const { return m_context.queue; }

private:
    DriverContext m_context;
    ControlTable m_table;
    QMap<Axis, int> m_axes;
    Identity m_identity;
    bool m_sweeps = false;
};

} // namespace walldesk
