#include "core/output/unattended_blacks.h"

#include "core/base/tr.h"
#include "core/project/json_fields.h"

namespace walldesk {

UnattendedBlacks::UnattendedBlacks(const QJsonObject &remembered)
    : m_bySchedule(Region::fromJson(remembered["scheduledBlack"])), m_byDmx(Region::fromJson(remembered["dmxBlack"]))
{
    // As the first release stored it.
    if (remembered["blackBySchedule"].toBool())
        m_bySchedule = Region::everywhere();
}

void UnattendedBlacks::addTo(QJsonObject &json) const
{
    setField(json, "scheduledBlack", m_bySchedule.toJson());
    setField(json, "dmxBlack", m_byDmx.toJson());
}

UnattendedBlacks::Admitted UnattendedBlacks::admit(const OutputReconciler &display, const PartValues &values,
                                                   Origin origin)
{
    if (!isUnattended(origin)) {
        m_bySchedule -= Region::of(values);
        m_byDmx -= Region::of(values);
        return {values};
    }
    const bool isDmx = origin == Origin::Dmx;
    // What has not been read yet may be a person's black. The schedule waits for the reading by itself.
    if (isDmx && !display.output().isSurveyed())
        return {};
    const Region black = display.levels().intended().where(displays::black);
    const Region othersBlack = black - (isDmx ? m_byDmx | m_bySchedule : m_bySchedule);
    Admitted admitted{values.without(othersBlack)};
    const Region toBeLit = Region::of(values) - values.where(displays::black);
    if (toBeLit.overlaps(othersBlack))
        admitted.refusal = isDmx ? Tr::tr("Stays black: DMX does not end a blackout that a person began.")
                                 : Tr::tr("Stays black: the schedule does not end a blackout that it did not begin.");
    if (isDmx)
        m_bySchedule -= Region::of(admitted.values);
    // It is noted before the device answers, because the black may land though the answer is lost.
    Region &begun = isDmx ? m_byDmx : m_bySchedule;
    begun |= admitted.values.where(displays::black);
    return admitted;
}

void UnattendedBlacks::forgetEnded(const OutputReconciler &display)
{
    for (Region *begun : {&m_bySchedule, &m_byDmx}) {
        if (!begun->isEmpty() && display.isAtRest())
            *begun &= display.levels().confirmed.where(displays::black);
    }
}

} // namespace walldesk
