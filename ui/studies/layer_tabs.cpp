#include "ui/studies/layer_tabs.h"

#include "ui/plots/chart_plot.h"
#include "ui/studies/layer_list.h"
#include "ui/studies/layer_panel.h"
#include "ui/studies/profile_page.h"
#include "ui/studies/result_table.h"

namespace visada {

LayerTabs::LayerTabs(LayerEngine& layers, Document& document, QWidget* parent) : LiveTabs(parent), m_layers(&layers)
{
    setObjectName("layerTabs");
    auto* list = new LayerList(layers, document);
    addPage(list, qtr("Layers"), [list, &document] {
        list->refresh();
        return document.project().items(Kind::Coverage).empty()
                   ? qtr("Choose the Transmitter tool and click a place on the map.")
                   : QString();
    });
    addProfile();
    QWidget* echoes = addEchoes();
    addTable(qtr("By region"), "regions", qtr("Add polygons, such as municipalities, under Land and people."));
    addTable(qtr("By class"), "classes", qtr("Layers of best server and of overlap have this table."));
    addTable(qtr("Inside the contours"), "protected", {});
    const auto offer = [this, &document, echoes, contours = count() - 1] {
        const auto* layer = document.project().find<Coverage>(m_layers->current());
        const Shows shows = layer != nullptr ? layer->shows : Shows::Field;
        setTabVisible(indexOf(echoes), shows >= Shows::SfnService);
        setTabVisible(contours, shows == Shows::Suffered || shows == Shows::Caused);
        refreshCurrent();
    };
    addTable(qtr("Transmitters"), "transmitters", qtr("See the two layers that this one compares."));
    connect(&layers, &LayerEngine::changed, this, offer);
    connect(&layers, &LayerEngine::probeChanged, this, [this] { refreshCurrent(); });
    connect(&layers, &LayerEngine::probed, this, [this, echoes] {
        if (currentIndex() != 1) {
            setCurrentIndex(isTabVisible(indexOf(echoes)) ? indexOf(echoes) : 1);
        }
    });
    offer();
}

void LayerTabs::addProfile()
{
    auto* page = new ProfilePage("layerProfile");
    addPage(page, qtr("Profile"), [this, page] {
        page->showPath(m_layers->probeResult().get());
        return whyNoPath(*m_layers);
    });
}

QWidget* LayerTabs::addEchoes()
{
    auto* plot = new ChartPlot(Theme::current(), currentLanguage());
    plot->setObjectName("echoes");
    auto* table = new ResultTable;
    table->setObjectName("echoTable");
    QWidget* page = sideBySide({plot, table});
    addPage(page, qtr("Echoes"), [this, plot, table] {
        const std::shared_ptr<const Result>& result = m_layers->probeResult();
        const Chart* chart = result ? result->chart("echoes") : nullptr;
        plot->setVisible(chart != nullptr);
        table->setVisible(chart != nullptr);
        if (chart != nullptr) {
            plot->setChart(*chart);
            table->setTable(*result->table("echoes"));
        }
        return whyNoPath(*m_layers);
    });
    return page;
}

void LayerTabs::addTable(const QString& title, const char* key, const QString& hint)
{
    auto* view = new ResultTable;
    view->setObjectName(QString("layer-") + key);
    addPage(view, title, [this, view, key, hint, shown = std::weak_ptr<const Layer>()]() mutable {
        const LayerEngine::State state = m_layers->state(m_layers->current());
        const Table* table = state.isFinal() ? state.layer->result.table(key) : nullptr;
        if (table == nullptr || shown.lock() != state.layer) {
            view->setTable(table != nullptr ? *table : Table());
            shown = table != nullptr ? state.layer : nullptr;
        }
        const QString why = whyNoFigures(*m_layers);
        return why.isEmpty() && table == nullptr ? hint : why;
    });
}

} // namespace visada
