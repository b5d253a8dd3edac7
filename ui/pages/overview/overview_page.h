#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/wording.h"

#include <QWidget>

namespace walldesk {

/// The scenes, and every screen with its level and what it shows.
class OverviewPage : public QWidget {
    Q_OBJECT
public:
    explicit OverviewPage(Engine &engine);

signals:
    void openRequested(const QString &screen);

private:
    void followScreens();

    Engine &m_engine;
    QLayout *m_layout;
    /// A card stays for as long as its screen is the same: a large venue has too many to make anew at each edit.
    std::map<ScreenId, std::pair<Screen, QWidget *>> m_cards;
};

/// The one thing most worth knowing about a screen: that it is away, in alarm, mixed or black; else its level.
Status headlineOf(Engine &engine, const Screen &screen);

} // namespace walldesk
