#pragma once

#include "ui/report/lesson_pages.h"

class QWidget;

namespace visada {

/// Asks which of the lessons, each a title and a path, for how many students, and into which folder.
void openClassworkDialog(const std::vector<std::pair<QString, QString>>& lessons, int ticked, QWidget* parent,
                         const std::function<void(const Classwork&, const QString& folder)>& onAccept);

} // namespace visada
