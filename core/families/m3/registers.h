#pragma once

#include "core/device/standard_controls.h"

namespace walldesk::m3 {

// One address means different things on different units: 0x05000000 is a receiving card's gamma table, a sender's
// cabinet layout and a function card's relays.
enum class SenderRegister : quint32 {
    Model = 0x00000002,
    NumberChain = 0x01000000,
    FactoryReset = 0x01000002,
    Lux = 0x0200000F,
    Dvi = 0x02000017,
    Redundancy = 0x0200001E,
    Firmware = 0x04100004,
    Layout = 0x05000000,
    Edid = 0x08000000,
    AutoBrightness = 0x0A000000,
    AutoBrightnessSettings = 0x0A000001,
};

enum class CardRegister : quint32 {
    Model = 0x00000000,
    Store = 0x01000011,
    ClearBitErrors = 0x01000076,
    Gamma = 0x02000000,
    Brightness = 0x02000001,
    Red = 0x02000002,
    Green = 0x02000003,
    Blue = 0x02000004,
    VirtualRed = 0x02000005,
    Calibration = 0x02000051,
    Kill = 0x02000100,
    Pattern = 0x02000101,
    Lock = 0x02000102,
    BitErrors = 0x0200014A,
    GammaTables = 0x05000000,
    Firmware = 0x08000004,
    Monitoring = 0x0A000000,
};

enum class FunctionRegister : quint32 {
    Model = 0x00000002,
    Relays = 0x05000010,
    Sensor = 0x06000000,
};

constexpr int longestTransfer = 256;
constexpr int gammaEntries = 256;
constexpr int gammaTableBytes = 2 * gammaEntries;
constexpr int relayCount = 8;
constexpr int autoBrightnessBytes = 0x2F;
constexpr quint8 autoBrightnessOn = 0x7D;
constexpr quint16 functionCardModel = 0x8101;
constexpr int mostCardsOnAPort = 1024;

struct Model {
    quint16 id;
    const char *name;
    int ports;
};

/// Also for an ID that is not in the table.
constexpr int usualPorts = 4;

inline constexpr std::array models{
    Model{0x0001, "MSD300 / MCTRL300", 2},
    Model{0x0101, "MCTRL500", 4},
    Model{0x1101, "MSD600 / MCTRL600 / 610 / 660", 4},
    Model{0x1103, "MCTRL4K", 16},
    Model{0x1104, "MCTRL R5", 8},
    Model{0x1107, "MCTRL660 Pro", 6},
    Model{0x6101, "NovaPro HD", 4},
    Model{0x6106, "VX4", 4},
    Model{0x6107, "VX4S", 4},
    Model{0x612A, "VX4S-N", 4},
    Model{0x6203, "VX6s", 6},
    Model{0x6205, "NovaPro UHD Jr", 16},
    Model{0x620B, "VX16s", 16},
    Model{0x620C, "VX1000", 10},
    Model{0x620E, "VX600", 6},
    Model{0x622B, "VX1000 Pro", usualPorts},
    Model{functionCardModel, "MFN300", 0},
};

inline constexpr std::array patterns{
    controls::Coded{"off", QT_TRANSLATE_NOOP("walldesk::Tr", "Off"), 0x00},
    controls::Coded{"red", QT_TRANSLATE_NOOP("walldesk::Tr", "Red"), 0x02},
    controls::Coded{"green", QT_TRANSLATE_NOOP("walldesk::Tr", "Green"), 0x03},
    controls::Coded{"blue", QT_TRANSLATE_NOOP("walldesk::Tr", "Blue"), 0x04},
    controls::Coded{"white", QT_TRANSLATE_NOOP("walldesk::Tr", "White"), 0x05},
    controls::Coded{"horizontal", QT_TRANSLATE_NOOP("walldesk::Tr", "Horizontal"), 0x06},
    controls::Coded{"vertical", QT_TRANSLATE_NOOP("walldesk::Tr", "Vertical"), 0x07},
    controls::Coded{"diagonal", QT_TRANSLATE_NOOP("walldesk::Tr", "Diagonal"), 0x08},
    controls::Coded{"grayscale", QT_TRANSLATE_NOOP("walldesk::Tr", "Grey scale"), 0x09},
    controls::Coded{"aging", QT_TRANSLATE_NOOP("walldesk::Tr", "Cycle all"), 0x0A},
};

inline constexpr std::array calibrations{
    controls::Coded{"off", QT_TRANSLATE_NOOP("walldesk::Tr", "Off"), 0x00},
    controls::Coded{"brightness", QT_TRANSLATE_NOOP("walldesk::Tr", "Brightness"), 0x03},
    controls::Coded{"color", QT_TRANSLATE_NOOP("walldesk::Tr", "Colour"), 0x01},
};

inline constexpr std::array sensorPlaces{
    controls::Coded{"sender", QT_TRANSLATE_NOOP("walldesk::Tr", "Sender"), 0x01},
    controls::Coded{"function", QT_TRANSLATE_NOOP("walldesk::Tr", "Function card"), 0x00},
};

} // namespace walldesk::m3
