#pragma once

#include "core/device/device.h"
#include "ui/pages/commissioning/drawing_draft.h"

#include <QCheckBox>

namespace walldesk {

/// Has the real cabinets help with the drawing: by their numbers, and by lighting the one that is selected. Both end
/// when it is hidden.
class WallHelpers : public QWidget {
    Q_OBJECT
public:
    WallHelpers(Device &device, const DrawingDraft &draft);
    ~WallHelpers() override { end(); }

    void end();

protected:
    void hideEvent(QHideEvent *event) override;

private:
    void showNumbers(bool on);
    void lightSelected();

    Device &m_device;
    const DrawingDraft &m_draft;
    QCheckBox *m_numbers;
    QCheckBox *m_light;
    std::optional<CardId> m_lit;
    /// What it showed before.
    Value m_pattern;
};

} // namespace walldesk
