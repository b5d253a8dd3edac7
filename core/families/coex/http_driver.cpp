#include "core/families/coex/http_driver.h"

#include "core/base/tr.h"
#include "core/device/web/http_exchange.h"
#include "core/families/coex/http_simulator.h"
#include "core/link/http_link.h"

#include <QJsonDocument>

namespace walldesk::coex {
namespace {

constexpr Millis monitorAge = 15s;
constexpr Millis cabinetAge = 30s;
constexpr int mostScreens = 64;
constexpr int mostLayers = 255;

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
        .advice = Tr::tr("Recommended: shows the true state and temperatures. It needs firmware V1.4.0 or later."),
        .whyIgnored = Tr::tr("The controller reports success even while its cabinets are unpowered or VMP holds it."),
        .policy = httpQueuePolicy(),
        .makeDriver = [](const DriverContext &context) { return std::make_unique<HttpDriver>(context); },
        .makeSimulator = [](const SimulationOptions &options) { return std::make_unique<HttpSimulator>(options); },
        .httpRoot = "/api/v1/",
        .explain = explainHttp,
        .beacon = Beacon{54622, {}, recognize},
        .screenAxes =
            [](const Address &) {
                return QMap<Axis, int>{{Axis::Screen, mostScreens}};
            },
        .looks = HttpControls::looks,
    };
}

HttpDriver::HttpDriver(const DriverContext &context)
    : Driver(context), m_client(context.queue, context.clock),
      m_controls(table(), m_client, context.queue, context.clock)
{
    setAxis(Axis::Screen, mostScreens);
    setAxis(Axis::Layer, mostLayers);
    enableSweeps();
    connect(&m_client, &HttpClient::wallRead, this, &HttpDriver::followWall);
    m_controls.declare();
}

void HttpDriver::followWall()
{
    const QList<ScreenInfo> &screens = m_client.wall().screens;
    setAxis(Axis::Screen, int(screens.size()));
    qsizetype layers = 1;
    for (const ScreenInfo &screen : screens)
        layers = std::max(layers, screen.layers.size());
    setAxis(Axis::Layer, int(layers));
    PartList parts;
    for (int number = 1; number <= screens.size(); ++number)
        parts[PartAddress().with(Axis::Screen, number)] = true;
    emit partsFound(parts);
}

Task<> HttpDriver::failAsStranger(QString problem)
{
    // The firmware of 2023 has these pages, and other ones for the screen.
    for (const char *older : {"device/hw", "device/preset"}) {
        const Result<QJsonValue> data = co_await outcomeOf(m_client.optionalPage(older, 0ms));
        if (!data || data->isUndefined())
            continue;
        const QString version = (*data)["hwVersion"].toString(tr("unknown")).left(40);
        fail(ErrorKind::WrongDevice,
             tr("This controller's firmware (%1) lacks the pages that WallDesk uses. Update it to V1.4.0 or later, or "
                "use the binary protocol (coex+tcp).")
                 .arg(version));
    }
    fail(ErrorKind::WrongDevice,
         problem + u' ' + tr("Check that this address is a COEX controller's, with firmware V1.4.0 or later."));
}

Task<Contact> HttpDriver::probe()
{
    m_client.forgetPages();
    const Result<> wall = co_await outcomeOf(m_client.readWall(0ms));
    if (wall.is(ErrorKind::Refused) && wall.error().text == missingPage("screen"))
        co_await failAsStranger(wall.error().text);
    if (wall.is(ErrorKind::Refused) && wall.error().text != lockedText())
        fail(ErrorKind::WrongDevice, wall.error().text + u' ' + tr("Check that this address is a COEX controller's."));
    wall.orThrow();

    for (const char *name :
         {"device/hw", pages::parameters, pages::state, pages::output, pages::presets, pages::sources}) {
        const Result<QJsonValue> data = co_await outcomeOf(m_client.optionalPage(name, 0ms));
        if (!data.is(ErrorKind::Refused))
            data.orThrow();
    }
    const QJsonValue hardware = m_client.cached("device/hw").data;
    setIdentity({hardware["name"].toString(), hardware["hwVersion"].toString(), {}, hardware["sn"].toString()});
    m_controls.offerWhatThePagesHave();
    m_controls.learnBrightnessScale();
    // The names of inputs and presets must be known before a command is checked.
    for (const QString &key : {keys::source, keys::preset}) {
        const Binding *offered = binding(key);
        if (!offered)
            continue;
        const Result<Values> read = co_await outcomeOf(offered->read(PartAddress()));
        if (!read.is(ErrorKind::Refused))
            read.orThrow();
    }
    co_return Contact::Verified;
}

Task<> HttpDriver::sweep()
{
    co_await m_client.readWall(screenAge);
    // The count is a small page, and tells when the large list is worth reading early.
    const QJsonValue count = co_await m_client.optionalPage("screen/cabinet/count", 0ms);
    const bool changed = m_cabinetCount != count;
    m_cabinetCount = count;
    const QJsonValue cabinets = co_await m_client.optionalPage("device/cabinet", changed ? 0ms : cabinetAge);
    const QJsonValue monitor = co_await m_client.optionalPage("device/monitor/info", changed ? 0ms : monitorAge);
    const Millis age = context().clock.now() - m_client.cached("device/monitor/info").at;
    Health health = parseHealth(m_client.wall(), cabinets, monitor, context().clock.wallTime().addMSecs(-age.count()));
    const QList<Input> inputs = parseInputs(co_await m_client.optionalPage(pages::sources, sourcesAge));
    const QList<Layer> layers = m_client.wall().screens.value(0).layers;
    for (const Input &input : inputs) {
        if (!layers.isEmpty() && input.group == layers.first().source)
            health.senders.front().hasSignal = input.hasSignal;
    }
    noteScreens(health, m_client.wall());
    emit swept(health);
}

Task<Layout> HttpDriver::readLayout()
{
    co_await m_client.readWall(screenAge);
    if (m_client.wall().layout.empty())
        fail(ErrorKind::Refused, tr("The controller has no cabinets laid out. Set up its screen in VMP."));
    co_return m_client.wall().layout;
}

} // namespace walldesk::coex
