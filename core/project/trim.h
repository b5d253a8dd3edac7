#pragma once

#include "core/model/controls/part_values.h"

#include <QJsonObject>

namespace walldesk {

class JsonFields;

/// Matches a cabinet to its neighbours. Its percentages are multiplied into the three gains, whatever the screen is set
/// to. A cabinet that lies in several trims, such as its own and its port's, gets all of them.
struct Trim {
    /// Empty for the whole device.
    PartAddress at{};
    double brightness = 100;
    double red = 100;
    double green = 100;
    double blue = 100;
    QJsonObject raw{};

    static Trim parse(const JsonFields &fields);
    QJsonObject toJson() const;

    bool isNeutral() const { return brightness == 100 && red == 100 && green == 100 && blue == 100; }
    bool operator==(const Trim &) const = default;
};

/// One percentage of a trim: for the project file and for its editor.
struct TrimField {
    const char *key;
    const char *label;
    double Trim::*member;
};

/// The brightness, and then the colours in the order of keys::gains.
inline constexpr std::array trimFields{
    TrimField{"brightness", QT_TRANSLATE_NOOP("walldesk::Tr", "Brightness"), &Trim::brightness},
    TrimField{"red", QT_TRANSLATE_NOOP("walldesk::Tr", "Red"), &Trim::red},
    TrimField{"green", QT_TRANSLATE_NOOP("walldesk::Tr", "Green"), &Trim::green},
    TrimField{"blue", QT_TRANSLATE_NOOP("walldesk::Tr", "Blue"), &Trim::blue},
};

/// What the gain with this key is multiplied by in each part, from 0 to 1. Null where no trim changes it.
PartValues trimFactorsOf(const QList<Trim> &trims, const QString &gainKey);

} // namespace walldesk
