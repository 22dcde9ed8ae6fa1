#include "ui/document/layer_engine.h"

#include "core/base/error.h"
#include "core/coverage/probe.h"
#include "core/studies/studies.h"

#include <algorithm>

namespace visada {

LayerEngine::LayerEngine(Document& document) : m_document(&document)
{
    m_refineDelay.setSingleShot(true);
    m_refineDelay.setInterval(100);
    connect(&m_refineDelay, &QTimer::timeout, this, &LayerEngine::refine);
    connect(&document, &Document::changed, this, [this] {
        m_stopped = false;
        follow();
    });
    connect(&document, &Document::selectionChanged, this, &LayerEngine::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_probed.reset();
        m_current.clear();
        setFocus(false);
        setTerrain(nullptr);
    });
}

void LayerEngine::setTerrain(std::shared_ptr<const Terrain> terrain)
{
    m_cache = terrain ? std::make_shared<LossCache>(std::move(terrain)) : nullptr;
    recompute();
}

void LayerEngine::recompute()
{
    m_quickJob.cancel();
    m_fullJob.cancel();
    m_states.clear();
    if (m_cache) {
        m_cache->forgetDerived();
    }
    m_stopped = false;
    follow();
}

void LayerEngine::stop()
{
    m_quickJob.cancel();
    m_fullJob.cancel();
    m_refineDelay.stop();
    m_stopped = true;
    startProbe();
    Q_EMIT changed();
}

LayerEngine::State LayerEngine::state(const Id& layer) const
{
    const auto found = m_states.find(layer);
    return found == m_states.end() ? State{.outdated = true} : found->second;
}

std::vector<Id> LayerEngine::inUse() const
{
    std::vector<Id> ids;
    for (const Coverage* layer : m_document->project().all<Coverage>()) {
        if (layer->visible || (layer->id == m_current && m_focus)) {
            ids.push_back(layer->id);
        }
    }
    return ids;
}

Notices LayerEngine::notices() const
{
    Notices all;
    const std::vector<Id> used = inUse();
    const auto holders = [&](const Text& text) {
        return std::ranges::count_if(used, [&](const Id& id) {
            const std::shared_ptr<const Layer> layer = state(id).layer;
            return layer && std::ranges::count(layer->result.notices, text, &Notice::text) > 0;
        });
    };
    for (const Id& id : used) {
        const State now = state(id);
        if (!now.fault.empty()) {
            const std::string& name = m_document->project().existing({Kind::Coverage, id}).name;
            all.push_back({Severity::Failure, Text::format("%1: %2", name, now.fault), id, "coverages"});
        }
        for (Notice notice : now.layer ? now.layer->result.notices : Notices()) {
            if (used.size() > 1 && now.layer->operands.empty() && holders(notice.text) == 1) {
                notice.text = Text::format("%1: %2", now.layer->settings.name, notice.text);
            }
            if (std::ranges::count(all, notice.text, &Notice::text) == 0) {
                all.push_back(notice);
            }
        }
    }
    std::ranges::stable_sort(all, std::greater(), &Notice::severity);
    return all;
}

void LayerEngine::setFocus(bool focus)
{
    if (std::exchange(m_focus, focus) != focus) {
        Q_EMIT focusChanged();
    }
}

void LayerEngine::follow()
{
    const Project& project = m_document->project();
    const Selection& selection = m_document->selection();
    const std::vector<const Coverage*> layers = project.all<Coverage>();
    const auto* current = project.find<Coverage>(m_current);
    if (selection.kind == Kind::Coverage && !selection.ids.empty() &&
        project.find<Coverage>(selection.ids.front()) != nullptr) {
        m_current = selection.ids.front();
    } else if (current == nullptr || !current->visible) {
        m_current = current != nullptr ? m_current : Id();
        for (const Coverage* layer : layers) {
            m_current = layer->visible ? layer->id : m_current;
        }
    }
    const bool transmits = std::ranges::any_of(project.all<Transmitter>(), [&](const Transmitter* t) {
        return selection.contains({Kind::Station, t->station});
    });
    if (!layers.empty() && (selection.kind >= Kind::Transmitter || transmits || project.items(Kind::Link).empty())) {
        setFocus(true);
    } else if (selection.kind >= Kind::Station || layers.empty()) {
        setFocus(false);
    }
    schedule();
}

void LayerEngine::schedule()
{
    const Project& project = m_document->project();
    std::erase_if(m_states, [&](const auto& entry) { return project.find<Coverage>(entry.first) == nullptr; });
    for (auto& [id, each] : m_states) {
        each.outdated = each.inputs != inputsOfLayer(project, id);
    }
    std::vector<Id> outdated = inUse();
    std::erase_if(outdated, [&](const Id& id) { return !state(id).outdated; });
    // A preview under way is left to finish, so that previews keep coming however fast the mouse moves.
    if (m_cache && !m_stopped && !m_quickJob.isRunning()) {
        if (!outdated.empty()) {
            m_fullJob.cancel();
            m_refineDelay.stop();
            start(m_quickJob, outdated, Detail::Quick);
        } else if (!m_fullJob.isRunning() && !m_states.empty()) {
            m_refineDelay.start();
        }
    }
    startProbe();
    Q_EMIT changed();
}

void LayerEngine::refine()
{
    for (const Id& id : inUse()) {
        if (const State now = state(id); m_cache && now.layer && now.layer->preview) {
            start(m_fullJob, {id}, Detail::Full);
            return;
        }
    }
}

void LayerEngine::start(Job& job, const std::vector<Id>& layers, Detail detail)
{
    const Project project = m_document->project();
    job.start(
        [project, layers, detail, cache = m_cache](Progress& progress) {
            std::map<Id, State> states;
            for (const Id& id : layers) {
                State& made = states[id] = {.inputs = inputsOfLayer(project, id)};
                try {
                    made.layer = computeLayer(project, id, *cache, detail, progress);
                } catch (const Error& error) {
                    made.fault = error.text();
                }
            }
            return states;
        },
        [this](const std::map<Id, State>& states) {
            for (const auto& [id, made] : states) {
                m_states[id] = made;
            }
            schedule();
        },
        [this, project, layers](const Text& fault) {
            for (const Id& id : layers) {
                m_states[id] = {nullptr, fault, inputsOfLayer(project, id)};
            }
            schedule();
        });
}

void LayerEngine::probeAt(Place place)
{
    m_probed = place;
    m_probedLayer.reset();
    setFocus(true);
    startProbe();
    Q_EMIT probed();
}

void LayerEngine::startProbe()
{
    const std::shared_ptr<const Layer> layer = state(m_current).layer;
    const auto show = [this](std::shared_ptr<const Result> result) {
        m_probe = std::move(result);
        Q_EMIT probeChanged();
    };
    if (!m_probed || !layer || !m_cache || (m_stopped && state(m_current).outdated)) {
        m_probeJob.cancel();
        m_probedLayer.reset();
        show(nullptr);
    } else if (m_probedLayer.lock() != layer) {
        m_probedLayer = layer;
        m_probeJob.start(
            [layer, cache = m_cache, place = *m_probed](Progress&) {
                return std::make_shared<const Result>(probe(*layer, cache->terrain(), place));
            },
            show,
            [show](const Text& fault) {
                show(std::make_shared<const Result>(Result{.notices = {{Severity::Failure, fault}}}));
            });
    }
}

} // namespace visada
