#pragma once

#include "ui/document/layer_engine.h"
#include "ui/studies/live_tabs.h"

namespace visada {

/// Under the map while the user works on coverage: the list of layers, the clicked path and the layer's tables.
class LayerTabs : public LiveTabs {
public:
    LayerTabs(LayerEngine& layers, Document& document, QWidget* parent = nullptr);

private:
    void addProfile();
    QWidget* addEchoes();
    void addTable(const QString& title, const char* key, const QString& hint);

    LayerEngine* m_layers;
};

} // namespace visada
