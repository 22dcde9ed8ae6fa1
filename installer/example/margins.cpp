// Prints the fade margin of each link in a project, or in the built-in Curitiba example.

#include "core/link/link_study.h"
#include "core/project/library.h"
#include "core/project/open_terrain.h"
#include "core/project/project_file.h"

#include <iostream>

int main(int argc, char** argv)
{
    using namespace visada;
    try {
        const Project project = argc > 1 ? loadProject(argv[1]) : loadExample("curitiba");
        const Environment environment(openTerrain(project.terrain(), {}));
        Progress progress;
        const NetworkOutcome network = studyNetwork(project, environment, progress);
        for (const LinkOutcome& link : network.links) {
            if (link.computed) {
                std::cout << link.hop->link.name << ": " << link.directions.at(link.worse()).design.margin.value
                          << " dB\n";
            }
        }
        for (const Notice& notice : network.allNotices()) {
            if (notice.severity != Severity::Note) {
                std::cerr << notice.text.str() << '\n';
            }
        }
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
