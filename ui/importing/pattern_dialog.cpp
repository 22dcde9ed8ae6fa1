#include "ui/importing/pattern_dialog.h"

#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "ui/plots/chart_plot.h"
#include "ui/studies/notice_list.h"
#include "ui/studies/result_table.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>

namespace visada {

PatternDialog::PatternDialog(Document& document, PatternFile file, QWidget* parent)
    : QDialog(parent), m_document(&document), m_file(std::move(file)), m_name(new QLineEdit), m_gain(new QLineEdit),
      m_corrections(new QVBoxLayout), m_figures(new ResultTable), m_notices(new NoticeList(document))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("patternDialog");
    setWindowTitle(qtr("Import an antenna pattern"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        makeLabel(qs(Text::format("%1 · %2", verbatim(QFileInfo(qs(m_file.source)).fileName()), m_file.formatName())),
                  "title", true));
    layout->addWidget(choices());
    layout->addLayout(m_corrections);
    auto* plots = new QHBoxLayout;
    for (ChartPlot*& plot : m_plots) {
        plots->addWidget(plot = new ChartPlot(Theme::current(), currentLanguage()), 1);
    }
    layout->addLayout(plots, 1);
    auto* remarks = new QHBoxLayout;
    m_figures->horizontalHeader()->hide();
    m_figures->horizontalHeader()->setStretchLastSection(true);
    m_figures->setFixedSize(330, 132);
    m_notices->setFixedHeight(132);
    remarks->addWidget(m_figures);
    remarks->addWidget(m_notices, 1);
    layout->addLayout(remarks);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(qtr("Add the antenna"), QDialogButtonBox::AcceptRole);
    m_accept->setObjectName("accept");
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &PatternDialog::addAntenna);
    resize(900, 620);
    preview();
}

QWidget* PatternDialog::choices()
{
    auto* variant = new QComboBox;
    variant->setObjectName("variant");
    variant->setAccessibleName(qtr("Pattern"));
    for (const WrittenPattern& pattern : m_file.variants) {
        variant->addItem(qs(pattern.variant));
    }
    m_name->setAccessibleName(qtr("Name"));
    m_gain->setObjectName("gain");
    m_gain->setAccessibleName(qtr("Gain (dBi)"));
    m_gain->setFixedWidth(110);
    auto* row = new QWidget;
    QBoxLayout* layout = stack(row, QBoxLayout::LeftToRight,
                               {makeLabel(qtr("Name")), m_name, makeLabel(qtr("Gain (dBi)")), m_gain, variant});
    layout->setSpacing(8);
    variant->setVisible(m_file.variants.size() > 1);
    connect(variant, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_choices.variant = static_cast<std::size_t>(index);
        preview();
    });
    connect(m_gain, &QLineEdit::textEdited, this, &PatternDialog::preview);
    return row;
}

void PatternDialog::showCorrections(const PatternReading& reading)
{
    for (const PatternCorrection& correction : reading.corrections) {
        if (findChild<QCheckBox*>(qs(correction.key)) != nullptr) {
            continue;
        }
        auto* bar = new InfoBar(false, this);
        bar->showMessage(Severity::Warning, qs(correction.fault));
        auto* box = new QCheckBox(qs(correction.remedy));
        box->setObjectName(qs(correction.key));
        box->setChecked(true);
        bar->layout()->addWidget(box);
        m_corrections->addWidget(bar);
        connect(box, &QCheckBox::toggled, this, [this, key = correction.key](bool applied) {
            if (m_choices.declined.erase(key); !applied) {
                m_choices.declined.insert(key);
            }
            preview();
        });
    }
}

void PatternDialog::preview()
{
    m_antenna.reset();
    try {
        m_choices.gainDbi.reset();
        if (!m_gain->text().trimmed().isEmpty()) {
            m_choices.gainDbi =
                parseValue({}, schemaOf(Kind::Antenna).field("gain_dbi"), m_gain->text().toStdString()).number();
        }
        const PatternReading reading = readingOf(m_file, m_choices);
        showCorrections(reading);
        m_notices->setNotices(reading.notices, qtr("Nothing to remark."));
        if (!m_name->isModified()) {
            m_name->setText(qs(reading.antenna.name));
        }
        m_gain->setPlaceholderText(reading.gainKnown ? qs(Num{reading.antenna.gainDbi, 2}) : qtr("not given"));
        const Result result = explainAntenna(reading.antenna, std::nullopt);
        Table figures{.columns = {{"label"}, {"value", {}, "", 1}}};
        for (const Section::Row& row : result.sections.front().rows) {
            figures.rows.push_back({Figure::named(row.quantity.heading()), row.figures.front()});
        }
        m_figures->setTable(figures);
        m_plots[0]->setChart(result.charts[0]);
        m_plots[1]->setChart(result.charts[1]);
        m_antenna = reading.antenna;
    } catch (const Error& error) {
        m_notices->setNotices({{Severity::Failure, error.text()}}, {});
    }
    m_accept->setEnabled(m_antenna.has_value());
}

void PatternDialog::addAntenna()
{
    Antenna antenna = m_antenna.value_or(Antenna());
    const std::string typed = m_name->text().trimmed().toStdString();
    Id added;
    m_document->edit(windowTitle(), [&](Project& project) {
        antenna.name = unusedName(project, Kind::Antenna, typed.empty() ? antenna.name : typed);
        added = project.add(antenna);
    });
    m_document->select(ItemRef{Kind::Antenna, added});
    accept();
}

} // namespace visada
