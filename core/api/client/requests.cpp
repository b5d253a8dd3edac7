#include "core/api/client/requests.h"

#include "core/api/commands.h"
#include "core/api/events.h"
#include "core/api/json/json.h"

namespace walldesk {

bool Requests::repeatsTheLast(const QJsonObject &command) const
{
    const auto last = m_open.find(m_lastGivenOnce.request);
    return last != m_open.end() && !last->second->cancelRequested() && m_lastGivenOnce.command == command;
}

ReplyPtr Requests::submit(std::any body, ProjectSerial project)
{
    const RequestId id{++m_lastId};
    if (kindOfCommand(body) == CommandKind::Once) {
        const QJsonObject command = requestToJson({{}, project, {m_requester, body}});
        if (repeatsTheLast(command))
            return finishedReply(Error{ErrorKind::Superseded, tr("That is under way already.")});
        m_lastGivenOnce = {id, command};
    }
    ReplyPtr reply = m_open[id] = std::make_shared<Reply>();
    connect(reply.get(), &Reply::cancelling, this, [this, id] { submit(CancelRequest{id}, ProjectSerial::Any); });
    m_api.submit({id, project, {m_requester, std::move(body)}});
    return reply;
}

bool Requests::awaitsEngine() const
{
    return std::any_of(m_open.begin(), m_open.end(),
                       [](const auto &open) { return !open.second->answer().has_value(); });
}

void Requests::follow(const RequestProgressed &event)
{
    if (const auto open = m_open.find(event.request); open != m_open.end())
        emit open->second->progressed(event.progress);
}

void Requests::follow(const RequestAnswered &event)
{
    if (const auto open = m_open.find(event.request); open != m_open.end())
        open->second->setAnswer(event.answer);
}

void Requests::follow(const RequestEnded &event)
{
    if (const auto open = m_open.extract(event.request))
        open.mapped()->finish(event.result);
}

} // namespace walldesk
