#include "ui/studies/advice_dialog.h"

#include "core/project/edits.h"
#include "ui/plots/chart_plot.h"
#include "ui/studies/notice_list.h"
#include "ui/studies/result_table.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>

#include <algorithm>

namespace visada {

AdviceDialog::AdviceDialog(Document& document, Advice advice, QWidget* parent)
    : QDialog(parent), m_document(&document), m_base(document.project()), m_advice(std::move(advice))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(qs(m_advice.result.title));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(windowTitle(), "title", true));
    addNotices(*layout);
    layout->addWidget(findings(), 3);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    if (!m_advice.proposals.empty()) {
        layout->addWidget(proposals(), 2);
        QPushButton* acceptButton = buttons->addButton(qtr("Accept the proposal"), QDialogButtonBox::AcceptRole);
        acceptButton->setObjectName("accept");
        // A single proposal that changes nothing leaves nothing to accept.
        if (m_advice.proposals.size() == 1 && differences(m_base, m_advice.proposals.front().project).empty()) {
            acceptButton->hide();
        }
        auto* stale = new InfoBar(false, this);
        layout->addWidget(stale);
        connect(&document, &Document::changed, this, [this, acceptButton, stale] {
            acceptButton->setEnabled(differences(m_base, m_document->project()).empty());
            stale->showMessage(Severity::Warning,
                               qtr("The project has changed since this was worked out. Run it again."));
            stale->setVisible(!acceptButton->isEnabled());
        });
    }
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        m_document->edit(windowTitle(),
                         [this](Project& project) { project = m_advice.proposals.at(m_chosen).project; });
        accept();
    });
    connect(&document, &Document::replaced, this, &QDialog::reject);
    resize(m_advice.result.tables.empty() && m_advice.result.charts.empty() ? QSize(520, 120) : QSize(1120, 620));
}

void AdviceDialog::addNotices(QLayout& layout)
{
    constexpr std::size_t mostBars = 5;
    Notices notices = m_advice.result.notices;
    if (notices.size() > mostBars) {
        std::ranges::stable_sort(notices, std::greater(), &Notice::severity);
        auto* list = new NoticeList(*m_document);
        list->setObjectName("adviceNotices");
        list->setFixedHeight(150);
        list->setNotices(std::move(notices), {});
        layout.addWidget(list);
        return;
    }
    for (const Notice& notice : notices) {
        auto* bar = new InfoBar(false, this);
        bar->showMessage(notice.severity, qs(notice.text));
        layout.addWidget(bar);
    }
}

QWidget* AdviceDialog::findings()
{
    auto* tabs = new QTabWidget(this);
    tabs->setTabBarAutoHide(true);
    const bool alone = m_advice.result.tables.size() + m_advice.result.charts.size() == 1; // Then no tab names it.
    for (const Table& table : m_advice.result.tables) {
        auto* view = new ResultTable;
        view->setTable(table, qtr("None."));
        auto* page = new QWidget;
        stack(page, QBoxLayout::TopToBottom,
              {view, makeLabel(qs(Text::join({alone ? table.title : Text(), table.note}, ". ")), "muted", true)})
            ->setSpacing(4);
        tabs->addTab(page, qs(table.title));
    }
    for (const Chart& chart : m_advice.result.charts) {
        auto* plot = new ChartPlot(Theme::current(), currentLanguage());
        plot->setChart(chart);
        tabs->addTab(plot, qs(chart.title));
    }
    tabs->setVisible(tabs->count() > 0);
    return tabs;
}

QWidget* AdviceDialog::proposals()
{
    auto* choices = new QComboBox;
    for (const Proposal& proposal : m_advice.proposals) {
        choices->addItem(qs(proposal.title));
    }
    auto* changes = new ResultTable;
    changes->horizontalHeader()->setStretchLastSection(true);
    changes->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    const auto choose = [this, changes](int index) {
        m_chosen = static_cast<std::size_t>(index);
        changes->setTable(changeTable(m_base, m_advice.proposals.at(m_chosen).project),
                          qtr("The design is like this already."));
    };
    connect(choices, &QComboBox::currentIndexChanged, this, choose);
    choose(0);
    auto* box = new QWidget;
    stack(box, QBoxLayout::TopToBottom, {makeLabel(qtr("Proposal"), "heading"), choices, changes})->setSpacing(4);
    return box;
}

} // namespace visada
