#include "core/show/part_values.h"

#include <QJsonArray>

namespace walldesk {
namespace {

bool liesWithin(const Target &inner, const Target &outer)
{
    // A port with no sender is the first sender's.
    const auto placed = [](const Target &at) {
        return at.has(Axis::Port) ? at.with(Axis::Sender, at.number(Axis::Sender)) : at;
    };
    return placed(inner).only(placed(outer).axes()) == placed(outer);
}

} // namespace

void PartValues::set(const Change &part)
{
    parts.removeIf([&](const Change &other) { return liesWithin(other.slot.at, part.slot.at); });
    if (part.value != at(part.slot.at))
        parts << part;
}

Value PartValues::at(const Target &target) const
{
    const auto last = std::find_if(parts.rbegin(), parts.rend(),
                                   [&](const Change &part) { return liesWithin(target, part.slot.at); });
    return last == parts.rend() ? whole : last->value;
}

bool PartValues::holds(const Value &value) const
{
    return value == whole ||
           std::any_of(parts.begin(), parts.end(), [&](const Change &part) { return part.value == value; });
}

QJsonObject PartValues::toJson() const
{
    QJsonArray list;
    for (const Change &part : parts)
        list << QJsonObject{{"at", part.slot.at.toString()}, {"value", part.value.toJson()}};
    return {{"whole", whole.toJson()}, {"parts", list}};
}

PartValues PartValues::fromJson(const QString &key, const QJsonValue &json)
{
    PartValues patchwork{Value::fromJson(json["whole"])};
    for (const QJsonValue part : json["parts"].toArray()) {
        if (const Result<Target> at = Target::parse(part["at"].toString()))
            patchwork.parts << Change{{key, *at}, Value::fromJson(part["value"])};
    }
    return patchwork;
}

} // namespace walldesk
