#include "tests/fuzz/parsers.h"

#include "core/backup/backup.h"
#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/zip.h"
#include "core/device/layouts/layout_copy.h"
#include "core/families/file_kind.h"
#include "core/families/m3/controls/edid.h"
#include "core/families/m3/formats/cabinet_file.h"
#include "core/families/m3/formats/compression.h"
#include "core/families/m3/formats/screen_file.h"
#include "core/families/m3/formats/sender_note.h"
#include "core/families/registry.h"
#include "core/project/calendar.h"
#include "core/project/layout_json.h"
#include "core/project/project.h"
#include "core/remote/dmx/artnet.h"
#include "core/remote/dmx/merge.h"
#include "core/remote/dmx/sacn.h"
#include "core/remote/osc/osc_message.h"
#include "tests/support/dmx_packets.h"
#include "tests/support/novalct_files.h"
#include "tests/support/osc_packets.h"
#include "tests/support/source_file.h"

#include <QJsonDocument>

namespace walldesk::fuzz {
namespace {

const char *const noteSeed =
    R"({"ScreenDataInSoftSpace": [{"CabinetInDevice": [{"DevID": 0, "NetPort": 0, "ConnectID": 0,
  "XPos": 0, "YPos": 0, "Width": 128, "Height": 128}]}, {"ScrX": 128, "ScrY": 0, "DeviceID": 0, "CabinetWidth": 64,
  "CabinetHeight": 64, "OnePortLoadInfo": [{"Port": 1, "LineType": 4, "StartCabCol": 0, "StartCabRow": 0, "EndCabCol": 2,
  "EndCabRow": 2}]}]})";

bool address(const QByteArray &input)
{
    const QString text = QString::fromUtf8(input);
    const Result<Address> address = resolveAddress(text);
    if (address) {
        const Result<Address> again = resolveAddress(address->toString());
        require(again && *again == *address, "an address reads back as it is spelled");
    }
    const Result<PartAddress> target = PartAddress::parse(text);
    if (target) {
        const Result<PartAddress> again = PartAddress::parse(target->toString());
        require(again && *again == *target, "a place reads back as it is spelled");
    }
    return address || target;
}

/// Offers the text to every control of every family. The devices are never connected.
bool value(const QByteArray &input)
{
    static const auto &devices = *[] {
        auto *all = new std::vector<std::unique_ptr<Device>>;
        for (const Family &family : families())
            all->push_back(makeDevice({family.name, family.links.lastKey(), "127.0.0.1", 1, {}}, {.polling = false}));
        return all;
    }();
    const Value given(QString::fromUtf8(input));
    bool understood = false;
    for (const auto &device : devices) {
        for (const Control *control : device->controls()) {
            const Result<Value> accepted = control->writable ? control->accept(given) : Error{};
            if (!accepted)
                continue;
            const Result<Value> again = control->accept(accepted->text());
            require(again && *again == *accepted, "a value reads back as it is spelled");
            understood = true;
        }
    }
    return understood;
}

bool edid(const QByteArray &input)
{
    const Result<m3::VideoMode> typed = m3::VideoMode::parse(QString::fromUtf8(input));
    if (typed) {
        const Result<QByteArray> made = m3::edidFromHex(m3::makeEdid(*typed).toHex());
        require(made && m3::preferredMode(*made) && m3::preferredMode(*made)->size == typed->size,
                "an EDID holds the mode that it was made for");
    }
    const Result<m3::VideoMode> changed = m3::preferredMode(m3::withPreferredMode(input, {{1280, 720}}));
    require(changed && changed->size == QSize(1280, 720), "any EDID takes a new mode");
    const bool isHex = m3::edidFromHex(QString::fromUtf8(input)).ok();
    const Result<m3::VideoMode> held = m3::preferredMode(input);
    return (held && !held->toString().isEmpty()) || isHex || typed;
}

bool screenFile(const QByteArray &input)
{
    const Result<Layout> layout = parseLayoutFile(input);
    if (layout) {
        const Result<Layout> again = layoutFromJson(layoutToJson(*layout));
        require(again && *again == *layout, "a project can keep an imported layout");
    }
    return layout.ok();
}

