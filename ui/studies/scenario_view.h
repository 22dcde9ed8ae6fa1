#pragma once

#include "ui/document/study_engine.h"
#include "ui/plots/scenario_drawing.h"

#include <QMenu>
#include <QWidget>

namespace visada {

/// The drawing of the current scenario. A click on a part opens its field, and a button leads to its systems and masks.
class ScenarioView : public QWidget {
public:
    ScenarioView(StudyEngine& studies, Document& document);

    const std::vector<DrawnPart>& parts() const { return m_parts; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    const DrawnPart* partAt(QPointF pixel) const;
    void listLibrary(QMenu& menu);

    StudyEngine* m_studies;
    Document* m_document;
    std::vector<DrawnPart> m_parts;
};

} // namespace visada
