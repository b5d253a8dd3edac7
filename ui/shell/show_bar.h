#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/mode.h"
#include "ui/widgets/parts.h"

class QSlider;

namespace walldesk {

class Tile;

constexpr QKeyCombination blackoutKey = Qt::CTRL | Qt::Key_B;
constexpr QKeyCombination freezeKey = Qt::CTRL | Qt::Key_F;

/// Master, blackout and freeze for everything, and what else must always be in sight.
class ShowBar : public QFrame {
    Q_OBJECT
public:
    explicit ShowBar(Engine &engine);

    void toggleBlackout();
    void toggleFreeze();
    void setMode(Mode mode);
    /// A few words on the demo and remote control.
    void setRemark(const QString &text);

signals:
    void alarmsRequested();
    void scheduleRequested();
    void modeRequested(walldesk::Mode mode);

private:
    void refresh();
    void showRemark();
    void showRemarkSoon();

    Engine &m_engine;
    QSlider *m_master;
    QLabel *m_percent = makeHeading();
    Tile *m_blackout;
    Tile *m_freeze;
    QLabel *m_remark = makeParagraph();
    Tile *m_armed;
    Tile *m_alarms;
    Tile *m_operate;
    Tile *m_setup;
    QString m_standingRemark;
    Timer m_remarkSoon{m_engine.venue.clock()};
};

} // namespace walldesk
