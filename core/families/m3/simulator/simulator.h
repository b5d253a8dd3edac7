#pragma once

#include "core/families/m3/simulator/simulated_sender.h"
#include "core/families/novastar/frame.h"
#include "core/simulation/simulated_device.h"

namespace walldesk::m3 {

/// A chain of senders, each with the same cabinets on its ports. The address's `model` says which sender.
class M3Simulator : public SimulatedDevice {
public:
    explicit M3Simulator(const SimulationOptions &options);

    Scanner scanner() const override { return novastar::scanRequest; }
    QList<Answer> handle(const QByteArray &request) override;
    std::map<PartAddress, Picture> pictures() const override;
    void setPicture(const PartAddress &within, const Picture &picture) override;
    std::map<PartAddress, Gains> gains() const override;
    void setGains(const PartAddress &within, const Gains &gains) override;
    void reboot(const PartAddress &within) override;

    QList<HungCabinet> wall() const override;
    QByteArray cabinetFile() const override;
    bool servesOneClient() const override { return true; }
    QByteArray answerDiscovery(const QByteArray &query) const override
    {
        return query == "rqProMI:" ? "rpProMI:App,0161" : "";
    }
    /// neighbours: an absent card is answered with its neighbour's block, as on large units.
    /// backup: the cabinets behind a cut answer on the last port without cabinets, under their own numbers.
    /// quirks: port FF is echoed as 00, and a read inside the five brightness values returns their start.
    /// function-card: a function card stands in the sender's place, on the computer's own port.
    /// write-only: an all-in-one answers reads of its own registers with the data of the read before.
    /// one-gamma-table: the cards hold one table, which ends at 4096.
    /// odd-cabinet: the third cabinet is a spare that was set up for the same modules, with another timing and size.
    QStringList faults() const override
    {
        return {"no-dvi",        "overheat",   "cut-chain",       "backup",     "low-voltage", "fan",
                "smoke",         "door",       "bit-errors",      "neighbours", "unpowered",   "quirks",
                "function-card", "write-only", "one-gamma-table", "odd-cabinet"};
    }

private:
    struct Cabinet {
        Memory settings;
        Memory flash;
    };

    /// How the cabinets really hang.
    Layout layout() const;
    Layout layoutInColumns() const;
    std::vector<CardId> reached(const novastar::Route &route) const;
    int cutPort() const;
    int backupPort() const;
    int cardsOn(int port) const;

    bool isThrottled(const novastar::Frame &frame);
    std::optional<QByteArray> serve(const novastar::Frame &frame);
    std::optional<QByteArray> serveSender(const novastar::Frame &frame);
    std::optional<QByteArray> serveCards(const novastar::Frame &frame);
    std::optional<QByteArray> serveFunctionCard(const novastar::Frame &frame);
    QByteArray monitoring(const CardId &id) const;
    QByteArray access(Memory &memory, const novastar::Frame &frame) const;
    void showLiveState(Memory &sender) const;
    void fitGammaTables(Cabinet &cabinet) const;
    void swapInOddCabinet();
    void writeToSender(size_t index, const novastar::Frame &frame);

    Model m_model;
    std::vector<Memory> m_senders;
    /// What each sender would start with.
    std::vector<Memory> m_senderFlash;
    QByteArray m_soundSettings;
    bool m_hasOddCabinet = false;
    std::map<CardId, Cabinet> m_cabinets;
    Memory m_functionCard;
    QByteArray m_lastRead;
    /// Since the last rest, and when the next will be over.
    int m_cabinetReads = 0;
    Millis m_restedAt = 0ms;
};

} // namespace walldesk::m3
