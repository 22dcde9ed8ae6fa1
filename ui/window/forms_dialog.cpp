#include "ui/window/forms_dialog.h"

#include "core/base/error.h"
#include "core/project/edits.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>

namespace visada {

FormsDialog::FormsDialog(Workspace& workspace)
    : QDialog(&workspace), m_workspace(&workspace), m_papers(new QListWidget),
      m_missing(new NoticeList(workspace.document())), m_preview(new PagePreview), m_messages(new InfoBar(true, this)),
      m_save(new QPushButton(qtr("Save all as PDF and XLSX…")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(qtr("Forms and site documents"));
    m_papers->setWordWrap(true);
    m_papers->setSpacing(2);
    m_papers->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_missing->setObjectName("missing");
    m_save->setObjectName("saveForms");
    auto* side = new QWidget;
    side->setFixedWidth(290);
    stack(side, QBoxLayout::TopToBottom,
          {m_papers, makeLabel(qtr("Missing fields: click one to fill it in"), "heading", true), m_missing})
        ->setSpacing(4);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_save, QDialogButtonBox::ActionRole);
    auto* body = new QWidget;
    stack(body, QBoxLayout::LeftToRight, {side, m_preview})->setSpacing(8);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(body, 1);
    layout->addWidget(m_messages);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, &FormsDialog::save);
    connect(m_papers, &QListWidget::currentRowChanged, this, &FormsDialog::showPaper);
    connect(&workspace.engine(), &Engine::networkChanged, this, &FormsDialog::layOut);
    connect(&workspace.document(), &Document::changed, this, [this] {
        m_job.cancel();
        m_save->setEnabled(false);
    });
    connect(&workspace.document(), &Document::fieldRequested, this, [this] {
        // A dialog stays above its window, so it steps aside from the form that is to be filled in.
        const int edge = m_workspace->findChild<QWidget*>("properties")->mapToGlobal(QPoint()).x();
        if (frameGeometry().right() > edge) {
            const int frame = frameGeometry().width() - width();
            const int left = screen()->availableGeometry().left();
            resize(std::min(width(), edge - left - frame), height());
            move(std::max(left, edge - frame - width()), y());
        }
        m_workspace->activateWindow();
    });
    resize(1100, 660);
    layOut();
}

void FormsDialog::layOut()
{
    m_save->setEnabled(false);
    const std::shared_ptr<const NetworkView> network = m_workspace->engine().network();
    const std::shared_ptr<const Environment> environment = m_workspace->engine().environment();
    if (!network || !environment || !differences(network->outcome.project, m_workspace->document().project()).empty()) {
        return;
    }
    m_job.start(
        [network, environment](Progress& progress) {
            return std::make_shared<const PaperSet>(layOutPapers(network->outcome, environment->terrain(), progress));
        },
        [this](std::shared_ptr<const PaperSet> set) {
            m_set = std::move(set);
            const int row = m_papers->currentRow();
            m_papers->clear();
            for (const Paper& paper : m_set->papers) {
                m_papers->addItem(qs(paper.title));
            }
            m_papers->setCurrentRow(std::clamp(row, 0, m_papers->count() - 1));
            m_save->setEnabled(true);
            showPaper();
        },
        [this](const Text& fault) { m_messages->showMessage(Severity::Failure, qs(fault)); });
}

void FormsDialog::showPaper()
{
    const auto index = static_cast<std::size_t>(m_papers->currentRow());
    if (m_set && index < m_set->papers.size()) {
        m_preview->setPages(m_set->pages[index]);
        m_missing->setNotices(m_set->papers[index].missing, qtr("Nothing is missing."));
    }
}

void FormsDialog::save()
{
    const std::shared_ptr<const PaperSet> set = m_set;
    const QString folder = askForFolderToFill(m_workspace, qtr("Folder for the forms"), "laudo-conclusivo.pdf");
    try {
        if (!folder.isEmpty() && runWithProgress(this, qtr("Writing the PDF…"), [&](const auto& onPage) {
                writePapers(*set, folder.toStdString(), onPage);
            })) {
            announceWritten(*m_messages, folder);
        }
    } catch (const Error& error) {
        m_messages->showMessage(Severity::Failure, qs(error.text()));
    }
}

} // namespace visada
