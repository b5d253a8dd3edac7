#include "core/output/writes_under_way.h"

#include <QPointer>

namespace walldesk {
namespace {

constexpr qsizetype mostInTheQueue = RequestQueue::maxWaiting / 8;

} // namespace

PartValues WritesUnderWay::values() const
{
    PartValues values;
    for (const auto &[number, write] : m_writes) {
        if (!write.outdated)
            values.set(write.change.address.at, write.change.value);
    }
    for (const Write &write : m_backlog)
        values.set(write.change.address.at, write.change.value);
    return values;
}

void WritesUnderWay::send(std::vector<Write> writes)
{
    std::move(writes.begin(), writes.end(), std::back_inserter(m_backlog));
    recall();
    feed();
}

void WritesUnderWay::feed()
{
    const auto isCurrent = [](const auto &entry) { return !entry.second.outdated; };
    qsizetype room = mostInTheQueue - std::count_if(m_writes.begin(), m_writes.end(), isCurrent);
    for (; room > 0 && !m_backlog.empty(); --room) {
        Write next = std::move(m_backlog.front());
        m_backlog.pop_front();
        give(std::move(next));
    }
}

void WritesUnderWay::give(Write write)
{
    const qint64 number = ++m_lastNumber;
    Write &sent = m_writes[number] = std::move(write);
    const auto acknowledged = [self = QPointer(this), number] {
        if (self)
            self->m_writes.at(number).acknowledged = true;
    };
    sent.reply =
        m_device.apply(sent.change, {.blackout = sent.isUrgent, .purpose = sent.purpose, .acknowledged = acknowledged});
    sent.reply->then(this, [this, number](const Result<> &result) {
        const auto node = m_writes.extract(number);
        emit ended(node.mapped(), result);
        feed();
    });
}

void WritesUnderWay::outdate(const std::function<bool(const Write &)> &which)
{
    for (auto &[number, write] : m_writes)
        write.outdated = write.outdated || which(write);
    m_backlog.remove_if(which);
}

void WritesUnderWay::recall()
{
    const auto next = std::next(m_backlog.begin(), std::min<qsizetype>(mostInTheQueue, std::ssize(m_backlog)));
    // The newest first, so that ending one does not start the next.
    for (auto entry = m_writes.rbegin(); entry != m_writes.rend(); ++entry) {
        Write &write = entry->second;
        if (!write.outdated || write.recalled)
            continue;
        write.recalled = true;
        const auto replacesIt = [&](const Write &successor) {
            return successor.change.address == write.change.address;
        };
        if (std::none_of(m_backlog.begin(), next, replacesIt))
            write.reply->cancel();
    }
}

} // namespace walldesk
