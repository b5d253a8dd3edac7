#include "ui/pages/controls/control_page.h"

#include "core/base/tr.h"
#include "ui/editors/live_editors.h"
#include "ui/editors/part_picker.h"
#include "ui/editors/setup_editors.h"
#include "ui/pages/controls/ceiling_dialog.h"
#include "ui/pages/controls/trims_dialog.h"

#include <QLineEdit>

namespace walldesk {
namespace {

/// For a control that users name themselves, such as a relay.
QWidget *makeNameField(SiteControlSet &controlSet, const Control &control)
{
    auto *field =
        new QLineEdit(named(controlSet.site().project().devices, controlSet.name())->labels.value(control.key));
    field->setPlaceholderText(control.label);
    field->setAccessibleName(Tr::tr("Name of %1").arg(control.label));
    field->setToolTip(plainTip(field->accessibleName()));
    field->setMaxLength(60);
    field->setFixedWidth(220);
    QObject::connect(field, &QLineEdit::textEdited, field, [&controlSet, key = control.key](const QString &name) {
        controlSet.site().give(SetLabel{controlSet.device()->id(), key, name});
    });
    return field;
}

QLayout *makeInstallerButtons(QWidget *parent, SiteControlSet &controlSet, Page page)
{
    QBoxLayout *buttons = hbox();
    if (page == Page::Brightness) {
        buttons->addWidget(makeButton(Tr::tr("Ceiling…"), [parent, &controlSet] {
            editCeiling(parent, controlSet.site(), *controlSet.screen());
        }));
    }
    if (takesTrims(*controlSet.screen()->device)) {
        buttons->addWidget(makeButton(Tr::tr("Trims…"), [parent, &controlSet] {
            (new TrimsDialog(parent->window(), *controlSet.screen()->device))->open();
        }));
    }
    buttons->addStretch();
    return buttons;
}

} // namespace

Sections sectionsOf(const SiteControlSet &controlSet, Page page)
{
    Sections sections;
    for (const Control &control : controlSet.controls()) {
        if (control.presentation.page != page)
            continue;
        auto section = std::find_if(sections.begin(), sections.end(),
                                    [&](const auto &one) { return one.first == control.presentation.group; });
        if (section == sections.end())
            section = sections.emplace(sections.end(), control.presentation.group, QList<Control>());
        section->second << control;
    }
    return sections;
}

QLayout *editorsFor(SiteControlSet &controlSet, const QList<Control> &controls)
{
    auto *grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(space::wide);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    int row = 0;
    for (const Control &control : controls) {
        Editor *editor = makeEditor(controlSet, control);
        const bool alone = (controls.size() == 1 && control.presentation.page != Page::Setup) ||
                           control.role == Role::Source || control.isAction();
        if (control.presentation.nameable) {
            grid->addWidget(makeNameField(controlSet, control), row, 0, Qt::AlignTop);
        } else if (!alone) {
            QLabel *label = makeLabel(control.label);
            label->setMinimumHeight(30);
            grid->addWidget(label, row, 0, Qt::AlignTop);
        }
        const int column = alone ? 0 : 1;
        const int span = 2 - column;
        grid->addWidget(editor, row++, column, 1, span);
        // An input that has no tile is typed.
        if (control.role == Role::Source && control.kind == Kind::Text)
            grid->addWidget(new FieldEditor(controlSet, control.key), row++, 0, 1, 2);
        if (!control.presentation.help.isEmpty() && !control.isAction()) {
            QLabel *help = makeParagraph(control.presentation.help);
            help->setContentsMargins(0, 0, 0, space::wide);
            grid->addWidget(help, row++, column, 1, span);
        }
    }
    return grid;
}

ControlPage::ControlPage(SiteControlSet &controlSet, Page page, Mode mode)
{
    Sections sections = sectionsOf(controlSet, page);
    const QList<Role> leading{Role::Source, Role::Level, Role::WhitePoint};
    std::stable_partition(sections.begin(), sections.end(),
                          [&](const auto &section) { return leading.contains(section.second.first().role); });
    QList<Control> all;
    auto *cards = new QGridLayout;
    cards->setSpacing(space::normal);
    cards->setColumnStretch(0, 1);
    cards->setColumnStretch(1, 1);
    for (int index = 0; index < sections.size(); ++index) {
        QList<Control> controls = sections[index].second;
        all << controls;
        // The source's tiles do these too.
        controls.removeIf(
            [](const Control &control) { return control.role == Role::Preview || control.role == Role::Take; });
        const bool wide = index == 0 || (index % 2 == 1 && index == sections.size() - 1);
        QWidget *card = makeCard(sections[index].first, editorsFor(controlSet, controls));
        const int row = (index + 1) / 2;
        if (wide)
            cards->addWidget(card, row, 0, 1, 2);
        else
            cards->addWidget(card, row, (index + 1) % 2, 1, 1);
    }
    // Layers and screens are played in a show. Ports and cabinets are an installer's.
    if (mode == Mode::Operate)
        all.removeIf([](const Control &control) { return control.axes.contains(Axis::Card); });
    QBoxLayout *content = vbox({new PartPicker(controlSet, all, this), {scrolling(vbox({cards, {}})), 1}});
    if (mode == Mode::Setup && controlSet.screen() && page != Page::Sources)
        content->addLayout(makeInstallerButtons(this, controlSet, page));
    fillPage(this, content);
}

} // namespace walldesk
