// Changes the project and closes the engine at random moments of random work. Under AddressSanitizer this finds
// whatever holds on to a device or a screen across a wait.

#include "core/backup/backup.h"
#include "core/families/registry.h"
#include "core/output/control_set.h"
#include "core/project/project_file.h"
#include "core/remote/http/http_api.h"
#include "core/remote/http/metrics.h"
#include "tests/core/output/random_show.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace walldesk::testing {

class Upheaval {
public:
    explicit Upheaval(quint32 seed) : m_random(seed) {}

    void step()
    {
        if (roll(4) == 0)
            disturb();
        else
            work();
        m_stage.clock.advance(std::array{0ms, 1ms, 5ms, 60ms, 700ms}.at(size_t(roll(5))));
        m_replies.removeIf(std::mem_fn(&Reply::isFinished));
        m_stage.log.clear();
    }

    /// The kinds of work that were begun, and have not ended a minute later.
    QStringList unfinished()
    {
        m_stage.clock.advance(1min);
        m_replies.removeIf(std::mem_fn(&Reply::isFinished));
        QStringList kinds;
        for (const ReplyPtr &reply : std::as_const(m_replies))
            kinds << reply->objectName();
        return kinds;
    }
    const Project &project() const { return m_stage->venue.project(); }

private:
    int roll(qsizetype below) { return m_random.bounded(int(below)); }

    const Screen &anyScreen()
    {
        const QList<const Screen *> screens = m_stage->venue.devicesAndScreens();
        return *screens[roll(screens.size())];
    }

    QString anyName()
    {
        return roll(8) == 0 && !project().groups.isEmpty() ? project().groups.first().name : anyScreen().name;
    }

    Change anyChange()
    {
        const QList<Change> changes{
            {"brightness", roll(101)}, {"display", "black"}, {"display", "live"}, {"color.kelvin", 3200},
            {"color.red", roll(101)},  {"preset", 2},        {"pattern", "red"},  {"take", {}}};
        return changes[roll(changes.size())];
    }

    void request(const QString &method, const QStringList &path, const QByteArray &body = {})
    {
        const HttpRequest request{method, QStringList{"api", "v1"} + path, body};
        Engine &engine = m_stage.engine();
        m_replies << spawn(m_server.get(),
                           [&engine, request](Reply &) -> Task<> { co_await answerHttp(engine, request); });
    }

    void work()
    {
        Engine &engine = m_stage.engine();
        const QString scene = project().scenes[roll(project().scenes.size())].name;
        Device *device = anyScreen().device;
        const std::array<std::function<void()>, 14> jobs{
            [&] { m_replies << ControlSet(engine.venue, engine.masterSection, anyName()).apply(anyChange()); },
            [&] { m_replies << engine.player.recall(scene); },
            [&] { m_replies << engine.undo.undo(); },
            [&] { m_replies << engine.masterSection.setMaster(std::min(100, roll(150))); },
            [&] { m_replies << engine.masterSection.setBlackout(roll(2) == 0); },
            [&] { m_replies << engine.masterSection.setFreeze(roll(3) == 0); },
            [&] { m_replies << engine.masterSection.resync(anyScreen()); },
            [&] {
                m_replies << spawn(device, [device](Reply &work) -> Task<> { co_await takeBackup(*device, work); });
            },
            [&] {
                request("PUT", {"devices", anyName(), "controls", "brightness"}, R"({"value": 30})");
            },
            [&] {
                request("GET", {"devices", anyName(), "controls", roll(2) == 0 ? "gamma" : "display"});
            },
            [&] {
                request("POST", {"scenes", scene, "recall"});
            },
            [&] { request("GET", {"devices"}); },
            [&] { engine.scheduler.setArmed(roll(2) == 0); },
            [&] { m_stage.log << metricsText(engine) << engine.undo.description(); },
        };
        const qsizetype before = m_replies.size();
        const int job = roll(jobs.size());
        jobs.at(size_t(job))();
        if (m_replies.size() > before)
            m_replies.last()->setObjectName(QString("job %1 at %2 ms").arg(job).arg(m_stage.clock.now().count()));
    }

    void disturb()
    {
        Venue &venue = m_stage->venue;
        const QString device = nameOf(*anyScreen().device);
        const std::array<std::function<void()>, 11> jobs{
            [&] { venue.rename(anyName(), QString("Name %1").arg(++m_names)); },
            [&] { remove(); },
            [&] {
                venue.edit(
                    [&](Project &edited) { named(edited.devices, device)->white = Kelvin{6000 + roll(9) * 100}; });
            },
            [&] { venue.edit([&](Project &edited) { named(edited.devices, device)->keep = Keeping(roll(3)); }); },
            [&] { venue.edit([](Project &edited) { swapParts(edited); }); },
            [&] { venue.device(device)->connection().close(); },
            [&] { venue.device(device)->connection().open(); },
            [&] { m_stage.cut(device, roll(3) == 0); },
            [&] { m_stage.simulator(device).reboot({}); },
            [&] { roll(2) == 0 ? m_stage->masterSection.resume() : m_stage->masterSection.drop(); },
            [&] { reopen(); },
        };
        jobs.at(size_t(roll(jobs.size())))();
    }

    static void swapParts(Project &project)
    {
        if (project.screens.size() > 1 && project.screens[0].device == project.screens[1].device)
            std::swap(project.screens[0].parts, project.screens[1].parts);
    }

    void remove()
    {
        if (project().devices.size() > 2)
            m_stage->venue.rename(anyName(), {});
        else
            m_stage->venue.edit([](Project &edited) { edited = randomShowProject(); });
    }

    void reopen()
    {
        if (roll(3) > 0)
            return;
        // As in both programs, the server ends before the engine.
        m_server = std::make_unique<QObject>();
        m_stage.restart(roll(2) == 0 ? randomShowProject() : Project(project()));
        for (const QString &name : project().deviceNames())
            m_stage.setLatency(name, Millis(roll(20)));
    }

    QRandomGenerator m_random;
    QTemporaryDir m_folder;
    Stage m_stage{randomShowProject(), m_folder.filePath("upheaval.wall")};
    std::unique_ptr<QObject> m_server = std::make_unique<QObject>();
    QList<ReplyPtr> m_replies;
    int m_names = 0;
};

/// WALLDESK_STEPS is the number of steps, and WALLDESK_SEED the seed.
class UpheavalTest : public QObject {
    Q_OBJECT

private slots:
    void allWorkEndsAndTheProjectStaysWhole()
    {
        const quint32 seed = qEnvironmentVariable("WALLDESK_SEED", "1").toUInt();
        const int steps = qEnvironmentVariable("WALLDESK_STEPS", "2000").toInt();
        qInfo("WALLDESK_SEED=%u WALLDESK_STEPS=%d", seed, steps);
        Upheaval upheaval(seed);
        for (int step = 1; step <= steps; ++step) {
            upheaval.step();
            if (step % 500 != 0)
                continue;
            QCOMPARE(upheaval.unfinished().join(", "), "");
            QCOMPARE(parseProject(serializeProject(upheaval.project()))->unknownNames(), {});
        }
    }
};

WALLDESK_SUITE(UpheavalTest)

} // namespace walldesk::testing

#include "upheaval_test.moc"
