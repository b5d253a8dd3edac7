#pragma once

#include "core/device/family.h"
#include "core/families/m3/controls/card_controls.h"
#include "core/families/m3/controls/display_controls.h"
#include "core/families/m3/controls/function_cards.h"
#include "core/families/m3/controls/gamma_controls.h"
#include "core/families/m3/controls/maintenance_controls.h"
#include "core/families/m3/controls/processor_controls.h"
#include "core/families/m3/controls/sender_controls.h"

namespace walldesk::m3 {

Family family();

/// Finds out which sender answers, and sweeps it. The classes in controls/ declare, read and write its controls.
class M3Driver : public Driver {
    Q_OBJECT
public:
    explicit M3Driver(const DriverContext &context);

    Task<Contact> probe() override;
    Task<> sweep() override;
    Task<QList<PartAddress>> places(Control control) override;
    Task<Layout> readLayout() override;
    Commissioner *commissioner() override { return &m_commissioner; }
    void expect(const std::vector<CardId> &cards) override { m_survey.expect(cards); }
    PartAddress partRead(const PartAddress &) const override { return m_cards.lastRead(); }
    bool hasReadback(const ControlAddress &address) const override { return m_processor.hasReadback(address); }

private:
    Task<quint16> findRate();
    void declareProcessor();
    void followModel();
    void tellIdentity(const QString &firmware, const QString &serialNumber);

    Bus m_bus;
    CabinetSurvey m_survey;
    Processor m_processor;
    SenderChain m_senders;
    ReceivingCards m_cards{m_bus, m_senders, m_survey, axes()};
    M3Commissioner m_commissioner{m_bus, m_survey, context()};

    CardControls m_cardControls{table(), m_cards};
    DisplayControls m_displayControls{table(), m_bus, m_senders, m_cards, m_processor, m_commissioner};
    GammaControls m_gammaControls{table(), queue(), m_bus, m_senders, m_cards, m_survey};
    ProcessorControls m_processorControls{table(), m_senders, m_processor};
    SenderControls m_senderControls{table(), m_bus, m_senders, m_survey};
    FunctionCards m_functionCards{table(), queue(), context().clock, m_bus, m_senders};
    MaintenanceControls m_maintenanceControls{table(), m_bus, m_senders, m_cards, m_commissioner};

    Baud m_rate{115200};
    bool m_swept = false;
};

} // namespace walldesk::m3
