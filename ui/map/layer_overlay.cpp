#include "ui/map/layer_overlay.h"

#include <QPainter>
#include <QWidget>

#include <algorithm>

namespace visada {

std::vector<ShownLayer> LayerOverlay::visible() const
{
    std::vector<ShownLayer> shown;
    for (const ItemPtr& item : m_document->project().items(Kind::Coverage)) {
        const auto look = std::static_pointer_cast<const Coverage>(item);
        if (const LayerEngine::State state = m_layers->state(item->id); look->visible && state.layer) {
            shown.push_back({state.layer, look});
        }
    }
    return shown;
}

void LayerOverlay::paint(QPainter& painter, const Viewport& viewport)
{
    std::vector<ShownLayer> shown = visible();
    if (shown.empty()) {
        m_job.cancel();
        m_image = {};
        m_drawn.clear();
        return;
    }
    if (!m_job.isRunning() && (shown != m_drawn || m_image.viewport != viewport)) {
        m_drawn = std::move(shown);
        m_job.start(
            [layers = m_drawn, viewport, density = m_map->devicePixelRatioF(), language = currentLanguage(),
             dark = Theme::current().dark](Progress& progress) {
                return renderLayers(layers, viewport, density, language, dark, progress);
            },
            [this](Relief image) {
                m_image = std::move(image);
                m_map->update();
            });
    }
    m_image.paint(painter, viewport);
}

Text LayerOverlay::cautionOf(const Id& layer) const
{
    const LayerEngine::State state = m_layers->state(layer);
    if (state.isFinal()) {
        return {};
    }
    return state.outdated && !state.layer->preview ? Text::tr("Out of date") : Text::tr("Coarse preview");
}

double LayerOverlay::paintFurniture(QPainter& painter, const Viewport& viewport, double top) const
{
    const Theme& theme = Theme::current();
    std::vector<ShownLayer> shown = visible();
    painter.setRenderHint(QPainter::Antialiasing);
    std::ranges::reverse(shown);
    for (const ShownLayer& each : shown) {
        top += 4 + paintLayerLegend(painter, {viewport.size.width() - 6, top}, viewport.size.height() - 6, each,
                                    cautionOf(each.look->id), theme, currentLanguage());
    }
    return top;
}

Text LayerOverlay::valuesAt(Place place) const
{
    std::vector<Text> values;
    for (const ShownLayer& shown : visible()) {
        if (const Text value = shown.layer->valueAt(place); !value.empty()) {
            values.push_back(
                Text::format("%1: %2", shown.look->name, Text::join({value, cautionOf(shown.look->id)}, ", ")));
        }
    }
    return Text::join(values, "   ");
}

} // namespace visada
