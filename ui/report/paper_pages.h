#pragma once

#include "core/forms/paper_sheets.h"
#include "ui/report/pages.h"

namespace visada {

/// A network's forms and site documents, laid out and ready to write.
struct PaperSet {
    std::vector<Paper> papers;
    std::vector<Pages> pages; ///< One for each paper.
    std::vector<Sheet> sheets;
};

/// For a worker thread.
PaperSet layOutPapers(const NetworkOutcome& whole, const Terrain& terrain, Progress& progress);

/// Writes a PDF for each paper and the workbook into a folder, and returns their paths.
std::vector<std::string> writePapers(const PaperSet& set, const std::string& folder,
                                     const std::function<void(double)>& onPage = {});

} // namespace visada
