#include "core/coverage/path_figure.h"

#include "core/propagation/line_of_sight.h"

namespace visada {

ProfileFigure pathFigure(const std::string& transmitter, const ModelSettings& settings, const Profile& profile,
                         const PathLoss& loss)
{
    const double d = profile.back().km;
    const double start = profile.front().groundM + settings.txHeight.metres;
    const double slope = (profile.back().groundM + settings.rxHeight.metres - start) / d;
    ProfileFigure figure{.cases = {{settings.k(), 0.6}}};
    ProfileFigure::Case& atmosphere = figure.cases.front();
    double least = HUGE_VAL;
    for (const ProfilePoint& point : profile) {
        figure.km.push_back(point.km);
        figure.ground.push_back(point.groundM);
        figure.clutter.push_back(point.clutterM);
        figure.ray.push_back(start + slope * point.km);
        figure.fresnel.push_back(fresnelRadiusM(settings.frequency, point.km, d - point.km));
        atmosphere.bulge.push_back(earthBulgeM(point.km, d - point.km, settings.k()));
        atmosphere.required.push_back(figure.ray.back() - atmosphere.share * figure.fresnel.back());
        const double top = point.topM() + atmosphere.bulge.back();
        if (const double clearance = (figure.ray.back() - top) / figure.fresnel.back();
            point.km > 0 && point.km < d && clearance < least) {
            least = clearance;
            figure.critical = {point.km, top,
                               Text::tr("Least clearance: %1 F1 at %2 km", Num{least, 2}, Num{point.km, 2})};
        }
    }
    figure.clear = least >= atmosphere.share;
    figure.masts = {
        {transmitter, 0, profile.front().groundM, settings.txHeight.metres, settings.txHeight.metres},
        {Text::tr("Receiver"), d, profile.back().groundM, settings.rxHeight.metres, settings.rxHeight.metres}};
    figure.hills = loss.hills;
    return figure;
}

} // namespace visada
