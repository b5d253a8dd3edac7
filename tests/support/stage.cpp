#include "tests/support/stage.h"

#include "core/base/files.h"
#include "core/families/registry.h"
#include "core/simulation/wire.h"
#include "tests/support/full_disk.h"

namespace walldesk::testing {
namespace {

/// What HttpLink would put on the wire for "METHOD page\nbody".
QByteArray asHttp(const Address &address, const QByteArray &request)
{
    const QByteArray line = request.left(request.indexOf('\n'));
    const QByteArray body = request.mid(line.size() + 1);
    return QByteArray(line).replace(" ", ' ' + familyOf(address).httpRoot.toLatin1()) +
           " HTTP/1.1\r\nContent-Type: application/json\r\nContent-Length: " + QByteArray::number(body.size()) +
           "\r\n\r\n" + body;
}

/// What it would make of the response.
QByteArray fromHttp(const QByteArray &request, const QByteArray &response)
{
    return response.split(' ').value(1) + ' ' + request.left(request.indexOf('\n') + 1) +
           response.mid(response.indexOf("\r\n\r\n") + 4);
}

Project projectOf(const QByteArray &devices, const QByteArray &more)
{
    return parseProject(R"({"format": 1, "devices": [)" + devices + (more.isEmpty() ? "]" : "],") + more + '}').value();
}

const char *const fourDevices = R"(
    {"name": "Wall", "address": "m3+tcp://127.0.0.1:1"}, {"name": "Lobby", "address": "ovp+tcp://127.0.0.1:2"},
    {"name": "Bar", "address": "vsp198+tcp://127.0.0.1:3"}, {"name": "Side", "address": "lvp919+tcp://127.0.0.1:4"})";
constexpr quint16 portOfTheLargeWall = 16;

QByteArray deviceOf(const Family &family)
{
    const LinkKind link = family.links.lastKey();
    const QString name = family.name + u'+' + linkKindName(link);
    const QString place = link == LinkKind::Serial ? "simulated" : "127.0.0.1:10";
    return QString(R"({"name": "%1", "address": "%1://%2"})").arg(name, place).toUtf8();
}

} // namespace

class Stage::BoxLink : public Link {
public:
    enum User { TheDesk, Visitor };

    BoxLink(Box &box, Clock &clock, User user) : m_box(box), m_clock(clock), m_wire(*box.simulator), m_user(user)
    {
        if (user == TheDesk)
            box.link = this;
    }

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
            if (m_box.simulator->options().address.link == LinkKind::Http)
                m_wire.receive(asHttp(m_box.simulator->options().address, bytes),
                               [this, bytes](const QByteArray &reply) { emit received(fromHttp(bytes, reply)); });
            else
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
    return projectOf(fourDevices, more);
}

Project Stage::everyFamily(const QByteArray &more)
{
    QByteArray devices = fourDevices + QByteArray(R"(,
        {"name": "Facade", "address": "coex+http://127.0.0.1:5"}, {"name": "Ribbon", "address": "coex+udp://127.0.0.1:6"},
        {"name": "Volume", "address": "tessera+http://127.0.0.1:8?nits=1000"},
        {"name": "Backdrop", "address": "helios+http://127.0.0.1:9"})");
    const QList<DeviceEntry> cast = projectOf(devices, {}).devices;
    for (const Family &family : families()) {
        const auto isOfFamily = [&](const DeviceEntry &device) { return &familyOf(device.address) == &family; };
        if (std::none_of(cast.begin(), cast.end(), isOfFamily))
            devices += ", " + deviceOf(family);
    }
    return projectOf(devices, more);
}

Project Stage::oneWall(const QByteArray &more)
{
    return projectOf(
        R"({"name": "Wall", "address": "m3+tcp://127.0.0.1:)" + QByteArray::number(portOfTheLargeWall) + "\"}", more);
}

Stage::Stage(const Project &project, const QString &path, const QDateTime &start, const DeviceOptions &options)
    : clock(start), m_path(path), m_options(options)
{
    if (!path.isEmpty())
        clock.disk = ManualClock::Disk::Instant;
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
    if (box.simulator)
        return box;
    const int cards = address.port == portOfTheLargeWall ? 8 : 4;
    box.simulator = familyOf(address).makeSimulator(
        {.address = address, .cards = {cards, cards}, .slowness = slowness, .clock = &clock});
    box.simulator->setFault("two-screens", true);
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

void Stage::killAndRestart()
{
    const Project project = m_engine->venue.project();
    {
        const FullDisk nothingIsSaved;
        m_engine.reset();
    }
    restart(project);
}

void Stage::setPlugged(const QString &name, bool plugged)
{
    cut(name, !plugged);
    clock.advanceUntil([&] { return device(name).usable() == plugged; });
    clock.advance(1s);
}

void Stage::resetLink(const QString &name)
{
    if (device(name).usable())
        emit boxAt(device(name).address()).link->lost({{ErrorKind::NoLink, "The connection was reset."}, true});
}

QString Stage::picture(const QString &name)
{
    QList<std::pair<Picture, int>> runs;
    for (const auto &[part, picture] : simulator(name).pictures()) {
        if (runs.isEmpty() || runs.last().first != picture)
            runs.emplace_back(picture, 0);
        ++runs.last().second;
    }
    QStringList texts;
    for (const auto &[picture, count] : std::as_const(runs)) {
        const QString times = runs.size() > 1 ? QString::number(count) + u'x' : QString();
        texts << times + QString::number(picture.level) + u' ' + picture.display.text();
    }
    return texts.join(", ");
}

bool Stage::comesToShow(const QString &name, const QString &expected, Millis limit)
{
    if (clock.advanceUntil([&] { return picture(name) == expected; }, limit))
        return true;
    qWarning("%s shows %s", qUtf8Printable(name), qUtf8Printable(picture(name)));
    return false;
}

QStringList Stage::outputAlarms() const
{
    QStringList found;
    for (const Alarm &alarm : m_engine->monitor.alarms().active()) {
        if (alarm.condition.kind == AlarmKind::Output || alarm.condition.kind == AlarmKind::Differs)
            found << alarm.device + ": " + alarmKindName(alarm.condition.kind);
    }
    found.sort();
    return found;
}

std::unique_ptr<Device> Stage::visit(const QString &name)
{
    const Address &address = device(name).address();
    auto visitor = std::make_unique<Device>(familyOf(address), address, clock, DeviceOptions{.polling = false},
                                            std::make_unique<BoxLink>(boxAt(address), clock, BoxLink::Visitor));
    clock.finish(visitor->connection().open()).orThrow();
    return visitor;
}

Value Stage::onWall(const QString &name, const ControlAddress &address)
{
    const std::unique_ptr<Device> visitor = visit(name);
    clock.finish(visitor->refresh({address})).orThrow();
    return visitor->known(address);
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
