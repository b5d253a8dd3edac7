#pragma once

#include "core/remote/http_server.h"
#include "core/remote/osc_server.h"

class QWidget;

namespace walldesk {

/// The window's HTTP and OSC listeners. Their settings lie with the user, so no project file can switch them on.
class RemoteControl : public QObject {
    Q_OBJECT
public:
    struct Settings {
        bool http = false;
        QString httpAt = "127.0.0.1:8080";
        bool osc = false;
        QString oscAt = "127.0.0.1:9000";
        QString oscSenders;
    };

    explicit RemoteControl(Engine &engine) : m_engine(engine) {}

    Settings settings() const;
    /// If one of the two cannot listen, neither does.
    Result<> apply(const Settings &settings);
    /// "HTTP 127.0.0.1:8080" for each that listens.
    const QStringList &listening() const { return m_listening; }
    void edit(QWidget *parent);

signals:
    void changed();

private:
    void listen(const Settings &settings);
    void stop();

    Engine &m_engine;
    std::unique_ptr<HttpServer> m_http;
    std::unique_ptr<OscServer> m_osc;
    QStringList m_listening;
};

} // namespace walldesk
