#include "core/project/sun.h"

#include <QtMath>

namespace walldesk {

std::optional<QDateTime> sunTime(SunEvent event, const QDateTime &noon, GeoPosition place)
{
    // The sunrise equation, in days since noon UTC on 1 January 2000.
    constexpr double epoch = 946'728'000;
    constexpr double day = 86'400;
    const auto sine = [](double degrees) { return std::sin(qDegreesToRadians(degrees)); };
    const double west = -place.longitude / 360;
    const double meanNoon = std::round((double(noon.toSecsSinceEpoch()) - epoch) / day - west) + west;
    const double anomaly = 357.5291 + 0.98560028 * meanNoon;
    const double ecliptic =
        anomaly + 1.9148 * sine(anomaly) + 0.02 * sine(2 * anomaly) + 282.9372 + 4.708e-5 * meanNoon;
    const double transit = meanNoon + 0.0053 * sine(anomaly) - 0.0069 * sine(2 * ecliptic);
    const double declination = std::asin(sine(ecliptic) * sine(23.4397));
    const double cosine = (sine(-0.833) - sine(place.latitude) * std::sin(declination)) /
                          (std::cos(qDegreesToRadians(place.latitude)) * std::cos(declination));
    if (std::abs(cosine) > 1)
        return std::nullopt;
    const double halfDay = qRadiansToDegrees(std::acos(cosine)) / 360;
    const double seconds = epoch + (transit + (event == SunEvent::Rise ? -halfDay : halfDay)) * day;
    return QDateTime::fromSecsSinceEpoch(qRound64(seconds / 60) * 60).toUTC();
}

} // namespace walldesk
