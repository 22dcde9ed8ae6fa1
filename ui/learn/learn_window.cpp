#include "ui/learn/learn_window.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "ui/common/file_dialogs.h"
#include "ui/learn/classwork_dialog.h"
#include "ui/learn/exercise_page.h"
#include "ui/learn/glossary_page.h"
#include "ui/learn/lesson_page.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QShortcut>
#include <QTimer>

namespace visada {
namespace {

QString pathOf(const QListWidgetItem* entry)
{
    return entry->data(Qt::UserRole).toString();
}

} // namespace

LearnWindow::LearnWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_list(new QListWidget), m_tabs(new QTabWidget), m_messages(new InfoBar(true, this))
{
    setObjectName("learnWindow");
    setWindowTitle(qtr("Learn") + " – Visada");
    m_tabs->setObjectName("learnTabs");
    m_tabs->addTab(new QWidget, qtr("Lesson"));
    m_tabs->addTab(new QWidget, qtr("Exercises"));
    m_tabs->addTab(makeGlossaryPage(), qtr("Glossary"));
    stack(m_tabs->widget(0), QBoxLayout::TopToBottom, {});
    stack(m_tabs->widget(1), QBoxLayout::TopToBottom, {});
    m_messages->setObjectName("learnMessages");
    auto* body = new QWidget;
    stack(body, QBoxLayout::TopToBottom, {m_messages, m_tabs});
    stack(this, QBoxLayout::LeftToRight, {sideBar(), body});
    for (const std::string& path : builtInLessons()) {
        addEntry(qs(path));
    }
    for (const QString& path : QSettings().value("learn/files").toStringList()) {
        if (QFileInfo::exists(path)) {
            addEntry(path);
        }
    }
    connect(m_list, &QListWidget::currentRowChanged, this, [this] {
        m_tabs->setCurrentIndex(m_tabs->currentIndex() % 2);
        showLesson();
    });
    // An editor saves by replacing the file, so it is read a moment later.
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this,
            [this] { QTimer::singleShot(150, this, &LearnWindow::showLesson); });
    new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
    m_list->setCurrentRow(std::clamp(QSettings().value("learn/lesson").toInt(), 0, m_list->count() - 1));
    resize(1300, 700);
    restoreGeometry(QSettings().value("layout/learn").toByteArray());
}

QWidget* LearnWindow::sideBar()
{
    m_list->setObjectName("lessons");
    m_list->setAccessibleName(qtr("Lessons"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setSpacing(3);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* bar = new QWidget;
    bar->setFixedWidth(232);
    QBoxLayout* column =
        stack(bar, QBoxLayout::TopToBottom,
              {makeLabel(qtr("Lessons"), "heading"), m_list, makeLabel(qtr("For teachers"), "heading")});
    column->setContentsMargins(8, 2, 8, 8);
    column->setSpacing(4);
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& onClick) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, onClick);
        column->addWidget(button);
    };
    add("worksheets", qtr("Worksheets for a class…"), [this] { printClasswork(); });
    add("handout", qtr("This lesson as PDF…"), [this] { printHandout(); });
    add("copyLesson", qtr("Save a copy to edit…"), [this] { saveCopy(); });
    add("openLesson", qtr("Open a lesson…"),
        [this] { openLesson(askToOpen(this, qtr("Open a lesson"), qtr("Lessons") + " (*.lesson)")); });
    return bar;
}

void LearnWindow::addEntry(const QString& path)
{
    auto* entry = new QListWidgetItem(QFileInfo(path).fileName(), m_list);
    entry->setData(Qt::UserRole, path);
    try {
        entry->setText(QString("%1. %2").arg(m_list->count()).arg(qs(loadLesson(path.toStdString()).title)));
    } catch (const Error& error) {
        entry->setToolTip(asToolTip(qs(error.text())));
    }
}

