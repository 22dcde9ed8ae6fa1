#pragma once

// Files in GDAL's memory, from which the real ones are written whole. A GdalSession must be alive.

#include "core/base/error.h"

namespace visada {

class Draft {
public:
    explicit Draft(const char* ending);
    /// With that content, to be read.
    Draft(const char* ending, std::string content);
    ~Draft();
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    const char* name() const { return m_name.c_str(); }
    std::string_view bytes() const;

private:
    std::string m_name;
    std::string m_content;
};

/// With GDAL's last message as the cause.
Error writeError(const std::string& path);
void requireWritten(bool done, const std::string& path);

/// Writes a ZIP archive of names and contents atomically.
void writeZip(const std::vector<std::pair<const char*, std::string>>& entries, const std::string& path);

} // namespace visada
