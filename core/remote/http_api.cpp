#include "core/remote/http_api.h"

#include "core/base/files.h"
#include "core/remote/metrics.h"
#include "core/show/control_set.h"

#include <QJsonDocument>

// Programs read these answers, so their own words are not translated.
namespace walldesk {
namespace {

HttpResponse jsonResponse(const QJsonObject &object, int status = 200)
{
    return {status, QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n'};
}

int statusOf(const Result<> &result)
{
    if (result || result.is(ErrorKind::Superseded))
        return 200;
    if (result.is(ErrorKind::Usage))
        return 400;
    return result.is(ErrorKind::Refused) ? 502 : 504;
}

Value valueInBody(const HttpRequest &request)
{
    const Result<QJsonObject> body = parseJsonObject(request.body);
    Value value = body ? Value::fromJson(body->value("value")) : Value();
    if (value.isNull())
        fail(ErrorKind::Usage, R"(Send a body like {"value": 40}.)");
    return value;
}

/// A failed change keeps the last value even while the device is away.
QJsonValue currentValue(const Reading &reading, bool usable)
{
    return usable && reading.state != State::Stale ? reading.value.toJson() : QJsonValue();
}

QJsonObject describeDevices(Engine &engine)
{
    QJsonArray devices;
    for (const DeviceEntry &entry : engine.venue.project().devices) {
        Device &device = *engine.venue.device(entry.name);
        QJsonObject values;
        QJsonObject states;
        for (const Control *control : device.controls()) {
            if (!control->isLiveValue())
                continue;
            const Reading reading = engine.masterSection.reading(*engine.venue.screen(entry.name), control->key);
            values[control->key] = currentValue(reading, device.usable());
            states[control->key] = stateName(reading.state);
        }
        devices << QJsonObject{{"name", entry.name},
                               {"family", entry.address.family},
                               {"address", entry.address.toString()},
                               {"link", linkStateName(device.state())},
                               {"problem", device.usable() ? QJsonValue() : device.connection().problem().text},
                               {"values", values},
                               {"states", states}};
    }
    return {{"devices", devices}};
}

/// Null where the poll has the value, or nothing can be read.
ReplyPtr readIfUnknown(const ControlSet &controlSet, const Control &control)
{
    const Screen *screen = controlSet.screen();
    if (!screen || !control.readable || !controlSet.usable())
        return nullptr;
    const State state = controlSet.reading(control.key).state;
    if (control.polled && state != State::Unknown && state != State::Sent)
        return nullptr;
    QList<Slot> wanted;
    for (const Target &part : screen->parts)
        wanted << Slot(control.key, part);
    return screen->device->refresh(wanted, Priority::Poll);
}

Task<HttpResponse> answerControl(Engine &engine, HttpRequest request)
{
    RemoteCommands commands(engine);
    const QString name = commands.targetNamed(request.path[3]);
    const Slot slot(request.path[5].toLower());
    if (name.isEmpty())
        co_return httpError(404, "No device, screen or group has this name.");
    ControlSet controlSet(engine.venue, engine.masterSection, name);
    if (!controlSet.control(slot.key))
        co_return httpError(404, "There is no such control here.");
    const Control control = *controlSet.control(slot.key);
    bool superseded = false;
    if (request.method == "PUT") {
        if (!RemoteCommands::offers(control))
            co_return httpError(control.writable ? 403 : 400, "This control cannot be changed by remote control.");
        const Result<> result = co_await outcomeOf(completion(commands.set(name, slot.key, valueInBody(request))));
        if (statusOf(result) != 200)
            co_return httpError(statusOf(result), result.error().text);
        superseded = !result;
    } else if (request.method != "GET") {
        co_return httpError(405, "Use GET or PUT.");
    } else if (const ReplyPtr reading = readIfUnknown(controlSet, control)) {
        const Result<> read = co_await outcomeOf(completion(reading));
        if (!read)
            co_return httpError(statusOf(read), read.error().text);
    }
    const Reading reading = controlSet.reading(slot);
    const QString state = stateName(controlSet.isMixed(slot) ? State::Mixed : reading.state);
    co_return jsonResponse(
        {{"value", currentValue(reading, controlSet.usable())}, {"state", superseded ? "superseded" : state}});
}

Task<HttpResponse> answerRecall(Engine &engine, QString given)
{
    const QString scene = RemoteCommands(engine).sceneNamed(given);
    if (scene.isEmpty())
        co_return httpError(404, "No scene has this name.");
    const ReplyPtr reply = engine.player.recall(scene);
    const std::shared_ptr<const Recall> recall = engine.player.lastRecall();
    const Result<> result = co_await outcomeOf(completion(reply));
    // The devices' own results are posted alongside the whole's.
    co_await delay(engine.venue.clock(), 0ms);
    QJsonObject devices;
    for (auto own = recall->results.begin(); own != recall->results.end(); ++own) {
        if (const std::optional<Result<>> &ended = *own)
            devices[own.key()] = *ended ? QString("ok") : ended->error().text;
    }
    QJsonObject body{{"scene", scene}, {"devices", devices}};
    if (!result)
        body["error"] = result.error().text;
    co_return jsonResponse(body, statusOf(result));
}

Task<HttpResponse> route(Engine &engine, HttpRequest request)
{
    const QStringList &path = request.path;
    const bool isGet = request.method == "GET";
    const QString first = path.mid(0, 2).join(u'/') == "api/v1" ? path.value(2) : QString();
    RemoteCommands commands(engine);
    const bool isMetrics = path.join(u'/') == "metrics";
    const bool isDevices = first == "devices" && path.size() == 3;
    if ((isMetrics || isDevices) && !isGet)
        co_return httpError(405, "Use GET.");
    if (isMetrics)
        co_return HttpResponse{200, metricsText(engine), "text/plain; version=0.0.4; charset=utf-8"};
    if (isDevices)
        co_return jsonResponse(describeDevices(engine));
    if (first == "devices" && path.size() == 6 && path[4] == "controls")
        co_return co_await answerControl(engine, request);
    if (first == "scenes" && path.size() == 5 && path[4] == "recall") {
        if (request.method != "POST")
            co_return httpError(405, "Use POST.");
        co_return co_await answerRecall(engine, path[3]);
    }
    if (path.size() != 3 || commands.handleValue(first).isNull())
        co_return httpError(404, "There is no such route.");
    if (!isGet && request.method != "PUT")
        co_return httpError(405, "Use GET or PUT.");
    if (!isGet)
        co_await completion(commands.setHandle(first, valueInBody(request)));
    co_return jsonResponse({{"value", commands.handleValue(first).toJson()}});
}

} // namespace

HttpResponse httpError(int status, const QString &text)
{
    return jsonResponse({{"error", text}}, status);
}

Task<HttpResponse> answerHttp(Engine &engine, HttpRequest request)
{
    const Result<HttpResponse> response = co_await outcomeOf(route(engine, request));
    co_return response ? *response : httpError(statusOf(response.error()), response.error().text);
}

} // namespace walldesk
