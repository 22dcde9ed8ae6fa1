#include "core/exchange/draft.h"

#include "core/base/files.h"
#include "core/terrain/gdal_session.h"

#include <cpl_conv.h>
#include <cpl_vsi.h>

#include <atomic>

namespace visada {

Draft::Draft(const char* ending)
{
    // GDAL remembers archives by their names, so none is used twice.
    static std::atomic<long> serial = 0;
    m_name = "/vsimem/draft-" + std::to_string(++serial) + ending;
}

Draft::Draft(const char* ending, std::string content) : Draft(ending)
{
    m_content = std::move(content);
    VSIFCloseL(VSIFileFromMemBuffer(name(), reinterpret_cast<GByte*>(m_content.data()), m_content.size(), FALSE));
}

Draft::~Draft()
{
    VSIUnlink(name());
}

std::string_view Draft::bytes() const
{
    vsi_l_offset length = 0;
    const GByte* data = VSIGetMemFileBuffer(name(), &length, FALSE);
    return {reinterpret_cast<const char*>(data), static_cast<std::size_t>(length)};
}

Error writeError(const std::string& path)
{
    return Error(Text::tr("%1: cannot be written: %2.", path, lastGdalError()));
}

void requireWritten(bool done, const std::string& path)
{
    if (!done) {
        throw writeError(path);
    }
}

void writeZip(const std::vector<std::pair<const char*, std::string>>& entries, const std::string& path)
{
    const GdalSession session;
    const Draft draft(".zip");
    void* zip = CPLCreateZip(draft.name(), nullptr);
    requireWritten(zip != nullptr, path);
    bool done = true;
    for (const auto& [name, bytes] : entries) {
        done = done && CPLCreateFileInZip(zip, name, nullptr) == CE_None &&
               CPLWriteFileInZip(zip, bytes.data(), static_cast<int>(bytes.size())) == CE_None &&
               CPLCloseFileInZip(zip) == CE_None;
    }
    requireWritten(CPLCloseZip(zip) == CE_None && done, path);
    writeFile(path, draft.bytes());
}

} // namespace visada
