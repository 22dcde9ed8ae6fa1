#include "ui/plots/pictures.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/qt_text.h"
#include "ui/plots/chart_plot.h"
#include "ui/plots/level_plot.h"
#include "ui/plots/profile_plot.h"
#include "ui/plots/radio_charts.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace visada {
namespace {

void paintPicture(QWidget& view, QPaintDevice& device)
{
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    painter.setRenderHint(QPainter::Antialiasing);
    if (auto* plot = dynamic_cast<Plot*>(&view)) {
        plot->drawInto(painter, view.rect());
    } else if (auto* chart = dynamic_cast<ChartView*>(&view)) {
        chart->drawInto(painter, view.rect());
    } else {
        view.render(&painter, {}, {}, QWidget::DrawWindowBackground);
    }
}

QImage imageOf(QWidget& view)
{
    QImage image(2 * view.size(), QImage::Format_RGB32);
    image.setDevicePixelRatio(2);
    image.fill(Theme::current().paper);
    paintPicture(view, image);
    return image;
}

} // namespace

void savePicture(QWidget& view, const std::string& path)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    const std::string ending = endingOf(path);
    if (ending == ".png") {
        imageOf(view).save(&bytes, "PNG");
    } else if (ending == ".svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(96);
        svg.setSize(view.size());
        svg.setViewBox(view.rect());
        svg.setTitle("Visada");
        svg.setDescription(" ");
        paintPicture(view, svg);
    } else if (ending == ".pdf") {
        QPdfWriter pdf(&bytes);
        pdf.setCreator("Visada " VISADA_VERSION);
        pdf.setResolution(96);
        pdf.setPageLayout({QPageSize(QSizeF(view.size()) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch),
                           QPageLayout::Portrait,
                           {}});
        paintPicture(view, pdf);
    } else {
        throw Error(Text::format("%1: %2", path, Text::tr("\"%1\" is not one of: %2.", ending, ".png, .svg, .pdf")));
    }
    writeFile(path, bytes.data().toStdString());
}

void addPictureActions(QMenu& menu, QWidget& view)
{
    menu.addAction(iconNamed("copy"), qtr("Copy the picture"), &view,
                   [&view] { QApplication::clipboard()->setImage(imageOf(view)); })
        ->setObjectName("copyPicture");
    menu.addAction(iconNamed("save"), qtr("Save the picture as…"), &view,
                   [alive = QPointer(&view)] {
                       const QString path = askToSave(alive->window(), qtr("Save the picture"), qtr("Picture"),
                                                      {{"PNG", "png"}, {"SVG", "svg"}, {"PDF", "pdf"}})
                                                .path;
                       try {
                           if (alive && !path.isEmpty()) {
                               savePicture(*alive, path.toStdString());
                           }
                       } catch (const Error& error) {
                           showErrorBox(alive, qs(error.text()));
                       }
                   })
        ->setObjectName("savePicture");
}

void offerPictures(QWidget& view)
{
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(&view, &QWidget::customContextMenuRequested, &view, [&view](QPoint at) {
        auto* menu = new QMenu(view.window());
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addPictureActions(*menu, view);
        menu->popup(view.mapToGlobal(at));
    });
}

void saveFigures(const Result& result, const std::string& stem, const std::string& ending)
{
    const auto save = [&](Plot& plot, const std::string& key) {
        plot.resize(900, 480);
        savePicture(plot, stem + '-' + key + ending);
    };
    if (result.profile) {
        ProfilePlot plot(Theme::light(), currentLanguage());
        plot.setFigure(*result.profile);
        save(plot, "profile");
    }
    for (const LevelDiagram& diagram : result.levels) {
        LevelPlot plot(Theme::light(), currentLanguage());
        plot.setDiagram(diagram);
        save(plot, "levels-" + std::to_string(&diagram - result.levels.data() + 1));
    }
    for (const Chart& chart : result.charts) {
        ChartPlot plot(Theme::light(), currentLanguage());
        plot.setChart(chart);
        save(plot, chart.key);
    }
}

} // namespace visada
