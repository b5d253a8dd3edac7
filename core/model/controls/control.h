#pragma once

#include "core/model/controls/control_address.h"
#include "core/model/controls/kelvin.h"
#include "core/model/controls/keys.h"
#include "core/model/controls/role.h"
#include "core/model/controls/value.h"

#include <functional>
#include <map>
#include <memory>

namespace walldesk {

enum class Kind { Number, Switch, Choice, Rect, Size, Text, Action };

/// The tab that a control is on.
enum class Page { Sources, Brightness, Color, Presets, Mosaic, Monitoring, Setup, Connection, Cabinets };

struct Choice {
    Value value;
    QString label;
    QString detail{};                ///< What the device says about it, such as an input's format.
    std::optional<bool> hasSignal{}; ///< Of an input, where the device tells.

    bool operator==(const Choice &) const = default;
};

struct Range {
    double min = 0;
    double max = 100;
    double step = 1;

    bool operator==(const Range &) const = default;
};

/// A key and a value for it.
struct Setting {
    QString key;
    Value value;

    bool operator==(const Setting &) const = default;
};

/// Where and how the window shows a control.
struct Presentation {
    Page page = Page::Setup;
    QString group; ///< The heading that it stands under.
    QString help;
    /// Users give it a name of their own.
    bool nameable = false;
    /// For hex text that is imported and exported as a binary file.
    QString fileSuffix;

    bool operator==(const Presentation &) const = default;
};

/// The steps in which a device holds a percentage. Values move to the nearest one.
struct DeviceSteps {
    int count = 0; ///< For 100 %. It is 0 for any other number.
    int lowest = 0;

    bool operator==(const DeviceSteps &) const = default;
};

/// What it means when an address leaves out one of the control's axes.
struct WholeDeviceRule {
    /// An axis that is not given means the first, not all.
    bool defaultsToFirst = false;
    /// One write to the whole device sets it in every place.
    bool broadcasts = false;

    bool operator==(const WholeDeviceRule &) const = default;
};

/// When a control is read. Without any of these, it is read while something shows it.
struct Polling {
    bool always = false;
    /// It is long, and no front panel changes it, so it is read seldom even while it is shown.
    bool seldom = false;
    /// It is read from every part in turn, because one cabinet does not speak for a wall.
    bool audited = false;

    bool operator==(const Polling &) const = default;
};

/// What a write needs, and what it does beside changing the value.
struct WriteEffects {
    /// What other controls must hold before the device takes this one.
    QList<Setting> preconditions;
    /// What happens to the device. A control with one is destructive, and asks first.
    QString danger;
    /// It changes other settings too, so that what is known of them is out of date.
    bool disturbsOthers = false;
    /// The keys of audited controls that are another view of the same setting.
    QStringList alsoChanges;
    /// It is lost at power-off until Role::Store.
    bool needsStore = false;
    /// It writes flash, so nothing may stop it half way.
    bool writesFlash = false;
    /// It stores or copies what the wall shows, which must therefore be its levels, and not dimmed, black or frozen.
    bool takesOutput = false;
    /// The key of a setting that writing this one overwrites for good; a copy of it is kept first.
    QString overwrites;

    bool operator==(const WriteEffects &) const = default;
};

/// The checks that only the driver's own code can make. A client's copy of a control has none, and asks the engine.
struct ValueRules {
    /// Checks text and returns its one spelling.
    std::function<Result<Value>(const QString &)> normalize;
    /// Whether two values are the same to the device. Equality, when empty.
    std::function<bool(const Value &, const Value &)> equivalent;
    /// A limit that depends on other values: `limit` is given those named by `needs`, and says what is wrong.
    QStringList needs;
    std::function<QString(const Value &, const Values &)> limit;
    /// For a control that the setting in `overwrites` can overrule. Given both values, it tells what this one reads.
    std::function<Value(const Value &, const Value &)> readsBackAs;

    /// For a colour temperature that is worked out as the three gains.
    std::shared_ptr<const KelvinScale> kelvinScale;

