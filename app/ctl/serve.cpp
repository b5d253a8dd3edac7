#include "app/console.h"
#include "app/ctl/device_session.h"
#include "core/base/files.h"
#include "core/remote/http_server.h"
#include "core/remote/osc_server.h"

namespace walldesk::ctl {

Task<> serve(Invocation call)
{
    const QCommandLineParser &parser = call.parser;
    const QString path = call.words.first();
    const Project project = co_await loadProject(path);
    QString token;
    if (parser.isSet("token-file")) {
        const QString file = parser.value("token-file");
        const Result<QString> text = decodeText(co_await loadFile(file));
        if (!text)
            fail(ErrorKind::Usage, file + ": " + text.error().text);
        token = text->trimmed();
        if (token.isEmpty())
            fail(ErrorKind::Usage, file + " holds no token.");
    }
    if (parser.isSet("webhook") && !Webhook::isUsable(QUrl(project.webhook)))
        fail(ErrorKind::Usage, "--webhook needs an http or https address under \"alarms\" in the project.");

    Engine engine(project, path, Clock::system());
    HttpServer http(engine);
    OscServer osc(engine);
    QStringList listening;
    if (parser.isSet("http"))
        listening << "http://" + http.listen(Endpoint::parse(parser.value("http")).value(), token)->toString();
    if (parser.isSet("osc")) {
        const QStringList allowed = parser.values("osc-allow").join(u',').split(u',', Qt::SkipEmptyParts);
        listening << "osc://" + osc.listen(Endpoint::parse(parser.value("osc")).value(), allowed)->toString();
    }
    for (const QString &line : listening)
        printLine(line);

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
    // The flags hold for this run alone, whatever was agreed to in the window.
    engine.scheduler.setArmed(parser.isSet("arm"), Scheduler::ForThisRun);
    engine.monitor.useWebhookForThisRun(parser.isSet("webhook"));
    MasterSection &masterSection = engine.masterSection;
    if (parser.isSet("resume"))
        masterSection.resume();
    else if (masterSection.master() < 100 || masterSection.blackout() || masterSection.freeze())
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
}

} // namespace walldesk::ctl
