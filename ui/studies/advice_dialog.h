#pragma once

#include "core/design/proposal.h"
#include "ui/document/document.h"

#include <QDialog>

namespace visada {

/// Shows what an automatic step found: its charts and tables, and its proposals with what each would change.
/// Accepting one is a single undo step. The dialog blocks nothing, and refuses once the project has moved on.
class AdviceDialog : public QDialog {
    Q_OBJECT

public:
    AdviceDialog(Document& document, Advice advice, QWidget* parent);

private:
    /// A bar for each of a few, or a list of many.
    void addNotices(QLayout& layout);
    QWidget* findings();
    QWidget* proposals();

    Document* m_document;
    Project m_base;
    Advice m_advice;
    std::size_t m_chosen = 0;
};

} // namespace visada
