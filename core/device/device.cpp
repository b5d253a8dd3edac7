#include "core/device/device.h"

#include "core/device/auditor.h"
#include "core/device/control_reader.h"
#include "core/device/control_writer.h"
#include "core/device/poller.h"

namespace walldesk {
namespace {

bool isSeen(Purpose purpose)
{
    return purpose == Purpose::Command || purpose == Purpose::Output;
}

bool lacksChoices(const Control &control)
{
    return control.kind == Kind::Choice && control.choices.isEmpty();
}

/// Each part may have names of its own. One write to several parts needs a name that means the same in all of them.
Result<Value> acceptAt(const Control &control, const Change &change)
{
    std::optional<Result<Value>> agreed;
    for (const auto &[part, choices] : control.choicesAt) {
        if (change.value.isNumber() || !change.address.at.contains(part))
            continue;
        Control there = control;
        there.choices = choices;
        const Result<Value> meant = there.accept(change.value);
        if (agreed && (agreed->ok() != meant.ok() || (meant && **agreed != *meant)))
            return Error{ErrorKind::Usage,
                         Device::tr("\"%1\" does not have the same number on every screen. Set each screen by itself.")
                             .arg(change.value.text())};
        agreed = meant;
    }
    return agreed ? *agreed : control.accept(change.value);
}

} // namespace

Device::Device(const Family &family, const Address &address, Clock &clock, const DeviceOptions &options,
               std::unique_ptr<Link> link)
    : m_family(family), m_address(address), m_clock(clock), m_link(link ? std::move(link) : family.linkTo(address)),
      m_queue(*m_link, clock, family.policy),
      m_driver(family.makeDriver({address, *m_link, m_queue, clock, options.white,
                                  [this](PartAddress part) { return m_reader->meetPart(part); }, options.polling})),
      m_values(*m_driver, clock, options.polling ? KnownValues::Parts::Audited : KnownValues::Parts::Unaudited),
      m_reader(std::make_unique<ControlReader>(*m_driver, m_values)),
      m_writer(std::make_unique<ControlWriter>(*this, *m_driver, m_queue, m_values)),
      m_connection(family, *m_link, m_queue, *m_driver, clock)
{
    for (QObject *logging : std::initializer_list<QObject *>{&m_queue, &m_values.parts(), &m_connection})
        logging->setObjectName(address.toString());
    connect(&m_values.store(), &ReadingStore::changed, this, &Device::changed);
    connect(m_writer.get(), &ControlWriter::overwritten, this, &Device::overwritten);
    connect(m_writer.get(), &ControlWriter::unstoredChanged, this, &Device::unstoredChanged);
    connect(&m_queue, &RequestQueue::traffic, this, &Device::traffic);
    connect(&m_queue, &RequestQueue::resting, this, &Device::resting);
    connect(m_driver.get(), &Driver::controlsChanged, this, &Device::controlsChanged);
    connect(m_driver.get(), &Driver::identityChanged, this, [this](const Identity &earlier) {
        if (identity().isAnotherUnitThan(earlier))
            m_values.parts().forgetAll();
        emit identityChanged();
    });
    connect(m_driver.get(), &Driver::sweepWanted, this, &Device::sweep);
    connect(m_driver.get(), &Driver::learned, this, [this](const Values &values) { m_values.record(values, {}); });
    connect(m_driver.get(), &Driver::swept, this, [this](const Health &health) {
        m_health = health;
        emit healthChanged();
    });
    connect(m_driver.get(), &Driver::partsFound, &m_values.parts(), &PartReadings::list);
    connect(&m_connection, &Connection::stateChanged, this, &Device::followConnection);
    if (!options.polling)
        return;
    m_poller = std::make_unique<Poller>(*this, options);
    m_auditor = std::make_unique<Auditor>(*this);
    connect(&m_values.parts(), &PartReadings::changed, this, [this](const QSet<QString> &keys) {
        if (m_values.parts().all().size() < 2)
            return;
        for (const Control *control : controls()) {
            if (control->polling.audited && (keys.contains(control->key) || keys.contains(QString())))
                emit changed(control->key);
        }
    });
}

Device::~Device() = default;

void Device::followConnection()
{
    const bool wasUsable = isUsable(m_lastState);
    m_lastState = state();
    if (wasUsable && !usable()) {
        m_values.parts().forgetAll();
        m_values.store().markStale([](const ControlAddress &) { return true; });
    }
    // Single parts are not polled, so no later reading would clear their failures.
    if (!wasUsable && usable())
        m_values.store().forgetFailures([](const ControlAddress &address) { return !address.at.isEmpty(); });
    emit stateChanged();
}

QList<const Control *> Device::controls() const
{
    QList<const Control *> all;
    all.reserve(std::ssize(m_driver->bindings()));
    for (const Binding &binding : m_driver->bindings()) {
        if (!binding.withdrawn)
            all << &binding.control;
    }
    return all;
}

const Control *Device::control(const QString &key) const
{
    return m_driver->control(key);
}

const Control *Device::controlFor(Role role) const
{
    for (const Binding &binding : m_driver->bindings()) {
        if (binding.control.role == role && !binding.withdrawn)
            return &binding.control;
    }
    return nullptr;
}

QString Device::keyFor(Role role) const
{
    const Control *control = controlFor(role);
    return control ? control->key : QString();
}

QString Device::levelKey() const
{
    const Control *level = controlFor(Role::Level);
    return level ? level->key : keys::brightness;
}

QString Device::remedyFor(const QString &key) const
{
    for (const Binding &binding : m_driver->bindings()) {
        if (binding.withdrawn && binding.control.key == key)
            return binding.remedy;
    }
    return {};
}

bool Device::hasChoicesToLearn() const
{
    const auto isIncomplete = [](const Binding &binding) {
        return binding.awaitsModel || (lacksChoices(binding.control) && !binding.withdrawn);
    };
    return std::any_of(m_driver->bindings().begin(), m_driver->bindings().end(), isIncomplete);
}

bool Device::awaitsChoicesFor(const QString &key) const
{
    const Control *control = this->control(key);
    if (!control)
        return awaitsModelFor(key);
    if (control->role == Role::Preset)
        return !usable() && hasChoicesToLearn();
    return lacksChoices(*control);
}

bool Device::awaitsModelFor(const QString &key) const
{
    const auto awaitsIt = [&](const Binding &binding) { return binding.awaitsModel && binding.control.key == key; };
    return std::any_of(m_driver->bindings().begin(), m_driver->bindings().end(), awaitsIt);
}

bool Device::canConfirm(const ControlAddress &address) const
{
    const Control *control = this->control(address.key);
    return control && control->readable && m_driver->hasReadback(address);
}

bool Device::hasUnstoredSettings() const
{
    return m_writer->hasUnstoredSettings();
}

Result<> Device::checkAddress(const ControlAddress &address) const
{
    const Control *control = this->control(address.key);
    if (!control && awaitsModelFor(address.key))
        return Error{ErrorKind::NoLink, tr("The device is not connected yet.")};
    if (const QString remedy = control ? QString() : remedyFor(address.key); !remedy.isEmpty())
        return Error{ErrorKind::Usage, remedy};
    const QString &name = identity().model.isEmpty() ? m_family.label : identity().model;
    if (!control)
        return Error{ErrorKind::Usage,
                     tr("This %1 has no \"%2\". `walldeskctl describe` lists what it has.").arg(name, address.key)};
    for (const Axis axis : address.at.axes()) {
        if (!control->axes.contains(axis))
            return Error{ErrorKind::Usage, tr("%1 cannot be aimed at a %2.").arg(address.key, axisName(axis))};
    }
    return checkNumbers(address.at, axes());
}

Result<Value> Device::check(const Change &change) const
{
    if (const Result<> address = checkAddress(change.address); !address)
        return address.error();
    const Control &control = *this->control(change.address.key);
    if (!control.writable)
        return Error{ErrorKind::Usage, tr("%1 can only be read.").arg(control.key)};
    if (lacksChoices(control) && !usable())
        return offlineError();
    return acceptAt(control, change);
}

Error Device::offlineError() const
{
    const QString &why = m_connection.problem().text;
    const bool isUntried = state() == LinkState::Connecting || why.isEmpty();
    return {ErrorKind::NoLink, isUntried ? tr("The device is not connected yet.") : why};
}

ReplyPtr Device::submit(Job job, bool writes)
{
    if (!usable()) {
        const Error offline = offlineError();
        if (job.finished)
            job.finished(offline);
        return finishedReply(offline);
    }
    job.finished = [this, writes, priority = job.priority, finished = std::move(job.finished)](const Result<> &result) {
        if (finished)
            finished(result);
        m_connection.observe(result, priority, writes);
    };
    return m_queue.submit(std::move(job));
}

ReplyPtr Device::apply(const Change &change, const SetOptions &options)
{
    const Result<Value> value = check(change);
    if (!value) {
        emit applied(change, {}, value.error());
        return finishedReply(value.error());
    }
    const Control &control = *this->control(change.address.key);
    const Change checked{change.address, *value};
    const bool black = options.blackout || (control.role == Role::Display && *value == displays::black);
    Job job{black ? Priority::Blackout : Priority::Command, [=, this] { return m_writer->write(checked, options); }};
    job.writesFlash = control.effects.writesFlash;
    if (!control.isAction())
        job.key = control.key + u'@' + change.address.at.inBrief().toString();
    if (black && change.address.at.isEmpty())
        job.overrules = job.key;
    if (control.kind == Kind::Number && !control.effects.disturbsOthers)
        job.subject = control.key.section(u'.', 0, 0);
    job.finished = [this, checked, before = known(change.address), purpose = options.purpose](const Result<> &result) {
        conclude(checked, before, purpose, result);
    };
    if (isSeen(options.purpose))
        m_values.store().beginChange(change.address, *value);
    return submit(std::move(job), true);
}

void Device::conclude(const Change &change, const Value &before, Purpose purpose, const Result<> &result)
{
    const bool madeWay = result.is(ErrorKind::Cancelled) && purpose != Purpose::Command;
    const Result<> told = madeWay ? Error{ErrorKind::Superseded, result.error().text} : result;
    if (m_poller && !told.is(ErrorKind::Superseded) && purpose != Purpose::Refresh)
        m_poller->pollSoon();
    if (!isSeen(purpose))
        return;
    m_values.store().endChange(change.address, told);
    emit applied(change, before, told);
}

ReplyPtr Device::refresh(const QList<ControlAddress> &wanted, Priority priority)
{
    for (const ControlAddress &address : wanted) {
        if (const Result<> valid = checkAddress(address); !valid)
            return finishedReply(valid);
    }
    return submit({priority, [this, wanted] { return m_reader->readAll(wanted); }});
}

ReplyPtr Device::audit(const QList<PartAddress> &parts)
{
    return submit({Priority::Poll, [this, parts]() -> Task<> {
                       for (const PartAddress &part : parts)
                           co_await m_reader->readPart(part);
                   }});
}

std::shared_ptr<void> Device::watch(const ControlAddress &address)
{
    return m_poller ? m_poller->watch(address) : nullptr;
}

void Device::verify(const QString &key, PartReading::Source source)
{
    if (m_poller && m_values.parts().doubt(key, source))
        m_poller->pollSoon();
}

void Device::setVigilant(bool vigilant)
{
    if (m_auditor)
        m_auditor->setShare(vigilant ? Auditor::Share::WholeWall : Auditor::Share::Rotating);
}

ReplyPtr Device::sweep()
{
    return submit({.priority = m_family.sweepPriority,
                   .sequence = [this] { return m_driver->sweep(); },
                   .finished = [this](const Result<> &) { emit sweepEnded(); }});
}

Task<QList<PartAddress>> Device::places(QString key)
{
    auto found = std::make_shared<QList<PartAddress>>();
    const Job job{Priority::Poll,
                  [this, found, control = *control(key)]() -> Task<> { *found = co_await m_driver->places(control); }};
    co_await completion(submit(job));
    co_return *found;
}

Task<Layout> Device::readLayout()
{
    auto found = std::make_shared<Layout>();
    const Job job{Priority::Poll, [this, found]() -> Task<> { *found = co_await m_driver->readLayout(); }};
    co_await completion(submit(job));
    co_return *found;
}

Task<> Device::commission(Commission commission, Reply &work)
{
    Commissioner *commissioner = m_driver->commissioner();
    if (!commissioner)
        fail(ErrorKind::Usage, tr("WallDesk cannot set up the cabinets of this device. Use the vendor's tool."));
    const bool writes = commission.effect == Commission::Writes;
    Job job{writes ? Priority::Command : Priority::Poll, [=] { return commission.sequence(*commissioner); }};
    job.finished = [this, resets = commission.resets](const Result<> &) {
        if (!resets)
            return;
        m_writer->forgetSettingsIn(*resets);
        if (m_poller)
            m_poller->pollSoon();
    };
    const ReplyPtr reply = submit(std::move(job), writes);
    connect(reply.get(), &Reply::progressed, &work, &Reply::progressed);
    co_await step(work, reply);
}

} // namespace walldesk