/// The sums and the compression would keep a mutated note from reaching its JSON, so the input is packed into one.
bool noteScreens(const QByteArray &input)
{
    const std::optional<QByteArray> unpacked = m3::unpackLzma(input.mid(5), input.left(5), 4096);
    require(!unpacked || unpacked->size() == 4096, "no more is unpacked than was announced");
    return screenFile(m3::packSenderNote(input));
}

QByteArray cabinetRecords()
{
    return testing::rcfgxRecords({{0x02000000, QByteArray(32, '\x20'), 0}, {0x01000012, bytesOf(0), 100}});
}

/// The input is tried as the archive, as its description, and as its records with their sum put right.
bool cabinetFile(const QByteArray &input)
{
    if (input.startsWith("PK"))
        return m3::parseCabinetFile(input).ok();
    const bool isXml = input.startsWith('<');
    QByteArray records = isXml ? cabinetRecords() : input.leftJustified(64, '\0');
    records.replace(4, 6,
                    toLittle32(quint32(records.size())) + toLittle16(int((0x5555 + sumOf(records.mid(64))) & 0xFFFF)));
    const Result<CabinetFile> file =
        m3::parseCabinetFile(zipped({{"a.bin", records}, {"a.xml", isXml ? input : "<a/>"}}));
    require(!file || m3::parseCabinetRecords(file->records)->size() == file->recordCount,
            "a file that was opened can be played");
    return file.ok();
}

struct ProjectFile {
    Project project;

    static Result<ProjectFile> parse(const QByteArray &bytes)
    {
        return attempt([&] { return ProjectFile{parseProject(bytes).value()}; });
    }
    QByteArray serialize() const { return serializeProject(project); }
};

