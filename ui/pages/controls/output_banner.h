#pragma once

#include "core/show/master_section.h"
#include "ui/widgets/parts.h"

namespace walldesk {

/// Says where a screen does not show what is held, or where its parts went their own way, and offers the way out. It is
/// hidden while all is well.
class OutputBanner : public QWidget {
    Q_OBJECT
public:
    OutputBanner(Venue &venue, MasterSection &masterSection, const Screen &screen);

private:
    void refresh();
    void putRight();
    void accept();

    Venue &m_venue;
    MasterSection &m_masterSection;
    ScreenId m_screen;
    QLabel *m_text = makeParagraph({}, Tone::Plain);
    QPushButton *m_putRight;
    QPushButton *m_accept;
    Timer m_soon;
};

} // namespace walldesk
