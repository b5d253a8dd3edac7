#include "ui/editors/level_slider.h"

#include "ui/kit/theme.h"

#include <QPainter>
#include <QStyleOptionSlider>

namespace walldesk {

void LevelSlider::setCeiling(std::optional<double> share)
{
    if (m_ceiling == share)
        return;
    m_ceiling = share;
    update();
}

void LevelSlider::paintEvent(QPaintEvent *event)
{
    QSlider::paintEvent(event);
    if (!m_ceiling)
        return;
    QStyleOptionSlider option;
    initStyleOption(&option);
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    const int x = handle.width() / 2 + qRound(*m_ceiling * (width() - handle.width()));
    const int middle = handle.center().y();
    QPainter painter(this);
    painter.fillRect(QRect(x - 1, 0, 3, height()), colors().warning);
    painter.setClipRegion(QRegion(rect()) - handle);
    painter.fillRect(QRect(x, middle - 7, width() - x, 16), QBrush(colors().warning, Qt::BDiagPattern));
}

} // namespace walldesk
