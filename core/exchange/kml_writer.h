#pragma once

#include "core/geo/geodesy.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace visada {

/// A KML document. Whatever is handed to it stays text, never markup.
class KmlWriter {
public:
    using Content = std::function<void()>;
    struct Vertex {
        Place place;
        std::optional<double> altitudeM; ///< Above sea level.
    };

    explicit KmlWriter(const std::string& name);
    ~KmlWriter();
    KmlWriter(const KmlWriter&) = delete;
    KmlWriter& operator=(const KmlWriter&) = delete;

    void leaf(const char* tag, const std::string& text);
    /// The content within the tags, each inside the one before.
    void group(const std::vector<const char*>& tags, const Content& content);
    /// Lines of plain text, for a balloon.
    void description(const std::vector<std::string>& lines);
    /// The colour is in KML's order: alpha, blue, green, red.
    void style(const std::string& colour, double width, bool filled = false, bool labelled = true);
    void data(const std::string& name, const std::string& value);
    /// A "Point", "LineString" or "Polygon". With `exact`, every digit is written; otherwise those down to 0.1 m.
    void shape(const char* type, const std::vector<Vertex>& vertices, bool exact = false);
    void shape(const char* type, const std::vector<Place>& places);

    /// Writes KML, or for a path that ends in .kmz an archive with those files too.
    void save(const std::string& path, std::vector<std::pair<const char*, std::string>> files = {});

private:
    struct Stream;
    std::unique_ptr<Stream> m_stream;
};

std::string htmlEscaped(const std::string& text);

} // namespace visada
