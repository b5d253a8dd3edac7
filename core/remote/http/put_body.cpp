#include "core/remote/http/put_body.h"

#include "core/base/files.h"

#include <QJsonArray>

namespace walldesk {
namespace {

/// The name of the field that gives the value.
QString verbFieldOf(const QJsonObject &body)
{
    // Before there were other verbs, a field beside "value" meant nothing.
    if (!Value::fromJson(body["value"]).isNull())
        return "value";
    QStringList verbs = body.keys();
    verbs.removeIf([](const QString &field) { return !Gesture::verbNamed(field); });
    if (verbs.size() != 1 || Value::fromJson(body[verbs.first()]).isNull())
        fail(ErrorKind::Usage,
             R"(Send a body like {"value": 40}, {"step": -5}, {"toggle": true} or {"fader": 0.5}: one of the four.)");
    return verbs.first();
}

PartAddress partIn(const QJsonValue &at)
{
    if (!at.isString())
        fail(ErrorKind::Usage, R"("at" names a part of the device in text, like "port=2" or "port=2,card=5".)");
    return PartAddress::parse(at.toString()).value();
}

Millis fadeIn(const QJsonValue &fade)
{
    const std::optional<double> seconds = fade.isDouble() ? fade.toDouble() : parseNumber(fade.toString(), "s");
    if (!seconds || *seconds < 0 || *seconds > ScheduleEntry::longestFade)
        fail(ErrorKind::Usage, R"("fade" is a number of seconds, from 0 to 3600.)");
    return Millis(qRound64(*seconds * 1000));
}

} // namespace

PutBody PutBody::parse(const QByteArray &bytes, const Control &control, Parts parts)
{
    const Result<QJsonObject> parsed = parseJsonObject(bytes);
    const QJsonObject json = parsed ? *parsed : QJsonObject();
    const QString verb = verbFieldOf(json);
    PutBody body{{Gesture::verbNamed(verb).value_or(Gesture::Set), Value::fromJson(json[verb])}};
    for (auto field = json.begin(); field != json.end(); ++field) {
        const QString name = field.key();
        const bool isGiven = !field->isNull();
        if (isGiven && name == "at" && parts == Parts::Named)
            body.gesture.at = partIn(*field);
        else if (isGiven && name == "fade" && RemoteCommands::fades(control, body.gesture))
            body.gesture.fade = fadeIn(*field);
        else if (name != verb)
            body.ignored << name;
    }
    return body;
}

QJsonObject PutBody::addedTo(QJsonObject reply) const
{
    if (!ignored.isEmpty())
        reply["ignored"] = QJsonArray::fromStringList(ignored);
    return reply;
}

} // namespace walldesk
