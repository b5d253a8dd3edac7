#include "core/families/coex/http_pages.h"

#include "core/base/tr.h"
#include "core/families/coex/registers.h"

namespace walldesk::coex {
namespace {

QList<QJsonObject> objects(const QJsonValue &list)
{
    QList<QJsonObject> all;
    for (const auto &item : list.isObject() ? QJsonArray{list} : list.toArray())
        all << item.toObject();
    return all;
}

QString idText(const QJsonValue &id)
{
    return id.isString() ? id.toString() : QString::number(id.toInteger());
}

QPoint pointOf(const QJsonValue &position)
{
    constexpr int far = 1 << 20;
    return {std::clamp(position["x"].toInt(), -far, far), std::clamp(position["y"].toInt(), -far, far)};
}

/// An output's ID is its card's times 256, plus its index.
CardId cardAt(QList<int> &outputCards, int outputId, int index)
{
    if (!outputCards.contains(outputId >> 8))
        outputCards << (outputId >> 8);
    return {int(outputCards.indexOf(outputId >> 8)) + 1, (outputId & 0xFF) + 1, std::clamp(index, 0, 0xFFFE) + 1};
}

Measurement measured(const QJsonValue &field)
{
    return field["value"].isDouble() ? Measurement(field["value"].toDouble()) : std::nullopt;
}

void readLayer(ScreenInfo &info, const QJsonObject &screen)
{
    const QList<QJsonObject> modes = objects(screen["layersInWorkingMode"]);
    for (const QJsonObject &mode : modes) {
        if (modes.size() > 1 && mode["workingMode"] != screen["workingMode"])
            continue;
        for (const QJsonObject &layer : objects(mode["layers"])) {
            if (!info.source || layer["id"].toInt() < info.layer) {
                info.layer = layer["id"].toInt();
                info.source = layer["source"].toInt();
            }
        }
    }
}

} // namespace

Wall parseWall(const QJsonValue &screenPage)
{
    Wall wall;
    int left = 0;
    for (const QJsonObject &screen : objects(screenPage["screens"])) {
        ScreenInfo info{screen["screenID"].toString(), {}, 0, {}};
        readLayer(info, screen);
        int right = left;
        for (const QJsonObject &canvas : objects(screen["canvases"])) {
            info.canvases << canvas["canvasID"].toInt();
            for (const QJsonObject &cabinet : objects(canvas["cabinets"])) {
                const CardId id = cardAt(wall.outputCards, cabinet["outputID"].toInt(), cabinet["connectID"].toInt());
                const QSize size(cabinet["size"]["width"].toInt(), cabinet["size"]["height"].toInt());
                const QRect place(QPoint(left, 0) + pointOf(canvas["position"]) + pointOf(cabinet["position"]),
                                  size.expandedTo({1, 1}).boundedTo({0xFFFF, 0xFFFF}));
                wall.cabinets[idText(cabinet["cabinetID"])] = id;
                wall.layout[id] = place;
                right = std::max(right, std::min(place.right() + place.width() / 2, 1 << 24));
            }
        }
        // Screens share no coordinates; on the map they stand side by side.
        left = right;
        wall.screens << info;
    }
    return wall;
}

QList<Input> parseInputs(const QJsonValue &sourcesPage)
{
    QList<Input> inputs;
    for (const QJsonObject &source : objects(sourcesPage)) {
        const QJsonValue size = source["actualResolution"];
        if (const QString name = source["name"].toString().simplified(); !name.isEmpty())
            inputs << Input{name, source["groupId"].toInt(), source["sourceStatus"].toInt() == 1,
                            Tr::tr("%1x%2, %3 Hz")
                                .arg(size["width"].toInt())
                                .arg(size["height"].toInt())
                                .arg(source["actualRefreshRate"].toDouble())};
    }
    return inputs;
}

QJsonObject entryOfScreen(const QJsonValue &list, const QString &screenId)
{
    for (const QJsonObject &entry : objects(list)) {
        if (entry["screenId"] == screenId || entry["screenID"] == screenId)
            return entry;
    }
    return {};
}

Value displayMode(const QJsonValue &statePage, const ScreenInfo &screen)
{
    QSet<int> modes;
    for (const QJsonObject &canvas : objects(statePage["displayState"])) {
        if (screen.canvases.isEmpty() || screen.canvases.contains(canvas["canvasID"].toInt()))
            modes << canvas["displayMode"].toInt(-1);
    }
    return modes.size() == 1 ? controls::nameOf(outputModes, *modes.begin()) : Value();
}

QList<Choice> presetChoices(const QJsonValue &presetPage, const QString &screenId)
{
    QList<Choice> choices;
    for (const QJsonObject &preset : objects(entryOfScreen(presetPage["screenPresets"], screenId).value("presets")))
        choices << Choice{preset["sequenceNumber"].toInt(), preset["name"].toString().simplified()};
    return choices;
}

Value activePreset(const QJsonValue &presetPage, const QString &screenId)
{
    for (const QJsonObject &preset : objects(entryOfScreen(presetPage["screenPresets"], screenId).value("presets"))) {
        if (preset["state"].toBool())
            return preset["sequenceNumber"].toInt();
    }
    return {};
}

Health parseHealth(const Wall &wall, const QJsonValue &cabinetPage, const QJsonValue &monitorPage,
                   const QDateTime &readAt)
{
    const bool presenceKnown = !cabinetPage.isUndefined();
    std::map<CardId, Card> cards;
    for (const CardId &id : wall.cabinets)
        cards[id] = {id, presenceKnown ? Presence::Missing : Presence::Unknown};
    QHash<QString, CardId> connected;
    QList<int> outputCards = wall.outputCards;
    for (const QJsonObject &cabinet : objects(cabinetPage)) {
        const QString key = idText(cabinet["id"]);
        const CardId id =
            wall.cabinets.value(key, cardAt(outputCards, cabinet["outputID"].toInt(), cabinet["index"].toInt()));
        connected[key] = id;
        cards[id] = {.id = id, .presence = Presence::Online, .readAt = readAt};
    }
    for (const QJsonObject &cabinet : objects(monitorPage["cabinets"])) {
        for (const QJsonObject &readings : objects(cabinet["rvCards"])) {
            const auto id = connected.constFind(idText(readings["cabinetID"]));
            if (id == connected.cend())
                continue;
            // What is not measured reads 0; a card that runs has some voltage.
            const auto unlessZero = [&](const char *field) {
                return measured(readings[field]) != 0.0 ? measured(readings[field]) : std::nullopt;
            };
            Card &card = cards[*id];
            card.voltage = unlessZero("voltage");
            card.humidity = unlessZero("humidity");
            card.temperature = card.voltage ? measured(readings["temperature"]) : unlessZero("temperature");
        }
    }
    Health health;
    health.senders = {Sender{.temperature = measured(monitorPage["mainBoardTemperature"])}};
    for (const QJsonObject &fan : objects(monitorPage["fanInfos"]))
        health.senders[0].fans << (fan["fanSpeed"].isDouble() ? Measurement(fan["fanSpeed"].toDouble()) : std::nullopt);
    for (const auto &[id, card] : cards)
        health.cards.push_back(card);
    health.readAt = readAt;
    return health;
}

} // namespace walldesk::coex
