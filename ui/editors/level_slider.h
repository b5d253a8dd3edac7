#pragma once

#include <QSlider>

#include <optional>

namespace walldesk {

/// A slider that can show a ceiling. Its handle still goes past that, because the level under a ceiling is kept.
class LevelSlider : public QSlider {
    Q_OBJECT
public:
    LevelSlider() : QSlider(Qt::Horizontal) {}

    /// From 0 to 1, along the slider.
    void setCeiling(std::optional<double> share);
    std::optional<double> ceiling() const { return m_ceiling; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    std::optional<double> m_ceiling;
};

} // namespace walldesk
