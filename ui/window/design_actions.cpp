#include "ui/window/design_actions.h"

#include "core/design/channels.h"
#include "core/design/comparison.h"
#include "core/design/heights.h"
#include "core/design/repeaters.h"
#include "core/design/sizing.h"

namespace visada {

DesignActions::DesignActions(Workspace& workspace, QMenu& menu)
    : QObject(&workspace), m_workspace(&workspace), m_document(&workspace.document())
{
    using P = const Project&;
    using E = const Environment&;
    addStep(menu, "heights", qtr("Cheapest antenna &heights…"), Kind::Link,
            [](P p, const Id& id, E e, Progress&) { return adviseHeights(p, id, e); });
    addStep(menu, "sizing", qtr("Smallest &antennas and power…"), Kind::Link,
            [](P p, const Id& id, E e, Progress& g) { return adviseSizing(p, id, e, g); });
    addStep(menu, "activeRepeater", qtr("Sites for an active &repeater…"), Kind::Link,
            [](P p, const Id& id, E e, Progress& g) { return adviseRepeater(p, id, RepeaterType::Active, e, g); });
    addStep(menu, "passiveRepeater", qtr("Sites for a &passive repeater…"), Kind::Link,
            [](P p, const Id& id, E e, Progress& g) { return adviseRepeater(p, id, RepeaterType::Passive, e, g); });
    addStep(menu, "channel", qtr("&Quietest channel for this link…"), Kind::Link,
            [](P p, const Id& id, E e, Progress& g) { return adviseChannels(p, {id}, e, g); });
    addStep(menu, "channels", qtr("&Channels and polarisations for all links…"), Kind::Link,
            [](P p, const Id&, E e, Progress& g) { return adviseChannels(p, {}, e, g); });
    menu.addSeparator();
    addStep(menu, "snap", qtr("Move the station to the highest &ground nearby…"), Kind::Station,
            [](P p, const Id& id, E e, Progress&) { return adviseSnap(p, id, e); });
    menu.addSeparator();
    addStep(menu, "compare", qtr("Compare across &bands and values of k…"), Kind::Link,
            [](P p, const Id& id, E e, Progress& g) { return Advice{compareLink(p, id, e, g)}; });
    const auto enable = [this] {
        for (const auto& [action, kind] : m_steps) {
            action->setEnabled(!subjectOf(kind).empty());
        }
    };
    connect(m_document, &Document::selectionChanged, this, enable);
    connect(m_document, &Document::currentLinkChanged, this, enable);
    enable();
}

Id DesignActions::subjectOf(Kind kind) const
{
    const Selection& selection = m_document->selection();
    if (kind == Kind::Link) {
        return m_document->currentLink();
    }
    return selection.kind == kind && selection.ids.size() == 1 ? selection.ids.front() : Id();
}

void DesignActions::addStep(QMenu& menu, const char* name, const QString& text, Kind subject, const Step& step)
{
    QAction* action = makeAction(this, name, text, [this, text, subject, step] {
        m_workspace->advise(QString(text).remove('&'),
                            [step, ref = ItemRef{subject, subjectOf(subject)}](
                                const Project& project, const Environment& environment, Progress& progress) {
                                return step(project, project.existing(ref).id, environment, progress);
                            });
    });
    menu.addAction(action);
    m_steps.emplace_back(action, subject);
}

void DesignActions::addSelectionActions(QMenu& menu) const
{
    for (const auto& [action, kind] : m_steps) {
        if (kind == m_document->selection().kind && m_document->selection().ids.size() == 1) {
            menu.addAction(action);
        }
    }
}

} // namespace visada
