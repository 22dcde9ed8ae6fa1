#include "ui/window/welcome_page.h"

#include "ui/window/file_actions.h"

#include <QKeyEvent>
#include <QPushButton>
#include <QSettings>

namespace visada {
namespace {

/// A button with an icon, a title and a line under it.
QPushButton* tile(const char* icon, const QString& title, const QString& words, int height)
{
    auto* button = new QPushButton;
    button->setProperty("tile", true);
    button->setAccessibleName(title);
    button->setAutoDefault(true);
    button->setCursor(Qt::PointingHandCursor);
    button->setFixedHeight(height);
    auto* picture = new QLabel;
    picture->setPixmap(iconNamed(icon, Theme::current().accent).pixmap(height > 60 ? 32 : 20));
    auto* text = new QVBoxLayout;
    text->setSpacing(1);
    text->addStretch();
    for (QLabel* label : {makeLabel(title, "title"), makeLabel(words, "muted", height > 60)}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        text->addWidget(label);
    }
    text->addStretch();
    auto* row = new QHBoxLayout(button);
    row->setContentsMargins(12, 2, 10, 2);
    row->setSpacing(12);
    row->addWidget(picture);
    row->addLayout(text, 1);
    return button;
}

} // namespace

WelcomePage::WelcomePage(Workspace& workspace, FileActions& files) : m_workspace(&workspace), m_files(&files)
{
    setObjectName("welcomePage");
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
}

void WelcomePage::showEvent(QShowEvent* event)
{
    if (event->spontaneous()) {
        return;
    }
    auto* middle = new QWidget;
    middle->setMaximumWidth(1120);
    auto* grid = new QGridLayout(middle);
    grid->setHorizontalSpacing(36);
    QLabel* title = makeLabel("Visada");
    title->setFont(fontOf(32, true));
    grid->addWidget(title, 0, 0, 1, 2);
    grid->addWidget(
        makeLabel(
            qtr("Plan microwave links and TV or FM stations over real terrain, and ask any number for its formula."),
            "muted", true),
        1, 0, 1, 2);
    grid->setRowMinimumHeight(2, 8);
    grid->addLayout(beginnings(), 3, 0);
    grid->addLayout(examples(), 3, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);
    auto* page = new QWidget;
    auto* row = new QHBoxLayout(page);
    row->setContentsMargins(24, 14, 24, 8);
    row->addWidget(middle);
    setWidget(page);
    page->findChild<QPushButton*>()->setFocus();
}

QLayout* WelcomePage::beginnings()
{
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(qtr("Begin"), "heading"));
    const auto add = [&](const char* action, const char* icon, const QString& title, const QString& words) {
        QPushButton* button = tile(icon, title, words, 48);
        button->setObjectName(QString("welcome-") + action);
        connect(button, &QPushButton::clicked, window()->findChild<QAction*>(action), &QAction::trigger);
        column->addWidget(button);
    };
    add("new", "new", qtr("A new project"), qtr("Draw a link with two clicks on the map."));
    add("open", "open", qtr("Open a project"), qtr("A .visada project."));
    add("importSites", "station", qtr("Import sites and links"), qtr("From a spreadsheet, KML, a GIS or ANATEL."));
    add("learn", "learn", qtr("Learn"), qtr("Short lessons with live controls and exercises."));
    column->addWidget(makeLabel(qtr("Recent"), "heading"));
    QStringList recent = QSettings().value("recent").toStringList();
    recent.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    for (const QString& path : recent.mid(0, 5)) {
        const QFileInfo file(path);
        QPushButton* button =
            tile("report", file.completeBaseName(),
                 fontMetrics().elidedText(QDir::toNativeSeparators(file.path()), Qt::ElideLeft, 270), 46);
        button->setObjectName("recent");
        connect(button, &QPushButton::clicked, m_files, [files = m_files, path] { files->open(path); });
        column->addWidget(button);
    }
    if (recent.isEmpty()) {
        column->addWidget(makeLabel(qtr("Projects that you open or save appear here."), "muted", true));
    }
    column->addStretch();
    return column;
}

QLayout* WelcomePage::examples()
{
    auto* grid = new QGridLayout;
    grid->setSpacing(8);
    grid->addWidget(makeLabel(qtr("Examples"), "heading"), 0, 0, 1, 2);
    int count = 0;
    for (const ExampleEntry& example : exampleEntries()) {
        QPushButton* button = tile(example.icon, example.title, example.summary, 92);
        button->setObjectName(QString("example-") + example.name);
        connect(button, &QPushButton::clicked, m_files,
                [files = m_files, name = example.name] { files->openExample(name); });
        grid->addWidget(button, 1 + count / 2, count % 2);
        ++count;
    }
    grid->addWidget(
        makeLabel(qtr("The examples open on made-up terrain, marked as such, until you add or download real terrain."),
                  "muted", true),
        grid->rowCount(), 0, 1, 2);
    grid->setRowStretch(grid->rowCount(), 1);
    return grid;
}

void WelcomePage::keyPressEvent(QKeyEvent* event)
{
    event->key() == Qt::Key_Escape ? m_workspace->showWelcome(false) : QScrollArea::keyPressEvent(event);
}

} // namespace visada
