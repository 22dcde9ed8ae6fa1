#include "ui/report/study_report.h"

#include "core/coexistence/setup.h"
#include "core/project/broadcast.h"
#include "core/project/drive_test.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "core/sfn/network.h"
#include "ui/common/qt_text.h"
#include "ui/plots/scenario_drawing.h"
#include "ui/report/illustrations.h"
#include "ui/report/map_sheet.h"
#include "ui/report/report_parts.h"

#include <qcustomplot.h>

#include <algorithm>

namespace visada {
namespace {

/// The fields that have a meaning and a value, and the rows of its tables.
void addItem(PageFlow& flow, const Project& project, Kind kind, const Item& item,
             const std::vector<std::string>& unused = {})
{
    Facts facts;
    std::vector<Table> tables;
    for (const Field& field : schemaOf(kind).fields) {
        const Value value = field.get(&item);
        if ((field.applies && !field.applies(&item)) || std::ranges::count(unused, field.key) > 0) {
            continue;
        }
        if (field.type != FieldType::Table || kind == Kind::DriveTest) {
            const Text text = field.type == FieldType::Path
                                  ? Text(value.text().substr(value.text().find_last_of("/\\") + 1))
                                  : valueText(project, field, value);
            if (!text.empty()) {
                facts.emplace_back(field.heading(), text);
            }
            continue;
        }
        Table& table = tables.emplace_back(Table{field.key, field.label});
        for (const Field& column : field.columns) {
            table.columns.push_back({column.key, column.label, column.unit});
        }
        for (const Row& row : value.rows()) {
            std::vector<Figure>& cells = table.rows.emplace_back();
            for (std::size_t c = 0; c < row.size(); ++c) {
                cells.push_back(Figure::named(valueText(project, field.columns[c], row[c])));
            }
        }
    }
    flow.heading(schemaOf(kind).title(item), 3);
    addFacts(flow, facts, 0.25);
    for (const Table& table : tables) {
        flow.table(table);
    }
}

void addScenarioParts(PageFlow& flow, const Project& project, const ItemRef& scenario)
{
    const coexistence::Setup setup(project, scenario.id);
    const Scenario& item = setup.item;
    const bool onTerrain = item.wanted != Scenario::Wanted::System;
    if (onTerrain) {
        const ItemRef wanted = item.wanted == Scenario::Wanted::Station
                                   ? ItemRef{Kind::BroadcastStation, item.station}
                                   : ItemRef{Kind::Transmitter, item.coverageTransmitter};
        addItem(flow, project, wanted.kind, project.existing(wanted));
    }
    for (const ItemRef& used : reachedFrom(project, scenario)) {
        if (used.kind == Kind::InterferingLink) {
            addItem(flow, project, used.kind, project.existing(used));
        } else if (used.kind == Kind::RadioSystem) {
            RadioSystem system = *project.find<RadioSystem>(used.id);
            system.modulations.clear(); // The victim's are among the results.
            const bool spectrumOnly = onTerrain && used.id == item.transmitter && used.id != item.receiver &&
                                      std::ranges::none_of(setup.rivals, [&](const coexistence::Rival& rival) {
                                          return rival.item.transmitter == used.id || rival.item.receiver == used.id;
                                      });
            addItem(flow, project, used.kind, system,
                    spectrumOnly ? std::vector<std::string>{"source", "height_m", "gain_dbi", "power_dbm"}
                                 : std::vector<std::string>());
        }
    }
    for (const Mask& mask : setup.masks) {
        addItem(flow, project, Kind::Mask, mask);
    }
}

} // namespace

Pages layOutStudy(const Project& project, const ItemRef& ref, const Study& study,
                  const std::vector<std::shared_ptr<const Layer>>& layers, const Terrain& terrain, Progress& progress)
{
    const Result& result = study.result;
    const Info& info = project.info();
    const Theme& theme = Theme::light();
    const bool onTerrain = study.usesTerrain || !result.shapes.empty();
    PageFlow flow({currentLanguage(), false, qs(Text::join({info.name, study.document}, " · ")),
                   qs(terrainCaution(onTerrain && terrain.isIllustrative()))});
    flow.paragraph(study.document, 12, theme.muted);
    flow.heading(result.title, 1);
    flow.setRunningTitle(result.title);
    const Text engineer = Text::join({info.engineer, info.engineerRegistration}, ", ");
    addFacts(flow,
             {{Text::tr("Project"), info.name},
              {Text::tr("Client"), info.client},
              {Text::tr("Engineer"), engineer},
              {Text::tr("Date"), todayText(flow)},
              {Text::tr("Terrain"), onTerrain ? terrain.description() : Text()},
              {Text::tr("Reference"), info.reference}},
             0.15, 11);
    flow.heading(Text::tr("Conclusion"), 2, study.conclusion,
                 result.verdict == Verdict::None ? theme.ink : theme.of(result.verdict));
    for (const Text& reason : study.reasons) {
        flow.paragraph(Text::format("• %1", reason));
    }
    flow.space(4);
    if (ref.kind == Kind::Scenario) {
        flow.figures(260, {[project, ref, language = flow.language()](QCPPainter& painter, const QRectF& area) {
                         paintScenario(painter, area, project, ref.id, Theme::light(), language);
                     }});
    }
    addStudyMap(flow, result.shapes, terrain, progress);
    Notices notices = result.notices;
    std::erase_if(notices, [&](const Notice& notice) { return std::ranges::count(study.reasons, notice.text) > 0; });
    flow.notices(notices);

    flow.heading(Text::tr("Inputs"), 2);
    addItem(flow, project, ref.kind, project.existing(ref));
    if (ref.kind == Kind::Sfn) {
        addItem(flow, project, Kind::Broadcasting, CheckedSfn(project, ref.id).receiver,
                {"location_percent", "threshold", "required_cn_db", "map_radius_km"});
    }
    if (ref.kind == Kind::BroadcastStation) {
        addItem(flow, project, Kind::Broadcasting, *project.find<Broadcasting>({}));
    }
    if (ref.kind == Kind::DriveTest) {
        addItem(flow, project, Kind::Transmitter,
                project.existing({Kind::Transmitter, project.find<DriveTest>(ref.id)->transmitter}));
    }
    if (ref.kind == Kind::Scenario) {
        addScenarioParts(flow, project, ref);
    }
    flow.heading(Text::tr("Results"), 2);
    for (const Section& section : result.sections) {
        addWorking(flow, section);
    }
    addCharts(flow, result.charts, 270);
    for (const Table& table : result.tables) {
        flow.table(table);
    }
    for (const std::string& detail : study.highlights) {
        progress.check();
        const Result path = study.open(detail, terrain);
        flow.keepTogether(420);
        flow.heading(study.events ? path.title : Text::tr("Worst test point: %1", path.title), 2,
                     path.verdict == Verdict::None ? Text() : verdictText(path.verdict), theme.of(path.verdict));
        addPathResult(flow, path, 220);
    }
    addSignature(flow, Text::join({Text::tr("Responsible engineer"), engineer, info.responsibilityRecord}, "\n"));
    Pages pages = flow.take();
    if (!layers.empty()) {
        pages.append(layOutMapSheets(project, layers, terrain, {}, progress));
    }
    return pages;
}

} // namespace visada
