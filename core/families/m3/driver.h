#pragma once

#include "core/device/family.h"
#include "core/families/m3/cabinet_survey.h"

namespace walldesk::m3 {

Family family();

class M3Driver : public Driver {
    Q_OBJECT
public:
    explicit M3Driver(const DriverContext &context);

    Task<Contact> probe() override;
    Task<> sweep() override;
    Task<QList<Target>> places(Control control) override;
    Task<Layout> readLayout() override;
    void expect(const std::vector<CardId> &cards) override { m_survey.expect(cards); }
    Target partRead(const Target &) const override { return m_cardRead; }

private:
    using Interpreter = std::function<Values(const QByteArray &)>;
    using CardWrites = QList<std::pair<CardRegister, QByteArray>>;

    // In card_controls.cpp.
    void declareLevels();
    void declareDisplay();
    void declareGamma();
    void declareMaintenance();
    Task<Values> readDisplay(Target at);
    Task<QByteArray> readCards(Target at, CardRegister address, int length);
    /// Each sender gets all the writes, in their order, before the next sender gets any.
    Task<> writeCards(Target at, CardWrites writes, int attempts = Bus::usualAttempts);
    Task<> writeCards(const Target &at, CardRegister address, const QByteArray &data,
                      int attempts = Bus::usualAttempts);
    Reader cardReader(CardRegister address, int length, const Interpreter &interpret);

    // In sender_controls.cpp.
    void declareSender();
    void declareInput();
    void declareAutoBrightness();
    void declareFunctionCard();
    void declareOnSenders(const Control &control, const Reader &reader, SenderRegister address,
                          const std::function<QByteArray(const Value &)> &encode);
    Reader senderReader(SenderRegister address, int length, const Interpreter &interpret);
    novastar::Route functionCard(const Target &at) const;
    Task<Values> readSensor(Sensor sensor, Target at);

    Task<quint16> findRate();
    Task<> readAmbient();
    /// A sender that fails keeps nothing from the ones behind it. The first failure is thrown at the end.
    Task<> onEachSender(Target at, std::function<Task<>(int sender)> sequence);
    static QString modelName(quint16 id);

    Bus m_bus;
    CabinetSurvey m_survey;
    int m_senders;
    Target m_cardRead;
    quint16 m_model = 0;
    Baud m_rate{115200};
    Values m_ambient;
    Millis m_ambientDue = 0ms;
    std::optional<Target> m_sensorCard;
    bool m_sensorCardSought = false;
    bool m_swept = false;
};

} // namespace walldesk::m3
