#pragma once

#include "core/result/result.h"

#include <QRectF>
#include <QString>

#include <functional>

class QCPPainter;

namespace visada {

/// A document laid out on A4 pages, in pixels of 1/96 inch. It is laid out on any thread, and painted, into a PDF or a
/// preview, on the window's thread, as its plots are widgets.
struct Pages {
    using Drawing = std::function<void(QCPPainter&)>;

    Language language = Language::English;
    bool landscape = false;
    QString title;
    QString header; ///< A caution for the top of every page.
    std::vector<std::vector<Drawing>> drawings;

    QSizeF size() const { return landscape ? QSizeF(1123, 794) : QSizeF(794, 1123); }
    /// Where the content goes, between the running header and footer.
    QRectF body() const { return QRectF({}, size()).adjusted(52, 58, -52, -56); }
    /// Draws the title and the header on each page, which so keeps them within a longer document.
    void stamp();
    /// Adds the pages of another document of the same orientation. An empty one takes its title too.
    void append(Pages more);
    void paint(QCPPainter& painter, std::size_t page) const;
};

/// Writes the file atomically, or throws an Error. `onPage` gets the share done, and may throw Cancelled.
void writePdf(const Pages& pages, const std::string& path, const std::function<void(double)>& onPage = {});

} // namespace visada
