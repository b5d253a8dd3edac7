#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/tile.h"

namespace walldesk {

/// A large button for each scene.
class SceneTiles : public QWidget {
    Q_OBJECT
public:
    /// With the name of a device or a group, only the scenes of that one alone.
    explicit SceneTiles(Engine &engine, QString only = {});

    /// The key that recalls the scene at this place in the project; empty past the ninth.
    static QKeySequence shortcutAt(qsizetype index);

private:
    void rebuild();
    void present();

    Engine &m_engine;
    QString m_only;
    TileLayout *m_layout = new TileLayout(140);
    QList<std::pair<QString, Tile *>> m_tiles;
};

} // namespace walldesk
