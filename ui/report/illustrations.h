#pragma once

// The window's plots and drawings as parts of a page.

#include "core/link/link_study.h"
#include "ui/report/page_flow.h"

namespace visada {

PageFlow::Illustration chartIllustration(Chart chart, Language language);
PageFlow::Illustration profileIllustration(ProfileFigure figure, Language language);
PageFlow::Illustration levelIllustration(LevelDiagram diagram, Language language);
PageFlow::Illustration patternIllustration(Antenna antenna, Frequency frequency);
PageFlow::Illustration spectrumIllustration(Chart spectrum);

/// Reads the terrain for its relief, so it belongs on a worker thread.
void addMap(PageFlow& flow, const NetworkOutcome& network, const Terrain& terrain, Progress& progress);
void addStudyMap(PageFlow& flow, const std::vector<MapShape>& shapes, const Terrain& terrain, Progress& progress);
void addNetworkDiagram(PageFlow& flow, const Project& project);
void addRoutePolygon(PageFlow& flow, const NetworkOutcome& network);

/// What every page must say of a network's terrain; empty for real terrain.
Text terrainCaution(bool illustrative);

} // namespace visada
