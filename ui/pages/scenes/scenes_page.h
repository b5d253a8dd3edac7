#pragma once

#include "core/engine/engine.h"
#include "ui/widgets/mode.h"

#include <QWidget>

namespace walldesk {

/// The scenes' buttons, how the last one went on each device and, in Setup mode, their editing.
class ScenesPage : public QWidget {
    Q_OBJECT
public:
    ScenesPage(Engine &engine, Mode mode);

private:
    QLayout *makeManager();
    QWidget *makeResults();

    Engine &m_engine;
};

} // namespace walldesk
