#include "ui/learn/lesson_controls.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/learn/lesson_view.h"
#include "core/units/quantity_text.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSlider>

namespace visada {
namespace {

int notchesOf(const Lesson::Variable& control)
{
    const bool stepped = control.step > 0 && !control.logarithmic;
    return stepped ? static_cast<int>(std::clamp(std::round((control.to - control.from) / control.step), 1.0, 2000.0))
                   : 200;
}

int notchOf(const Lesson::Variable& control, double value)
{
    const double share = control.logarithmic ? std::log(value / control.from) / std::log(control.to / control.from)
                                             : (value - control.from) / (control.to - control.from);
    return static_cast<int>(std::lround(share * notchesOf(control)));
}

/// On its step, or else to three digits.
double valueAt(const Lesson::Variable& control, int notch)
{
    const double share = static_cast<double>(notch) / notchesOf(control);
    const double value = control.logarithmic ? control.from * std::pow(control.to / control.from, share)
                                             : std::lerp(control.from, control.to, share);
    const int decimals = value == 0 ? 0 : 2 - static_cast<int>(std::floor(std::log10(std::abs(value))));
    const double round = control.step > 0
                             ? control.from + control.step * std::round((value - control.from) / control.step)
                             : roundTo(value, decimals);
    return std::clamp(roundTo(round, 9), control.from, control.to);
}

} // namespace

LessonControls::LessonControls(const Lesson& lesson, QWidget* parent) : QWidget(parent)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (const Lesson::Variable& control : lesson.variables) {
        if (control.isControl() && !control.hidden) {
            const int row = grid->rowCount();
            const Text unit =
                control.choices.empty() && !control.unit.empty() ? Text::format("(%1)", control.unit) : Text();
            QLabel* label =
                makeLabel(qs(Text::join({withSymbol(control.label, control.name), unit}, "\u00A0")), "", true);
            label->setFixedWidth(190);
            grid->addWidget(label, row, 0);
            control.choices.empty() ? addSlider(*grid, row, control) : addChoices(*grid, row, control);
        }
    }
}

void LessonControls::addSlider(QGridLayout& grid, int row, const Lesson::Variable& control)
{
    auto* slider = new QSlider(Qt::Horizontal);
    auto* line = new QLineEdit(qs(Num{control.start}));
    slider->setRange(0, notchesOf(control));
    slider->setValue(notchOf(control, control.start));
    line->setFixedWidth(64);
    line->setAlignment(Qt::AlignRight);
    for (QWidget* part : std::initializer_list<QWidget*>{slider, line}) {
        part->setObjectName(qs(control.name));
        part->setAccessibleName(qs(control.label));
        part->setWhatsThis(asToolTip(qs(
            Text::format("%1: %2 %3", control.label, Text::tr("%1 to %2", control.from, control.to), control.unit))));
    }
    grid.addWidget(slider, row, 1);
    grid.addWidget(line, row, 2);
    connect(slider, &QSlider::valueChanged, this, [this, &control, line](int notch) {
        line->setText(qs(Num{m_settings[control.name] = valueAt(control, notch)}));
        Q_EMIT changed();
    });
    connect(line, &QLineEdit::editingFinished, this, [this, &control, line, slider] {
        try {
            const std::optional<double> value = parseQuantity(line->text().trimmed().toStdString(), control.unit);
            if (!value) {
                throw Error(Text::tr("\"%1\" is not a number.", verbatim(line->text()))).about(control.label);
            }
            requireRange(control.label, *value, control.from, control.to);
            const QSignalBlocker quiet(slider);
            slider->setValue(notchOf(control, m_settings[control.name] = *value));
            line->setText(qs(Num{*value}));
            Q_EMIT changed();
        } catch (const Error& error) {
            line->setText(qs(Num{m_settings.try_emplace(control.name, control.start).first->second}));
            Q_EMIT refused(qs(error.text()));
        }
    });
}

void LessonControls::addChoices(QGridLayout& grid, int row, const Lesson::Variable& control)
{
    auto* list = new QComboBox;
    list->setObjectName(qs(control.name));
    list->setAccessibleName(qs(control.label));
    for (const auto& [value, words] : control.choices) {
        list->addItem(qs(words), value);
    }
    list->setCurrentIndex(list->findData(control.start));
    grid.addWidget(list, row, 1, 1, 2);
    connect(list, &QComboBox::currentIndexChanged, this, [this, &control, list] {
        m_settings[control.name] = list->currentData().toDouble();
        Q_EMIT changed();
    });
}

} // namespace visada
