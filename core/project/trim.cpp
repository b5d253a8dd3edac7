#include "core/project/trim.h"

#include "core/base/tr.h"
#include "core/project/json_fields.h"

namespace walldesk {

Trim Trim::parse(const JsonFields &fields)
{
    Trim trim{.at = fields.take(PartAddress::parse(fields.text("at")), "at"), .raw = fields.raw()};
    for (const TrimField &field : trimFields)
        trim.*field.member = fields.number(field.key, 100, {0, 100}, "%");
    return trim;
}

QJsonObject Trim::toJson() const
{
    QJsonObject json = raw;
    setField(json, "at", at.toString());
    for (const TrimField &field : trimFields)
        setField(json, field.key, this->*field.member, 100);
    return json;
}

PartValues trimFactorsOf(const QList<Trim> &trims, const QString &gainKey)
{
    const auto channel = size_t(std::find(keys::gains.begin(), keys::gains.end(), gainKey) - keys::gains.begin());
    // What contains a part comes before it.
    std::map<PartAddress, double> sorted;
    for (const Trim &trim : trims)
        sorted[trim.at.inFull()] = trim.brightness * (trim.*trimFields.at(channel + 1).member) / 10'000;
    PartValues factors;
    for (const auto &[part, factor] : sorted) {
        if (factor < 1)
            factors.set(part, factors.has(part) ? factors.at(part).number() * factor : factor);
    }
    return factors;
}

} // namespace walldesk
