#include "core/families/lvp919/simulator.h"

#include "core/base/bytes.h"

namespace walldesk::lvp919 {
namespace {

constexpr Millis switchingTime = 300ms;
constexpr int levelAtPowerOn = 24;

bool fits(const QRect &rect, QSize area)
{
    return !rect.isEmpty() && QRect(QPoint(), area).contains(rect);
}

template <typename T>
Code assign(T &setting, int value, int highest)
{
    if (value > highest)
        return Code::OutOfRange;
    setting = T(value);
    return Code::Success;
}

} // namespace

LvpSimulator::LvpSimulator(const SimulationOptions &options)
    : SimulatedDevice(options), m_id(quint8(std::max(1, options.address.number("id", 1))))
{
    initialise();
}

void LvpSimulator::initialise()
{
    m_status = {};
    m_picture = {50, 50, 50, levelAtPowerOn};
    for (DisplayMode &mode : m_modes) {
        mode = {};
        const QList<QRect> screens = mode.mosaic.screens();
        std::copy(screens.begin(), screens.end(), mode.screens.begin());
        calculate(mode, screens, mode.wall);
    }
    const std::array corners{QPoint(1240, 40), QPoint(40, 40), QPoint(1240, 680), QPoint(40, 680)};
    for (size_t i = 0; i < m_pipWindows.size(); ++i)
        m_pipWindows[i] = {QRect(corners.at(i), QSize(640, 360)), QRect(0, 0, 1920, 1080)};
}

std::map<PartAddress, Picture> LvpSimulator::pictures() const
{
    return {{PartAddress(), {m_picture.back()}}};
}

void LvpSimulator::setPicture(const PartAddress &, const Picture &picture)
{
    m_picture.back() = picture.level;
}

void LvpSimulator::reboot(const PartAddress &)
{
    m_picture.back() = levelAtPowerOn;
}

QSize LvpSimulator::resolution() const
{
    return resolutionSize(controls::nameOf(resolutions, m_status.resolution).text());
}

QList<Answer> LvpSimulator::handle(const QByteArray &request)
{
    Frame frame = decode(request);
    if (frame.id != m_id && frame.id != 0)
        return {};
    frame.id = m_id;
    if (frame.command == Command::Brightness)
        countPictureWrite();
    Code code = Code::Success;
    if (frame.command != Command::Read)
        code = busy() ? Code::Busy : obey(frame.command, frame.parameters);
    else if (const auto data = page(ReadPage(byteAt(frame.parameters, 0)), byteAt(frame.parameters, 1)))
        frame.parameters = frame.parameters.left(1) + *data;
    else
        code = Code::OutOfRange;

    if (code != Code::Success) {
        frame = hasFault("long-errors") ? Frame{m_id, Command::Error, bytesOf(0, code)}
                                        : Frame{m_id, frame.command, bytesOf(code) + QByteArray(8, char(0xFF))};
    }
    QByteArray reply = encode(frame);
    if (hasFault("xor"))
        reply.back() = char(xorOf(reply.chopped(1)));
    return {{reply}};
}

std::optional<QByteArray> LvpSimulator::page(ReadPage page, int which)
{
    const DisplayMode &named = m_modes.at(size_t(which >> 2 & 3));
    const auto output = size_t(which & 3);
    switch (page) {
    case ReadPage::Status:
        m_status.idle = !busy();
        m_status.mosaicShape = mode().shape;
        return packStatus(m_status);
    case ReadPage::Reserved:
        return QByteArray();
    case ReadPage::Ip:
        return bytesOf(192, 0, 2, 19);
    case ReadPage::Netmask:
        return bytesOf(255, 255, 255, 0);
    case ReadPage::Gateway:
        return bytesOf(192, 0, 2, 1);
    case ReadPage::Mac:
        return bytesOf(0x02, 0x00, quint8(options().serialNumber - 1), 0x91, 0x09, m_id);
    case ReadPage::PipWindow: {
        QByteArray data = packRect(m_pipWindows.at(size_t(which >> 1 & 3)).at(size_t(which & 1)));
        data[0] = char(data[0] | (which & 1) << 7);
        return data;
    }
    case ReadPage::Picture:
        return bytesOf(m_picture[0], m_picture[1], m_picture[2], m_picture[3]);
    case ReadPage::InputWindow:
        return packRect(named.inputWindows.at(output));
    case ReadPage::OutputWindow:
        return packRect(named.outputWindows.at(output));
    case ReadPage::Wall:
        return toBig16(named.wall.width()) + toBig16(named.wall.height());
    case ReadPage::Screen:
        return packRect(named.screens.at(output));
    case ReadPage::Mosaic:
        return packMosaic(named.mosaic, Packing::Read);
    }
    return std::nullopt;
}

Code LvpSimulator::obey(Command command, const QByteArray &parameters)
{
    const int first = byteAt(parameters, 0);
    switch (command) {
    case Command::Switching:
        return assign(m_status.takeMode, first, 1);
    case Command::Input:
    case Command::PipSource:
    case Command::Take:
        return switchInput(command, first);
    case Command::Fade:
        return assign(m_status.fade, first, 3);
    case Command::Pip:
        m_busyUntil = now() + scaled(switchingTime);
        return assign(m_status.pip, first, 1);
    case Command::PipMode:
        return m_status.pip ? assign(m_status.pipMode, first, 3) : Code::WrongMode;
    case Command::InputBrightness:
    case Command::Contrast:
    case Command::Saturation:
    case Command::Brightness:
        return assign(m_picture.at(size_t(command) - size_t(Command::InputBrightness)), first,
                      command == Command::Brightness ? brightnessSteps : 100);
    case Command::DisplayMode:
        return assign(m_status.displayMode, first, 3);
    case Command::Output:
        return assign(m_status.output, first, 3);
    case Command::MosaicLayout:
        return assign(mode().shape, first, 6);
    case Command::Calculate:
        if (first == 0)
            calculate(mode(), mode().mosaic.screens(), mode().mosaic.wall());
        else if (first == 1)
            calculate(mode(), {mode().screens.begin(), mode().screens.end()}, mode().wall);
        return first <= 1 ? Code::Success : Code::OutOfRange;
    case Command::AdcCalibrate:
        if (m_status.pip || m_status.takeMode || m_status.source < 5)
            return Code::WrongMode;
        [[fallthrough]];
    case Command::VgaAuto:
        m_busyUntil = now() + scaled(1500ms);
        return Code::Success;
    case Command::Initialise:
        initialise();
        m_busyUntil = now() + scaled(19s);
        return Code::Success;
    case Command::Resolution:
        return first == 4 ? Code::OutOfRange : assign(m_status.resolution, first, 6);
    case Command::Audio: {
        const std::array<int, 3> audio{first, byteAt(parameters, 1), byteAt(parameters, 2)};
        if (QSet<int>(audio.begin(), audio.end()).size() != 3 || (audio[0] | audio[1] | audio[2]) > 7)
            return Code::OutOfRange;
        m_status.audio = audio;
        return Code::Success;
    }
    case Command::HotPlug:
        return assign(m_status.hotPlug, first, 1);
    default:
        return place(command, parameters);
    }
}

int &LvpSimulator::switchedInput()
{
    if (m_status.pip)
        return m_status.pipSource;
    return m_status.takeMode ? m_status.preview : m_status.source;
}

Code LvpSimulator::switchInput(Command command, int input)
{
    if (command == Command::Take) {
        if (!m_status.takeMode || m_status.pip)
            return Code::WrongMode;
        std::swap(m_status.source, m_status.preview);
    } else {
        if (command == Command::PipSource && !m_status.pip)
            return Code::WrongMode;
        if (input > 7 || (input == 0 && m_status.module == 0))
            return input > 7 ? Code::OutOfRange : Code::NoInputCard;
        switchedInput() = input;
    }
    m_busyUntil = now() + scaled(switchingTime + m_status.fade * 500ms);
    return Code::Success;
}

Code LvpSimulator::place(Command command, const QByteArray &parameters)
{
    const QRect rect = unpackRect(parameters.mid(1));
    const auto output = size_t(m_status.output);
    const auto store = [](auto &setting, const auto &value, bool valid) {
        if (valid)
            setting = value;
        return valid ? Code::Success : Code::OutOfRange;
    };
    switch (command) {
    case Command::PipWindow: {
        const bool even = ((rect.x() | rect.y() | rect.width() | rect.height()) & 1) == 0;
        return store(m_pipWindows.at(size_t(m_status.pipMode)).at(byteAt(parameters, 0) & 1), rect,
                     even && fits(rect, resolution()));
    }
    case Command::InputWindow:
        return store(mode().inputWindows.at(output), rect, fits(rect, resolution()));
    case Command::OutputWindow:
        return store(mode().outputWindows.at(output), rect, fits(rect, resolution()));
    case Command::Screen:
        return store(mode().screens.at(output), rect, fits(rect, mode().wall) && fits({{}, rect.size()}, resolution()));
    case Command::Wall: {
        const QSize wall(big16(parameters, 1), big16(parameters, 3));
        return store(mode().wall, wall, fits({{}, wall}, resolution() * 4));
    }
    case Command::MosaicSizes: {
        const Mosaic mosaic = unpackMosaic(parameters, mosaicShapes.at(size_t(mode().shape)), Packing::Write);
        const QList<QRect> screens = mosaic.screens();
        return store(mode().mosaic, mosaic, std::all_of(screens.begin(), screens.end(), [this](const QRect &screen) {
                         return fits({{}, screen.size()}, resolution());
                     }));
    }
    default:
        return Code::BadProtocol;
    }
}

void LvpSimulator::calculate(DisplayMode &mode, const QList<QRect> &screens, QSize wall) const
{
    for (qsizetype i = 0; i < std::min<qsizetype>(screens.size(), slotCount); ++i) {
        mode.inputWindows.at(size_t(i)) = sourcePart(screens[i], wall, resolution());
        mode.outputWindows.at(size_t(i)) = QRect(QPoint(), screens[i].size());
    }
}

} // namespace walldesk::lvp919
