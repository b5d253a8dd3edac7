#pragma once

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/device/layout_text.h"
#include "core/families/registry.h"
#include "core/tools/cabinet_setup.h"
#include "tests/core/families/m3_registers.h"
#include "tests/support/checks.h"

#include <QDir>

namespace walldesk::testing {

/// Cabinets as `walldeskctl layout` prints them, with spaces between.
inline Layout layoutOf(const QString &lines)
{
    return parseLayoutFile(lines.toUtf8().replace(' ', '\n')).value();
}

/// A simulated M3 wall with an installer at it. Each step is empty for success, and else gives the reason.
class Site : public FamilyRig {
public:
    using FamilyRig::FamilyRig;

    static bool forgetCopies() { return QDir(dataFolder() + "/backups").removeRecursively(); }

    QString perform(const std::function<Task<>(Reply &)> &sequence)
    {
        return errorText(finishWithDisk(spawn(&device(), sequence)));
    }
    Task<> sending(Layout layout, Reply &work)
    {
        const WallSurvey wall = co_await surveyWall(device(), work);
        const LayoutOrder order{layout, wall};
        const CopyListener ignore = [](const QString &) {};
        co_await sendLayout(device(), order, work, ignore);
    }
    QString send(const Layout &layout)
    {
        return perform([&](Reply &work) { return sending(layout, work); });
    }
    QString store()
    {
        return perform([&](Reply &work) { return storeLayout(device(), work); });
    }
    QString putBack()
    {
        return perform([&](Reply &work) -> Task<> {
            const LayoutCopy copy = co_await copyToPutBack(device(), work);
            co_await putLayoutBack(device(), copy, work);
        });
    }
    void powerCycle() { simulator().device().reboot({}); }

    /// How the cabinets really hang.
    Layout trueLayout()
    {
        Layout layout;
        for (const HungCabinet &cabinet : simulator().device().wall())
            layout[cabinet.id] = cabinet.place;
        return layout;
    }
    /// The part of the input that each shows.
    Layout shown()
    {
        Layout layout;
        for (const HungCabinet &cabinet : simulator().device().wall())
            layout[cabinet.id] = cabinet.source;
        return layout;
    }

    /// Each write as "SENDER TYPE PORT CARD MARK REGISTER=DATA", cut from its bytes.
    QStringList takeFrames()
    {
        QStringList frames;
        for (const QByteArray &bytes : takeWrites()) {
            const auto part = [&](qsizetype at, qsizetype length) { return bytes.mid(at, length).toHex().toUpper(); };
            frames << QByteArrayList{part(5, 1), part(6, 1), part(7, 1), part(9, 1) + part(8, 1), part(11, 1)}.join(
                          ' ') +
                          QString::asprintf(" %08X=", little32(bytes, 12)) + part(18, bytes.size() - 20);
        }
        return frames;
    }
};

} // namespace walldesk::testing
