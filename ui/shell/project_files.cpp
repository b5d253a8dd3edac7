#include "ui/shell/project_files.h"

#include "core/base/one_line.h"
#include "ui/kit/drafts.h"
#include "ui/kit/preferences.h"
#include "ui/kit/prompts.h"

#include <QDir>
#include <QFileInfo>

namespace walldesk {
namespace {

FileType projectFileType()
{
    return {ProjectFiles::tr("WallDesk projects"), "wall"};
}

} // namespace

ProjectFiles::ProjectFiles(QWidget &window, SiteClient &client) : m_window(&window), m_client(client) {}

QString ProjectFiles::title() const
{
    if (m_client.site().demo())
        return tr("Demo (simulated devices)");
    if (document().path.isEmpty())
        return tr("Untitled");
    return oneLine(QFileInfo(document().path).completeBaseName());
}

void ProjectFiles::switchBy(const QString &title, const ReplyPtr &command)
{
    follow(m_window, title, command, [this] { preferences::noteOpenProject(document().path); });
}

void ProjectFiles::recoverOrOpen(const QString &path)
{
    const auto openUsual = [this, wanted = path.isEmpty() ? preferences::lastProject() : path] {
        if (!wanted.isEmpty())
            open(wanted);
    };
    m_client.send(FindRecoveryCopy{}).onAnswer(this, [this, openUsual](const std::optional<RecoveryCopy> &copy) {
        if (copy)
            offerToRecover(*copy, openUsual);
        else
            openUsual();
    });
}

void ProjectFiles::offerToRecover(const RecoveryCopy &copy, const std::function<void()> &declined)
{
    auto *dialog = new FormDialog(m_window, tr("Unsaved edits"), tr("Recover"));
    const QString name = copy.projectPath.isEmpty() ? tr("Untitled") : QDir::toNativeSeparators(copy.projectPath);
    dialog->body()->addWidget(makeParagraph(
        tr("WallDesk ended before the edits to \"%1\" were saved. Cancel keeps them for next time.").arg(name),
        Tone::Plain));
    const auto discard = [this, dialog, copy] {
        m_client.send(DiscardRecoveryCopy{copy.file});
        dialog->reject();
    };
    dialog->addExtra(makeButton(tr("Discard"), discard, Tone::Bad));
    dialog->onAccept([this, copy] { switchBy(tr("Unsaved edits"), m_client.send(RecoverEdits{copy.file})); });
    connect(dialog, &QDialog::rejected, this, declined);
    dialog->open();
}

void ProjectFiles::open(const QString &path)
{
    whenSaved(tr("Open a project"), [this, path] { switchBy(tr("Open a project"), m_client.send(OpenProject{path})); });
}

void ProjectFiles::chooseAndOpen()
{
    askFileToOpen(m_window, tr("Open a project"), projectFileType(), [this](const QString &path) { open(path); });
}

void ProjectFiles::beginNew()
{
    whenSaved(tr("New project"), [this] { switchBy(tr("New project"), m_client.send(NewProject{})); });
}

void ProjectFiles::startDemo()
{
    whenSaved(tr("Try the demo"), [this] { follow(m_window, tr("Try the demo"), m_client.send(StartDemo{})); });
}

void ProjectFiles::saveTo(const QString &path, const std::function<void()> &saved)
{
    const QString heading =
        m_client.site().demo() ? tr("Save your own devices, without the simulated ones") : tr("Save the project");
    const auto write = [=, this](const QString &file) {
        follow(m_window, heading, m_client.site().send(SaveProject{file}), [file, saved] {
            preferences::noteOpenProject(file);
            if (saved)
                saved();
        });
    };
    if (path.isEmpty())
        askFileToSave(m_window, heading, projectFileType(), document().path.isEmpty() ? "venue" : title(), write);
    else
        write(path);
}

void ProjectFiles::whenSaved(const QString &title, const std::function<void()> &proceed)
{
    const auto askAboutEdits = [this, proceed] {
        whenDraftsGivenUp(m_window, tr("Unsaved edits"), [this, proceed] { offerToSave(proceed); });
    };
    const auto ask = [this, title, askAboutEdits] { tellWhatStops(title, askAboutEdits); };
    // The user may go on editing while a job writes, and an edit may be on its way, so the questions come last.
    if (isEngineBusy())
        follow(m_window, title, m_client.send(FinishWriting{}), ask);
    else
        ask();
}

bool ProjectFiles::isEngineBusy() const
{
    const QList<JobState> &jobs = m_client.site().jobs();
    return m_client.awaitsEngine() || std::any_of(jobs.begin(), jobs.end(), std::mem_fn(&JobState::writes));
}

QStringList ProjectFiles::whatWouldStop() const
{
    const Site &site = m_client.site();
    if (site.project().devices.isEmpty())
        return {};
    const MasterState master = site.masterAsked();
    QStringList stopping;
    if (site.show().isScheduleArmed)
        stopping << tr("The schedule stops: no entry runs until this project is open again.");
    if (site.show().isScheduleArmed && site.project().schedule.hasCeilings())
        stopping << tr("Its ceilings no longer come or go.");
    if (master.blackout)
        stopping << tr("The walls stay black, but one that restarts lights up again.");
    if (master.master < 100)
        stopping << tr("The walls stay dimmed by the master, but one that restarts is not dimmed again.");
    if (master.freeze)
        stopping << tr("The walls stay frozen, but one that restarts moves again.");
    return stopping;
}

void ProjectFiles::tellWhatStops(const QString &title, const std::function<void()> &proceed)
{
    const QStringList stopping = whatWouldStop();
    if (stopping.isEmpty())
        return proceed();
    confirm(m_window, title, stopping.join(u'\n'), tr("Stop and close"), proceed);
}

void ProjectFiles::offerToSave(const std::function<void()> &proceed)
{
    if (!document().isModified)
        return proceed();
    auto *dialog = new FormDialog(m_window, tr("Unsaved edits"), tr("Save"));
    dialog->body()->addWidget(makeParagraph(tr("\"%1\" has edits that are not saved.").arg(title()), Tone::Plain));
    const auto discard = [=, this] {
        dialog->reject();
        QMetaObject::invokeMethod(this, proceed, Qt::QueuedConnection);
    };
    dialog->addExtra(makeButton(tr("Discard"), discard, Tone::Bad));
    connect(
        dialog, &QDialog::accepted, this, [=, this] { saveTo(document().path, proceed); }, Qt::QueuedConnection);
    dialog->open();
}

} // namespace walldesk
