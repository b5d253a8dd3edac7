#pragma once

#include "core/base/reply.h"

#include <QCommandLineParser>

/// Each verb of walldeskctl. A Failure becomes the message and the exit code.
namespace walldesk::ctl {

struct Call {
    const QCommandLineParser &parser;
    /// The words after the verb.
    QStringList words;
    /// Cancelled by SIGTERM and Ctrl+C.
    Reply &work;
};

Task<> describe(Call call);
Task<> get(Call call);
Task<> set(Call call);
Task<> perform(Call call);
Task<> status(Call call);
Task<> backup(Call call);
Task<> restore(Call call);
Task<> discover(Call call);
Task<> serve(Call call);

} // namespace walldesk::ctl
