#include "tests/ui/window_driver.h"

#include "ui/window/view_actions.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QSettings>

namespace visada::test {

WindowTest::WindowTest() : window(qs(scratch.path("recovery")))
{
    window.show();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    settle();
}

void WindowTest::TearDown()
{
    QSettings().clear();
    applyLanguage(Language::English);
}

void WindowTest::openExample(const std::string& name)
{
    window.files().openExample(name);
    settle();
}

void WindowTest::waitFor(const std::function<bool()>& condition)
{
    if (!QTest::qWaitFor(condition, 120'000)) {
        throw std::runtime_error("the window never reached the state waited for");
    }
}

void WindowTest::settle()
{
    // The last result posts events of its own: Qt shows a page that was added to a layout through one.
    const auto idle = [this] { return !workspace().engine().isBusy() && !workspace().tasks().isRunning(); };
    waitFor([&] {
        const bool wasIdle = idle();
        QCoreApplication::processEvents();
        return wasIdle && idle();
    });
}

void WindowTest::trigger(const char* action)
{
    auto* found = window.findChild<QAction*>(action);
    ASSERT_TRUE(found != nullptr && found->isEnabled()) << action;
    found->trigger();
    settle();
}

void WindowTest::answerNextFileDialog(const std::string& path)
{
    QTimer::singleShot(5, qApp, [path] {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr) {
            answerNextFileDialog(path);
            return;
        }
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(qs(path));
        static_cast<QDialog*>(dialog)->accept();
    });
}

void WindowTest::triggerWithFile(const char* action, const std::string& path)
{
    answerNextFileDialog(path);
    trigger(action);
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
}

void WindowTest::type(const char* field, const QString& text)
{
    auto* line = widget<QLineEdit>(field);
    line->setFocus();
    line->selectAll();
    QTest::keyClick(line, Qt::Key_Backspace);
    QTest::keyClicks(line, text);
    QTest::keyClick(line, Qt::Key_Return);
    settle();
}

void WindowTest::choose(const char* field, const QString& entry)
{
    auto* box = widget<QComboBox>(field);
    box->showPopup();
    const int row = box->findText(entry);
    ASSERT_GE(row, 0) << entry.toStdString();
    box->view()->setCurrentIndex(box->model()->index(row, 0));
    QTest::keyClick(box->view(), Qt::Key_Return);
    settle();
}

void WindowTest::click(QAbstractItemView* view, const QModelIndex& index, Qt::KeyboardModifiers modifiers)
{
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
}

void WindowTest::showTab(QTabWidget& tabs, const QString& title)
{
    for (int tab = 0; tab < tabs.count(); ++tab) {
        if (tabs.tabText(tab) == title) {
            QTest::mouseClick(tabs.tabBar(), Qt::LeftButton, {}, tabs.tabBar()->tabRect(tab).center());
        }
    }
    EXPECT_EQ(tabs.tabText(tabs.currentIndex()), title);
}

void WindowTest::moveMouse(QWidget* widget, QPointF to, Qt::MouseButtons held)
{
    QMouseEvent event(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, held, {});
    QApplication::sendEvent(widget, &event);
}

QModelIndex WindowTest::resultCell(const QString& label)
{
    const QAbstractItemModel* model = widget<QTableView>("results")->model();
    return model->match(model->index(0, 0), Qt::DisplayRole, label).value(0).siblingAtColumn(1);
}

QString WindowTest::shown(const QString& label)
{
    return resultCell(label).data().toString();
}

} // namespace visada::test
