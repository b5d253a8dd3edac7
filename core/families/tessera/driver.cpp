#include "core/families/tessera/driver.h"

#include "core/base/tr.h"
#include "core/families/tessera/paths.h"
#include "core/families/tessera/simulator.h"
#include "core/link/http_link.h"
#include "core/model/controls/standard_controls.h"

#include <cmath>

namespace walldesk::tessera {
namespace {

const QString nitsOption = QStringLiteral("nits");
/// In the place of a response-code.
const QString notItsJson = QStringLiteral("\nmalformed");

QString ipControlRemedy()
{
    return Tr::tr("If IP control is off, switch it on in Tessera's Live Control tile.");
}

bool meansAbsent(const QString &code)
{
    return code.contains("not found", Qt::CaseInsensitive) || code.contains("not supported", Qt::CaseInsensitive);
}

QString refusal(const QString &path, const QString &code)
{
    if (code == notItsJson)
        return Tr::tr("The answer for %1 is damaged, or is not a Tessera's. Check the address.").arg(path) + u' ' +
               ipControlRemedy();
    const QString said = Tr::tr("The processor refused %1: \"%2\".").arg(path, code);
    if (code.contains("no project", Qt::CaseInsensitive))
        return said + u' ' + Tr::tr("Open a project on it.");
    const bool isAboutTheValue =
        code.contains("parameter", Qt::CaseInsensitive) || code.startsWith("Object", Qt::CaseInsensitive);
    return said + u' ' + (isAboutTheValue ? Tr::tr("Check that it has this value.") : ipControlRemedy());
}

} // namespace

Family family()
{
    return {
        .name = "tessera",
        .label = "Brompton Tessera",
        .links = {{LinkKind::Http, 80}},
        .options = {{nitsOption, Tr::tr("Nits at 100 %"), Tr::tr("Not known: the level is set in nits"),
                     Range{1, highestNits}}},
        .advice =
            Tr::tr("Switch on IP control in Tessera's Live Control tile. The processor does not say how bright its "
                   "panels can be: for a level in percent, give their nits."),
        .whyIgnored = Tr::tr("A brightness limit, the panels' own maximum or another program may be overriding it."),
        .policy = httpQueuePolicy(),
        .makeDriver = [](const DriverContext &context) { return std::make_unique<TesseraDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<TesseraSimulator>(options); },
        .httpRoot = "/api/",
        .explain = explainHttp,
        .whenRefused = ipControlRemedy(),
        .looks = 4,
        .pollInterval = 1s,
        .sweepPriority = Priority::Background,
        .hasGains = true,
    };
}

TesseraDriver::TesseraDriver(const DriverContext &context) : Driver(context)
{
    if (context.address.options.contains(nitsOption))
        m_fullNits = context.address.number(nitsOption, 0);
    enableSweeps();
    declareLevel();
    declareOverrides();
    declareColour();
    declareRouting();
    table().declare(controls::rescan({Page::Setup, tr("Maintenance")}), {}, [this](Value, PartAddress) -> Task<> {
        m_loops.clear();
        emit sweepWanted();
        co_return;
    });
}

Task<TesseraDriver::Outcome> TesseraDriver::call(HttpCall request)
{
    const HttpAnswer answer = co_await exchangeHttp(queue(), request);
    const std::function<QJsonObject(const QJsonObject &)> asItIs = std::identity();
    const QJsonObject json = co_await digest(queue(), answer, asItIs);
    // An error may come under any status.
    if (json.contains("response-code"))
        co_return Outcome{{},
                          Value::fromJson(json["response-code"]).text().simplified().left(100).leftJustified(1, u'?')};
    if (answer.status == HttpLink::malformed || (answer.status == 200 && request.method == "GET" && json.size() != 1))
        co_return Outcome{{}, notItsJson};
    if (answer.status != 200)
        co_return Outcome{{}, answer.status == 404 ? "Path not found" : "HTTP " + QString::number(answer.status)};
    // Its one key is the last part of the path.
    co_return Outcome{json.isEmpty() ? QJsonValue() : *json.begin(), {}};
}

Task<QJsonValue> TesseraDriver::read(QString path)
{
    const HttpCall request{"GET", path};
    const Outcome outcome = co_await call(request);
    if (!outcome.code.isEmpty())
        fail(ErrorKind::WrongDevice, refusal(path, outcome.code));
    co_return outcome.content;
}

Task<QJsonValue> TesseraDriver::readIfThere(QString path)
{
    const HttpCall request{"GET", path};
    const Outcome outcome = co_await call(request);
    if (!outcome.code.isEmpty() && !meansAbsent(outcome.code))
        fail(ErrorKind::Refused, refusal(path, outcome.code));
    co_return outcome.code.isEmpty() ? outcome.content : QJsonValue(QJsonValue::Undefined);
}

Task<QJsonValue> TesseraDriver::readHealth(QString path)
{
    const Result<QJsonValue> folder = co_await outcomeOf(readIfThere(path));
    if (!folder.is(ErrorKind::Refused))
        co_return folder.value();
    m_unreadable << Alert{path, folder.error().text};
    co_return QJsonValue();
}

Task<QJsonValue> TesseraDriver::readIfAllowed(QString path, bool isLarge)
{
    const HttpCall request{"GET", path, {}, isLarge};
    const Result<Outcome> outcome = co_await outcomeOf(call(request));
    co_return outcome.is(ErrorKind::Refused) ? QJsonValue() : outcome->content;
}

Task<> TesseraDriver::write(QString path, QJsonValue value)
{
    const QJsonObject body{{"data", value}};
    const HttpCall request{"PUT", path, compactJson(body)};
    const Outcome outcome = co_await call(request);
    if (!outcome.code.isEmpty())
        fail(ErrorKind::Refused, refusal(path, outcome.code));
}

Task<Contact> TesseraDriver::probe()
{
    co_await read(paths::overrides);
    // A processor that keeps the rest to itself can still be blacked out.
    m_system = co_await readIfAllowed(paths::system);
    setIdentity(identityOf(m_system));
    const QJsonValue help = co_await readIfAllowed(paths::patternType + QString("?help=1"));
    table().setChoices(keys::pattern, patternChoices(help));
    co_await learnInputs();
    co_await learnPresets();
    co_return Contact::Verified;
}

Task<std::optional<bool>> TesseraDriver::learnInputs()
{
    const QJsonValue ports = co_await readIfAllowed(paths::ports, true);
    const QJsonValue active = co_await readIfAllowed(paths::activeInput);
    const QList<Choice> inputs = inputChoices(m_system, ports, active);
    table().setChoices(keys::source, inputs);
    const std::optional<Port> onAir = activePort(active["source"]);
    for (const Choice &input : inputs) {
        if (onAir && input.value == Value(onAir->name()))
            co_return input.hasSignal;
    }
    co_return std::nullopt;
}

Task<> TesseraDriver::learnPresets()
{
    const QJsonValue items = co_await readIfAllowed(paths::presets, true);
    m_presetsReadAt = context().clock.now();
    table().setChoices(keys::preset, presetChoices(items));
}

Task<std::optional<PanelCount>> TesseraDriver::countPanels()
{
    for (size_t tries = 0; tries < paths::statistics.size(); ++tries) {
        const QJsonValue statistics = co_await readHealth(paths::statistics.at(m_statistics));
        if (!statistics.isUndefined())
            co_return panelCount(statistics);
        m_statistics = (m_statistics + 1) % paths::statistics.size();
    }
    co_return std::nullopt;
}

QList<Alert> TesseraDriver::loopAlerts(const QList<CableLoop> &loops)
{
    // A loop that has broken may no longer be listed under its port. Without any reading, each stays as it was.
    if (!loops.isEmpty())
        std::fill(m_loops.begin(), m_loops.end(), CableLoop::Open);
    for (const CableLoop &loop : loops) {
        if (loop.state != CableLoop::Open)
            m_loops[loop.port] = loop.state;
    }
    QList<Alert> alerts;
    for (const QString &port : m_loops.keys(CableLoop::Open))
        alerts << Alert{"loop " + port, tr("The cable loop %1 is broken; its panels have no second path").arg(port),
                        Alert::Cabling};
    for (const QString &port : m_loops.keys(CableLoop::Miswired))
        alerts << Alert{"loop " + port, tr("The cable loop %1 is wrongly cabled; check where it returns").arg(port),
                        Alert::Cabling};
    return alerts;
}

Task<> TesseraDriver::sweep()
{
    m_unreadable.clear();
    m_system = co_await readHealth(paths::system);
    const QJsonValue network = co_await readHealth(paths::network);
    Sender processor = processorOf(m_system, network);
    processor.hasSignal = co_await learnInputs();
    Health health;
    health.senders.push_back(processor);
    health.panels = co_await countPanels();
    health.loops = cableLoops(network);
    health.alerts = loopAlerts(health.loops) + m_unreadable;
    health.readAt = context().clock.wallTime();
    if (context().clock.now() - m_presetsReadAt >= presetsAge)
        co_await learnPresets();
    emit swept(health);
}

Task<Values> TesseraDriver::readColour()
{
    const QJsonValue colour = co_await read(paths::colour);
    co_return colourValues(colour, m_fullNits);
}

void TesseraDriver::declareLevel()
{
    const Reader reader = [this](PartAddress) { return readColour(); };
    const auto writeNits = [this](double nits) { return write(paths::colour + QString("/brightness"), qRound(nits)); };
    const double full = m_fullNits.value_or(highestNits);
    Control brightness = controls::brightness(int(full));
    brightness.effects.alsoChanges = {keys::nits};
    Control nits = controls::nits(int(full));
    if (m_fullNits) {
        nits.role = Role::None;
        nits.polling.audited = false;
        nits.viewOf = keys::brightness;
        nits.effects.alsoChanges = {keys::brightness};
        // A backup holds the nits, which mean the same under any address.
        brightness.restoreRank.reset();
    }
    Binding &percent = table().declare(
        brightness, reader, [=](const Value &value, PartAddress) { return writeNits(value.number() * full / 100); });
    percent.withdrawn = !m_fullNits;
    percent.remedy =
        tr("A Tessera counts in nits, and does not say what its panels' 100 % is. Set nits instead, or add the "
           "panels' maximum to the address, as in ?nits=1500.");
    table().declare(nits, reader, [=](const Value &value, PartAddress) { return writeNits(value.number()); });
}

void TesseraDriver::declareColour()
{
    const auto declareLeaf = [this](const Control &control, const QString &leaf) {
        table().declare(
            control, [this](PartAddress) { return readColour(); },
            [this, leaf](const Value &value, PartAddress) {
                return write(paths::colour + (u'/' + leaf), value.number());
            });
    };
    declareLeaf(controls::nativeKelvin(kelvinRange), "colour-temperature");
    for (size_t channel = 0; channel < gainLeaves.size(); ++channel) {
        Control gain = controls::gain(controls::Channel(channel), 1000);
        gain.polling.audited = true;
        declareLeaf(gain, QString("gains/") + gainLeaves.at(channel));
    }
    Control gamma = controls::gamma();
    gamma.range = gammaRange;
    declareLeaf(gamma, "gamma");
}

Task<Values> TesseraDriver::readOverrides()
{
    const QJsonValue overrides = co_await read(paths::overrides);
    co_return overrideValues(overrides);
}

Task<> TesseraDriver::show(Value display)
{
    // The freeze changes while the black still hides it.
    if (display != displays::black)
        co_await write(paths::freeze, display == displays::freeze);
    co_await write(paths::blackout, display == displays::black);
}

Task<> TesseraDriver::showPattern(Value pattern)
{
    if (pattern != patterns::off)
        co_await write(paths::patternType, pattern.text());
    co_await write(paths::patternEnabled, pattern != patterns::off);
}

void TesseraDriver::declareOverrides()
{
    const Reader reader = [this](PartAddress) { return readOverrides(); };
    table().declare(controls::display(controls::displayModes()), reader,
                    [this](const Value &value, PartAddress) { return show(value); });
    table().declare(controls::pattern({}), reader,
                    [this](const Value &value, PartAddress) { return showPattern(value); });
}

Task<Values> TesseraDriver::readSource()
{
    const std::optional<Port> port = activePort(co_await readIfThere(paths::source));
    co_return Values{{keys::source, port ? Value(port->name()) : Value()}};
}

Task<> TesseraDriver::route(Port wanted)
{
    const QString typeLeaf = paths::source + QString("/port-type");
    const QString numberLeaf = paths::source + QString("/port-number");
    const std::optional<Port> onAir = activePort(co_await readIfThere(paths::source));
    if (onAir && onAir->number == wanted.number) {
        co_await write(typeLeaf, wanted.type);
        co_return;
    }
    if (onAir && onAir->type == wanted.type) {
        co_await write(numberLeaf, wanted.number);
        co_return;
    }
    // Both at once, so that no third input shows between the two.
    const QJsonObject both{{"port-type", wanted.type}, {"port-number", wanted.number}};
    const Result<> atOnce = co_await outcomeOf(write(paths::source, both));
    if (!atOnce.is(ErrorKind::Refused)) {
        atOnce.orThrow();
        co_return;
    }
    // Every type has a port 1.
    co_await write(numberLeaf, 1);
    co_await write(typeLeaf, wanted.type);
    if (wanted.number != 1)
        co_await write(numberLeaf, wanted.number);
}

Task<Values> TesseraDriver::readPreset()
{
    const QJsonValue number = co_await readIfThere(paths::activePreset);
    co_return Values{{keys::preset, presetValue(number)}};
}

void TesseraDriver::declareRouting()
{
    table().declare(
        controls::source({}), [this](PartAddress) { return readSource(); },
        [this](const Value &value, PartAddress) { return route(Port::named(value.text())); });
    Control preset = controls::preset(presetCount);
    preset.restoreRank.reset();
    table().declare(
        preset, [this](PartAddress) { return readPreset(); },
        [this](const Value &value, PartAddress) { return write(paths::activePreset, value.whole()); });
}

} // namespace walldesk::tessera
