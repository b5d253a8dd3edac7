#pragma once

#include "core/output/master_section.h"

namespace walldesk {

/// A device, a screen or a group, as pages and remote control see it. A group has the live controls that all its
/// members share. It follows a rename, and goes on without the members that are removed.
class ControlSet : public QObject {
    Q_OBJECT
public:
    ControlSet(Venue &venue, MasterSection &masterSection, QString name);

    const QString &name() const { return m_name; }
    Venue &venue() const { return m_venue; }
    MasterSection &masterSection() const { return m_masterSection; }
    /// Null for a group.
    const Screen *screen() const { return m_venue.screen(m_screen); }
    /// Null for a group and for a declared screen.
    Device *device() const;
    QList<const Screen *> members() const;
    /// Whether a command could reach any member.
    bool usable() const;

    const QList<Control> &controls() const { return m_controls; }
    const Control *control(const QString &key) const { return controlWithKey(m_controls, key); }
    const Control *controlFor(Role role) const { return controlWithRole(m_controls, role); }
    /// Empty if it has no such control.
    QString keyFor(Role role) const { return controlFor(role) ? controlFor(role)->key : QString(); }
    /// How to get a control that a member lacks as it is set up. Empty for any other.
    QString remedyFor(const QString &key) const;
    /// The least settled state among the members; null while they differ.
    Reading reading(const ControlAddress &address) const;
    bool isMixed(const ControlAddress &address) const;
    /// What the members that can be reached have, or are about to. Null unless they agree.
    Value agreedValue(const ControlAddress &address) const;

    /// Checks the value for every member before it sends it to any.
    ReplyPtr apply(const Change &change, Origin origin = Origin::Hand);

signals:
    void changed(const walldesk::ControlAddress &address);
    void stateChanged();
    void controlsChanged();

private:
    void gatherControls();
    bool membersDiffer(const ControlAddress &address) const;

    Venue &m_venue;
    MasterSection &m_masterSection;
    QString m_name;
    ScreenId m_screen = ScreenId::None;
    QList<ScreenId> m_members;
    QList<Control> m_controls;
};

} // namespace walldesk
