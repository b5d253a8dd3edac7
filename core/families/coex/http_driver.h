#pragma once

#include "core/device/family.h"
#include "core/families/coex/http_pages.h"

namespace walldesk::coex {

Family httpFamily();

/// The controller's JSON interface. It says "Success" to almost anything, so only a read-back counts.
class HttpDriver : public Driver {
    Q_OBJECT
public:
    explicit HttpDriver(const DriverContext &context);

    Task<Contact> probe() override;
    Task<> sweep() override;
    Task<Layout> readLayout() override;
    Target partRead(const Target &asked) const override { return asked.with(Axis::Screen, asked.number(Axis::Screen)); }

private:
    struct Cached {
        QJsonValue data;
        Millis at = 0ms;
    };
    using Send = std::function<Task<>(Value, QList<ScreenInfo>)>;

    void declareOnScreens(Control control, const Reader &reader, const Send &send);
    void declareParameters();
    void declareRouting();

    /// The reply's `data`; undefined when this model lacks the page.
    Task<QJsonValue> call(QByteArray method, QString page, QJsonObject body);
    Task<QJsonValue> optionalPage(QString page, Millis maxAge);
    Task<QJsonValue> page(QString name, Millis maxAge = 0ms);
    Task<> send(QByteArray method, QString page, QJsonObject body);
    Task<> readWall(Millis maxAge);
    Task<Values> readParameters(Target at);
    Task<Values> readSource(Target at);
    ScreenInfo screenAt(const Target &at) const;

    QHash<QString, Cached> m_cache;
    Wall m_wall;
    QList<Input> m_inputs;
    QJsonValue m_cabinetCount;
    double m_fullBrightness = 1;
    Millis m_wallReadAt = -1h;
    Millis m_routedAt = -1h;
};

} // namespace walldesk::coex
