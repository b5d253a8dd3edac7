#pragma once

#include "core/base/reply.h"

#include <QCommandLineParser>

/// Each verb of walldeskctl. A Failure becomes the message and the exit code.
namespace walldesk::ctl {

struct Invocation {
    const QCommandLineParser &parser;
    /// The words after the verb.
    QStringList words;
    /// Cancelled by SIGTERM and Ctrl+C.
    Reply &work;
};

Task<> describe(Invocation call);
Task<> get(Invocation call);
Task<> set(Invocation call);
Task<> perform(Invocation call);
Task<> status(Invocation call);
Task<> layout(Invocation call);
Task<> cabinet(Invocation call);
Task<> backup(Invocation call);
Task<> restore(Invocation call);
Task<> discover(Invocation call);
Task<> serve(Invocation call);

} // namespace walldesk::ctl
