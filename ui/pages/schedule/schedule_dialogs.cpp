#include "ui/pages/schedule/schedule_dialogs.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"

namespace walldesk {

QComboBox *makeTargetCombo(const Project &project, const QString &chosen)
{
    QComboBox *combo = makeCombo({});
    combo->addItem(Tr::tr("Everything"), QString());
    for (const Group &group : project.groups)
        combo->addItem(oneLine(group.name), group.name);
    for (const DeviceEntry &device : project.devices)
        combo->addItem(oneLine(device.name), device.name);
    for (const ScreenEntry &screen : project.screens)
        combo->addItem(oneLine(screen.name), screen.name);
    combo->setCurrentIndex(std::max(0, combo->findData(chosen)));
    return combo;
}

void editSchedulePlace(QWidget *parent, Site &site)
{
    const Schedule &schedule = site.project().schedule;
    auto *dialog = new FormDialog(parent, Tr::tr("Place"), Tr::tr("Save"));
    QFormLayout *form = makeForm();
    dialog->body()->addWidget(
        makeParagraph(Tr::tr("The position gives sunrise and sunset. South and west are negative.")));
    dialog->body()->addLayout(form);
    NumberBox *latitude =
        addNumberField(form, Tr::tr("Latitude"), {-90, 90}, "°", schedule.place ? schedule.place->latitude : Value());
    NumberBox *longitude = addNumberField(form, Tr::tr("Longitude"), {-180, 180}, "°",
                                          schedule.place ? schedule.place->longitude : Value());
    QComboBox *zone = makeCombo({}, {Tr::tr("This computer's")});
    for (const QByteArray &id : QTimeZone::availableTimeZoneIds())
        zone->addItem(id, QString(id));
    zone->setCurrentIndex(std::max(0, zone->findData(schedule.timeZone)));
    addField(form, Tr::tr("Time zone"), zone);
    dialog->onSubmit([=, &site] {
        const bool given = site.project().schedule.place || !(latitude->text() + longitude->text()).isEmpty();
        const std::optional<GeoPosition> place =
            given ? std::optional(GeoPosition{latitude->checked(), longitude->checked()}) : std::nullopt;
        return site.send(SetLocation{place, zone->currentData().toString()});
    });
    dialog->open();
}

void editLightRule(QWidget *parent, Site &site)
{
    const Project &project = site.project();
    const LightRule rule = project.schedule.light;
    auto *dialog = new FormDialog(parent, Tr::tr("Light sensor"), Tr::tr("Save"));
    QFormLayout *form = makeForm();
    dialog->body()->addWidget(
        makeParagraph(Tr::tr("While the schedule is armed, brightness follows the light, on screens of any make.")));
    dialog->body()->addLayout(form);
    QComboBox *sensor = makeCombo({}, {Tr::tr("None")});
    for (const DeviceEntry &device : project.devices) {
        if (site.device(device.name)->controlFor(Role::LightSensor))
            sensor->addItem(oneLine(device.name), device.name);
    }
    sensor->setCurrentIndex(std::max(0, sensor->findData(rule.sensor)));
    addField(form, Tr::tr("Sensor is on"), sensor);
    QComboBox *target = makeTargetCombo(project, rule.target);
    addField(form, Tr::tr("Screens"), target);
    QList<std::pair<double LightRule::*, NumberBox *>> fields;
    for (const LightField &field : lightFields)
        fields.emplace_back(field.member, addNumberField(form, Tr::tr(field.label), {0, field.highest}, field.unit,
                                                         rule.*field.member));
    dialog->onSubmit([=, &site] {
        LightRule edited = rule;
        edited.sensor = sensor->currentData().toString();
        edited.target = target->currentData().toString();
        for (const auto &[member, box] : fields)
            edited.*member = box->checked();
        return site.send(SetLightRule{edited});
    });
    dialog->open();
}

} // namespace walldesk
