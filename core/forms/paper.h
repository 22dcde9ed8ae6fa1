#pragma once

#include "core/link/link_study.h"

namespace visada {

/// A document filled from a project, with no word on how it is laid out. Its PDF and its sheets both render this.
struct Paper {
    struct Part {
        enum class Type { Paragraph, Fields, Table, NetworkDiagram, RoutePolygon, Signature };
        Type type = Type::Paragraph;
        Text text;   ///< The paragraph, or the lines under a signature.
        Table table; ///< For Fields, rows of a label and a value.
    };

    std::string key; ///< Names its file and its sheets.
    Text title;
    Text disclaimer;
    bool alwaysPortuguese = false;
    bool landscape = false;
    std::vector<Part> parts;
    Notices missing; ///< The fields that it asks for and the project lacks.

    Language language() const { return alwaysPortuguese ? Language::Portuguese : currentLanguage(); }
};

/// Forms 011, 027, 104, 105 and 165 and the conclusive statement, then the network diagram with the route polygon,
/// the alignment sheet and the bill of materials.
std::vector<Paper> allPapers(const NetworkOutcome& network);

/// A form for each proposed TV or FM station. Throws an Error where one cannot be described.
std::vector<Paper> stationForms(const NetworkOutcome& network, const Terrain& terrain);

/// The missing fields of all of them, each once.
Notices missingFields(const std::vector<Paper>& papers);

} // namespace visada
