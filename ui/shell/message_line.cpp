#include "ui/shell/message_line.h"

#include "core/base/one_line.h"
#include "ui/kit/wording.h"

#include <QUrl>

namespace walldesk {

MessageLine::MessageLine(Site &site) : m_site(site), m_soon(site.clock()), m_readingTime(site.clock())
{
    connect(&site, &Site::activity, this, &MessageLine::note);
    connect(&site, &Site::edited, this, &MessageLine::refreshSoon);
    connect(&site, &Site::showChanged, this, &MessageLine::refreshSoon);
}

void MessageLine::setMode(Mode mode)
{
    m_mode = mode;
    refresh();
}

void MessageLine::note(const Activity &activity)
{
    const auto &[time, device, text, severity, topic] = activity;
    const bool isProblem = severity == Severity::Problem;
    const QString line = momentText(time) + "  " + oneLine(device.isEmpty() ? text : device + ": " + text);
    // Trouble that belongs to no device and no scene (the disk, a second instance) has no other place to be seen.
    const bool stays = isProblem && device.isEmpty() && topic.isEmpty();
    if (stays) {
        m_trouble = line.simplified().left(600);
        m_readingTime.stop();
        m_latest.tone = Tone::Muted;
    } else if (isProblem || !m_readingTime.active())
        m_latest = {line, isProblem ? Tone::Bad : Tone::Muted};
    if (isProblem && !stays) {
        m_readingTime.start(8s, [this] {
            m_latest.tone = Tone::Muted;
            refresh();
        });
    }
    refreshSoon();
}

void MessageLine::refreshSoon()
{
    if (!m_soon.active())
        m_soon.start(100ms, [this] { refresh(); });
}

Notice MessageLine::resumeNotice()
{
    const MasterState &master = m_site.show().master;
    QStringList held;
    if (master.blackout)
        held << tr("blackout");
    if (master.freeze)
        held << tr("freeze");
    if (master.master < 100)
        held << tr("master at %1 %").arg(numberText(master.master, 0));
    if (held.isEmpty())
        held << tr("own values that a wall is still owed");
    return {
        tr("From the last run: %1. Not every wall is known to show that, and nothing is sent until you choose.")
            .arg(held.join(", ")),
        Tone::Warning,
        {{tr("Resume"), [this] { m_site.give(ResumeLastRun{}); }, tr("Sends the hold to every wall again.")},
         {tr("Drop"), [this] { m_site.give(DropLastRun{}); },
          tr("Ends the hold. Walls that no longer show it stay as they are; the others get their own values back.")}}};
}

Notice MessageLine::webhookNotice()
{
    const auto allow = [this, url = m_site.project().webhook] { m_site.give(AllowWebhook{url}); };
    const QString host = QUrl(m_site.project().webhook).host();
    return {tr("This project wants to post its alarms to %1. Nothing is sent until you allow it.").arg(host),
            Tone::Warning,
            {{tr("Allow"), allow}}};
}

void MessageLine::refresh()
{
    const auto dismiss = [this] {
        m_trouble.clear();
        refresh();
    };
    const bool awaitsConsent = !m_site.project().webhook.isEmpty() && !m_site.show().isWebhookAllowed;
    if (m_site.show().awaitsResume)
        tell(resumeNotice());
    else if (!m_trouble.isEmpty() && !m_readingTime.active())
        tell({m_trouble, Tone::Bad, {{tr("Dismiss"), dismiss}}});
    else if (awaitsConsent && m_mode == Mode::Setup && !m_readingTime.active())
        tell(webhookNotice());
    else
        tell(m_latest);
}

} // namespace walldesk
