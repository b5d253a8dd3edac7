#include "core/families/helios/driver.h"

#include "core/base/tr.h"
#include "core/families/helios/simulator.h"
#include "core/link/http_link.h"
#include "core/model/controls/standard_controls.h"

#include <cmath>

namespace walldesk::helios {
namespace {

const QString displayPath = QStringLiteral("dev.display");
const QString patternPath = QStringLiteral("dev.ingest.testPattern");
const QStringList showPaths{displayPath, "dev.ingest.input", "dev.ingest.inputs", patternPath};
const QStringList healthPaths{
    "dev.display.redundancy", "dev.display.tilesCount", "dev.ingest.input", "dev.ingest.inputs",
    "dev.ingest.temps",       "dev.ingest.fans",        "dev.ingest.ports", "sys.alerts"};

HttpCall stateCall(const QStringList &paths, bool isLarge)
{
    return {"GET", "public?" + paths.join(u'&'), {}, isLarge};
}

} // namespace

Family family()
{
    return {
        .name = "helios",
        .label = "Megapixel HELIOS",
        .links = {{LinkKind::Http, 80}, {LinkKind::Https, 443}},
        .options = {userOption()},
        .advice =
            Tr::tr("If the processor asks for a login, name the user, and test the connection to enter the password."),
        .policy = httpQueuePolicy(),
        .makeDriver = [](const DriverContext &context) { return std::make_unique<HeliosDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<HeliosSimulator>(options); },
        .httpRoot = "/api/v1/",
        .explain = explainHttp,
        .pollInterval = 1s,
        .sweepPriority = Priority::Background,
        .hasGains = true,
    };
}

HeliosDriver::HeliosDriver(const DriverContext &context) : Driver(context)
{
    enableSweeps();
    declareControls();
}

Task<HttpAnswer> HeliosDriver::call(HttpCall request)
{
    HttpAnswer answer = co_await exchangeHttp(queue(), request);
    const QString page = request.page.section(u'?', 0, 0);
    if (answer.status == HttpLink::malformed && request.isLarge)
        fail(ErrorKind::Refused, tr("The processor's answer is damaged."));
    if (answer.status == HttpLink::malformed || (answer.status == 404 && page == "public"))
        fail(ErrorKind::WrongDevice, tr("What answers is not a HELIOS processor. Check the address."));
    if (answer.status / 100 == 3)
        fail(ErrorKind::WrongDevice,
             tr("The processor sends its clients elsewhere. If it needs HTTPS, use helios+https."));
    if (answer.status == 403)
        fail(ErrorKind::Refused, tr("The processor does not allow this. Check the rights of its user."));
    if (answer.status / 100 != 2 && answer.status != 404)
        fail(ErrorKind::Refused, tr("The processor refused %1 with the status %2.").arg(page).arg(answer.status));
    co_return answer;
}

Task<QJsonValue> HeliosDriver::readState(QStringList paths)
{
    const HttpAnswer answer = co_await call(stateCall(paths, false));
    const std::function<QJsonValue(const QJsonObject &)> asItIs = [](const QJsonObject &json) { return json; };
    QJsonValue state = co_await digest(queue(), answer, asItIs);
    if (!std::as_const(state)["dev"].isObject())
        fail(ErrorKind::WrongDevice, tr("What answers is not a HELIOS processor. Check the address."));
    co_return state;
}

Task<> HeliosDriver::patch(QString path, QJsonObject leaves)
{
    const QStringList folders = path.split(u'.');
    QJsonObject asked = leaves;
    for (auto folder = folders.rbegin(); folder != folders.rend(); ++folder)
        asked = {{*folder, asked}};
    const HttpCall request{"PATCH", "public", compactJson(asked)};
    const HttpAnswer answer = co_await call(request);
    if (const QString ignored = firstIgnored(asked, answer.json()); !ignored.isEmpty())
        fail(ErrorKind::Refused,
             tr("The processor ignored the new %1, and gave no reason. It does that with a value that "
                "it does not have, or that is out of its range.")
                 .arg(ignored));
}

Task<Contact> HeliosDriver::probe()
{
    co_await readShow();
    const HttpAnswer answer =
        co_await call(stateCall(QString("sys.info sys.fixtures dev.ingest.info").split(u' '), true));
    using Facts = std::pair<Identity, Fixtures>;
    const std::function<Facts(const QJsonObject &)> readFacts = [](const QJsonObject &state) {
        return Facts(identityOf(state), fixturesOf(state));
    };
    const Facts facts = co_await digest(queue(), answer, readFacts);
    setIdentity(facts.first);
    m_fixtures = facts.second;
    table().setChoices(keys::pattern, m_fixtures.patterns);
    co_await learnPresets();
    m_tilesReadAt.reset();
    co_return Contact::Verified;
}

Task<> HeliosDriver::learnPresets()
{
    // The second is that of software before 23.12.1, which lists each with all its settings.
    const QList<HttpCall> lists{{"GET", "presets/list"}, {"GET", "presets", {}, true}};
    const std::function<QList<Choice>(const QJsonObject &)> read = presetChoices;
    m_presetsReadAt = context().clock.now();
    for (const HttpCall &list : lists) {
        const Result<HttpAnswer> answer = co_await outcomeOf(call(list));
        if (answer.is(ErrorKind::Refused) || answer->status == 404)
            continue;
        table().setChoices(keys::preset, co_await digest(queue(), *answer, read));
        co_return;
    }
}

Task<> HeliosDriver::readTiles()
{
    m_tilesReadAt = context().clock.now();
    const HttpAnswer answer = co_await call(stateCall(QStringList("dev.receivers"), true));
    const std::function<std::vector<Tile>(const QJsonObject &)> read =
        [fixtures = m_fixtures](const QJsonObject &state) { return tilesOf(state, fixtures); };
    const std::vector<Tile> tiles = co_await digest(queue(), answer, read);
    m_tiles.update(tiles, context().clock.wallTime());
}

void HeliosDriver::followTileCounts(const QJsonValue &state)
{
    const QJsonValue listed = state["dev"]["display"]["tilesCount"];
    const int inSafeMode = safeModeCount(state);
    if (listed != m_tileCount || inSafeMode != m_safeModeCount)
        m_tilesReadAt.reset();
    m_tileCount = listed;
    m_safeModeCount = inSafeMode;
}

Task<> HeliosDriver::sweep()
{
    const QJsonValue state = co_await readState(healthPaths);
    const Millis now = context().clock.now();
    followTileCounts(state);
    if (!m_tilesReadAt || now - *m_tilesReadAt >= largeReadAge) {
        // The processor's own health is reported even so.
        const Result<> read = co_await outcomeOf(readTiles());
        m_tileProblem = read.is(ErrorKind::Refused) || read.is(ErrorKind::NoAnswer) ? read.error().text : QString();
        if (m_tileProblem.isEmpty())
            read.orThrow();
    }
    if (now - m_presetsReadAt >= largeReadAge)
        co_await learnPresets();
    Health health;
    health.senders.push_back(processorOf(state, m_fixtures));
    health.cards = m_tiles.cards();
    health.alerts = alertsOf(state);
    if (const std::optional<Alert> safeMode = safeModeAlert(state, m_tiles.inSafeMode()))
        health.alerts << *safeMode;
    if (!m_tileProblem.isEmpty())
        health.alerts << Alert{"tiles", tr("The tiles cannot be read. %1").arg(m_tileProblem)};
    health.readAt = context().clock.wallTime();
    emit swept(health);
}

Task<Layout> HeliosDriver::readLayout()
{
    if (!m_tilesReadAt)
        co_await readTiles();
    if (m_tiles.layout().empty())
        fail(ErrorKind::Refused, tr("The processor has no tiles mapped. Map them in its web interface."));
    co_return m_tiles.layout();
}

Task<Values> HeliosDriver::readShow()
{
    const QJsonValue state = co_await readState(showPaths);
    table().setChoices(keys::source, inputChoices(state));
    co_return showValues(state);
}

Task<> HeliosDriver::show(Value display)
{
    // The two are independent, so whatever is not black sets both.
    if (display == displays::black)
        return patch(displayPath, {{"blackout", true}});
    return patch(displayPath, {{"blackout", false}, {"freeze", display == displays::freeze}});
}

Task<> HeliosDriver::showPattern(Value pattern)
{
    // One after the other: a type that is ignored must not put the last pattern on the wall.
    const QJsonObject type{{"type", pattern.text()}};
    const QJsonObject enabled{{"enabled", pattern != patterns::off}};
    if (pattern != patterns::off)
        co_await patch(patternPath, type);
    co_await patch(patternPath, enabled);
}

Task<> HeliosDriver::recall(Value preset)
{
    const HttpCall request{"POST", "presets/" + preset.text() + "/apply"};
    const HttpAnswer answer = co_await call(request);
    if (answer.status == 404)
        fail(ErrorKind::Refused,
             tr("The processor has no preset %1. `walldeskctl describe` lists those that it has.").arg(preset.text()));
}

void HeliosDriver::declareControls()
{
    const Reader reader = [this](PartAddress) { return readShow(); };
    const auto declareLeaf = [&](const Control &control, const QString &path, const QString &leaf, double unit = 1) {
        table().declare(control, reader, [=, this](const Value &value, PartAddress) {
            return patch(path,
                         {{leaf, value.isNumber() ? std::round(value.number() * unit * 1e4) / 1e4 : value.toJson()}});
        });
    };
    declareLeaf(controls::brightness(1000), displayPath, "brightness");
    table().declare(controls::display(controls::displayModes()), reader,
                    [this](const Value &value, PartAddress) { return show(value); });
    table().declare(controls::pattern({}), reader,
                    [this](const Value &value, PartAddress) { return showPattern(value); });
    declareLeaf(controls::source({}), "dev.ingest", "input");
    declareLeaf(controls::nativeKelvin(kelvinRange), displayPath, "cct");
    for (size_t channel = 0; channel < gainLeaves.size(); ++channel) {
        Control gain = controls::gain(controls::Channel(channel), 1000);
        gain.polling.audited = true;
        declareLeaf(gain, displayPath + ".gains", gainLeaves.at(channel), 0.01);
    }
    Control gamma = controls::gamma();
    gamma.range = gammaRange;
    declareLeaf(gamma, displayPath, "gamma");

    // The processor does not say which preset is on.
    Control preset = controls::preset(int(presetRange.max));
    preset.range = presetRange;
    table().declare(preset, {}, [this](const Value &value, PartAddress) { return recall(value); });
    table().declare(controls::rescan({Page::Setup, tr("Maintenance")}), {}, [this](Value, PartAddress) -> Task<> {
        m_tiles.forgetMissing();
        m_tilesReadAt.reset();
        emit sweepWanted();
        co_return;
    });
}

} // namespace walldesk::helios
