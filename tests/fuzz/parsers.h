#pragma once

#include <QByteArrayList>
#include <QMap>

#include <functional>

namespace walldesk::fuzz {

/// One of our parsers, with the properties that hold for any input.
struct Parser {
    QByteArrayList seeds;
    /// Says whether the input was understood. A broken property ends the program.
    std::function<bool(const QByteArray &input)> run;
};

const QMap<QString, Parser> &parsers();

} // namespace walldesk::fuzz
