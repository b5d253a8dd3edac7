#include "core/engine/demo.h"

#include "core/base/files.h"
#include "core/families/registry.h"

#include <QRandomGenerator>

namespace walldesk {
namespace {

constexpr double powerCutMillis = 5000;
const char *const practiceWall = "New wall";
const char *const streetSign = "Street sign";

// The addresses get their ports from the simulators.
const char *const demoProject = R"({
  "format": 1,
  "devices": [
    {"name": "Main stage", "address": "m3+tcp://127.0.0.1", "labels": {"power.1": "Wall, left half", "power.2": "Wall, right half", "power.3": "Cooling"}},
    {"name": "Facade", "address": "coex+http://127.0.0.1"},
    {"name": "Balcony ribbon", "address": "coex+udp://127.0.0.1", "labels": {"preset.1": "Sponsors", "preset.2": "Surtitles"}},
    {"name": "Lobby", "address": "ovp+tcp://127.0.0.1?model=h4xl", "labels": {"preset.1": "Matinee", "preset.2": "Evening", "preset.3": "Interval", "preset.4": "Closed"}},
    {"name": "Bar", "address": "vsp198+udp://127.0.0.1"},
    {"name": "Side screens", "address": "lvp919+tcp://127.0.0.1", "labels": {"preset.1": "One picture", "preset.2": "Left and right"}},
    {"name": "Studio", "address": "m3+tcp://127.0.0.1?model=vx1000", "labels": {"preset.1": "Presenter", "preset.2": "Slides", "preset.3": "Camera"}},
    {"name": "Volume", "address": "tessera+http://127.0.0.1?nits=1500"},
    {"name": "Backdrop", "address": "helios+http://127.0.0.1"},
    {"name": "Street sign", "address": "m3+tcp://127.0.0.1", "labels": {"power.1": "Upper half", "power.2": "Lower half"},
     "trims": [{"at": "port=2,card=5", "brightness": 85, "blue": 90}]},
    {"name": "New wall", "address": "m3+tcp://127.0.0.1?model=0001"}
  ],
  "groups": [
    {"name": "Auditorium", "devices": ["Main stage", "Balcony ribbon", "Side screens"]},
    {"name": "Front of house", "devices": ["Facade", "Lobby", "Bar"]}
  ],
  "scenes": [
    {"name": "Walk-in", "color": "#2f81f7", "fade": 2, "values": {"Auditorium": {"brightness": 40, "display": "live"},
      "Front of house": {"brightness": 80, "display": "live"}, "Main stage": {"color.kelvin": 4300},
                "Studio": {"display": "live"}}},
    {"name": "Show", "color": "#e5534b", "fade": 3, "values": {"Auditorium": {"brightness": 90, "display": "live"},
      "Front of house": {"brightness": 30}, "Main stage": {"color.kelvin": 6500}, "Side screens": {"source": "dvi1"}}},
    {"name": "Interval", "color": "#d29922", "fade": 2, "values": {"Auditorium": {"brightness": 25},
      "Front of house": {"brightness": 90}, "Bar": {"source": "sdi"}}},
    {"name": "Closed", "color": "#8957e5", "values": {"Auditorium": {"brightness": 0, "display": "black"},
      "Lobby": {"display": "black"}, "Bar": {"display": "black"}, "Studio": {"display": "black"}, "Facade": {"brightness": 15}}},
    {"name": "Camera white", "color": "#3fb950", "values": {"Main stage": {"brightness": 35, "color.kelvin": 5600}}}
  ],
  "dmx": [
    {"universe": 1, "channel": 1, "key": "master"}, {"universe": 1, "channel": 2, "key": "blackout"},
    {"universe": 1, "channel": 3, "key": "scene"}, {"universe": 1, "channel": 4, "target": "Main stage", "key": "brightness"}
  ],
  "schedule": {"latitude": 51.5, "longitude": 0, "timeZone": "Europe/London", "entries": [
    {"time": "sunrise", "target": "Facade", "brightness": 100},
    {"time": "sunset-30", "target": "Facade", "brightness": 45},
    {"time": "11:00", "scene": "Walk-in"},
    {"time": "19:30", "days": ["tue", "wed", "thu", "fri", "sat"], "scene": "Show"},
    {"time": "23:15", "scene": "Closed"},
    {"time": "06:00", "target": "Street sign", "set": {"power.1": "on", "power.2": "on"}},
    {"time": "07:00", "target": "Street sign", "brightness": 90, "fade": 1800, "ceiling": 100},
    {"time": "sunset", "target": "Street sign", "brightness": 50, "fade": 3600},
    {"time": "07:00", "dates": ["12-25", "01-01"], "target": "Street sign", "brightness": 30},
    {"time": "22:00", "target": "Street sign", "ceiling": 20},
    {"time": "01:00", "target": "Street sign", "set": {"power.1": "off", "power.2": "off"}}
  ]}
})";

