#include "ui/learn/manual_window.h"

#include "ui/common/widgets.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace visada {
namespace {

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() { connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::spaceOut); }

    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (name.fileName() == "README.md") { // Of which only the contents matter here.
            const QString readme = resource.toString();
            return readme.mid(readme.indexOf("## Manual"))
                .replace(QRegularExpression(R"(\[([^]]*)\]\(LICENSE\))"), "\\1");
        }
        QImage picture = type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        if (picture.isNull()) {
            return resource;
        }
        picture = picture.scaledToWidth(qRound(820 * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }

    /// Shows a page, from the heading that its fragment names.
    void open(const QUrl& page)
    {
        setSource(page.adjusted(QUrl::RemoveFragment));
        for (QTextBlock block = document()->begin(); page.hasFragment() && block.isValid(); block = block.next()) {
            const QString anchor =
                block.text().toLower().remove(QRegularExpression(R"([^\p{L}\p{N} _-])")).replace(' ', '-');
            if (block.blockFormat().headingLevel() > 0 && anchor == page.fragment()) {
                verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()));
                return;
            }
        }
    }

private:
    /// Qt sets Markdown with no room between its paragraphs.
    void spaceOut()
    {
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextCursor cursor(block);
            QTextBlockFormat format = block.blockFormat();
            if (QTextTable* table = cursor.currentTable()) {
                QTextTableFormat grid = table->format();
                grid.setBorderCollapse(true);
                grid.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                grid.setBorderBrush(Theme::current().line);
                grid.setCellSpacing(0);
                grid.setCellPadding(4);
                table->setFormat(grid);
            } else if (!format.hasProperty(QTextFormat::BlockCodeLanguage)) {
                format.setTopMargin(format.headingLevel() > 0 ? 16 : 7);
                format.setBottomMargin(7);
                cursor.setBlockFormat(format);
            }
        }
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
            browser->open(page);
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
