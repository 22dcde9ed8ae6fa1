#include "ui/map/map_canvas.h"

#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"

#include <QPainter>

#include <set>

namespace visada {

MapCanvas::MapCanvas(Engine& engine, QWidget* parent)
    : QWidget(parent), m_engine(&engine), m_layers(engine.layers(), engine.document(), *this)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(240, 140);
    m_reliefDelay.setSingleShot(true);
    m_reliefDelay.setInterval(30);
    connect(&engine.studies(), &StudyEngine::changed, this, &MapCanvas::frameStudy);
    connect(&m_reliefDelay, &QTimer::timeout, this, &MapCanvas::startRelief);
    const auto repaint = [this] { update(); };
    const Document* document = &engine.document();
    connect(document, &Document::changed, this, [this, document](const Project& before) {
        m_fitted = m_fitted && before.sharesAll(document->project(), Kind::Station) &&
                   before.sharesAll(document->project(), Kind::BroadcastStation);
        update();
    });
    connect(document, &Document::selectionChanged, this, repaint);
    connect(document, &Document::replaced, this, [this] {
        m_framed = {};
        fitToStations();
    });
    connect(&engine.layers(), &LayerEngine::changed, this, repaint);
    connect(&engine.layers(), &LayerEngine::probeChanged, this, repaint);
    connect(&engine.studies(), &StudyEngine::changed, this, repaint);
    connect(&engine.studies(), &StudyEngine::detailChanged, this, repaint);
    connect(&engine, &Engine::linkChanged, this, repaint);
    connect(&engine, &Engine::networkChanged, this, repaint);
    connect(&engine, &Engine::terrainChanged, this, [this] {
        m_relief = {};
        const auto place = m_engine->environment() ? m_engine->environment()->terrain().somePlace() : std::nullopt;
        const Project& project = m_engine->document().project();
        if (place && project.items(Kind::Station).empty() && project.items(Kind::BroadcastStation).empty()) {
            m_viewport.centre = *place;
        }
        startRelief();
        update();
    });
}

void MapCanvas::setViewport(const Viewport& viewport)
{
    m_viewport = viewport;
    m_fitted = false;
    m_reliefDelay.start();
    update();
}

void MapCanvas::frameStudy()
{
    const StudyEngine& studies = m_engine->studies();
    const ItemRef current = studies.current().value_or(ItemRef());
    if (!studies.study() || std::exchange(m_framed, current) == current ||
        (current.kind != Kind::Scenario && current.kind != Kind::SpectrumUse && current.kind != Kind::DriveTest)) {
        return;
    }
    std::vector<Place> places;
    for (const MapShape& shape : studies.study()->result.shapes) {
        places.insert(places.end(), shape.places.begin(), shape.places.end());
    }
    if (!places.empty()) {
        Viewport fitted = m_viewport;
        fitted.fit(places);
        setViewport(fitted);
    }
}

void MapCanvas::fitToStations()
{
    Viewport fitted = m_viewport;
    const Project& project = m_engine->document().project();
    std::vector<Place> places = stationPlaces(project, false);
    for (const Transmitter* transmitter : project.all<Transmitter>()) {
        for (const double azimuth : {0, 90, 180, 270}) {
            if (const auto* station = project.find<Station>(transmitter->station)) {
                // The margin that a fit leaves takes the rest of the radius.
                places.push_back(destination(station->place(), azimuth, Distance::fromKm(0.6 * transmitter->radiusKm)));
            }
        }
    }
    // Of a whole country's plan, the proposals are what matters.
    std::vector<const BroadcastStation*> stations = project.all<BroadcastStation>();
    if (std::ranges::any_of(stations, &BroadcastStation::proposed)) {
        std::erase_if(stations, [](const BroadcastStation* station) { return !station->proposed; });
    }
    for (const BroadcastStation* station : stations) {
        places.push_back(station->place());
        for (int azimuth = 0; stations.size() < 200 && azimuth < 360; azimuth += 90) {
            places.push_back(destination(station->place(), azimuth, Distance::fromKm(station->proposed ? 35 : 10)));
        }
    }
    fitted.fit(places);
    setViewport(fitted);
    m_fitted = true;
}

void MapCanvas::setWebTiles(std::unique_ptr<WebTiles> tiles)
{
    m_tiles = std::move(tiles);
    if (m_tiles) {
        connect(m_tiles.get(), &WebTiles::updated, this, [this] { update(); });
    }
    update();
}

void MapCanvas::setShowsInterferers(bool shown)
{
    m_showsInterferers = shown;
    update();
}

void MapCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    m_viewport.size = size();
    m_reliefDelay.start();
    if (m_fitted) {
        fitToStations();
    }
}

void MapCanvas::startRelief()
{
    m_reliefJob.cancel();
    if (const auto& environment = m_engine->environment()) {
        m_reliefJob.start([terrain = environment->sharedTerrain(), view = m_viewport, density = devicePixelRatioF(),
                           dark = Theme::current().dark](
                              Progress& progress) { return renderRelief(*terrain, view, density, dark, progress); },
                          [this](Relief relief) {
                              m_relief = std::move(relief);
                              update();
                          },
                          [this](const Text& fault) { Q_EMIT m_engine->failed(qs(fault)); });
    }
}

MapScene MapCanvas::scene() const
{
    const Document& document = m_engine->document();
    const std::vector<ItemRef> refs = document.selection().refs();
    std::vector<MapShape> shapes;
    const auto add = [&](const Result* result) {
        if (result != nullptr) {
            shapes.insert(shapes.end(), result->shapes.begin(), result->shapes.end());
        }
    };
    if (const StudyEngine& studies = m_engine->studies(); studies.hasFocus()) {
        add(studies.study() ? &studies.study()->result : nullptr);
        add(studies.detail().get());
    } else if (const LayerEngine& layers = m_engine->layers(); layers.hasFocus()) {
        const std::shared_ptr<const Layer> layer = layers.state(layers.current()).layer;
        add(layer ? &layer->result : nullptr);
        add(layers.probeResult().get());
    }
    return {document.project(),
            m_viewport,
            {[this](const Id& link) { return m_engine->verdictOf({Kind::Link, link}); },
             [chosen = std::set(refs.begin(), refs.end())](const ItemRef& ref) { return chosen.contains(ref); }, false,
             false, true, std::move(shapes)}};
}

void MapCanvas::paintGround(QPainter& painter)
{
    const Theme& theme = Theme::current();
    if (m_tiles || m_relief.image.isNull() || m_relief.hasGaps || m_relief.viewport != m_viewport) {
        painter.fillRect(rect(), theme.window);
        painter.fillRect(rect(), QBrush(theme.line, Qt::BDiagPattern));
    }
    if (m_tiles) {
        m_tiles->paint(painter, m_viewport);
        painter.setOpacity(0.35);
    }
    m_relief.paint(painter, m_viewport);
    painter.setOpacity(1);
}

QString MapCanvas::terrainNote() const
{
    const auto& environment = m_engine->environment();
    if (!environment) {
        return qtr("Opening the terrain…");
    }
    if (environment->terrain().isIllustrative()) {
        return qtr("illustrative terrain");
    }
    if (m_relief.image.isNull()) {
        return isDrawingRelief() ? QString() : qtr("Zoom in to see the relief");
    }
    return m_relief.hasGaps && !m_tiles ? qtr("Hatched: no terrain") : QString();
}

void MapCanvas::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = Theme::current();
    QPainter painter(this);
    paintGround(painter);
    m_layers.paint(painter, m_viewport);
    const MapScene network = scene();
    network.paint(painter, theme, currentLanguage(), m_legends);
    if (m_showsInterferers && m_engine->link()) {
        network.paintInterferers(painter, theme, m_engine->link()->outcome);
    }
    paintScale(painter, m_viewport, theme, currentLanguage());
    paintShapeLegend(painter, network.shapes(), m_viewport, theme, currentLanguage());
    // A study's outlines have colours of their own, which the links' legend would seem to explain.
    const bool hasLinks = !m_engine->document().project().items(Kind::Link).empty() &&
                          std::ranges::count(network.shapes(), MapShape::Role::Interfering, &MapShape::role) == 0;
    if (hasLinks) {
        paintVerdictLegend(painter, m_viewport, theme, currentLanguage());
    }
    const double top = hasLinks ? 29 : 6;
    const QRectF legends(width() - 210, top, 204, m_layers.paintFurniture(painter, m_viewport, top) - top);
    if (std::exchange(m_legends, legends) != legends) {
        update(); // Their size is known only now, and labels may lie under them.
    }
    if (const QString note = terrainNote(); !note.isEmpty()) {
        paintNote(painter, rect(), Qt::AlignTop | Qt::AlignLeft, note, theme.warning, theme);
    }
    if (m_tiles) {
        paintNote(painter, rect(), Qt::AlignBottom | Qt::AlignRight, m_tiles->server().attribution, theme.ink, theme);
    }
    paintOverlay(painter);
}

} // namespace visada
