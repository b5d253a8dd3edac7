#pragma once

#include "core/engine/engine.h"

#include <QWidget>

namespace walldesk {

class HealthPage;

/// The Health page, filling a second monitor. Where there is none, it covers the window, and so has a master section.
class HealthWindow : public QWidget {
    Q_OBJECT
public:
    HealthWindow(Engine &engine, QWidget *parent);

    HealthPage &page() const { return *m_page; }
    bool coversItsParent() const { return screen() == parentWidget()->screen(); }

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    HealthPage *m_page;
};

} // namespace walldesk
