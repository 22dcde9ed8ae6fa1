#include "ui/common/widgets.h"

#include <QDesktopServices>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QPushButton>
#include <QToolButton>

namespace visada {
namespace {

/// Qt takes the other language's decimal mark for a thousands separator, and would read 12,5 as 125.
class EitherMarkBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override
    {
        const QString mark = locale().decimalPoint();
        return QDoubleSpinBox::validate(text.replace('.', mark).replace(',', mark), position);
    }
};

} // namespace

QLabel* makeLabel(const QString& text, const char* role, bool wraps)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setObjectName(role);
    label->setWordWrap(wraps);
    return label;
}

QBoxLayout* stack(QWidget* owner, QBoxLayout::Direction direction, std::initializer_list<QWidget*> widgets)
{
    auto* layout = new QBoxLayout(direction, owner);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return layout;
}

QDoubleSpinBox* makeNumberBox(const QString& name, double least, double most, int decimals)
{
    auto* box = new EitherMarkBox;
    box->setObjectName(name);
    box->setLocale(currentLanguage() == Language::Portuguese ? QLocale(QLocale::Portuguese) : QLocale::c());
    box->setDecimals(decimals);
    box->setRange(least, most);
    box->setAlignment(Qt::AlignRight);
    return box;
}

InfoBar::InfoBar(bool closable, QWidget* parent)
    : QFrame(parent), m_icon(new QLabel), m_text(makeLabel({}, "", true)), m_buttons(new QHBoxLayout)
{
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    row->addLayout(m_buttons);
    if (closable) {
        auto* close = new QToolButton;
        close->setIcon(iconNamed("close"));
        close->setToolTip(qtr("Close"));
        connect(close, &QToolButton::clicked, this, &QWidget::hide);
        row->addWidget(close);
    }
    hide();
}

void InfoBar::showMessage(Severity severity, const QString& text, const std::vector<Button>& buttons)
{
    const Theme& theme = Theme::current();
    const std::array tints{theme.accent, QColor(0xf0b429), theme.fail};
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, translucent(tints.at(static_cast<std::size_t>(severity)), 45));
    setPalette(tinted);
    m_icon->setPixmap(iconOf(severity).pixmap(16));
    m_text->setText(text);
    while (const QLayoutItem* old = m_buttons->takeAt(0)) {
        old->widget()->hide();
        old->widget()->deleteLater();
        delete old;
    }
    for (const Button& button : buttons) {
        auto* push = new QPushButton(button.text);
        connect(push, &QPushButton::clicked, this, button.onClick);
        m_buttons->addWidget(push);
    }
    show();
}

void announceWritten(InfoBar& bar, const QString& path)
{
    bar.showMessage(Severity::Note, qtr("Written: %1", verbatim(path)),
                    {{qtr("Open"), [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }}});
}

EmptyHint::EmptyHint(QWidget* over) : QLabel(over)
{
    setObjectName("muted");
    setTextFormat(Qt::PlainText);
    setAlignment(Qt::AlignCenter);
    setWordWrap(true);
    setMargin(16);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    over->installEventFilter(this);
    hide();
}

void EmptyHint::setHint(const QString& text)
{
    setText(text);
    setGeometry(parentWidget()->rect());
    setVisible(!text.isEmpty());
    raise();
}

bool EmptyHint::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        setGeometry(parentWidget()->rect());
    }
    return QLabel::eventFilter(watched, event);
}

} // namespace visada
