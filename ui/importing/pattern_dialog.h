#pragma once

#include "core/patterns/pattern_reading.h"
#include "ui/document/document.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>

namespace visada {

class ChartPlot;
class NoticeList;
class ResultTable;

/// Shows a pattern as it would be read, with the corrections that it needs, before it joins the project.
class PatternDialog : public QDialog {
public:
    PatternDialog(Document& document, PatternFile file, QWidget* parent);

private:
    QWidget* choices();
    void showCorrections(const PatternReading& reading);
    void preview();
    void addAntenna();

    Document* m_document;
    PatternFile m_file;
    PatternChoices m_choices;
    std::optional<Antenna> m_antenna; ///< Empty while the choices give none.
    QLineEdit* m_name;
    QLineEdit* m_gain;
    QBoxLayout* m_corrections;
    std::array<ChartPlot*, 2> m_plots{};
    ResultTable* m_figures;
    NoticeList* m_notices;
    QPushButton* m_accept = nullptr;
};

} // namespace visada
