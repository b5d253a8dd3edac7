#pragma once

#include "core/base/bytes.h"

#include <QList>

/// NovaLCT's files, put together from the descriptions of their formats.
namespace walldesk::testing {

inline QByteArray words16(std::initializer_list<int> numbers)
{
    QByteArray bytes;
    for (const int number : numbers)
        bytes += toLittle16(number);
    return bytes;
}

/// One cabinet of a complex screen; a standard screen's has one more byte. Numbers count from 0.
inline QByteArray scrCabinet(int port, int card, int x, int y, int width, int height, int sender = 0)
{
    return bytesOf(sender, port) + words16({card, x, y, 0, 0, width, height});
}

/// Three columns by two rows of 100x50 at 10,20, on port 2.
inline QByteArray scrSimpleScreen(int wiring)
{
    return bytesOf(0, 0) + words16({10, 20}) + bytesOf(0, 1, 1) + words16({3, 2, 100, 50}) + bytesOf(wiring, 1) +
           words16({0, 0, 3, 2});
}

inline QByteArray scrFile(const QList<QByteArray> &screens)
{
    QByteArray block = QByteArray(132, '\0') + char(screens.size());
    for (const QByteArray &screen : screens)
        block += toLittle32(quint32(screen.size()));
    block += screens.join();
    return ("DSCI" + toLittle16(0) + toLittle32(0) + toLittle32(quint32(block.size()))).leftJustified(54, '\0') + block;
}

inline QByteArray scfgFile(const QByteArray &scr)
{
    return "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<SystemParameterConfig><ReduInfoList /><ScreenCfgInfo>" +
           scr.toBase64() + "</ScreenCfgInfo></SystemParameterConfig>";
}

struct RcfgxRecord {
    quint32 address = 0;
    QByteArray data;
    int waitMillis = 0;
};

/// The .bin of an .rcfgx.
inline QByteArray rcfgxRecords(const QList<RcfgxRecord> &records)
{
    QByteArray body;
    for (const auto &[address, data, wait] : records) {
        const auto length = quint32(data.size());
        body += toLittle32(32 + length) + toLittle16(1) + toLittle32(address) + toLittle32(length) + toLittle16(wait);
        body += QByteArray(16, '\0') + data;
    }
    const QByteArray header =
        "RCCB" + toLittle32(quint32(64 + body.size())) + words16({int((0x5555 + sumOf(body)) & 0xFFFF), 1001});
    return header.leftJustified(64, '\0') + body;
}

} // namespace walldesk::testing
