#include "core/project/project_file.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/model/layout/layout_text.h"
#include "core/project/json_fields.h"
#include "core/project/layout_json.h"

#include <QJsonDocument>

namespace walldesk {
namespace {

/// Spells a name that is used as the one entry which it can mean is spelled.
class Speller {
public:
    template <typename... Lists>
    explicit Speller(const Lists &...lists)
    {
        (learn(lists), ...);
    }

    QString operator()(const QString &name) const
    {
        if (const auto exact = m_exact.constFind(name); exact != m_exact.constEnd())
            return *exact;
        const QStringList meant = m_names.values(looseName(name));
        return meant.size() == 1 ? meant.first() : name;
    }

private:
    template <typename List>
    void learn(const List &entries)
    {
        for (const auto &entry : entries) {
            m_exact << entry.name;
            m_names.insert(looseName(entry.name), entry.name);
        }
    }

    QSet<QString> m_exact;
    QMultiHash<QString, QString> m_names;
};

QList<Trim> parseTrims(const JsonFields &fields, const DeviceEntry &device, const FamilyRules &families)
{
    QList<Trim> trims;
    std::set<PartAddress> places;
    for (const JsonFields &entry : fields.children("trims", mostLayoutCabinets)) {
        const JsonFields trim =
            entry.calledBy(Tr::tr("%1, trim %2").arg(device.name, entry.raw()["at"].toString()).trimmed());
        trims << Trim::parse(trim);
        trim.take(checkTrim(device, trims.last(), places, families), "at");
        places.insert(trims.last().at.inFull());
    }
    return trims;
}

DeviceEntry parseDevice(const JsonFields &fields, const FamilyRules &families)
{
    DeviceEntry device{fields.name(), fields.take(families.resolveAddress(fields.text("address")), "address")};
    device.raw = fields.raw();
    device.white = Kelvin{qRound(fields.number(
        "white", double(daylight), {double(DeviceEntry::warmestWhite), double(DeviceEntry::coolestWhite)}, "K"))};
    const JsonFields labels = fields.child("labels");
    for (const QString &key : labels.raw().keys())
        device.labels[key] = labels.text(key);
    for (const QString &end : fields.texts("cabinets")) {
        const PartAddress at = fields.take(PartAddress::parse(end), "cabinets");
        if (!at.has(Axis::Port) || !at.has(Axis::Card) || at.number(Axis::Card) > 1024 || at.number(Axis::Port) > 256)
            fields.reject(Tr::tr("\"%1\" is not the end of a chain. Write it like port=2,card=48.").arg(end),
                          "cabinets");
        device.chainEnds.push_back({at.number(Axis::Sender), at.number(Axis::Port), at.number(Axis::Card)});
    }
    if (fields.has("keep"))
        device.keep = fields.flag("keep") ? Keeping::Always : Keeping::Never;
    device.ceiling = fields.optionalNumber("ceiling", {0, 100}, "%");
    device.trims = parseTrims(fields, device, families);
    device.layout = fields.take(layoutFromJson(fields.list("layout", mostLayoutCabinets)), "layout");
    return device;
}

QJsonObject toJson(const DeviceEntry &device)
{
    QJsonObject json = device.raw;
    json["name"] = device.name;
    json["address"] = device.address.toString();
    setField(json, "white", int(device.white), int(daylight));
    QJsonObject labels;
    for (auto label = device.labels.begin(); label != device.labels.end(); ++label)
        setField(labels, label.key(), *label);
    setField(json, "labels", labels);
    QJsonArray ends;
    for (const CardId &end : device.chainEnds)
        ends << end.partAddress().toString();
    setField(json, "cabinets", ends);
    setField(json, "layout", layoutToJson(device.layout));
    const bool isUsual = device.keep == Keeping::WhileScheduled;
    setField(json, "keep", isUsual ? QJsonValue() : QJsonValue(device.keep == Keeping::Always));
    setField(json, "ceiling", Value(device.ceiling).toJson());
    QJsonArray trims;
    for (const Trim &trim : device.trims)
        trims << trim.toJson();
    setField(json, "trims", trims);
    return json;
}

ScreenEntry parseScreen(const JsonFields &fields, const Project &project, const FamilyRules &families)
{
    ScreenEntry screen{fields.name(),
                       Speller(project.devices)(fields.text("device").trimmed()),
                       {},
                       fields.optionalNumber("ceiling", {0, 100}, "%"),
                       fields.raw()};
    fields.take(project.checkName(screen.name), "name");
    for (const QString &part : fields.texts("at"))
        screen.parts << fields.take(PartAddress::parse(part), "at");
    fields.take(project.checkParts(screen, families), named(project.devices, screen.device) ? "at" : "device");
    return screen;
}

QJsonObject toJson(const ScreenEntry &screen)
{
    QJsonArray parts;
    for (const PartAddress &part : screen.parts)
        parts << part.toString();
    QJsonObject json = screen.raw;
    json["name"] = screen.name;
    json["device"] = screen.device;
    json["at"] = parts;
    setField(json, "ceiling", Value(screen.ceiling).toJson());
    return json;
}

QJsonObject toJson(const Group &group)
{
    QJsonObject json = group.raw;
    json["name"] = group.name;
    json["devices"] = QJsonArray::fromStringList(group.devices);
    return json;
}

/// Scenes give many screens the same values. Equal ones are read once, and share one copy.
using KnownSceneValues = QHash<QJsonValue, Values>;

Scene parseScene(const JsonFields &fields, const Speller &spell, KnownSceneValues &known)
{
    Scene scene{fields.name(), {}, fields.number("fade", 0, {0, 3600}, "s"), fields.text("color"), fields.raw()};
    const JsonFields targets = fields.child("values");
    const QJsonObject &json = targets.raw();
    auto values = known.constEnd();
    for (auto target = json.begin(); target != json.end(); ++target) {
        const QJsonValue settings = target.value();
        if (values == known.constEnd() || values.key() != settings)
            values = known.constFind(settings);
        if (values == known.constEnd())
            values = known.insert(settings, targets.child(target.key()).controlValues());
        if (values->isEmpty())
            continue;
        const QString name = spell(target.key().trimmed());
        // The names come sorted, but one may stand twice, in two letter cases.
        if (scene.values.isEmpty() || scene.values.lastKey() < name)
            scene.values.insert(scene.values.cend(), name, *values);
        else
            scene.values[name].insert(*values);
    }
    // All of them have been read, and they are most of a large project.
    scene.raw.remove("values");
    return scene;
}

QJsonObject toJson(const Scene &scene)
{
    QJsonObject values;
    for (auto target = scene.values.begin(); target != scene.values.end(); ++target)
        values[target.key()] = valuesToJson(*target);
    QJsonObject json = scene.raw;
    json["name"] = scene.name;
    json["values"] = values;
    setField(json, "fade", scene.fade, 0);
    setField(json, "color", scene.color);
    return json;
}

QJsonObject toJson(const DmxEntry &entry)
{
    return entry.toJson();
}

WebhookFormat parseWebhookFormat(const JsonFields &alarms)
{
    const QString given = alarms.text("webhookFormat").trimmed().toLower();
    QStringList known;
    for (const WebhookFormatName &format : webhookFormats)
        known << format.key;
    if (given.isEmpty())
        return WebhookFormat::Json;
    if (!known.contains(given))
        alarms.reject(Tr::tr("\"%1\" must be %2.").arg("webhookFormat", known.join(" | ")), "webhookFormat");
    return WebhookFormat(known.indexOf(given));
}

template <typename Entry>
QJsonArray listToJson(const QList<Entry> &entries)
{
    QJsonArray list;
    for (const Entry &entry : entries)
        list << toJson(entry);
    return list;
}

Project projectIn(const JsonFields &top, const FamilyRules &families)
{
    requireFormat(top.raw(), Project::newestFormat, Tr::tr("project"));
    Project project;
    project.raw = top.raw();
    QSet<QString> takenNames;
    for (const JsonFields &fields : top.children("devices", Project::maxEntries)) {
        // checkName() goes through all the others, so it is asked only to word a refusal.
        if (takenNames.contains(looseName(fields.name())))
            fields.take(project.checkName(fields.name()), "name");
        takenNames << looseName(fields.name());
        project.devices << parseDevice(fields, families);
    }
    for (const JsonFields &fields : top.children("screens", Project::maxEntries))
        project.screens << parseScreen(fields, project, families);
    const QList<JsonFields> groups = top.children("groups", Project::maxEntries);
    for (const JsonFields &fields : groups) {
        fields.take(project.checkName(fields.name()), "name");
        project.groups << Group{fields.name(), fields.texts("devices"), fields.raw()};
    }
    const Speller spell(project.devices, project.screens, project.groups);
    for (qsizetype i = 0; i < groups.size(); ++i) {
        for (QString &member : project.groups[i].devices) {
            member = spell(member);
            if (named(std::as_const(project.groups), member))
                groups[i].reject(Tr::tr("\"%1\" is a group. List its devices instead.").arg(member), "devices");
        }
    }
    KnownSceneValues known;
    for (const JsonFields &fields : top.children("scenes", Project::maxEntries)) {
        if (named(project.scenes, fields.name()))
            fields.reject(Tr::tr("Another scene has this name. Rename one."), "name");
        project.scenes << parseScene(fields, spell, known);
    }
    // Each scene has its own.
    project.raw.remove("scenes");
    project.raw.remove("format");
    project.schedule = Schedule::parse(top.child("schedule"));
    const Speller spellScene(project.scenes);
    const QList<JsonFields> entries = top.child("schedule").children("entries", Project::maxEntries);
    for (qsizetype index = 0; index < entries.size(); ++index) {
        ScheduleEntry &entry = project.schedule.entries[index];
        entry.scene = spellScene(entry.scene);
        entry.target = spell(entry.target);
        entries[index].calledBy(entry.timeText()).take(project.checkScheduleEntry(entry), "target");
    }
    for (QString *name : {&project.schedule.light.sensor, &project.schedule.light.target})
        *name = spell(*name);
    const JsonFields alarms = top.child("alarms");
    project.limits.temperature = alarms.optionalNumber("temperature", {0, AlarmLimits::highestTemperature}, "°C");
    project.limits.dimWhenHot = alarms.optionalNumber("dimWhenHot", {0, 100}, "%");
    for (const LimitField &field : limitFields)
        project.limits.*field.member =
            alarms.number(field.key, AlarmLimits().*field.member, {0, field.highest}, field.unit);
    project.webhook = alarms.text("webhook").trimmed();
    project.webhookFormat = parseWebhookFormat(alarms);
    for (const JsonFields &fields : top.children("dmx", Project::maxEntries)) {
        project.dmx << DmxEntry::parse(fields);
        project.dmx.last().target = spell(project.dmx.last().target);
    }
    return project;
}

} // namespace

Result<Project> parseProject(const QByteArray &bytes, const FamilyRules &families)
{
    return attempt([&] { return projectIn(JsonFields(bytes), families); });
}

QByteArray serializeProject(const Project &project)
{
    QJsonObject json = project.raw;
    json["format"] = project.format();
    json["devices"] = listToJson(project.devices);
    setField(json, "screens", listToJson(project.screens));
    setField(json, "groups", listToJson(project.groups));
    setField(json, "scenes", listToJson(project.scenes));
    setField(json, "schedule", project.schedule.toJson());
    setField(json, "dmx", listToJson(project.dmx));
    QJsonObject alarms = project.raw["alarms"].toObject();
    setField(alarms, "temperature", Value(project.limits.temperature).toJson());
    setField(alarms, "dimWhenHot", Value(project.limits.dimWhenHot).toJson());
    for (const LimitField &field : limitFields)
        setField(alarms, field.key, project.limits.*field.member, AlarmLimits().*field.member);
    setField(alarms, "webhook", project.webhook);
    setField(alarms, "webhookFormat", webhookFormats.at(size_t(project.webhookFormat)).key, webhookFormats.front().key);
    setField(json, "alarms", alarms);
    return QJsonDocument(json).toJson();
}

} // namespace walldesk
