#include "core/project/schedule.h"

#include "core/base/tr.h"
#include "core/project/json_fields.h"

#include <QRegularExpression>

#include <cmath>

namespace walldesk {
namespace {

constexpr std::array dayNames{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
constexpr qsizetype shortDayName = 3;

QString parseTimeZone(const JsonFields &fields)
{
    QString given = fields.text("timeZone").trimmed();
    if (given.isEmpty() || QTimeZone::isTimeZoneIdAvailable(given.toUtf8()))
        return given;
    // As Windows itself names a zone, such as "W. Europe Standard Time".
    if (const QByteArray id = QTimeZone::windowsIdToDefaultIanaId(given.toUtf8()); QTimeZone::isTimeZoneIdAvailable(id))
        return QString::fromLatin1(id);
    static const QByteArrayList all = QTimeZone::availableTimeZoneIds();
    for (const QByteArray &id : all) {
        if (given.compare(QLatin1String(id), Qt::CaseInsensitive) == 0)
            return QString::fromLatin1(id);
    }
    fields.reject(Tr::tr("\"%1\" is not a time zone. Write one like Europe/Berlin.").arg(given), "timeZone");
}

ScheduleEntry parseEntry(const JsonFields &fields)
{
    ScheduleEntry entry{.scene = fields.text("scene").trimmed(),
                        .target = fields.text("target").trimmed(),
                        .brightness = fields.optionalNumber("brightness", {0, 100}, "%"),
                        .fade = fields.optionalNumber("fade", {0, ScheduleEntry::longestFade}, "s"),
                        .ceiling = fields.optionalNumber("ceiling", {0, 100}, "%"),
                        .set = fields.child("set").controlValues(),
                        .raw = fields.raw()};
    if (!entry.scene.isEmpty() && entry.brightness)
        fields.reject(Tr::tr("It needs either a \"scene\" or a \"brightness\"."));
    if (entry.doesNothing())
        fields.reject(Tr::tr("It needs either a \"scene\" or a \"brightness\", or else a \"ceiling\" or a \"set\"."));
    for (const QString &dates : fields.texts("dates"))
        entry.dates << fields.take(DateRange::parse(dates), "dates");
    if (fields.has("days"))
        entry.days.reset();
    for (const QString &day : fields.texts("days")) {
        const auto found = std::find_if(dayNames.begin(), dayNames.end(), [&](const char *name) {
            return day.size() >= shortDayName && QLatin1String(name).startsWith(day, Qt::CaseInsensitive);
        });
        if (found == dayNames.end())
            fields.reject(Tr::tr("\"%1\" is not a day. Write mon, tue, wed, thu, fri, sat or sun.").arg(day), "days");
        entry.days.set(size_t(found - dayNames.begin()));
    }
    static const QRegularExpression form("^(?:([01]?[0-9]|2[0-3]):([0-5][0-9])|sun(rise|set)([+-][0-9]{1,3})?)$");
    const auto match = form.match(fields.text("time").toLower().remove(u' '));
    if (!match.hasMatch())
        fields.reject(Tr::tr("\"time\" must be like 18:30, sunrise or sunset-30."), "time");
    if (match.capturedLength(3) > 0)
        entry.sun = match.captured(3) == "rise" ? SunEvent::Rise : SunEvent::Set;
    entry.time =
        std::chrono::minutes(match.captured(1).toInt() * 60 + match.captured(2).toInt() + match.captured(4).toInt());
    return entry;
}

QJsonObject entryToJson(const ScheduleEntry &entry)
{
    QJsonArray days;
    for (size_t day = 0; day < dayNames.size(); ++day) {
        if (entry.days[day])
            days << QLatin1String(dayNames.at(day), shortDayName);
    }
    QJsonObject json = entry.raw;
    json["days"] = days;
    json["time"] = entry.timeText();
    setField(json, "scene", entry.scene);
    setField(json, "target", entry.target);
    setField(json, "brightness", Value(entry.brightness).toJson());
    QJsonArray dates;
    for (const DateRange &range : entry.dates)
        dates << range.toString();
    setField(json, "dates", dates);
    setField(json, "fade", Value(entry.fade).toJson());
    setField(json, "ceiling", Value(entry.ceiling).toJson());
    setField(json, "set", valuesToJson(entry.set));
    return json;
}

/// Through offsets, because Qt's versions differ on times that a transition skips or repeats.
QDateTime localTime(QDate date, std::chrono::minutes time, const QTimeZone &zone)
{
    const QDateTime asIfUtc =
        QDateTime::fromSecsSinceEpoch(QDate(1970, 1, 1).daysTo(date) * 86'400 + time.count() * 60).toUTC();
    const int before = zone.offsetFromUtc(asIfUtc.addDays(-1));
    const int after = zone.offsetFromUtc(asIfUtc.addDays(1));
    const bool isAfter =
        zone.offsetFromUtc(asIfUtc.addSecs(-before)) != before && zone.offsetFromUtc(asIfUtc.addSecs(-after)) == after;
    return asIfUtc.addSecs(isAfter ? -after : -before);
}

} // namespace

QString ScheduleEntry::timeText() const
{
    const int minutes = int(time.count());
    if (!sun)
        return QString::asprintf("%02d:%02d", minutes / 60, minutes % 60);
    QString text = sun == SunEvent::Rise ? "sunrise" : "sunset";
    if (minutes != 0)
        text += QString::asprintf("%+d", minutes);
    return text;
}

double LightRule::levelAt(double lux) const
{
    const double span = std::log1p(brightLux) - std::log1p(darkLux);
    const double share = span > 0 ? (std::log1p(lux) - std::log1p(darkLux)) / span : double(lux > darkLux);
    return darkLevel + (brightLevel - darkLevel) * std::clamp(share, 0.0, 1.0);
}

Schedule Schedule::parse(const JsonFields &fields)
{
    Schedule schedule;
    schedule.raw = fields.raw();
    for (const JsonFields &entry : fields.children("entries", 500))
        schedule.entries << parseEntry(entry.calledBy(entry.raw()["time"].toString()));
    if (fields.has("latitude") && fields.has("longitude"))
        schedule.place =
            GeoPosition{fields.number("latitude", 0, {-90, 90}, "°"), fields.number("longitude", 0, {-180, 180}, "°")};
    if (!schedule.place &&
        std::any_of(schedule.entries.begin(), schedule.entries.end(), [](const ScheduleEntry &e) { return e.sun; }))
        fields.reject(Tr::tr("Sunrise and sunset need \"latitude\" and \"longitude\"."));
    schedule.timeZone = parseTimeZone(fields);
    const JsonFields light = fields.child("light");
    schedule.light.sensor = light.text("sensor").trimmed();
    schedule.light.target = light.text("target").trimmed();
    for (const LightField &field : lightFields)
        schedule.light.*field.member =
            light.number(field.key, LightRule().*field.member, {0, field.highest}, field.unit);
    return schedule;
}

QJsonObject Schedule::toJson() const
{
    QJsonObject json = raw;
    QJsonArray list;
    for (const ScheduleEntry &entry : entries)
        list << entryToJson(entry);
    setField(json, "entries", list);
    if (place) {
        json["latitude"] = place->latitude;
        json["longitude"] = place->longitude;
    } else if (json.contains("latitude")) {
        json.remove("longitude");
    }
    setField(json, "timeZone", timeZone);
    QJsonObject rule = raw["light"].toObject();
    setField(rule, "sensor", light.sensor);
    setField(rule, "target", light.target);
    for (const LightField &field : lightFields)
        setField(rule, field.key, light.*field.member, LightRule().*field.member);
    setField(json, "light", rule);
    return json;
}

QTimeZone Schedule::zone() const
{
    return timeZone.isEmpty() ? QTimeZone::systemTimeZone() : QTimeZone(timeZone.toUtf8());
}

bool Schedule::hasCeilings() const
{
    return std::any_of(entries.begin(), entries.end(), [](const ScheduleEntry &entry) { return entry.ceiling; });
}

QDateTime Schedule::timeOn(QDate date, const ScheduleEntry &entry, const QTimeZone &zone) const
{
    if (!entry.sun)
        return localTime(date, entry.time, zone);
    if (!place)
        return {};
    const std::optional<QDateTime> sun = sunTime(*entry.sun, localTime(date, std::chrono::hours(12), zone), *place);
    return sun ? sun->addSecs(entry.time.count() * 60) : QDateTime();
}

} // namespace walldesk
