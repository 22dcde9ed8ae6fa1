#include "ui/editors/field_editor.h"

#include "core/base/numbers.h"
#include "core/geo/coordinates.h"
#include "core/project/distribution.h"
#include "core/project/edits.h"
#include "core/project/field_text.h"
#include "core/project/library.h"
#include "core/units/quantity_text.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFileDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QStylePainter>
#include <QToolTip>

namespace visada {
namespace {

/// Gives the editor its one control, which may shrink to whatever room a form has.
template <class Control>
Control* host(FieldEditor* editor, const Field& field, Control* control)
{
    control->setObjectName(qs(field.key));
    control->setAccessibleName(qs(field.heading()));
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    control->setMinimumWidth(50);
    stack(editor, QBoxLayout::LeftToRight, {control});
    editor->setFocusProxy(control);
    return control;
}

class TextEditor : public FieldEditor {
public:
    TextEditor(const Field& field, QWidget* parent)
        : FieldEditor(parent), m_field(&field), m_line(host(this, field, new QLineEdit))
    {
        m_line->installEventFilter(this);
        connect(m_line, &QLineEdit::editingFinished, this, &FieldEditor::entered);
        if (field.type == FieldType::Path) {
            connect(
                m_line->addAction(iconNamed("open"), QLineEdit::TrailingPosition), &QAction::triggered, this, [this] {
                    const QString title = qs(m_field->label);
                    const QString path = m_field->file ? QFileDialog::getOpenFileName(this, title, m_line->text())
                                                       : QFileDialog::getExistingDirectory(this, title, m_line->text());
                    if (!path.isEmpty()) {
                        enter(path);
                    }
                });
        } else if (field.drawn) {
            QAction* action = m_line->addAction(iconNamed("distribution"), QLineEdit::TrailingPosition);
            action->setToolTip(qtr("Draw it from a distribution"));
            connect(action, &QAction::triggered, this, [this] { offerDistributions(); });
        } else if (field.colour) {
            connect(
                m_line->addAction(iconNamed("layers"), QLineEdit::TrailingPosition), &QAction::triggered, this, [this] {
                    if (const QColor colour = QColorDialog::getColor(QColor(m_line->text()), this); colour.isValid()) {
                        enter(colour.name());
                    }
                });
        }
    }

    // The line loses the focus as it is destroyed, which must no longer count as an entry.
    ~TextEditor() override { m_line->disconnect(this); }
    TextEditor(const TextEditor&) = delete;
    TextEditor& operator=(const TextEditor&) = delete;

    void showValue(const Project& project, const void* /*record*/, const std::optional<Value>& value) override
    {
        const QString text = value ? qs(valueText(project, *m_field, *value)) : QString();
        m_line->setPlaceholderText(value ? qs(m_field->placeholder) : qtr("several"));
        if (text != m_shown || (text != m_line->text() && !m_line->isModified())) {
            m_shown = text;
            discardEntry();
        }
    }

    Entry takeEntry() override
    {
        if (!m_line->isModified() && m_line->text() == m_shown) {
            return {};
        }
        m_line->setModified(false);
        return [field = m_field, text = m_line->text().toStdString()](Project& project) {
            return parseValue(project, *field, text);
        };
    }

    std::optional<Place> enteredPlace() const override
    {
        if (m_field->type != FieldType::Latitude && m_field->type != FieldType::Longitude) {
            return std::nullopt;
        }
        return placeInsteadOf(m_line->text().toStdString(),
                              m_field->type == FieldType::Latitude ? Axis::Latitude : Axis::Longitude);
    }

