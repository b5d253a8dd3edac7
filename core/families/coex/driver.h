#pragma once

#include "core/device/family.h"
#include "core/families/coex/registers.h"

namespace walldesk::coex {

Family family();

/// The binary control protocol. It has writes only, so values are "sent", never "confirmed".
class CoexDriver : public Driver {
    Q_OBJECT
public:
    explicit CoexDriver(const DriverContext &context);
    Task<Contact> probe() override;

private:
    void declareSetup();
    Task<> write(Register address, QByteArray data);
    Task<> writeDisplay(Value mode);
};

} // namespace walldesk::coex
