#pragma once

#include "core/device/commissioner.h"
#include "core/families/m3/cabinet_survey.h"
#include "core/families/m3/layout_script.h"

namespace walldesk::m3 {

/// Sends layouts and cabinet files to a chain of M3 senders.
class M3Commissioner : public Commissioner {
public:
    M3Commissioner(Bus &bus, CabinetSurvey &survey, RequestQueue &queue, int senders)
        : m_bus(bus), m_survey(survey), m_queue(queue), m_player(bus, queue), m_senders(senders)
    {
    }

    void meet(quint16 model) { m_model = model; }
    /// A cabinet file ends with the picture on. It must not undo a black, nor one that comes while it is playing.
    void noteDisplay(const Target &where, const Value &display);

    Task<WallSurvey> survey() override;
    QString serialNumber() const override { return m_serialNumber; }
    Task<QJsonArray> copyFor(LayoutOrder order) override;
    Task<> sendLayout(LayoutOrder order) override;
    Task<> putBack(QJsonArray copy) override;
    Result<> checkCopy(const QJsonArray &copy) const override;
    Task<> storeLayout() override;

    // In commissioner_cabinets.cpp.
    Task<> requirePicture(Target within) override;
    Task<std::map<CardId, CabinetConfiguration>> readConfigurations(Target within) override;
    Task<> sendCabinetFile(CabinetFile file, Target to) override;
    Task<QSize> sizeFor(CardId cabinet) override;
    Task<> sendSize(CardId cabinet, QSize size) override;

private:
    Task<> surveyCabinets(WallSurvey &wall);
    Task<> surveyBackups(WallSurvey &wall, int sender);
    Task<> surveyBeyondTheChain(WallSurvey &wall);
    Task<QList<int>> readBackupFlags(int sender);
    Task<> learnTraits();
    Task<> learnBlacks(Target within);
    Task<QSize> readInputSize();
    Task<Layout> readInForce();
    Task<> playAndVerify(Script script, QString title);
    Script scriptFor(const LayoutOrder &order) const;

    Bus &m_bus;
    CabinetSurvey &m_survey;
    RequestQueue &m_queue;
    ScriptPlayer m_player;
    int m_senders;
    quint16 m_model = 0;
    SenderTraits m_traits;
    QString m_serialNumber;
    /// Whether a sender answers that the address does not count.
    bool m_chainGoesOn = false;
    /// The cabinets that the last cabinet file was for, and whether each is meant to be black.
    std::map<Target, bool> m_isBlack;
};

CardId cardIdOf(const Target &cabinet);

} // namespace walldesk::m3
