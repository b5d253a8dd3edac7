#include "core/families/coex/http_driver.h"

#include "core/base/tr.h"
#include "core/families/coex/http_simulator.h"
#include "core/families/coex/registers.h"
#include "core/link/http_link.h"

#include <QJsonDocument>

namespace walldesk::coex {
namespace {

// The pages that grow with the wall: about a kilobyte a cabinet.
constexpr Millis screenAge = 15s;
constexpr Millis monitorAge = 15s;
constexpr Millis cabinetAge = 30s;

constexpr Millis sourcesAge = 5s;
constexpr int mostScreens = 64;

constexpr auto parametersPage = "screen/displayparams";
constexpr auto statePage = "screen/output/display/state";
constexpr auto sourcesPage = "device/input/sources";

QJsonArray idsOf(const QList<ScreenInfo> &screens)
{
    QJsonArray ids;
    for (const ScreenInfo &screen : screens)
        ids << screen.id;
    return ids;
}

QString missingPage(const QString &page)
{
    return Tr::tr("The controller has no page %1, or sends it empty. Its model or firmware may lack it.").arg(page);
}

} // namespace

Family httpFamily()
{
    const auto recognize = [](const QByteArray &datagram) {
        const QJsonObject announcement = QJsonDocument::fromJson(datagram).object();
        const quint16 port = announcement["data"][0]["apiPort"].toVariant().toString().toUShort();
        return port != 0 ? std::optional(std::pair(LinkKind::Http, port)) : std::nullopt;
    };
    return {
        .name = "coex",
        .label = "NovaStar COEX",
        .links = {{LinkKind::Http, 8001}},
        .advice =
            Tr::tr("Recommended: shows the true state and temperatures. Low latency, 3D, working mode, per-output "
                   "display and layers need the binary protocol (TCP, UDP or serial)."),
        .whyIgnored = Tr::tr("The controller reports success even while its cabinets are unpowered or VMP holds it."),
        .policy = {[](QByteArrayView bytes) {
            return Scan{Scan::Frame, bytes.size()};
        }},
        .makeDriver = [](const DriverContext &context) { return std::make_unique<HttpDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<HttpSimulator>(options); },
        .makeLink = [](const Address &address) { return std::make_unique<HttpLink>(address, "/api/v1/"); },
        .explain = [](const QByteArray &message) { return QString::fromUtf8(message.left(message.indexOf('\n'))); },
        .beacon = Beacon{54622, {}, recognize},
        .screenAxes =
            [](const Address &) {
                return QMap<Axis, int>{{Axis::Screen, mostScreens}};
            },
    };
}

HttpDriver::HttpDriver(const DriverContext &context) : Driver(context)
{
    setAxis(Axis::Screen, mostScreens);
    enableSweeps();
    declareParameters();
    declareRouting();
}

void HttpDriver::declareOnScreens(Control control, const Reader &reader, const Send &send)
{
    control.axes = {Axis::Screen};
    declare(control, reader, [=, this](Value value, Target at) -> Task<> {
        const QList<ScreenInfo> screens = at.isEmpty() ? m_wall.screens : QList<ScreenInfo>(1, screenAt(at));
        co_await send(value, screens);
        // The first screen is read back as on any device; the others are checked here.
        for (int number = 2; at.isEmpty() && number <= screens.size(); ++number) {
            const Values held = co_await reader(Target().with(Axis::Screen, number));
            if (!control.same(value, held[control.key]))
                fail(ErrorKind::Refused, tr("Screen %1 did not follow. Its cabinets may be unpowered.").arg(number));
        }
    });
}

void HttpDriver::declareParameters()
{
    const Reader reader = [this](Target at) { return readParameters(at); };
    const auto sender = [this](const QString &page, const QString &field) {
        return [=, this](const Value &value, const QList<ScreenInfo> &screens) {
            const double number = value.number() * (field == "brightness" ? m_fullBrightness / 100 : 1);
            return send("PUT", page, {{field, std::round(number * 1e6) / 1e6}, {"screenIdList", idsOf(screens)}});
        };
    };
    Control brightness = controls::brightness(1000);
    // The cabinets may hold it in 8 bits.
    brightness.equivalent = [](const Value &a, const Value &b) { return std::abs(a.number() - b.number()) < 0.25; };
    declareOnScreens(brightness, reader, sender("screen/brightness", "brightness"));
    Control kelvin = controls::kelvin();
    kelvin.audited = true;
    declareOnScreens(kelvin, reader, sender("screen/colortemperature", "colorTemperature"));
    declareOnScreens(controls::gamma(), reader, sender("screen/gamma", "gamma"));

    declareOnScreens(
        controls::display(controls::displayModes()),
        [this](Target at) -> Task<Values> {
            const QJsonValue state = co_await page(statePage);
            co_return Values{{keys::display, displayMode(state, screenAt(at))}};
        },
        [this](const Value &value, const QList<ScreenInfo> &screens) {
            return send("PUT", "screen/output/displaymode",
                        {{"value", controls::codeOf(outputModes, value)}, {"screenIdList", idsOf(screens)}});
        });
}

void HttpDriver::declareRouting()
{
    Control preset = controls::preset(presetCount);
    preset.restoreRank.reset();
    const auto readPreset = [this](Target at) -> Task<Values> {
        const QJsonValue presets = co_await page("preset");
        setChoices(keys::preset, presetChoices(presets, screenAt(at).id), at);
        co_return Values{{keys::preset, activePreset(presets, screenAt(at).id)}};
    };
    declareOnScreens(preset, readPreset, [this](Value value, QList<ScreenInfo> screens) -> Task<> {
        for (const ScreenInfo &screen : screens) {
            const QJsonObject body{{"screenID", screen.id}, {"sequenceNumber", value.whole()}};
            m_routedAt = context().clock.now();
            co_await send("POST", "preset/current/update", body);
        }
    });

    declareOnScreens(
        controls::source({}), [this](Target at) { return readSource(at); },
        [this](Value value, QList<ScreenInfo> screens) -> Task<> {
            const auto input = std::find_if(m_inputs.cbegin(), m_inputs.cend(),
                                            [&](const Input &i) { return i.name == value.text(); });
            if (input == m_inputs.cend())
                fail(ErrorKind::Refused, tr("The controller no longer has that input."));
            const int group = input->group;
            for (const ScreenInfo &screen : screens) {
                const QJsonObject layer{{"id", screen.layer}, {"source", group}};
                const QJsonObject body{{"screenID", screen.id}, {"layers", QJsonArray{layer}}};
                m_routedAt = context().clock.now();
                co_await send("PUT", "screen/layer/input", body);
            }
        });
}

ScreenInfo HttpDriver::screenAt(const Target &at) const
{
    if (at.number(Axis::Screen) > m_wall.screens.size())
        fail(ErrorKind::Refused,
             tr("The controller has no screen %1. Set one up in VMP.").arg(at.number(Axis::Screen)));
    return m_wall.screens[at.index(Axis::Screen)];
}

Task<QJsonValue> HttpDriver::call(QByteArray method, QString page, QJsonObject body)
{
    const QByteArray line = method + ' ' + page.toUtf8() + '\n';
    const QByteArray content = body.isEmpty() ? QByteArray() : QJsonDocument(body).toJson(QJsonDocument::Compact);
    const auto match = [line](const QByteArray &reply) { return reply.indexOf(line) == 4 ? Match::Yes : Match::No; };
    const int attempts = method == "POST" ? 1 : 2;
    const Request request{line + content, match, 3s, attempts};
    const QByteArray reply = co_await queue().exchange(request);
    const int status = reply.left(3).toInt();
    const QJsonObject envelope = QJsonDocument::fromJson(reply.mid(4 + line.size())).object();
    const int code = envelope["code"].toInt(-1);
    const QString message = envelope["message"].toString().left(200);
    constexpr int notSupported = 6;
    if (status == HttpLink::tooLarge)
        fail(ErrorKind::Refused, tr("The page %1 is larger than the limit of 16 MB.").arg(page));
    if (message.contains("lock", Qt::CaseInsensitive) && code != 0 && code != 200)
        fail(ErrorKind::Refused, tr("The controller is locked by another program. Close VMP, or unlock it there."));
    if (status == 404 || (status == 200 && envelope.isEmpty()) || code == notSupported)
        co_return QJsonValue(QJsonValue::Undefined);
    if (status == HttpLink::malformed || (status == 200 && code < 0))
        fail(ErrorKind::Refused, tr("The page %1 is malformed: it is not the JSON of a COEX controller.").arg(page));
    if (status != 200 || (code != 0 && code != 200))
        fail(ErrorKind::Refused, tr("The controller refused %1 with code %2. %3")
                                     .arg(page, QString::number(code < 0 ? status : code), message));
    co_return envelope.contains("data") ? envelope["data"] : QJsonValue();
}

Task<QJsonValue> HttpDriver::optionalPage(QString page, Millis maxAge)
{
    if (maxAge > 0ms && m_cache.contains(page) && context().clock.now() - m_cache[page].at < maxAge)
        co_return m_cache[page].data;
    QJsonValue data = co_await call("GET", page, QJsonObject());
    m_cache[page] = {data, context().clock.now()};
    co_return data;
}

Task<QJsonValue> HttpDriver::page(QString name, Millis maxAge)
{
    QJsonValue data = co_await optionalPage(name, maxAge);
    if (data.isUndefined())
        fail(ErrorKind::Refused, missingPage(name));
    co_return data;
}

Task<> HttpDriver::send(QByteArray method, QString page, QJsonObject body)
{
    const QJsonValue data = co_await call(method, page, body);
    if (data.isUndefined())
        fail(ErrorKind::Refused, missingPage(page));
}

Task<> HttpDriver::readWall(Millis maxAge)
{
    if (context().clock.now() - m_wallReadAt < maxAge)
        co_return;
    const QJsonValue screens = co_await page("screen");
    if (!screens.toObject().contains("screens"))
        fail(ErrorKind::Refused, missingPage("screen"));
    m_wall = parseWall(screens);
    m_wallReadAt = context().clock.now();
    setAxis(Axis::Screen, int(m_wall.screens.size()));
    PartList parts;
    for (int number = 1; number <= m_wall.screens.size(); ++number)
        parts[Target().with(Axis::Screen, number)] = true;
    emit partsFound(parts);
}

Task<Values> HttpDriver::readParameters(Target at)
{
    const QJsonValue data = co_await page(parametersPage);
    const QJsonObject entry = entryOfScreen(data["list"], screenAt(at).id);
    const auto number = [&](const char *field, double times) {
        return entry[field].isDouble() ? Value(std::round(entry[field].toDouble() * times * 10) / 10) : Value();
    };
    // Some firmware counts brightness to 100, which only a value above 1 reveals.
    if (entry["brightness"].toDouble() > 1)
        m_fullBrightness = 100;
    co_return Values{{keys::brightness, number("brightness", 100 / m_fullBrightness)},
                     {keys::kelvin, number("colorTemperature", 1)},
                     {keys::gamma, number("gamma", 1)}};
}

Task<Values> HttpDriver::readSource(Target at)
{
    m_inputs = parseInputs(co_await page(sourcesPage, sourcesAge));
    QList<Choice> choices;
    for (const Input &input : m_inputs)
        choices << Choice{input.name, input.name, input.hasSignal ? input.format : tr("no signal")};
    setChoices(keys::source, choices);
    // The source on air is on a large page, which is read afresh only just after a change.
    const bool justRouted = context().clock.now() - m_routedAt < 2s || m_wallReadAt < m_routedAt;
    co_await readWall(justRouted ? 0ms : screenAge);
    Values values{{keys::source, {}}};
    for (const Input &input : m_inputs) {
        if (input.group == screenAt(at).source)
            values[keys::source] = input.name;
    }
    co_return values;
}

Task<Contact> HttpDriver::probe()
{
    m_cache.clear();
    const Result<> wall = co_await outcomeOf(readWall(0ms));
    if (wall.is(ErrorKind::Refused) && !wall.error().text.contains("VMP"))
        fail(ErrorKind::WrongDevice, wall.error().text + u' ' + tr("Check that this address is a COEX controller's."));
    wall.orThrow();

    const QList<std::pair<QString, QStringList>> pages{{"device/hw", {}},
                                                       {parametersPage, {keys::brightness, keys::kelvin, keys::gamma}},
                                                       {statePage, {keys::display}},
                                                       {"preset", {keys::preset}},
                                                       {sourcesPage, {keys::source}}};
    for (const auto &entry : pages) {
        const Result<QJsonValue> data = co_await outcomeOf(optionalPage(entry.first, 0ms));
        const bool missing = !data.is(ErrorKind::Refused) && data->isUndefined();
        for (const QString &key : entry.second)
            setOffered(key, !missing);
    }
    const QJsonValue hardware = m_cache["device/hw"].data;
    setIdentity({hardware["name"].toString(), hardware["hwVersion"].toString()});
    // The names of inputs and presets, and the scale of brightness, must be known before a command is checked.
    for (const QString &key : {keys::source, keys::preset, keys::brightness}) {
        const Binding *offered = binding(key);
        if (!offered)
            continue;
        const Result<Values> read = co_await outcomeOf(offered->read(Target()));
        if (!read.is(ErrorKind::Refused))
            read.orThrow();
    }
    co_return Contact::Verified;
}

Task<> HttpDriver::sweep()
{
    co_await readWall(screenAge);
    // The count is a small page, and tells when the large list is worth reading early.
    const QJsonValue count = co_await optionalPage("screen/cabinet/count", 0ms);
    const bool changed = std::exchange(m_cabinetCount, count) != count;
    const QJsonValue cabinets = co_await optionalPage("device/cabinet", changed ? 0ms : cabinetAge);
    const QJsonValue monitor = co_await optionalPage("device/monitor/info", changed ? 0ms : monitorAge);
    const Millis age = context().clock.now() - m_cache["device/monitor/info"].at;
    Health health = parseHealth(m_wall, cabinets, monitor, context().clock.wallTime().addMSecs(-age.count()));
    const QList<Input> inputs = parseInputs(co_await optionalPage(sourcesPage, sourcesAge));
    for (const Input &input : inputs) {
        if (!m_wall.screens.isEmpty() && input.group == m_wall.screens.first().source)
            health.senders.front().dvi = input.hasSignal;
    }
    emit swept(health);
}

Task<Layout> HttpDriver::readLayout()
{
    co_await readWall(screenAge);
    if (m_wall.layout.empty())
        fail(ErrorKind::Refused, tr("The controller has no cabinets laid out. Set up its screen in VMP."));
    co_return m_wall.layout;
}

} // namespace walldesk::coex
