#include "ui/pages/controls/presets_page.h"

#include "core/base/one_line.h"
#include "core/project/scenes.h"
#include "ui/editors/live_editors.h"
#include "ui/editors/part_picker.h"
#include "ui/kit/prompts.h"
#include "ui/pages/scenes/scene_tiles.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace walldesk {

PresetsPage::PresetsPage(Site &site, SiteControlSet &controlSet, Mode mode) : m_controlSet(controlSet)
{
    const Control *preset = controlSet.control(keys::preset);
    if (!preset) {
        QBoxLayout *content = vbox(
            {makeParagraph(tr("It has no user modes of its own, so WallDesk keeps them as scenes in the project.")),
             new SceneTiles(site, controlSet.name())});
        if (mode == Mode::Setup)
            content->addLayout(hbox({makeButton(tr("Save the present settings…"), [this] { saveAsScene(); }), {}}));
        fillPage(this, vbox({scrolling(vbox({makeCard(tr("User modes"), content), {}}))}));
        return;
    }
    auto *tiles = new PresetEditor(controlSet);
    fillPage(this, vbox({new PartPicker(controlSet, {*preset}, this),
                         {scrolling(vbox({makeCard(preset->presentation.group, vbox({tiles})), {}})), 1}}));
    if (mode == Mode::Setup && controlSet.device())
        layout()->addWidget(makeManager(*tiles));
}

void PresetsPage::saveAsScene()
{
    auto *dialog = new FormDialog(this, tr("New scene"), tr("Save"));
    auto *name = new QLineEdit;
    name->setMaxLength(60);
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    addField(form, tr("Name"), name);
    dialog->body()->addWidget(makeParagraph(tr("Its values, colour and fade can be changed on the Scenes page.")));
    dialog->onSubmit([=, this] {
        return spawn(dialog,
                     [this, typed = oneLine(name->text()).trimmed()](Reply &work) { return addScene(typed, work); });
    });
    dialog->open();
}

Task<> PresetsPage::addScene(QString name, Reply &work)
{
    Site &site = m_controlSet.site();
    checkSceneName(site.project(), name, {}).orThrow();
    const auto capturing = site.send(CaptureScreens{m_controlSet.name()});
    const QMap<QString, Values> values = co_await answerOf(capturing, work);
    if (values.isEmpty())
        fail(ErrorKind::Usage, tr("None of its values is known. Connect it, or set them once."));
    const auto adding = site.send(EditScenes{{int(site.project().scenes.size()), {}, {Scene{name, values}}}, {}});
    co_await answerOf(adding, work);
}

QWidget *PresetsPage::makeManager(const PresetEditor &tiles)
{
    const Control &preset = *m_controlSet.control(keys::preset);
    auto *number = new QSpinBox;
    number->setAccessibleName(tr("User mode to edit"));
    number->setRange(1, preset.range ? int(preset.range->max) : 1);
    auto *name = new QLineEdit;
    name->setAccessibleName(tr("Name"));
    name->setPlaceholderText(tr("Name"));
    name->setMaxLength(60);
    const auto labelKey = [number] { return keys::preset + u'.' + QString::number(number->value()); };
    const auto showName = [=, this] {
        name->setText(named(m_controlSet.site().project().devices, m_controlSet.name())->labels.value(labelKey()));
    };
    showName();
    connect(number, &QSpinBox::valueChanged, this, showName);
    connect(name, &QLineEdit::textEdited, this, [=, this](const QString &text) {
        m_controlSet.site().give(SetLabel{m_controlSet.device()->id(), labelKey(), text});
    });

    QBoxLayout *line = hbox({makeLabel(tr("Edit user mode")), number, {name, 1}});
    for (const Control &control : m_controlSet.controls()) {
        if (control.presentation.page != Page::Presets || !control.isAction())
            continue;
        QPushButton *button = makeButton(
            control.label,
            [=, this, &tiles] {
                const Value mode = number->value();
                const QString title = control.label + u' ' + mode.text();
                const auto run = [=, this] { carryOutChanges(this, m_controlSet, title, {{control.key, mode}}); };
                if (control.isDestructive() || tiles.isSaved(mode) == false)
                    return run();
                confirm(this, m_controlSet.name() + ": " + title,
                        tr("What this user mode holds is replaced by the present settings."), title, run);
            },
            control.isDestructive() ? Tone::Bad : Tone::Plain);
        markEditorOf(button, {control.key});
        line->addWidget(button);
    }
    return makeCard({}, line);
}

} // namespace walldesk
