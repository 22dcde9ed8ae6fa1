#include "ui/studies/sfn_editors.h"

#include "core/sfn/isdbt.h"
#include "ui/common/widgets.h"

#include <QGridLayout>
#include <QPainter>
#include <QScrollArea>

namespace visada {
namespace {

QComboBox* choicesOf(const Field& field, const QString& name)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(qs(field.label));
    for (const Choice& choice : field.choices) {
        box->addItem(qs(choice.label));
    }
    return box;
}

const Field& sfnColumn(const char* table, std::size_t index)
{
    return schemaOf(Kind::Sfn).field(table).columns.at(index);
}

QDoubleSpinBox* numberBoxOf(const Field& field, const QString& name)
{
    QDoubleSpinBox* box = makeNumberBox(name, field.least, field.most, 1);
    box->setAccessibleName(qs(field.heading()));
    box->setKeyboardTracking(false);
    return box;
}

template <class Widget, class Number>
void setQuietly(Widget* widget, Number value)
{
    const QSignalBlocker blocker(widget);
    widget->setValue(value);
}

QString tierLetter(std::size_t index)
{
    return {QChar(static_cast<char>('A' + index))};
}

} // namespace

SfnEditor::SfnEditor(StudyEngine& studies, Document& document)
    : m_studies(&studies), m_document(&document), m_mode(new QComboBox),
      m_guard(choicesOf(schemaOf(Kind::Sfn).field("guard"), "sfnGuard")), m_figures(makeLabel({}, "muted"))
{
    m_mode->setObjectName("sfnMode");
    m_mode->setAccessibleName(qtr("Mode"));
    m_mode->addItems({"1", "2", "3"});
    m_figures->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_mode, &QComboBox::activated, this,
            [this](int index) { edit(qtr("Mode"), [&](Sfn& n) { n.mode = index + 1; }); });
    connect(m_guard, &QComboBox::activated, this,
            [this](int index) { edit(qtr("Guard interval"), [&](Sfn& n) { n.guard = static_cast<Guard>(index); }); });
}

const Sfn* SfnEditor::network() const
{
    const std::optional<ItemRef>& current = m_studies->current();
    return current && current->kind == Kind::Sfn ? m_document->project().find<Sfn>(current->id) : nullptr;
}

void SfnEditor::edit(const QString& title, const std::function<void(Sfn&)>& change)
{
    if (const Sfn* own = network()) {
        m_document->edit(qtr("Change %1", verbatim(title)),
                         [&, id = own->id](Project& project) { project.change<Sfn>(id, change); });
    }
}

QWidget* SfnEditor::symbolRow()
{
    auto* row = new QWidget;
    QBoxLayout* layout = stack(row, QBoxLayout::LeftToRight,
                               {makeLabel(qtr("Mode")), m_mode, makeLabel(qtr("Guard interval")), m_guard, m_figures});
    layout->setContentsMargins(8, 6, 8, 4);
    layout->setSpacing(8);
    layout->setStretch(4, 1);
    return row;
}

void SfnEditor::refreshSymbol(const Sfn& network)
{
    m_mode->setCurrentIndex(network.mode - 1);
    m_guard->setCurrentIndex(static_cast<int>(network.guard));
    const double us = isdbt::guardUs(network.mode, network.guard);
    const Section::Row* needed =
        m_studies->study() ? m_studies->study()->result.sections.front().find("needed_guard_us") : nullptr;
    m_figures->setText(
        qs(Text::join({Text::tr("%1 µs, for transmitters up to %2 km apart", us, Num{us * isdbt::kmPerUs, 1}),
                       needed != nullptr ? Text::tr("longest echo %1 µs", needed->figures.front().shown(0)) : Text()},
                      "; ")));
}

/// The segments as they lie in the channel, with number 0 in the middle.
class IsdbtEditor::Spectrum : public QWidget {
public:
    void show(std::vector<Sfn::Tier> tiers)
    {
        m_tiers = std::move(tiers);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme& theme = Theme::current();
        QPainter painter(this);
        const double width = (this->width() - 16.0) / isdbt::segments;
        int segment = 0;
        for (std::size_t tier = 0; tier < m_tiers.size(); ++tier) {
            for (int i = 0; i < m_tiers[tier].segments && segment < isdbt::segments; ++i, ++segment) {
                const int place = segment % 2 == 0 ? 6 + segment / 2 : 5 - segment / 2;
                const QRectF box(8 + place * width + 1, 2, width - 2, height() - 6);
                painter.fillRect(box, translucent(theme.seriesColor(tier), 70));
                painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), 4)), theme.seriesColor(tier));
                painter.setPen(theme.ink);
                painter.setFont(fontOf(14, true));
                painter.drawText(box.adjusted(0, 0, 0, -10), Qt::AlignCenter, tierLetter(tier));
                painter.setFont(fontOf(10));
                painter.drawText(box, Qt::AlignHCenter | Qt::AlignBottom, QString::number(segment));
            }
        }
    }

