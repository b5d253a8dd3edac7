#include "core/show/json_fields.h"

#include "core/base/tr.h"

namespace walldesk {

Fields::Fields(const QJsonValue &object, QString where) : m_object(object.toObject()), m_where(std::move(where))
{
    if (!object.isObject() && !object.isUndefined() && !object.isNull())
        reject(Tr::tr("It must be an object, in { }."));
    if (const QString name = m_object.value("name").toString(); !name.isEmpty())
        m_where += " (" + name.left(60) + u')';
}

void Fields::reject(const QString &problem) const
{
    fail(ErrorKind::Usage, m_where.isEmpty() ? problem : m_where + ": " + problem);
}

QJsonValue Fields::typed(const QString &key, QJsonValue::Type type, const QString &expected) const
{
    QJsonValue value = m_object[key];
    if (value.type() != type && !value.isUndefined() && !value.isNull())
        reject(Tr::tr("\"%1\" must be %2.").arg(key, expected));
    return value;
}

QString Fields::text(const QString &key) const
{
    return typed(key, QJsonValue::String, Tr::tr("text, in quotes")).toString();
}

QString Fields::name() const
{
    QString name = text("name").trimmed();
    if (name.isEmpty())
        reject(Tr::tr("It needs a \"name\"."));
    return name;
}

double Fields::number(const QString &key, double fallback, Range range) const
{
    const QJsonValue value = m_object[key];
    if (value.isUndefined() || value.isNull())
        return fallback;
    const std::optional<double> number = value.isDouble() ? value.toDouble() : parseNumber(value.toString(), "%");
    if (!number || *number < range.min || *number > range.max)
        reject(Tr::tr("\"%1\" must be a number from %2 to %3.")
                   .arg(key, Value(range.min).text(), Value(range.max).text()));
    return *number;
}

QJsonArray Fields::list(const QString &key, qsizetype most) const
{
    QJsonArray list = typed(key, QJsonValue::Array, Tr::tr("a list, in [ ]")).toArray();
    if (list.size() > most)
        reject(Tr::tr("\"%1\" has more than the limit of %2 entries.").arg(key, QString::number(most)));
    return list;
}

QStringList Fields::texts(const QString &key) const
{
    QStringList texts;
    for (const auto &item : list(key, 1000)) {
        if (!item.isString())
            reject(Tr::tr("\"%1\" must be %2.").arg(key, Tr::tr("a list of texts")));
        texts << item.toString().trimmed();
    }
    return texts;
}

Fields Fields::child(const QString &key) const
{
    return {m_object[key], m_where.isEmpty() ? key : m_where + ", " + key};
}

void setField(QJsonObject &object, const QString &key, const QJsonValue &value, const QJsonValue &fallback)
{
    if (value == fallback || value == QString() || value == QJsonArray() || value == QJsonObject())
        object.remove(key);
    else
        object[key] = value;
}

} // namespace walldesk
