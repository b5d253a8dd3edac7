#include "ui/shell/remote_control.h"

#include "ui/shell/preferences.h"
#include "ui/widgets/prompts.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace walldesk {

RemoteControl::Settings RemoteControl::settings() const
{
    const QJsonValue stored = m_engine.userState.get("remote");
    const Settings usual;
    return {stored["http"].toBool(), stored["httpAt"].toString(usual.httpAt), stored["osc"].toBool(),
            stored["oscAt"].toString(usual.oscAt), stored["oscSenders"].toString()};
}

void RemoteControl::stop()
{
    m_http.reset();
    m_osc.reset();
    m_listening.clear();
}

void RemoteControl::listen(const Settings &settings)
{
    if (settings.http) {
        const Endpoint at = Endpoint::parse(settings.httpAt).value();
        m_http = std::make_unique<HttpServer>(m_engine);
        m_listening << "HTTP " +
                           m_http->listen(at, at.host.isLoopback() ? QString() : preferences::token())->toString();
    }
    if (settings.osc) {
        const QStringList senders = settings.oscSenders.split(QRegularExpression("[,;\\s]"), Qt::SkipEmptyParts);
        m_osc = std::make_unique<OscServer>(m_engine);
        m_listening << "OSC " + m_osc->listen(Endpoint::parse(settings.oscAt).value(), senders)->toString();
    }
}

Result<> RemoteControl::apply(const Settings &settings)
{
    stop();
    Result<> result = attempt([&] {
        listen(settings);
        return Done{};
    });
    if (!result)
        stop();
    else if (!m_listening.isEmpty() || m_engine.userState.get("remote").isObject())
        m_engine.userState.set("remote", QJsonObject{{"http", settings.http},
                                                     {"httpAt", settings.httpAt},
                                                     {"osc", settings.osc},
                                                     {"oscAt", settings.oscAt},
                                                     {"oscSenders", settings.oscSenders}});
    if (!m_listening.isEmpty())
        m_engine.venue.note({}, tr("Remote control listens on %1.").arg(m_listening.join(", ")));
    emit changed();
    return result;
}

void RemoteControl::edit(QWidget *parent)
{
    const Settings now = settings();
    auto *dialog = new FormDialog(parent, tr("Remote control"), tr("Apply"));
    dialog->widenTo(600);
    auto *http = new QCheckBox(tr("HTTP, for Companion, Crestron and Prometheus"));
    auto *httpAt = new QLineEdit(now.httpAt);
    auto *token = new QLineEdit(preferences::token());
    auto *osc = new QCheckBox(tr("OSC, for QLab and lighting desks"));
    auto *oscAt = new QLineEdit(now.oscAt);
    auto *senders = new QLineEdit(now.oscSenders);
    http->setChecked(now.http);
    osc->setChecked(now.osc);
    token->setReadOnly(true);
    token->setAccessibleName(tr("Token"));
    senders->setPlaceholderText("192.0.2.10, 192.0.2.0/24");
    QFormLayout *form = makeForm();
    dialog->body()->addWidget(
        makeParagraph(tr("127.0.0.1 serves this computer alone. On any other address, HTTP needs the token and OSC a "
                         "list of senders. Setup and destructive commands are never offered.")));
    dialog->body()->addLayout(form);
    form->addRow(http);
    addField(form, tr("HTTP listens on"), httpAt);
    addField(form, tr("Token"), wrap(hbox({{token, 1}, makeButton(tr("New token"), [this, token] {
                                               preferences::renewToken();
                                               token->setText(preferences::token());
                                               // The old one stops working at once.
                                               (void)apply(settings());
                                           })})));
    form->addRow(osc);
    addField(form, tr("OSC listens on"), oscAt);
    addField(form, tr("Allowed senders"), senders);
    dialog->onAccept([=, this] {
        const Result<> result =
            apply({http->isChecked(), httpAt->text(), osc->isChecked(), oscAt->text(), senders->text()});
        // A mistake here must not cut off what was working.
        if (!result)
            (void)apply(settings());
        result.orThrow();
    });
    dialog->open();
}

} // namespace walldesk
