#include "ui/report/illustrations.h"

#include "ui/map/diagrams.h"
#include "ui/map/map_furniture.h"
#include "ui/map/map_scene.h"
#include "ui/map/relief.h"
#include "ui/plots/chart_plot.h"
#include "ui/plots/level_plot.h"
#include "ui/plots/profile_plot.h"
#include "ui/plots/radio_charts.h"

#include <map>

namespace visada {
namespace {

void addScene(PageFlow& flow, const MapScene& scene, const Relief& relief, const std::function<void(QPainter&)>& legend)
{
    flow.figures(relief.viewport.size.height(),
                 {[scene, relief, legend, language = flow.language()](QCPPainter& painter, const QRectF& area) {
                     const Theme& theme = Theme::light();
                     const Viewport& view = relief.viewport;
                     painter.translate(area.topLeft());
                     painter.setClipRect(view.rect());
                     painter.fillRect(view.rect(), theme.window);
                     relief.paint(painter, view);
                     scene.paint(painter, theme, language);
                     paintScale(painter, view, theme, language);
                     legend(painter);
                 }});
}

} // namespace

PageFlow::Illustration chartIllustration(Chart chart, Language language)
{
    return [chart = std::move(chart), language](QCPPainter& painter, const QRectF& area) {
        ChartPlot plot(Theme::light(), language);
        plot.setChart(chart);
        plot.drawInto(painter, area);
    };
}

PageFlow::Illustration profileIllustration(ProfileFigure figure, Language language)
{
    return [figure = std::move(figure), language](QCPPainter& painter, const QRectF& area) {
        ProfilePlot plot(Theme::light(), language);
        plot.setFigure(figure);
        plot.drawInto(painter, area);
    };
}

PageFlow::Illustration levelIllustration(LevelDiagram diagram, Language language)
{
    return [diagram = std::move(diagram), language](QCPPainter& painter, const QRectF& area) {
        LevelPlot plot(Theme::light(), language);
        plot.setDiagram(diagram);
        plot.drawInto(painter, area);
    };
}

PageFlow::Illustration patternIllustration(Antenna antenna, Frequency frequency)
{
    return [antenna = std::move(antenna), frequency](QCPPainter& painter, const QRectF& area) {
        ChartView view(Theme::light());
        view.showPattern(antenna, frequency, 0, {});
        view.drawInto(painter, area);
    };
}

PageFlow::Illustration spectrumIllustration(Chart spectrum)
{
    return [spectrum = std::move(spectrum)](QCPPainter& painter, const QRectF& area) {
        ChartView view(Theme::light());
        view.showSpectrum(spectrum);
        view.drawInto(painter, area);
    };
}

void addMap(PageFlow& flow, const NetworkOutcome& network, const Terrain& terrain, Progress& progress)
{
    Viewport viewport{.size = {flow.width(), 340}};
    viewport.fit(stationPlaces(network.project, true));
    std::map<Id, Verdict> verdicts;
    for (const LinkOutcome& link : network.links) {
        verdicts[link.hop->link.id] = link.verdict;
    }
    const MapScene scene(network.project, viewport,
                         {.verdictOf = [verdicts](const Id& link) { return verdicts.at(link); }, .showHidden = true});
    const auto legend = [viewport, language = flow.language(),
                         note = network.illustrative ? flow.text(network.terrain) : QString()](QPainter& painter) {
        const Theme& theme = Theme::light();
        paintVerdictLegend(painter, viewport, theme, language);
        if (!note.isEmpty()) {
            paintNote(painter, viewport.rect(), Qt::AlignTop | Qt::AlignLeft, note, theme.warning, theme);
        }
    };
    addScene(flow, scene, renderRelief(terrain, viewport, 2, false, progress), legend);
}

void addStudyMap(PageFlow& flow, const std::vector<MapShape>& shapes, const Terrain& terrain, Progress& progress)
{
    // The subject's own shapes, and the points that fail, set the frame.
    std::vector<Place> places;
    for (const MapShape& shape : shapes) {
        if (shape.own || shape.verdict == Verdict::Fail) {
            places.insert(places.end(), shape.places.begin(), shape.places.end());
        }
    }
    if (places.empty()) {
        return;
    }
    Viewport viewport{.size = {flow.width(), 470}};
    viewport.fit(places);
    addScene(flow, MapScene(Project(), viewport, {.shapes = shapes}),
             renderRelief(terrain, viewport, 2, false, progress),
             [shapes, viewport, language = flow.language()](QPainter& painter) {
                 paintShapeLegend(painter, shapes, viewport, Theme::light(), language);
             });
}

void addNetworkDiagram(PageFlow& flow, const Project& project)
{
    flow.figures(340, {[project, language = flow.language()](QCPPainter& painter, const QRectF& area) {
                     paintNetworkDiagram(painter, area, project, Theme::light(), language);
                     painter.setPen(QPen(Theme::light().line, 0.7));
                     painter.drawRect(area);
                 }});
}

void addRoutePolygon(PageFlow& flow, const NetworkOutcome& network)
{
    std::vector<PageFlow::Illustration> row;
    for (const Station* station : network.project.all<Station>()) {
        // A station with one neighbour has no angle to show; the table gives its azimuth.
        if (Rose rose = roseOf(network, *station); rose.arms.size() > 1) {
            row.emplace_back(
                [rose = std::move(rose), language = flow.language()](QCPPainter& painter, const QRectF& area) {
                    paintRose(painter, area, rose, Theme::light(), language);
                });
        }
        if (row.size() == 2) {
            flow.figures(200, std::exchange(row, {}));
        }
    }
    if (!row.empty()) {
        flow.figures(200, row);
    }
}

Text terrainCaution(bool illustrative)
{
    return illustrative ? Text::tr("Made on illustrative terrain: not for construction or filing.") : Text();
}

} // namespace visada
