#include "core/project/json_fields.h"

#include "core/base/files.h"
#include "core/base/tr.h"

namespace walldesk {

namespace {

qsizetype closingQuote(const QString &json, qsizetype opening)
{
    qsizetype at = opening + 1;
    while (at < json.size() && json[at] != u'"')
        at += json[at] == u'\\' ? 2 : 1;
    return at;
}

/// The line of valid JSON on which this path, or as much of it as there is, ends. Qt's parser keeps no positions.
qsizetype lineOfPath(const QString &json, const QStringList &path)
{
    QStringList here;
    QString brackets;
    bool atKey = false;
    qsizetype matched = 0;
    qsizetype found = 0;
    for (qsizetype at = 0; at < json.size() && matched < path.size(); ++at) {
        const QChar c = json[at];
        if (c == u'}' || c == u']') {
            here.removeLast();
            brackets.chop(1);
            atKey = false;
        } else if (c == u',') {
            atKey = brackets.back() == u'{';
            here.last() = QString::number(here.last().toInt() + 1);
        } else if (!c.isSpace() && c != QChar::ByteOrderMark) {
            const qsizetype start = at;
            if (c == u'"')
                at = closingQuote(json, at);
            if (atKey)
                here.last() = json.mid(start + 1, at - start - 1);
            atKey = c == u'{';
            if (here.size() > matched && here == path.mid(0, here.size())) {
                matched = here.size();
                found = start;
            }
            if (c == u'{' || c == u'[') {
                here << "0";
                brackets += c;
            }
        }
    }
    return json.left(found).count(u'\n') + 1;
}

} // namespace

JsonFields::JsonFields(const QByteArray &file) : m_object(parseJsonObject(file).value()), m_file(file) {}

JsonFields::JsonFields(const JsonFields &parent, const QStringList &steps, const QJsonValue &object)
    : m_object(object.toObject()), m_file(parent.m_file), m_path(parent.m_path + steps)
{
    if (!object.isObject() && !object.isNull())
        reject(Tr::tr("It must be an object, in { }."));
}

void JsonFields::reject(const QString &problem, const QString &key) const
{
    const QString line = QString::number(lineOfPath(decodeText(m_file).value(), m_path + QStringList(key)));
    const QString name = m_object.value("name").toString(m_label).left(60);
    fail(ErrorKind::Usage, name.isEmpty() ? Tr::tr("Line %1: %2").arg(line, problem)
                                          : Tr::tr("Line %1 (%2): %3").arg(line, name, problem));
}

QJsonValue JsonFields::value(const QString &key) const
{
    if (m_object.contains(key))
        return m_object[key];
    for (const QString &other : m_object.keys()) {
        if (other.trimmed().compare(key, Qt::CaseInsensitive) == 0)
            reject(Tr::tr("Write \"%1\" as \"%2\".").arg(other, key), other);
    }
    return {};
}

QJsonValue JsonFields::typed(const QString &key, QJsonValue::Type type, const QString &expected) const
{
    QJsonValue value = this->value(key);
    if (value.type() != type && !value.isNull())
        reject(Tr::tr("\"%1\" must be %2.").arg(key, expected), key);
    return value;
}

QString JsonFields::text(const QString &key) const
{
    return typed(key, QJsonValue::String, Tr::tr("text, in quotes")).toString();
}

QString JsonFields::name() const
{
    QString name = text("name").trimmed();
    if (name.isEmpty())
        reject(Tr::tr("It needs a \"%1\".").arg("name"));
    return name;
}

bool JsonFields::flag(const QString &key) const
{
    return typed(key, QJsonValue::Bool, Tr::tr("true or false, without quotes")).toBool();
}

double JsonFields::number(const QString &key, double fallback, Range range, const QString &unit) const
{
    const QJsonValue value = this->value(key);
    if (value.isNull())
        return fallback;
    const std::optional<double> number =
        value.isDouble() ? value.toDouble() : parseNumber(value.toString(), unit, range.max);
    if (!number || *number < range.min || *number > range.max)
        reject(Tr::tr("\"%1\" must be a number from %2 to %3, without a thousands separator.")
                   .arg(key, Value(range.min).text(), Value(range.max).text()),
               key);
    return *number;
}

std::optional<double> JsonFields::optionalNumber(const QString &key, Range range, const QString &unit) const
{
    return has(key) ? std::optional(number(key, 0, range, unit)) : std::nullopt;
}

QJsonArray JsonFields::list(const QString &key, qsizetype most) const
{
    QJsonArray list = typed(key, QJsonValue::Array, Tr::tr("a list, in [ ]")).toArray();
    if (list.size() > most)
        reject(Tr::tr("\"%1\" has more than the limit of %2 entries.").arg(key, QString::number(most)), key);
    return list;
}

QStringList JsonFields::texts(const QString &key) const
{
    QStringList texts;
    for (const auto &item : list(key, 1000)) {
        if (!item.isString())
            reject(Tr::tr("\"%1\" must be %2.").arg(key, Tr::tr("a list of texts")), key);
        texts << item.toString().trimmed();
    }
    return texts;
}

Values JsonFields::controlValues() const
{
    Values values;
    for (const QString &key : m_object.keys()) {
        const Value value = Value::fromJson(m_object[key]);
        if (value.isNull())
            reject(Tr::tr("\"%1\" must be a number, text, true or false.").arg(key), key);
        values[key.trimmed().toLower()] = value;
    }
    return values;
}

JsonFields JsonFields::calledBy(const QString &label) const
{
    JsonFields called = *this;
    called.m_label = label;
    return called;
}

JsonFields JsonFields::child(const QString &key) const
{
    return {*this, {key}, value(key)};
}

QList<JsonFields> JsonFields::children(const QString &key, qsizetype most) const
{
    QList<JsonFields> entries;
    for (const auto &entry : list(key, most))
        entries << JsonFields(*this, {key, QString::number(entries.size())}, entry);
    return entries;
}

QJsonObject valuesToJson(const Values &values)
{
    QJsonObject json;
    for (auto value = values.begin(); value != values.end(); ++value)
        json[value.key()] = value->toJson();
    return json;
}

void setField(QJsonObject &object, const QString &key, const QJsonValue &value, const QJsonValue &fallback)
{
    // Not by ==: to Qt 6.8, a value of any other type equals an empty array or object.
    const bool isEmptyList = value.isArray() && value.toArray().isEmpty();
    const bool isEmptyObject = value.isObject() && value.toObject().isEmpty();
    const bool isEmptyText = value.isString() && value.toString().isEmpty();
    if (value == fallback || isEmptyText || isEmptyList || isEmptyObject)
        object.remove(key);
    else
        object[key] = value;
}

} // namespace walldesk
