#include "core/base/reply.h"
#include "tests/support/checks.h"
#include "tests/support/manual_clock.h"

namespace walldesk::testing {

class ReplyTest : public QObject {
    Q_OBJECT
private slots:
    void finishesOnceAndTellsFromTheEventLoop()
    {
        Reply reply;
        QStringList told;
        reply.then(this, [&](const Result<> &result) { told << errorText(result); });
        reply.finish(Error{ErrorKind::Refused, "first"});
        reply.finish({});
        QVERIFY(told.isEmpty());
        ManualClock().advance(0ms);
        QCOMPARE(told, {"first"});
    }

    void aSequenceEndsWithItsOwner()
    {
        ManualClock clock;
        bool wentOn = false;
        auto owner = std::make_unique<QObject>();
        const ReplyPtr reply = spawn(owner.get(), [&](Reply &) -> Task<> {
            co_await delay(clock, 1s);
            wentOn = true;
        });
        owner.reset();
        clock.advance(2s);
        QVERIFY(reply->result().is(ErrorKind::Cancelled));
        QVERIFY(!wentOn);
    }

    void cancellingTheWholeCancelsItsStep()
    {
        const auto part = std::make_shared<Reply>();
        const ReplyPtr whole = spawn(this, [&](Reply &work) { return step(work, part); });
        whole->cancel();
        QVERIFY(part->cancelRequested());
        part->finish(Error{ErrorKind::Cancelled, "stopped"});
        QCOMPARE(errorText(ManualClock().finish(whole)), "stopped");
    }
};

WALLDESK_SUITE(ReplyTest)

} // namespace walldesk::testing

#include "reply_test.moc"
