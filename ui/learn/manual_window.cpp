#include "ui/learn/manual_window.h"

#include "ui/common/widgets.h"

#include <QDesktopServices>
#include <QShortcut>
#include <QTextBrowser>
#include <QToolButton>

namespace visada {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        const QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource) {
            return resource;
        }
        const QImage picture = QImage::fromData(resource.toByteArray());
        return picture.width() > 820 ? picture.scaledToWidth(820, Qt::SmoothTransformation) : picture;
    }
};

} // namespace

void openManual(QWidget* parent)
{
    auto* window = new QWidget(parent, Qt::Window);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(qtr("Manual") + " – Visada");
    auto* browser = new ManualBrowser;
    browser->setObjectName("manual");
    browser->setFrameShape(QFrame::NoFrame);
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(20);
    QObject::connect(browser, &QTextBrowser::anchorClicked, browser, [browser](const QUrl& link) {
        const QUrl page = browser->source().resolved(link);
        if (page.scheme() != "qrc") {
            QDesktopServices::openUrl(page);
        } else if (page.path().endsWith(".md")) {
            browser->setSource(page.adjusted(QUrl::RemoveFragment));
        }
    });
    browser->setSource(QUrl("qrc:/manual/README.md"));
    auto* bar = new QWidget;
    QBoxLayout* row = stack(bar, QBoxLayout::LeftToRight, {});
    row->setContentsMargins(6, 3, 6, 3);
    for (const auto& [text, action] :
         {std::pair{qtr("Contents"), &QTextBrowser::home}, {qtr("Back"), &QTextBrowser::backward}}) {
        auto* button = new QToolButton;
        button->setText(text);
        QObject::connect(button, &QToolButton::clicked, browser, action);
        row->addWidget(button);
    }
    row->addStretch();
    row->addWidget(
        makeLabel(currentLanguage() == Language::English ? QString() : qtr("The manual is in English."), "muted"));
    stack(window, QBoxLayout::TopToBottom, {bar, browser});
    new QShortcut(QKeySequence::Close, window, window, &QWidget::close);
    window->resize(900, 680);
    window->show();
}

} // namespace visada
