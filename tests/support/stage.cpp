#include "tests/support/stage.h"

#include "core/base/files.h"
#include "core/families/registry.h"
#include "core/simulation/wire.h"

#include <QPointer>

namespace walldesk::testing {

class Stage::BoxLink : public Link {
public:
    enum User { TheDesk, Visitor };

    BoxLink(Box &box, Clock &clock, User user) : m_box(box), m_clock(clock), m_wire(*box.simulator), m_user(user) {}

    void open() override
    {
        later(0ms, [this] { emit opened(); });
    }
    void close() override
    {
        m_wire.reset();
        ++m_connection;
    }
    void write(const QByteArray &bytes) override
    {
        m_box.requests += m_user == TheDesk ? 1 : 0;
        later(m_user == TheDesk ? m_box.latency : 0ms, [this, bytes] {
            emit drained();
            m_wire.receive(bytes, [this](const QByteArray &reply) { emit received(reply); });
        });
    }

private:
    void later(Millis delay, const std::function<void()> &event)
    {
        m_clock.schedule(delay, [link = QPointer(this), connection = m_connection, event] {
            if (link && link->m_connection == connection)
                event();
        });
    }

    Box &m_box;
    Clock &m_clock;
    Wire m_wire;
    User m_user;
    int m_connection = 0;
};

Project Stage::venue(const QByteArray &more)
{
    return Project::parse(R"({"format": 1, "devices": [
        {"name": "Wall", "address": "m3+tcp://127.0.0.1:1"}, {"name": "Lobby", "address": "ovp+tcp://127.0.0.1:2"},
        {"name": "Bar", "address": "vsp198+tcp://127.0.0.1:3"}, {"name": "Side", "address": "lvp919+tcp://127.0.0.1:4"}])" +
                          QByteArray(more.isEmpty() ? "" : ",") + more + '}')
        .value();
}

Stage::Stage(const Project &project, const QString &path, const QDateTime &start, const DeviceOptions &options)
    : clock(start), m_path(path), m_options(options)
{
    restart(project);
}

Stage::~Stage()
{
    m_engine.reset();
    finishDiskWork();
}

Stage::Box &Stage::boxAt(const Address &address)
{
    Box &box = m_boxes[address.toString()];
    if (!box.simulator)
        box.simulator =
            familyOf(address).makeSimulator({.address = address, .cards = {4, 4}, .slowness = 0, .clock = &clock});
    return box;
}

void Stage::restart(const Project &project)
{
    m_engine.reset();
    finishDiskWork();
    const DeviceMaker maker = [this](const Address &address, const DeviceOptions &options, Clock &) {
        return std::make_unique<Device>(familyOf(address), address, clock, options,
                                        std::make_unique<BoxLink>(boxAt(address), clock, BoxLink::TheDesk));
    };
    m_engine = std::make_unique<Engine>(project, m_path, clock, m_options, maker);
    QObject::connect(&m_engine->venue, &Venue::activity, &m_engine->venue,
                     [this](const QString &device, const QString &text) { log << device + ": " + text; });
    clock.advance(1s);
}

void Stage::setPlugged(const QString &name, bool plugged)
{
    simulator(name).setFault("silent", !plugged);
    clock.advanceUntil([&] { return device(name).usable() == plugged; });
    clock.advance(1s);
}

std::unique_ptr<Device> Stage::visit(const QString &name)
{
    const Address &address = device(name).address();
    auto visitor = std::make_unique<Device>(familyOf(address), address, clock, DeviceOptions{.polling = false},
                                            std::make_unique<BoxLink>(boxAt(address), clock, BoxLink::Visitor));
    clock.finish(visitor->connection().open()).orThrow();
    return visitor;
}

Value Stage::onWall(const QString &name, const Slot &slot)
{
    const std::unique_ptr<Device> visitor = visit(name);
    clock.finish(visitor->refresh({slot})).orThrow();
    return visitor->known(slot);
}

void Stage::atFrontPanel(const QString &name, const Change &change)
{
    clock.finish(visit(name)->apply(change)).orThrow();
    clock.advance(3s);
}

QString Stage::problem(const ReplyPtr &reply)
{
    const Result<> result = clock.finish(reply);
    clock.advance(0ms);
    return result ? QString() : result.error().text;
}

Result<> Stage::run(const std::function<Task<>(Reply &)> &sequence)
{
    QObject owner;
    const ReplyPtr reply = spawn(&owner, sequence);
    for (int round = 0; round < 600 && !clock.advanceUntil([&] { return reply->isFinished(); }, 1s); ++round)
        finishDiskWork();
    return clock.finish(reply);
}

} // namespace walldesk::testing