private:
    std::vector<Sfn::Tier> m_tiers;
};

IsdbtEditor::IsdbtEditor(StudyEngine& studies, Document& document)
    : SfnEditor(studies, document), m_spectrum(new Spectrum)
{
    m_spectrum->setMinimumHeight(44);
    auto* table = new QWidget;
    auto* grid = new QGridLayout(table);
    grid->setContentsMargins(8, 0, 8, 6);
    grid->setVerticalSpacing(3);
    const std::array headings{qtr("Layer"),
                              qtr("Segments"),
                              qtr("Modulation"),
                              qtr("Code rate"),
                              qtr("Rate") + " (Mbit/s)",
                              qtr("Required C/N") + " (dB)",
                              qtr("Least field") + " (dBµV/m)"};
    for (int column = 0; column < std::ssize(headings); ++column) {
        grid->addWidget(makeLabel(headings.at(static_cast<std::size_t>(column)), "muted"), 0, column,
                        column > 3 ? Qt::AlignRight : Qt::AlignLeft);
    }
    for (std::size_t index = 0; index < 3; ++index) {
        addTier(grid, index);
    }
    stack(this, QBoxLayout::TopToBottom, {symbolRow(), m_spectrum, table})->setStretch(1, 1);
}

void IsdbtEditor::addTier(QGridLayout* grid, std::size_t index)
{
    const QString letter = tierLetter(index);
    const TierRow& row = m_rows.emplace_back(TierRow{new QSpinBox,
                                                     choicesOf(sfnColumn("layers", 1), "modulation" + letter),
                                                     choicesOf(sfnColumn("layers", 2), "code" + letter),
                                                     {makeLabel(), makeLabel(), makeLabel()}});
    row.segments->setObjectName("segments" + letter);
    row.segments->setAccessibleName(qtr("Segments") + ' ' + letter);
    row.segments->setRange(index == 0 ? 1 : 0, isdbt::segments - static_cast<int>(index));
    row.segments->setKeyboardTracking(false);
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{makeLabel(letter, "heading"), row.segments, row.carriers,
                                                           row.code, row.figures[0], row.figures[1], row.figures[2]}) {
        grid->addWidget(widget, static_cast<int>(index) + 1, column, column > 3 ? Qt::AlignRight : Qt::Alignment());
        ++column;
    }
    connect(row.segments, &QSpinBox::valueChanged, this, [this, index](int count) { setSegments(index, count); });
    connect(row.carriers, &QComboBox::activated, this, [this, index](int chosen) {
        edit(qtr("Modulation"), [&](Sfn& n) { n.tiers.at(index).carriers = static_cast<Carriers>(chosen); });
    });
    connect(row.code, &QComboBox::activated, this, [this, index](int chosen) {
        edit(qtr("Code rate"), [&](Sfn& n) { n.tiers.at(index).code = static_cast<CodeRate>(chosen); });
    });
}

void IsdbtEditor::setSegments(std::size_t index, int count)
{
    edit(qtr("Segments"), [&](Sfn& n) {
        n.tiers.resize(3, {0});
        n.tiers[index].segments = count;
        // The other layers make up the 13: the next one first, and for the last one the one before.
        int spare = isdbt::segments - n.tiers[0].segments - n.tiers[1].segments - n.tiers[2].segments;
        static constexpr std::array<std::array<std::size_t, 2>, 3> others{{{1, 2}, {2, 0}, {1, 0}}};
        for (const std::size_t other : others.at(index)) {
            const int taken = std::max(spare, (other == 0 ? 1 : 0) - n.tiers[other].segments);
            n.tiers[other].segments += taken;
            spare -= taken;
        }
        std::erase_if(n.tiers, [](const Sfn::Tier& tier) { return tier.segments <= 0; });
    });
    refresh();
}

