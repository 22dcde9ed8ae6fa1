#include "ui/window/workspace.h"

#include "core/base/error.h"
#include "core/link/link_checks.h"
#include "ui/editors/properties_panel.h"
#include "ui/report/pages.h"
#include "ui/studies/advice_dialog.h"
#include "ui/studies/layer_panel.h"
#include "ui/studies/layer_tabs.h"
#include "ui/studies/problems_panel.h"
#include "ui/studies/study_panel.h"
#include "ui/studies/study_tabs.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QLineEdit>
#include <QSettings>
#include <QStackedWidget>

namespace visada {

Workspace::Workspace(Document& document, QWidget* parent)
    : QWidget(parent), m_engine(document), m_tasks(new TaskRunner(m_engine)), m_tree(new ProjectTree(m_engine)),
      m_results(new ResultsPanel(m_engine)), m_views(new NetworkTabs(m_engine, *m_results)),
      m_linkTabs(new LinkTabs(m_engine, m_results->explanation())), m_messages(new InfoBar(true, this)),
      m_terrainBar(new InfoBar(true, this)), m_recoveryBar(new InfoBar(true, this))
{
    m_messages->setObjectName("messages");
    // The panels under the map and under the form are those of links, of coverage or of a study, as the selection calls
    // for.
    const auto byFocus = [this](QWidget* forLinks, QWidget* forLayers, QWidget* forStudies) {
        auto* pages = new QStackedWidget;
        for (QWidget* page : {forLinks, forLayers, forStudies}) {
            pages->addWidget(page);
        }
        const auto turn = [=, this] {
            QWidget* other = m_engine.layers().hasFocus() ? forLayers : forLinks;
            pages->setCurrentWidget(m_engine.studies().hasFocus() ? forStudies : other);
        };
        connect(&m_engine.layers(), &LayerEngine::focusChanged, pages, turn);
        connect(&m_engine.studies(), &StudyEngine::focusChanged, pages, turn);
        turn();
        return pages;
    };
    auto* studyPanel = new StudyPanel(m_engine.studies());
    auto* studyTabs = new StudyTabs(m_engine.studies(), document, studyPanel->explanation());
    connect(&map(), &MapView::detailOpened, studyTabs, &StudyTabs::showDetail);
    QWidget* under = byFocus(m_linkTabs, new LayerTabs(m_engine.layers(), document), studyTabs);
    QWidget* results = byFocus(m_results, new LayerPanel(m_engine.layers()), studyPanel);
    auto* middle = new QWidget;
    stack(middle, QBoxLayout::TopToBottom,
          {m_recoveryBar, m_terrainBar, m_messages, split(Qt::Vertical, "middle", {m_views, under}, {340, 300})})
        ->setStretch(3, 1);
    QSplitter* left = split(Qt::Vertical, "left", {m_tree, new ProblemsPanel(m_engine)}, {460, 220});
    QSplitter* right = split(Qt::Vertical, "right", {new PropertiesPanel(document), results}, {300, 380});
    QSplitter* columns = split(Qt::Horizontal, "columns", {left, middle, right}, {216, 750, 398});
    columns->setStretchFactor(1, 1);
    m_pages = new QStackedLayout(this);
    m_pages->addWidget(columns);

    connect(&document, &Document::refused, this, &Workspace::showError);
    connect(&document, &Document::changed, m_messages, &QWidget::hide);
    connect(&m_engine, &Engine::failed, this, &Workspace::showError);
    connect(m_tasks, &TaskRunner::failed, this, &Workspace::showError);
    connect(m_tree, &ProjectTree::kindChosen, this, [this] { m_views->setCurrentWidget(&m_views->table()); });
}

Workspace::~Workspace()
{
    // A field reports when it loses the focus, so that comes first; and the panels go before the engine that they
    // watch.
    setFocus();
    delete m_tasks;
    delete m_splitters.back();
}

QSplitter* Workspace::split(Qt::Orientation orientation, const char* name, std::initializer_list<QWidget*> parts,
                            const QList<int>& sizes)
{
    QSplitter* splitter = m_splitters.emplace_back(new QSplitter(orientation));
    splitter->setObjectName(name);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    splitter->setSizes(sizes);
    splitter->restoreState(QSettings().value("layout/" + splitter->objectName()).toByteArray());
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    return splitter;
}

void Workspace::commitTyping()
{
    if (auto* line = qobject_cast<QLineEdit*>(QApplication::focusWidget()); line != nullptr && line->isModified()) {
        Q_EMIT line->editingFinished();
        QCoreApplication::sendPostedEvents(line->parentWidget(), QEvent::MetaCall);
    } else if (auto* box = qobject_cast<QAbstractSpinBox*>(QApplication::focusWidget())) {
        box->interpretText();
    }
}

void Workspace::saveLayout() const
{
    for (const QSplitter* splitter : m_splitters) {
        QSettings().setValue("layout/" + splitter->objectName(), splitter->saveState());
    }
}

void Workspace::showError(const QString& message) const
{
    showWelcome(false);
    m_messages->showMessage(Severity::Failure, message);
}

bool Workspace::attempt(const std::function<void()>& action) const
{
    try {
        action();
        return true;
    } catch (const Error& error) {
        showError(qs(error.text()));
        return false;
    }
}

void Workspace::advise(const QString& title,
                       const std::function<Advice(const Project&, const Environment&, Progress&)>& step)
{
    commitTyping();
    m_tasks->study(
        title,
        [step](const Project& project, const Environment& environment, Progress& progress) {
            Advice advice = step(project, environment, progress);
            noteIllustrative(advice.result.notices, environment.terrain());
            return advice;
        },
        [this](Advice advice) { (new AdviceDialog(document(), std::move(advice), this))->show(); });
}

void Workspace::writeReport(const Pages& pages, const QString& path)
{
    attempt([&] {
        if (runWithProgress(this, qtr("Writing the PDF…"),
                            [&](const auto& onPage) { writePdf(pages, path.toStdString(), onPage); })) {
            announceWritten(*m_messages, path);
        }
    });
}

void Workspace::setWelcomePage(QWidget* page)
{
    m_pages->addWidget(page);
    const auto leave = [this] { showWelcome(false); };
    connect(&document(), &Document::changed, this, leave);
    connect(&map(), &MapView::toolChanged, this, leave);
}

void Workspace::showWelcome(bool shown) const
{
    if (m_pages->currentIndex() != static_cast<int>(shown)) {
        m_pages->setCurrentIndex(static_cast<int>(shown));
    }
}

QAction* makeAction(QObject* owner, const char* name, const QString& text, const std::function<void()>& onTrigger,
                    const QKeySequence& shortcut, const char* icon)
{
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    if (icon != nullptr) {
        action->setIcon(iconNamed(icon));
    }
    QObject::connect(action, &QAction::triggered, owner, onTrigger);
    return action;
}

} // namespace visada
