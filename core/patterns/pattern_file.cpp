#include "core/patterns/pattern_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/strings.h"
#include "core/patterns/pattern_lines.h"

#include <algorithm>
#include <array>

namespace visada {
namespace {

struct PatternFormat {
    const char* key;
    const char* name;
    std::vector<WrittenPattern> (*read)(patterns::Lines);
};

constexpr std::array patternFormats{PatternFormat{"nsma", "NSMA (TIA-804-B)", patterns::readNsma},
                                    PatternFormat{"msi", "MSI Planet", patterns::readMsi},
                                    PatternFormat{"nsma-1989", "NSMA (WG16.89.003)", patterns::readNsma1989},
                                    PatternFormat{"edx", "EDX", patterns::readEdx},
                                    PatternFormat{"voltage", nullptr, patterns::readVoltages},
                                    PatternFormat{"radio-mobile", "Radio Mobile", patterns::readRadioMobile},
                                    PatternFormat{"splat", "SPLAT!", patterns::readSplat}};

PatternFile detectPattern(std::string_view text, const std::string& source)
{
    if (text.size() > largestPatternBytes) {
        throw Error(Text::tr("it is larger than a pattern's limit of %1 MB.", largestPatternBytes >> 20U));
    }
    const std::vector<patterns::Line> lines = patterns::linesOf(text);
    if (lines.empty()) {
        throw Error(Text::tr("the file is empty."));
    }
    for (const PatternFormat& format : patternFormats) {
        if (std::vector<WrittenPattern> variants = format.read(lines); !variants.empty()) {
            return {source, format.key, std::move(variants)};
        }
    }
    return {source, "table", patterns::readPatternTable(text, source)};
}

PatternFile readAlone(const std::string& path)
{
    const std::string bytes = readFile(path, largestPatternBytes);
    if (bytes.starts_with("PK\3\4")) {
        throw Error(
            Text::tr("%1: it is an archive or a workbook, not a pattern. Unpack it, or paste its cells.", path));
    }
    return parsePattern(readTextFile(path), path);
}

/// SPLAT! keeps each cut in a file of its own.
void addOtherCut(WrittenPattern& pattern, const std::string& path)
{
    const std::string sibling = siblingOf(path, pattern.horizontal.empty() ? ".az" : ".el");
    if (sibling.empty()) {
        return;
    }
    const PatternFile file = readAlone(sibling);
    const WrittenPattern& other = file.variants.front();
    if (file.format != "splat" || other.horizontal.empty() == pattern.horizontal.empty()) {
        pattern.warnings.push_back(Text::tr("%1 is not SPLAT!'s other cut, and is left out.", sibling));
    } else if (pattern.horizontal.empty()) {
        pattern.horizontal = other.horizontal;
        pattern.warnings = other.warnings;
    } else {
        pattern.vertical = other.vertical;
        pattern.tiltDeg = other.tiltDeg;
        pattern.tiltAzimuthDeg = other.tiltAzimuthDeg;
    }
}

} // namespace

Text PatternFile::formatName() const
{
    const auto* found = std::ranges::find(patternFormats, format, &PatternFormat::key);
    return found != patternFormats.end() && found->name != nullptr ? Text(found->name) : Text::tr("Table");
}

PatternFile parsePattern(std::string_view text, const std::string& source)
{
    try {
        PatternFile file = detectPattern(text, source);
        if (file.variants.empty()) {
            throw Error(Text::tr("it is not an antenna pattern in MSI, NSMA, Radio Mobile, EDX or SPLAT! form, nor a "
                                 "table that begins with a column of angles."));
        }
        return file;
    } catch (const Error& error) {
        throw error.about(source);
    }
}

PatternFile readPatternFile(const std::string& path)
{
    PatternFile file = readAlone(path);
    if (file.format == "splat") {
        addOtherCut(file.variants.front(), path);
    }
    return file;
}

} // namespace visada