void LearnWindow::openLesson(const QString& path)
{
    if (path.isEmpty()) {
        return;
    }
    const QString whole = QFileInfo(path).absoluteFilePath();
    QStringList known = QSettings().value("learn/files").toStringList();
    known.removeAll(whole);
    QSettings().setValue("learn/files", known << whole);
    int row = 0;
    while (row < m_list->count() && pathOf(m_list->item(row)) != whole) {
        ++row;
    }
    if (row == m_list->count()) {
        addEntry(whole);
    }
    row == m_list->currentRow() ? showLesson() : m_list->setCurrentRow(row);
}

void LearnWindow::showLesson()
{
    const QString path = pathOf(m_list->currentItem());
    const int sheet = m_exercises != nullptr ? m_exercises->sheet() : 1;
    QSettings().setValue("learn/lesson", m_list->currentRow());
    if (!path.startsWith(':') && QFileInfo::exists(path) && !m_watcher.files().contains(path)) {
        m_watcher.addPath(path);
    }
    delete std::exchange(m_page, nullptr);
    delete std::exchange(m_exercises, nullptr);
    m_lesson.reset();
    m_messages->hide();
    report([&] {
        m_lesson = std::make_shared<const Lesson>(loadLesson(path.toStdString()));
        m_list->currentItem()->setText(QString("%1. %2").arg(m_list->currentRow() + 1).arg(qs(m_lesson->title)));
        m_tabs->widget(0)->layout()->addWidget(m_page = new LessonPage(m_lesson));
        m_tabs->widget(1)->layout()->addWidget(m_exercises = new ExercisePage(m_lesson, sheet));
    });
    findChild<QPushButton*>("handout")->setEnabled(m_lesson != nullptr);
}

void LearnWindow::showGlossary()
{
    m_tabs->setCurrentIndex(2);
    auto* search = findChild<QLineEdit*>("glossarySearch");
    search->clear();
    search->setFocus();
}

bool LearnWindow::isBusy() const
{
    return m_job.isRunning() || (m_page != nullptr && m_page->isBusy());
}

void LearnWindow::closeEvent(QCloseEvent* /*event*/)
{
    QSettings().setValue("layout/learn", saveGeometry());
}

void LearnWindow::report(const std::function<void()>& write)
{
    try {
        write();
    } catch (const Error& error) {
        m_messages->showMessage(Severity::Failure, qs(error.text()));
    }
}

void LearnWindow::saveCopy()
{
    const std::string source = pathOf(m_list->currentItem()).toStdString();
    const QString path =
        askToSave(this, qtr("Save a copy to edit"), qs(lessonKey(source)), {{qtr("Lessons"), "lesson"}}).path;
    if (!path.isEmpty()) {
        report([&] {
            writeFile(path.toStdString(), readFile(source));
            openLesson(path);
            m_messages->showMessage(Severity::Note,
                                    qtr("Edit %1 in any text editor. This window follows each save.", verbatim(path)));
        });
    }
}

void LearnWindow::printHandout()
{
    const QString path = askToSave(this, qtr("This lesson as PDF"), qs(m_lesson->title), {{"PDF", "pdf"}}).path;
    if (!path.isEmpty() && m_lesson) {
        report([&] {
            Progress progress;
            writePdf(layOutLesson(*m_lesson, m_page->settings(), progress), path.toStdString());
            announceWritten(*m_messages, path);
        });
    }
}

void LearnWindow::printClasswork()
{
    std::vector<std::pair<QString, QString>> lessons;
    lessons.reserve(static_cast<std::size_t>(m_list->count()));
    for (int row = 0; row < m_list->count(); ++row) {
        lessons.emplace_back(m_list->item(row)->text(), pathOf(m_list->item(row)));
    }
    openClassworkDialog(lessons, m_list->currentRow(), this, [this](const Classwork& work, const QString& folder) {
        m_messages->showMessage(Severity::Note, qtr("Laying out the report…"));
        m_job.start([work](Progress& progress) { return layOutClasswork(work, progress); },
                    [this, folder](const ClassPages& pages) {
                        report([&] {
                            writeClasswork(pages, folder.toStdString());
                            announceWritten(*m_messages, folder);
                        });
                    },
                    [this](const Text& fault) { m_messages->showMessage(Severity::Failure, qs(fault)); });
    });
}

} // namespace visada
