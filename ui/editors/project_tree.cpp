#include "ui/editors/project_tree.h"

#include "ui/common/qt_text.h"
#include "ui/common/theme.h"

#include <QScopedValueRollback>

namespace visada {
namespace {

constexpr int kindRole = Qt::UserRole;
constexpr int verdictRole = Qt::UserRole + 1;

} // namespace

ProjectTree::ProjectTree(Engine& engine, QWidget* parent)
    : QTreeWidget(parent), m_engine(&engine), m_document(&engine.document())
{
    setObjectName("projectTree");
    setAccessibleName(qtr("Project"));
    setHeaderHidden(true);
    setFrameShape(QFrame::NoFrame);
    setIndentation(12);
    setTextElideMode(Qt::ElideMiddle);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    using enum Kind;
    for (const Kind kind : {Info,
                            Terrain,
                            Land,
                            Climate,
                            Criteria,
                            Station,
                            Transmitter,
                            Coverage,
                            DriveTest,
                            Link,
                            Route,
                            Sector,
                            BroadcastStation,
                            Sfn,
                            Regrouping,
                            Scenario,
                            InterferingLink,
                            SpectrumUse,
                            UseComparison,
                            Broadcasting,
                            Antenna,
                            Feeder,
                            Radio,
                            Channel,
                            ChannelPlan,
                            RuleSet,
                            BroadcastRules,
                            RadioSystem,
                            Mask,
                            BandPlan}) {
        auto* item = new QTreeWidgetItem(this, {qs(schemaOf(kind).plural)});
        item->setIcon(0, iconOf(kind));
        item->setData(0, kindRole, static_cast<int>(kind));
        m_branches.at(static_cast<std::size_t>(kind)) = item;
        showItems(kind);
        item->setExpanded(kind == Station || kind == Link || kind >= Route);
    }
    connect(m_document, &Document::changed, this, [this](const Project& before) {
        for (const Schema& schema : allSchemas()) {
            if (!before.sharesAll(m_document->project(), schema.kind)) {
                showItems(schema.kind);
            }
        }
    });
    connect(m_document, &Document::selectionChanged, this, &ProjectTree::showSelection);
    connect(&engine, &Engine::networkChanged, this, &ProjectTree::showVerdicts);
    connect(&engine, &Engine::linkChanged, this, [this] { showVerdict({Kind::Link, m_document->currentLink()}); });
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ProjectTree::takeSelection);
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        if (item->parent() == nullptr && !schemaOf(m_document->selection().kind).isSingle()) {
            Q_EMIT kindChosen();
        }
    });
    showSelection();
}

void ProjectTree::showItems(Kind kind)
{
    if (schemaOf(kind).isSingle()) {
        return;
    }
    const std::vector<ItemPtr>& items = m_document->project().items(kind);
    QTreeWidgetItem* parent = branch(kind);
    const bool resized = parent->childCount() != std::ssize(items);
    {
        const QScopedValueRollback following(m_following, true);
        if (parent->childCount() > std::ssize(items) + 100) {
            qDeleteAll(parent->takeChildren());
            m_shown.at(static_cast<std::size_t>(kind)).clear();
        }
        while (parent->childCount() > std::ssize(items)) {
            delete parent->takeChild(parent->childCount() - 1);
        }
        QPixmap blank(16, 16);
        blank.fill(Qt::transparent);
        const QIcon indent(blank); // So that names stand under their heading, with or without a verdict.
        QList<QTreeWidgetItem*> added;
        for (auto count = static_cast<std::size_t>(parent->childCount()); count < items.size(); ++count) {
            added << new QTreeWidgetItem({qs(items[count]->name)});
            added.back()->setIcon(0, indent);
        }
        parent->addChildren(added);
    }
    parent->setText(0, qs(Text::format("%1 (%2)", schemaOf(kind).plural, items.size())));
    parent->setToolTip(0, parent->text(0));
    // A country's plan is found through the map and the table, and would bury the rest of the tree.
    if (resized && items.size() > 2000) {
        parent->setExpanded(false);
    }
    const std::vector<ItemPtr> before = std::exchange(m_shown.at(static_cast<std::size_t>(kind)), items);
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (i < before.size() && before[i] == items[i]) {
            continue;
        }
        QTreeWidgetItem* child = parent->child(static_cast<int>(i));
        const bool hidden = (kind == Kind::Station && static_cast<const Station&>(*items[i]).hidden) ||
                            (kind == Kind::Coverage && !static_cast<const Coverage&>(*items[i]).visible);
        const QString name = qs(items[i]->name);
        if (child->text(0) != name || items.size() <= 2000 || hidden) {
            child->setText(0, name);
            child->setToolTip(0, asToolTip(hidden ? qtr("%1 (hidden)", items[i]->name) : name));
        }
        if (hidden != child->font(0).italic()) {
            QFont slanted = font();
            slanted.setItalic(hidden);
            child->setFont(0, slanted);
            child->setForeground(0, hidden ? QBrush(Theme::current().muted) : QBrush());
        }
    }
    if (resized) {
        showVerdicts();
        showSelection();
    }
}

void ProjectTree::showVerdict(const ItemRef& ref)
{
    const auto index = m_document->project().indexOf(ref);
    QTreeWidgetItem* item =
        index && branch(ref.kind) != nullptr ? branch(ref.kind)->child(static_cast<int>(*index)) : nullptr;
    if (const Verdict verdict = m_engine->verdictOf(ref);
        item != nullptr && item->data(0, verdictRole) != QVariant(static_cast<int>(verdict))) {
        item->setData(0, verdictRole, static_cast<int>(verdict));
        item->setIcon(0, iconOf(verdict));
    }
}

void ProjectTree::showVerdicts()
{
    for (const Kind kind : {Kind::Link, Kind::Route}) {
        for (const ItemPtr& item : m_document->project().items(kind)) {
            showVerdict({kind, item->id});
        }
    }
}

void ProjectTree::showSelection()
{
    const Selection& selection = m_document->selection();
    QTreeWidgetItem* parent = branch(selection.kind);
    if (m_following || parent == nullptr) {
        return;
    }
    const QScopedValueRollback following(m_following, true);
    QItemSelection wanted;
    for (const Id& id : selection.ids) {
        const QModelIndex index = indexFromItem(
            parent->child(static_cast<int>(m_document->project().indexOf({selection.kind, id}).value_or(0))));
        wanted.select(index, index);
    }
    if (wanted.isEmpty()) {
        wanted.select(indexFromItem(parent), indexFromItem(parent));
    }
    selectionModel()->select(wanted, QItemSelectionModel::ClearAndSelect);
    selectionModel()->setCurrentIndex(wanted.front().topLeft(), QItemSelectionModel::NoUpdate);
}

void ProjectTree::takeSelection()
{
    const QTreeWidgetItem* current = currentItem();
    if (m_following || current == nullptr) {
        return;
    }
    const QScopedValueRollback following(m_following, true);
    const QTreeWidgetItem* parent = current->parent() != nullptr ? current->parent() : current;
    Selection selection{static_cast<Kind>(parent->data(0, kindRole).toInt())};
    for (const QModelIndex& index : selectedIndexes()) {
        if (itemFromIndex(index.parent()) == parent) {
            selection.ids.push_back(
                m_document->project().items(selection.kind).at(static_cast<std::size_t>(index.row()))->id);
        }
    }
    m_document->select(selection);
}

} // namespace visada
