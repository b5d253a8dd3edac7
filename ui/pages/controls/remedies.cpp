#include "ui/pages/controls/remedies.h"

#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"
#include "ui/pages/controls/access_prompts.h"

#include <QFormLayout>
#include <QPointer>

namespace walldesk {
namespace {

/// The command holds the screen's ID, so an offer outlives edits of the project.
template <typename Body>
Offer offerOf(Site &site, const QString &label, const Body &command, const QString &tip = {})
{
    return {label, [&site, command] { site.give(command); }, tip};
}

Offer accessOffer(QWidget *parent, Site &site, const SiteDevice &device)
{
    const QString label = device.link().wanted == AccessWanted::Password ? Tr::tr("Log in…") : Tr::tr("Certificate…");
    return {label, [parent, &site, id = device.id(), address = device.address(), link = device.link()] {
                askForAccess(parent, site, address, link, [&site, id] { site.send(Connect{id}); });
            }};
}

void askForLevel(QWidget *parent, Site &site, const QString &screen)
{
    auto *dialog = new FormDialog(parent, Tr::tr("Level of %1").arg(screen), Tr::tr("Set"));
    dialog->body()->addWidget(makeParagraph(
        Tr::tr("This device cannot be asked how bright it is. Give it a level once, and the master works from that."),
        Tone::Plain));
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);
    NumberBox *level = addNumberField(form, Tr::tr("Level with the master at 100 %"), {0, 100, 1}, "%", {});
    dialog->onAccept([&site, level, screen] { site.give(SetControl{screen, keys::brightness, level->checked()}); });
    dialog->open();
}

} // namespace

QList<Offer> remediesFor(QWidget *parent, Site &site, const SiteScreen &screen, const ScreenOutput &output)
{
    if (output.shows(OutputCondition::Disconnected))
        return {Offer{Tr::tr("Connect"), [&site, id = screen.deviceId] { site.send(Connect{id}); }}};
    if (screen.device->link().wanted != AccessWanted::Nothing)
        return {accessOffer(parent, site, *screen.device)};
    if (output.shows(OutputCondition::Offline))
        return {offerOf(site, Tr::tr("Try now"), RetryConnection{screen.deviceId},
                        Tr::tr("WallDesk also keeps trying by itself."))};
    if (output.shows(OutputCondition::Connecting))
        return {};

    QList<Offer> offers;
    const auto resync = [parent, &site, id = screen.id, name = screen.name] {
        follow(parent, name, site.send(ResyncScreen{id}));
    };
    if (output.remedy == Remedy::Resync)
        offers << Offer{Tr::tr("Put right"), resync};
    if (output.remedy == Remedy::Resync && output.shows(OutputCondition::Mixed))
        offers << offerOf(site, Tr::tr("Leave as it is"), AcceptDifferences{screen.id},
                          Tr::tr("Takes what the cabinets show now for what they should show."));
    if (output.remedy == Remedy::Resume)
        offers << offerOf(site, Tr::tr("Resume"), ResumeLastRun{}, Tr::tr("Sends the hold to every wall again."));
    if (output.remedy == Remedy::ApplyTrims)
        offers << offerOf(site, Tr::tr("Apply trims"), ApplyTrims{screen.id},
                          Tr::tr("Sends the project's trims to the wall."));
    if (output.remedy == Remedy::SetLevel)
        offers << Offer{Tr::tr("Set level…"), [parent, &site, name = screen.name] { askForLevel(parent, site, name); }};
    if (output.shows(OutputCondition::Excepted))
        offers << offerOf(site, Tr::tr("Rejoin"), EndException{screen.id},
                          Tr::tr("Puts this screen back under the blackout or the freeze."));
    if (output.shows(OutputCondition::TestPattern) || output.shows(OutputCondition::Mapping))
        offers << offerOf(site, Tr::tr("End"), EndTestPictures{screen.id}, Tr::tr("Shows the input again."));
    return offers;
}

} // namespace walldesk
