#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace visada {

// Paths are UTF-8 strings throughout. A path that starts with ":/" names a file built into the program.

/// The whole file. Throws an Error when it cannot be read or is larger than the limit.
std::string readFile(const std::string& path, std::int64_t limitBytes = 256 << 20);

/// The whole file as UTF-8, from UTF-8 (with or without a mark), UTF-16 or Windows-1252.
std::string readTextFile(const std::string& path);
std::string decodeText(std::string_view bytes);
/// The same for a file of any size, in pieces of whole lines with the share read so far, until `take` returns false.
void readTextInPieces(const std::string& path, const std::function<bool(std::string_view, double)>& take);
/// The first bytes of a file, to tell its format by.
std::string readFileStart(const std::string& path, std::int64_t count);

/// Replaces the file atomically: on any failure the old content stays and an Error names the cause.
void writeFile(const std::string& path, std::string_view bytes);
/// The same for content of any size, which `fill` hands over in pieces.
void writeFileInPieces(const std::string& path,
                       const std::function<void(const std::function<void(std::string_view)>&)>& fill);

/// Creates the folder and its parents, or throws an Error.
void makeFolder(const std::string& path);

/// The absolute form of a path, taken from the folder of another file where it is relative.
std::string pathBeside(const std::string& file, const std::string& path);
std::string absolutePath(const std::string& path);
/// The last ending of a file's name, with its point and in lower case.
std::string endingOf(const std::string& path);
/// The name of a file with neither its folder nor its last ending.
std::string stemOf(const std::string& path);
/// The file that differs from this one only in its ending, in any letter case; empty where there is none.
std::string siblingOf(const std::string& path, std::string_view ending);

} // namespace visada
