#pragma once

#include "core/families/ovp/frame.h"
#include "core/simulation/simulated_device.h"

namespace walldesk::ovp {

class OvpSimulator : public SimulatedDevice {
public:
    explicit OvpSimulator(const SimulationOptions &options);

    Scanner scanner() const override { return scan; }
    QList<Answer> handle(const QByteArray &request) override;

private:
    using Registers = QMap<Register, quint16>;

    bool store(const Entry &entry);
    bool changeSavedModes(int mask, int firstMode);
    quint16 valueOf(Register address) const;

    Registers m_registers;
    QMap<int, Registers> m_savedModes; ///< By index from 0.
};

} // namespace walldesk::ovp
