#include "core/device/connection.h"

#include "core/base/log.h"
#include "core/base/tr.h"

namespace walldesk {
namespace {

constexpr Millis firstBackOff = 200ms;
constexpr Millis longestBackOff = 1500ms;

// Most controllers serve one client, and reset it when the next one connects.
constexpr int resetsThatMeanACompetingClient = 3;
constexpr Millis resetMemory = 120s;
constexpr Millis yieldToCompetingClient = 30s;
/// A wrong password, tried without a pause, can lock an account.
constexpr Millis waitForTheUser = 60s;
/// For this long after retryNow(), it does not yield to a competing client.
constexpr Millis insistence = 3s;

} // namespace

Connection::Connection(const Family &family, Link &link, RequestQueue &queue, Driver &driver, Clock &clock)
    : m_family(family), m_link(link), m_queue(queue), m_driver(driver), m_clock(clock), m_retry(clock)
{
    connect(&link, &Link::opened, this, [this] {
        m_linkUp = true;
        probe();
    });
    connect(&link, &Link::lost, this, &Connection::onLost);
}

LinkState Connection::state() const
{
    switch (m_phase) {
    case Phase::Disconnected:
        return LinkState::Disconnected;
    case Phase::Connecting:
        return LinkState::Connecting;
    case Phase::Online:
        return LinkState::Online;
    case Phase::Unverified:
    case Phase::Blind:
        return LinkState::Unverified;
    case Phase::BackingOff:
    case Phase::Yielding:
    case Phase::AwaitingAccess:
        break;
    }
    return LinkState::Offline;
}

Connection::Phase Connection::phaseAfter(Contact contact)
{
    if (contact == Contact::Verified)
        return Phase::Online;
    return contact == Contact::Blind ? Phase::Blind : Phase::Unverified;
}

ReplyPtr Connection::open(Millis after)
{
    if (usable())
        return finishedReply({});
    if (!m_firstAttempt)
        m_firstAttempt = std::make_shared<Reply>();
    ReplyPtr reply = m_firstAttempt;
    if (m_phase != Phase::Connecting) {
        m_retry.stop();
        m_resets.clear();
        m_backOff = 0ms;
        enter(Phase::Connecting);
        if (!m_linkUp && after > 0ms)
            m_retry.start(after, [this] { m_link.open(); });
        else if (!m_linkUp)
            m_link.open();
    }
    return reply;
}

void Connection::close()
{
    const Error released{ErrorKind::NoLink, tr("The device is released. Press Connect to take it back.")};
    m_retry.stop();
    m_linkUp = false;
    m_link.close();
    enter(Phase::Disconnected, released);
    m_queue.abort(released);
}

void Connection::retryNow()
{
    m_insistUntil = m_clock.now() + insistence;
    if (state() != LinkState::Offline || !m_retry.active())
        return;
    qCDebug(deviceLog) << objectName() << "is tried at once";
    m_retry.stop();
    // A device that another program uses is known to be there, so callers should wait for this attempt.
    if (m_phase == Phase::Yielding)
        enter(Phase::Connecting);
    m_link.open();
}

void Connection::observe(const Result<> &result, Priority priority, bool wrote)
{
    const bool provesContact = m_phase == Phase::Blind || (m_phase == Phase::Unverified && wrote);
    if (usable() && (result.is(ErrorKind::NoAnswer) || result.is(ErrorKind::WrongDevice)))
        probe(result, std::min(priority, Priority::Command));
    else if (provesContact && result.ok())
        enter(Phase::Online);
}

void Connection::probe(const Result<> &cause, Priority priority)
{
    // Blackouts that time out one after another would keep a probe of lower priority waiting for ever.
    if (m_probing && *m_probing <= priority)
        return;
    m_probing = priority;
    auto contact = std::make_shared<Contact>();
    Job job{priority, [this, contact]() -> Task<> { *contact = co_await m_driver.probe(); }, "probe"};
    // Otherwise each waiting command would time out in turn, and the last ones could fire minutes late.
    job.first = true;
    job.finished = [this, contact, cause, priority](const Result<> &result) {
        if (m_probing != priority)
            return;
        m_probing.reset();
        if (!m_linkUp)
            return;
        if (!result)
            return goOffline(Phase::BackingOff, result.error(), nextBackOff());
        if (!cause && *contact == Contact::Unverified && m_link.deliversLate())
            return goOffline(Phase::BackingOff, cause.error(), firstBackOff);
        m_backOff = 0ms;
        enter(phaseAfter(*contact));
    };
    m_queue.submit(job);
}

void Connection::onLost(const LinkLoss &loss)
{
    if (loss.need.kind != AccessNeed::None) {
        m_need = loss.need;
        return goOffline(Phase::AwaitingAccess, loss.error, waitForTheUser);
    }
    if (loss.byPeer && usable()) {
        const Millis now = m_clock.now();
        m_resets.removeIf([&](Millis at) { return now - at > resetMemory; });
        m_resets << now;
        if (m_resets.size() >= resetsThatMeanACompetingClient && now >= m_insistUntil) {
            const QString cause = m_family.competingClient.isEmpty() ? tr("Another program keeps taking this device.")
                                                                     : m_family.competingClient;
            return goOffline(Phase::Yielding, {ErrorKind::NoLink, cause + u' ' + tr("Close it, then press Connect.")},
                             yieldToCompetingClient);
        }
    }
    // A competing client never prevents a connection, so the earlier resets were the device's own restarts.
    if (!m_linkUp)
        m_resets.clear();
    const QString hint = loss.refused ? m_family.whenRefused : QString();
    goOffline(Phase::BackingOff, {loss.error.kind, (loss.error.text + u' ' + hint).trimmed()}, nextBackOff());
}

Millis Connection::nextBackOff()
{
    m_backOff = std::clamp(m_backOff * 2, firstBackOff, longestBackOff);
    return m_backOff;
}

void Connection::goOffline(Phase phase, const Error &problem, Millis retryAfter)
{
    m_linkUp = false;
    m_link.close();
    qCDebug(deviceLog) << objectName() << "is tried again in" << retryAfter.count() << "ms:" << problem.text;
    m_retry.start(retryAfter, [this] { m_link.open(); });
    enter(phase, problem);
    m_queue.abort(problem);
}

void Connection::enter(Phase phase, const Error &problem)
{
    const LinkState before = state();
    m_phase = phase;
    const bool changed = state() != before || problem.text != m_problem.text;
    m_problem = problem;
    if (m_firstAttempt && phase != Phase::Connecting) {
        const ReplyPtr firstAttempt = m_firstAttempt;
        m_firstAttempt.reset();
        firstAttempt->finish(usable() ? Result<>() : Result<>(problem));
    }
    if (!changed)
        return;
    qCInfo(deviceLog) << objectName() << "is" << linkStateName(state()) << problem.text;
    emit stateChanged();
}

} // namespace walldesk
