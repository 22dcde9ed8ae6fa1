#include "ui/report/page_flow.h"

#include "core/exchange/result_text.h"
#include "ui/common/qt_text.h"

#include <qcustomplot.h>

#include <algorithm>
#include <numeric>

namespace visada {
namespace {

constexpr double gutter = 18;
constexpr double padding = 4;

QTextOption wrapping(Qt::Alignment alignment)
{
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    return option;
}

/// The text broken into lines of at most that width.
QStringList linesOf(const QString& text, const QFont& font, double width)
{
    if (!text.contains('\n') && QFontMetricsF(font).horizontalAdvance(text) <= width) {
        return {text};
    }
    QTextLayout layout(QString(text).replace('\n', QChar::LineSeparator), font);
    layout.setTextOption(wrapping(Qt::AlignLeft));
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

double lineHeight(int fontSize)
{
    return fontSize * 1.25;
}

double spanWidth(const std::vector<double>& widths, std::size_t first, int span)
{
    const auto start = widths.begin() + static_cast<std::ptrdiff_t>(first);
    return std::accumulate(start, start + span, 0.0);
}

/// The row with each cell's text broken into lines, and the most lines that any has.
std::pair<PageFlow::Cells, qsizetype> wrapped(PageFlow::Cells cells, const std::vector<double>& widths, int fontSize)
{
    qsizetype most = 1;
    std::size_t column = 0;
    for (PageFlow::Cell& cell : cells) {
        const QStringList lines = linesOf(cell.text, fontOf(fontSize, cell.bold),
                                          spanWidth(widths, column, cell.span) - cell.indent - 2 * padding + 0.5);
        cell.text = lines.join('\n');
        most = std::max(most, lines.size());
        column += static_cast<std::size_t>(cell.span);
    }
    return {std::move(cells), most};
}

PageFlow::Cells someLines(PageFlow::Cells cells, qsizetype from, qsizetype count)
{
    for (PageFlow::Cell& cell : cells) {
        cell.text = cell.text.split('\n').mid(from, count).join('\n');
    }
    return cells;
}

PageFlow::Cells headingOf(const Table& table, bool boxed, Language language)
{
    PageFlow::Cells cells;
    cells.reserve(table.columns.size());
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        const std::string unit = table.columns[c].unit;
        const bool numeric = table.isNumeric(c);
        // Words stand apart from the number that ends the column before them.
        const bool indented = !boxed && !numeric && c > 0 && table.isNumeric(c - 1);
        cells.push_back(
            {.text =
                 qs(Text::join({table.columns[c].label, unit.starts_with('/') ? '1' + unit : unit}, "\n"), language),
             .alignment = numeric ? Qt::AlignRight : Qt::AlignLeft,
             .bold = true,
             .indent = indented ? 7.0 : 0.0});
    }
    return cells;
}

} // namespace

PageFlow::PageFlow(Pages pages) : m_pages(std::move(pages))
{
    newPage();
}

QString PageFlow::text(const Text& words) const
{
    return qs(words, m_pages.language);
}

double PageFlow::width() const
{
    return (m_pages.body().width() + gutter) / m_columns - gutter;
}

void PageFlow::newPage()
{
    if (m_pages.drawings.empty() || !m_pages.drawings.back().empty()) {
        m_pages.drawings.emplace_back();
        if (!m_runningTitle.isEmpty()) {
            draw([title = m_runningTitle, area = QRectF(m_pages.body().left(), 24, 280, 28)](QCPPainter& painter) {
                painter.setFont(fontOf(10, true));
                painter.setPen(Theme::light().accent);
                painter.drawText(area, Qt::AlignVCenter,
                                 QFontMetricsF(painter.font()).elidedText(title, Qt::ElideRight, area.width()));
            });
        }
    }
    m_column = 0;
    m_top = m_y = m_lowest = m_pages.body().top();
    m_tail.reset();
}

void PageFlow::keepWithLastPart(double height)
{
    if (fits(height) || m_columns > 1 || !m_tail || m_tail->top < m_pages.body().center().y()) {
        return;
    }
    const auto [first, top, lead] = *m_tail;
    std::vector<Pages::Drawing>& page = m_pages.drawings.back();
    const std::vector<Pages::Drawing> carried(page.begin() + static_cast<std::ptrdiff_t>(first), page.end());
    page.resize(first);
    const double tall = m_y - top;
    newPage();
    if (lead) {
        lead(*this);
    }
    for (const Pages::Drawing& drawing : carried) {
        draw([drawing, rise = top - m_y](QCPPainter& painter) {
            painter.save();
            painter.translate(0, -rise);
            drawing(painter);
            painter.restore();
        });
    }
    m_y += tall;
}

void PageFlow::setColumns(int count)
{
    m_top = m_y = m_lowest = std::max(m_y, m_lowest);
    m_columns = count;
    m_column = 0;
}

void PageFlow::nextColumn()
{
    m_lowest = std::max(m_lowest, m_y);
    m_y = m_top;
    if (++m_column == m_columns) {
        newPage();
    }
}

QRectF PageFlow::claim(double height, double needed)
{
    while (!fits(std::max(height, needed)) && m_y > m_pages.body().top()) {
        nextColumn();
    }
    const QRectF area(m_pages.body().left() + m_column * (width() + gutter), m_y, width(), height);
    m_y += height;
    return area;
}

void PageFlow::heading(const Text& words, int level, const Text& aside, const QColor& asideColor)
{
    const int size = std::array{22, 15, 12}.at(static_cast<std::size_t>(level) - 1);
    const QString side = text(aside);
    const QStringList lines =
        linesOf(text(words), fontOf(size, true),
                width() - (side.isEmpty() ? 0 : QFontMetricsF(fontOf(13, true)).horizontalAdvance(side) + 16));
    space(m_y > m_top ? size * 0.6 : 0);
    const double height = static_cast<double>(lines.size()) * lineHeight(size) + (level < 3 ? 8 : 3);
    const QRectF area = claim(height, height + 64);
    m_tail = Tail{m_pages.drawings.back().size(), area.top()};
    draw([=](QCPPainter& painter) {
        const Theme& theme = Theme::light();
        painter.setFont(fontOf(size, true));
        painter.setPen(level == 2 ? theme.accent : theme.ink);
        painter.drawText(area, Qt::TextDontClip, lines.join('\n'));
        painter.setFont(fontOf(13, true));
        painter.setPen(asideColor);
        painter.drawText(area.adjusted(0, 0, 0, -8), Qt::AlignRight | Qt::AlignBottom, side);
        if (level < 3) {
            painter.fillRect(QRectF(area.left(), area.bottom() - 5, area.width(), level == 1 ? 1.6 : 0.6),
                             theme.accent);
        }
    });
}

void PageFlow::paragraph(const Text& words, int fontSize, const QColor& color)
{
    if (words.empty()) {
        return;
    }
    space(3);
    for (const QString& line : linesOf(text(words), fontOf(fontSize), width())) {
        const QRectF area = claim(fontSize * 1.35);
        draw([=](QCPPainter& painter) {
            painter.setFont(fontOf(fontSize));
            painter.setPen(color.isValid() ? color : Theme::light().ink);
            painter.drawText(area, Qt::TextDontClip, line);
        });
    }
    space(3);
}

std::vector<double> PageFlow::columnWidths(const Grid& grid) const
{
    std::vector<double> widths = grid.widths;
    if (!widths.empty()) {
        std::ranges::for_each(widths, [&](double& share) { share *= width(); });
        return widths;
    }
    // Each column gets what its longest word needs, and the rest goes to those whose text would otherwise wrap.
    std::vector<double> least(grid.heading.size());
    widths.resize(least.size());
    const auto measure = [&](const Cells& cells, bool mayWrap) {
        for (std::size_t c = 0; c < cells.size(); ++c) {
            const QFontMetricsF metrics(fontOf(grid.fontSize, cells[c].bold));
            const double margins = 2 * padding + cells[c].indent;
            for (const QString& word : cells[c].text.simplified().split(' ')) {
                least[c] = std::max(least[c], std::min(110.0, metrics.horizontalAdvance(word)) + margins);
            }
            widths[c] =
                std::max({widths[c], least[c], mayWrap ? 0 : metrics.horizontalAdvance(cells[c].text) + margins + 1});
        }
    };
    measure(grid.heading, true);
    std::ranges::for_each(grid.rows, [&](const Cells& row) { measure(row, false); });
    const double needed = std::accumulate(least.begin(), least.end(), 0.0);
    const double wanted = std::accumulate(widths.begin(), widths.end(), 0.0);
    for (std::size_t c = 0; c < widths.size(); ++c) {
        if (wanted <= width() || needed >= width()) {
            widths[c] = wanted <= width() ? widths[c] * width() / wanted : least[c] * width() / needed;
        } else {
            widths[c] = std::lerp(least[c], widths[c], (width() - needed) / (wanted - needed));
        }
    }
    return widths;
}

void PageFlow::gridRow(const Grid& grid, const Cells& cells, const std::vector<double>& widths, double height,
                       const QColor& fill)
{
    const QRectF area = claim(height);
    draw([=, fontSize = grid.fontSize, boxed = grid.boxed](QCPPainter& painter) {
        const Theme& theme = Theme::light();
        if (fill.isValid()) {
            painter.fillRect(area, fill);
        }
        painter.fillRect(QRectF(area.left(), area.bottom() - 0.4, area.width(), 0.4), theme.line);
        std::size_t column = 0;
        QRectF box(area.topLeft(), QSizeF(0, area.height()));
        for (const Cell& cell : cells) {
            box.setRect(box.right(), box.top(), spanWidth(widths, column, cell.span), box.height());
            column += static_cast<std::size_t>(cell.span);
            if (boxed) {
                painter.setPen(QPen(theme.muted, 0.5));
                painter.drawRect(box);
            }
            painter.setFont(fontOf(fontSize, cell.bold));
            painter.setPen(cell.color.isValid() ? cell.color : theme.ink);
            // Line by line, as a small font's own spacing is rounded up.
            const QStringList lines = cell.text.split('\n');
            QRectF line(box.left() + padding + cell.indent,
                        box.center().y() - lineHeight(fontSize) * static_cast<double>(lines.size()) / 2,
                        box.width() - 2 * padding - cell.indent, lineHeight(fontSize));
            for (const QString& text : lines) {
                painter.drawText(line, static_cast<int>((cell.alignment | Qt::AlignVCenter).toInt()) | Qt::TextDontClip,
                                 text);
                line.translate(0, line.height());
            }
        }
    });
}

void PageFlow::grid(const Grid& grid)
{
    constexpr qsizetype mostLines = 40; // A taller row goes on in another.
    const std::vector<double> widths = columnWidths(grid);
    const auto heightOf = [&](qsizetype lines) {
        return static_cast<double>(lines) * lineHeight(grid.fontSize) + (grid.boxed ? 6 : 2.5);
    };
    const auto [heading, headingLines] = wrapped(grid.heading, widths, grid.fontSize);
    const double headingHeight = heading.empty() ? 0 : heightOf(headingLines) + 2;
    bool first = true;
    double lastHeight = 0;
    for (const Cells& row : grid.rows) {
        const auto [cells, lines] = wrapped(row, widths, grid.fontSize);
        for (qsizetype from = 0; from < lines; from += mostLines) {
            const double height = heightOf(std::min(mostLines, lines - from));
            if (!heading.empty() && (first || !fits(height))) {
                claim(0, headingHeight + height * (first && lines == 1 ? 3 : 1));
                gridRow(grid, heading, widths, headingHeight, Theme::light().band);
            }
            first = false;
            gridRow(grid, lines > mostLines ? someLines(cells, from, mostLines) : cells, widths, height, {});
            lastHeight = height;
        }
    }
    if (!grid.rows.empty() && (!m_tail || m_tail->top < m_pages.body().center().y())) {
        m_tail =
            Tail{m_pages.drawings.back().size() - 1, m_y - lastHeight,
                 [style = Grid{.fontSize = grid.fontSize, .boxed = grid.boxed}, cells = heading, widths, headingHeight](
                     PageFlow& flow) { flow.gridRow(style, cells, widths, headingHeight, Theme::light().band); }};
    }
    space(7);
}

void PageFlow::table(const Table& table, bool boxed)
{
    if (table.rows.empty()) {
        return;
    }
    // A table too wide for the page goes on below, with its first column again.
    if (constexpr std::ptrdiff_t most = 22; std::ssize(table.columns) > most) {
        Table left = table;
        Table right = table;
        const auto cut = [](auto& first, auto& second) {
            first.erase(first.begin() + most, first.end());
            second.erase(second.begin() + 1, second.begin() + most);
        };
        cut(left.columns, right.columns);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            cut(left.rows[row], right.rows[row]);
        }
        left.note = right.title = {};
        this->table(left, boxed);
        this->table(right, boxed);
        return;
    }
    Grid cells{.fontSize = table.columns.size() > 9 && !m_pages.landscape ? 9 : 10, .boxed = boxed};
    cells.heading = headingOf(table, boxed, language());
    for (const std::vector<Figure>& figures : table.rows) {
        Cells& row = cells.rows.emplace_back();
        for (std::size_t c = 0; c < figures.size(); ++c) {
            const Verdict verdict = figures[c].verdict;
            row.push_back({figures[c].empty() ? QString() : text(figures[c].shown(table.columns[c].decimals)),
                           cells.heading[c].alignment, verdict == Verdict::None ? QColor() : Theme::light().of(verdict),
                           verdict != Verdict::None, 1, cells.heading[c].indent});
        }
    }
    if (table.rows.size() <= 14 && !table.title.empty()) { // A short table stays on one page.
        claim(0, 70 + static_cast<double>(table.rows.size()) * (lineHeight(cells.fontSize) + (boxed ? 6 : 2.5)));
    }
    if (!table.title.empty()) {
        heading(table.title, 3);
    }
    grid(cells);
    space(table.note.empty() ? 0 : -7);
    paragraph(table.note, 9, Theme::light().muted);
}

void PageFlow::notices(const Notices& notices)
{
    Grid list{.widths = {62 / width(), 1 - 62 / width()}};
    for (const Notice& notice : notices) {
        const std::array colors{Theme::light().muted, Theme::light().warning, Theme::light().fail};
        list.rows.push_back({{text(severityText(notice.severity)), Qt::AlignLeft,
                              colors.at(static_cast<std::size_t>(notice.severity)), true},
                             {text(notice.text)}});
    }
    grid(list);
}

void PageFlow::figures(double height, const std::vector<Illustration>& row)
{
    const QRectF area = claim(height);
    const double each = area.width() / static_cast<double>(row.size());
    for (std::size_t i = 0; i < row.size(); ++i) {
        draw([figure = row[i], box = QRectF(area.left() + static_cast<double>(i) * each, area.top(), each, height)](
                 QCPPainter& painter) { figure(painter, box); });
    }
    space(6);
}

Pages PageFlow::take()
{
    m_pages.stamp();
    return std::move(m_pages);
}

} // namespace visada