    void discardEntry() override
    {
        m_line->setText(m_shown);
        m_line->setCursorPosition(0);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::ToolTip &&
            m_line->fontMetrics().horizontalAdvance(m_line->text()) > m_line->width()) {
            QToolTip::showText(QCursor::pos(), "<p>" + m_line->text().toHtmlEscaped() + "</p>", m_line);
            return true;
        }
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key == nullptr) {
            return FieldEditor::eventFilter(watched, event);
        }
        // With nothing typed, undo and redo are the project's and not the line's.
        if (event->type() == QEvent::ShortcutOverride && !m_line->isModified() &&
            (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
            return true;
        }
        const bool steps = m_field->type == FieldType::Number || m_field->type == FieldType::Integer || m_field->drawn;
        if (event->type() == QEvent::KeyPress && steps && (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down)) {
            if (const auto number = parseQuantity(m_line->text().toStdString(), m_field->unit)) {
                const bool fine = m_field->most - m_field->least <= 10 || key->modifiers().testFlag(Qt::ShiftModifier);
                const double step = fine && m_field->type != FieldType::Integer ? 0.1 : 1;
                enter(qs(exactNumber(roundTo(*number + (key->key() == Qt::Key_Up ? step : -step), 9))));
            }
            return true;
        }
        if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape) {
            discardEntry();
            Q_EMIT entered();
        }
        return false;
    }

private:
    /// Each shape, around the present value, to be edited as text.
    void offerDistributions()
    {
        const Field& field = *m_field;
        const Distribution now = m_shown.isEmpty() || m_shown == qtr("several")
                                     ? Distribution(std::clamp(0.0, field.least, field.most))
                                     : Distribution::parse(m_shown.toStdString(), field.least, field.most);
        const double spread =
            now.isConstant() ? std::clamp(std::abs(now.mean()) / 2, 1e-3, 3.0) + (now.mean() == 0 ? 0.999 : 0) : 0;
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const auto& [name, example] :
             distributionShapes(std::max(field.least, now.low() - spread), std::min(field.most, now.high() + spread))) {
            menu->addAction(qs(name) + '\t' + qs(example), this, [this, text = qs(example)] { enter(text); });
        }
        menu->popup(m_line->mapToGlobal(m_line->rect().bottomLeft()));
    }

    void enter(const QString& text)
    {
        m_line->setText(text);
        Q_EMIT entered();
    }

    const Field* m_field;
    QLineEdit* m_line;
    QString m_shown;
};

class FlagEditor : public FieldEditor {
public:
    FlagEditor(const Field& field, QWidget* parent) : FieldEditor(parent), m_box(host(this, field, new QCheckBox))
    {
        connect(m_box, &QCheckBox::clicked, this, [this] {
            m_clicked = true;
            Q_EMIT entered();
        });
    }

    void showValue(const Project& /*project*/, const void* /*record*/, const std::optional<Value>& value) override
    {
        m_box->setCheckState(value && value->flag() ? Qt::Checked : Qt::Unchecked);
        m_box->setTristate(!value);
        if (!value) {
            m_box->setCheckState(Qt::PartiallyChecked);
        }
    }

    Entry takeEntry() override
    {
        return std::exchange(m_clicked, false)
                   ? Entry([checked = m_box->isChecked()](Project&) { return Value{checked}; })
                   : Entry();
    }

private:
    QCheckBox* m_box;
    bool m_clicked = false;
};

/// Lists its items only when it is used, as a reference may have thousands, and never changes under a passing wheel.
class LazyComboBox : public QComboBox {
public:
    explicit LazyComboBox(std::function<void()> fill) : m_fill(std::move(fill))
    {
        setFocusPolicy(Qt::StrongFocus);
        setMaxVisibleItems(20);
    }

    void showPopup() override
    {
        m_fill();
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 40);
        QComboBox::showPopup();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        m_fill();
        QComboBox::keyPressEvent(event);
    }
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QStylePainter painter(this);
        QStyleOptionComboBox option;
        initStyleOption(&option);
        const int room =
            style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, this).width();
        option.currentText = fontMetrics().elidedText(option.currentText, Qt::ElideRight, room - 2);
        painter.drawComplexControl(QStyle::CC_ComboBox, option);
        painter.drawControl(QStyle::CE_ComboBoxLabel, option);
    }

