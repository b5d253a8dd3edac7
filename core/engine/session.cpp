#include "core/engine/session.h"

#include "core/api/commands.h"

namespace walldesk {

Session::Session(Workspace &workspace) : m_workspace(workspace), m_timer(workspace.clock())
{
    connect(&workspace, &Workspace::closing, this, [this] { m_publisher.reset(); });
    connect(&workspace, &Workspace::opened, this, &Session::beginPublishing);
    beginPublishing();
}

Session::~Session()
{
    for (const auto &[id, open] : m_open) {
        if (open.isWatch)
            open.reply->cancel();
    }
}

void Session::beginPublishing()
{
    m_publisher = std::make_unique<StatePublisher>(m_workspace);
    connect(m_publisher.get(), &StatePublisher::changed, this, &Session::sendSoon);
    m_timer.start(0ms, [this] { send(); });
}

ReplyPtr Session::carryOut(const ApiRequest &request)
{
    if (const auto *cancel = std::any_cast<CancelRequest>(&request.command.body)) {
        if (const auto open = m_open.find(cancel->request); open != m_open.end())
            open->second.reply->cancel();
        return finishedReply({});
    }
    if (request.project != ProjectSerial::Any && request.project != m_workspace.serial())
        return finishedReply(Error{ErrorKind::Cancelled, tr("Another project has been opened, so nothing was done.")});
    return m_workspace.execute(request.command);
}

void Session::submit(const ApiRequest &request)
{
    const RequestId id = request.id;
    const ReplyPtr reply = carryOut(request);
    m_open[id] = {reply, kindOfCommand(request.command.body) == CommandKind::Watch};
    const auto noteAnswer = [this, id, answering = reply.get()] {
        m_answers[id] = answering->answer();
        sendSoon();
    };
    if (reply->answer().has_value())
        noteAnswer();
    connect(reply.get(), &Reply::answered, this, noteAnswer);
    connect(reply.get(), &Reply::progressed, this, [this, id](const Progress &progress) {
        m_progress[id] = progress;
        sendSoon();
    });
    reply->then(this, [this, id](const Result<> &result) {
        m_open.erase(id);
        m_ends << Event(RequestEnded{id, result});
        sendSoon();
    });
}

void Session::sendSoon()
{
    if (!m_timer.active())
        m_timer.start(gathering, [this] { send(); });
}

void Session::send()
{
    // The end of a request comes after all that it has changed.
    using Extent = StatePublisher::Extent;
    QList<Event> events = m_publisher->takeChanges(m_ends.isEmpty() ? Extent::AsTimeAllows : Extent::All);
    for (const auto &[id, progress] : std::exchange(m_progress, {}))
        events << Event(RequestProgressed{id, progress});
    for (const auto &[id, answer] : std::exchange(m_answers, {}))
        events << Event(RequestAnswered{id, answer});
    events.append(std::exchange(m_ends, {}));
    if (!events.isEmpty())
        emit happened(events);
}

} // namespace walldesk
