#include "ui/document/study_engine.h"

#include "core/project/coexistence.h"

#include <algorithm>

namespace visada {
namespace {

/// The label of the shape that opens a detail; empty where the study has none.
Text labelOfDetail(const Study* study, const std::string& detail)
{
    const std::span shapes = study != nullptr ? std::span(study->result.shapes) : std::span<const MapShape>();
    const auto found = std::ranges::find(shapes, detail, &MapShape::detail);
    return found == shapes.end() ? Text() : found->label;
}

} // namespace

struct StudyEngine::Mailbox {
    std::mutex mutex;
    std::shared_ptr<const Study> study;
};

StudyEngine::StudyEngine(Document& document, LayerEngine& layers) : m_document(&document), m_layers(&layers)
{
    // A short run is left to finish, so that results keep coming during a drag; a long one is started again.
    m_patience.setSingleShot(true);
    m_patience.setInterval(250);
    connect(&m_patience, &QTimer::timeout, this, &StudyEngine::start);
    m_poll.setInterval(100);
    connect(&m_poll, &QTimer::timeout, this, &StudyEngine::takePartial);
    connect(&document, &Document::changed, this, &StudyEngine::onChanged);
    connect(&document, &Document::selectionChanged, this, &StudyEngine::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_current.reset();
        const Project& project = m_document->project();
        // A project opens on what it has most of.
        const std::vector<ItemRef> refs = reportedStudies(project);
        const auto countOf = [&](const ItemRef& ref) {
            return static_cast<std::size_t>(std::ranges::count(refs, ref.kind, &ItemRef::kind));
        };
        if (const auto most = std::ranges::max_element(refs, {}, countOf);
            most != refs.end() && countOf(*most) > project.items(Kind::Link).size()) {
            m_document->select(*most);
        }
        follow();
        recompute();
    });
    connect(&layers, &LayerEngine::probed, this, [this] {
        if (m_focus) {
            m_document->select(ItemRef{Kind::Coverage, m_layers->current()});
        }
    });
    follow();
}

std::optional<ItemRef> StudyEngine::subjectOf(const Selection& selection) const
{
    if (hasStudy(selection.kind)) {
        const bool stays = selection.ids.empty() || (m_current && selection.contains(*m_current));
        return stays ? m_current : ItemRef{selection.kind, selection.ids.front()};
    }
    std::optional<ItemRef> subject;
    if (selection.kind == Kind::InterferingLink) {
        subject = m_current;
        // The present scenario if it has the link, or else the first that has.
        bool found = false;
        for (const Scenario* scenario : m_document->project().all<Scenario>()) {
            const ItemRef ref{Kind::Scenario, scenario->id};
            if (!selection.ids.empty() &&
                std::ranges::count(scenario->interferers, selection.ids.front(), &Scenario::Member::interferer) > 0 &&
                (!std::exchange(found, true) || ref == m_current)) {
                subject = ref;
            }
        }
    }
    return subject;
}

const Scenario* StudyEngine::focusedScenario() const
{
    return m_focus && m_current && m_current->kind == Kind::Scenario
               ? m_document->project().find<Scenario>(m_current->id)
               : nullptr;
}

bool StudyEngine::isOnLevelGround() const
{
    const Scenario* scenario = focusedScenario();
    return scenario != nullptr && scenario->wanted == Scenario::Wanted::System;
}

void StudyEngine::follow()
{
    const Selection& selection = m_document->selection();
    const std::optional<ItemRef> before = m_current;
    bool focus = m_focus && selection.kind < Kind::Station;
    if (const std::optional<ItemRef> subject = subjectOf(selection)) {
        focus = true;
        m_current = subject;
    }
    if (m_current && !m_document->project().indexOf(*m_current)) {
        m_current.reset();
    }
    if (std::exchange(m_focus, focus && m_current) != (focus && m_current)) {
        Q_EMIT focusChanged();
    }
    if (m_current != before) {
        recompute();
    } else if (m_focus && m_outdated && !m_job.isRunning()) {
        start();
    }
}

