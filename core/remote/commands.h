#pragma once

#include "core/engine/engine.h"
#include "core/project/show_controls.h"

namespace walldesk {

/// What a surface does to a control.
struct Gesture {
    enum Verb {
        Set,
        SetNearest, ///< As Set, from a surface that sends any fraction.
        Step,
        Toggle,
        Fader, ///< From 0 to 1 over the range.
    };

    Verb verb = Set;
    Value value;
    /// A part of the target.
    PartAddress at{};
    /// For a brightness, a colour or the master. A step takes none.
    Millis fade = 0ms;

    /// The verb that HTTP and OSC call "step", "toggle" or "fader".
    static std::optional<Verb> verbNamed(const QString &name);
};

/// A button sends 1 when it is pressed and 0 when it is let go.
bool isRelease(const Value &value);

/// What HTTP, OSC and DMX have in common: names, which controls are on offer, and what a gesture does to one.
class RemoteCommands {
public:
    explicit RemoteCommands(Engine &engine) : m_engine(engine) {}

    /// Letter case does not matter, and "_" or "-" may stand for a space. Empty when nothing has the name.
    QString targetNamed(const QString &name) const;
    QString sceneNamed(const QString &name) const;
    QStringList sceneNames() const;

    /// One that is on offer: of a device, a screen or a group or, with an empty target, of the show.
    Result<Control> control(const QString &target, const QString &key) const;
    QList<Control> controls(const QString &target) const;

    /// Gives the engine the command that the gesture stands for.
    ReplyPtr perform(const QString &target, const QString &key, const Gesture &gesture, Requester by);
    /// Whether the gesture's fade has an effect on this control.
    static bool fades(const Control &control, const Gesture &gesture);
    /// The master, blackout and freeze.
    Values masterValues() const;

private:
    ReplyPtr performOnShow(const Control &control, const Gesture &gesture, Requester by);
    ReplyPtr performOn(const QString &target, const QString &key, const Gesture &gesture, Requester by);

    Engine &m_engine;
};

} // namespace walldesk
