#pragma once

// What is built into the programs. Its names and notes come in the current language.

#include "core/project/project.h"

namespace visada {

/// Generic equipment, channel plans and rule sets. A project copies what it uses.
const Project& catalogue();
const Project& catalogue(Language language);

/// An empty project under the catalogue's rule set.
Project newProject();

std::vector<std::string> exampleNames();
Project loadExample(const std::string& name);

} // namespace visada
