#pragma once

#include "ui/editors/editor.h"
#include "ui/kit/tile.h"

// The editors of show controls. They send at once.
namespace walldesk {

class LevelSlider;
class NumberBox;

class SliderEditor : public Editor {
    Q_OBJECT
public:
    enum Extras { Bare, WithShortcuts };
    SliderEditor(SiteControlSet &controlSet, const QString &key, Extras extras = WithShortcuts);

protected:
    void present(const Reading &reading) override;

private:
    Range m_range;
    LevelSlider *m_slider;
    NumberBox *m_box;
};

/// One tile for each choice.
class TileEditor : public Editor {
    Q_OBJECT
public:
    TileEditor(SiteControlSet &controlSet, const QString &key, Tile::Size size);

protected:
    struct Look {
        QString caption;
        Tone tone = Tone::Plain;
    };
    virtual Look lookOf(const Choice &choice, const Reading &reading) const;
    virtual QString titleOf(const Choice &choice) const { return choice.label; }
    virtual void press(const Value &value) { send(value); }
    void present(const Reading &reading) override;
    void rebuild() override;

private:
    Tile::Size m_size;

    TileLayout *m_layout;
    QList<Choice> m_choices;
    QList<Tile *> m_tiles;
};

/// The inputs. On a device that is set to preview and take, a tile previews, and Take puts it on air.
class SourceEditor : public TileEditor {
    Q_OBJECT
public:
    explicit SourceEditor(SiteControlSet &controlSet);

protected:
    Look lookOf(const Choice &choice, const Reading &reading) const override;
    void press(const Value &value) override;
    void present(const Reading &reading) override;

private:
    bool previews() const;

    Tile *m_take = nullptr;
};

/// User modes, under the names that the user or the device gave them.
class PresetEditor : public TileEditor {
    Q_OBJECT
public:
    explicit PresetEditor(SiteControlSet &controlSet);

    /// None where the device does not tell.
    std::optional<bool> isSaved(const Value &mode) const;

protected:
    Look lookOf(const Choice &choice, const Reading &reading) const override;
    QString titleOf(const Choice &choice) const override;
};

} // namespace walldesk
