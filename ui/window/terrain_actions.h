#pragma once

#include "core/terrain/download.h"
#include "ui/window/workspace.h"

#include <QMenu>

namespace visada {

/// Adding and downloading terrain, and the bar that says when it is made up or missing.
class TerrainActions : public QObject {
public:
    TerrainActions(Workspace& workspace, QMenu& menu);

private:
    void addSource(const QString& path);
    void askToDownload();
    std::vector<std::string> neededTiles() const;
    void download(const TileSource& source, const std::vector<std::string>& tiles);
    void showState();

    Workspace* m_workspace;
    Document* m_document;
    bool m_onLevelGround = false;
};

} // namespace visada