QString IsdbtEditor::refresh()
{
    const Sfn* own = network();
    if (own == nullptr) {
        return qs(studies().whyNone());
    }
    refreshSymbol(*own);
    m_spectrum->show(own->tiers);
    const Table* table = studies().study() ? studies().study()->result.table("layers") : nullptr;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const TierRow& row = m_rows[i];
        const bool used = i < own->tiers.size();
        setQuietly(row.segments, used ? own->tiers[i].segments : 0);
        row.carriers->setEnabled(used);
        row.code->setEnabled(used);
        row.carriers->setCurrentIndex(used ? static_cast<int>(own->tiers[i].carriers) : -1);
        row.code->setCurrentIndex(used ? static_cast<int>(own->tiers[i].code) : -1);
        for (std::size_t c = 0; c < row.figures.size(); ++c) {
            row.figures.at(c)->setText(table != nullptr && i < table->rows.size()
                                           ? qs(table->rows[i][3 + c].shown(table->columns[3 + c].decimals))
                                           : QString());
        }
    }
    return {};
}

DelayEditor::DelayEditor(StudyEngine& studies, Document& document)
    : SfnEditor(studies, document), m_grid(new QGridLayout)
{
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(8, 0, 8, 4);
    column->addLayout(m_grid);
    column->addStretch();
    m_grid->setVerticalSpacing(3);
    m_grid->setColumnStretch(1, 1);
    m_grid->addWidget(makeLabel(qtr("Transmitter"), "muted"), 0, 0);
    m_grid->addWidget(makeLabel(qs(sfnColumn("transmitters", 1).heading()), "muted"), 0, 2);
    m_grid->addWidget(makeLabel(qs(sfnColumn("transmitters", 2).heading()), "muted"), 0, 3);
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setWidget(page);
    stack(this, QBoxLayout::TopToBottom, {symbolRow(), area});
}

void DelayEditor::addMember()
{
    const std::size_t index = m_rows.size();
    const QString number = QString::number(index + 1);
    const MemberRow& row = m_rows.emplace_back(MemberRow{makeLabel(), new QSlider(Qt::Horizontal),
                                                         numberBoxOf(sfnColumn("transmitters", 1), "delay" + number),
                                                         numberBoxOf(sfnColumn("transmitters", 2), "trim" + number)});
    row.slider->setObjectName("delaySlider" + number);
    row.slider->setAccessibleName(row.delay->accessibleName());
    int column = 0;
    for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.slider, row.delay, row.trim}) {
        m_grid->addWidget(widget, static_cast<int>(index) + 1, column++);
    }
    const auto setDelay = [this, index](double us) {
        edit(qtr("Delay"), [&](Sfn& n) { n.members.at(index).delayUs = us; });
    };
    connect(row.slider, &QSlider::sliderPressed, this, [this] { document().beginGesture(); });
    connect(row.slider, &QSlider::sliderReleased, this, [this] { document().endGesture(); });
    connect(row.slider, &QSlider::valueChanged, this, setDelay);
    connect(row.delay, &QDoubleSpinBox::valueChanged, this, setDelay);
    connect(row.trim, &QDoubleSpinBox::valueChanged, this,
            [this, index](double db) { edit(qtr("Power trim"), [&](Sfn& n) { n.members.at(index).trimDb = db; }); });
}

QString DelayEditor::refresh()
{
    const Sfn* own = network();
    if (own == nullptr) {
        return qs(studies().whyNone());
    }
    refreshSymbol(*own);
    while (m_rows.size() < own->members.size()) {
        addMember();
    }
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const MemberRow& row = m_rows[i];
        for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.slider, row.delay, row.trim}) {
            widget->setVisible(i < own->members.size());
        }
        if (i < own->members.size()) {
            const Sfn::Member& member = own->members[i];
            const ItemPtr station = document().project().item({Kind::BroadcastStation, member.station});
            row.name->setText(
                row.name->fontMetrics().elidedText(station ? qs(station->name) : qtr("none"), Qt::ElideMiddle, 260));
            if (!row.slider->isSliderDown()) {
                const QSignalBlocker blocker(row.slider);
                row.slider->setRange(std::min(0, qRound(member.delayUs)), std::max(300, qRound(member.delayUs)));
                row.slider->setValue(qRound(member.delayUs));
            }
            setQuietly(row.delay, member.delayUs);
            setQuietly(row.trim, member.trimDb);
        }
    }
    return own->members.empty() ? qs(studies().whyNone()) : QString();
}

} // namespace visada