/// As the installer has left the wall.
void giveTrims(SimulatedDevice &wall, const QList<Trim> &trims)
{
    for (const Trim &trim : trims) {
        const auto stepOf = [&](double colour) { return percentToStep(trim.brightness * colour / 100, 255); };
        wall.setGains(trim.at, {stepOf(trim.red), stepOf(trim.green), stepOf(trim.blue)});
    }
}

} // namespace

Result<Project> Demo::start(double slowness, Clock &clock)
{
    return attempt([&] {
        Project project = parseProject(demoProject).value();
        for (DeviceEntry &device : project.devices) {
            SimulationOptions options{device.address, {48, 48, 0}};
            if (device.address.family == "coex" && device.address.link == LinkKind::Http)
                options.cards = {10, 10, 10, 10};
            if (device.address.family == "m3" && device.address.options.contains("model"))
                options.cards = {24, 24, 0, 0, 0, 0, 0, 0, 0};
            if (device.name == streetSign)
                options.cards = {12, 12};
            options.uncommissioned = device.name == practiceWall;
            if (options.uncommissioned)
                options.cards = {6, 6};
            options.address.port = 0;
            options.slowness = slowness;
            options.clock = &clock;
            // Or the copies of layouts that an earlier demo has left would count as this wall's.
            options.serialNumber = QRandomGenerator::global()->generate();
            m_simulators[device.name] = makeSimulator(options);
            device.address = m_simulators[device.name]->start().value();
            giveTrims(m_simulators[device.name]->device(), device.trims);
        }
        return project;
    });
}

QList<Demo::Fault> Demo::faults()
{
    return {{"Main stage", "no-dvi", tr("Pull the DVI cable")},
            {"Main stage", "overheat", tr("Overheat a cabinet")},
            {"Main stage", "cut-chain", tr("Cut a chain")},
            {"Main stage", "backup", tr("Cut a chain that has a backup line")},
            {"Main stage", "fan", tr("Stop a fan")},
            {"Main stage", "bit-errors", tr("Spoil a data cable")},
            {"Studio", "backup", tr("Cut a chain that has a backup line")},
            {practiceWall, "odd-cabinet", tr("Swap in a spare cabinet")},
            {"Facade", "cut-chain", tr("Unplug cabinets")},
            {"Volume", "broken-loop", tr("Break a cable loop")},
            {"Volume", "cut-chain", tr("Unplug cabinets")},
            {"Backdrop", "overheat", tr("Overheat a cabinet")},
            {"Bar", "silent", tr("Drop the link")}};
}

QList<Demo::Mishap> Demo::mishaps()
{
    return {{"Main stage", tr("Power-cycle the wall")},
            {"Main stage", tr("Power-cycle one cabinet"), CardId{1, 2, 17}.partAddress()},
            {"Studio", tr("Power-cycle the wall")},
            {streetSign, tr("Power-cycle the wall")},
            {practiceWall, tr("Power-cycle the wall")},
            {"Facade", tr("Power-cycle the wall")},
            {"Balcony ribbon", tr("Power-cycle the wall")},
            {"Side screens", tr("Power-cycle the wall")}};
}

void Demo::cause(const Mishap &mishap) const
{
    Simulator &struck = simulator(mishap.device);
    if (mishap.part.isEmpty())
        struck.powerCycle(Millis(qRound64(powerCutMillis * struck.device().options().slowness)));
    else
        struck.device().reboot(mishap.part);
}

const SimulatedDevice *Demo::simulatedAt(const Address &address) const
{
    for (const auto &[name, simulator] : m_simulators) {
        if (simulator->address().place() == address.place() && simulator->address().link == address.link)
            return &simulator->device();
    }
    return nullptr;
}

} // namespace walldesk
