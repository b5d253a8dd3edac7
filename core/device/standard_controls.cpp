#include "core/device/standard_controls.h"

#include "core/base/tr.h"
#include "core/device/kelvin.h"

namespace walldesk::controls {

Control make(Kind kind, const QString &key, const QString &label, const Section &section)
{
    Control control;
    control.kind = kind;
    control.key = key;
    control.label = label;
    control.page = section.page;
    control.group = section.group;
    control.polled = section.page < Page::Mosaic;
    return control;
}

Control number(const QString &key, const QString &label, const Section &section, Range range, const QString &unit)
{
    Control control = make(Kind::Number, key, label, section);
    control.range = range;
    control.unit = unit;
    return control;
}

Control percent(const QString &key, const QString &label, const Section &section, int deviceSteps)
{
    Control control = number(key, label, section, {0, 100, 0.1}, "%");
    control.deviceSteps = deviceSteps;
    return control;
}

Control choice(const QString &key, const QString &label, const Section &section, const QList<Choice> &choices)
{
    Control control = make(Kind::Choice, key, label, section);
    control.choices = choices;
    return control;
}

QString channelSuffix(Channel channel)
{
    return std::array{".red", ".green", ".blue"}.at(size_t(channel));
}

QString channelLabel(Channel channel)
{
    return std::array{Tr::tr("Red"), Tr::tr("Green"), Tr::tr("Blue")}.at(size_t(channel));
}

Control brightness(int deviceSteps)
{
    return percent("brightness", Tr::tr("Brightness"), {Page::Brightness, Tr::tr("Level")}, deviceSteps);
}

Control display(const QList<Choice> &modes)
{
    Control control = choice("display", Tr::tr("Display"), {Page::Brightness, Tr::tr("Display")}, modes);
    control.restoreRank = 90;
    return control;
}

QList<Choice> displayModes()
{
    return {{"live", Tr::tr("Live")}, {"black", Tr::tr("Black")}, {"freeze", Tr::tr("Freeze")}};
}

Control source(const QList<Choice> &inputs)
{
    return choice("source", Tr::tr("Source"), {Page::Sources, Tr::tr("Source")}, inputs);
}

Control preset(int count)
{
    Control control = number("preset", Tr::tr("User mode"), {Page::Presets, Tr::tr("User modes")}, {1, double(count)});
    control.disturbsOthers = true;
    return control;
}

Control gain(Channel channel, int deviceSteps)
{
    return percent("color" + channelSuffix(channel), channelLabel(channel), {Page::Color, Tr::tr("Gains")},
                   deviceSteps);
}

Control kelvin()
{
    Control control = number("color.kelvin", Tr::tr("Colour temperature"), {Page::Color, Tr::tr("White point")},
                             {double(lowestKelvin), double(highestKelvin)}, "K");
    for (const int common : {3200, 4300, 5600, 6500, 9300})
        control.choices << Choice{common, QString::number(common) + " K"};
    return control;
}

Control gamma()
{
    return number("gamma", Tr::tr("Gamma"), {Page::Setup, Tr::tr("Gamma and calibration")}, {1, 4, 0.1});
}

Control contrast()
{
    return number("contrast", Tr::tr("Contrast"), {Page::Brightness, Tr::tr("Picture")}, {0, 100});
}

Control saturation()
{
    return number("saturation", Tr::tr("Saturation"), {Page::Brightness, Tr::tr("Picture")}, {0, 100});
}

Control factoryReset(const QString &consequence)
{
    Control control =
        make(Kind::Action, "factory-reset", Tr::tr("Factory reset"), {Page::Setup, Tr::tr("Maintenance")});
    control.danger = consequence;
    control.help = Tr::tr("A backup is taken first.");
    control.disturbsOthers = true;
    return control;
}

Value numberList(const QList<int> &numbers)
{
    QStringList parts;
    for (const int number : numbers)
        parts << QString::number(number);
    return parts.isEmpty() ? Value("none") : Value(parts.join(u','));
}

QList<Choice> choicesOf(CodeTable table)
{
    QList<Choice> choices;
    for (const Coded &row : table)
        choices << Choice{row.name, Tr::tr(row.label)};
    return choices;
}

quint8 codeOf(CodeTable table, const Value &value)
{
    for (const Coded &row : table) {
        if (value.text() == row.name)
            return row.code;
    }
    fail(ErrorKind::Usage, Tr::tr("\"%1\" is not one of the choices.").arg(value.text()));
}

Value nameOf(CodeTable table, int code)
{
    for (const Coded &row : table) {
        if (row.code == code)
            return row.name;
    }
    return {};
}

} // namespace walldesk::controls
