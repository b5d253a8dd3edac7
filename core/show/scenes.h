#pragma once

#include "core/show/master_section.h"

namespace walldesk {

/// Black first, then what other settings depend on, and the picture back last.
QList<Change> inRecallOrder(const Device &device, QList<Change> changes);

/// A scene's values by device. A device's own win over its group's, and a group's reach only the members that have
/// the control.
QMap<QString, Values> valuesByDevice(const Venue &venue, const Scene &scene);

/// The live values of a device that are known, and could be set again as things stand.
Values capture(const Venue &venue, const MasterSection &masterSection, const QString &device);

struct Recall {
    QString title;
    /// By device; none while it is under way.
    QMap<QString, std::optional<Result<>>> results;
    /// Nothing else has been commanded since.
    bool standing = false;

    bool isRunning() const { return std::any_of(results.begin(), results.end(), std::logical_not<>()); }
};

/// Recalls scenes and runs their fades.
class ScenePlayer : public QObject {
    Q_OBJECT
public:
    ScenePlayer(Venue &venue, MasterSection &masterSection);

    /// Finishes when every device has its last value, or has failed.
    ReplyPtr recall(const QString &scene);
    ReplyPtr play(const QString &title, const QMap<QString, Values> &values, Millis fade, Origin origin);

    /// It goes on gathering its own results after a newer one has begun.
    std::shared_ptr<const Recall> lastRecall() const { return m_last; }

signals:
    void lastRecallChanged();

private:
    struct Fade {
        QString device;
        Change last;
        double from = 0;
        Millis start = 0ms;
        Millis length = 0ms;
        Origin origin = Origin::Scene;
    };

    void reportUnplayableScenes();
    ReplyPtr begin(const QString &device, const Change &change, Millis length, Origin origin);
    Task<> run(Fade fade, Reply &work);
    void takeOver(const QString &device, const Change &change);

    Venue &m_venue;
    MasterSection &m_masterSection;
    QMap<std::pair<QString, QString>, ReplyPtr> m_fades;
    std::shared_ptr<Recall> m_last = std::make_shared<Recall>();
    bool m_stepping = false;
};

} // namespace walldesk
