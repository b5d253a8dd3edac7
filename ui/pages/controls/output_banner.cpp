#include "ui/pages/controls/output_banner.h"

#include "ui/widgets/prompts.h"

namespace walldesk {
namespace {

/// Long enough for a correction to land, so that the page does not jump for one.
constexpr Millis bannerDelay = 300ms;

} // namespace

OutputBanner::OutputBanner(Venue &venue, MasterSection &masterSection, const Screen &screen)
    : m_venue(venue), m_masterSection(masterSection), m_screen(screen.id),
      m_putRight(makeButton(
          tr("Put right"), [this] { putRight(); }, Tone::Accent)),
      m_accept(makeButton(tr("Leave as it is"), [this] { accept(); })), m_soon(venue.clock())
{
    m_accept->setToolTip(plainTip(tr("Takes what the cabinets show now for what they should show.")));
    setLayout(vbox({makeBanner(m_text, wrap(hbox({m_putRight, m_accept})))}));
    connect(&masterSection.holderOf(screen), &Holder::changed, this, [this] {
        if (!m_soon.active())
            m_soon.start(bannerDelay, [this] { refresh(); });
    });
    hide();
    m_soon.start(0ms, [this] { refresh(); });
}

void OutputBanner::refresh()
{
    const Screen *screen = m_venue.screen(m_screen);
    // The link has a banner of its own.
    if (!screen || !screen->device->usable())
        return hide();
    QStringList lines;
    bool canBePutRight = false;
    bool differs = false;
    for (const OutputStatus &status : m_masterSection.statuses(*screen)) {
        const QString text = (status.problem + u' ' + status.difference).trimmed();
        if (!text.isEmpty())
            lines << (status.screen == m_screen ? text : m_venue.screen(status.screen)->name + ": " + text);
        canBePutRight = canBePutRight || status.canBePutRight;
        differs = differs || !status.difference.isEmpty();
    }
    m_text->setText(lines.join(u'\n'));
    m_putRight->setVisible(canBePutRight);
    m_accept->setVisible(differs);
    setVisible(!lines.isEmpty());
}

void OutputBanner::putRight()
{
    if (const Screen *screen = m_venue.screen(m_screen))
        follow(this, m_putRight->text(), m_masterSection.putRight(*screen));
}

void OutputBanner::accept()
{
    if (const Screen *screen = m_venue.screen(m_screen))
        m_masterSection.acceptDifferences(*screen);
}

} // namespace walldesk
