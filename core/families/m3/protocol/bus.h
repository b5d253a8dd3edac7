#pragma once

#include "core/device/queue/request_queue.h"
#include "core/families/m3/protocol/registers.h"
#include "core/families/novastar/frame.h"

namespace walldesk::m3 {

/// A register on one unit. The constructors keep a register from being sent to the wrong kind of unit.
struct Location {
    /// Numbers count from 1.
    Location(int sender, SenderRegister address);
    /// A port or card that the address leaves open means all of them.
    Location(const PartAddress &cards, CardRegister address);
    Location(novastar::Route functionCard, FunctionRegister address);

    Location operator+(qsizetype offset) const;
    Location onEverySender() const;

    novastar::Route route;
    quint32 address;
};

/// Reads and writes registers, in pieces of the size that senders take.
class Bus {
public:
    static constexpr int usualAttempts = 3;

    explicit Bus(RequestQueue &queue) : m_queue(queue) {}

    RequestQueue &queue() const { return m_queue; }

    Task<QByteArray> read(Location from, qsizetype length, int attempts = usualAttempts);
    /// None when the sender says that no such card is there. Silence fails instead: it means unknown, not absent.
    Task<std::optional<QByteArray>> readIfPresent(Location from, int length, int attempts = usualAttempts);
    /// For a sender's register that it may not have. A sender answers such a read with the data of the one before, so
    /// it is asked twice, after two different reads. None unless both answers are its own.
    Task<std::optional<QByteArray>> readIfKnown(Location from, int length);
    /// Of the first sender. Empty if it has none.
    Task<QString> readSerialNumber();
    Task<> write(Location to, QByteArray data, int attempts = usualAttempts);
    /// A write of any kind, as it stands.
    Task<novastar::Ack> send(novastar::Frame frame, int attempts);
    /// Has a sender write its settings to flash.
    Task<> commit(Location store);
    /// Makes chained senders number themselves. It gets no reply.
    Task<> numberChain();

private:
    Task<novastar::Frame> exchange(novastar::Frame frame, int attempts);

    RequestQueue &m_queue;
    quint8 m_serial = 0;
};

QString explain(const QByteArray &bytes);

} // namespace walldesk::m3
