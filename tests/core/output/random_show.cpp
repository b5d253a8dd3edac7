#include "tests/core/output/random_show.h"

#include "core/api/commands.h"

namespace walldesk::testing {
namespace {

constexpr int stepsInAnEpisode = 25;
/// The longest fade, the longest run of time-outs, a sweep, and an alarm's delay.
constexpr Millis settlingTime = 22s;

const QStringList screenNames{"Wall",   "Left",  "Right", "Kept",   "Facade",   "Banner",
                              "Ribbon", "Lobby", "Bar",   "Volume", "Backdrop", "Side"};

PartModel::Traits traitsOf(const QString &device)
{
    const QMap<QString, PartModel::Traits> traits{
        {"Wall", {}},
        {"Kept", {.keep = true}},
        {"Facade", {.steps = 1000}},
        {"Ribbon", {.readable = false}},
        {"Lobby", {.steps = 100, .lowestStep = 1, .freezes = false}},
        {"Bar", {.steps = 100}},
        {"Volume", {.steps = 1000}},
        {"Backdrop", {.steps = 1000}},
        {"Side", {.steps = 32, .goesBlack = false, .freezes = false}},
    };
    return traits[device];
}

} // namespace

Project randomShowProject()
{
    Project project = Stage::everyFamily(R"(
        "screens": [{"name": "Left", "device": "Wall", "at": ["port=1"]}, {"name": "Right", "device": "Wall", "at": ["port=2"]},
                    {"name": "Banner", "device": "Facade", "at": ["screen=2"]}],
        "groups": [{"name": "House", "devices": ["Left", "Banner", "Bar"]}],
        "scenes": [
          {"name": "Open", "values": {"Wall": {"brightness": 70, "display": "live"}, "Lobby": {"brightness": 55, "display": "live"},
                                      "Right": {"brightness": 30}, "Side": {"brightness": 50}}},
          {"name": "Shut", "values": {"Right": {"display": "black"}, "Ribbon": {"display": "black"}, "Banner": {"display": "black"}}},
          {"name": "Down", "fade": 1, "values": {"Wall": {"brightness": 10}, "Bar": {"brightness": 10}, "Ribbon": {"brightness": 10}}},
          {"name": "Up", "fade": 2, "values": {"Left": {"brightness": 90}, "Facade": {"brightness": 90}, "Side": {"brightness": 100}}}],
        "schedule": {"timeZone": "UTC", "entries": [
          {"time": "00:00", "target": "House", "brightness": 15, "ceiling": 60},
          {"time": "12:00", "target": "House", "brightness": 85, "ceiling": 100},
          {"time": "00:00", "dates": ["06-03..06-06"], "target": "House", "brightness": 75},
          {"time": "12:00", "dates": ["06-03..06-06"], "target": "House", "brightness": 45}]})");
    project.devices << DeviceEntry{
        .name = "Kept", .address = *Address::parse("m3+tcp://127.0.0.1:7"), .keep = Keeping::Always};
    return project;
}

RandomShow::RandomShow(quint32 seed) : m_random(seed), m_stage(randomShowProject(), m_folder.filePath("show.wall"))
{
    m_stage.byHand("Ribbon", {"brightness", 50});
    for (const QString &name : m_stage->venue.project().deviceNames()) {
        m_stage.setLatency(name, Millis(1 + roll(12)));
        for (const auto &[part, picture] : m_stage.simulator(name).pictures())
            m_units[name].parts.emplace(part, PartModel(traitsOf(name), picture));
    }
}

QString RandomShow::run(int steps)
{
    const Result<> result = attempt([&] {
        while (m_counts.steps < steps) {
            beginEpisode();
            for (int count = 0; count < stepsInAnEpisode; ++count, ++m_counts.steps)
                step();
            endEpisode();
        }
        return Done();
    });
    return result ? QString() : (m_story + QStringList(result.error().text)).join(u'\n');
}

void RandomShow::say(const QString &step)
{
    m_story << QString("step %1, %2 ms: %3").arg(m_counts.steps).arg(m_stage.clock.now().count()).arg(step);
}

RandomShow::Unit &RandomShow::unitOf(const QString &screen)
{
    return m_units.at(nameOf(*m_stage.screen(screen).device));
}

void RandomShow::forParts(const QString &screen, const std::function<void(PartModel &)> &change)
{
    for (const PartAddress &within : m_stage.screen(screen).parts) {
        for (auto &[part, model] : entriesWithin(unitOf(screen).parts, within))
            change(model);
    }
}

std::optional<PartModel::Certainty> RandomShow::certaintyOf(const QString &screen, const ReplyPtr &reply, bool wait)
{
    unitOf(screen).mayBeWritten = true;
    const bool failedAtOnce = reply->isFinished();
    const Result<> result = wait || failedAtOnce ? m_stage.clock.finish(reply) : Result<>();
    if (!unitOf(screen).faulty && !result)
        fail(ErrorKind::Refused, "A command to a healthy device failed: " + result.error().text);
    if (!unitOf(screen).faulty || (wait && result))
        return PartModel::Surely;
    const bool wasAway = m_stage.simulator(nameOf(*m_stage.screen(screen).device)).hasFault("silent");
    if (failedAtOnce || (wait && wasAway))
        return std::nullopt;
    return PartModel::Perhaps;
}

void RandomShow::beginEpisode()
{
    m_story = m_story.mid(std::max<qsizetype>(0, m_story.size() - 2 * qsizetype(stepsInAnEpisode)));
    m_stage.log.clear();
    ++m_counts.episodes;
    for (auto &[name, unit] : m_units) {
        unit.faulty = roll(2) == 0;
        unit.isASpare = false;
        unit.mayBeWritten = m_desk.isOn() || traitsOf(name).keep;
        for (const auto &[part, model] : unit.parts)
            unit.mayBeWritten = unit.mayBeWritten || model.hasCeiling();
        unit.earlierOverrides = std::exchange(unit.overrides, 0);
        unit.writesBefore = m_stage.simulator(name).pictureWrites();
    }
}

void RandomShow::step()
{
    // In one episode of five the operator only watches.
    const int kind = m_counts.episodes % 5 == 0 ? 99 : roll(100);
    if (kind < 18)
        setLevel();
    else if (kind < 28)
        setDisplay();
    else if (kind < 31)
        setAndUndo();
    else if (kind < 39)
        recallScene();
    else if (kind < 41)
        runSchedule();
    else if (kind < 53)
        moveMaster(roll(2) == 0 ? 100 : roll(100));
    else if (kind < 63)
        pressBlackout(roll(5) < 2);
    else if (kind < 69)
        pressFreeze(roll(5) < 2);
    else if (kind < 72)
        setCeiling();
    else if (kind < 74)
        setTrim();
    else if (kind < 75)
        fillOrEmptyTheDisk();
    else
        causeFault();
    m_stage.clock.advance(std::array{0ms, 3ms, 20ms, 150ms, 1200ms}.at(size_t(roll(5))));
}

void RandomShow::setLevel()
{
    const QString screen = pick(screenNames);
    const int percent = roll(101);
    say(QString("%1 brightness=%2").arg(screen).arg(percent));
    const ReplyPtr reply = m_stage->masterSection.apply(m_stage.screen(screen), {"brightness", percent}, Origin::Hand);
    if (const std::optional<Certainty> certainty = certaintyOf(screen, reply, roll(2) == 0))
        forParts(screen, [&](PartModel &part) { part.setLevel(percent, *certainty); });
}

void RandomShow::setDisplay()
{
    const QString screen = pick(screenNames.first(screenNames.size() - 1));
    const QString display =
        pick(screen == "Lobby" ? QStringList{"live", "black"} : QStringList{"live", "live", "black", "freeze"});
    say(screen + " display=" + display);
    const ReplyPtr reply = m_stage->masterSection.apply(m_stage.screen(screen), {"display", display}, Origin::Hand);
    if (const std::optional<Certainty> certainty = certaintyOf(screen, reply, true))
        forParts(screen, [&](PartModel &part) { part.setDisplay(display, true, m_desk, *certainty); });
}

void RandomShow::setAndUndo()
{
    // After a pause, or it would be part of a drag, or take back a step of a fade.
    m_stage.clock.advance(2500ms);
    const QString screen = pick(screenNames);
    const int percent = roll(101);
    bool isNew = true;
    forParts(screen, [&](PartModel &part) { isNew = isNew && !part.mayHaveLevel(percent); });
    if (!isNew)
        return;
    say(QString("%1 brightness=%2, and undo").arg(screen).arg(percent));
    const ReplyPtr reply = m_stage->masterSection.apply(m_stage.screen(screen), {"brightness", percent}, Origin::Hand);
    const std::optional<Certainty> changed = certaintyOf(screen, reply, true);
    if (!changed ||
        (changed == PartModel::Surely && certaintyOf(screen, m_stage->undo.undo(), true) == PartModel::Surely))
        return;
    forParts(screen, [&](PartModel &part) { part.setLevel(percent, PartModel::Perhaps); });
}

void RandomShow::recallScene()
{
    const QList<Scene> &scenes = m_stage->venue.project().scenes;
    const Scene &scene = scenes[roll(int(scenes.size()))];
    say("recall " + scene.name);
    m_stage->player.recall(scene.name);
    // A device before its screens, which win over it.
    for (const QString &screen : screenNames) {
        const Values values = scene.values.value(screen);
        const Certainty certainty = unitOf(screen).faulty ? PartModel::Perhaps : PartModel::Surely;
        unitOf(screen).mayBeWritten = unitOf(screen).mayBeWritten || !values.isEmpty();
        forParts(screen, [&](PartModel &part) {
            if (values.contains("brightness") && scene.fade > 0)
                part.fadeTo(values["brightness"].whole(), certainty);
            else if (values.contains("brightness"))
                part.setLevel(values["brightness"].whole(), certainty);
            if (values.contains("display"))
                part.setDisplay(values["display"].text(), false, m_desk, certainty);
        });
    }
}

void RandomShow::runSchedule()
{
    // To an hour past the next entry, as after a sleep, or past the one before the last, as when the clock is put back.
    const bool goesBack = roll(4) == 0;
    const int hour = m_stage.clock.wallTime().time().hour();
    m_stage.clock.jump(std::chrono::hours((goesBack ? -11 : 13) - hour % 12));
    const bool isNight = hour >= 12;
    const QDate date = m_stage.clock.wallTime().date();
    const bool isHoliday = date.month() == 6 && date.day() >= 3 && date.day() <= 6;
    const int percent = (isHoliday ? std::array{45, 75} : std::array{85, 15}).at(isNight ? 1 : 0);
    say(QString("the clock goes %1, and the schedule sets %2").arg(goesBack ? "back" : "on").arg(percent));
    // What a person has set stays until an entry comes.
    const bool maySpareSome = goesBack && m_stage->scheduler.armed();
    m_stage->scheduler.setArmed(true, Scheduler::ForThisRun);
    m_stage.clock.advance(3s);
    for (const QString &screen : m_stage->venue.project().groups.first().devices) {
        unitOf(screen).mayBeWritten = true;
        const Certainty certainty = unitOf(screen).faulty || maySpareSome ? PartModel::Perhaps : PartModel::Surely;
        forParts(screen, [&](PartModel &part) {
            part.setLevel(percent, certainty);
            part.setCeiling(PartModel::TheSchedule, isNight ? 60 : 100);
        });
    }
}

void RandomShow::setCeiling()
{
    const QString screen = pick(screenNames);
    const int percent = roll(2) == 0 ? 100 : 10 + roll(90);
    say(QString("%1 ceiling=%2").arg(screen).arg(percent));
    m_stage->execute(
        {Requester::Window, SetCeiling{screen, percent < 100 ? std::optional<double>(percent) : std::nullopt}});
    unitOf(screen).mayBeWritten = true;
    const auto owner = m_stage.screen(screen).isWholeDevice() ? PartModel::TheDevice : PartModel::TheScreen;
    forParts(screen, [&](PartModel &part) { part.setCeiling(owner, percent); });
}

void RandomShow::setTrim()
{
    const PartAddress cabinet = CardId{1, 1 + roll(2), 1 + roll(2)}.partAddress();
    m_trims[cabinet] = 100 - 20 * roll(3);
    say(QString("Kept %1 trim=%2").arg(cabinet.toString()).arg(m_trims[cabinet]));
    QList<Trim> trims;
    for (const auto &[part, percent] : m_trims)
        trims << Trim{.at = part, .brightness = double(percent)};
    m_stage->execute({Requester::Window, SetTrims{m_stage.screen("Kept").id, trims}});
}

void RandomShow::fillOrEmptyTheDisk()
{
    say(m_fullDisk ? "the disk has room" : "the disk is full");
    if (m_fullDisk)
        m_fullDisk.reset();
    else
        m_fullDisk.emplace();
}

void RandomShow::moveMaster(int percent)
{
    say(QString("master %1").arg(percent));
    m_desk.master = percent;
    m_stage->masterSection.setMaster(percent);
    for (auto &[name, unit] : m_units)
        unit.mayBeWritten = unit.mayBeWritten || m_desk.isOn();
}

void RandomShow::pressBlackout(bool on)
{
    say(on ? "blackout on" : "blackout off");
    m_desk.blackout = on;
    m_stage->masterSection.setBlackout(on);
    for (auto &[name, unit] : m_units) {
        unit.mayBeWritten = unit.mayBeWritten || on;
        forParts(name, &PartModel::pressBlackout);
    }
}

void RandomShow::pressFreeze(bool on)
{
    say(on ? "freeze on" : "freeze off");
    m_desk.freeze = on;
    m_stage->masterSection.setFreeze(on);
    for (auto &[name, unit] : m_units) {
        unit.mayBeWritten = unit.mayBeWritten || on;
        forParts(name, &PartModel::pressFreeze);
    }
}

void RandomShow::causeFault()
{
    const QString name = pick(m_stage->venue.project().deviceNames());
    Unit &unit = m_units.at(name);
    if (!unit.faulty)
        return;
    SimulatedDevice &simulator = m_stage.simulator(name);
    if (roll(12) == 0 && !m_stage.device(name).identity().serialNumber.isEmpty())
        return swapForASpare(name);
    const QString fault = pick({"silent", "silent", "drop", "restart", "front panel"});
    if (fault == "silent" || fault == "drop") {
        simulator.setFault(fault, !simulator.hasFault(fault));
        return say(QString("%1: %2 is %3").arg(name, fault, Value(simulator.hasFault(fault)).text()));
    }
    const PartAddress within =
        roll(2) == 0 ? PartAddress() : std::next(unit.parts.begin(), roll(int(unit.parts.size())))->first;
    ++unit.overrides;
    if (fault == "restart")
        simulator.reboot(within);
    else
        simulator.setPicture(within, {1 + roll(traitsOf(name).steps), pick({"live", "live", "black"})});
    say(QString("%1 %2: %3, to %4").arg(name, within.toString(), fault, m_stage.picture(name)));
    const std::map<PartAddress, Picture> shown = simulator.pictures();
    for (auto &[part, model] : entriesWithin(unit.parts, within)) {
        model.stray(shown.at(part), m_desk);
        if (unit.isASpare)
            model.becomeSpare(shown.at(part));
    }
}

void RandomShow::swapForASpare(const QString &name)
{
    SimulatedDevice &simulator = m_stage.simulator(name);
    m_stage.resetLink(name);
    simulator.swapForASpare();
    say(QString("%1: a spare, at %2").arg(name, m_stage.picture(name)));
    ++m_counts.swaps;
    m_units.at(name).isASpare = true;
    for (const auto &[part, picture] : simulator.pictures())
        m_units.at(name).parts.at(part).becomeSpare(picture);
}

void RandomShow::disarm()
{
    say("disarm");
    m_stage->scheduler.setArmed(false, Scheduler::ForThisRun);
    for (const QString &screen : m_stage->venue.project().groups.first().devices)
        forParts(screen, [](PartModel &part) { part.setCeiling(PartModel::TheSchedule, 100); });
    m_stage.clock.advance(4s);
}

void RandomShow::killTheEngine()
{
    say("the engine is killed, and started again");
    ++m_counts.kills;
    m_stage.killAndRestart();
    m_stage->masterSection.resume();
    m_stage.clock.advance(10s);
}

void RandomShow::endEpisode()
{
    say("the faults stop");
    for (const auto &[name, unit] : m_units) {
        m_stage.cut(name, false);
        m_stage.simulator(name).setFault("drop", false);
    }
    m_fullDisk.reset();
    m_stage.clock.advance(settlingTime);
    check();
    if (m_stage->scheduler.armed()) {
        disarm();
        check();
    }
    if (roll(4) == 0) {
        killTheEngine();
        check();
    }
    if (!m_desk.isOn() || roll(3) == 0)
        return;
    moveMaster(100);
    pressFreeze(false);
    pressBlackout(false);
    m_stage.clock.advance(4s);
    check();
}

QString RandomShow::mismatchOn(const QString &device)
{
    for (const auto &[part, picture] : m_stage.simulator(device).pictures()) {
        const PartModel &model = m_units.at(device).parts.at(part);
        if (!model.allows(picture, m_desk))
            return QString("%1 shows %2; at \"%3\" the model has %4")
                .arg(device, m_stage.picture(device), part.toString(), model.describe());
    }
    return {};
}

void RandomShow::check()
{
    for (auto &[name, unit] : m_units) {
        m_stage->masterSection.acceptDifferences(m_stage.screen(name));
        if (!unit.mayBeWritten && m_stage.simulator(name).pictureWrites() != unit.writesBefore)
            fail(ErrorKind::Refused, name + " was written to unasked.");
        m_counts.quietDevices += int(!unit.mayBeWritten);
        // An alarm excuses a wall only if the desk had reason to stop correcting it, and only until Resync is pressed.
        if (m_stage.outputAlarms().contains(name + ": output")) {
            if (!unit.mayHaveBeenGivenUp())
                fail(ErrorKind::Refused, m_stage.log.filter(name + ": ").join(u'\n') + u'\n' + name +
                                             " has an alarm, though it was not overridden three times.");
            say("resync " + name);
            ++m_counts.explainedByAlarm;
            m_stage.problem(m_stage->masterSection.resync(m_stage.screen(name)));
            m_stage.clock.advance(2s);
        }
        if (m_stage.outputAlarms().contains(name + ": output"))
            fail(ErrorKind::Refused,
                 name + " keeps its alarm: " + m_stage->monitor.alarms().active(name).first().condition.text);
        if (const QString mismatch = mismatchOn(name); !mismatch.isEmpty())
            fail(ErrorKind::Refused, m_stage.log.filter(name + ": ").join(u'\n') + u'\n' + mismatch);
        for (const auto &[part, picture] : m_stage.simulator(name).pictures()) {
            unit.parts.at(part).narrowTo(picture, m_desk);
            ++m_counts.partsCompared;
        }
    }
    checkTrims();
}

void RandomShow::checkTrims()
{
    for (const auto &[part, gains] : m_stage.simulator("Kept").gains()) {
        const int step = m_trims.contains(part) ? 255 * m_trims.at(part) / 100 : 255;
        if (gains != Gains{step, step, step})
            fail(ErrorKind::Refused,
                 QString("Kept has the red gain %1 at %2, and not %3").arg(gains[0]).arg(part.toString()).arg(step));
    }
}

} // namespace walldesk::testing
