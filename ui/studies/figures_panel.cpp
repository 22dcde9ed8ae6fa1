#include "ui/studies/figures_panel.h"

#include <QHeaderView>
#include <QSplitter>

namespace visada {

FiguresPanel::FiguresPanel(const QString& prefix, const QString& detailTitle, QWidget* parent)
    : QWidget(parent), m_title(makeLabel({}, "title")), m_tabs(new QTabBar), m_model(new SectionsModel(this)),
      m_table(makeSectionsTable(m_model)), m_hint(new EmptyHint(m_table)), m_explanation(new ExplanationPane)
{
    m_title->setContentsMargins(8, 5, 8, 1);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_tabs->setFont(fontOf(12));
    m_tabs->setDrawBase(false);
    m_tabs->addTab(qtr("Summary"));
    m_tabs->addTab(detailTitle);
    m_table->setObjectName(prefix + "Results");
    m_explanation->setObjectName(prefix + "Explanation");
    auto* parts = new QSplitter(Qt::Vertical);
    parts->setHandleWidth(1);
    parts->addWidget(m_table);
    parts->addWidget(m_explanation);
    parts->setStretchFactor(0, 1);
    stack(this, QBoxLayout::TopToBottom, {m_title, m_tabs, parts})->setStretch(2, 1);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] { refresh(); });
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, &FiguresPanel::explainCurrent);
    connect(m_table, &QTableView::clicked, this, &FiguresPanel::explainCurrent);
}

void FiguresPanel::showFigures(const QString& title, std::shared_ptr<const Result> result, const QString& hint)
{
    m_title->setText(title.isEmpty() ? qtr("Results") : title);
    if (m_model->show(std::move(result), {})) {
        m_table->hideColumn(2);
        m_table->setColumnWidth(1, 140);
    }
    m_hint->setHint(hint);
    explainCurrent();
}

void FiguresPanel::explainCurrent()
{
    const QModelIndex index = m_table->currentIndex();
    const Section::Row* row =
        index.isValid() ? m_model->lines().at(static_cast<std::size_t>(index.row())).row : nullptr;
    if (row != nullptr) {
        m_explanation->explain(row->quantity, row->figures.front(), {});
    } else if (!m_explanation->document()->isEmpty()) {
        m_explanation->clear();
    }
}

} // namespace visada
