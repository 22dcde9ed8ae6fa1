#pragma once

#include "ui/document/engine.h"

#include <QTreeWidget>

namespace visada {

/// Everything in the project, by kind, with the verdict of each link and route.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectTree(Engine& engine, QWidget* parent = nullptr);

Q_SIGNALS:
    /// A kind's heading was clicked.
    void kindChosen();

private:
    QTreeWidgetItem* branch(Kind kind) const { return m_branches.at(static_cast<std::size_t>(kind)); }
    void showItems(Kind kind);
    void showVerdict(const ItemRef& ref);
    void showVerdicts();
    void showSelection();
    void takeSelection();

    Engine* m_engine;
    Document* m_document;
    std::array<QTreeWidgetItem*, kindCount> m_branches{};
    std::array<std::vector<ItemPtr>, kindCount> m_shown;
    bool m_following = false;
};

} // namespace visada
