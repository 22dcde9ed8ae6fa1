#include "ui/studies/network_tabs.h"

#include "core/explain/network_result.h"
#include "core/project/coexistence.h"
#include "ui/map/diagrams.h"
#include "ui/plots/pictures.h"
#include "ui/studies/result_table.h"
#include "ui/studies/scenario_view.h"

#include <QPainter>

namespace visada {
namespace {

/// The network diagram, beside the route polygon of the selected station or of the current link's end A.
class DiagramView : public QWidget {
public:
    explicit DiagramView(const Engine& engine) : m_engine(&engine) { offerPictures(*this); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), Theme::current().paper);
        if (!m_engine->network()) {
            return;
        }
        const NetworkOutcome& network = m_engine->network()->outcome;
        const double side = std::min(width() * 0.42, 340.0);
        paintNetworkDiagram(painter, QRectF(0, 0, width() - side, height()), network.project, Theme::current(),
                            currentLanguage());
        const Selection& selection = m_engine->document().selection();
        const LinkOutcome* link = network.link(m_engine->document().currentLink());
        const Station* station = selection.kind == Kind::Station && !selection.ids.empty()
                                     ? network.project.find<Station>(selection.ids.front())
                                     : nullptr;
        station = station == nullptr && link != nullptr && !link->hop->stations.empty() ? link->hop->stations.front()
                                                                                        : station;
        if (station != nullptr) {
            const double tall = std::min(side - 40, height() - 12.0);
            paintRose(painter, QRectF(width() - side, (height() - tall) / 2, side, tall), roseOf(network, *station),
                      Theme::current(), currentLanguage());
        }
    }

private:
    const Engine* m_engine;
};

} // namespace

NetworkTabs::NetworkTabs(Engine& engine, ResultsPanel& results, QWidget* parent)
    : LiveTabs(parent), m_engine(&engine), m_results(&results), m_map(new MapView(engine)),
      m_table(new TablePage(engine.document()))
{
    setObjectName("networkTabs");
    addPage(m_map, qtr("Map"));
    addPage(m_table, qtr("Table"));
    addOverview(Kind::Link, 0, qtr("Overview"));
    addOverview(Kind::Route, 1, qtr("Routes"));
    addOverview(Kind::Sector, 2, qtr("Sectors"));
    addMatrix();
    addDiagram();
    addScenario();
    connect(&engine, &Engine::networkChanged, this, [this] { refreshCurrent(); });
}

QString NetworkTabs::whyEmpty() const
{
    if (m_engine->document().project().items(Kind::Link).empty()) {
        return qtr("Draw a link on the map, and its results appear here.");
    }
    return m_engine->network() ? QString() : qtr("Calculating…");
}

void NetworkTabs::addOverview(Kind kind, std::size_t index, const QString& title)
{
    auto* view = new ResultTable;
    view->setObjectName(qs("overview-" + schemaOf(kind).key));
    connect(view, &ResultTable::cellChosen, this, [this, view, kind](std::size_t row, std::size_t column) {
        const Table table = view->table();
        const Id& id = table.rows[row].front().itemId;
        m_engine->document().select(ItemRef{kind, id});
        const LinkOutcome* link =
            kind == Kind::Link && m_engine->network() ? m_engine->network()->outcome.link(id) : nullptr;
        if (link != nullptr) {
            m_results->reveal(table.columns[column].key, link->worse());
        } else {
            m_results->explanation().explain(table.columns[column], table.rows[row][column],
                                             table.rows[row].front().words);
        }
    });
    addPage(view, title, [this, view, index] {
        view->setTable(m_engine->network() ? m_engine->network()->overview.at(index) : Table());
        return whyEmpty();
    });
    const auto offer = [this, view, kind] {
        setTabVisible(indexOf(view), kind == Kind::Link || !m_engine->document().project().items(kind).empty());
    };
    connect(&m_engine->document(), &Document::changed, this, offer);
    offer();
}

void NetworkTabs::addMatrix()
{
    auto* view = new ResultTable;
    view->setObjectName("matrix");
    view->setShowGrid(true);
    QLabel* note = makeLabel({}, "muted", true);
    note->setMargin(4);
    auto* page = new QWidget;
    stack(page, QBoxLayout::TopToBottom, {view, note});
    connect(view, &ResultTable::cellChosen, this, [this, view](std::size_t row, std::size_t column) {
        const Figure cell = view->table().rows[row][column];
        m_engine->document().select(ItemRef{Kind::Link, view->table().rows[row].front().itemId});
        if (column > 0 && !cell.empty()) {
            m_results->explanation().explain({{}, Text("I/N"), "dB", 1}, cell, {});
        }
    });
    addPage(page, qtr("Interference"), [this, view, note] {
        if (m_engine->network()) {
            view->setTable(m_engine->network()->matrix, qtr("No link of the project reaches another's receivers."));
            note->setText(qs(view->table().note));
        }
        return whyEmpty();
    });
}

void NetworkTabs::addScenario()
{
    StudyEngine* studies = &m_engine->studies();
    auto* view = new ScenarioView(*studies, m_engine->document());
    addPage(view, qtr("Scenario"));
    // A scenario on level ground has nothing on the map, so its drawing comes forward.
    const auto follow = [this, studies, view, last = std::make_shared<Id>()] {
        const Scenario* scenario = studies->focusedScenario();
        const bool level = studies->isOnLevelGround();
        const Id key = scenario == nullptr ? Id() : scenario->id + (level ? "+" : "-");
        if (std::exchange(*last, key) != key && (currentWidget() == view || currentWidget() == m_map)) {
            setTabVisible(indexOf(view), true);
            setCurrentWidget(level ? static_cast<QWidget*>(view) : m_map);
        }
        setTabVisible(indexOf(view), scenario != nullptr);
        view->update();
    };
    connect(studies, &StudyEngine::changed, this, follow);
    connect(studies, &StudyEngine::focusChanged, this, follow);
    follow();
}

void NetworkTabs::addDiagram()
{
    auto* view = new DiagramView(*m_engine);
    connect(&m_engine->document(), &Document::selectionChanged, view, [view] { view->update(); });
    addPage(view, qtr("Diagram"), [this, view] {
        view->update();
        return whyEmpty();
    });
}

} // namespace visada
