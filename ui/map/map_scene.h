#pragma once

#include "core/link/link_study.h"
#include "ui/map/study_marks.h"

#include <QPolygonF>

namespace visada {

/// A project's stations, sectors and links laid out in a viewport, for painting and for finding what was clicked.
/// The window, the report and the forms all draw this.
class MapScene {
public:
    struct Options {
        std::function<Verdict(const Id& link)> verdictOf; ///< Without it, links are drawn in plain ink.
        std::function<bool(const ItemRef&)> isSelected;
        bool showHidden = false;
        bool labelLengths = false;
        bool showBroadcast = false;
        std::vector<MapShape> shapes;
    };

    MapScene(Project project, const Viewport& viewport, Options options);

    /// Labels keep out of the area that will be covered.
    void paint(QPainter& painter, const Theme& theme, Language language, const QRectF& covered = {}) const;
    /// Arrows from a link's worst interferers to its receivers, labelled with their I/N.
    void paintInterferers(QPainter& painter, const Theme& theme, const LinkOutcome& victim) const;
    /// The station near a pixel, or failing that the TV or FM station, the link or the sector.
    std::optional<ItemRef> itemAt(QPointF pixel) const;
    const std::vector<MapShape>& shapes() const { return m_options.shapes; }

private:
    struct Marker {
        const Station* station;
        QPointF at;
    };
    struct Line {
        const Link* link;
        QPolygonF points;
        std::vector<const Station*> stations;
        int lane; ///< Among the links between the same stations.
    };
    struct Wedge {
        const Sector* sector;
        QPolygonF outline;
    };

    QPointF leanOf(const Marker& marker, QPointF middle) const;
    bool selected(Kind kind, const Id& id) const { return m_options.isSelected && m_options.isSelected({kind, id}); }
    std::function<bool(const Id&)> broadcastSelected() const
    {
        return [this](const Id& id) { return selected(Kind::BroadcastStation, id); };
    }
    void layOutLinks();
    void layOutSectors();
    void paintLinks(QPainter& painter, const Theme& theme) const;
    void paintLabels(QPainter& painter, const Theme& theme, Language language, const QRectF& covered) const;

    Project m_project;
    Viewport m_viewport;
    Options m_options;
    std::vector<Marker> m_markers;
    std::vector<Line> m_lines;
    std::vector<Wedge> m_wedges;
    BroadcastMarks m_broadcast;
};

/// The places of the stations, for fitting a viewport.
std::vector<Place> stationPlaces(const Project& project, bool withHidden);

/// A link's pen: its verdict shows in the dashes as well as in the colour.
QPen linkPen(const Theme& theme, Verdict verdict, double width);

} // namespace visada
