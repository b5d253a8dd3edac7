#include "ui/pages/scenes/cue_values_editor.h"

#include "core/api/client/site_control_set.h"
#include "ui/pages/scenes/cue_model.h"

#include <QGridLayout>
#include <QPointer>

namespace walldesk {

void setSceneValues(Project &project, const QString &scene, const QString &target, const Values &values)
{
    Scene *edited = named(project.scenes, scene);
    if (edited && values.isEmpty())
        edited->values.remove(target);
    else if (edited)
        edited->values[target] = values;
}

CueValuesEditor::CueValuesEditor(Site &site, SceneEdits &edits, const Scene &scene, const QString &target)
    : CueEditor(edits, scene.name + ": " + target), m_site(site), m_scene(scene.name), m_target(target),
      m_atFirst(scene.values.value(target))
{
    // A group's value reaches those of its members that have the control.
    QList<Control> controls = SiteControlSet(site, target).controls();
    for (const SiteScreen *member : site.members(target)) {
        for (const Control *control : member->device->controls()) {
            const auto isIt = [&](const Control &listed) { return listed.key == control->key; };
            const bool isWanted = control->role == Role::Display || m_atFirst.contains(control->key);
            if (isWanted && member->offers(*control) && std::none_of(controls.begin(), controls.end(), isIt))
                controls << *control;
        }
    }
    controls.removeIf([](const Control &control) { return !control.isLiveValue(); });
    std::stable_sort(controls.begin(), controls.end(),
                     [](const Control &a, const Control &b) { return placeInCue(a) < placeInCue(b); });

    auto *grid = new QGridLayout;
    grid->setHorizontalSpacing(space::wide);
    grid->setVerticalSpacing(space::tight);
    body()->addLayout(grid);
    const int columns = controls.size() > 12 ? 3 : 2;
    for (const Control &control : std::as_const(controls)) {
        const int index = int(m_fields.size());
        auto *field = new ValueField(control);
        field->allowNone();
        grid->addWidget(makeLabel(control.label), index / columns, index % columns * 2);
        grid->addWidget(field, index / columns, index % columns * 2 + 1);
        m_fields.emplace_back(control, field);
        connect(field, &ValueField::edited, this, [this, control, field] { store(control, *field); });
        connect(field, &ValueField::dropped, this, [this, control, field] { store(control, *field); });
    }
    addButtons(tr("An empty field is left to a group, or alone. Esc takes these edits back."),
               {makeButton(tr("From the wall"), [this] { takeFromWall(); }),
                makeButton(tr("Clear"), [this] { replaceAll({}); })});
    replaceAll(m_atFirst);
    if (!m_fields.isEmpty())
        setFocusProxy(m_fields.first().second);
}

Values CueValuesEditor::held() const
{
    const Scene *scene = named(m_site.project().scenes, m_scene);
    return scene ? scene->values.value(m_target) : Values();
}

void CueValuesEditor::store(const Control &control, ValueField &field)
{
    const Value given = field.value();
    if (given.text().trimmed().isEmpty())
        return hold(control, field, Value());
    if (control.kind == Kind::Text)
        return checkTyped(control, field, given);
    const Result<Value> accepted = control.accept(given);
    hold(control, field, accepted && given.isNumber() ? given : accepted);
}

void CueValuesEditor::checkTyped(const Control &control, ValueField &field, const Value &given)
{
    // It is in the scene meanwhile, in case a click elsewhere closes the editor.
    hold(control, field, given);
    const Call<Value> check = m_site.send(CheckValue{m_target, control.key, given});
    check.onEnd(this, [=, this, &field](const Result<Value> &accepted) {
        if (field.value() == given)
            hold(control, field, accepted);
    });
    check.onEnd(&m_site, [&site = m_site, editor = QPointer(this), scene = m_scene,
                          target = m_target](const Result<Value> &accepted) {
        if (!editor && !accepted)
            site.note(target, tr("Correct the scene \"%1\". %2").arg(scene, accepted.error().text), Severity::Problem);
    });
    awaitAnswer(check);
}

void CueValuesEditor::hold(const Control &control, ValueField &field, const Result<Value> &value)
{
    Values values = held();
    // On the way to "130", 13 was valid, and must not stay.
    values[control.key] = value ? *value : m_atFirst.value(control.key);
    values.removeIf([](Values::iterator one) { return one->isNull(); });
    change([&](Project &project) { setSceneValues(project, m_scene, m_target, values); });
    setProblem(&field, value ? QString() : value.error().text);
}

void CueValuesEditor::replaceAll(const Values &values)
{
    change([&](Project &project) { setSceneValues(project, m_scene, m_target, values); });
    for (const auto &[control, field] : std::as_const(m_fields)) {
        const Value value = values.value(control.key);
        const Result<Value> spelled = value.isNumber() || value.isNull() ? value : control.accept(value);
        field->setValue(spelled ? *spelled : value);
        setProblem(field, {});
    }
}

void CueValuesEditor::takeFromWall()
{
    const auto take = [this](const Values &present) {
        Values values = held();
        values.insert(present);
        replaceAll(values);
    };
    if (m_site.screen(m_target)) {
        const Call<QMap<QString, Values>> capture = m_site.send(CaptureScreens{m_target});
        capture.onAnswer(this, [this, take](const QMap<QString, Values> &screens) { take(screens.value(m_target)); });
        awaitAnswer(capture);
    } else {
        const Call<Values> capture = m_site.send(CaptureGroup{m_target});
        capture.onAnswer(this, take);
        awaitAnswer(capture);
    }
}

} // namespace walldesk
