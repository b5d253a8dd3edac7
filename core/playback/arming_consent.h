#pragma once

#include "core/project/project.h"
#include "core/project/user_state.h"

namespace walldesk {

/// Remembers between runs that this user has armed this very schedule. A file that was changed elsewhere, in anything
/// that decides what the schedule sends and where, opens disarmed.
class ArmingConsent {
public:
    explicit ArmingConsent(UserState &userState) : m_userState(userState) {}

    bool isGivenFor(const Project &project) const;
    void give(const Project &project);
    void withdraw();
    /// The user has edited the project while its schedule was armed. An edit that has no bearing on it costs little.
    void extendTo(const Project &edited);

private:
    UserState &m_userState;
    /// The part of the project for which it was given last.
    std::optional<Project> m_decisive;
};

} // namespace walldesk
