#pragma once

#include "core/engine/engine.h"
#include "ui/pages/commissioning/drawing_canvas.h"
#include "ui/pages/commissioning/layout_sender.h"

namespace walldesk {

class SimulatedDevice;

/// The Screen connection tab: how the cabinets are cabled is drawn, checked and sent.
class ConnectionPage : public QWidget {
    Q_OBJECT
public:
    /// `simulated` is the demo's wall, which is then shown too.
    ConnectionPage(Engine &engine, Device &device, const SimulatedDevice *simulated);
    ~ConnectionPage() override;

private:
    QLayout *makeToolbar();
    QWidget *makeSide(const SimulatedDevice *simulated);
    void followWall();
    void listPorts(const WallSurvey &wall);
    void check();
    void startFromWall();
    void startFromFile();
    Task<> loadDrawing(QString path);
    WallSurvey wall() const;

    Device &m_device;
    DrawingDraft m_draft;
    /// What the wall has, as far as the drawing goes.
    Drawing m_onWall;
    QComboBox *m_ports = nullptr;
    DrawingCanvas *m_canvas = nullptr;
    BoundedText *m_findings = new BoundedText(3);
    QLabel *m_loads = makeParagraph({}, Tone::Plain);
    LayoutSender *m_sender = nullptr;
    QWidget *m_content = nullptr;
};

} // namespace walldesk
