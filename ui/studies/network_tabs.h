#pragma once

#include "ui/editors/table_page.h"
#include "ui/map/map_view.h"
#include "ui/studies/live_tabs.h"
#include "ui/studies/results_panel.h"

namespace visada {

/// The views of the whole project: the map, the editing table, and the network's results and drawings.
class NetworkTabs : public LiveTabs {
public:
    NetworkTabs(Engine& engine, ResultsPanel& results, QWidget* parent = nullptr);

    MapView& map() const { return *m_map; }
    TablePage& table() const { return *m_table; }

private:
    QString whyEmpty() const;
    void addOverview(Kind kind, std::size_t index, const QString& title);
    void addMatrix();
    void addDiagram();
    void addScenario();

    Engine* m_engine;
    ResultsPanel* m_results;
    MapView* m_map;
    TablePage* m_table;
};

} // namespace visada
