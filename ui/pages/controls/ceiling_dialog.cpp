#include "ui/pages/controls/ceiling_dialog.h"

#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"
#include "ui/kit/wording.h"

namespace walldesk {
namespace {

std::optional<double> ownCeilingOf(const Project &project, const QString &name)
{
    const ScreenEntry *screen = named(project.screens, name);
    return screen ? screen->ceiling : named(project.devices, name)->ceiling;
}

/// None where the device does not tell.
std::optional<double> fullNitsOf(const SiteDevice &device)
{
    const Control *nits = device.control(keys::nits);
    return nits && nits->range && !nits->viewOf.isEmpty() ? std::optional(nits->range->max) : std::nullopt;
}

} // namespace

void editCeiling(QWidget *parent, Site &site, const SiteScreen &screen)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Ceiling of %1").arg(screen.name), Tr::tr("Save"));
    dialog->widenTo(420);
    dialog->body()->addWidget(makeParagraph(Tr::tr(
        "No slider, scene, schedule or remote control takes the screen above its ceiling. Leave it empty for none. "
        "For a ceiling at night only, add an entry to the schedule.")));
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    NumberBox *percent =
        addNumberField(form, Tr::tr("Ceiling"), {0, 100, 1}, "%", Value(ownCeilingOf(site.project(), screen.name)));
    if (const std::optional<double> fullNits = fullNitsOf(*screen.device)) {
        QLabel *inNits = makeLabel({}, Tone::Muted);
        form->addRow(QString(), inNits);
        const auto showNits = [=] {
            const double share = percent->value().isNumber() ? percent->value().number() : 100;
            inNits->setText(Tr::tr("%1 of %2 nits").arg(numberText(*fullNits * share / 100, 0), numberText(*fullNits)));
        };
        QObject::connect(percent, &NumberBox::typed, dialog, showNits);
        QObject::connect(percent, &NumberBox::entered, dialog, showNits);
        showNits();
    }
    dialog->onSubmit([percent, &site, name = screen.name] {
        return site.send(SetCeiling{name, percent->checkedIfGiven()});
    });
    dialog->open();
}

} // namespace walldesk
