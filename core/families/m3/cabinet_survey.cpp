#include "core/families/m3/cabinet_survey.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

namespace walldesk::m3 {
namespace {

constexpr Millis probeInterval = 10s;
constexpr Millis witnessInterval = 3s;
/// Bit errors change slowly: each sweep reads those of one card in this many.
constexpr size_t bitErrorShare = 32;
constexpr Millis bitErrorInterval = 3s;

CardId nth(CardId first, size_t index)
{
    first.card = int(index) + 1;
    return first;
}

} // namespace

void CabinetSurvey::setShape(int senders, int ports)
{
    m_senders = senders;
    m_ports = ports;
    for (int sender = 1; sender <= senders; ++sender) {
        for (int port = 1; port <= ports; ++port)
            m_chains.try_emplace({sender, port}, Chain{{sender, port, 1}});
    }
}

void CabinetSurvey::expect(const std::vector<CardId> &cards)
{
    for (auto &[place, chain] : m_chains)
        chain.expected = 0;
    for (const CardId &id : cards) {
        Chain &chain = m_chains.try_emplace({id.sender, id.port}, Chain{nth(id, 0)}).first->second;
        chain.expected = std::clamp(id.card, chain.expected, mostCardsOnAPort);
    }
}

void CabinetSurvey::forget()
{
    m_witnesses.clear();
    for (auto &[place, chain] : m_chains)
        chain.counted = false;
}

bool CabinetSurvey::hasOnline(const Chain &chain)
{
    return std::any_of(chain.cards.begin(), chain.cards.end(), std::mem_fn(&Card::online));
}

Task<Card> CabinetSurvey::readCard(CardId id, int length)
{
    const Result<std::optional<QByteArray>> block =
        co_await outcomeOf(m_bus.readIfPresent(Location(id.target(), CardRegister::Monitoring), length, 2));
    if (block.is(ErrorKind::NoAnswer) || block.is(ErrorKind::WrongDevice) || block.is(ErrorKind::Refused)) {
        // Fails if it is the sender that has gone.
        co_await m_bus.read(Location(1, SenderRegister::Model), 2, 2);
        co_return Card{id};
    }
    Card card = *block ? decodeMonitoring(id, **block) : Card{id, Presence::Missing};
    if (*block)
        card.readAt = m_clock.wallTime();
    co_return card;
}

Task<> CabinetSurvey::count(Chain &chain)
{
    std::vector<Card> found;
    while (found.size() < mostCardsOnAPort) {
        const Card card = co_await readCard(nth(chain.first, found.size()), longMonitoringBytes);
        found.push_back(card);
        if (card.online())
            co_await m_meetPart(card.id.target());
        // The end of a chain is its first absent card. Only where that is in doubt is the next one asked too: the
        // card is expected, or the answer was a neighbour's block and came at once.
        const bool inDoubt = int(found.size()) < chain.expected || card.readAt.isValid();
        if (!card.online() && (!inDoubt || (found.size() > 1 && !found[found.size() - 2].online())))
            break;
    }
    const Presence end = found.back().presence;
    while (!found.empty() && !found.back().online())
        found.pop_back();
    // Silence leaves the length open, so the next card is asked again now and then.
    if (end == Presence::Unknown && !found.empty())
        found.push_back({nth(chain.first, found.size())});
    chain.cards = found;
    chain.counted = true;
    // Some senders may say nothing about an empty port, so a silent one is asked less and less often.
    chain.silentCounts = end == Presence::Unknown && found.empty() ? std::min(chain.silentCounts + 1, 5) : 0;
    chain.nextProbe = m_clock.now() + probeInterval * std::max(1, chain.silentCounts * chain.silentCounts);
}

bool CabinetSurvey::needsCount(const Chain &chain, bool wallIsDark) const
{
    // A chain with known cards is revisited instead: counting it in the dark would forget them.
    return chain.cards.empty() && (wallIsDark || chain.silentCounts > 0) && m_clock.now() >= chain.nextProbe;
}

void CabinetSurvey::fitToExpected(Chain &chain, Presence ofUnseen)
{
    const auto isSurplus = [&](const Card &last) {
        if (chain.isBackup)
            return !last.online();
        return last.presence == Presence::Missing && !last.readAt.isValid() && last.id.card > chain.expected;
    };
    while (!chain.cards.empty() && isSurplus(chain.cards.back()))
        chain.cards.pop_back();
    while (!chain.isBackup && int(chain.cards.size()) < chain.expected)
        chain.cards.push_back({nth(chain.first, chain.cards.size()), ofUnseen});
}

Task<> CabinetSurvey::revisit(Chain &chain)
{
    const bool probing = m_clock.now() >= chain.nextProbe;
    int darkInARow = 0;
    Presence darkness = Presence::Missing;
    bool recovered = false;
    bool askedInVain = false;
    // By index, and checked each time: a rescan may replace the cards between two exchanges.
    for (size_t i = 0; i < chain.cards.size(); ++i) {
        const Card before = chain.cards[i];
        Card card{before.id, before.online() ? darkness : before.presence};
        // One dead card can pass data on; after two in a row, the chain is cut.
        if (darkInARow < 2 && (before.online() || probing || recovered)) {
            const bool brief = before.online() && !before.monitor;
            card = co_await readCard(before.id, brief ? shortMonitoringBytes : longMonitoringBytes);
            darkInARow = card.online() ? 0 : darkInARow + 1;
            darkness = card.online() ? darkness : card.presence;
            recovered = recovered || (card.online() && !before.online());
            askedInVain = askedInVain || !card.online();
            m_newlyDark = m_newlyDark || before.online() != card.online();
        }
        if (card.online())
            card.bitErrors = before.bitErrors;
        else
            card.readAt = before.readAt;
        if (i < chain.cards.size())
            chain.cards[i] = card;
    }
    if (askedInVain)
        chain.nextProbe = m_clock.now() + probeInterval;
    // What lay behind the dark part was never counted.
    if (recovered && !chain.cards.empty() && chain.cards.back().online() && int(chain.cards.size()) > chain.expected)
        chain.counted = false;
}

Task<std::optional<Sender>> CabinetSurvey::readSender(int number)
{
    Sender sender{number};
    const Result<QByteArray> dvi = co_await outcomeOf(m_bus.read(Location(number, SenderRegister::Dvi), 1));

    const bool silent = dvi.is(ErrorKind::NoAnswer) || dvi.is(ErrorKind::WrongDevice);
    if (dvi.is(ErrorKind::Refused) && number == 1)
        co_return sender;
    if (number > 1 && (silent || dvi.is(ErrorKind::Refused)))
        co_return std::nullopt;
    if (byteAt(*dvi, 0) <= 1)
        sender.dvi = byteAt(*dvi, 0) == 1;
    const Result<QByteArray> redundancy =
        co_await outcomeOf(m_bus.read(Location(number, SenderRegister::Redundancy), 1));
    if (!redundancy.is(ErrorKind::Refused))
        sender.backupPorts = decodeBackupPorts(byteAt(*redundancy, 0));
    co_return sender;
}

Task<> CabinetSurvey::readBitErrors()
{
    std::vector<CardId> online;
    for (const auto &[place, chain] : m_chains) {
        for (const Card &card : chain.cards) {
            if (card.online())
                online.push_back(card.id);
        }
    }
    // Sweeps of a large wall that run back to back are kept to the wire time of their temperatures.
    if (online.size() > bitErrorShare && m_clock.now() < m_nextBitErrors)
        co_return;
    m_nextBitErrors = m_clock.now() + bitErrorInterval;
    std::rotate(online.begin(), std::upper_bound(online.begin(), online.end(), m_lastBitErrors), online.end());
    online.resize((online.size() + bitErrorShare - 1) / bitErrorShare);
    for (const CardId &id : online) {
        m_lastBitErrors = id;
        const Result<QByteArray> block =
            co_await outcomeOf(m_bus.read(Location(id.target(), CardRegister::BitErrors), 3, 1));
        if (block.is(ErrorKind::Cancelled) || block.is(ErrorKind::NoLink))
            block.orThrow();
        std::vector<Card> &cards = m_chains.at({id.sender, id.port}).cards;
        if (block && size_t(id.card) <= cards.size())
            cards[size_t(id.card) - 1].bitErrors = decodeBitErrors(*block);
    }
}

Task<Health> CabinetSurvey::sweep()
{
    Health health;
    const bool wallIsDark =
        std::none_of(m_chains.begin(), m_chains.end(), [](const auto &entry) { return hasOnline(entry.second); });
    const bool somethingChanged = std::exchange(m_newlyDark, false);
    for (int number = 1; number <= m_senders; ++number) {
        const std::optional<Sender> answer = co_await readSender(number);
        const bool answers = answer.has_value();
        const Sender sender = answer.value_or(Sender{number});
        health.senders.push_back(sender);
        for (int port = 1; port <= m_ports; ++port) {
            Chain &chain = m_chains.at({number, port});
            // A backup line carries just the cards that the main line has lost.
            const bool wasBackup = std::exchange(chain.isBackup, sender.backupPorts.contains(port));
            if (chain.isBackup != wasBackup || (chain.isBackup && somethingChanged) || needsCount(chain, wallIsDark))
                chain.counted = false;
            if (!answers) {
                for (Card &card : chain.cards)
                    card = {.id = card.id, .readAt = card.readAt};
            } else if (chain.counted) {
                co_await revisit(chain);
            } else {
                const Progress progress{port - 1, m_ports,
                                        Tr::tr("Looking for cabinets: %1").arg(chain.first.chainLabel())};
                m_queue.reportProgress(progress);
                co_await count(chain);
            }
            fitToExpected(chain, answers ? Presence::Missing : Presence::Unknown);
        }
    }
    co_await readBitErrors();
    for (const auto &[place, chain] : m_chains) {
        for (Card card : chain.cards) {
            card.onBackup = chain.isBackup;
            health.cards.push_back(card);
        }
    }
    health.readAt = m_clock.wallTime();
    co_return health;
}

Task<Target> CabinetSurvey::witness(Target within)
{
    if (within.has(Axis::Card))
        co_return within;
    bool allCounted = true;
    for (const auto &[place, chain] : m_chains) {
        if (!within.overlaps(chain.first.target()))
            continue;
        allCounted = allCounted && chain.counted;
        const auto online = std::find_if(chain.cards.begin(), chain.cards.end(), std::mem_fn(&Card::online));
        if (online != chain.cards.end())
            co_return online->id.target();
    }
    for (const CardId &id : m_witnesses) {
        if (within.overlaps(id.target()))
            co_return id.target();
    }
    for (auto &[place, chain] : m_chains) {
        // A wall that is known to be dark is asked once in a while, so that it need not wait for a sweep when it wakes.
        const bool worthAsking = !allCounted || (!chain.cards.empty() && m_clock.now() >= m_nextWitnessProbe);
        if (!within.overlaps(chain.first.target()) || chain.first.port > m_ports || !worthAsking)
            continue;
        const Card card = co_await readCard(chain.first, shortMonitoringBytes);
        m_nextWitnessProbe = m_clock.now() + witnessInterval;
        if (card.online()) {
            // Its neighbours have probably come back too.
            for (auto &[elsewhere, other] : m_chains) {
                if (!other.cards.empty() || &other == &chain)
                    other.nextProbe = 0ms;
            }
            m_witnesses.insert(card.id);
            co_return card.id.target();
        }
    }
    fail(ErrorKind::Refused, Tr::tr("No cabinet answers. Check the wall's power and its data cables."));
}

void CabinetSurvey::doubt(const Target &card)
{
    const CardId id{card.number(Axis::Sender), card.number(Axis::Port), card.number(Axis::Card)};
    m_witnesses.erase(id);
    const auto chain = m_chains.find({id.sender, id.port});
    if (chain == m_chains.end())
        return;
    // The cards behind it are dark too, as a rule. The next sweep asks them at once, and corrects this.
    for (Card &known : chain->second.cards) {
        if (known.id >= id)
            known = {.id = known.id, .presence = Presence::Missing, .readAt = known.readAt};
    }
    chain->second.nextProbe = 0ms;
    m_newlyDark = true;
}

PartList CabinetSurvey::parts() const
{
    PartList parts;
    for (const auto &[place, chain] : m_chains) {
        for (const Card &card : chain.cards)
            parts[card.id.target()] = card.online();
    }
    return parts;
}

Task<QList<Target>> CabinetSurvey::cardsOnline()
{
    QList<Target> online;
    for (auto &[place, chain] : m_chains) {
        if (!chain.counted && chain.first.port <= m_ports && chain.first.sender <= m_senders)
            co_await count(chain);
        for (const Card &card : chain.cards) {
            if (card.online())
                online << card.id.target();
        }
    }
    co_return online;
}

} // namespace walldesk::m3
