#pragma once

#include "core/families/ovp/registers.h"
#include "core/link/frame_splitter.h"

namespace walldesk::ovp {

enum class Command : quint8 { Write = 0x31, Read = 0x36 };

struct Entry {
    Register address{};
    quint16 value = 0; ///< In a read request: how many registers.

    bool operator==(const Entry &) const = default;
};

struct Frame {
    bool isReply = false;
    quint8 sequence = 0;
    Command command = Command::Write;
    QList<Entry> entries{};
    quint8 status = 0; ///< Of a reply; 0 is success.
};

QByteArray encode(const Frame &frame);
/// None for bytes that are not one whole, correct frame.
std::optional<Frame> decode(QByteArrayView bytes);
Scan scan(QByteArrayView bytes);

/// D0 to EF belong to the processor's own parts, and are skipped.
quint8 sequenceAfter(quint8 sequence);
bool isReservedSequence(quint8 sequence);

QString explain(const QByteArray &bytes);

} // namespace walldesk::ovp
