#include "app/console.h"
#include "app/ctl/device_session.h"
#include "core/base/files.h"
#include "core/engine/sleep_guard.h"
#include "core/remote/remote_listeners.h"

namespace walldesk::ctl {
namespace {

RemoteSettings remoteSettingsOf(const QCommandLineParser &parser)
{
    const auto endpoint = [&](const QString &option) {
        return parser.isSet(option) ? std::optional(Endpoint::parse(parser.value(option)).value()) : std::nullopt;
    };
    const auto list = [&](const QString &option) { return parser.values(option).join(u','); };
    RemoteSettings settings;
    settings.http = endpoint("http");
    settings.osc = endpoint("osc");
    settings.oscSenders = AllowedSenders::parse(list("osc-allow")).value();
    settings.oscFeedback = Endpoint::parseList(list("osc-feedback")).value();
    settings.artNet = endpoint("artnet");
    settings.sacn = endpoint("sacn");
    settings.dmxSenders = AllowedSenders::parse(list("dmx-allow")).value();
    return settings;
}

void warnOfOpenListeners(const RemoteSettings &settings, const Project &project)
{
    const bool hasDmx = settings.artNet || settings.sacn;
    if (settings.osc && settings.oscSenders.isEmpty())
        printDiagnostic(
            "OSC has no password: every program on this computer can use it. --osc-allow names the senders.");
    if (hasDmx && settings.dmxSenders.isEmpty())
        printDiagnostic("DMX has no password: whatever reaches the port can use it. --dmx-allow names the senders.");
    if (hasDmx && project.dmx.isEmpty())
        printDiagnostic("The project has no \"dmx\" patch, so no channel does anything.");
}

} // namespace

Task<> serve(Invocation call)
{
    const QCommandLineParser &parser = call.parser;
    const QString path = call.words.first();
    const Project project = co_await loadProject(path);
    RemoteSettings settings = remoteSettingsOf(parser);
    if (parser.isSet("token-file"))
        settings.token = (co_await secretIn(parser.value("token-file"))).trimmed();
    if (parser.isSet("webhook") && !Webhook::isUsable(QUrl(project.webhook)))
        fail(ErrorKind::Usage, "--webhook needs an http or https address under \"alarms\" in the project.");

    Engine engine(project, path, Clock::system());
    const SleepGuard sleepGuard(engine);
    RemoteListeners listeners(engine);
    listeners.apply(settings).orThrow();
    for (auto at = listeners.listening().begin(); at != listeners.listening().end(); ++at)
        printLine(RemoteListeners::nameOf(at.key()).toLower().remove(u'-') + "://" + at->toString());
    warnOfOpenListeners(settings, project);

    QObject::connect(&engine.venue, &Venue::activity, &engine.venue,
                     [said = QMap<QString, QString>()](const QString &device, const QString &text, Severity severity,
                                                       const QString &topic) mutable {
                         // The steps of fades and faders would fill a journal.
                         const bool repeated = std::exchange(said[device], text) == text;
                         if (topic.isEmpty() || (severity == Severity::Problem && !repeated))
                             printDiagnostic(((device.isEmpty() ? "" : device + ": ") + text).simplified());
                     });
    for (const QString &name : parser.isSet("trace") ? project.deviceNames() : QStringList())
        traceTraffic(*engine.venue.device(name));
    const ProjectLock lock(path);
    if (lock.isHeldElsewhere())
        printDiagnostic(ProjectLock::warning());
    engine.monitor.history().open(parser.isSet("history") ? parser.value("history") : historyPath(path));
    if (!parser.isSet("history") && !lock.isHeldElsewhere())
        engine.monitor.historyNames().discard();
    // The flags hold for this run alone, whatever was agreed to in the window.
    engine.scheduler.setArmed(parser.isSet("arm"), Scheduler::ForThisRun);
    engine.monitor.useWebhookForThisRun(parser.isSet("webhook"));
    MasterSection &masterSection = engine.masterSection;
    if (parser.isSet("resume"))
        masterSection.resume();
    else if (masterSection.isInEffect())
        printDiagnostic(
            "The master, blackout or freeze is on from the last run. A wall that has lost it is left alone; "
            "add --resume to put it back.");
    if (!project.schedule.isEmpty() && !parser.isSet("arm"))
        printDiagnostic("The project's schedule is not armed. Add --arm to run it.");
    if (!project.webhook.isEmpty() && !parser.isSet("webhook"))
        printDiagnostic("The project's webhook is not used. Add --webhook to post alarms to it.");

    const auto stopped = std::make_shared<Reply>();
    QObject::connect(&call.work, &Reply::cancelling, stopped.get(), [reply = stopped.get()] { reply->finish({}); });
    if (!call.work.cancelRequested())
        co_await completion(stopped);
    if (engine.scheduler.armed())
        printDiagnostic("The schedule stops now: no entry runs, and its ceilings stay where they are.");
    if (engine.scheduler.armed() || masterSection.isInEffect())
        printDiagnostic("The walls stay as they are. One that restarts is no longer dimmed or blacked out again.");
    co_await completion(engine.jobs.finishWriting());
}

} // namespace walldesk::ctl
