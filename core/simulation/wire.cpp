#include "core/simulation/wire.h"

#include <thread>

namespace walldesk {

Wire::Wire(SimulatedDevice &device, quint32 number)
    : m_device(device), m_splitter(device.scanner()), m_random(device.options().seed + number),
      m_timer(*device.options().clock)
{
}

QStringList Wire::faults()
{
    return {"silent", "stall", "drop", "delay", "duplicate", "split", "corrupt", "noise"};
}

Wire::Instant Wire::now() const
{
    const SimulationOptions &options = m_device.options();
    return options.pace ? std::chrono::steady_clock::now().time_since_epoch() : Instant(options.clock->now());
}

Wire::Instant Wire::travel(qsizetype bytes) const
{
    const std::optional<int> baud = m_device.options().pace;
    return Instant(baud ? Instant(1s).count() * bytes * 10 / *baud : 0);
}

void Wire::receive(const QByteArray &bytes, const Send &send)
{
    if (m_device.hasFault("silent"))
        return;
    const Instant arrival = now();
    for (const QByteArray &request : m_splitter.feed(bytes).frames) {
        m_inputFree = std::max(m_inputFree, arrival) + travel(request.size());
        emit requested(request);
        for (const Answer &answer : m_device.handle(request)) {
            for (const Answer &piece : spoil(answer)) {
                const Instant start = std::max(m_inputFree, m_outgoing.empty() ? Instant() : m_outgoing.back().due);
                m_outgoing.push_back({start + piece.delay + travel(piece.bytes.size()), piece.bytes, send});
            }
        }
    }
    flush();
}

QList<Answer> Wire::spoil(Answer answer)
{
    const auto sometimes = [this](const char *fault) { return m_device.hasFault(fault) && m_random.bounded(4) == 0; };
    if (sometimes("drop"))
        return {};
    if (sometimes("delay"))
        answer.delay += Millis(m_random.bounded(100, 3500));
    if (sometimes("corrupt"))
        answer.bytes.data()[m_random.bounded(answer.bytes.size())] ^= char(1 << m_random.bounded(8));
    QList<Answer> pieces{answer};
    if (m_device.hasFault("split") && answer.bytes.size() > 1) {
        const qsizetype cut = m_random.bounded(qsizetype(1), answer.bytes.size());
        pieces = {{answer.bytes.left(cut), answer.delay}, {answer.bytes.mid(cut), 2ms}};
    }
    if (m_device.hasFault("duplicate"))
        pieces << Answer{answer.bytes, Millis(m_random.bounded(3))};
    if (m_device.hasFault("noise")) {
        // The start of a real frame is the hardest noise to tell from one.
        QByteArray noise = answer.bytes.left(m_random.bounded(4));
        for (int count = m_random.bounded(1, 8); count > 0; --count)
            noise += char(m_random.bounded(256));
        pieces.prepend({noise});
    }
    return pieces;
}

void Wire::flush()
{
    if (!m_outgoing.empty() && m_device.hasFault("stall"))
        return m_timer.start(100ms, [this] { flush(); });
    // Timers round to the millisecond, a quarter of an exchange at 115200 baud, so a paced wire sleeps through the last
    // two. Spinning instead would lose it its turn on a busy computer.
    const bool paced = m_device.options().pace.has_value();
    if (paced && !m_outgoing.empty() && m_outgoing.front().due - now() < 2ms)
        std::this_thread::sleep_for(m_outgoing.front().due - now() - 100us);
    while (!m_outgoing.empty() && m_outgoing.front().due <= now()) {
        const Outgoing next = std::move(m_outgoing.front());
        m_outgoing.pop_front();
        next.send(next.bytes);
    }
    if (m_outgoing.empty())
        return;
    const Millis margin = paced ? 1ms : 0ms;
    m_timer.start(std::chrono::floor<Millis>(m_outgoing.front().due - now()) - margin, [this] { flush(); });
}

void Wire::reset()
{
    m_splitter.clear();
    m_outgoing.clear();
    m_timer.stop();
}

} // namespace walldesk
