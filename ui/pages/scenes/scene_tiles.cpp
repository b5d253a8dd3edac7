#include "ui/pages/scenes/scene_tiles.h"

#include "ui/widgets/parts.h"
#include "ui/widgets/wording.h"

namespace walldesk {

SceneTiles::SceneTiles(Engine &engine, QString only) : m_engine(engine), m_only(std::move(only))
{
    setLayout(m_layout);
    connect(&engine.venue, &Venue::edited, this, &SceneTiles::rebuild);
    connect(&engine.player, &ScenePlayer::lastRecallChanged, this, &SceneTiles::present);
    rebuild();
}

QKeySequence SceneTiles::shortcutAt(qsizetype index)
{
    return index < 9 ? QKeySequence(Qt::CTRL | Qt::Key(Qt::Key_1 + index)) : QKeySequence();
}

void SceneTiles::rebuild()
{
    QStringList names;
    for (const Scene &scene : m_engine.venue.project().scenes) {
        const auto isOwn = [this](const QString &target) {
            const Screen *screen = m_engine.venue.screen(target);
            return target == m_only || (screen && nameOf(*screen->device) == m_only);
        };
        if (m_only.isEmpty() ||
            (!scene.values.isEmpty() && std::all_of(scene.values.keyBegin(), scene.values.keyEnd(), isOwn)))
            names << scene.name;
    }
    if (!std::equal(names.begin(), names.end(), m_tiles.begin(), m_tiles.end(),
                    [](const QString &name, const auto &tile) { return name == tile.first; })) {
        clearLayout(m_layout);
        m_tiles.clear();
        for (const QString &name : std::as_const(names)) {
            auto *tile = new Tile(name);
            connect(tile, &Tile::clicked, this, [this, name] { m_engine.player.recall(name); });
            m_layout->addWidget(tile);
            m_tiles.emplace_back(name, tile);
        }
    }
    present();
}

void SceneTiles::present()
{
    const Recall last = *m_engine.player.lastRecall();
    const auto failures = std::count_if(last.results.begin(), last.results.end(),
                                        [](const auto &result) { return result && !result->ok(); });
    const QList<Scene> &scenes = m_engine.venue.project().scenes;
    for (const auto &[name, tile] : std::as_const(m_tiles)) {
        const Scene *scene = named(scenes, name);
        if (!scene)
            continue;
        QStringList hints{shortcutAt(scene - scenes.constData()).toString(QKeySequence::NativeText),
                          scene->fade > 0 ? numberText(scene->fade) + " s" : QString()};
        hints.removeAll(QString());
        tile->setStripe(QColor(scene->color));
        if (name != last.title || !last.standing)
            tile->setLook(hints.join(" · "), Tone::Plain);
        else if (last.isRunning())
            tile->setLook(statusOf(State::Pending).text(), Tone::Warning);
        else if (failures > 0)
            tile->setLook("✕ " + tr("failed on %1").arg(failures), Tone::Bad);
        else
            tile->setLook("✓ " + tr("on"), Tone::Accent);
        tile->update();
    }
}

} // namespace walldesk
