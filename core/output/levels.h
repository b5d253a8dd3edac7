#pragma once

#include "core/model/controls/region.h"
#include "core/output/output_rule.h"

namespace walldesk {

/// What one control of one device is set to, apart from the master, blackout and freeze. It talks to no device.
struct Levels {
    /// What the device has acknowledged or was found to show, and what it is owed from a scene or the schedule.
    PartValues confirmed;
    /// As `confirmed`, but for the parts that changed by themselves while their neighbours did not.
    PartValues agreed{};

    /// Commands on their way.
    PartValues asked{};
    /// Where a person gave them.
    Region askedByHand{};

    // Where a person's command went past a blackout, and past a freeze.
    Region pastBlackout{};
    Region pastFreeze{};

    /// Where the wall is kept until it is seen to show its output: after the master, blackout or freeze, a change of
    /// its ceiling or its trims, or a level that it has missed.
    Region pendingRestore{};
    /// Of those, where the wall was sent something else. What is read there is not its level.
    Region overlaid{};
    /// What the wall was last given in the place of its level. A part that shows this has not been changed.
    PartValues substitute{};
    /// The levels from before a user mode, a restore or another unit. They hold again for a part that still shows its
    /// substitute.
    PartValues former{};
    /// Where a display was found black that WallDesk had not made black.
    Region blackFromElsewhere{};

    PartValues intended() const { return asked.over(confirmed); }
    /// The master, blackout and freeze as they apply to one part.
    MasterState masterStateAt(const PartAddress &part, MasterState masterState) const;

    void ask(const PartValues &values, bool byHand);
    /// The device has taken what was asked in this region.
    void commit(const Region &region, const MasterState &masterState);
    /// The device has taken these values, and newer ones are on their way.
    void acknowledge(const PartValues &values);
    /// The device has been given these outputs.
    void noteOutput(const PartValues &output);
    void withdraw(const Region &region);
    /// The levels of this region are to be learned from the wall again.
    void forget(const Region &region);

    /// Takes what the parts show where no level is known.
    void fillGaps(const std::map<PartAddress, Value> &shown);
    /// Takes what the parts show for the truth. `silent` are the other parts, and `screens` the regions within which
    /// parts are expected to change together.
    void adopt(const std::map<PartAddress, Value> &shown, const std::set<PartAddress> &silent,
               const QList<Region> &screens);

    QJsonObject toJson() const;
    static Levels fromJson(const QJsonValue &json);
};

} // namespace walldesk
