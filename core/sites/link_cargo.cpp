#include "core/sites/link_cargo.h"

#include "core/base/error.h"
#include "core/project/project_file.h"
#include "core/terrain/gdal_session.h"

#include <QByteArray>
#include <cpl_conv.h>

namespace visada::sites {
namespace {

/// qCompress() puts the size in front. Empty where the data do not fit that size, or it is beyond reason.
std::string inflated(const QByteArray& bytes)
{
    std::size_t size = 0;
    for (const char byte : bytes.left(4)) {
        size = size << 8U | static_cast<unsigned char>(byte);
    }
    if (bytes.size() <= 4 || size == 0 || size > 1000 * static_cast<std::size_t>(bytes.size()) || size > 64U << 20U) {
        return {};
    }
    const GdalSession session;
    std::string text(size + 1, '\0');
    const bool whole = CPLZLibInflate(bytes.constData() + 4, static_cast<std::size_t>(bytes.size() - 4), text.data(),
                                      text.size(), &size) != nullptr;
    text.resize(whole ? size : 0);
    return text;
}

} // namespace

std::string packCargo(const Project& cargo)
{
    // The letter in front keeps a spreadsheet from taking it for a number or a formula.
    return 'v' + qCompress(QByteArray::fromStdString(projectToJson(cargo, "/")))
                     .toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals)
                     .replace('-', '.')
                     .toStdString();
}

Project unpackCargo(const std::string& packed)
{
    const QByteArray bytes = QByteArray::fromBase64(QByteArray::fromStdString(packed).mid(1).replace('.', '-'),
                                                    QByteArray::Base64UrlEncoding);
    const std::string json = inflated(bytes);
    if (json.empty()) {
        throw Error(Text::format("%1: %2", cargoHeading, Text::tr("it is damaged.")));
    }
    return projectFromJson(json, std::string(cargoHeading));
}

} // namespace visada::sites
