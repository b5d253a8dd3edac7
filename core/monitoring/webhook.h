#pragma once

#include "core/monitoring/alarms.h"

#include <QNetworkAccessManager>
#include <QUrl>

#include <deque>

namespace walldesk {

/// Posts each alarm as JSON, in order, and tries again with back-off for about 23 minutes.
class Webhook : public QObject {
    Q_OBJECT
public:
    static constexpr size_t maxWaiting = 500;
    static constexpr int maxAttempts = 12;

    explicit Webhook(Clock &clock) : m_retry(clock) {}

    static bool isUsable(const QUrl &url);
    /// An empty URL switches it off, and drops what waits.
    void setUrl(const QUrl &url);
    void post(const Alarm &alarm);

signals:
    void delivered();
    /// Never names the URL, which often holds a secret.
    void trouble(const QString &text);

private:
    void send();
    /// The HTTP status, or 0 when nothing answered.
    void takeAnswer(int status);

    QUrl m_url;
    std::unique_ptr<QNetworkAccessManager> m_network;
    std::deque<QByteArray> m_waiting;
    Timer m_retry;
    int m_attempts = 0;
};

} // namespace walldesk
