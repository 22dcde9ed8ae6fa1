#include "ui/plots/scenario_drawing.h"

#include "core/project/coexistence.h"
#include "core/project/field_text.h"
#include "ui/common/qt_text.h"

#include <QPainterPath>

namespace visada {
namespace {

class ScenarioPainter {
public:
    ScenarioPainter(QPainter& painter, const QRectF& area, const Project& project, const Theme& theme,
                    Language language)
        : m_painter(&painter), m_area(area), m_project(&project), m_theme(&theme), m_language(language)
    {}

    std::vector<DrawnPart> paint(const Scenario& scenario)
    {
        const ItemRef ref{Kind::Scenario, scenario.id};
        const bool level = scenario.wanted == Scenario::Wanted::System;
        std::vector<ItemRef> links;
        links.reserve(scenario.interferers.size());
        for (const Scenario::Member& member : scenario.interferers) {
            links.push_back({Kind::InterferingLink, member.interferer});
        }
        std::erase_if(links, [&](const ItemRef& link) { return !m_project->indexOf(link); });
        const std::size_t shown = std::min<std::size_t>(links.size(), 3);
        m_wanted = point(0.1, 0.46);
        m_victim = point(0.42, 0.46);
        ground(m_wanted, m_victim, level ? scenario.placement.spread : Spread::InRing, m_theme->accent);
        for (std::size_t i = 0; i < shown; ++i) {
            rival(links[i],
                  0.46 + (static_cast<double>(i) - static_cast<double>(shown - 1) / 2) * (shown == 2 ? 0.48 : 0.32),
                  i == 0);
        }
        arrow(m_wanted, m_victim, QPen(m_theme->accent, 2));
        const char* own = scenario.wanted == Scenario::Wanted::Station ? "station" : "coverage_transmitter";
        label((m_wanted + m_victim) / 2 - QPointF(0, 54),
              Text::format("dRSS: %1", value(ref, level ? "model" : "terrain_model")),
              level ? placed(ref, scenario.placement) : Text::tr("in its service area"), m_theme->accent,
              {{}, ref, level ? "placement" : "wanted"});
        station(m_wanted, true, m_theme->accent);
        station(m_victim, false, m_theme->accent);
        label(m_wanted + QPointF(0, 6), value(ref, level ? "transmitter" : own),
              level ? Text::join(
                          {unit(ref, "frequency_mhz"), unit({Kind::RadioSystem, scenario.transmitter}, "power_dbm")},
                          "\n")
                    : Text(),
              m_theme->ink, {{}, ref, level ? "transmitter" : own});
        label(m_victim + QPointF(0, 6), value(ref, "receiver"), Text::join({Text::tr("Victim"), indoors(ref)}, ", "),
              m_theme->ink, {{}, ref, "receiver"});
        if (links.size() > shown) {
            label(point(0.42, 0.9), Text::tr("and %1 more interfering links", links.size() - shown), {}, m_theme->muted,
                  {{}, ref, "interferers"});
        }
        return m_parts;
    }

private:
    QPointF point(double x, double y) const
    {
        return m_area.topLeft() + QPointF(x * m_area.width(), y * m_area.height());
    }

    Text value(const ItemRef& ref, const char* key) const
    {
        const Field& field = schemaOf(ref.kind).field(key);
        const ItemPtr item = m_project->item(ref);
        const Text text = item ? valueText(*m_project, field, field.get(item.get())) : Text();
        return text.empty() ? Text("?") : text;
    }
    Text unit(const ItemRef& ref, const char* key) const
    {
        return Text::format("%1 %2", value(ref, key), schemaOf(ref.kind).field(key).unit);
    }

    Text indoors(const ItemRef& ref) const
    {
        const std::string share = value(ref, "indoor_percent").str(Language::English);
        return share == "0"
                   ? Text()
                   : Text::join({share == "100" ? Text() : unit(ref, "indoor_percent"), Text::tr("indoors")}, " ");
    }

    Text placed(const ItemRef& ref, const Placement& placement) const
    {
        if (placement.spread == Spread::InRing) {
            return Text::tr("%1 to %2", value(ref, "inner_km"), unit(ref, "outer_km"));
        }
        return unit(ref, placement.spread == Spread::AtDistance ? "distance_km" : "per_km2");
    }

    /// The region in which one station lies around another, in perspective.
    void ground(QPointF centre, QPointF placedAt, Spread spread, const QColor& colour) const
    {
        const double reach = std::abs(placedAt.x() - centre.x()) * (spread == Spread::AtDistance ? 1 : 1.12);
        m_painter->setPen(spread == Spread::AtDistance ? QPen(translucent(colour, 90), 1, Qt::DashLine)
                                                       : QPen(Qt::NoPen));
        m_painter->setBrush(
            QBrush(translucent(colour, spread == Spread::InRing ? 20 : 50),
                   std::array{Qt::NoBrush, Qt::SolidPattern, Qt::Dense7Pattern}.at(static_cast<std::size_t>(spread))));
        m_painter->drawEllipse(centre, reach, 0.24 * m_area.height());
    }

    void station(QPointF foot, bool sends, const QColor& colour) const
    {
        m_painter->setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter->setBrush(m_theme->paper);
        if (sends) {
            m_painter->drawPolygon(QPolygonF{foot + QPointF(-8, 0), foot + QPointF(8, 0), foot + QPointF(0, -22)});
        } else {
            m_painter->drawRoundedRect(QRectF(foot + QPointF(-9, -12), QSizeF(18, 12)), 2, 2);
            m_painter->drawLine(foot + QPointF(0, -12), foot + QPointF(0, -22));
        }
        m_painter->setBrush(colour);
        m_painter->drawEllipse(foot + QPointF(0, -22), 2.5, 2.5);
    }