void StudyEngine::onChanged(const Project& before)
{
    const bool differs = m_current && studyMayDiffer(m_current->kind, before, m_document->project());
    m_outdated = m_outdated || differs;
    if (differs && !m_focus) {
        stop();
    } else if (differs && m_job.isRunning() && !m_patience.isActive()) {
        m_patience.start();
    }
    follow();
}

void StudyEngine::recompute()
{
    stop();
    m_detailKey.clear();
    if (m_focus) {
        start();
    }
}

void StudyEngine::stop()
{
    m_job.cancel();
    m_patience.stop();
    m_outdated = true;
    m_study.reset();
    m_fault = {};
    startDetail();
    Q_EMIT changed();
}

void StudyEngine::start()
{
    m_patience.stop();
    if (!m_current || !m_layers->cache()) {
        return;
    }
    m_outdated = false;
    m_mailbox = std::make_shared<Mailbox>();
    m_poll.start();
    m_job.start(
        [project = m_document->project(), ref = *m_current, cache = m_layers->cache(),
         mailbox = m_mailbox](Progress& progress) {
            return std::make_shared<const Study>(runStudy(project, ref, *cache, progress, [&](Study soFar) {
                const std::scoped_lock lock(mailbox->mutex);
                mailbox->study = std::make_shared<const Study>(std::move(soFar));
            }));
        },
        [this](std::shared_ptr<const Study> study) { finish(std::move(study), {}); },
        [this](const Text& fault) { finish(nullptr, fault); });
    Q_EMIT changed();
}

void StudyEngine::takePartial()
{
    if (!m_job.isRunning()) {
        m_poll.stop();
        return;
    }
    std::unique_lock lock(m_mailbox->mutex);
    if (std::shared_ptr<const Study> soFar = std::exchange(m_mailbox->study, nullptr)) {
        lock.unlock();
        m_study = std::move(soFar);
        m_fault = {};
        Q_EMIT changed();
    }
}

void StudyEngine::finish(std::shared_ptr<const Study> study, const Text& fault)
{
    // A detail stays open only while its key means the same thing.
    if (const Text label = labelOfDetail(study.get(), m_detailKey);
        !(study && study->events) && (label.empty() || label != labelOfDetail(m_study.get(), m_detailKey))) {
        m_detailKey.clear();
    }
    m_study = std::move(study);
    m_fault = fault;
    startDetail();
    if (m_outdated) {
        start();
    }
    Q_EMIT changed();
}

Text StudyEngine::whyNone() const
{
    if (m_study) {
        return {};
    }
    if (m_job.isRunning() || !m_layers->cache()) {
        return Text::tr("Calculating…");
    }
    return m_fault.empty() ? Text::tr("Cancelled. Coverage › Compute again resumes.") : m_fault;
}

Notices StudyEngine::notices() const
{
    if (!m_fault.empty() && m_current) {
        return {{Severity::Failure, m_fault, m_current->id, schemaOf(m_current->kind).key}};
    }
    return m_study ? m_study->result.notices : Notices();
}

void StudyEngine::open(const std::string& detail)
{
    m_detailKey = detail;
    startDetail();
}

void StudyEngine::startDetail()
{
    const auto show = [this](std::shared_ptr<const Result> result) {
        m_detail = std::move(result);
        Q_EMIT detailChanged();
    };
    if (m_detailKey.empty() || !m_study || !m_layers->cache()) {
        m_detailJob.cancel();
        show(nullptr);
        return;
    }
    m_detailJob.start([study = m_study, key = m_detailKey, cache = m_layers->cache()](
                          Progress&) { return std::make_shared<const Result>(study->open(key, cache->terrain())); },
                      show,
                      [show](const Text& fault) {
                          show(std::make_shared<const Result>(Result{.notices = {{Severity::Failure, fault}}}));
                      });
}

} // namespace visada
