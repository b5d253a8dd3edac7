#include "core/api/commands.h"

namespace walldesk {
namespace {

template <typename Body>
concept NamesItsKind = std::is_same_v<decltype(Body::kind), const CommandKind>;

template <typename... Bodies>
constexpr bool eachNamesItsKind(TypeList<Bodies...> /*list*/)
{
    return (NamesItsKind<Bodies> && ...);
}

static_assert(eachNamesItsKind(JobCommands()), "A job must say whether a double click may start it twice.");

} // namespace

CommandKind kindOfCommand(const std::any &body)
{
    CommandKind found = CommandKind::Plain;
    const auto look = [&]<typename Body>(std::type_identity<Body>) {
        if constexpr (NamesItsKind<Body>)
            found = body.type() == typeid(Body) ? Body::kind : found;
    };
    const auto lookIn = [&](auto... lists) { (forEachType(lists, look), ...); };
    lookIn(ShowCommands(), DeviceCommands(), EditingCommands(), JobCommands(), RecordCommands(), WorkspaceCommands());
    return found;
}

} // namespace walldesk
