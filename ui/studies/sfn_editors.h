#pragma once

// The two editors of the current single-frequency network. refresh() returns a hint where there is nothing to edit.

#include "core/project/sfn.h"
#include "ui/document/study_engine.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QSlider>

class QGridLayout;

namespace visada {

class SfnEditor : public QWidget {
protected:
    SfnEditor(StudyEngine& studies, Document& document);

    /// Null where the current study is of something else.
    const Sfn* network() const;
    void edit(const QString& title, const std::function<void(Sfn&)>& change);
    /// The mode, the guard, and what they give.
    QWidget* symbolRow();
    void refreshSymbol(const Sfn& network);
    const StudyEngine& studies() const { return *m_studies; }
    Document& document() const { return *m_document; }

private:
    StudyEngine* m_studies;
    Document* m_document;
    QComboBox* m_mode;
    QComboBox* m_guard;
    QLabel* m_figures;
};

/// Up to three layers over the 13 segments, drawn.
class IsdbtEditor : public SfnEditor {
public:
    IsdbtEditor(StudyEngine& studies, Document& document);
    QString refresh();

private:
    class Spectrum;
    struct TierRow {
        QSpinBox* segments;
        QComboBox* carriers;
        QComboBox* code;
        std::array<QLabel*, 3> figures;
    };

    void addTier(QGridLayout* grid, std::size_t index);
    void setSegments(std::size_t index, int count);

    Spectrum* m_spectrum;
    std::vector<TierRow> m_rows;
};

/// A slider for each transmitter's delay, with its power trim.
class DelayEditor : public SfnEditor {
public:
    DelayEditor(StudyEngine& studies, Document& document);
    QString refresh();

private:
    struct MemberRow {
        QLabel* name;
        QSlider* slider;
        QDoubleSpinBox* delay;
        QDoubleSpinBox* trim;
    };

    void addMember();

    QGridLayout* m_grid;
    std::vector<MemberRow> m_rows;
};

} // namespace visada
