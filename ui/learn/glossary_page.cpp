#include "ui/learn/glossary_page.h"

#include "core/base/strings.h"
#include "core/learn/glossary.h"
#include "ui/common/widgets.h"

#include <QLineEdit>
#include <QTextBrowser>

namespace visada {

QWidget* makeGlossaryPage()
{
    auto* search = new QLineEdit;
    search->setObjectName("glossarySearch");
    search->setPlaceholderText(qtr("Find a term, in English or Portuguese"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto* text = new QTextBrowser;
    text->setObjectName("glossary");
    text->setFrameShape(QFrame::NoFrame);
    text->document()->setDocumentMargin(12);
    const auto show = [text](const QString& typed) {
        QString html;
        for (const GlossaryTerm& term : glossary()) {
            if (folded(term.name + ' ' + term.otherName + ' ' + term.text).find(folded(typed.toStdString())) !=
                std::string::npos) {
                html += QString("<p style='margin:0 0 9px 0'><b>%1</b> &nbsp;<i style='color:%2'>%3</i><br>%4</p>")
                            .arg(qs(term.name).toHtmlEscaped(), Theme::current().muted.name(),
                                 qs(term.otherName == term.name ? "" : term.otherName).toHtmlEscaped(),
                                 qs(term.text).toHtmlEscaped());
            }
        }
        text->setHtml(html.isEmpty() ? qtr("No term has those words.") : html);
    };
    QObject::connect(search, &QLineEdit::textChanged, text, show);
    show({});
    auto* page = new QWidget;
    QBoxLayout* column = stack(page, QBoxLayout::TopToBottom, {search, text});
    column->setContentsMargins(12, 10, 12, 10);
    column->setSpacing(8);
    return page;
}

} // namespace visada
