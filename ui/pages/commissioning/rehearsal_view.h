#pragma once

#include "core/simulation/simulated_device.h"

#include <QWidget>

namespace walldesk {

/// A simulated wall as it hangs, playing a test card: whole with the right layout, and scrambled with a wrong one.
class RehearsalView : public QWidget {
    Q_OBJECT
public:
    explicit RehearsalView(const SimulatedDevice &wall);

    QSize sizeHint() const override { return {240, 130}; }
    QSize minimumSizeHint() const override { return {120, 110}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    const SimulatedDevice &m_wall;
    QList<HungCabinet> m_cabinets;
};

} // namespace walldesk
