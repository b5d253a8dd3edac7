#pragma once

#include <QByteArray>
#include <QString>
#include <QtEndian>

#include <initializer_list>

namespace walldesk {

/// Bytes outside the data read as 0, so that no parser can run past its input.
inline quint8 byteAt(QByteArrayView data, qsizetype index)
{
    return index >= 0 && index < data.size() ? quint8(data[index]) : 0;
}

inline quint16 little16(QByteArrayView data, qsizetype index)
{
    return quint16(byteAt(data, index) | byteAt(data, index + 1) << 8);
}

inline quint32 little32(QByteArrayView data, qsizetype index)
{
    return little16(data, index) | quint32(little16(data, index + 2)) << 16;
}

inline quint16 big16(QByteArrayView data, qsizetype index)
{
    return qbswap(little16(data, index));
}

/// The low byte of each argument, in order.
template <typename... Numbers>
QByteArray bytesOf(Numbers... numbers)
{
    QByteArray data;
    (data.append(char(numbers)), ...);
    return data;
}

inline QByteArray toLittle16(int number)
{
    return bytesOf(number, number >> 8);
}

inline QByteArray toLittle32(quint32 number)
{
    return bytesOf(number, number >> 8, number >> 16, number >> 24);
}

inline QByteArray toBig16(int number)
{
    return bytesOf(number >> 8, number);
}

inline unsigned sumOf(QByteArrayView data)
{
    unsigned sum = 0;
    for (const char byte : data)
        sum += quint8(byte);
    return sum;
}

inline quint8 xorOf(QByteArrayView data)
{
    quint8 check = 0;
    for (const char byte : data)
        check ^= quint8(byte);
    return check;
}

/// "55 AA 00"
inline QString hexText(const QByteArray &data)
{
    return QString::fromLatin1(data.toHex(' ').toUpper());
}

inline QString hexNumber(quint32 number, int digits)
{
    return QString::number(number, 16).toUpper().rightJustified(digits, u'0');
}

} // namespace walldesk
