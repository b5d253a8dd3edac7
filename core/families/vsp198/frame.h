#pragma once

#include "core/families/vsp198/registers.h"
#include "core/link/frame_splitter.h"

namespace walldesk::vsp198 {

/// DAT2, DAT3 and DAT4.
using Data = std::array<quint8, 3>;

struct Frame {
    bool isReply = false;
    quint8 serial = 0;
    quint8 command = 0;
    quint8 selector = 0; ///< DAT1
    Data data{};

    Register subject() const { return Register(command << 8 | (selector & 0xFE)); }
    bool isRead() const { return (selector & 1) != 0; }
    bool isRefusal() const { return selector == 0xFF && data == Data{0xFF, 0xFF, 0xFF}; }
};

Frame writeRequest(Register subject, Data data);
Frame readRequest(Register subject, Data data = {});

QByteArray encode(const Frame &frame);
/// Of bytes that scan() has passed.
Frame decode(const QByteArray &bytes);
Scan scan(QByteArrayView bytes);
QString explain(const QByteArray &bytes);

} // namespace walldesk::vsp198
