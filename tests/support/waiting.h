#pragma once

#include "core/base/reply.h"

#include <QObject>

namespace walldesk::testing {

/// Only keeps a broken test from hanging; nothing is judged by it.
constexpr Millis patience = 60s;

/// Runs the event loop until the condition holds. It sleeps until the next event, never for a time.
[[nodiscard]] bool waitUntil(const std::function<bool()> &condition, Millis limit = patience);

Result<> resultOf(const ReplyPtr &reply);

/// Empty for success, so that QCOMPARE shows the reason of a failure.
QString problemOf(const ReplyPtr &reply);

template <typename T>
Result<T> resultOf(const std::function<Task<T>(Reply &)> &sequence)
{
    QObject owner;
    std::optional<T> value;
    const Result<> result = resultOf(spawn(&owner, [&](Reply &work) -> Task<> { value = co_await sequence(work); }));
    return result ? Result<T>(*value) : Result<T>(result.error());
}

inline QByteArray hex(const char *text)
{
    return QByteArray::fromHex(text);
}

} // namespace walldesk::testing
