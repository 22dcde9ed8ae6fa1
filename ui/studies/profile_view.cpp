#include "ui/studies/profile_view.h"

#include "core/base/numbers.h"
#include "core/design/heights.h"
#include "ui/common/qt_text.h"
#include "ui/plots/pictures.h"

#include <QMenu>

#include <algorithm>

namespace visada {

ProfileView::ProfileView(Engine& engine, QWidget* parent)
    : ProfilePlot(Theme::current(), currentLanguage(), parent), m_engine(&engine)
{
    setObjectName("profile");
    setAccessibleName(qtr("Profile"));
    setContextMenuPolicy(Qt::DefaultContextMenu);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    axisRect()->setRangeDrag(Qt::Horizontal);
    axisRect()->setRangeZoom(Qt::Horizontal);
    connect(this, &QCustomPlot::mouseWheel, this, [this] { m_zoomed = true; });
    connect(&engine, &Engine::linkChanged, this, &ProfileView::showLink);
    showLink();
}

void ProfileView::showLink()
{
    const std::shared_ptr<const LinkView>& view = m_engine->link();
    static const std::optional<ProfileFigure> none;
    const std::optional<ProfileFigure>& profile = view ? view->result.profile : none;
    if (!profile) {
        m_link.clear();
        setFigure({});
        return;
    }
    const ProfileFigure& next = *profile;
    const bool samePath = std::exchange(m_link, view->outcome.hop->link.id) == view->outcome.hop->link.id &&
                          std::abs(figure().km.back() - next.km.back()) < 1e-9;
    m_zoomed = m_zoomed && samePath;
    setFigure(next, samePath && (m_dragged || m_zoomed));
}

std::optional<ProfileView::Handle> ProfileView::handleAt(QPointF pixel) const
{
    std::vector<Handle> handles;
    for (std::size_t i = 0; i < figure().masts.size(); ++i) {
        handles.push_back({Handle::Type::Antenna, i, antennaPosition(i)});
        handles.push_back({Handle::Type::Diversity, i, antennaPosition(i, true)});
    }
    for (std::size_t i = 0; i < figure().obstacles.size(); ++i) {
        handles.push_back({Handle::Type::Obstacle, i, obstacleTop(i)});
    }
    const auto distance = [&](const Handle& handle) { return QLineF(handle.position, pixel).length(); };
    const auto nearest = std::ranges::min_element(handles, {}, distance);
    return nearest != handles.end() && distance(*nearest) <= 12 ? std::optional(*nearest) : std::nullopt;
}

void ProfileView::dragTo(const Handle& handle, QPointF pixel)
{
    const double altitude = yAxis->pixelToCoord(pixel.y());
    const auto above = [&](double groundM) {
        return std::clamp(std::round((altitude - groundM) * 2) / 2, 0.0, 1000.0);
    };
    if (handle.type == Handle::Type::Obstacle) {
        const double km = roundTo(std::clamp(xAxis->pixelToCoord(pixel.x()), 0.0, figure().km.back()), 3);
        m_engine->drag(qtr("Move obstacle"),
                       [id = m_link, index = handle.index, km, height = above(drawnGroundM(km))](Project& project) {
                           project.change<Link>(id, [&](Link& link) {
                               if (index < link.obstacles.size()) {
                                   link.obstacles[index].km = km;
                                   link.obstacles[index].heightM = height;
                               }
                           });
                       });
        return;
    }
    const bool isLast = handle.index + 1 == figure().masts.size();
    m_engine->drag(qtr("Move antenna"), [id = m_link, handle, isLast,
                                         height = above(figure().masts.at(handle.index).groundM)](Project& project) {
        const auto move = [&](Terminal& terminal) {
            if (handle.type == Handle::Type::Diversity) {
                terminal.diversityHeightM = height;
            } else {
                moveAntenna(terminal, height);
            }
        };
        project.change<Link>(id, [&](Link& link) {
            if (handle.index == 0 && !link.sector.empty()) {
                project.change<Sector>(link.sector, [&](Sector& sector) { move(sector.hub); });
            } else if (handle.index == 0 || isLast) {
                move(isLast ? link.b : link.a);
            } else {
                link.passiveHeightM = height;
            }
        });
    });
}

void ProfileView::mousePressEvent(QMouseEvent* event)
{
    if (m_dragged) {
        return;
    }
    m_dragged = event->button() == Qt::LeftButton ? handleAt(event->position()) : std::nullopt;
    if (m_dragged) {
        m_grip = m_dragged->position - event->position();
    } else if (m_zoomed) {
        ProfilePlot::mousePressEvent(event);
    }
}

void ProfileView::mouseMoveEvent(QMouseEvent* event)
{
    if (figure().km.empty()) {
        return;
    }
    if (m_dragged) {
        dragTo(*m_dragged, event->position() + m_grip);
        return;
    }
    ProfilePlot::mouseMoveEvent(event);
    const auto handle = handleAt(event->position());
    setCursor(handle && handle->type == Handle::Type::Obstacle ? Qt::SizeAllCursor : Qt::SizeVerCursor);
    if (!handle) {
        unsetCursor();
    }
    const ProfileFigure& f = figure();
    const std::size_t i = indexAt(xAxis->pixelToCoord(event->position().x()));
    Q_EMIT readout(qtr("%1 km: ground %2 m, clearance %3 m, F1 %4 m", Num{f.km[i], 2}, Num{f.ground[i], 1},
                       Num{f.ray[i] - drawnGroundM(f.km[i]) - f.clutter[i], 1}, Num{f.fresnel[i], 1}));
}

void ProfileView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!m_dragged) {
        ProfilePlot::mouseReleaseEvent(event);
    } else if (event->button() == Qt::LeftButton) {
        m_dragged.reset();
        m_engine->finishDrag();
        showLink();
    }
}

void ProfileView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    m_zoomed = false;
    showLink();
}

void ProfileView::addObstacle(ObstacleType type, double km)
{
    m_engine->document().edit(qtr("Add obstacle"), [&](Project& project) {
        project.change<Link>(m_link, [&](Link& link) {
            link.obstacles.push_back({type, roundTo(km, 3), type == ObstacleType::Trees ? 100.0 : 30.0,
                                      type == ObstacleType::Trees ? 15.0 : 30.0});
        });
    });
}

void ProfileView::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_dragged) { // A menu would take the release that ends the drag.
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (!figure().km.empty()) {
        const double km = std::clamp(xAxis->pixelToCoord(event->pos().x()), 0.0, figure().km.back());
        menu->addAction(qtr("Add trees here"), this, [this, km] { addObstacle(ObstacleType::Trees, km); });
        menu->addAction(qtr("Add a building here"), this, [this, km] { addObstacle(ObstacleType::Building, km); });
    }
    if (const auto handle = handleAt(event->pos()); handle && handle->type == Handle::Type::Obstacle) {
        menu->addAction(qtr("Remove this obstacle"), this, [this, index = static_cast<std::ptrdiff_t>(handle->index)] {
            m_engine->document().edit(qtr("Remove this obstacle"), [&](Project& project) {
                project.change<Link>(m_link, [&](Link& link) {
                    link.obstacles.erase(link.obstacles.begin() + std::min(index, std::ssize(link.obstacles)),
                                         link.obstacles.begin() + std::min(index + 1, std::ssize(link.obstacles)));
                });
            });
        });
    }
    Q_EMIT menuOpening(menu);
    menu->addSeparator();
    addPictureActions(*menu, *this);
    menu->popup(event->globalPos());
}

} // namespace visada
