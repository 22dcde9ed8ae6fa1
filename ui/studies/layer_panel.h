#pragma once

#include "ui/document/layer_engine.h"
#include "ui/studies/figures_panel.h"

namespace visada {

/// The figures of the current layer, or of the path to the place last clicked in it.
class LayerPanel : public FiguresPanel {
public:
    explicit LayerPanel(LayerEngine& layers, QWidget* parent = nullptr);

private:
    void refresh() final;

    LayerEngine* m_layers;
};

// What to show in place of the current layer's figures, or of the clicked path; empty where they are there.
QString whyNoFigures(const LayerEngine& layers);
QString whyNoPath(const LayerEngine& layers);

} // namespace visada
