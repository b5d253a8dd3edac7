#pragma once

#include "core/engine/engine.h"
#include "core/show/control_set.h"
#include "ui/widgets/mode.h"
#include "ui/widgets/parts.h"

class QTabWidget;

namespace walldesk {

/// One device, screen or group: a heading with its state, and the tabs that it has something for.
class ControlSetView : public QWidget {
    Q_OBJECT
public:
    ControlSetView(Engine &engine, const QString &name, Mode mode, bool simulated);
    ~ControlSetView() override;

    /// Does nothing for a page that it does not have.
    void showPage(Page page);
    std::optional<Page> page() const;
    void showCabinet(const std::optional<CardId> &card);

private:
    void buildTabs();
    QWidget *makePage(Page page);
    void refresh();
    QStringList factsOf(const Screen &screen) const;
    void describeGroup();

    Engine &m_engine;
    ControlSet m_controlSet;
    Mode m_mode;
    bool m_simulated;
    QLabel *m_state = makeLabel();
    QLabel *m_facts = makeLabel({}, Tone::Muted);
    QLabel *m_problem = makeParagraph({}, Tone::Plain);
    QFrame *m_banner;
    QPushButton *m_store;
    QPushButton *m_link;
    QTabWidget *m_tabs;
    QList<Page> m_pages;
    QStringList m_shape; ///< What the tabs were built from.
};

/// Release when it is connected or trying to, Connect when it is released.
void toggleRelease(Device &device);

} // namespace walldesk