template <typename File>
bool storedFile(const QByteArray &input)
{
    const Result<File> file = File::parse(input);
    if (!file)
        return false;
    const Result<File> again = File::parse(file->serialize());
    require(again && again->serialize() == file->serialize(), "what was opened can be saved and opened again");
    if constexpr (std::is_same_v<File, Project>) {
        const QDateTime night = QDateTime::fromSecsSinceEpoch(1'774'746'000);
        for (const Occurrence &due : Calendar(*file).between(night, night.addDays(1)))
            require(due.time > night, "only what lies ahead is due");
    }
    return true;
}

bool layoutCopy(const QByteArray &input)
{
    return storedFile<LayoutCopy>(input) && m3::layoutScriptFromJson(LayoutCopy::parse(input)->writes).ok();
}

bool sentLayout(const QByteArray &input)
{
    const Result<SentLayout> sent = parseSentLayout(input);
    if (sent)
        require(parseSentLayout(serializeSentLayout(*sent))->layout == sent->layout, "what is saved opens again");
    return sent.ok();
}

void mergeTwice(const DmxFrame &frame)
{
    require(frame.levels.size() <= 512, "a frame has at most 512 levels");
    DmxMerge merge;
    merge.take(frame, 0ms);
    merge.take(frame, 1ms);
    merge.advance(DmxMerge::samplingPeriod);
    DmxLevels expected;
    if (frame.content == DmxFrame::Levels)
        std::copy(frame.levels.begin(), frame.levels.end(), expected.begin());
    require(merge.levels() == expected, "one source's levels are the universe's");
}

bool artNetPacket(const QByteArray &input)
{
    const Result<artnet::Packet> packet = artnet::parse(input, QHostAddress::LocalHost);
    if (const DmxFrame *frame = packet ? std::get_if<DmxFrame>(&*packet) : nullptr) {
        require(input.mid(18).startsWith(frame->levels), "the levels are the packet's");
        mergeTwice(*frame);
    }
    return packet.ok();
}

bool sacnPacket(const QByteArray &input)
{
    const Result<std::optional<DmxFrame>> packet = sacn::parse(input, QHostAddress::LocalHost);
    if (packet && *packet) {
        const bool isDraft = input[21] == 3;
        require(input.mid(isDraft ? 90 : 126).startsWith((*packet)->levels), "the levels are the packet's");
        mergeTwice(**packet);
    }
    return packet.ok();
}

bool oscPacket(const QByteArray &input)
{
    const QList<std::optional<OscMessage>> messages = parseOsc(input);
    for (const std::optional<OscMessage> &message : messages)
        require(!message || message->path.startsWith(u'/'), "a path begins with a slash");
    return std::none_of(messages.begin(), messages.end(), std::logical_not<>());
}

QByteArray fixture(const QString &name)
{
    return readFile(testing::sourceFile("tests/fixtures/" + name)).value();
}

QMap<QString, Parser (*)()> &registeredParsers()
{
    static QMap<QString, Parser (*)()> makers;
    return makers;
}

QMap<QString, Parser> sharedParsers()
{
    static const QByteArray hd = m3::makeEdid({{1920, 1080}});
    static const QByteArray scr = testing::scrFile(
        {testing::scrSimpleScreen(5), bytesOf(2, 0) + toLittle32(1) + testing::scrCabinet(0, 0, 5, 6, 7, 8),
         bytesOf(1, 0) + testing::words16({0, 0, 1, 1}) + testing::scrCabinet(3, 0, 0, 0, 8, 8) + '\0'});
    return {
        {"address",
         {{"m3+serial:///dev/ttyUSB0?baud=1048576&senders=2", "COEX+HTTP://[::1]:8001", "vsp198+serial://COM3",
           "ovp+udp://wall-2?model=h4xl", "port=2, card=5"},
          address}},
        {"value",
         {{"50,5 %", "HDMI 1", "0,0,1920,1080", "1920x1080@59.94", "768,1024x512,768", "on", "2.3", "dvi1,vga,v1",
           hd.toHex()},
          value}},
        {"edid", {{hd, hd.toHex(), "1366x768@50"}, edid}},
        {"scr", {{scr, testing::scfgFile(scr), "# Hall\n1,1,1,0,0,128,128\n"}, screenFile}},
        {"csv",
         {{"Hall\nnote;sender;port;card;x;y;w;h\n\"#1; \"\"a\"\"\nb\";1;1;1;1.024,00;0;8;8\n", "\"1,1,1,0,0,8,8\""},
          screenFile}},
        {"file-kind",
         {{scr, hd.toHex(), zipped({{"a.bin", cabinetRecords()}}), fixture("recovery-1.json"), "1,1,1,0,0,8,8"},
          [](const QByteArray &input) { return kindOfFile(input).has_value(); }}},
        {"nssd",
         {{m3::makeSenderNote({{{1, 1, 1}, {0, 0, 128, 128}}}), noteSeed},
          [](const QByteArray &input) { return input.startsWith("NSSD") ? screenFile(input) : noteScreens(input); }}},
        {"rcfgx",
         {{zipped({{"a.bin", cabinetRecords()}}), cabinetRecords(), "<a><ScanBoardName>A5s</ScanBoardName></a>"},
          cabinetFile}},
        {"artnet", {{testing::ola::artDmx, testing::ola::artPoll, testing::ola::artOther}, artNetPacket}},
        {"sacn", {{testing::ola::sacnData, testing::ola::sacnEnd, testing::ola::sacnDraft}, sacnPacket}},
        {"osc",
         {{testing::osc::bundle(
              {testing::osc::text("scene", "Walk-in"), testing::osc::message("go", "Tif", QByteArray(8, '@'))})},
          oscPacket}},
        {"layout-copy", {{fixture("format-1.walllayout")}, layoutCopy}},
        {"sent-layout", {{fixture("format-1.unstored.json")}, sentLayout}},
        {"project",
         {{fixture("format-1.wall"), fixture("format-2.wall"),
           R"({"format": 1, "dmx": [{"universe": 0, "channel": 1, "key": "go"}], "alarms": {"webhookFormat": "ntfy"}})"},
          storedFile<ProjectFile>}},
        {"backup", {{fixture("format-1.wallbackup")}, storedFile<Backup>}},
    };
}

} // namespace

void require(bool holds, const char *property)
{
    if (!holds)
        qFatal("This does not hold: %s", property);
}

Registration::Registration(const QString &name, Parser (*make)())
{
    registeredParsers()[name] = make;
}

const QMap<QString, Parser> &parsers()
{
    static const QMap<QString, Parser> all = [] {
        QMap<QString, Parser> made = sharedParsers();
        for (const QString &name : registeredParsers().keys())
            made[name] = registeredParsers()[name]();
        return made;
    }();
    return all;
}

} // namespace walldesk::fuzz
