#include "ui/studies/curves_dialog.h"

#include "core/broadcast/contour_curves.h"
#include "core/project/broadcast.h"
#include "ui/common/widgets.h"
#include "ui/plots/chart_plot.h"

#include <QDialog>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace visada {

QWidget* openCurves(const Project& project, QWidget* parent)
{
    const std::string& table = project.find<Broadcasting>({})->p1546Table;
    const auto curves = std::make_shared<const p1546::Curves>(table.empty() ? p1546::Curves::fromEquations()
                                                                            : p1546::Curves::read(table));
    auto* window = new QDialog(parent);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(qtr("The curves of ITU-R P.1546"));
    auto* side = new QWidget;
    auto* form = new QFormLayout(side);
    const auto input = [&](const char* name, const QString& label, double least, double most, double value,
                           int decimals) {
        QDoubleSpinBox* box = makeNumberBox(name, least, most, decimals);
        box->setValue(value);
        form->addRow(label, box);
        return box;
    };
    const auto output = [&](const char* name) {
        QLabel* label = makeLabel({}, "heading");
        label->setObjectName(name);
        form->addRow(label);
        return label;
    };
    QDoubleSpinBox* mhz = input("curveMhz", qtr("Frequency") + " (MHz)", 30, 4000, 473, 1);
    QDoubleSpinBox* percent = input("curvePercent", qtr("Time") + " (%)", 1, 99, 90, 0);
    QDoubleSpinBox* height = input("curveHeight", "HNMT (m)", leastHnmtM, 3000, 150, 1);
    QDoubleSpinBox* kw = input("curveKw", qtr("ERP") + " (kW)", 0.001, 5000, 1, 3);
    QDoubleSpinBox* km = input("curveKm", qtr("Distance (km)"), 1, 1000, 30, 2);
    QLabel* field = output("curveField");
    QDoubleSpinBox* level = input("curveLevel", qtr("Level") + " (dBµV/m)", -50, 140, 51, 1);
    QLabel* reach = output("curveReach");
    form->addRow(makeLabel(qtr("Over land, for 50 % of locations, to a receiver at 10 m."), "muted", true));
    side->setFixedWidth(270);
    auto* plot = new ChartPlot(Theme::current(), currentLanguage());
    stack(window, QBoxLayout::LeftToRight, {side, plot})->setStretch(1, 1);
    const auto draw = [=] {
        const ContourCurves chosen(*curves, Frequency::fromMHz(mhz->value()), percent->value());
        const double dbk = Db::fromRatio(kw->value()).value;
        const double reachKm = chosen.reachKm(level->value() - dbk, height->value());
        field->setText(qtr("There the field is %1 dBµV/m", Num{dbk + chosen.field(km->value(), height->value()), 2}));
        reach->setText(std::isinf(reachKm) ? qtr("Not reached within 1000 km")
                                           : qtr("It is reached at %1 km", Num{reachKm, 2}));
        plot->setChart(chosen.chart(dbk, height->value()));
    };
    for (QDoubleSpinBox* box : {mhz, percent, height, kw, km, level}) {
        QObject::connect(box, &QDoubleSpinBox::valueChanged, window, draw);
    }
    draw();
    window->resize(1000, 540);
    window->show();
    return window;
}

} // namespace visada
