#include "core/device/control_table.h"

#include "core/model/controls/standard_controls.h"

#include <QHash>

namespace walldesk {
namespace {

/// The devices of a site declare the same controls. Where this one equals the last with its key, it becomes a copy of
/// that one, and so shares its texts and lists.
Control sharingWithItsLike(Control control)
{
    thread_local QHash<QString, Control> lastDeclared;
    // The rules are functions of one driver, and take no part in the comparison.
    ValueRules rules = std::exchange(control.rules, {});
    Control &last = lastDeclared[control.key];
    if (last == control)
        control = last;
    else
        last = control;
    control.rules = std::move(rules);
    return control;
}

} // namespace

const Binding *ControlTable::binding(const QString &key) const
{
    for (const Binding &binding : m_bindings) {
        if (binding.control.key == key && !binding.withdrawn)
            return &binding;
    }
    return nullptr;
}

Binding &ControlTable::declare(Control control, Reader reader, Writer writer)
{
    control.readable = bool(reader);
    control.writable = bool(writer);
    control.polling.always = control.polling.always && control.readable;
    control.live = control.live && control.writable;
    if (!control.readable || !control.writable)
        control.restoreRank.reset();
    const auto hasKey = [&](const Binding &binding) { return binding.control.key == control.key; };
    const auto earlier = std::find_if(m_bindings.begin(), m_bindings.end(), hasKey);
    Binding &binding = earlier == m_bindings.end() ? m_bindings.emplace_back() : *earlier;
    binding = {sharingWithItsLike(std::move(control)), std::move(reader), std::move(writer)};
    return binding;
}

void ControlTable::declareColor(const KelvinScale &scale, const Control &like, const Reader &reader,
                                const std::function<Task<>(GainChanges, PartAddress)> &writer)
{
    const auto placed = [&](Control control) {
        control.axes = like.axes;
        control.effects.needsStore = like.effects.needsStore;
        control.wholeDevice.broadcasts = like.wholeDevice.broadcasts;
        control.polling.audited = like.polling.audited;
        return control;
    };
    Control kelvin = placed(controls::kelvin());
    kelvin.presentation.help = tr("Approximate: worked out as red, green and blue gains from the wall's own white.");
    if (!like.presentation.help.isEmpty())
        kelvin.presentation.help += u' ' + like.presentation.help;
    kelvin.restoreRank.reset();
    kelvin.effects.alsoChanges = {keys::gains.begin(), keys::gains.end()};
    kelvin.rules.kelvinScale = std::make_shared<const KelvinScale>(scale);
    kelvin.rules.equivalent = [scale](const Value &a, const Value &b) {
        const auto canonical = [&](const Value &v) { return scale.estimate(scale.gains(Kelvin{v.whole()})); };
        return scale.gains(Kelvin{a.whole()}) == scale.gains(Kelvin{b.whole()}) || canonical(a) == Kelvin{b.whole()};
    };
    declare(kelvin, reader, [scale, writer](const Value &value, PartAddress at) {
        const Gains gains = scale.gains(Kelvin{value.whole()});
        return writer({gains[0], gains[1], gains[2]}, at);
    });
    for (size_t channel = 0; channel < 3; ++channel) {
        Control gain = placed(controls::gain(controls::Channel(channel), scale.steps()));
        gain.deviceSteps.lowest = scale.lowestStep();
        gain.effects.alsoChanges = {keys::kelvin};
        declare(gain, reader, [scale, writer, channel](const Value &value, PartAddress at) {
            GainChanges changes;
            changes.at(channel) = percentToStep(value.number(), scale.steps());
            return writer(changes, at);
        });
    }
}

void ControlTable::setChoices(const QString &key, const QList<Choice> &choices, const PartAddress &at)
{
    for (Binding &binding : m_bindings) {
        Control &control = binding.control;
        if (control.key != key)
            continue;
        QList<Choice> &listed = at.isEmpty() ? control.choices : control.choicesAt[at];
        if (listed == choices)
            continue;
        listed = choices;
        emit changed();
    }
}

void ControlTable::setOffered(const QString &key, bool offered, Announce announce)
{
    for (Binding &binding : m_bindings) {
        if (binding.control.key != key)
            continue;
        binding.awaitsModel = false;
        const bool wasOffered = !binding.withdrawn;
        binding.withdrawn = !offered;
        if (offered != wasOffered && announce == Announce::Yes)
            emit changed();
    }
}

} // namespace walldesk
