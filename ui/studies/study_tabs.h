#pragma once

#include "ui/document/study_engine.h"
#include "ui/studies/explanation_pane.h"
#include "ui/studies/live_tabs.h"

namespace visada {

/// Under the map: the current study's conclusion, its editors, and a tab for each of its tables and charts.
class StudyTabs : public QWidget {
public:
    StudyTabs(StudyEngine& studies, Document& document, ExplanationPane& explanation, QWidget* parent = nullptr);

    /// Brings the tab of the open detail into view.
    void showDetail();

private:
    void refresh();
    /// What decides which tabs there are.
    std::string layoutKey() const;
    void rebuild();
    void addConclusion(Kind kind);
    QWidget* eventChooser(QLabel* note);
    void addTable(const Table& table);
    void addCharts(const QString& title, const std::vector<std::string>& keys);
    void addProfile();
    QString hint() const { return qs(m_studies->whyNone()); }

    StudyEngine* m_studies;
    Document* m_document;
    ExplanationPane* m_explanation;
    LiveTabs* m_tabs = nullptr;
    QWidget* m_profile = nullptr;
    std::string m_layout;
};

} // namespace visada
