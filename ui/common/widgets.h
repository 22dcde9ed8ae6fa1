#pragma once

// Small widgets and helpers that several panels share.

#include "ui/common/qt_text.h"
#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>

class QDoubleSpinBox;

namespace visada {

/// A label that shows plain text only. The role is "title", "heading", "muted", "error" or none.
QLabel* makeLabel(const QString& text = {}, const char* role = "", bool wraps = false);

/// A layout with no margins or spacing, holding the widgets in order.
QBoxLayout* stack(QWidget* owner, QBoxLayout::Direction direction, std::initializer_list<QWidget*> widgets);

/// A spin box that writes the current language's decimal mark, and reads both the point and the comma as one.
QDoubleSpinBox* makeNumberBox(const QString& name, double least, double most, int decimals);

/// A message with buttons across the top of a panel. It never blocks, and is hidden while it has nothing to say.
class InfoBar : public QFrame {
public:
    struct Button {
        QString text;
        std::function<void()> onClick;
    };

    explicit InfoBar(bool closable, QWidget* parent = nullptr);
    void showMessage(Severity severity, const QString& text, const std::vector<Button>& buttons = {});
    QString text() const { return isHidden() ? QString() : m_text->text(); }

private:
    QLabel* m_icon;
    QLabel* m_text;
    QHBoxLayout* m_buttons;
};

/// Says that a file or folder was written, with a button that opens it.
void announceWritten(InfoBar& bar, const QString& path);

/// Shows a hint in the middle of a widget for as long as that has nothing to show.
class EmptyHint : public QLabel {
public:
    explicit EmptyHint(QWidget* over);
    /// An empty text hides it.
    void setHint(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace visada
