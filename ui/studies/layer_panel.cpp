#include "ui/studies/layer_panel.h"

namespace visada {

QString whyNoFigures(const LayerEngine& layers)
{
    const LayerEngine::State state = layers.state(layers.current());
    if (layers.current().empty()) {
        return qtr("Choose the Transmitter tool and click a place on the map.");
    }
    if (!state.fault.empty() && !state.outdated) {
        return qs(state.fault);
    }
    if (state.isFinal()) {
        return {};
    }
    return layers.isStopped() ? qtr("Cancelled. Coverage › Compute again resumes.") : qtr("Calculating…");
}

QString whyNoPath(const LayerEngine& layers)
{
    const std::shared_ptr<const Result>& result = layers.probeResult();
    if (!result) {
        return layers.state(layers.current()).layer ? qtr("Click a place in the layer to see its path and working.")
                                                    : whyNoFigures(layers);
    }
    return result->profile ? QString() : qs(result->notices.back().text);
}

LayerPanel::LayerPanel(LayerEngine& layers, QWidget* parent)
    : FiguresPanel("layer", qtr("Clicked path"), parent), m_layers(&layers)
{
    connect(&layers, &LayerEngine::changed, this, [this] { refresh(); });
    connect(&layers, &LayerEngine::probeChanged, this, [this] { refresh(); });
    connect(&layers, &LayerEngine::probed, this, [this] { tabs().setCurrentIndex(1); });
    refresh();
}

void LayerPanel::refresh()
{
    const LayerEngine::State state = m_layers->state(m_layers->current());
    const auto figures = state.isFinal() ? std::shared_ptr<const Result>(state.layer, &state.layer->result) : nullptr;
    showFigures(state.layer ? qs(state.layer->result.title) : QString(),
                showsDetail() ? m_layers->probeResult() : figures,
                showsDetail() ? whyNoPath(*m_layers) : whyNoFigures(*m_layers));
}

} // namespace visada
