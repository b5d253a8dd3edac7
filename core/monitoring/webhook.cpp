#include "core/monitoring/webhook.h"

#include <QJsonDocument>
#include <QNetworkReply>

namespace walldesk {

bool Webhook::isUsable(const QUrl &url)
{
    return url.isValid() && (url.scheme() == "http" || url.scheme() == "https") && !url.host().isEmpty();
}

void Webhook::setUrl(const QUrl &url)
{
    if (std::exchange(m_url, url) == url)
        return;
    m_retry.stop();
    m_waiting.clear();
    m_attempts = 0;
    m_network = isUsable(url) ? std::make_unique<QNetworkAccessManager>() : nullptr;
}

void Webhook::post(const Alarm &alarm)
{
    if (!m_network)
        return;
    if (m_waiting.size() >= maxWaiting)
        return emit trouble(tr("The webhook is too far behind; an alarm was left out."));
    const bool over = alarm.cleared.isValid();
    const QString pattern = over ? tr("Cleared. %1: %2") : QString("%1: %2");
    QJsonObject json{{"event", over ? "cleared" : "raised"},
                     {"device", alarm.device},
                     {"kind", alarmKindName(alarm.condition.kind)},
                     {"text", pattern.arg(alarm.device, alarm.condition.text)},
                     {"since", alarm.since.toUTC().toString(Qt::ISODate)}};
    if (const std::optional<CardId> &card = alarm.condition.card)
        json["card"] = QJsonObject{{"sender", card->sender}, {"port", card->port}, {"card", card->card}};
    m_waiting.push_back(QJsonDocument(json).toJson(QJsonDocument::Compact));
    if (m_waiting.size() == 1)
        send();
}

void Webhook::send()
{
    QNetworkRequest request(m_url);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setTransferTimeout(10'000);
    QNetworkReply *reply = m_network->post(request, m_waiting.front());
    connect(reply, &QIODevice::readyRead, reply, &QIODevice::readAll);
    connect(reply, &QNetworkReply::finished, m_network.get(), [this, reply] {
        reply->deleteLater();
        takeAnswer(reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt());
    });
}

void Webhook::takeAnswer(int status)
{
    const bool taken = status / 100 == 2;
    if (!taken && ++m_attempts < maxAttempts) {
        m_retry.start(std::min<Millis>(1s * (1 << m_attempts), 5min), [this] { send(); });
        if (m_attempts == 1)
            emit trouble(status == 0 ? tr("The webhook cannot be reached; trying again.")
                                     : tr("The webhook answered %1; trying again.").arg(status));
        return;
    }
    m_attempts = 0;
    m_waiting.pop_front();
    if (!m_waiting.empty())
        send();
    if (taken)
        emit delivered();
    else
        emit trouble(tr("The webhook never took an alarm, which was dropped. Check its address."));
}

} // namespace walldesk
