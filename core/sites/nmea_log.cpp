// A GPS's log gives a site for each place at which the receiver stood still.

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/base/row_faults.h"
#include "core/base/strings.h"
#include "core/sites/site_sources.h"

#include <QNmeaPositionInfoSource>

#include <algorithm>

namespace visada::sites {
namespace {

constexpr double stayMetres = 100;
constexpr std::size_t leastFixes = 5;

class SentenceReader : public QNmeaPositionInfoSource {
public:
    SentenceReader() : QNmeaPositionInfoSource(SimulationMode) {}
    using QNmeaPositionInfoSource::parsePosInfoFromNmeaData;
};

bool givesPosition(std::string_view sentence)
{
    const std::string type = sentence.size() > 7 && sentence[0] == '$' ? lowered(sentence.substr(3, 4)) : "";
    return type == "gga," || type == "rmc," || type == "gll,";
}

struct Stay {
    std::size_t line = 0;
    std::vector<Place> fixes;
};

double medianOf(std::vector<Place> fixes, double Place::* axis)
{
    std::ranges::sort(fixes, {}, axis);
    return (fixes[fixes.size() / 2].*axis + fixes[(fixes.size() - 1) / 2].*axis) / 2;
}

std::vector<Stay> staysIn(SiteFile& file, std::string_view text, Progress& progress)
{
    SentenceReader reader;
    RowFaults faults(file.notices);
    std::vector<Stay> stays;
    for (std::size_t line = 1; !text.empty(); ++line) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        std::string_view sentence = text.substr(0, end);
        text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
        sentence =
            trimmed(sentence.substr(std::min(sentence.find('$'), sentence.size()))); // Loggers put a time in front.
        if (!givesPosition(sentence)) {
            continue;
        }
        progress.check();
        QGeoPositionInfo position;
        bool hasFix = false;
        const std::string closed = std::string(sentence.substr(0, 200)) + "\r\n";
        if (!reader.parsePosInfoFromNmeaData(closed.data(), static_cast<int>(closed.size()), &position, &hasFix)) {
            faults.add(file.path, line, Text::tr("the sentence is damaged, or its checksum is wrong or missing."));
        } else if (const QGeoCoordinate at = position.coordinate(); hasFix && at.isValid()) {
            const Place place{at.latitude(), at.longitude()};
            if (stays.empty() || !(geodesic(stays.back().fixes.front(), place).length.metres() <= stayMetres)) {
                stays.push_back({line});
            }
            stays.back().fixes.push_back(place);
        }
    }
    faults.finish();
    if (stays.empty()) {
        throw Error(faults.count() > 0 ? faults.first() : Text::tr("the GPS never had a fix."));
    }
    return stays;
}

} // namespace

bool isNmea(std::string_view text)
{
    text = text.substr(0, 8000);
    for (std::size_t at = text.find('$'); at != std::string_view::npos; at = text.find('$', at + 1)) {
        if (givesPosition(text.substr(at))) {
            return true;
        }
    }
    return false;
}

void readNmea(SiteFile& file, std::string_view text, Progress& progress)
{
    file.format = "nmea";
    std::vector<Stay> stays = staysIn(file, text, progress);
    const std::size_t all = stays.size();
    const auto brief = [](const Stay& stay) { return stay.fixes.size() < leastFixes; };
    if (!std::ranges::all_of(stays, brief)) {
        std::erase_if(stays, brief);
    }
    file.notices.push_back(
        all == 1 ? Notice{Severity::Note, Text::tr("The site is the median of %1 fixes.", stays.front().fixes.size())}
                 : Notice{Severity::Warning, Text::tr("The GPS moved. Each place where it stayed within %1 m is a "
                                                      "site, at the median of its fixes.",
                                                      stayMetres)});
    FeatureCollector collector(file);
    for (const Stay& stay : stays) {
        const std::string number = stays.size() > 1 ? ' ' + std::to_string(&stay - stays.data() + 1) : "";
        collector.add(stay.line,
                      {exactNumber(medianOf(stay.fixes, &Place::lon)), exactNumber(medianOf(stay.fixes, &Place::lat))},
                      {{"name", stemOf(file.path) + number}});
    }
    collector.finish({});
}

} // namespace visada::sites
