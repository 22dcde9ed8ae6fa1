#include "ui/editors/catalogue_dialog.h"

#include "core/project/broadcast.h"
#include "core/project/edits.h"
#include "core/project/library.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace visada {
namespace {

Text summaryOf(Kind kind, const Item& item)
{
    for (const Field& field : schemaOf(kind).fields) {
        if (field.key == "source" || field.key == "standard") {
            return field.get(&item).text();
        }
    }
    if (kind == Kind::ChannelPlan) {
        const auto& plan = static_cast<const ChannelPlan&>(item);
        return Text::format("%1 × %2 MHz, %3 / %4 MHz", plan.count, plan.spacingMHz, plan.firstMHz,
                            plan.firstMHz + plan.duplexMHz);
    }
    const auto& equipment = static_cast<const Equipment&>(item);
    const Text band = Text::format("%1–%2 MHz", equipment.lowestMHz, equipment.highestMHz);
    return kind == Kind::Antenna ? Text::format("%1, %2 dBi", band, static_cast<const Antenna&>(item).gainDbi) : band;
}

QTreeWidget* catalogueTree()
{
    auto* tree = new QTreeWidget;
    tree->setColumnCount(2);
    tree->setHeaderHidden(true);
    tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    for (const Kind kind : {Kind::Antenna, Kind::Feeder, Kind::Radio, Kind::ChannelPlan, Kind::RuleSet,
                            Kind::BroadcastRules, Kind::RadioSystem, Kind::Mask, Kind::BandPlan}) {
        auto* branch = new QTreeWidgetItem(tree, {qs(schemaOf(kind).plural)});
        branch->setIcon(0, iconOf(kind));
        branch->setFlags(Qt::ItemIsEnabled);
        branch->setData(0, Qt::UserRole, static_cast<int>(kind));
        for (const ItemPtr& item : catalogue().items(kind)) {
            (new QTreeWidgetItem(branch, {qs(item->name), qs(summaryOf(kind, *item))}))
                ->setData(0, Qt::UserRole, qs(item->id));
        }
    }
    tree->expandAll();
    tree->header()->resizeSections(QHeaderView::ResizeToContents);
    return tree;
}

} // namespace

QWidget* openCatalogue(Document& document, QWidget* parent)
{
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(qtr("Catalogue"));
    auto* filter = new QLineEdit;
    filter->setPlaceholderText(qtr("Filter, such as 8.5 GHz"));
    QTreeWidget* tree = catalogueTree();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* copy = buttons->addButton(qtr("Copy into the project"), QDialogButtonBox::AcceptRole);
    copy->setEnabled(false);
    QObject::connect(tree, &QTreeWidget::itemSelectionChanged, copy,
                     [tree, copy] { copy->setEnabled(!tree->selectedItems().isEmpty()); });
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(
        makeLabel(qtr("Typical values of generic equipment. Replace them with the maker's before you sign a design."),
                  "muted", true));
    for (QWidget* widget : std::initializer_list<QWidget*>{filter, tree, buttons}) {
        layout->addWidget(widget);
    }
    QObject::connect(filter, &QLineEdit::textChanged, tree, [tree](QString text) {
        text.replace(',', '.');
        for (int b = 0; b < tree->topLevelItemCount(); ++b) {
            QTreeWidgetItem* branch = tree->topLevelItem(b);
            bool any = false;
            for (int i = 0; i < branch->childCount(); ++i) {
                const bool matches = branch->child(i)->text(0).contains(text, Qt::CaseInsensitive);
                branch->child(i)->setHidden(!matches);
                any = any || matches;
            }
            branch->setHidden(!any);
        }
    });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::close);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [dialog, tree, &document] {
        ItemRef last;
        document.edit(qtr("Copy into the project"), [&](Project& project) {
            for (const QTreeWidgetItem* item : tree->selectedItems()) {
                last = {static_cast<Kind>(item->parent()->data(0, Qt::UserRole).toInt()),
                        item->data(0, Qt::UserRole).toString().toStdString()};
                importItem(project, catalogue(), last);
            }
        });
        document.select(last);
        dialog->close();
    });
    dialog->resize(560, 560);
    dialog->show();
    return dialog;
}

} // namespace visada
