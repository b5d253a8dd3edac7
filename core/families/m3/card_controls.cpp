// The M3 controls that live on the receiving cards. A write goes to every card of its target at once, and a read
// asks the first of them: the sender's own registers at these addresses are not the wall's.

#include "core/families/m3/driver.h"

#include "core/base/bytes.h"

namespace walldesk::m3 {
namespace {

Control onCards(Control control, bool needsStore)
{
    control.axes = {Axis::Sender, Axis::Port, Axis::Card};
    control.needsStore = needsStore;
    control.broadcasts = true;
    return control;
}

} // namespace

Task<QByteArray> M3Driver::readCards(Target at, CardRegister address, int length)
{
    for (int tries = 0;; ++tries) {
        const Target card =
            co_await m_survey.witness(at.isEmpty() ? at : at.with(Axis::Sender, at.number(Axis::Sender)));
        const Result<QByteArray> data = co_await outcomeOf(m_bus.read(Location(card, address), length));
        const bool absent =
            data.is(ErrorKind::Refused) && data.error().text == novastar::ackText(novastar::Ack::Timeout);
        m_cardRead = card.inFull();
        if (absent) {
            m_survey.doubt(card);
            if (m_swept)
                emit partsFound(m_survey.parts());
        }
        if (!absent || at.has(Axis::Card) || tries > axes()[Axis::Port])
            co_return *data;
    }
}

Task<> M3Driver::writeCards(Target at, CardWrites writes, int attempts)
{
    return onEachSender(at, [this, at, writes = std::move(writes), attempts](int sender) -> Task<> {
        for (const auto &write : writes)
            co_await m_bus.write(Location(at.with(Axis::Sender, sender), write.first), write.second, attempts);
    });
}

Task<> M3Driver::writeCards(const Target &at, CardRegister address, const QByteArray &data, int attempts)
{
    return writeCards(at, CardWrites{{address, data}}, attempts);
}

Reader M3Driver::cardReader(CardRegister address, int length, const Interpreter &interpret)
{
    return [=, this](Target at) -> Task<Values> { co_return interpret(co_await readCards(at, address, length)); };
}

void M3Driver::declareLevels()
{
    const KelvinScale scale(context().white, 255, 0);
    const Reader reader = cardReader(CardRegister::Brightness, 5, [scale](const QByteArray &data) {
        Values values = scale.values({byteAt(data, 1), byteAt(data, 2), byteAt(data, 3)});
        values[keys::brightness] = stepToPercent(byteAt(data, 0), 255);
        values["color.virtual-red"] = stepToPercent(byteAt(data, 4), 255);
        return values;
    });
    const auto writer = [this](CardRegister address) {
        return [this, address](const Value &value, Target at) {
            return writeCards(at, address, bytesOf(percentToStep(value.number(), 255)));
        };
    };
    declare(onCards(controls::brightness(255), true), reader, writer(CardRegister::Brightness));
    Control color = onCards({}, true);
    color.audited = true;
    declareColor(scale, color, reader, [this](GainChanges gains, Target at) {
        const auto &[red, green, blue] = gains;
        if (red && green && blue)
            return writeCards(at, CardRegister::Red, bytesOf(*red, *green, *blue, *red));
        CardWrites writes;
        for (size_t channel = 0; channel < gains.size(); ++channel) {
            if (gains[channel])
                writes.emplace_back(CardRegister(quint32(CardRegister::Red) + channel), bytesOf(*gains[channel]));
        }
        if (red)
            writes.emplace_back(CardRegister::VirtualRed, bytesOf(*red));
        return writeCards(at, writes);
    });
    const Control gamma = controls::gamma();
    Control virtualRed = controls::percent("color.virtual-red", tr("Virtual red"), controls::sectionOf(gamma), 255);
    virtualRed.restoreRank = 1;
    declare(onCards(virtualRed, true), reader, writer(CardRegister::VirtualRed));
}

Task<Values> M3Driver::readDisplay(Target at)
{
    const QByteArray on = bytesOf(0xFF);
    const QByteArray off = bytesOf(0x00);
    Values values{{keys::display, {}}};
    const QByteArray kill = co_await readCards(at, CardRegister::Kill, 1);
    if (kill == on)
        values[keys::display] = displays::black;
    if (kill != off)
        co_return values;
    const QByteArray lock = co_await readCards(at, CardRegister::Lock, 1);
    if (lock == on)
        values[keys::display] = displays::freeze;
    else if (lock == off)
        values[keys::display] = displays::live;
    co_return values;
}

void M3Driver::declareDisplay()
{
    declare(
        onCards(controls::display(controls::displayModes()), false), [this](Target at) { return readDisplay(at); },
        [this](const Value &mode, Target at) {
            if (mode == displays::black)
                return writeCards(at, CardRegister::Kill, bytesOf(0xFF));
            return writeCards(at, {{CardRegister::Lock, bytesOf(mode == displays::freeze ? 0xFF : 0x00)},
                                   {CardRegister::Kill, bytesOf(0x00)}});
        });

    const auto readPattern = [](const QByteArray &data) {
        return Values{
            {"pattern", byteAt(data, 0) == 0x01 ? Value("off") : controls::nameOf(patterns, byteAt(data, 0))}};
    };
    declare(onCards(controls::withRole(Role::TestPattern,
                                       controls::choice("pattern", tr("Test pattern"),
                                                        controls::liveSection(Page::Brightness, tr("Test pattern")),
                                                        controls::choicesOf(patterns))),
                    false),
            cardReader(CardRegister::Pattern, 1, readPattern), [this](const Value &value, Target at) {
                return writeCards(at, CardRegister::Pattern, bytesOf(controls::codeOf(patterns, value)));
            });
}

void M3Driver::declareGamma()
{
    Control gamma = onCards(controls::gamma(), true);
    gamma.help = tr("Replaces the cards' tables, which the factory tunes near black. A copy of them is kept first.");
    gamma.overwrites = "gamma.table";
    const auto readGamma = [](const QByteArray &data) {
        return Values{
            {keys::gamma, byteAt(data, 0) >= 10 && byteAt(data, 0) <= 40 ? Value(byteAt(data, 0) / 10.0) : Value()}};
    };
    declare(gamma, cardReader(CardRegister::Gamma, 1, readGamma), [this](Value value, Target at) -> Task<> {
        const QByteArray tables = gammaTables(value.number());
        const CardWrites writes{{CardRegister::GammaTables, tables},
                                {CardRegister::Gamma, bytesOf(qRound(value.number() * 10))}};
        co_await writeCards(at, writes);
        const QByteArray held = co_await readCards(at, CardRegister::GammaTables, int(tables.size()));
        if (held != tables)
            fail(
                ErrorKind::Refused,
                tr("The card took the gamma tables but reads back others. Its firmware may lay them out differently."));
    });

    const controls::Section section = controls::sectionOf(gamma);
    Control table = onCards(controls::make(Kind::Text, "gamma.table", tr("Gamma tables"), section), true);
    table.help = tr("256 numbers from 0 to 65535, or 768 for red, green and blue in turn.");
    table.overwrites = table.key;
    table.role = Role::GammaTables;
    table.bulky = true;
    table.restoreRank = 1;
    table.normalize = [](const QString &text) {
        return attempt([&] { return Value(gammaTablesToText(gammaTablesFromText(text).value())); });
    };
    const auto readTables = [](const QByteArray &data) { return Values{{"gamma.table", gammaTablesToText(data)}}; };
    declare(table, cardReader(CardRegister::GammaTables, 3 * gammaTableBytes, readTables),
            [this](const Value &value, Target at) {
                return writeCards(at, CardRegister::GammaTables, gammaTablesFromText(value.text()).value());
            });

    const auto readCalibration = [](const QByteArray &data) {
        // Bit 0 is the switch; bit 1, the kind, may stay set while it is off.
        const int code = (byteAt(data, 0) & 1) != 0 ? byteAt(data, 0) & 3 : 0;
        return Values{{"calibration", controls::nameOf(calibrations, code)}};
    };
    declare(
        onCards(controls::choice("calibration", tr("Calibration"), section, controls::choicesOf(calibrations)), true),
        cardReader(CardRegister::Calibration, 1, readCalibration), [this](const Value &value, Target at) {
            return writeCards(at, CardRegister::Calibration, bytesOf(controls::codeOf(calibrations, value)));
        });
}

void M3Driver::declareMaintenance()
{
    Control reset = controls::factoryReset(
        tr("The sender loses its cabinet layout and settings, and the wall may show nothing until NovaLCT sends the "
           "layout again. The backup cannot put the layout back. Senders that are chained to it may be reset too."));
    const controls::Section section = controls::sectionOf(reset);

    Control store = onCards(controls::make(Kind::Action, "store", tr("Store to flash"), section), false);
    store.role = Role::Store;
    store.help = tr("Until then, the cabinets forget brightness, colour and gamma when their power goes.");
    declare(store, {}, [this](Value, Target at) -> Task<> {
        // The sender acknowledges a broadcast even while the wall has no power.
        co_await readCards(at, CardRegister::Brightness, 5);
        co_await writeCards(at, CardRegister::Store, bytesOf(0x11), 1);
    });
    declare(onCards(controls::make(Kind::Action, "clear-bit-errors", tr("Clear bit errors"), section), false), {},
            [this](const Value &, Target at) { return writeCards(at, CardRegister::ClearBitErrors, bytesOf(0x05)); });

    Control rescan = controls::make(Kind::Action, "rescan", tr("Look for cabinets again"), section);
    rescan.role = Role::Rescan;
    rescan.help = tr("After adding cabinets, a function card or a sender.");
    declare(rescan, {}, [this](Value, Target) -> Task<> {
        if (m_senders > 1)
            co_await m_bus.numberChain();
        m_survey.forget();
        m_sensorCardSought = false;
        m_ambientDue = 0ms;
        emit sweepWanted();
    });

    reset.axes = {Axis::Sender};
    declare(reset, {}, [this](const Value &, Target at) {
        return onEachSender(at, [this](int sender) {
            return m_bus.write(Location(sender, SenderRegister::FactoryReset), bytesOf(1), 1);
        });
    });
}

} // namespace walldesk::m3
