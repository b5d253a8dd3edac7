#pragma once

#include "core/engine/desk.h"
#include "ui/widgets/mode.h"

#include <QWidget>

namespace walldesk {

/// The scenes' buttons, how the last one went on each device and, in Setup mode, their editing.
class ScenesPage : public QWidget {
    Q_OBJECT
public:
    ScenesPage(Desk &desk, Mode mode);

private:
    QLayout *makeManager();
    QWidget *makeResults();

    Desk &m_desk;
};

} // namespace walldesk
