#pragma once

#include "core/api/form.h"
#include "core/base/reply.h"

#include <any>

namespace walldesk {

/// Who gives a command.
enum class Requester { Window, Http, Osc, Dmx, Schedule };
WALLDESK_NAMES(Requester, Window, Http, Osc, Dmx, Schedule)

/// One of the structs in commands/, and who gave it.
struct Command {
    Requester by = Requester::Window;
    std::any body;
};
WALLDESK_FORM(Command, by, body)

/// How a command lives. Its struct names this as `kind`, unless it is a plain one that is no job.
enum class CommandKind {
    Plain,
    /// It must not happen twice for a double click, though the button cannot know yet that the first has arrived.
    Once,
    /// It answers again and again, and ends only when it is cancelled or its client goes.
    Watch,
};

/// What a command yields: its `Answer`, or Done if it names none.
template <typename Body>
struct AnswerTypeOf {
    using Type = Done;
};
template <typename Body>
requires requires
{
    typename Body::Answer;
}
struct AnswerTypeOf<Body> {
    using Type = typename Body::Answer;
};
template <typename Body>
using AnswerOf = typename AnswerTypeOf<Body>::Type;

/// What carries commands out. Front ends in the engine's own process give theirs to it directly.
class CommandSink {
public:
    virtual ~CommandSink() = default;
    /// The reply finishes when the command has been carried out, and holds its answer.
    virtual ReplyPtr execute(const Command &command) = 0;
};

} // namespace walldesk
