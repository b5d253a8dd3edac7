#include "core/tools/screen_connection.h"

#include "core/base/tr.h"

namespace walldesk {
namespace {

/// Of a layout that was begun on this very model, and never finished.
Task<std::optional<LayoutCopy>> unfinishedCopy(Device &device)
{
    const std::optional<LayoutCopy> newest = co_await newestLayoutCopy(device);
    const bool counts = newest && newest->stage == LayoutCopy::Stage::Begun && newest->model == device.identity().model;
    co_return counts ? newest : std::nullopt;
}

Task<LayoutCopy> copyBefore(Device &device, LayoutOrder order, Reply &work)
{
    const auto writes = std::make_shared<QJsonArray>();
    const Commission reading{Commission::Reads,
                             [=](Commissioner &wall) -> Task<> { *writes = co_await wall.copyFor(order); }};
    co_await device.commission(reading, work);
    std::optional<LayoutCopy> earlier = co_await unfinishedCopy(device);
    if (!earlier)
        co_return LayoutCopy{device.family().name,
                             device.identity().model,
                             device.clock().wallTime(),
                             LayoutCopy::Stage::Begun,
                             order.wall.layout,
                             order.wall.backups,
                             *writes,
                             newLayoutCopyPath(device)};
    // What is on the wall now is half of a layout. Whole is what the earlier copy has, so that is played last.
    for (const auto &write : std::as_const(earlier->writes))
        *writes << write;
    earlier->writes = *writes;
    co_return *earlier;
}

[[noreturn]] void failHalfWay(const Error &error)
{
    // "Usage" would promise that nothing was written.
    fail(error.kind == ErrorKind::Usage ? ErrorKind::Refused : error.kind, error.text + u' ' + halfSentText());
}

} // namespace

QString halfSentText()
{
    return Tr::tr("The wall has only part of a layout, and may be scrambled or dark. Send it again, or put the earlier "
                  "one back.");
}

Task<WallSurvey> surveyWall(Device &device, Reply &work)
{
    const auto found = std::make_shared<WallSurvey>();
    const Commission reading{Commission::Reads,
                             [found](Commissioner &wall) -> Task<> { *found = co_await wall.survey(); }};
    co_await device.commission(reading, work);
    if (const std::optional<LayoutCopy> unfinished = co_await unfinishedCopy(device))
        found->backups.insert(unfinished->backups.begin(), unfinished->backups.end());
    co_return *found;
}

void requireSendable(const QList<Finding> &findings, Force force)
{
    QStringList reasons;
    for (const Finding &finding : findings) {
        if (finding.weight == Finding::Obstacle || (finding.weight == Finding::Doubt && force == Force::No))
            reasons << finding.text;
    }
    if (!reasons.isEmpty())
        fail(ErrorKind::Usage, reasons.mid(0, 10).join(u' ') + u' ' + Tr::tr("Nothing was written."));
}

Task<> sendLayout(Device &device, LayoutOrder order, Reply &work, CopyListener onCopy)
{
    requireSendable(checkDrawing(Drawing(order.layout), order.wall), Force::Yes);
    Result<LayoutCopy> taken = co_await outcomeOf(copyBefore(device, order, work));
    if (taken) {
        if (const Result<> kept = co_await outcomeOf(keepLayoutCopy(*taken)); !kept)
            taken = kept.error();
    }
    if (!taken)
        fail(taken.error().kind,
             Tr::tr("No copy of the present layout could be kept, so nothing was written. %1").arg(taken.error().text));
    LayoutCopy copy = *taken;
    onCopy(copy.path);

    const Commission sending{Commission::Writes, [order](Commissioner &wall) { return wall.sendLayout(order); }};
    if (const Result<> sent = co_await outcomeOf(device.commission(sending, work)); !sent)
        failHalfWay(sent.error());
    copy.stage = LayoutCopy::Stage::Sent;
    co_await keepLayoutCopy(copy);
}

Task<LayoutCopy> copyToPutBack(Device &device, Reply &work)
{
    const WallSurvey wall = co_await surveyWall(device, work);
    if (!wall.refusal.isEmpty())
        fail(ErrorKind::Usage, wall.refusal);
    const std::optional<LayoutCopy> copy = co_await newestLayoutCopy(device);
    if (!copy)
        fail(ErrorKind::Usage,
             Tr::tr("WallDesk has sent no layout to this unit at this address that could be put back."));
    if (copy->model != device.identity().model)
        fail(ErrorKind::Usage, Tr::tr("The copy is from a %1, and this is a %2. Connect that unit, or send a layout.")
                                   .arg(copy->model, device.identity().model));
    for (const auto &[backup, main] : wall.backups) {
        if (!copy->backups.contains(backup) || copy->backups.at(backup) != main)
            fail(ErrorKind::Usage, Tr::tr("%1 has been made a backup since, and putting back would end that. Send the "
                                          "earlier layout instead, which keeps it.")
                                       .arg(portLabel(backup)));
    }
    co_return *copy;
}

Task<> putLayoutBack(Device &device, LayoutCopy copy, Reply &work)
{
    // Until it is through, the wall is as half-sent as after a send that broke.
    copy.stage = LayoutCopy::Stage::Begun;
    co_await keepLayoutCopy(copy);
    const Commission sending{Commission::Writes,
                             [writes = copy.writes](Commissioner &wall) { return wall.putBack(writes); }};
    if (const Result<> sent = co_await outcomeOf(device.commission(sending, work)); !sent)
        failHalfWay(sent.error());
    co_await retireLayoutCopy(copy);
}

Task<> storeLayout(Device &device, Reply &work)
{
    co_await surveyWall(device, work);
    if (const std::optional<LayoutCopy> unfinished = co_await unfinishedCopy(device))
        fail(ErrorKind::Usage, halfSentText() + u' ' + Tr::tr("Nothing was written."));
    const Commission storing{Commission::Writes, [](Commissioner &wall) { return wall.storeLayout(); }};
    const Result<> stored = co_await outcomeOf(device.commission(storing, work));
    if (!stored && !stored.is(ErrorKind::Usage))
        fail(
            stored.error().kind,
            stored.error().text + u' ' +
                Tr::tr("The layout is in force, but may not be wholly stored. Keep the power on, and store it again."));
    stored.orThrow();
    if (std::optional<LayoutCopy> copy = co_await newestLayoutCopy(device)) {
        copy->stage = LayoutCopy::Stage::Stored;
        co_await keepLayoutCopy(*copy);
    }
}

} // namespace walldesk
