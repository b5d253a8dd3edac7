#include "core/device/health.h"

#include "core/base/tr.h"
#include "core/device/value.h"

#include <QJsonArray>

namespace walldesk {
namespace {

template <typename List>
QJsonArray jsonList(const List &items)
{
    QJsonArray array;
    for (const auto &item : items)
        array << Value(item).toJson();
    return array;
}

QJsonObject monitorJson(const MonitorCard &monitor)
{
    return {{"temperature", Value(monitor.temperature).toJson()},
            {"humidity", Value(monitor.humidity).toJson()},
            {"smoke", monitor.smoke},
            {"fans", jsonList(monitor.fans)},
            {"voltages", jsonList(monitor.voltages)},
            {"doors", jsonList(monitor.doorsOpen)}};
}

QJsonValue onlineJson(const Card &card)
{
    return card.presence == Presence::Unknown ? QJsonValue() : QJsonValue(card.online());
}

QJsonObject cardJson(const Card &card)
{
    return {{"sender", card.id.sender},
            {"port", card.id.port},
            {"card", card.id.card},
            {"online", onlineJson(card)},
            {"temperature", Value(card.temperature).toJson()},
            {"voltage", Value(card.voltage).toJson()},
            {"humidity", Value(card.humidity).toJson()},
            {"bitErrors", Value(card.bitErrors).toJson()},
            {"backup", card.onBackup},
            {"monitor", card.monitor ? QJsonValue(monitorJson(*card.monitor)) : QJsonValue()}};
}

} // namespace

QString CardId::chainLabel() const
{
    return sender > 1 ? Tr::tr("Sender %1, port %2").arg(sender).arg(port) : Tr::tr("Port %1").arg(port);
}

QString CardId::label() const
{
    return Tr::tr("%1, cabinet %2").arg(chainLabel()).arg(card);
}

const Card *Health::find(const CardId &id) const
{
    const auto found = std::lower_bound(cards.begin(), cards.end(), id,
                                        [](const Card &card, const CardId &wanted) { return card.id < wanted; });
    return found != cards.end() && found->id == id ? &*found : nullptr;
}

Measurement Health::hottest() const
{
    Measurement hottest;
    for (const Card &card : cards)
        hottest = std::max(hottest, card.temperature);
    return hottest;
}

QJsonObject Health::toJson() const
{
    QJsonArray senderList;
    QJsonArray backupPorts;
    QJsonArray controllers;
    for (const Sender &sender : senders) {
        senderList << QJsonObject{{"sender", sender.number}, {"dvi", Value(sender.dvi).toJson()}};
        for (const int port : sender.backupPorts)
            backupPorts << QJsonObject{{"sender", sender.number}, {"port", port}};
        if (sender.temperature || !sender.fans.isEmpty())
            controllers << QJsonObject{{"sender", sender.number},
                                       {"temperature", Value(sender.temperature).toJson()},
                                       {"fans", jsonList(sender.fans)}};
    }
    QJsonArray cardList;
    for (const Card &card : cards)
        cardList << cardJson(card);
    return {{"senders", senderList},
            {"cards", cardList},
            {"backupPorts", backupPorts},
            {"controllers", controllers},
            {"ambient", QJsonObject{{"lux", Value(lux).toJson()},
                                    {"temperature", Value(ambientTemperature).toJson()},
                                    {"humidity", Value(ambientHumidity).toJson()}}}};
}

} // namespace walldesk
