#pragma once

#include "core/model/show/origin.h"
#include "core/output/output_reconciler.h"

namespace walldesk {

/// Knows which parts of a device the schedule and DMX have made black, so that neither ends a black that a person
/// began.
class UnattendedBlacks {
public:
    struct Admitted {
        PartValues values;
        /// Why some of the values were left out, if any would have lit the wall.
        QString refusal{};
    };

    /// From the fields that addTo() gives a device's state.
    explicit UnattendedBlacks(const QJsonObject &remembered);
    void addTo(QJsonObject &json) const;

    /// Notes who makes which parts black. From an unattended origin, it leaves out the parts whose black is another's.
    Admitted admit(const OutputReconciler &display, const PartValues &values, Origin origin);
    void forgetEnded(const OutputReconciler &display);

private:
    Region m_bySchedule;
    Region m_byDmx;
};

} // namespace walldesk