    /// From antenna to antenna, bowed upwards by so many pixels.
    void arrow(QPointF from, QPointF to, const QPen& pen, double bow = 0) const
    {
        const QPointF up(0, -22);
        const QPointF middle = (from + to) / 2 + up - QPointF(0, 2 * bow);
        const auto shortOf = [&](QPointF end) { return QLineF(end + up, middle).unitVector().pointAt(12); };
        QPainterPath path(shortOf(from));
        path.quadTo(middle, shortOf(to));
        m_painter->strokePath(path, pen);
        const double angle = QLineF(to + up, middle).angle();
        m_painter->setPen(Qt::NoPen);
        m_painter->setBrush(pen.color());
        const QPointF tip = QLineF(to + up, middle).unitVector().pointAt(8);
        m_painter->drawPolygon(
            QPolygonF{tip, tip + QLineF::fromPolar(11, angle + 22).p2(), tip + QLineF::fromPolar(11, angle - 22).p2()});
    }

    void label(QPointF top, const Text& title, const Text& lines, const QColor& colour, DrawnPart part,
               double share = 0.27)
    {
        const double width =
            std::min({share * m_area.width(), 2 * (top.x() - m_area.left()) - 4, 2 * (m_area.right() - top.x()) - 4});
        QRectF line(top.x() - width / 2, top.y(), width, 14);
        bool first = true;
        for (const QString& text : qs(Text::join({title, lines}, "\n"), m_language).split('\n')) {
            m_painter->setFont(fontOf(11, first));
            m_painter->setPen(std::exchange(first, false) ? colour : m_theme->muted);
            const QFontMetricsF metrics(m_painter->font());
            const QString shown = metrics.elidedText(text, Qt::ElideRight, width);
            const double spare = (width - metrics.horizontalAdvance(shown)) / 2 - 2;
            m_painter->fillRect(line.adjusted(spare, 0, -spare, 0), translucent(m_theme->paper, 215));
            m_painter->drawText(line, Qt::AlignCenter | Qt::TextDontClip, shown);
            line.translate(0, line.height());
        }
        part.box = QRectF(QPointF(line.left(), top.y() - 4), line.topRight());
        m_parts.push_back(part);
    }

    void rival(const ItemRef& ref, double y, bool first)
    {
        const InterferingLink& link = *m_project->find<InterferingLink>(ref.id);
        const QPointF at = point(0.75, y);
        if (first) {
            ground(link.around == InterferingLink::Around::VictimReceiver ? m_victim : m_wanted, at,
                   link.placement.spread, m_theme->fail);
        }
        arrow(at, m_victim, QPen(m_theme->fail, 2, Qt::DashLine));
        if (link.senses && first) {
            const double bow = 0.26 * m_area.height() + (at.y() - m_wanted.y()) / 2;
            arrow(m_wanted, at, QPen(m_theme->pass, 1.5, Qt::DotLine), bow);
            label(point(0.42, 0.2) - QPointF(0, 52), Text::format("sRSS: %1", value(ref, "sensing_model")),
                  unit(ref, "detection_dbm"), m_theme->pass, {{}, ref, "senses"});
        }
        const QPointF middle = (at + m_victim) / 2;
        const double below = at.y() > m_victim.y() + 1 ? 30 : -54 + 0.2 * (at.y() - m_victim.y());
        label(middle + QPointF(below > 0 ? 10 : 0, below), Text::format("iRSS: %1", value(ref, "model")),
              Text::join({placed(ref, link.placement),
                          link.around == InterferingLink::Around::VictimReceiver ? Text() : Text("(Tx)")},
                         " "),
              m_theme->fail, {{}, ref, "placement"}, 0.2);
        if (!link.receiver.empty()) {
            const QPointF own = point(0.93, y);
            arrow(at, own, QPen(m_theme->muted, 1.2));
            station(own, false, m_theme->muted);
            label(own + QPointF(0, 6), {}, value(ref, "receiver"), m_theme->muted, {{}, ref, "receiver"}, 0.13);
        }
        station(at, true, m_theme->fail);
        label(at + QPointF(0, 6),
              link.count == "1" ? Text(link.name) : Text::format("%1 × %2", value(ref, "count"), link.name),
              Text::join({link.senses ? Text::tr("Cognitive radio") : unit(ref, "frequency_mhz"),
                          Text::join({unit({Kind::RadioSystem, link.transmitter}, "power_dbm"), indoors(ref)}, ", ")},
                         "\n"),
              m_theme->ink, {{}, ref, "transmitter"}, 0.22);
        // Its last line is the power, which is the radio system's.
        if (const ItemRef system{Kind::RadioSystem, link.transmitter}; m_project->indexOf(system)) {
            QRectF& whole = m_parts.back().box;
            whole.setBottom(whole.bottom() - 14);
            const QRectF last(whole.bottomLeft(), QSizeF(whole.width(), 14));
            m_parts.push_back({last, system, "power_dbm"});
        }
    }

    QPainter* m_painter;
    QRectF m_area;
    const Project* m_project;
    const Theme* m_theme;
    Language m_language;
    QPointF m_wanted;
    QPointF m_victim;
    std::vector<DrawnPart> m_parts;
};

} // namespace

std::vector<DrawnPart> paintScenario(QPainter& painter, const QRectF& area, const Project& project, const Id& scenario,
                                     const Theme& theme, Language language)
{
    const auto* found = project.find<Scenario>(scenario);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(area);
    return found == nullptr ? std::vector<DrawnPart>()
                            : ScenarioPainter(painter, area, project, theme, language).paint(*found);
}

} // namespace visada
