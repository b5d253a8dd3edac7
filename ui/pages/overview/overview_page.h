#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/wording.h"

#include <QWidget>

namespace walldesk {

/// The scenes, and every device with its level and what it shows.
class OverviewPage : public QWidget {
    Q_OBJECT
public:
    explicit OverviewPage(Engine &engine);

signals:
    void openRequested(const QString &device);

private:
    void followProject();

    Engine &m_engine;
    QLayout *m_layout;
    /// A card stays for as long as its device does: a large venue has too many to make anew at each edit.
    QMap<QString, QWidget *> m_cards;
};

/// The one thing most worth knowing about a device: that it is away, in alarm or black; else its level.
Status headlineOf(Engine &engine, const Device &device);

} // namespace walldesk
