#include "core/playback/arming_consent.h"

#include "core/project/project_file.h"

#include <QCryptographicHash>

namespace walldesk {
namespace {

const char *const armedKey = "armed";

Project withEveryScene(const Project &project)
{
    Project decisive;
    for (const DeviceEntry &device : project.devices)
        decisive.devices << DeviceEntry{device.name, device.address};
    decisive.screens = project.screens;
    decisive.groups = project.groups;
    decisive.scenes = project.scenes;
    decisive.schedule = project.schedule;
    return decisive;
}

Project decisivePartOf(const Project &project)
{
    QSet<QString> scheduled;
    for (const ScheduleEntry &entry : project.schedule.entries)
        scheduled << entry.scene;
    Project decisive = withEveryScene(project);
    decisive.scenes.removeIf([&](const Scene &scene) { return !scheduled.contains(scene.name); });
    return decisive;
}

QString fingerprintOf(const Project &project)
{
    return QCryptographicHash::hash(serializeProject(project), QCryptographicHash::Sha256).toHex();
}

} // namespace

bool ArmingConsent::isGivenFor(const Project &project) const
{
    if (m_userState.get(armedKey).toString().isEmpty())
        return false;
    // Released versions stored the second kind of fingerprint.
    return m_userState.hasConsent(armedKey, fingerprintOf(decisivePartOf(project))) ||
           m_userState.hasConsent(armedKey, fingerprintOf(withEveryScene(project)));
}

void ArmingConsent::give(const Project &project)
{
    m_decisive = decisivePartOf(project);
    m_userState.giveConsent(armedKey, fingerprintOf(*m_decisive), UserState::Consent::AsBefore);
}

void ArmingConsent::withdraw()
{
    m_decisive.reset();
    m_userState.giveConsent(armedKey, {});
}

void ArmingConsent::extendTo(const Project &edited)
{
    const Project decisive = decisivePartOf(edited);
    if (decisive == m_decisive)
        return;
    m_decisive = decisive;
    m_userState.giveConsent(armedKey, fingerprintOf(decisive), UserState::Consent::ByAnEdit);
}

} // namespace walldesk
