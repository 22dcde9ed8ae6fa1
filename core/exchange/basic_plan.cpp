#include "core/exchange/basic_plan.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/row_faults.h"
#include "core/base/strings.h"
#include "core/base/text_table.h"
#include "core/exchange/plan_row.h"
#include "core/exchange/xml_reader.h"

#include <algorithm>

namespace visada {
namespace {

/// Takes rows one by one, and says what became of them.
class PlanCollector {
public:
    explicit PlanCollector(std::string path) : m_path(std::move(path)), m_log(m_plan.notices, "broadcast_stations", {})
    {}

    void take(const PlanRow& row, std::size_t line)
    {
        try {
            if (std::optional<BroadcastStation> station = stationFromRow(row, m_doubts)) {
                m_plan.stations.push_back(std::move(*station));
            } else {
                ++m_otherServices;
            }
        } catch (const Error& error) {
            refuse(line, error.text());
        }
    }

    void refuse(std::size_t line, const Text& cause) { m_faults.add(m_path, line, cause); }

    ImportedPlan finish()
    {
        if (m_plan.stations.empty()) {
            throw Error(m_plan.notices.empty() ? Text::tr("%1: it has no TV or FM station.", m_path)
                                               : m_plan.notices.front().text);
        }
        m_faults.finish();
        if (m_otherServices > 0) {
            m_log.note(Text::tr("Rows of services other than TV and FM, which are left out: %1.", m_otherServices));
        }
        std::ranges::for_each(m_doubts.texts(), [&](const Text& text) { m_log.warn(text); });
        return std::move(m_plan);
    }

private:
    std::string m_path;
    ImportedPlan m_plan;
    NoticeLog m_log;
    PlanDoubts m_doubts;
    RowFaults m_faults{m_plan.notices};
    std::size_t m_otherServices = 0;
};

void readPlanXml(const std::string& text, const std::string& path, PlanCollector& collector, Progress& progress)
{
    std::vector<std::pair<std::string, std::optional<PlanColumn>>> known;
    const auto takeRow = [&](const XmlTag& tag) {
        if (tag.name != "row") {
            return;
        }
        PlanRow row;
        known.resize(std::max(known.size(), tag.attributes.size() / 2));
        for (std::size_t i = 0; i < tag.attributes.size(); i += 2) {
            // Rows nearly always repeat the names of the row before.
            auto& [name, column] = known[i / 2];
            if (name != tag.attributes[i]) {
                name = tag.attributes[i];
                column = planColumnOf(name);
            }
            if (const std::string_view value = tag.attributes[i + 1]; column && !value.empty()) {
                row[*column] = trimmed(value);
            }
        }
        collector.take(row, tag.line);
    };
    try {
        readXml(text, {takeRow}, progress);
    } catch (const Error& error) {
        throw Error(Text::format("%1: %2", path, error.text()));
    }
}

TextTable planTable(const std::string& text, const std::string& path)
{
    // The heading of the latitude is the one that tells the decimal mark.
    const std::string top = folded(text.substr(0, 20'000));
    std::vector<std::string> required{top.find("canal") != std::string::npos ? "canal" : "channel"};
    for (const char* heading : {"latitude decimal srd", "latitude", "lat_deg", "lat"}) {
        if (required.size() == 1 && top.find(heading) != std::string::npos) {
            required.emplace_back(heading);
        }
    }
    return {text, path, required};
}

void readPlanTable(const std::string& text, const std::string& path, PlanCollector& collector, Progress& progress)
{
    const TextTable table = planTable(text, path);
    std::vector<std::optional<PlanColumn>> columns;
    std::ranges::transform(table.header(), std::back_inserter(columns), planColumnOf);
    for (const TextTable::Row& line : table.rows()) {
        PlanRow row;
        try {
            table.requireWhole(line);
            for (std::size_t c = 0; c < std::min(columns.size(), line.cells.size()); ++c) {
                const std::optional<PlanColumn> column = columns[c];
                if (!column || line.cells[c].empty()) {
                    continue;
                }
                // The table knows whether a mark stands for decimals or thousands, and throws where it cannot.
                const bool doubtful = (*column == PlanColumn::Erp || *column == PlanColumn::Height) &&
                                      line.cells[c].find_first_of(".,") != std::string::npos;
                if (doubtful) {
                    table.optionalNumber(line, table.header()[c]);
                }
                row[*column] = line.cells[c];
            }
            collector.take(row, line.line);
        } catch (const Error& error) {
            collector.refuse(line.line, error.text());
        }
        progress.check();
    }
}

} // namespace

ImportedPlan readBasicPlan(const std::string& path, Progress& progress)
{
    const std::string text = readTextFile(path);
    PlanCollector collector(path);
    if (trimmed(text).starts_with('<')) {
        readPlanXml(std::string(trimmed(text)), path, collector, progress);
    } else {
        readPlanTable(text, path, collector, progress);
    }
    return collector.finish();
}

void addPlanStations(Project& project, const std::vector<BroadcastStation>& stations)
{
    std::set<Id> taken;
    std::size_t serial = project.items(Kind::BroadcastStation).size();
    for (BroadcastStation station : stations) {
        // A row with no id, or with one that an earlier row of the same file has, is a station of its own.
        for (bool fresh = !station.id.empty() && taken.insert(station.id).second; !fresh;) {
            station.id = "row-" + std::to_string(++serial);
            fresh = project.find<BroadcastStation>(station.id) == nullptr;
        }
        project.put(std::move(station));
    }
}

} // namespace visada
