#include "core/remote/http/http_api.h"

#include "core/api/commands/show.h"
#include "core/base/files.h"
#include "core/output/control_set.h"
#include "core/remote/desk_state.h"
#include "core/remote/http/metrics.h"
#include "core/remote/http/put_body.h"

#include <QJsonDocument>

namespace walldesk {
namespace {

// Programs read these answers, so their own words are not translated.

QByteArray compact(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

HttpResponse jsonResponse(const QJsonObject &object, int status = 200)
{
    return {status, compact(object) + '\n'};
}

int statusOf(const Result<> &result)
{
    if (result || result.is(ErrorKind::Superseded))
        return 200;
    if (result.is(ErrorKind::Usage))
        return 400;
    return result.is(ErrorKind::Refused) ? 502 : 504;
}

/// A fade may take an hour, so it is answered once it has begun. This gives none for that.
Task<std::optional<Result<>>> endOf(ReplyPtr reply, const Gesture &gesture, Clock &clock)
{
    if (gesture.fade > 0ms)
        co_await delay(clock, 0ms);
    if (gesture.fade > 0ms && !reply->isFinished())
        co_return std::nullopt;
    co_return co_await outcomeOf(completion(reply));
}

QJsonObject readingJson(const ControlSet &controlSet, const ControlAddress &address)
{
    const Screen *whole = controlSet.screen() ? controlSet.venue().screen(controlSet.screen()->deviceId) : nullptr;
    const bool isOfAPart = whole && !address.at.isEmpty();
    const Reading reading =
        isOfAPart ? controlSet.masterSection().reading(*whole, address) : controlSet.reading(address);
    const bool isMixed = !isOfAPart && controlSet.isMixed(address);
    return {{"value", currentValue(reading, controlSet.usable())},
            {"state", stateName(isMixed ? State::Mixed : reading.state)}};
}

/// The body of the write that a query seems to be meant as. Empty for any other, such as one that defeats a cache.
QJsonObject bodyMeantBy(const HttpRequest &request)
{
    for (const auto &[given, text] : request.query.queryItems(QUrl::FullyDecoded)) {
        const QString field = given.compare(request.path.last(), Qt::CaseInsensitive) == 0 ? "value" : given.toLower();
        const std::optional<Gesture::Verb> verb = field == "value" ? Gesture::Set : Gesture::verbNamed(field);
        if (!verb)
            continue;
        const std::optional<double> number = parseNumber(text);
        if (verb == Gesture::Toggle || text == "true" || text == "false")
            return {{field, text != "false"}};
        if (number && (verb == Gesture::Step || !parseOffset(text)))
            return {{field, *number}};
        return {{field, text.left(100)}};
    }
    return {};
}

/// Null where the poll has the value, or nothing can be read.
ReplyPtr readIfUnknown(const ControlSet &controlSet, const Control &control)
{
    const Screen *screen = controlSet.screen();
    if (!screen || !control.readable || !controlSet.usable())
        return nullptr;
    const State state = controlSet.reading(control.key).state;
    if (control.polling.always && state != State::Unknown && state != State::Sent)
        return nullptr;
    return screen->refresh(control.key, Priority::Poll);
}

Task<HttpResponse> answerControl(Engine &engine, HttpRequest request)
{
    RemoteCommands commands(engine);
    const QString name = commands.targetNamed(request.path[3]);
    const ControlAddress address(request.path[5].toLower());
    if (name.isEmpty())
        co_return httpError(404, "No device, screen or group has this name.");
    ControlSet controlSet(engine.venue, engine.masterSection, name);
    if (const QString remedy = controlSet.remedyFor(address.key); !remedy.isEmpty())
        co_return httpError(400, remedy);
    if (!controlSet.control(address.key))
        co_return httpError(404, "There is no such control here. GET /api/v1/screens lists them.");
    const Control control = *controlSet.control(address.key);
    if (request.method != "PUT") {
        if (const ReplyPtr reading = readIfUnknown(controlSet, control))
            co_await completion(reading);
        co_return jsonResponse(readingJson(controlSet, address));
    }
    if (!control.isOfferedRemotely())
        co_return httpError(control.writable ? 403 : 400, "This control cannot be changed by remote control.");
    const PutBody body = PutBody::parse(request.body, control, PutBody::Parts::Named);
    const ReplyPtr reply = commands.perform(name, address.key, body.gesture, Requester::Http);
    const std::optional<Result<>> result = co_await endOf(reply, body.gesture, engine.venue.clock());
    if (result && statusOf(*result) != 200)
        co_return httpError(statusOf(*result), result->error().text);
    QJsonObject json = readingJson(controlSet, {address.key, body.gesture.at});
    if (!result)
        json["state"] = stateName(State::Pending);
    else if (!*result)
        json["state"] = "superseded";
    co_return jsonResponse(body.addedTo(json));
}

Task<HttpResponse> answerMasterControl(Engine &engine, HttpRequest request)
{
    RemoteCommands commands(engine);
    const QString key = request.path.last();
    PutBody body;
    if (request.method == "PUT") {
        body = PutBody::parse(request.body, commands.control({}, key).value(), PutBody::Parts::None);
        const ReplyPtr reply = commands.perform({}, key, body.gesture, Requester::Http);
        const std::optional<Result<>> result = co_await endOf(reply, body.gesture, engine.venue.clock());
        result.value_or(Result<>()).orThrow();
    }
    co_return jsonResponse(body.addedTo({{"value", commands.masterValues()[key].toJson()}}));
}

Task<HttpResponse> recallAndAnswer(Engine &engine, QString scene)
{
    const ReplyPtr reply = engine.execute({Requester::Http, RecallScene{scene}});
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

Task<HttpResponse> answerRecall(Engine &engine, HttpRequest request)
{
    const QString scene = RemoteCommands(engine).sceneNamed(request.path[3]);
    if (scene.isEmpty())
        co_return httpError(404, "No scene has this name.");
    co_return co_await recallAndAnswer(engine, scene);
}

Task<HttpResponse> answerGo(Engine &engine, HttpRequest /*request*/)
{
    if (!engine.cues.next())
        co_return httpError(400, "There is no next scene. Recall one by its name.");
    co_return co_await recallAndAnswer(engine, engine.cues.next()->name);
}

Task<HttpResponse> answerAcknowledge(Engine &engine, HttpRequest request)
{
    const Result<QJsonObject> body = request.body.trimmed().isEmpty() ? QJsonObject() : parseJsonObject(request.body);
    const auto narrows = [&](const QString &field) {
        return (field == "device" || field == "key") && body->value(field).isString();
    };
    if (const QStringList fields = body ? body->keys() : QStringList();
        !body || !std::all_of(fields.begin(), fields.end(), narrows))
        co_return httpError(400, R"(Send no body for every alarm, or one like {"device": "Stage", "key": "offline"}.)");
    const QString given = body->value("device").toString();
    const QString device = given == dmxAlarmName ? given : RemoteCommands(engine).targetNamed(given);
    if (body->contains("device") && device.isEmpty())
        co_return httpError(404, "No device, screen or group has this name.");
    Alarms &alarms = engine.monitor.alarms();
    QList<Alarm> meant = device.isEmpty() ? alarms.active() : alarms.active(device);
    for (const Screen *member : device.isEmpty() ? QList<const Screen *>() : engine.venue.members(device))
        meant << alarmsOf(*member, alarms);
    for (const Alarm &alarm : std::as_const(meant)) {
        if (!body->contains("key") || body->value("key") == alarm.condition.key)
            engine.execute({Requester::Http, AcknowledgeAlarm{alarm.device, alarm.condition.key}});
    }
    co_return jsonResponse(alarmsJson(engine));
}

template <QJsonObject (*Describe)(Engine &)>
Task<HttpResponse> answerWith(Engine &engine, HttpRequest /*request*/)
{
    co_return jsonResponse(Describe(engine));
}

Task<HttpResponse> answerEvents(Engine & /*engine*/, HttpRequest /*request*/)
{
    co_return HttpResponse{200, {}, HttpResponse::eventStream};
}

Task<HttpResponse> answerMetrics(Engine &engine, HttpRequest /*request*/)
{
    co_return HttpResponse{200, metricsText(engine), "text/plain; version=0.0.4; charset=utf-8"};
}

struct Route {
    QString path;
    QStringList methods;
    Task<HttpResponse> (*answer)(Engine &, HttpRequest);

    bool matches(const QStringList &given) const
    {
        const QStringList own = path.split(u'/', Qt::SkipEmptyParts);
        const auto fits = [](const QString &part, const QString &word) {
            return part.startsWith(u'{') || part == word;
        };
        return std::equal(own.begin(), own.end(), given.begin(), given.end(), fits);
    }
};

const QList<Route> &routes()
{
    static const QList<Route> all{
        {"/api/v1/devices", {"GET"}, answerWith<devicesJson>},
        {"/api/v1/devices/{name}/controls/{key}", {"GET", "PUT"}, answerControl},
        {"/api/v1/screens", {"GET"}, answerWith<screensJson>},
        {"/api/v1/scenes", {"GET"}, answerWith<scenesJson>},
        {"/api/v1/scenes/go", {"POST"}, answerGo},
        {"/api/v1/scenes/{name}/recall", {"POST"}, answerRecall},
        {"/api/v1/master", {"GET", "PUT"}, answerMasterControl},
        {"/api/v1/blackout", {"GET", "PUT"}, answerMasterControl},
        {"/api/v1/freeze", {"GET", "PUT"}, answerMasterControl},
        {"/api/v1/alarms", {"GET"}, answerWith<alarmsJson>},
        {"/api/v1/alarms/acknowledge", {"POST"}, answerAcknowledge},
        {"/api/v1/events", {"GET"}, answerEvents},
        {"/metrics", {"GET"}, answerMetrics},
    };
    return all;
}

HttpResponse noSuchRoute()
{
    QJsonArray known;
    for (const Route &route : routes()) {
        for (const QString &method : route.methods)
            known << method + u' ' + route.path;
    }
    return jsonResponse({{"error", "There is no such route."}, {"routes", known}}, 404);
}

HttpResponse getNeverWrites(const HttpRequest &request, const QJsonObject &body)
{
    QByteArray path;
    for (const QString &segment : request.path)
        path += '/' + QUrl::toPercentEncoding(segment);
    return httpError(400, "A GET never writes. Send PUT " + path + " with the body " + compact(body));
}

} // namespace

HttpResponse httpError(int status, const QString &text)
{
    return jsonResponse({{"error", text}}, status);
}

Task<HttpResponse> answerHttp(Engine &engine, HttpRequest request)
{
    const auto isMeant = [&](const Route &route) { return route.matches(request.path); };
    const auto route = std::find_if(routes().begin(), routes().end(), isMeant);
    if (route == routes().end())
        co_return noSuchRoute();
    if (!route->methods.contains(request.method))
        co_return httpError(405, "Use " + route->methods.join(" or ") + u'.');
    if (request.method == "GET" && route->methods.contains("PUT")) {
        if (const QJsonObject meant = bodyMeantBy(request); !meant.isEmpty())
            co_return getNeverWrites(request, meant);
    }
    const Result<HttpResponse> response = co_await outcomeOf(route->answer(engine, request));
    co_return response ? *response : httpError(statusOf(response.error()), response.error().text);
}

} // namespace walldesk