private:
    std::function<void()> m_fill;
};

class ListEditor : public FieldEditor {
public:
    ListEditor(const Field& field, QWidget* parent)
        : FieldEditor(parent), m_field(&field), m_box(host(this, field, new LazyComboBox([this] { fill(); })))
    {
        connect(m_box, &QComboBox::activated, this, [this] {
            m_chosen = m_box->currentData().isValid();
            Q_EMIT entered();
        });
    }

    void showValue(const Project& project, const void* record, const std::optional<Value>& value) override
    {
        m_project = project;
        m_options =
            m_field->options && record != nullptr ? m_field->options(project, record) : std::vector<std::string>();
        m_filled = false;
        QString text = value ? qs(valueText(project, *m_field, *value)) : qtr("several");
        text = text.isEmpty() ? nothing() : text;
        const QVariant key = value ? QVariant(qs(value->text())) : QVariant();
        if (m_box->currentData() != key || m_box->currentText() != text) {
            m_box->clear();
            m_box->addItem(text, key);
            m_box->setToolTip(asToolTip(text));
        }
    }

    Entry takeEntry() override
    {
        if (!std::exchange(m_chosen, false)) {
            return {};
        }
        return [field = m_field, key = m_box->currentData().toString().toStdString()](Project& project) {
            if (field->type == FieldType::Reference && !key.empty()) {
                importItem(project, catalogue(), {field->target, key});
            }
            return Value{key};
        };
    }

private:
    QString nothing() const { return m_field->placeholder.empty() ? qtr("none") : qs(m_field->placeholder); }

    void fill()
    {
        if (std::exchange(m_filled, true)) {
            return;
        }
        const QVariant current = m_box->currentData();
        m_box->clear();
        if (m_field->type != FieldType::Choice) {
            m_box->addItem(nothing(), QString(""));
        }
        for (const Choice& choice : m_field->choices) {
            m_box->addItem(qs(choice.label), qs(choice.key));
        }
        for (const std::string& option : m_options) {
            m_box->addItem(qs(option), qs(option));
        }
        if (m_field->type == FieldType::Reference) {
            for (const ItemPtr& item : m_project.items(m_field->target)) {
                m_box->addItem(qs(item->name), qs(item->id));
            }
            for (const ItemPtr& item : catalogue().items(m_field->target)) {
                if (!m_project.indexOf({m_field->target, item->id})) {
                    m_box->addItem(qtr("Catalogue: %1", item->name), qs(item->id));
                }
            }
        }
        m_box->setCurrentIndex(m_box->findData(current));
    }

    const Field* m_field;
    LazyComboBox* m_box;
    Project m_project;
    std::vector<std::string> m_options;
    bool m_filled = false;
    bool m_chosen = false;
};

class TableButton : public FieldEditor {
public:
    TableButton(const Field& field, QWidget* parent)
        : FieldEditor(parent), m_field(&field), m_button(host(this, field, new QPushButton))
    {
        connect(m_button, &QPushButton::clicked, this, &FieldEditor::tableRequested);
    }

    void showValue(const Project& project, const void* /*record*/, const std::optional<Value>& value) override
    {
        m_button->setText((value ? qs(valueText(project, *m_field, *value)) : qtr("several")) + "…");
    }
    Entry takeEntry() override { return {}; }

private:
    const Field* m_field;
    QPushButton* m_button;
};

} // namespace

FieldEditor* FieldEditor::create(const Field& field, QWidget* parent)
{
    if (field.type == FieldType::Choice || field.type == FieldType::Reference || field.options) {
        return new ListEditor(field, parent);
    }
    if (field.type == FieldType::Flag) {
        return new FlagEditor(field, parent);
    }
    if (field.type == FieldType::Table) {
        return new TableButton(field, parent);
    }
    return new TextEditor(field, parent);
}

} // namespace visada