    /// Functions cannot be compared, so two controls are equal whatever their rules are.
    bool operator==(const ValueRules &) const { return true; }
};

/// Everything that is known about one setting, reading or action. Validation, editors, `describe`, scenes, backup and
/// remote control all work from this.
struct Control {
    QString key;
    QString label;
    Kind kind = Kind::Number;
    Role role = Role::None;
    /// It is played during a show: in scenes, groups, undo and remote control. The others configure.
    bool live = false;
    Presentation presentation;

    /// Of a number, an action's argument, or each number of a rectangle.
    std::optional<Range> range;
    QString unit;
    DeviceSteps deviceSteps;
    /// The values of a choice; names for some numbers; suggestions for text.
    QList<Choice> choices;
    /// Where a part of the device has choices of its own, such as each screen's presets.
    std::map<PartAddress, QList<Choice>> choicesAt;
    /// For text that is a list: how many of the choices it names, with commas between.
    int parts = 1;
    ValueRules rules;

    QList<Axis> axes;
    WholeDeviceRule wholeDevice;
    bool readable = false;
    bool writable = false;
    Polling polling;
    WriteEffects effects;
    /// The key of a level that this is, in another unit; their ranges correspond. The engine sets that one instead.
    QString viewOf;
    /// Backups hold it, and restore lower ranks first. None for what is derived from other controls.
    std::optional<int> restoreRank = 0;

    bool operator==(const Control &) const = default;

    bool isAction() const { return kind == Kind::Action; }
    bool isLiveValue() const { return live && !isAction(); }
    bool isColor() const { return role == Role::Gain || role == Role::WhitePoint; }
    bool fades() const { return role == Role::Level || isColor(); }
    /// Also a level in another unit, which fades as the level that it is.
    bool takesAFade() const { return isLiveValue() && (fades() || !viewOf.isEmpty()); }
    /// An OutputReconciler keeps it on the wall. A colour temperature is kept through its gains.
    bool isReconciled() const { return polling.audited && role != Role::WhitePoint; }
    /// Whether a scene that is taken from the wall leaves it out, because other controls say the same.
    bool isDerived() const { return !viewOf.isEmpty() || (role == Role::WhitePoint && !effects.alsoChanges.isEmpty()); }
    bool isOfferedRemotely() const { return live && !isDestructive(); }
    /// Whether a write must keep a copy first, or must not be left half done.
    bool needsAJob() const
    {
        return isDestructive() || effects.writesFlash || (!live && !effects.overwrites.isEmpty());
    }
    bool isDestructive() const { return !effects.danger.isEmpty(); }

    /// Turns what a person, a file or a slider gave into the value that the device will hold.
    Result<Value> accept(const Value &given) const;
    /// Of a number: the value that the device can hold which is closest to this one.
    Value nearest(double number) const;
    /// Of a percentage: the highest value that the device can hold and that is not above this one, or else its lowest.
    Value atMost(double percent) const;
    /// Of a number: the value this far along its range, from 0 to 1.
    Value along(double share) const { return nearest(range->min + share * (range->max - range->min)); }
    /// Of a number: what lies as far along its range as the value does along the other's. Null stays null.
    Value counterpartOf(const Value &value, const Control &other) const;
    bool same(const Value &a, const Value &b) const;
    /// For people: "50.2 %", "HDMI 1".
    QString display(const Value &value) const;
    /// What accept() takes: "0 to 100 %", "live, black, freeze".
    QString expectation() const;
};

/// Each is null if the list has no such control.
const Control *controlWithKey(const QList<Control> &controls, const QString &key);
const Control *controlWithRole(const QList<Control> &controls, Role role);

/// "Brightness" or "Brightness (Port 2)". Without a control, the key stands in for its label.
QString controlLabel(const Control *control, const ControlAddress &address);

/// A decimal number as people type it: with spaces, a decimal comma or a unit after it. "20.000" is no
/// number where 20000 would be within `highest`.
std::optional<double> parseNumber(const QString &text, const QString &unit = {}, double highest = 0);

/// Text with a sign, such as "+5", says how far to move and never where to. None for any other value.
std::optional<double> parseOffset(const Value &given, const QString &unit = {}, double highest = 0);

int percentToStep(double percent, int steps);
double stepToPercent(int step, int steps);

} // namespace walldesk
