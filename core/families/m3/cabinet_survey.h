#pragma once

#include "core/device/driver.h"
#include "core/families/m3/blocks.h"
#include "core/families/m3/bus.h"

#include <set>

namespace walldesk::m3 {

/// Knows which cards hang on each port, and reads them. An absent card takes 0.6 s to answer, so it looks for one
/// only when it has a reason to.
class CabinetSurvey {
public:
    CabinetSurvey(Bus &bus, const DriverContext &context)
        : m_bus(bus), m_queue(context.queue), m_clock(context.clock), m_meetPart(context.meetPart)
    {
    }

    void setShape(int senders, int ports);
    void expect(const std::vector<CardId> &cards);
    /// The next sweep counts every port afresh.
    void forget();

    /// Counts the ports that are not counted yet, and reads the cards of the others.
    Task<Health> sweep();
    /// One card of the target that answers, found without a scan of the wall.
    Task<Target> witness(Target within);
    /// Such a card did not answer after all.
    void doubt(const Target &card);
    /// Every card that has been counted or is expected, as things stand.
    PartList parts() const;
    /// Counts what is not counted yet.
    Task<QList<Target>> cardsOnline();

private:
    struct Chain {
        CardId first;
        std::vector<Card> cards{};
        int expected = 0;
        bool counted = false;
        bool isBackup = false;
        Millis nextProbe = 0ms; ///< When the part that is dark is next asked.
        int silentCounts = 0;   ///< In a row that got no answer at all from the first card.
    };

    Task<Card> readCard(CardId id, int length);
    Task<> count(Chain &chain);
    Task<> revisit(Chain &chain);
    /// None for a later sender of the chain that is away while the first still answers.
    Task<std::optional<Sender>> readSender(int number);
    Task<> readBitErrors();
    bool needsCount(const Chain &chain, bool wallIsDark) const;
    static void fitToExpected(Chain &chain, Presence ofUnseen);
    static bool hasOnline(const Chain &chain);

    Bus &m_bus;
    RequestQueue &m_queue;
    Clock &m_clock;
    std::function<Task<>(Target)> m_meetPart;
    int m_senders = 1;
    /// By sender and port. Never shrinks: a sweep that is under way holds references into it.
    std::map<std::pair<int, int>, Chain> m_chains;
    int m_ports = 0;
    std::set<CardId> m_witnesses;
    CardId m_lastBitErrors{0, 0, 0};
    Millis m_nextBitErrors = 0ms;
    Millis m_nextWitnessProbe = 0ms;
    bool m_newlyDark = false;
};

} // namespace walldesk::m3
