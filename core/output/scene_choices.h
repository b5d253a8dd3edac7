#pragma once

#include "core/device/device.h"
#include "core/model/show/origin.h"

namespace walldesk {

/// Notices when a device comes back without the source or the user mode that a scene gave it. Those never fire late, so
/// they are sent again only when someone asks.
class SceneChoices : public QObject {
    Q_OBJECT
public:
    explicit SceneChoices(Device &device);

    /// For each live change that is about to be sent to the device.
    void note(const Change &change, Origin origin);
    void forget() { m_given.clear(); }

    /// A user mode comes before a source.
    QList<Change> lost() const;
    /// Empty if none is lost.
    QString problem() const;

signals:
    void changed(const QString &key);

private:
    enum class Standing { Given, InDoubt, Lost };

    struct Given {
        Change change;
        Standing standing = Standing::Given;
    };

    void compare(const ControlAddress &address);

    Device &m_device;
    std::map<Role, Given, std::greater<>> m_given;
};

} // namespace walldesk
