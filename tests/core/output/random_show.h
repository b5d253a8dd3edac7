#pragma once

#include "tests/core/output/wall_model.h"
#include "tests/support/full_disk.h"
#include "tests/support/stage.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace walldesk::testing {

/// Every family, two walls with screens, a group, scenes and a schedule.
Project randomShowProject();

/// Plays random steps in episodes. In each, some devices have faults; then the faults stop, and every simulator's
/// registers are compared with the model.
class RandomShow {
public:
    struct Counts {
        int steps = 0;
        int episodes = 0;
        int partsCompared = 0;
        int quietDevices = 0; ///< Was neither kept nor commanded in an episode, and so must have had no write.
        int explainedByAlarm = 0;
        int kills = 0;
        int swaps = 0;
    };

    explicit RandomShow(quint32 seed);

    /// What went wrong, with the steps that led to it. Empty if nothing did.
    QString run(int steps);
    const Counts &counts() const { return m_counts; }

private:
    using Certainty = PartModel::Certainty;
    struct Unit {
        std::map<PartAddress, PartModel> parts;
        bool faulty = false;
        bool mayBeWritten = false;
        /// It came in this episode, so the desk may not have seen it yet, and then takes it as it finds it.
        bool isASpare = false;
        int writesBefore = 0;
        /// Restarts and changes at the front panel, in this episode and in the one before.
        int overrides = 0;
        int earlierOverrides = 0;

        bool mayHaveBeenGivenUp() const
        {
            return overrides > 0 && overrides + earlierOverrides >= OverrideWatch::mostOverrides;
        }
    };

    int roll(int below) { return m_random.bounded(below); }
    QString pick(const QStringList &names) { return names[roll(int(names.size()))]; }
    void forParts(const QString &screen, const std::function<void(PartModel &)> &change);
    Unit &unitOf(const QString &screen);
    /// None if it surely had no effect.
    std::optional<Certainty> certaintyOf(const QString &screen, const ReplyPtr &reply, bool wait);
    void say(const QString &step);

    void beginEpisode();
    void step();
    void setLevel();
    void setDisplay();
    void setAndUndo();
    void recallScene();
    void runSchedule();
    void moveMaster(int percent);
    void pressBlackout(bool on);
    void pressFreeze(bool on);
    void setCeiling();
    void setTrim();
    void fillOrEmptyTheDisk();
    void causeFault();
    void swapForASpare(const QString &name);

    void endEpisode();
    void disarm();
    void killTheEngine();
    void check();
    void checkTrims();
    QString mismatchOn(const QString &device);

    QRandomGenerator m_random;
    QTemporaryDir m_folder;
    Stage m_stage;
    std::optional<FullDisk> m_fullDisk;
    /// Of the device "Kept", in percent.
    std::map<PartAddress, int> m_trims;
    std::map<QString, Unit> m_units;
    PartModel::Desk m_desk;
    QStringList m_story;
    Counts m_counts;
};

} // namespace walldesk::testing
