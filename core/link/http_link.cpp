#include "core/link/http_link.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QRegularExpression>

namespace walldesk {
namespace {

const QRegularExpression &secretName()
{
    static const QRegularExpression name("passw|token|secret|cipher", QRegularExpression::CaseInsensitiveOption);
    return name;
}

QJsonValue withoutSecrets(const QJsonValue &value)
{
    if (value.isArray()) {
        QJsonArray clean;
        for (const auto &item : value.toArray())
            clean << withoutSecrets(item);
        return clean;
    }
    if (!value.isObject())
        return value;
    const QJsonObject object = value.toObject();
    QJsonObject clean;
    for (auto field = object.begin(); field != object.end(); ++field) {
        if (!field.key().contains(secretName()))
            clean[field.key()] = withoutSecrets(field.value());
    }
    return clean;
}

/// None for what is not a JSON object.
std::optional<QByteArray> cleaned(const QByteArray &body)
{
    // Cabinet IDs need all 64 bits, more than a JSON number keeps.
    static const QRegularExpression longId(R"re(("(?:cabinetID|id)"\s*:\s*)([0-9]{15,}))re");
    const QString text = QString::fromUtf8(body).replace(longId, R"(\1"\2")");
    const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
    if (!document.isObject())
        return std::nullopt;
    return (text.contains(secretName()) ? QJsonDocument(withoutSecrets(document.object()).toObject()) : document)
        .toJson(QJsonDocument::Compact);
}

} // namespace

HttpLink::HttpLink(Address address, QString root) : m_address(std::move(address)), m_root(std::move(root))
{
    m_network.setProxy(QNetworkProxy::NoProxy);
    m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
}

HttpLink::~HttpLink()
{
    HttpLink::close();
}

void HttpLink::open()
{
    emit opened();
}

void HttpLink::close()
{
    if (QNetworkReply *reply = std::exchange(m_reply, nullptr)) {
        reply->disconnect(this);
        if (reply->error() == QNetworkReply::NoError)
            reply->abort();
        reply->deleteLater();
    }
}

void HttpLink::write(const QByteArray &bytes)
{
    // What timed out is dropped, so that its reply can never be taken for this one's.
    close();
    const QByteArray line = bytes.left(bytes.indexOf('\n'));
    const QByteArrayList words = line.split(' ');
    QNetworkRequest request(QUrl("http://" + m_address.place() + m_root + words.last()));
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    request.setRawHeader("Accept-Encoding", "identity");
    // A response does not name its request, so on a connection that is kept, a stray one would answer the next.
    request.setRawHeader("Connection", "close");
    m_reply = words.first() == "GET" ? m_network.get(request)
                                     : m_network.sendCustomRequest(request, words.first(), bytes.mid(line.size() + 1));
    connect(m_reply, &QNetworkReply::finished, this, [this, line] { finish(line); });
    connect(m_reply, &QNetworkReply::readyRead, this, [this, line] {
        if (m_reply->bytesAvailable() > maxBodyBytes)
            finish(line);
    });
    emit drained();
}

void HttpLink::finish(const QByteArray &requestLine)
{
    int status = m_reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const bool refused = m_reply->error() == QNetworkReply::ConnectionRefusedError;
    const QString problem = m_reply->errorString();
    QByteArray body = m_reply->readAll();
    close();
    if (status == 0) {
        const QString text = tr("No web interface answers at %1: %2. Check the controller's address and the network.");
        emit lost({{ErrorKind::NoLink, text.arg(m_address.place(), problem)}, false, refused});
        return;
    }
    const std::optional<QByteArray> json = body.size() > maxBodyBytes ? std::nullopt : cleaned(body);
    if (!json && status == 200 && (body.size() > maxBodyBytes || !body.trimmed().isEmpty()))
        status = body.size() > maxBodyBytes ? tooLarge : malformed;
    emit received(QByteArray::number(status) + ' ' + requestLine + '\n' + json.value_or(QByteArray()));
}

} // namespace walldesk
