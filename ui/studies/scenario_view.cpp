#include "ui/studies/scenario_view.h"

#include "core/project/edits.h"
#include "ui/common/qt_text.h"
#include "ui/editors/table_page.h"
#include "ui/plots/pictures.h"

#include <QMouseEvent>
#include <QPushButton>
#include <QVBoxLayout>

namespace visada {

ScenarioView::ScenarioView(StudyEngine& studies, Document& document) : m_studies(&studies), m_document(&document)
{
    setObjectName("scenarioView");
    setMouseTracking(true);
    offerPictures(*this);
    auto* button = new QPushButton;
    button->setObjectName("scenarioLibrary");
    button->setText(qtr("Systems and masks"));
    button->setMenu(new QMenu(button));
    connect(button->menu(), &QMenu::aboutToShow, this, [this, button] { listLibrary(*button->menu()); });
    (new QVBoxLayout(this))->addWidget(button, 0, Qt::AlignLeft | Qt::AlignBottom);
    connect(&document, &Document::changed, this, [this] { update(); });
}

void ScenarioView::listLibrary(QMenu& menu)
{
    menu.clear();
    const Project& project = m_document->project();
    for (const ItemRef& ref : reachedFrom(project, m_studies->current().value_or(ItemRef()))) {
        const Item& item = project.existing(ref);
        if (ref.kind == Kind::RadioSystem || ref.kind == Kind::Mask || ref.kind == Kind::InterferingLink) {
            menu.addAction(iconOf(ref.kind), qs(schemaOf(ref.kind).title(item)).replace("&", "&&"), this, [this, ref] {
                m_document->select(ref);
                if (ref.kind == Kind::Mask) {
                    openRowsWindow(*m_document, ref, schemaOf(Kind::Mask).field("points"), window());
                }
            });
        }
    }
}

void ScenarioView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().paper);
    m_parts = paintScenario(painter, rect(), m_document->project(), m_studies->current().value_or(ItemRef()).id,
                            Theme::current(), currentLanguage());
}

const DrawnPart* ScenarioView::partAt(QPointF pixel) const
{
    const auto found = std::ranges::find_if(m_parts, [&](const DrawnPart& part) { return part.box.contains(pixel); });
    return found == m_parts.end() ? nullptr : &*found;
}

void ScenarioView::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(partAt(event->position()) != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void ScenarioView::mousePressEvent(QMouseEvent* event)
{
    if (const DrawnPart* found = partAt(event->position())) {
        const DrawnPart part = *found;
        m_document->reveal(part.item, part.field);
    }
}

} // namespace visada
