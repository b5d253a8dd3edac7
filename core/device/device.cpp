#include "core/device/device.h"

#include "core/device/poller.h"

#include <set>

namespace walldesk {
namespace {

/// A device may acknowledge a moment before it obeys, so a read-back that differs is tried once more.
constexpr Millis secondLook = 200ms;

std::unique_ptr<Link> linkFor(const Family &family, const Address &address)
{
    return family.makeLink ? family.makeLink(address)
                           : makeLink(address, Baud{address.number("baud", int(family.baud))});
}

} // namespace

Device::Device(const Family &family, const Address &address, Clock &clock, const DeviceOptions &options,
               std::unique_ptr<Link> link)
    : m_family(family), m_address(address), m_clock(clock), m_link(link ? std::move(link) : linkFor(family, address)),
      m_queue(*m_link, clock, family.policy),
      m_driver(family.makeDriver({address, *m_link, m_queue, clock, options.white})),
      m_connection(family, *m_link, m_queue, *m_driver, clock)
{
    connect(&m_store, &ReadingStore::changed, this, &Device::changed);
    connect(&m_queue, &RequestQueue::traffic, this, &Device::traffic);
    connect(m_driver.get(), &Driver::controlsChanged, this, &Device::controlsChanged);
    connect(m_driver.get(), &Driver::sweepWanted, this, &Device::sweep);
    connect(m_driver.get(), &Driver::learned, this, [this](const Values &values) { record(values, {}); });
    connect(m_driver.get(), &Driver::swept, this, [this](const Health &health) {
        m_health = health;
        emit healthChanged();
    });
    connect(&m_connection, &Connection::stateChanged, this, [this] {
        if (!usable())
            m_store.markStale([](const Slot &) { return true; });
        emit stateChanged();
    });
    if (options.polling)
        m_poller = std::make_unique<Poller>(*this, options);
}

Device::~Device() = default;

QList<const Control *> Device::controls() const
{
    QList<const Control *> all;
    for (const Binding &binding : m_driver->bindings()) {
        if (!binding.withdrawn)
            all << &binding.control;
    }
    return all;
}

const Control *Device::control(const QString &key) const
{
    const Binding *binding = m_driver->binding(key);
    return binding ? &binding->control : nullptr;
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

bool Device::hasChoicesToLearn() const
{
    const QList<const Control *> all = controls();
    return std::any_of(all.begin(), all.end(),
                       [](const Control *c) { return c->kind == Kind::Choice && c->choices.isEmpty(); });
}

Result<> Device::checkSlot(const Slot &slot) const
{
    const Control *control = this->control(slot.key);
    if (!control)
        return Error{
            ErrorKind::Usage,
            tr("This %1 has no \"%2\". `walldeskctl describe` lists what it has.").arg(m_family.label, slot.key)};
    for (const Axis axis : slot.at.axes()) {
        if (!control->axes.contains(axis))
            return Error{ErrorKind::Usage, tr("%1 cannot be aimed at a %2.").arg(slot.key, axisName(axis))};
        if (axis == Axis::Card && !slot.at.has(Axis::Port))
            return Error{ErrorKind::Usage,
                         tr("Cards are counted on each port. Name the port too, as in port=1,card=5.")};
        if (slot.at.number(axis) > axes().value(axis))
            return Error{ErrorKind::Usage, tr("There is no %1 %2: this device has 1 to %3.")
                                               .arg(axisName(axis))
                                               .arg(slot.at.number(axis))
                                               .arg(axes().value(axis))};
    }
    return {};
}

Result<Value> Device::check(const Change &change) const
{
    if (const Result<> slot = checkSlot(change.slot); !slot)
        return slot.error();
    const Control &control = *this->control(change.slot.key);
    if (!control.writable)
        return Error{ErrorKind::Usage, tr("%1 can only be read.").arg(control.key)};
    return control.accept(change.value);
}

ReplyPtr Device::submit(Job job, bool writes)
{
    if (!usable()) {
        const Error offline{ErrorKind::NoLink, state() == LinkState::Connecting || m_connection.problem().text.isEmpty()
                                                   ? tr("The device is not connected yet.")
                                                   : m_connection.problem().text};
        if (job.finished)
            job.finished(offline);
        return finishedReply(offline);
    }
    job.finished = [this, writes, finished = std::move(job.finished)](const Result<> &result) {
        if (finished)
            finished(result);
        m_connection.observe(result, writes);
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
    const Control &control = *this->control(change.slot.key);
    const Change checked{change.slot, *value};
    const bool black = options.blackout || (control.key == keys::display && *value == displays::black);
    Job job{black ? Priority::Blackout : Priority::Command, [=, this] { return write(checked, options); }};
    if (!control.isAction())
        job.key = control.key + u'@' + change.slot.at.toString();
    if (black && change.slot.at.isEmpty())
        job.overrules = job.key;
    if (control.kind == Kind::Number && !control.disturbsOthers)
        job.subject = control.key.section(u'.', 0, 0);
    job.finished = [this, checked, before = known(change.slot)](const Result<> &result) {
        m_store.endChange(checked.slot, result);
        if (m_poller && !result.is(ErrorKind::Superseded))
            m_poller->pollSoon();
        emit applied(checked, before, result);
    };
    m_store.beginChange(change.slot, *value);
    return submit(std::move(job), true);
}

Task<> Device::write(Change change, SetOptions options)
{
    checkSlot(change.slot).orThrow();
    const Binding &binding = *m_driver->binding(change.slot.key);
    const Control &control = binding.control;
    if (control.limit && !options.limitChecked) {
        Values others;
        for (const QString &key : control.needs) {
            const Binding &other = *m_driver->binding(key);
            const Values values = co_await other.read(change.slot.at.only(other.control.axes));
            others[key] = values[key];
        }
        if (const QString broken = control.limit(change.value, others); !broken.isEmpty())
            fail(ErrorKind::Usage, broken);
    }

    ++m_writesBegun;
    const Result<> written = co_await outcomeOf(binding.write(change.value, change.slot.at));
    // Even a write that failed may have reached the device.
    const bool mayHaveLanded = !written.is(ErrorKind::Refused) && !written.is(ErrorKind::Usage);
    m_store.markStale([&](const Slot &slot) {
        if (slot == change.slot)
            return !written.ok() && mayHaveLanded;
        return (control.disturbsOthers && mayHaveLanded && slot.key != keys::display) ||
               ((slot.key == control.key || slot.key == control.overwrites) && slot.at.overlaps(change.slot.at));
    });
    written.orThrow();
    if (control.needsStore || (control.role == Role::Store && change.slot.at.isEmpty()))
        setUnstored(control.needsStore);
    if (control.isAction())
        co_return;
    if (!binding.read)
        co_return m_store.record(change.slot, change.value, State::Sent);
    m_queue.yieldToSuccessor();
    co_await confirm(change);
}

Task<> Device::confirm(Change change)
{
    const Binding &binding = *m_driver->binding(change.slot.key);
    const Control &control = binding.control;
    for (int look = 0;; ++look) {
        const Result<Values> read = co_await outcomeOf(binding.read(change.slot.at));
        if (!read && !read.is(ErrorKind::Superseded))
            m_store.recordUnreadable(change.slot, read.error().text);
        const Value actual = read.value()[control.key];
        const bool obeyed = control.same(change.value, actual);
        if (obeyed)
            m_store.record(change.slot, change.value, State::Confirmed);
        record(*read, change.slot.at);
        if (obeyed || binding.verifiesItself)
            co_return;
        if (look > 0)
            fail(ErrorKind::Refused,
                 tr("The device took %1 but reads back %2. %3")
                     .arg(control.display(change.value), control.display(actual),
                          m_family.whyIgnored.isEmpty() ? tr("Its front panel or another program may be overriding it.")
                                                        : m_family.whyIgnored));
        co_await m_queue.pause(secondLook);
    }
}

void Device::record(const Values &values, const Target &at)
{
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        const Control *control = this->control(entry.key());
        if (!control)
            continue;
        const Slot slot(entry.key(), at.only(control->axes));
        const Value earlier = known(slot);
        m_store.record(slot, control->same(earlier, *entry) ? earlier : *entry, State::Confirmed);
    }
}

ReplyPtr Device::refresh(const QList<Slot> &wanted, Priority priority)
{
    for (const Slot &slot : wanted) {
        if (const Result<> valid = checkSlot(slot); !valid)
            return finishedReply(valid);
    }
    return submit({priority, [this, wanted] { return readAll(wanted); }});
}

Task<> Device::readAll(QList<Slot> wanted)
{
    std::set<Slot> done;
    Result<> firstRefusal;
    for (const Slot &slot : wanted) {
        const Binding *binding = m_driver->binding(slot.key);
        if (!binding || !binding->read || done.contains(slot))
            continue;
        const quint64 writesBefore = m_writesBegun;
        const Result<Values> read = co_await outcomeOf(binding->read(slot.at));
        if (read.is(ErrorKind::Refused)) {
            // Controls of one group share their part of the device; an absent one is asked once, not for each.
            for (const Slot &other : wanted) {
                const Control *sibling = control(other.key);
                const bool samePart = sibling && other.at == slot.at && sibling->defaultsToFirst && sibling->writable &&
                                      sibling->group == binding->control.group;
                if ((other == slot || samePart) && done.insert(other).second)
                    m_store.recordUnreadable(other, read.error().text);
            }
            if (firstRefusal)
                firstRefusal = read.error();
            continue;
        }
        for (const QString &key : read.value().keys())
            done.emplace(key, slot.at);
        // A command that went between the exchanges of this read has left fresher values than these.
        if (writesBefore == m_writesBegun)
            record(*read, slot.at);
    }
    firstRefusal.orThrow();
}

std::shared_ptr<void> Device::watch(const Slot &slot)
{
    return m_poller ? m_poller->watch(slot) : nullptr;
}

ReplyPtr Device::sweep()
{
    return submit({Priority::Poll, [this] { return m_driver->sweep(); }});
}

Task<QList<Target>> Device::places(QString key)
{
    auto found = std::make_shared<QList<Target>>();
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

void Device::setUnstored(bool unstored)
{
    if (std::exchange(m_unstored, unstored) != unstored)
        emit unstoredChanged();
}

} // namespace walldesk
