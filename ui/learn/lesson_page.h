#pragma once

#include "core/learn/lesson_view.h"
#include "ui/common/widgets.h"
#include "ui/document/job.h"

namespace visada {

class ChartPlot;
class ExplanationPane;
class LessonControls;
class LevelPlot;
class ProfilePlot;
class ResultTable;

/// A lesson's text and controls, beside the figures and values that follow them.
class LessonPage : public QWidget {
public:
    explicit LessonPage(std::shared_ptr<const Lesson> lesson, QWidget* parent = nullptr);
    ~LessonPage() override;
    LessonPage(const LessonPage&) = delete;
    LessonPage& operator=(const LessonPage&) = delete;

    const LessonSettings& settings() const;
    bool isBusy() const { return m_job.isRunning(); }

private:
    QWidget* textColumn();
    QWidget* figureColumn();
    void compute();
    void showView(Result view);
    void explainChosen();

    std::shared_ptr<const Lesson> m_lesson;
    LessonControls* m_controls;
    InfoBar* m_remark;
    ResultTable* m_values;
    ExplanationPane* m_explanation;
    ProfilePlot* m_profile = nullptr;
    std::vector<LevelPlot*> m_levels;
    std::vector<ChartPlot*> m_charts;
    Result m_view;
    std::size_t m_chosen = 0;
    Job m_job;
    bool m_outdated = false; ///< A control has moved since the running job began.
};

} // namespace visada
