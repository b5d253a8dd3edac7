#pragma once

#include "core/monitoring/history.h"
#include "core/monitoring/layout.h"
#include "core/monitoring/webhook.h"
#include "core/project/user_state.h"
#include "core/venue/venue.h"

namespace walldesk {

/// Watches over a venue: feeds each sweep to the alarms and the history, and remembers which cabinets belong.
class HealthMonitor : public QObject {
    Q_OBJECT
public:
    HealthMonitor(Venue &venue, UserState &userState);

    Alarms &alarms() { return m_alarms; }
    History &history() { return m_history; }

    /// The project's webhook is used only once this user has agreed to its address.
    bool webhookAgreed() const;
    void agreeToWebhook();
    void useWebhookForThisRun(bool use);

    /// A place for each cabinet: from the project, else from the device, else one row to a port.
    Layout layout(const QString &device) const;
    /// Takes the cabinets that answer now for all that there should be.
    void acceptCabinets(const QString &device);

signals:
    void layoutChanged(const QString &device);

private:
    std::vector<CardId> expectedEnds(const Device &device) const;
    void watch(Device *device);
    void onSweep(Device &device);
    void checkLinks();
    void followProject();
    void setChainEnds(Device &device, const std::vector<CardId> &ends);

    Venue &m_venue;
    UserState &m_userState;
    Alarms m_alarms;
    History m_history;
    Webhook m_webhook;
    std::optional<bool> m_webhookForThisRun;
    Timer m_linkTimer;
    QMap<QString, Layout> m_deviceLayouts;
};

} // namespace walldesk
