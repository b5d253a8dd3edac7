#pragma once

#include "core/model/show/screen_output.h"
#include "core/output/output_reconciler.h"
#include "core/output/scene_choices.h"
#include "core/output/unattended_blacks.h"

namespace walldesk {

/// Keeps the level, display and colour of one device at their outputs.
class DeviceOutput : public QObject {
    Q_OBJECT
public:
    /// `remembered` is what toJson() gave, in this run or an earlier one. The trims are not written
    /// unless the device is kept. `saveLevels` is as in ReconcilerHooks.
    DeviceOutput(Device &device, const MasterState &masterState, const QJsonObject &remembered,
                 OutputReconciler::Start start, const QList<Trim> &trims, std::function<ReplyPtr()> saveLevels);

    Device &device() const { return m_device; }
    const OutputRules &rules() const { return m_rules; }
    /// Null for a control that is not reconciled.
    OutputReconciler *find(const QString &key) const;
    SceneChoices &sceneChoices() { return m_sceneChoices; }

    /// reconcile() follows.
    void setScreens(Keeping keep, const QList<ScreenRegion> &screens);
    void setSchedule(const ScheduleHold &schedule);
    /// In percent: 100 where this source may give a ceiling, and null where it never does.
    void setCeilings(CeilingSource source, const PartValues &ceilings);
    /// The same, but only where that is lower than the source's present ceiling.
    void lowerCeilings(CeilingSource source, const PartValues &ceilings);
    /// The parts whose output changes by this are written, if their levels are known.
    void setTrims(const QList<Trim> &trims);
    /// The lowest that holds for any part of the region. None at 100 %.
    std::optional<Ceiling> ceilingIn(const Region &region) const;
    /// Fails for a change that goes past the master section and would take the wall above its ceiling.
    Result<> checkAgainstCeilings(const Change &change) const;

    /// Gives a reconciled control new levels. A brightness or a colour brings the trims with it.
    ReplyPtr command(const QString &key, const PartValues &values, Origin origin);
    /// As OutputReconciler::owe(). It does nothing for a control that is not reconciled.
    void owe(const QString &key, const PartValues &values, Origin origin);
    /// Null if this master control acts on nothing here.
    ReplyPtr follow(MasterControl masterControl);
    void reconcile();
    void resume();
    void drop();
    ReplyPtr applyTrims(const Region &region, const QString &gainToLeaveOut = {});
    ReplyPtr resync(const Region &region);
    void acceptDifferences(const Region &region);

    bool isOverlaid() const;
    bool isPaused() const;
    bool awaitsResume(std::optional<MasterControl> masterControl) const;
    /// For each declared screen, and for the rest of the device if any is left.
    QList<OutputStatus> statuses() const;

    /// Empty if nothing is worth remembering.
    QJsonObject toJson() const;
    /// What the successor's DeviceOutput starts with, after an edit of the address.
    QJsonObject inheritanceFor(const Device &successor) const;

signals:
    void changed(const QString &key);
    void noted(const QString &text, walldesk::Severity severity);
    void unitChanged();

private:
    void followControls();
    void followIdentity();
    /// Makes a change of the rules that alters the output of the controls with this role.
    void adjust(Role role, const std::function<void()> &change);
    void chooseVigilance();
    OutputStatus statusOf(const ScreenRegion &screen) const;
    OutputStatus::Following followingOf(const Region &region) const;

    Device &m_device;
    OutputRules m_rules;
    ReconcilerHooks m_hooks;
    std::map<CeilingSource, PartValues> m_ceilings;
    std::vector<std::unique_ptr<OutputReconciler>> m_reconcilers;
    UnattendedBlacks m_blacks;
    SceneChoices m_sceneChoices{m_device};
    /// The unit that the levels are of.
    Identity m_unit;
};

} // namespace walldesk
