#pragma once

#include "core/model/show/activity.h"
#include "core/output/override_watch.h"
#include "core/output/waiting_replies.h"
#include "core/output/writes_under_way.h"

namespace walldesk {

/// What a reconciler needs of the rest of its device.
struct ReconcilerHooks {
    /// Writes the levels to the user's state. The reply finishes when that has worked, failed or taken too long.
    std::function<ReplyPtr()> saveLevels;
    /// Whether the device's brightness is waiting for that.
    std::function<bool()> isBrightnessWaiting;
};

/// Keeps one control of one device at its output. Whenever the levels, the rules or the readings change, it learns
/// what it can from the wall, and sends what plan() gives. Nothing else in the master section writes that control.
class OutputReconciler : public QObject {
    Q_OBJECT
public:
    /// How often the output is sent again to parts that cannot be asked.
    static constexpr Millis refreshInterval = 4s;
    /// A wall that nobody watches is tried again this long after it was given up.
    static constexpr Millis truce = 2min;

    enum class State {
        /// The master, blackout or freeze is from an earlier run. Only commands and ceilings are sent, until the wall
        /// is seen to show its output or the user decides.
        AwaitingResume,
        Offline,
        /// A blackout or a ceiling waits a moment for the levels that it would hide.
        Surveying,
        /// That moment is over, and some parts have still not been read.
        SurveyOverdue,
        /// The master waits until the levels that it dims are on disk.
        SavingLevels,
        Tracking,
        /// A write has failed, so corrections wait.
        BackingOff,
    };
    Q_ENUM(State)

    enum class Start { Afresh, FromEarlierRun };

    OutputReconciler(ControlOutput output, const ReconcilerHooks &hooks, Start start);

    State state() const { return m_state; }
    const ControlOutput &output() const { return m_output; }
    const QString &key() const { return m_output.key(); }
    Role role() const { return m_output.role(); }
    const Levels &levels() const { return m_output.levels(); }
    const Region &givenUp() const { return m_overrides.givenUp(); }
    PartValues valuesUnderWay() const { return m_writes.values(); }
    /// Why the last write failed. Empty once the wall shows its output.
    const QString &failure() const { return m_failure; }
    /// Whether the wall is known, and nothing is on its way to it.
    bool isAtRest() const;

    /// Gives parts a new level. `byHand` lets a display past blackout and freeze.
    ReplyPtr command(const PartValues &values, bool byHand);
    /// Gives parts a level that they could not take, and sends it as soon as they can.
    void owe(const PartValues &values);
    /// After a change of a master control that acts on this control.
    ReplyPtr follow(MasterControl masterControl);
    /// After a change of the ceilings or the trims. `before` is the resting output under the earlier ones.
    void followAdjustments(const PartValues &before);
    /// Sends the trims that the wall does not show, though it is not kept.
    ReplyPtr applyTrims(const Region &region);
    /// Another unit answers at the address: its levels are taken as they are found.
    void followAnotherUnit();
    /// After any other change of the rules.
    void reconcile();

    void resume();
    /// Comes before a remembered master, blackout or freeze is dropped. A part that no longer shows it stays as it is,
    /// unless the device is kept.
    void drop();
    /// Gives parts that changed by themselves their earlier levels, and corrects overridden parts again.
    ReplyPtr resync(const Region &region);
    void acceptDifferences(const Region &region);
    /// Puts parts that a person let past a blackout or a freeze back under it.
    ReplyPtr endException(const Region &region);

signals:
    void changed();
    void noted(const QString &text, walldesk::Severity severity);
    /// What waited for State::SavingLevels may go.
    void levelsSaved();

private:
    /// What the next plan sends beyond what differs.
    enum class Impulse {
        None,
        Refresh,
        /// The user has changed the rules, so the output is sent whatever the wall is believed to show.
        Move,
    };
    enum class Sending { Done, Deferred };

    void enter(State state, const char *why);
    void enterByTheLink(const char *why);
    void survey(const char *why);
    void followLink();
    void forgetOverwritten(const ControlAddress &address);

    void takeStock();
    void assumeLevels();
    void giveUp(const PartAddress &part);

    PartValues permittedOutput() const;
    Desired desired(const PartValues &wanted) const;
    Sending sendDifference();
    bool mustWaitForTheDisk(const std::vector<PlannedWrite> &planned);
    void send(const std::vector<PlannedWrite> &planned);
    void conclude(const WritesUnderWay::Write &write, const Result<> &result);
    void commitTaken();
    void scheduleRefresh();

    ReplyPtr wait(const Region &region, std::optional<MasterControl> masterControl);
    void answerWaiting();
    void stopWaiting();
    bool waitsForReadings() const;

    ControlOutput m_output;
    Device &m_device = m_output.device();
    const ReconcilerHooks &m_hooks;
    State m_state = State::Offline;
    Impulse m_impulse = Impulse::None;
    /// The one that the last pass went by.
    MasterState m_masterState;

    WritesUnderWay m_writes{m_device};
    /// The outputs that the device has taken since the last pass.
    PartValues m_taken;
    /// Those that were last saved while the master was down.
    PartValues m_levelsOnDisk;
    WaitingReplies m_waiting;
    OverrideWatch m_overrides;
    QString m_failure;
    /// The last problem that was logged for a change of a master control.
    QString m_told;
    Millis m_retryAfter = 0ms;

    /// Ends Surveying and BackingOff.
    Timer m_stateTimer{m_device.clock()};
    Timer m_refresh{m_device.clock()};
    Timer m_patience{m_device.clock()};
    Timer m_truce{m_device.clock()};
};

} // namespace walldesk
