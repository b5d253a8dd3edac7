// The verb layout.

#include "app/console.h"
#include "app/ctl/device_session.h"
#include "core/base/files.h"
#include "core/device/layout_text.h"
#include "core/families/registry.h"

#include <QDir>
#include <QJsonArray>

namespace walldesk::ctl {
namespace {

Task<Layout> layoutInFile(QString path)
{
    const Result<Layout> found = parseLayoutFile(co_await loadFile(path));
    if (!found)
        fail(ErrorKind::Usage, QDir::toNativeSeparators(path) + ": " + found.error().text);
    co_return *found;
}

Task<Layout> layoutOfDevice(const Invocation &call)
{
    DeviceSession session(call);
    if (!session.device().hasHealth())
        fail(ErrorKind::Usage, "Only m3 and coex+http devices hold a cabinet layout.");
    co_await session.connect();
    co_return co_await session.device().readLayout();
}

QJsonArray cabinetsJson(const Layout &layout)
{
    QJsonArray cabinets;
    for (const auto &[id, place] : layout)
        cabinets << QJsonObject{{"sender", id.sender},     {"port", id.port}, {"card", id.card},
                                {"x", place.x()},          {"y", place.y()},  {"width", place.width()},
                                {"height", place.height()}};
    return cabinets;
}

} // namespace

Task<> layout(Invocation call)
{
    const QString where = call.words.first();
    Task<Layout> reading = where.contains("://") ? layoutOfDevice(call) : layoutInFile(where);
    const Layout found = co_await reading;
    if (call.parser.isSet("json"))
        printJson({{"cabinets", cabinetsJson(found)}});
    else
        printLine(layoutLines(found).join(u'\n'));
}

} // namespace walldesk::ctl
