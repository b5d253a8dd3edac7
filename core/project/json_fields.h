#pragma once

#include "core/model/controls/control.h"

#include <QJsonArray>
#include <QJsonObject>

namespace walldesk {

/// Reads the fields of one object of a file that people edit. A missing field gives its default; a wrong one fails
/// with a message that names its line.
class JsonFields {
public:
    /// Of the file's outermost object.
    explicit JsonFields(const QByteArray &file);

    /// Null for a missing field. One that is spelled in another letter case fails: left out, it would widen a command.
    QJsonValue value(const QString &key) const;
    bool has(const QString &key) const { return !value(key).isNull(); }
    QString text(const QString &key) const;
    QString name() const;
    bool flag(const QString &key) const;
    double number(const QString &key, double fallback, Range range, const QString &unit = {}) const;
    std::optional<double> optionalNumber(const QString &key, Range range, const QString &unit) const;
    QJsonArray list(const QString &key, qsizetype most) const;
    QStringList texts(const QString &key) const;
    /// An object of values by the keys of controls.
    Values controlValues() const;
    JsonFields child(const QString &key) const;
    QList<JsonFields> children(const QString &key, qsizetype most) const;
    /// The same fields, for an entry without a "name". Errors then call it this.
    JsonFields calledBy(const QString &label) const;
    const QJsonObject &raw() const { return m_object; }

    [[noreturn]] void reject(const QString &problem, const QString &key = {}) const;
    template <typename T>
    T take(const Result<T> &result, const QString &key) const
    {
        if (!result)
            reject(result.error().text, key);
        return *result;
    }

private:
    JsonFields(const JsonFields &parent, const QStringList &steps, const QJsonValue &object);
    QJsonValue typed(const QString &key, QJsonValue::Type type, const QString &expected) const;

    QJsonObject m_object;
    QByteArray m_file;
    QStringList m_path; ///< Keys and list positions.
    QString m_label;
};

QJsonObject valuesToJson(const Values &values);

/// Sets a field, or leaves it out when it is empty or has its default.
void setField(QJsonObject &object, const QString &key, const QJsonValue &value, const QJsonValue &fallback = {});

} // namespace walldesk
