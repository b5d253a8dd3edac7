#include "ui/pages/scenes/scene_dialog.h"

#include "core/show/control_set.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/value_field.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace walldesk {

SceneDialog::SceneDialog(QWidget *parent, Engine &engine, const QString &scene, const QString &only)
    : FormDialog(parent, scene.isEmpty() ? tr("New scene") : tr("Edit scene"), tr("Save")), m_engine(engine),
      m_name(new QLineEdit(scene)), m_color(makeCombo(tr("Colour"))),
      m_fade(new NumberBox(tr("Fade"), {0, 3600, 0.5}, "s")), m_tree(new QTreeWidget)
{
    const Project &project = engine.venue.project();
    if (const Scene *existing = named(project.scenes, scene))
        m_scene = *existing;
    m_name->setAccessibleName(tr("Name"));
    m_name->setMaxLength(60);
    m_fade->setValue(m_scene.fade);
    QList<std::pair<QString, QString>> palette{{tr("No colour"), {}},    {tr("Blue"), "#2f81f7"},
                                               {tr("Red"), "#e5534b"},   {tr("Amber"), "#d29922"},
                                               {tr("Green"), "#3fb950"}, {tr("Violet"), "#8957e5"}};
    if (std::none_of(palette.begin(), palette.end(),
                     [this](const auto &entry) { return entry.second == m_scene.color; }))
        palette.emplace_back(m_scene.color, m_scene.color);
    for (const auto &[label, color] : std::as_const(palette)) {
        QPixmap swatch(14, 14);
        swatch.fill(color.isEmpty() ? QColor(Qt::transparent) : QColor(color));
        m_color->addItem(swatch, label, color);
    }
    m_color->setCurrentIndex(std::max(0, m_color->findData(m_scene.color)));

    m_tree->setAccessibleName(tr("What the scene sets"));
    m_tree->setHeaderLabels({m_tree->accessibleName(), tr("Value")});
    m_tree->header()->resizeSection(0, 300);
    QStringList targets;
    for (const Screen *screen : engine.venue.devicesAndScreens()) {
        if (only.isEmpty() || only == screen->name || only == nameOf(*screen->device))
            targets << screen->name;
    }
    if (targets.isEmpty() && !only.isEmpty())
        targets << only;
    for (const Group &group : only.isEmpty() ? project.groups : QList<Group>())
        targets << group.name;
    for (const QString &name : std::as_const(targets)) {
        Values chosen = m_scene.values.value(name);
        if (const Screen *screen = engine.venue.screen(name); screen && scene.isEmpty())
            chosen = capture(engine.venue, engine.masterSection, *screen);
        // The gains say all that a colour temperature made from them would.
        if (scene.isEmpty() && chosen.contains(keys::red))
            chosen.remove(keys::kelvin);
        addTarget(name, chosen);
    }
    connect(m_tree, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem *item) {
        for (Line &line : m_lines) {
            if (line.item == item && !line.field && item->checkState(0) == Qt::Checked)
                showField(
                    line,
                    ControlSet(m_engine.venue, m_engine.masterSection, line.target).reading(line.control.key).value);
            if (line.item == item && line.field)
                line.field->setEnabled(item->checkState(0) == Qt::Checked);
        }
    });
    body()->addLayout(hbox({makeLabel(tr("Name")), {m_name, 1}, m_color, makeLabel(tr("Fade")), m_fade}));
    body()->addWidget(m_tree, 1);
    body()->addLayout(
        hbox({makeButton(tr("Take the present values"), [this] { captureAgain(); }),
              {makeParagraph(tr("Only what is ticked changes. Brightness and colour fade; the rest switches at once.")),
               1}}));
    resize(720, 500);
    onAccept([this] { commit(); });
}

void SceneDialog::addTarget(const QString &name, const Values &chosen)
{
    auto *parent = new QTreeWidgetItem(m_tree, {m_engine.venue.screen(name) ? name : tr("Group: %1").arg(name)});
    parent->setFlags(parent->flags() | Qt::ItemIsAutoTristate);
    const ControlSet controlSet(m_engine.venue, m_engine.masterSection, name);
    for (const Control &control : controlSet.controls()) {
        if (!control.isLiveValue())
            continue;
        m_lines << Line{name, control, new QTreeWidgetItem(parent, {control.label})};
        m_lines.last().item->setCheckState(0, chosen.contains(control.key) ? Qt::Checked : Qt::Unchecked);
        if (chosen.contains(control.key))
            showField(m_lines.last(), chosen[control.key]);
    }
    parent->setExpanded(m_tree->topLevelItemCount() == 1 || (!chosen.isEmpty() && !m_scene.name.isEmpty()));
}

void SceneDialog::showField(Line &line, const Value &value)
{
    if (!line.field) {
        line.field = new ValueField(line.control);
        m_tree->setItemWidget(line.item, 1, line.field);
    }
    const Result<Value> spelled = value.isNumber() ? value : line.control.accept(value);
    line.field->setValue(spelled ? *spelled : value);
}

void SceneDialog::captureAgain()
{
    for (Line &line : m_lines) {
        const Reading now =
            line.field ? ControlSet(m_engine.venue, m_engine.masterSection, line.target).reading(line.control.key)
                       : Reading();
        if (!now.value.isNull() && now.state != State::Stale)
            showField(line, now.value);
    }
}

void SceneDialog::commit()
{
    const QList<Scene> &scenes = m_engine.venue.project().scenes;
    Scene scene = m_scene;
    scene.name = m_name->text().trimmed();
    if (scene.name.isEmpty())
        fail(ErrorKind::Usage, tr("Give it a name."));
    if (std::any_of(scenes.begin(), scenes.end(), [&](const Scene &other) {
            return other.name != m_scene.name && other.name.compare(scene.name, Qt::CaseInsensitive) == 0;
        }))
        fail(ErrorKind::Usage, tr("Another scene is called \"%1\". Choose another name.").arg(scene.name));
    if (m_scene.name.isEmpty() && scenes.size() >= Project::maxEntries)
        fail(ErrorKind::Usage, tr("A project holds at most %1 scenes.").arg(Project::maxEntries));
    scene.color = m_color->currentData().toString();
    scene.fade = m_fade->checked();
    // Values that have no line here, such as those of a control that an offline device has not offered yet, stay.
    for (const Line &line : std::as_const(m_lines)) {
        const bool ticked = line.field && line.item->checkState(0) == Qt::Checked;
        const Value held = scene.values[line.target].take(line.control.key);
        if (!ticked)
            continue;
        const Value given = line.field->value();
        const Result<Value> value = given.text().isEmpty() && !held.isNull() ? held : line.control.accept(given);
        if (!value)
            fail(ErrorKind::Usage, line.target + ": " + value.error().text);
        scene.values[line.target][line.control.key] = given.isNumber() ? given : *value;
    }
    scene.values.removeIf([](QMap<QString, Values>::iterator values) { return values->isEmpty(); });
    if (scene.values.isEmpty())
        fail(ErrorKind::Usage, tr("Tick at least one control."));
    m_engine.venue.edit([&](Project &project) {
        if (!named(project.scenes, m_scene.name))
            return project.scenes.append(scene);
        project.renameScene(m_scene.name, scene.name);
        *named(project.scenes, scene.name) = scene;
    });
}

} // namespace walldesk
