#pragma once

#include "core/show/subject.h"
#include "ui/widgets/mode.h"

#include <QWidget>

namespace walldesk {

/// The controls that a subject has on one page, by the heading that they stand under, in the order of declaration.
using Sections = QList<std::pair<QString, QList<Control>>>;
Sections sectionsOf(const Subject &subject, Page page);

/// A label and an editor for each control.
QLayout *editorsFor(Subject &subject, const QList<Control> &controls);

/// The Sources, Brightness and Colour temperature tabs, made from the controls alone.
class ControlPage : public QWidget {
    Q_OBJECT
public:
    ControlPage(Subject &subject, Page page, Mode mode);
};

} // namespace walldesk
