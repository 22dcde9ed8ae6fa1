#include "ui/document/engine.h"

#include "core/base/error.h"
#include "core/explain/link_result.h"
#include "core/explain/network_result.h"
#include "core/project/open_terrain.h"
#include "core/terrain/raster_terrain.h"
#include "ui/common/qt_text.h"

#include <algorithm>

namespace visada {
namespace {

std::shared_ptr<const NetworkView> viewNetwork(const Project& project, const Environment& environment,
                                               const Text& terrainFault, Progress& progress)
{
    auto view = std::make_shared<NetworkView>(NetworkView{studyNetwork(project, environment, progress)});
    view->notices = view->outcome.allNotices();
    if (!terrainFault.empty()) {
        view->notices.insert(view->notices.begin(), {Severity::Failure, terrainFault, {}, "terrain", "sources"});
    }
    std::ranges::stable_sort(view->notices, std::greater(), &Notice::severity);
    view->overview = {linkTable(view->outcome), routeTable(view->outcome), sectorTable(view->outcome)};
    view->matrix = interferenceMatrix(view->outcome, 60);
    return view;
}

} // namespace

Engine::Engine(Document& document) : m_document(&document), m_layers(document), m_studies(document, m_layers)
{
    m_networkDelay.setSingleShot(true);
    m_networkDelay.setInterval(60);
    m_dragDelay.setSingleShot(true);
    m_dragDelay.setInterval(50);
    connect(&m_networkDelay, &QTimer::timeout, this, &Engine::startNetwork);
    connect(&m_dragDelay, &QTimer::timeout, this, &Engine::applyDrag);
    connect(&document, &Document::changed, this, &Engine::onChanged);
    connect(&document, &Document::replaced, this, &Engine::reloadTerrain);
    connect(&document, &Document::currentLinkChanged, this, &Engine::startLink);
    reloadTerrain();
}

Verdict Engine::verdictOf(const ItemRef& ref) const
{
    if (ref.kind == Kind::Link && m_link && m_link->outcome.hop->link.id == ref.id) {
        return m_link->outcome.verdict;
    }
    const auto index = m_network ? m_network->outcome.project.indexOf(ref) : std::nullopt;
    if (!index) {
        return Verdict::None;
    }
    return ref.kind == Kind::Link ? m_network->outcome.links[*index].verdict
                                  : m_network->outcome.routes.at(*index).verdict;
}

void Engine::onChanged(const Project& before)
{
    if (before.sharesAll(m_document->project(), Kind::Terrain)) {
        recompute();
    } else {
        reloadTerrain();
    }
}

void Engine::forgetResults()
{
    m_linkJob.cancel();
    m_networkJob.cancel();
    m_link.reset();
    m_network.reset();
    Q_EMIT linkChanged();
    Q_EMIT networkChanged();
}

void Engine::reloadTerrain()
{
    using Opened = std::pair<std::shared_ptr<const Terrain>, Text>;
    m_environment.reset();
    m_layers.setTerrain(nullptr);
    m_studies.recompute();
    m_terrainJob.start(
        [settings = m_document->project().terrain()](Progress&) -> Opened {
            try {
                return {openTerrain(settings), {}};
            } catch (const Error& error) {
                return {std::make_shared<RasterTerrain>(RasterTerrain::Options()), error.text()};
            }
        },
        [this](const Opened& opened) {
            m_environment = std::make_shared<const Environment>(opened.first);
            m_terrainFault = opened.second;
            m_layers.setTerrain(opened.first);
            m_studies.recompute();
            recompute();
            Q_EMIT terrainChanged();
        },
        [this](const Text& fault) { Q_EMIT failed(qs(fault)); });
    forgetResults();
    Q_EMIT terrainChanged();
}

void Engine::recompute()
{
    m_networkJob.cancel();
    m_networkDelay.start();
    startLink();
}

void Engine::startLink()
{
    if (!m_environment || m_document->currentLink().empty()) {
        m_linkJob.cancel();
        m_link.reset();
        Q_EMIT linkChanged();
        return;
    }
    m_linkJob.start(
        [project = m_document->project(), id = m_document->currentLink(),
         environment = m_environment](Progress& progress) {
            auto view = std::make_shared<LinkView>(LinkView{studyLink(project, id, *environment, progress)});
            const bool illustrative = environment->terrain().isIllustrative();
            view->result = explainLink(view->outcome, illustrative);
            view->checklist = checklist(view->outcome, illustrative);
            return view;
        },
        [this](std::shared_ptr<const LinkView> view) {
            m_link = std::move(view);
            Q_EMIT linkChanged();
            applyDrag();
        },
        [this](const Text& fault) {
            forgetResults();
            Q_EMIT failed(qs(fault));
        });
}

void Engine::startNetwork()
{
    if (!m_environment) {
        return;
    }
    m_networkJob.start([project = m_document->project(), environment = m_environment, fault = m_terrainFault](
                           Progress& progress) { return viewNetwork(project, *environment, fault, progress); },
                       [this](std::shared_ptr<const NetworkView> view) {
                           m_network = std::move(view);
                           Q_EMIT networkChanged();
                       },
                       [this](const Text& fault) {
                           forgetResults();
                           Q_EMIT failed(qs(fault));
                       });
}

void Engine::drag(const QString& title, Document::Change change)
{
    if (!std::exchange(m_dragging, true)) {
        m_document->beginGesture();
    }
    m_dragTitle = title;
    m_dragStep = std::move(change);
    if (!m_linkJob.isRunning()) {
        applyDrag();
    } else if (!m_dragDelay.isActive()) {
        m_dragDelay.start();
    }
}

void Engine::applyDrag()
{
    m_dragDelay.stop();
    if (const Document::Change step = std::exchange(m_dragStep, nullptr)) {
        m_document->edit(m_dragTitle, step);
    }
}

void Engine::finishDrag()
{
    applyDrag();
    m_dragging = false;
    m_document->endGesture();
}

} // namespace visada
