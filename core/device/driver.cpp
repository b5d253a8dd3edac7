#include "core/device/driver.h"

namespace walldesk {

Driver::Driver(DriverContext context) : m_context(std::move(context))
{
    connect(&m_table, &ControlTable::changed, this, &Driver::controlsChanged);
}

void Driver::setIdentity(const Identity &identity)
{
    if (m_identity == identity)
        return;
    const Identity earlier = m_identity;
    m_identity = identity;
    emit identityChanged(earlier);
}

const Control *Driver::control(const QString &key) const
{
    const Binding *found = binding(key);
    return found ? &found->control : nullptr;
}

Task<QList<PartAddress>> Driver::places(Control control)
{
    co_return everyPlace(control.axes, m_axes);
}

Task<Layout> Driver::readLayout()
{
    fail(ErrorKind::Refused, tr("This device holds no cabinet layout."));
    co_return Layout();
}

} // namespace walldesk
