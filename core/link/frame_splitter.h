#pragma once

#include <QByteArray>
#include <QList>

namespace walldesk {

/// What a family makes of the bytes at the start of a buffer.
struct Scan {
    enum Verdict { Noise, Incomplete, Frame } verdict = Noise;
    qsizetype length = 0;
};

using Scanner = Scan (*)(QByteArrayView bytes);

/// Cuts a stream into checked frames. After noise it moves on by one byte, and it looks past a frame that is still
/// incomplete, so that a corrupt length cannot hold back the good frames behind it.
class FrameSplitter {
public:
    struct Pieces {
        QList<QByteArray> frames;
        QByteArray noise;
    };

    /// The scanner must give up on a candidate at some length; that bounds the buffer.
    explicit FrameSplitter(Scanner scanner) : m_scanner(scanner) {}

    Pieces feed(const QByteArray &bytes);
    void clear();

private:
    Scanner m_scanner;
    QByteArray m_buffer;
    qsizetype m_delivered = 0; ///< Frames that end at or before this offset were already handed out.
};

} // namespace walldesk
