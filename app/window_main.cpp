#include "app/console.h"
#include "app/stop_signal.h"
#include "core/api/json/json_relay.h"
#include "core/base/files.h"
#include "core/base/freed_memory.h"
#include "core/base/tr.h"
#include "core/engine/session.h"
#include "core/engine/sleep_guard.h"
#include "core/remote/remote_control.h"
#include "ui/kit/preferences.h"
#include "ui/kit/prompts.h"
#include "ui/shell/event_loop.h"
#include "ui/shell/language.h"
#include "ui/shell/main_window.h"
#include "ui/shell/system_keys.h"

#include <QApplication>

int main(int argc, char **argv)
{
    using namespace walldesk;
    // Help and the version need no display.
    const bool asksOnly = std::any_of(argv + 1, argv + argc, [](const char *word) {
        return QByteArrayList{"-h", "--help", "--version"}.contains(word);
    });
    releaseLargeBlocksAtOnce();
    useQtsOwnEventLoop();
    const auto application =
        asksOnly ? std::make_unique<QCoreApplication>(argc, argv) : std::make_unique<QApplication>(argc, argv);
    identifyProgram("walldesk");
    QGuiApplication::setDesktopFileName("org.walldesk.WallDesk");
    QCommandLineParser parser;
    parser.setApplicationDescription("Control panel for LED video walls.");
    parser.addPositionalArgument("PROJECT.wall", "The project to open. Default: the last one.", "[PROJECT.wall]");
    parser.addOption({"demo", "Start with simulated devices."});
    parseArguments(parser);
    if (parser.positionalArguments().size() + int(parser.isSet("demo")) > 1)
        return exitCode(Error{ErrorKind::Usage, "Give either one project or --demo."});

    installEnglishPlurals();
    installLanguage(preferences::language());
    applyTheme(preferences::theme());
    int code = 0;
    {
        Workspace workspace(RemoteControl::make);
        const QString path = parser.positionalArguments().value(0);
        const QString first = path.isEmpty() ? preferences::lastProject() : path;
        if (!first.isEmpty() && !parser.isSet("demo"))
            workspace.readAhead(first);
        const auto guardAgainstSleep = [&workspace] { new SleepGuard(workspace.engine()); };
        QObject::connect(&workspace, &Workspace::opened, &workspace, guardAgainstSleep);
        guardAgainstSleep();

        Session session(workspace);
        std::optional<JsonRelay> relay;
        if (const std::optional<Millis> delay = JsonRelay::delayOfTheEnvironment()) {
            relay.emplace(session, workspace.clock(), *delay);
            QObject::connect(&*relay, &JsonRelay::garbled, printDiagnostic);
        }
        MainWindow window(relay ? static_cast<Api &>(*relay) : session);
        onStopSignal([&] {
            const ReplyPtr prepared = workspace.prepareToEnd();
            follow(&window, quitLabel(), prepared);
            // Not quit(), which would ask the window, and so the user.
            prepared->then(&window, [](const Result<> &result) {
                if (!result.is(ErrorKind::Cancelled))
                    QCoreApplication::exit(exitCode(result));
            });
        });
        window.show();
        if (parser.isSet("demo"))
            window.files().startDemo();
        else
            window.start(path);
        code = QApplication::exec();
    }
    finishDiskWork();
    return code;
}
