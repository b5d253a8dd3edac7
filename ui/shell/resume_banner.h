#pragma once

#include "core/show/master_section.h"
#include "ui/widgets/parts.h"

namespace walldesk {

/// Asks what is to become of a hold from the last run that a wall no longer shows.
class ResumeBanner : public QWidget {
    Q_OBJECT
public:
    ResumeBanner(MasterSection &masterSection, Clock &clock);

private:
    void refresh();

    MasterSection &m_masterSection;
    QLabel *m_text = makeParagraph({}, Tone::Plain);
    Timer m_soon;
};

} // namespace walldesk
