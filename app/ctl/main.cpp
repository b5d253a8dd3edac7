#include "app/console.h"
#include "app/ctl/device_session.h"
#include "app/stop_signal.h"
#include "core/base/files.h"
#include "core/base/freed_memory.h"
#include "core/base/tr.h"
#include "core/families/registry.h"

#include <QCoreApplication>

using namespace walldesk;

namespace {

struct Verb {
    QString name;
    Task<> (*run)(ctl::Invocation);
    QString usage;
    int fewestWords;
    int mostWords;
    QStringList options;
};

const QStringList optionsOfEveryVerb{"json", "trace", "password-file", "trust"};

QList<Verb> verbs()
{
    constexpr int many = 1000;
    return {
        {"describe", ctl::describe, "ADDRESS [--json]", 1, 1, {"at"}},
        {"get", ctl::get, "ADDRESS [KEY...] [--json]", 1, many, {"at"}},
        {"set", ctl::set, "ADDRESS KEY=VALUE...   (also KEY+=5, KEY-=5)", 2, many, {"at", "yes"}},
        {"do", ctl::perform, "ADDRESS ACTION [ARGUMENT] [--yes]", 2, 3, {"at", "yes"}},
        {"status", ctl::status, "ADDRESS [--json] [--repeat N]", 1, 1, {"at", "repeat"}},
        {"layout",
         ctl::layout,
         "FILE | ADDRESS [--json] | ADDRESS --send FILE [--store] --yes",
         1,
         1,
         {"send", "store", "put-back", "copy", "force", "yes"}},
        {"cabinet",
         ctl::cabinet,
         "FILE | ADDRESS --send FILE [--store] [--force] --yes | ADDRESS --compare",
         1,
         1,
         {"at", "send", "store", "replace", "force", "compare", "yes"}},
        {"backup", ctl::backup, "ADDRESS FILE", 2, 2, {}},
        {"restore", ctl::restore, "ADDRESS FILE [--yes]", 2, 2, {"yes"}},
        {"discover", ctl::discover, "[--host HOST] | --serial [PORT...]", 0, many, {"host", "serial"}},
        {"serve",
         ctl::serve,
         "PROJECT [--http HOST:PORT] [--osc HOST:PORT] [--artnet HOST:PORT] [--sacn HOST:PORT]",
         1,
         1,
         {"http", "osc", "token-file", "osc-allow", "osc-feedback", "artnet", "sacn", "dmx-allow", "history", "arm",
          "resume", "webhook"}},
    };
}

void declareOptions(QCommandLineParser &parser)
{
    QString description = "Controls LED walls from a shell.\n\n";
    for (const Verb &verb : verbs())
        description += "  walldeskctl " + verb.name.leftJustified(9) + verb.usage + u'\n';
    description += "\nAn address is FAMILY+LINK://WHERE, such as m3+serial:///dev/ttyUSB0 or ovp+tcp://wall-2.\n";
    for (const QString &family : familyNames())
        description += "  " + family.leftJustified(9) + linkNamesOf(family).join(", ") + u'\n';
    description += "\nWith ?user=NAME in the address, the password comes from --password-file, from the environment\n"
                   "variable WALLDESK_PASSWORD, or from the system's keychain.\n\n"
                   "Exit codes: 0 confirmed; 1 refused or read back differently; 2 wrong usage, nothing written;\n"
                   "3 no link or no answer.";
    parser.setApplicationDescription(description);
    parser.addPositionalArgument("VERB", "One of the above, with its words.", "VERB ...");
    parser.addOptions({
        {"at", "Narrow to a part, such as port=2,card=5.", "PLACE"},
        {"json", "Print JSON."},
        {"trace", "Print every frame on standard error."},
        {"password-file", "Holds the password for an address with ?user=NAME.", "FILE"},
        {"trust", "Accept the HTTPS certificate with this SHA-256 fingerprint, and remember it.", "FINGERPRINT"},
        {"yes", "Go ahead with a destructive action, a restore, --send, --store or --put-back."},
        {"send", "layout, cabinet: write this file to the wall. Without --yes, list what would change.", "FILE"},
        {"store", "layout, cabinet: also write flash."},
        {"put-back", "layout: restore what the last --send overwrote."},
        {"copy", "layout --put-back: which of the copies that it offers for a unit without a serial number.", "NAME"},
        {"force", "layout, cabinet: send in spite of overlaps, an overloaded port, or other modules; store a wall that "
                  "differs from the last send."},
        {"replace", "cabinet: also give the one cabinet its size and its neighbour's levels, and store."},
        {"compare", "cabinet: name those whose configuration differs from their neighbours'."},
        {"repeat", "status: this many sweeps, back to back.", "N"},
        {"host", "discover: ask this IP address instead of broadcasting.", "HOST"},
        {"serial", "discover: probe serial ports, with reads only, instead of the network."},
        {"http", "serve: the HTTP interface and /metrics.", "HOST:PORT"},
        {"osc", "serve: the OSC interface. It has no password.", "HOST:PORT"},
        {"token-file", "serve: holds the token that HTTP needs beyond loopback.", "FILE"},
        {"osc-allow", "serve: the senders that OSC needs beyond loopback.", "IP,IP"},
        {"osc-feedback", "serve: send the state, and each change, to these OSC receivers.", "HOST:PORT"},
        {"artnet", "serve: take Art-Net, usually on port 6454. It has no password.", "HOST:PORT"},
        {"sacn", "serve: take sACN, usually on port 5568. It has no password.", "HOST:PORT"},
        {"dmx-allow", "serve: the senders whose Art-Net and sACN count; all by default.", "IP,IP"},
        {"history", "serve: the history's file; beside the project by default.", "FILE"},
        {"arm", "serve: arm the project's schedule."},
        {"resume", "serve: take up the master, blackout and freeze of the last run."},
        {"webhook", "serve: post alarms to the project's webhook."},
    });
}

Task<> run(const QCommandLineParser &parser, Reply &work)
{
    const QStringList words = parser.positionalArguments();
    const QList<Verb> all = verbs();
    const auto verb =
        std::find_if(all.begin(), all.end(), [&](const Verb &v) { return v.name == words.value(0).toLower(); });
    if (verb == all.end())
        fail(ErrorKind::Usage, words.isEmpty() ? "Say what to do. See --help."
                                               : "There is no verb \"" + words.first() + "\". See --help.");
    const QString usage = "Usage: walldeskctl " + verb->name + u' ' + verb->usage;
    if (words.size() - 1 < verb->fewestWords || words.size() - 1 > verb->mostWords)
        fail(ErrorKind::Usage, usage);
    for (const QString &option : parser.optionNames()) {
        if (!optionsOfEveryVerb.contains(option) && !verb->options.contains(option))
            fail(ErrorKind::Usage, "--" + option + " does not go with " + verb->name + ". " + usage);
    }
    if (parser.isSet("password-file"))
        usePasswordEverywhere(co_await ctl::secretIn(parser.value("password-file")));
    for (const QString &fingerprint : parser.values("trust"))
        acceptFingerprint(fingerprint).orThrow();
    const ctl::Invocation call{parser, words.mid(1), work};
    co_await verb->run(call);
}

} // namespace

int main(int argc, char *argv[])
{
    QCoreApplication application(argc, argv);
    releaseLargeBlocksAtOnce();
    identifyProgram("walldeskctl");
    QLocale::setDefault(QLocale::c());
    installEnglishPlurals();
    QCommandLineParser parser;
    declareOptions(parser);
    parseArguments(parser);
    const ReplyPtr work = spawn(&application, [&parser](Reply &reply) { return run(parser, reply); });
    work->then(&application, [](const Result<> &result) { QCoreApplication::exit(exitCode(result)); });
    Timer patience(Clock::system());
    onStopSignal([work, &patience] {
        work->cancel();
        patience.start(500ms,
                       [] { printDiagnostic("Stopping at the next safe point. A write to flash is finished first."); });
    });
    const int code = QCoreApplication::exec();
    finishDiskWork();
    return code;
}
