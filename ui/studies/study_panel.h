#pragma once

#include "ui/document/study_engine.h"
#include "ui/studies/figures_panel.h"

namespace visada {

/// The figures of the current study, or of the detail that is open.
class StudyPanel : public FiguresPanel {
public:
    explicit StudyPanel(StudyEngine& studies, QWidget* parent = nullptr);

private:
    void refresh() final;

    StudyEngine* m_studies;
    bool m_hadDetail = false;
};

/// What to show in place of a detail; empty where there is one.
QString whyNoDetail(const StudyEngine& studies);

} // namespace visada
