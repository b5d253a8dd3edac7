#pragma once

#include "core/model/show/recall.h"
#include "core/playback/look.h"

namespace walldesk {

/// Recalls scenes and runs their fades.
class ScenePlayer : public QObject {
    Q_OBJECT
public:
    ScenePlayer(Venue &venue, MasterSection &masterSection);

    /// Finishes when every device has its last value, or has failed.
    ReplyPtr recall(const QString &scene, Origin origin = Origin::Scene);
    ReplyPtr play(const QString &title, const Look &look, Millis fade, Origin origin);

    /// One timed move, which is no recall.
    ReplyPtr fade(const LiveChange &change, Millis length, Origin origin);
    /// Leaves the fades of this origin where they are.
    void stopFades(Origin origin);
    /// It goes on gathering its own results after a newer one has begun.
    std::shared_ptr<const Recall> lastRecall() const { return m_last; }

signals:
    void lastRecallChanged();

private:
    /// Whether a device has taken anything of one scene.
    enum class Arrival { NotBegun, Begun };

    /// One change on its way, also one that takes no time.
    struct Fade {
        /// Without the parts that a newer command has taken over.
        LiveChange last;
        PartValues from;
        Millis start = 0ms;
        Millis length = 0ms;
        Origin origin = Origin::Scene;
        std::shared_ptr<Arrival> arrival;
    };

    /// What one device is sent, and why not the rest.
    struct Share {
        QList<LiveChange> changes;
        QList<Error> refusals;
    };

    Share shareOf(const QString &device, const DeviceLook &look, Origin origin) const;
    void leaveOutActiveUserMode(const Screen &whole, DeviceLook &look) const;
    ReplyPtr begin(const LiveChange &given, Millis length, Origin origin, const std::shared_ptr<Arrival> &arrival);
    Task<> run(std::shared_ptr<Fade> fade);
    void takeOver(const LiveChange &change, Origin origin);

    Venue &m_venue;
    MasterSection &m_masterSection;
    /// By device. Each lives as long as it runs.
    std::multimap<ScreenId, std::weak_ptr<Fade>> m_fades;
    std::shared_ptr<Recall> m_last = std::make_shared<Recall>();
};

} // namespace walldesk
