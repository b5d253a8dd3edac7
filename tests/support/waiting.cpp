#include "tests/support/waiting.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>
#include <QEventLoop>
#include <QTimer>

namespace walldesk::testing {

bool waitUntil(const std::function<bool()> &condition, Millis limit)
{
    QEventLoop loop;
    QTimer::singleShot(limit, &loop, [&] { loop.exit(1); });
    QAbstractEventDispatcher *dispatcher = QAbstractEventDispatcher::instance();
    QObject::connect(dispatcher, &QAbstractEventDispatcher::aboutToBlock, &loop, [&] {
        if (condition())
            loop.exit(0);
    });
    return condition() || loop.exec() == 0;
}

Result<> resultOf(const ReplyPtr &reply)
{
    if (!waitUntil([&] { return reply->isFinished(); }))
        return Error{ErrorKind::Cancelled, "The reply never finished."};
    QCoreApplication::sendPostedEvents();
    return reply->result();
}

QString problemOf(const ReplyPtr &reply)
{
    const Result<> result = resultOf(reply);
    return result ? QString() : result.error().text;
}

} // namespace walldesk::testing
