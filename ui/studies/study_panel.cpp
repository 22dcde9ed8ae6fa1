#include "ui/studies/study_panel.h"

namespace visada {

QString whyNoDetail(const StudyEngine& studies)
{
    if (!studies.detail() && studies.study() && studies.study()->events) {
        return qtr("Choose an event under Events to see its full working.");
    }
    if (!studies.detail()) {
        return studies.study() ? qtr("Click a test point, on the map or in its table, to see its profile and working.")
                               : qs(studies.whyNone());
    }
    return studies.detail()->sections.empty() ? qs(studies.detail()->notices.back().text) : QString();
}

StudyPanel::StudyPanel(StudyEngine& studies, QWidget* parent)
    : FiguresPanel("study", qtr("Test point"), parent), m_studies(&studies)
{
    connect(&studies, &StudyEngine::changed, this, [this] { refresh(); });
    connect(&studies, &StudyEngine::detailChanged, this, [this] {
        if (const bool has = m_studies->detail() != nullptr; std::exchange(m_hadDetail, has) != has) {
            tabs().setCurrentIndex(has ? 1 : 0);
        }
        refresh();
    });
    refresh();
}

void StudyPanel::refresh()
{
    const std::shared_ptr<const Study>& study = m_studies->study();
    tabs().setTabText(1, study && study->events ? qtr("Event") : qtr("Test point"));
    tabs().setVisible(study && study->open);
    if (showsDetail() && study && study->open) {
        showFigures(m_studies->detail() ? qs(m_studies->detail()->title) : QString(), m_studies->detail(),
                    whyNoDetail(*m_studies));
    } else {
        showFigures(study ? qs(study->result.title) : QString(),
                    study ? std::shared_ptr<const Result>(study, &study->result) : nullptr, qs(m_studies->whyNone()));
    }
}

} // namespace visada
