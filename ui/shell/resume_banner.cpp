#include "ui/shell/resume_banner.h"

#include "ui/widgets/wording.h"

namespace walldesk {

ResumeBanner::ResumeBanner(MasterSection &masterSection, Clock &clock) : m_masterSection(masterSection), m_soon(clock)
{
    QPushButton *resume = makeButton(
        tr("Resume"), [this] { m_masterSection.resume(); }, Tone::Accent);
    resume->setToolTip(plainTip(tr("Sends the hold to every wall again.")));
    QPushButton *drop = makeButton(tr("Drop"), [this] { m_masterSection.drop(); });
    drop->setToolTip(plainTip(
        tr("Ends the hold. Walls that no longer show it stay as they are; the others get their own values back.")));
    setLayout(vbox({makeBanner(m_text, wrap(hbox({resume, drop})))}));
    hide();
    connect(&masterSection, &MasterSection::changed, this, &ResumeBanner::refresh);
    connect(&masterSection, &MasterSection::outputChanged, this, [this] {
        if (!m_soon.active())
            m_soon.start(100ms, [this] { refresh(); });
    });
}

void ResumeBanner::refresh()
{
    QStringList held;
    if (m_masterSection.blackout())
        held << tr("blackout");
    if (m_masterSection.freeze())
        held << tr("freeze");
    if (m_masterSection.master() < 100)
        held << tr("master at %1 %").arg(numberText(m_masterSection.master(), 0));
    if (held.isEmpty())
        held << tr("own values that a wall is still owed");
    m_text->setText(
        tr("From the last run: %1. Not every wall is known to show that, and nothing is sent until you choose.")
            .arg(held.join(", ")));
    setVisible(m_masterSection.awaitsResume());
}

} // namespace walldesk
