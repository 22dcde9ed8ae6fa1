#pragma once

#include "core/project/project.h"

namespace visada {

/// The version of the .visada format that this program writes. docs/file-formats.md says when it must rise.
inline constexpr int formatVersion = 6;

/// The project as JSON. Paths near the file are written relative to it, so that a folder can be moved whole.
std::string projectToJson(const Project& project, const std::string& filePath);
/// Throws an Error naming the file, the place in it, the value and the cause.
Project projectFromJson(std::string_view json, const std::string& filePath);

Project loadProject(const std::string& path);
/// Atomic: on failure the file is as it was.
void saveProject(const Project& project, const std::string& path);

} // namespace visada
