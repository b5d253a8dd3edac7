#pragma once

#include "core/model/controls/reading.h"
#include "core/model/show/ceiling.h"
#include "core/model/show/screen_info.h"

namespace walldesk {

/// Whether one screen follows the master, blackout and freeze.
struct OutputStatus {
    enum Following {
        Yes,
        Excepted, ///< A person has set its display during the blackout or freeze.
        Dimmed,   ///< It cannot go black.
        Moving,   ///< It cannot freeze.
        NotYet,
        No,
    };

    ScreenId screen = ScreenId::None;
    Following following = Yes;
    /// Why it does not follow.
    QString problem{};
    /// Which of its parts came to differ from the rest while the screen was not kept.
    QString difference{};
    bool canBeResynced = false;
    /// It is not kept, and its cabinets do not show the project's trims.
    bool awaitsTrims = false;
    /// Its cabinets differ in a way that trims could hold.
    bool canBecomeTrims = false;

    bool operator==(const OutputStatus &) const = default;
};

/// A way in which a screen is not showing the normal show. What matters most comes first.
enum class OutputCondition {
    Disconnected,
    Offline,
    Connecting,
    Black,
    NotFollowing,
    Excepted,
    Dimmed, ///< It cannot go black.
    Mixed,
    TestPattern,
    Mapping,
    Frozen,
    NoSignal,
    Moving, ///< It cannot freeze.
};

/// What a person can do about a screen that does not follow, or whose parts differ.
enum class Remedy { None, Resync, Resume, SetLevel, ApplyTrims };

/// What the audience sees on one screen or, while its device is away, saw last.
struct ScreenOutput {
    /// In their order. Empty for the normal show.
    QList<OutputCondition> conditions;
    /// On the wall.
    Reading level;
    QString levelUnit = "%";
    Reading display;
    /// Null unless the wall's level is something else.
    Value levelBeforeMaster;
    /// Why it does not follow, and which parts differ from the rest.
    QString complaint;
    Remedy remedy = Remedy::None;
    /// The lowest that holds for it. None at 100 %.
    std::optional<Ceiling> ceiling;
    /// The ceiling holds the wall below what its level and the master come to.
    bool isAtCeiling = false;

    bool isInPercent() const { return levelUnit == "%"; }
    bool shows(OutputCondition condition) const { return conditions.contains(condition); }

    bool operator==(const ScreenOutput &) const = default;
};

} // namespace walldesk
