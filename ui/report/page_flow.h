#pragma once

#include "ui/common/theme.h"
#include "ui/report/pages.h"

namespace visada {

/// Lays headings, paragraphs, tables and figures out down the pages, in one column or two.
class PageFlow {
public:
    using Illustration = std::function<void(QCPPainter&, const QRectF&)>;

    struct Cell {
        QString text;
        Qt::Alignment alignment = Qt::AlignLeft;
        QColor color;
        bool bold = false;
        int span = 1;
        double indent = 0;
    };
    using Cells = std::vector<Cell>;

    struct Grid {
        Cells heading; ///< Repeated after each break.
        std::vector<Cells> rows;
        std::vector<double> widths; ///< As shares of the column's width; from the contents where empty.
        int fontSize = 10;
        bool boxed = false;
    };

    explicit PageFlow(Pages pages);

    QString text(const Text& words) const;
    Language language() const { return m_pages.language; }
    double width() const;

    void newPage();
    /// Names, at the top of each further page, what it continues.
    void setRunningTitle(const Text& title) { m_runningTitle = text(title); }
    /// From here on the content runs in so many columns.
    void setColumns(int count);
    /// Moves on to the next column unless so many pixels are left in this one.
    void keepTogether(double height) { claim(0, height); }
    /// The same, taking along what follows the last heading, or a long table's last row. For pages of one column.
    void keepWithLastPart(double height);
    void space(double height) { m_y += height; }

    /// Level 1 is a title. A heading is never left alone at the foot of a column.
    void heading(const Text& words, int level, const Text& aside = {}, const QColor& asideColor = {});
    void paragraph(const Text& words, int fontSize = 11, const QColor& color = {});
    void grid(const Grid& grid);
    /// A result's table with its title and note.
    void table(const Table& table, bool boxed = false);
    void notices(const Notices& notices);
    /// Figures side by side.
    void figures(double height, const std::vector<Illustration>& row);

    Pages take();

private:
    /// Takes the next stretch of the column, moving on first where fewer than `needed` pixels are left.
    QRectF claim(double height, double needed = 0);
    bool fits(double height) const { return m_y + height <= m_pages.body().bottom(); }
    void nextColumn();
    void draw(Pages::Drawing drawing) { m_pages.drawings.back().push_back(std::move(drawing)); }
    std::vector<double> columnWidths(const Grid& grid) const;
    void gridRow(const Grid& grid, const Cells& cells, const std::vector<double>& widths, double height,
                 const QColor& fill);

    Pages m_pages;
    QString m_runningTitle;
    int m_columns = 1;
    int m_column = 0;
    double m_top = 0; ///< Where the columns start on this page.
    double m_y = 0;
    double m_lowest = 0;
    /// The end of this page, from one of its drawings on.
    struct Tail {
        std::size_t first = 0;
        double top = 0;
        std::function<void(PageFlow&)> lead; ///< Sets what it needs above it on another page.
    };
    std::optional<Tail> m_tail;
};

} // namespace visada
