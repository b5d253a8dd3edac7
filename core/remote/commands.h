#pragma once

#include "core/engine/engine.h"

#include <QHostAddress>

namespace walldesk {

/// Where a listener binds.
struct Endpoint {
    QHostAddress host = QHostAddress::LocalHost;
    quint16 port = 0;

    /// "127.0.0.1:8080", "localhost:8080", "[::1]:8080"; ":8080" is loopback.
    static Result<Endpoint> parse(const QString &text);
    QString toString() const;
};

/// Lets `perSecond` events through each second, and as many at once.
class RateLimit {
public:
    explicit RateLimit(int perSecond) : m_rate(perSecond), m_tokens(perSecond) {}
    bool allow(Millis now);

private:
    double m_rate;
    double m_tokens;
    Millis m_last = 0ms;
};

/// What HTTP and OSC have in common: names, and which controls are on offer.
class RemoteCommands {
public:
    explicit RemoteCommands(Engine &engine) : m_engine(engine) {}

    /// Letter case does not matter, and "_" or "-" may stand for a space. Empty when nothing has the name.
    QString targetNamed(const QString &name) const;
    QString sceneNamed(const QString &name) const;

    /// Live controls. Nothing that configures or destroys.
    static bool offers(const Control &control);

    /// A fader sends any fraction, and means the nearest level.
    enum class Source { Exact, Fader };
    ReplyPtr set(const QString &target, const QString &key, Value value, Source source = Source::Exact);
    /// `blackout`, `freeze` or `master`. Null for another name.
    ReplyPtr setHandle(const QString &what, const Value &value);
    Value handleValue(const QString &what) const;

private:
    Engine &m_engine;
};

} // namespace walldesk
