#include "ui/report/pages.h"

#include "core/base/files.h"
#include "ui/common/qt_text.h"
#include "ui/common/theme.h"

#include <QBuffer>
#include <QPdfWriter>
#include <qcustomplot.h>

namespace visada {
namespace {

QRectF footerUnder(const QRectF& body)
{
    return {body.left(), body.bottom() + 14, body.width(), 18};
}

} // namespace

void Pages::append(Pages more)
{
    if (drawings.empty()) {
        *this = std::move(more);
    } else {
        drawings.insert(drawings.end(), more.drawings.begin(), more.drawings.end());
    }
}

void Pages::stamp()
{
    const Drawing margins = [name = title, caution = header, area = body()](QCPPainter& painter) {
        const QRectF footer = footerUnder(area);
        painter.setFont(fontOf(10));
        painter.setPen(Theme::light().muted);
        painter.drawText(footer, Qt::AlignBottom | Qt::AlignLeft,
                         QFontMetricsF(fontOf(10)).elidedText(name, Qt::ElideRight, footer.width() - 200));
        painter.setFont(fontOf(10, true));
        painter.setPen(Theme::light().warning);
        painter.drawText(QRectF(area.left(), 24, area.width(), 28),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap, caution);
    };
    for (std::vector<Drawing>& page : drawings) {
        page.push_back(margins);
    }
}

void Pages::paint(QCPPainter& painter, std::size_t page) const
{
    const Theme& theme = Theme::light();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Drawing& drawing : drawings.at(page)) {
        painter.save();
        drawing(painter);
        painter.restore();
    }
    const QRectF footer = footerUnder(body());
    painter.setPen(QPen(theme.line, 0.7));
    painter.drawLine(footer.topLeft(), footer.topRight());
    painter.setFont(fontOf(10));
    painter.setPen(theme.muted);
    painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight,
                     "Visada " VISADA_VERSION "  ·  " +
                         qs(Text::tr("Page %1 of %2", page + 1, drawings.size()), language));
}

void writePdf(const Pages& pages, const std::string& path, const std::function<void(double)>& onPage)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&bytes);
        writer.setTitle(pages.title);
        writer.setCreator("Visada " VISADA_VERSION);
        writer.setResolution(96);
        writer.setPageLayout(QPageLayout(QPageSize(QPageSize::A4),
                                         pages.landscape ? QPageLayout::Landscape : QPageLayout::Portrait, {}));
        QCPPainter painter(&writer);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
        for (std::size_t page = 0; page < pages.drawings.size(); ++page) {
            if (page > 0) {
                writer.newPage();
            }
            pages.paint(painter, page);
            if (onPage) {
                onPage(static_cast<double>(page + 1) / static_cast<double>(pages.drawings.size()));
            }
        }
    }
    writeFile(path, {bytes.data().constData(), static_cast<std::size_t>(bytes.size())});
}

} // namespace visada
