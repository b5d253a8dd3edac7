#include "core/families/registry.h"

#include "core/base/tr.h"
#include "core/families/coex/driver.h"
#include "core/families/coex/http_driver.h"
#include "core/families/helios/driver.h"
#include "core/families/lvp919/driver.h"
#include "core/families/m3/driver.h"
#include "core/families/ovp/driver.h"
#include "core/families/tessera/driver.h"
#include "core/families/vsp198/driver.h"
#include "core/model/layout/layout_text.h"
#include "core/simulation/simulator.h"

namespace walldesk {

const std::vector<Family> &families()
{
    static const std::vector<Family> all{
        m3::family(),       //
        coex::httpFamily(), //
        coex::family(),     //
        ovp::family(),      //
        vsp198::family(),   //
        lvp919::family(),   //
        tessera::family(),  //
        helios::family(),   //
    };
    return all;
}

namespace {

bool isValueOf(const AddressOption &option, const QString &value)
{
    if (option.accepts)
        return option.accepts(value);
    if (!option.range)
        return option.choices.contains(value);
    bool isNumber = false;
    const int number = value.toInt(&isNumber);
    return isNumber && number >= option.range->min && number <= option.range->max;
}

void checkOption(const Family &family, const QString &name, const QString &value)
{
    QStringList names;
    for (const AddressOption &option : family.options + QList<AddressOption>{{"baud", {}, {}, Range{300, 4'000'000}}}) {
        names << option.name;
        if (option.name != name)
            continue;
        if (isValueOf(option, value))
            return;
        fail(ErrorKind::Usage,
             Tr::tr("%1 cannot be \"%2\". It takes %3.")
                 .arg(name, value,
                      option.range ? Tr::tr("%1 to %2").arg(int(option.range->min)).arg(int(option.range->max))
                                   : option.choices.join(", ")));
    }
    fail(ErrorKind::Usage, Tr::tr("%1 has no option \"%2\". It has: %3.").arg(family.name, name, names.join(", ")));
}

} // namespace

const Family &familyOf(const Address &address)
{
    for (const Family &family : families()) {
        if (family.name == address.family && family.links.contains(address.link))
            return family;
    }
    if (const QStringList links = linkNamesOf(address.family); !links.isEmpty())
        fail(ErrorKind::Usage, Tr::tr("%1 does not run over %2. It runs over: %3.")
                                   .arg(address.family, linkKindName(address.link), links.join(", ")));
    fail(ErrorKind::Usage,
         Tr::tr("There is no family \"%1\". There are: %2.").arg(address.family, familyNames().join(", ")));
}

QStringList familyNames()
{
    QStringList names;
    for (const Family &family : families())
        names << family.name;
    names.removeDuplicates();
    return names;
}

QStringList linkNamesOf(const QString &familyName)
{
    QStringList names;
    for (const Family &family : families()) {
        for (const LinkKind link : family.name == familyName ? family.links.keys() : QList<LinkKind>())
            names << linkKindName(link);
    }
    return names;
}

Result<Address> resolveListenAddress(const QString &text)
{
    return attempt([&] {
        Address address = Address::parse(text).value();
        const Family &family = familyOf(address);
        for (auto option = address.options.cbegin(); option != address.options.cend(); ++option)
            checkOption(family, option.key(), option.value());
        if (address.link != LinkKind::Serial && !address.port)
            address.port = family.links[address.link];
        return address;
    });
}

Result<Address> resolveAddress(const QString &text)
{
    Result<Address> address = resolveListenAddress(text);
    if (address && address->where.isEmpty())
        return Error{ErrorKind::Usage, Tr::tr("Name the serial port, such as COM3 or /dev/ttyUSB0.")};
    if (address && address->port == 0)
        return Error{ErrorKind::Usage, Tr::tr("No device has port 0. Leave the port out to use the usual one.")};
    return address;
}

const FamilyRules &familyRules()
{
    const auto screenAxes = [](const Address &address) {
        const Family &family = familyOf(address);
        return family.screenAxes ? family.screenAxes(address) : QMap<Axis, int>();
    };
    const auto hasGains = [](const Address &address) { return familyOf(address).hasGains; };
    static const FamilyRules rules{resolveAddress, screenAxes, hasGains};
    return rules;
}

Result<Project> parseProject(const QByteArray &bytes)
{
    return parseProject(bytes, familyRules());
}

Result<LayoutFile> parseScreenConnection(const QByteArray &file)
{
    if (isLayoutText(file))
        return attempt([&] { return LayoutFile{layoutFromText(file).value()}; });
    Result<LayoutFile> layout = Error{};
    for (const Family &family : families()) {
        if (family.importLayout && !layout)
            layout = family.importLayout(file);
    }
    return layout;
}

Result<Layout> parseLayoutFile(const QByteArray &file)
{
    return attempt([&] { return parseScreenConnection(file).value().cabinets; });
}

std::unique_ptr<Device> makeDevice(const Address &address, const DeviceOptions &options, Clock &clock)
{
    return std::make_unique<Device>(familyOf(address), address, clock, options);
}

std::unique_ptr<Simulator> makeSimulator(const SimulationOptions &options)
{
    return std::make_unique<Simulator>(familyOf(options.address).makeSimulator(options));
}

} // namespace walldesk
