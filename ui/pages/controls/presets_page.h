#pragma once

#include "core/engine/desk.h"
#include "core/show/subject.h"
#include "ui/widgets/mode.h"

#include <QWidget>

namespace walldesk {

class PresetEditor;

/// The device's own user modes or, where it has none, scenes of that one device.
class PresetsPage : public QWidget {
    Q_OBJECT
public:
    PresetsPage(Desk &desk, Subject &subject, Mode mode);

private:
    QWidget *makeManager(const PresetEditor &tiles);

    Subject &m_subject;
};

} // namespace walldesk
