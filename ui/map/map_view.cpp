#include "ui/map/map_view.h"

#include "core/base/numbers.h"
#include "core/broadcast/new_stations.h"
#include "core/coverage/new_layers.h"
#include "core/project/edits.h"
#include "ui/common/qt_text.h"
#include "ui/map/map_furniture.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace visada {

MapView::MapView(Engine& engine, QWidget* parent) : MapCanvas(engine, parent)
{
    setObjectName("map");
    setAccessibleName(qtr("Map"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    connect(&engine.document(), &Document::selectionChanged, this, &MapView::showSelection);
    connect(&engine.document(), &Document::replaced, this, [this] { setTool(MapTool::Select); });
}

void MapView::setTool(MapTool tool)
{
    m_tool = tool;
    m_start.reset();
    m_measuredTo.reset();
    setCursor(tool == MapTool::Select ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
    Q_EMIT toolChanged();
}

Place MapView::placeAt(QPointF pixel) const
{
    const Place place = viewport().toPlace(pixel);
    return {roundTo(place.lat, 6), roundTo(place.lon, 6)};
}

void MapView::addStationAt(Place place)
{
    ItemRef added;
    engine().document().edit(qtr("Add station"),
                             [&](Project& project) { added = {Kind::Station, addStation(project, place)}; });
    engine().document().select(added);
}

void MapView::addBroadcastStationAt(Place place)
{
    ItemRef added;
    engine().document().edit(qtr("Add %1", schemaOf(Kind::BroadcastStation).singular), [&](Project& project) {
        added = {Kind::BroadcastStation, addBroadcastStation(project, place)};
    });
    engine().document().select(added);
}

Place MapView::placeOf(const ItemRef& station) const
{
    const Project& project = engine().document().project();
    return station.kind == Kind::Station ? project.find<Station>(station.id)->place()
                                         : project.find<BroadcastStation>(station.id)->place();
}

void MapView::addTransmitterAt(const LinkEndpoint& where)
{
    ItemRef added;
    engine().document().edit(qtr("Add %1", schemaOf(Kind::Transmitter).singular), [&](Project& project) {
        const bool onStation = where.item && where.item->kind == Kind::Station;
        added = {Kind::Transmitter,
                 addTransmitter(project, onStation ? where.item->id : addStation(project, where.place))};
    });
    engine().document().select(added);
}

void MapView::showSelection()
{
    // Something chosen in another view is brought onto the map, if none of it is there.
    const Document& document = engine().document();
    const Selection& selection = document.selection();
    std::vector<Place> places;
    if (selection.ids.size() == 1 && (selection.kind == Kind::Station || selection.kind == Kind::BroadcastStation)) {
        places = {placeOf(selection.refs().front())};
    } else if (selection.ids.size() == 1 && selection.kind == Kind::Link) {
        std::ranges::transform(stationsOf(document.project(), *document.project().find<Link>(selection.ids.front())),
                               std::back_inserter(places), &Station::place);
    }
    if (!m_press && !places.empty() && std::ranges::none_of(places, [&](Place place) {
            return viewport().rect().contains(viewport().toPixel(place));
        })) {
        Viewport moved = viewport();
        moved.centre = places.front();
        setViewport(moved);
    }
}

void MapView::selectAt(QPointF pixel, bool extend)
{
    Document& document = engine().document();
    const MapScene shown = scene();
    const auto item = shown.itemAt(pixel);
    if (const std::string detail = detailAt(shown.shapes(), viewport(), pixel);
        !detail.empty() && (!item || !document.selection().contains(*item))) {
        engine().studies().open(detail);
        Q_EMIT detailOpened();
        return;
    }
    if (!item) {
        LayerEngine& layers = engine().layers();
        if (const auto layer = layers.state(layers.current()).layer; layer && !layer->valueAt(placeAt(pixel)).empty()) {
            layers.probeAt(placeAt(pixel));
        }
        return;
    }
    Selection selection =
        extend && document.selection().kind == item->kind ? document.selection() : Selection{item->kind};
    if (std::erase(selection.ids, item->id) == 0) {
        selection.ids.push_back(item->id);
    }
    document.select(selection);
}

void MapView::click(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    LinkEndpoint here{scene().itemAt(pixel), placeAt(pixel)};
    if (here.item && here.item->kind == Kind::Station) {
        here.place = engine().document().project().find<Station>(here.item->id)->place();
    } else if (here.item && (here.item->kind != Kind::Sector || m_start)) {
        here.item.reset();
    }
    if (m_tool == MapTool::Select) {
        selectAt(pixel, modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    } else if (m_tool == MapTool::Station) {
        addStationAt(placeAt(pixel));
    } else if (m_tool == MapTool::Transmitter) {
        setTool(MapTool::Select);
        addTransmitterAt(here);
    } else if (m_tool == MapTool::Broadcast) {
        setTool(MapTool::Select);
        addBroadcastStationAt(here.place);
    } else if (!m_start || m_measuredTo) {
        m_start = here;
        m_measuredTo.reset();
    } else if (m_tool == MapTool::Measure) {
        m_measuredTo = here.place;
    } else if (here.place != m_start->place) {
        const LinkEndpoint from = *m_start;
        setTool(MapTool::Select);
        Q_EMIT linkDrawn(from, here);
    }
    update();
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::RightButton || m_press) {
        return;
    }
    m_press = {event->position(), viewport()};
    const auto item = m_tool == MapTool::Select && event->button() == Qt::LeftButton ? scene().itemAt(event->position())
                                                                                     : std::nullopt;
    // A station of the plan moves only once it is selected, so that a crowded map can still be panned.
    const Document& document = engine().document();
    if (item && (item->kind == Kind::Station || (item->kind == Kind::BroadcastStation &&
                                                 (document.selection().contains(*item) ||
                                                  document.project().find<BroadcastStation>(item->id)->proposed)))) {
        m_press->station = *item;
        m_press->grip = viewport().toPixel(placeOf(*item)) - event->position();
    }
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    m_cursor = event->position();
    reportCursor(viewport().toPlace(m_cursor));
    if (m_start) {
        update();
    }
    if (!m_press) {
        return;
    }
    m_press->moved = m_press->moved || (m_cursor - m_press->position).manhattanLength() >= 4;
    if (m_press->moved && m_press->station.id.empty()) {
        Viewport panned = m_press->viewport;
        panned.pan(m_cursor - m_press->position);
        setViewport(panned);
    } else if (m_press->moved) {
        engine().document().select(m_press->station);
        engine().drag(qtr("Move station"),
                      [ref = m_press->station, place = placeAt(m_cursor + m_press->grip)](Project& project) {
                          const auto move = [&](auto& station) { station.moveTo(place); };
                          ref.kind == Kind::Station ? project.change<Station>(ref.id, move)
                                                    : project.change<BroadcastStation>(ref.id, move);
                      });
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_press || event->button() == Qt::RightButton) {
        return;
    }
    if (m_press->moved) {
        engine().finishDrag();
    } else if (event->button() == Qt::LeftButton) {
        click(event->position(), event->modifiers());
    }
    m_press.reset();
}

void MapView::wheelEvent(QWheelEvent* event)
{
    if (!m_press) {
        Viewport zoomed = viewport();
        zoomed.zoom(std::pow(1.3, event->angleDelta().y() / 120.0), event->position());
        setViewport(zoomed);
    }
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    const auto is = [&](Qt::Key key) { return static_cast<int>(event->key() == key); };
    const QPointF step(is(Qt::Key_Left) - is(Qt::Key_Right), is(Qt::Key_Up) - is(Qt::Key_Down));
    const int closer = is(Qt::Key_Plus) + is(Qt::Key_Equal) - is(Qt::Key_Minus);
    if (event->key() == Qt::Key_Escape) {
        setTool(MapTool::Select);
    } else if (!step.isNull() || closer != 0) {
        Viewport moved = viewport();
        moved.pan(80 * step);
        moved.zoom(std::pow(1.5, closer), moved.rect().center());
        setViewport(moved);
    } else {
        MapCanvas::keyPressEvent(event);
    }
}

void MapView::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_press) { // A menu would take the release that ends the drag.
        return;
    }
    const auto item = scene().itemAt(event->pos());
    if (item && !engine().document().selection().contains(*item)) {
        engine().document().select(*item);
    }
    Q_EMIT menuRequested(event->globalPos(), placeAt(event->pos()), item.has_value());
}

void MapView::reportCursor(Place place)
{
    const auto report = [this, place](double metres) { Q_EMIT cursorMoved({place.lat, place.lon, metres}); };
    if (const auto& environment = engine().environment()) {
        m_heightJob.start(
            [terrain = environment->sharedTerrain(), place](Progress&) { return terrain->at(place).metres; }, report,
            [report](const Text&) { report(NAN); });
    } else {
        report(NAN);
    }
}

QString MapView::hint() const
{
    switch (m_tool) {
    case MapTool::Station:
        return qtr("Click to place a station. Esc ends.");
    case MapTool::Link:
        return m_start ? qtr("Click the other end.")
                       : qtr("Click one end: a station, a sector, or any place for a new station.");
    case MapTool::Transmitter:
        return qtr("Click a station, or any place for a new one.");
    case MapTool::Broadcast:
        return qtr("Click where the new TV or FM station stands.");
    case MapTool::Measure:
        return m_start ? QString() : qtr("Click where to measure from.");
    case MapTool::Select:
        break;
    }
    const Project& project = engine().document().project();
    return project.items(Kind::Station).empty() && project.items(Kind::BroadcastStation).empty() &&
                   reportedStudies(project).empty()
               ? qtr("Choose the Link tool and click two places on the map.")
               : QString();
}

Place MapView::lineEnd() const
{
    return m_measuredTo.value_or(viewport().toPlace(m_cursor));
}

QString MapView::measurement() const
{
    if (!m_start) {
        return {};
    }
    const Geodesic line = geodesic(m_start->place, lineEnd());
    return qs(Text::format("%1 km, %2°", Num{line.length.km(), 3}, Num{line.azimuthAbDeg, 2}));
}

void MapView::focusInEvent(QFocusEvent* event)
{
    m_focusedByKey = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason ||
                     event->reason() == Qt::ShortcutFocusReason;
    MapCanvas::focusInEvent(event);
}

void MapView::paintOverlay(QPainter& painter)
{
    const Theme& theme = Theme::current();
    if (hasFocus() && m_focusedByKey) {
        painter.setPen(QPen(theme.accent, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
    if (m_start) {
        QPolygonF path;
        for (const Place place : placesAlong(m_start->place, lineEnd(), 16)) {
            path << viewport().toPixel(place);
        }
        painter.setPen(QPen(theme.accent, 2, Qt::DashLine));
        painter.drawPolyline(path);
        painter.setPen(QPen(theme.paper, 1.5));
        painter.setBrush(theme.accent);
        painter.drawEllipse(path.front(), 5, 5);
        LabelPlacer(rect()).draw(painter, path.back(), {1, -1}, measurement(), fontOf(12, true), theme.ink, theme);
    }
    if (const QString advice = hint(); !advice.isEmpty()) {
        paintNote(painter, QRectF(rect()).adjusted(0, 0, 0, -30), Qt::AlignBottom | Qt::AlignHCenter, advice,
                  theme.accent, theme);
    }
}

} // namespace visada
