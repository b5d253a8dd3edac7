#include "ui/pages/schedule/schedule_dialogs.h"

#include "core/base/one_line.h"
#include "core/base/tr.h"
#include "ui/kit/number_box.h"
#include "ui/kit/prompts.h"

#include <QCheckBox>
#include <QTimeEdit>

namespace walldesk {
namespace {

/// Everything, a group or a device.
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

} // namespace

void editScheduleEntry(QWidget *parent, Site &site, qsizetype index)
{
    const Project &project = site.project();
    const ScheduleEntry entry = project.schedule.entries.value(index, ScheduleEntry{.time = 18h});
    const QList<ScheduleEntry> replaced = project.schedule.entries.mid(index, 1);
    auto *dialog = new FormDialog(parent, Tr::tr("Schedule entry"), Tr::tr("Save"));
    QFormLayout *form = makeForm();
    dialog->body()->addLayout(form);

    QList<QCheckBox *> days;
    QBoxLayout *week = hbox();
    for (int day = 0; day < 7; ++day) {
        days << new QCheckBox(QLocale().dayName(day + 1, QLocale::ShortFormat));
        days.last()->setChecked(entry.days[size_t(day)]);
        week->addWidget(days.last());
    }
    addField(form, Tr::tr("Days"), wrap(week));
    QComboBox *when = makeCombo({}, {Tr::tr("At a time of day"), Tr::tr("Sunrise"), Tr::tr("Sunset")});
    when->setCurrentIndex(entry.sun ? int(*entry.sun) + 1 : 0);
    addField(form, Tr::tr("When"), when);
    auto *time = new QTimeEdit(QTime(0, 0).addSecs(int(std::chrono::seconds(entry.sun ? 18h : entry.time).count())));
    time->setDisplayFormat("HH:mm");
    addField(form, Tr::tr("Time"), time);
    NumberBox *offset = addNumberField(form, Tr::tr("Minutes after (negative: before)"), {-720, 720, 5}, "min",
                                       entry.sun ? int(entry.time.count()) : 0);
    QComboBox *what = makeCombo({}, {Tr::tr("Set the brightness")});
    for (const Scene &scene : project.scenes)
        what->addItem(Tr::tr("Recall \"%1\"").arg(oneLine(scene.name)), scene.name);
    what->setCurrentIndex(entry.scene.isEmpty() ? 0 : what->findData(entry.scene));
    addField(form, Tr::tr("What"), what);
    QComboBox *target = makeTargetCombo(project, entry.target);
    addField(form, Tr::tr("Screens"), target);
    NumberBox *level = addNumberField(form, Tr::tr("Brightness"), {0, 100}, "%", entry.brightness.value_or(50));

    const auto showRows = [=] {
        form->setRowVisible(time, when->currentIndex() == 0);
        form->setRowVisible(offset, when->currentIndex() > 0);
        form->setRowVisible(target, what->currentIndex() == 0);
        form->setRowVisible(level, what->currentIndex() == 0);
    };
    for (const QComboBox *combo : {when, what})
        QObject::connect(combo, &QComboBox::currentIndexChanged, dialog, showRows);
    showRows();
    dialog->onSubmit([=, &site] {
        ScheduleEntry edited = entry;
        for (size_t day = 0; day < edited.days.size(); ++day)
            edited.days[day] = days[qsizetype(day)]->isChecked();

        edited.sun = when->currentIndex() > 0 ? std::optional(SunEvent(when->currentIndex() - 1)) : std::nullopt;

        edited.time =
            std::chrono::minutes(edited.sun ? qRound(offset->checked()) : time->time().msecsSinceStartOfDay() / 60'000);
        edited.scene = what->currentData().toString();
        edited.target = edited.scene.isEmpty() ? target->currentData().toString() : QString();
        edited.brightness = edited.scene.isEmpty() ? std::optional(level->checked()) : std::nullopt;
        return site.send(EditSchedule{{int(index), replaced, {edited}}});
    });
    dialog->open();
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
