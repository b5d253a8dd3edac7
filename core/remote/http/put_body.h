#pragma once

#include "core/remote/commands.h"

#include <QJsonObject>

namespace walldesk {

/// What the body of a PUT asks of one control.
struct PutBody {
    /// Whether the route's target has parts, which "at" can name.
    enum class Parts { None, Named };

    Gesture gesture;
    /// The fields that have no effect on this control.
    QStringList ignored{};

    /// It fails with a text for programs, which is not translated.
    static PutBody parse(const QByteArray &bytes, const Control &control, Parts parts);
    /// The reply's JSON, with `ignored` if any field is.
    QJsonObject addedTo(QJsonObject reply) const;
};

} // namespace walldesk
