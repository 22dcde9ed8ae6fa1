#include "ui/studies/problems_panel.h"

#include <algorithm>

namespace visada {

ProblemsPanel::ProblemsPanel(Engine& engine, QWidget* parent)
    : QWidget(parent), m_engine(&engine), m_title(makeLabel({}, "title")), m_list(new NoticeList(engine.document()))
{
    m_list->setObjectName("problems");
    m_title->setContentsMargins(8, 5, 8, 4);
    stack(this, QBoxLayout::TopToBottom, {m_title, m_list});
    connect(&engine, &Engine::networkChanged, this, [this] { refresh(); });
    connect(&engine.layers(), &LayerEngine::changed, this, [this] {
        if (!m_engine->document().project().items(Kind::Coverage).empty()) {
            refresh();
        }
    });
    connect(&engine.studies(), &StudyEngine::changed, this, [this] { refresh(); });
    connect(&engine.document(), &Document::currentLinkChanged, this, [this] { refresh(); });
    refresh();
}

void ProblemsPanel::refresh()
{
    constexpr std::size_t mostListed = 300;
    Notices shown = m_engine->studies().notices();
    for (const Notice& notice : m_engine->layers().notices()) {
        if (std::ranges::count(shown, notice.text, &Notice::text) == 0) {
            shown.push_back(notice);
        }
    }
    auto problems = static_cast<std::size_t>(
        std::ranges::count_if(shown, [](const Notice& n) { return n.severity != Severity::Note; }));
    const bool hasNetwork = m_engine->network() && !m_engine->document().project().items(Kind::Station).empty();
    for (const Notice& notice : hasNetwork ? std::span(m_engine->network()->notices) : std::span<const Notice>()) {
        if (notice.itemKind == "terrain" && std::ranges::count(shown, notice.text, &Notice::text) > 0) {
            continue;
        }
        const bool isNote = notice.severity == Severity::Note;
        const bool current = notice.itemKind == "links" && notice.itemId == m_engine->document().currentLink();
        problems += isNote ? 0 : 1;
        if (current || (shown.size() < mostListed && (!isNote || notice.itemKind != "links"))) {
            shown.push_back(notice);
        }
    }
    if (problems > mostListed) {
        shown.push_back(
            {Severity::Note,
             Text::tr("Only the first %1 and the selected link's are listed; the report has them all.", mostListed)});
    }
    m_title->setText(qtr("Problems (%1)", problems));
    m_list->setNotices(std::move(shown), m_engine->network() ? qtr("No problems.") : qtr("Calculating…"));
}

} // namespace visada
