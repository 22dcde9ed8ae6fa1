#pragma once

#include "ui/common/widgets.h"
#include "ui/studies/explanation_pane.h"
#include "ui/studies/sections_model.h"

#include <QTabBar>

namespace visada {

/// The sections of a result, or of one of its details, over the explanation of the chosen number.
class FiguresPanel : public QWidget {
public:
    /// The table and the explanation are named with the prefix.
    FiguresPanel(const QString& prefix, const QString& detailTitle, QWidget* parent);
    ExplanationPane& explanation() const { return *m_explanation; }

protected:
    /// Calls showFigures() for the tab in view.
    virtual void refresh() = 0;
    bool showsDetail() const { return m_tabs->currentIndex() == 1; }
    QTabBar& tabs() const { return *m_tabs; }
    void showFigures(const QString& title, std::shared_ptr<const Result> result, const QString& hint);

private:
    void explainCurrent();

    QLabel* m_title;
    QTabBar* m_tabs;
    SectionsModel* m_model;
    QTableView* m_table;
    EmptyHint* m_hint;
    ExplanationPane* m_explanation;
};

} // namespace visada
