#include "core/link/frame_splitter.h"

namespace walldesk {

FrameSplitter::Pieces FrameSplitter::feed(const QByteArray &bytes)
{
    Pieces pieces;
    m_buffer += bytes;
    qsizetype keepFrom = m_buffer.size();
    for (qsizetype at = 0; at < m_buffer.size();) {
        const Scan scan = m_scanner(QByteArrayView(m_buffer).sliced(at));
        if (scan.verdict == Scan::Frame) {
            if (at + scan.length > m_delivered) {
                pieces.frames << m_buffer.mid(at, scan.length);
                m_delivered = at + scan.length;
            }
            at += scan.length;
            continue;
        }
        if (scan.verdict == Scan::Incomplete)
            keepFrom = std::min(keepFrom, at);
        else if (at < keepFrom)
            pieces.noise += m_buffer[at];
        ++at;
    }
    m_buffer.remove(0, keepFrom);
    m_delivered = std::max<qsizetype>(0, m_delivered - keepFrom);
    return pieces;
}

void FrameSplitter::clear()
{
    m_buffer.clear();
    m_delivered = 0;
}

} // namespace walldesk
