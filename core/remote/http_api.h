#pragma once

#include "core/remote/commands.h"

namespace walldesk {

struct HttpRequest {
    QString method;
    QStringList path; ///< Its segments, decoded.
    QByteArray body;
};

struct HttpResponse {
    int status = 200;
    QByteArray body{};
    QByteArray type = "application/json";
};

HttpResponse httpError(int status, const QString &text);

/// The routes. It runs on the main thread, and knows nothing of sockets.
Task<HttpResponse> answerHttp(Engine &engine, HttpRequest request);

} // namespace walldesk
