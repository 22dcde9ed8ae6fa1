#include "ui/common/theme.h"

#include <QApplication>
#include <QFile>
#include <QHash>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

#include <atomic>

namespace visada {
namespace {

const Theme& darkTheme()
{
    static const Theme theme{true,     0x23272d,
                             0x1a1d22, 0x2c3138,
                             0x414851, 0xe4e7eb,
                             0x9ba5b1, 0x56b4e9,
                             0x35c79b, 0xf0b429,
                             0xff7f50, 0x5c5546,
                             0x3f9d6b, {0x56b4e9, 0xf0b429, 0x35c79b, 0xe296c1, 0xff7f50, 0xb0b8c2}};
    return theme;
}

std::atomic<bool>& darkInUse()
{
    static std::atomic<bool> dark = false;
    return dark;
}

QPalette paletteOf(const Theme& theme)
{
    QPalette palette(theme.dark ? theme.band : theme.window, theme.window);
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.paper);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, translucent(theme.muted, 170));
    }
    palette.setColor(QPalette::Disabled, QPalette::Light, Qt::transparent); // No etching under disabled text.
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.dark ? QColor(0x27547a) : QColor(0xc9e2f7));
    palette.setColor(QPalette::HighlightedText, theme.ink);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

/// Fusion outlines boxes in a shade darker than the window, which cannot be seen in the dark.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool typedIn = element == PE_FrameLineEdit && !option->state.testFlag(State_HasFocus);
        if (darkInUse() && (typedIn || element == PE_PanelMenu || element == PE_IndicatorCheckBox)) {
            painter->save();
            painter->setPen(element == PE_IndicatorCheckBox ? Theme::current().muted : Theme::current().line);
            painter->setBrush(Qt::NoBrush);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
            painter->restore();
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override
    {
        QProxyStyle::drawControl(element, option, painter, widget);
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (darkInUse() && element == CE_MenuItem && item != nullptr &&
            item->menuItemType == QStyleOptionMenuItem::Separator && item->text.isEmpty()) {
            const QRect& area = option->rect;
            painter->fillRect(area.left() + 5, area.center().y(), area.width() - 10, 1, Theme::current().line);
        }
    }
};

QString styleSheetOf(const Theme& theme)
{
    return QStringLiteral(R"(
        QToolBar { border: none; border-bottom: 1px solid %1; padding: 2px 4px; spacing: 1px; background: %5; }
        QToolButton { border: none; border-radius: 4px; padding: 3px; }
        QToolButton:hover { background: %3; }
        QToolButton:checked { background: palette(highlight); }
        QToolButton:focus { background: %3; }
        QToolButton::menu-indicator { image: none; }
        QTabWidget::pane { border: none; border-top: 1px solid %1; }
        QTabBar::tab { padding: 5px 8px; border: none; border-bottom: 2px solid transparent; color: %4; }
        QTabBar::tab:selected { border-bottom-color: %2; color: palette(text); }
        QTabBar::tab:selected:focus { background: palette(highlight); }
        QTabBar::tab:hover { color: palette(text); }
        QTabBar#phases::tab { padding: 4px 4px; }
        QHeaderView::section { background: %3; border: none; border-right: 1px solid %1; border-bottom: 1px solid %1; padding: 3px 5px; }
        QSplitter::handle { background: %1; }
        QProgressBar { border: 1px solid %1; border-radius: 3px; text-align: center; }
        QProgressBar::chunk { background: %2; }
        QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
        QPushButton[tile="true"], QFrame#card { border: 1px solid %1; border-radius: 6px; background: palette(base); }
        QPushButton[tile="true"]:hover, QPushButton[tile="true"]:focus { border-color: %2; outline: none; }
        QLabel#heading { font-weight: 600; color: %2; padding-top: 5px; }
        QLabel#title { font-weight: 600; }
        QLabel#muted { color: %4; }
        QLabel#error { color: %6; }
    )")
        .arg(theme.line.name(), theme.accent.name(), theme.band.name(), theme.muted.name(), theme.window.name(),
             theme.fail.name());
}

} // namespace

QColor Theme::of(Verdict verdict) const
{
    return std::array{muted, pass, warning, fail}.at(static_cast<std::size_t>(verdict));
}

const Theme& Theme::light()
{
    static const Theme theme{false,    0xf5f6f8,
                             0xffffff, 0xe9edf2,
                             0xcfd5dd, 0x1c2530,
                             0x5f6b7a, 0x0f66ad,
                             0x00805e, 0xa86a00,
                             0xc8430b, 0xcdbf9f,
                             0x3f8f5b, {0x0072b2, 0xd98e00, 0x009e73, 0xb8598e, 0xd55e00, 0x5f6b7a}};
    return theme;
}

const Theme& Theme::current()
{
    return darkInUse() ? darkTheme() : light();
}

void applyTheme(ThemeChoice choice)
{
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    darkInUse() = choice == ThemeChoice::Dark || (choice == ThemeChoice::System && systemIsDark);
    QApplication::setStyle(new OutlinedFusion);
    QApplication::setPalette(paletteOf(Theme::current()));
    QFont font = fontOf(13);
    font.setHintingPreference(QFont::PreferDefaultHinting);
    QApplication::setFont(font);
    qApp->setStyleSheet(styleSheetOf(Theme::current()));
    QApplication::setWindowIcon(iconNamed("visada"));
}

QFont fontOf(int pixels, bool bold)
{
    QFont font(QStringList{"Roboto", "Segoe UI", "DejaVu Sans"});
    font.setPixelSize(pixels);
    font.setWeight(bold ? QFont::Medium : QFont::Normal);
    // The same widths at any scale, and no ligatures, which would hide words from a search in the PDF.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QColor translucent(QColor color, int alpha)
{
    color.setAlpha(alpha);
    return color;
}

QIcon iconNamed(const QString& name, const QColor& color)
{
    static QHash<QString, QIcon> made;
    const QString tint = (color.isValid() ? color : Theme::current().ink).name();
    QIcon& icon = made[name + tint];
    QFile file(":/resources/icons/" + name + ".svg");
    if (icon.isNull() && file.open(QIODevice::ReadOnly)) {
        QSvgRenderer svg(file.readAll().replace("currentColor", tint.toLatin1()));
        for (const int side : {16, 20, 32, 40, 64}) {
            QPixmap pixmap(side, side);
            pixmap.fill(Qt::transparent);
            QPainter painter(&pixmap);
            svg.render(&painter);
            painter.end();
            icon.addPixmap(pixmap);
            // Qt greys a disabled icon, which in the dark leaves it as bright as before.
            painter.begin(&pixmap);
            painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            painter.fillRect(pixmap.rect(), translucent(Qt::black, 90));
            painter.end();
            icon.addPixmap(pixmap, QIcon::Disabled);
        }
    }
    return icon;
}

QIcon iconOf(Kind kind)
{
    constexpr std::array<const char*, kindCount> names{
        "info",    "criteria",    "climate",  "terrain",    "land",       "criteria", "rules",   "rules",
        "plan",    "channel",     "antenna",  "feeder",     "radio",      "mask",     "plan",    "radio",
        "station", "sector",      "link",     "route",      "broadcast",  "sfn",      "regroup", "transmitter",
        "layers",  "transmitter", "scenario", "efficiency", "efficiency", "drive"};
    return iconNamed(names.at(static_cast<std::size_t>(kind)), Theme::current().muted);
}

QIcon iconOf(Verdict verdict)
{
    return iconNamed(verdictKey(verdict), Theme::current().of(verdict));
}

QIcon iconOf(Severity severity)
{
    return severity == Severity::Note ? iconOf(Kind::Info)
                                      : iconOf(severity == Severity::Warning ? Verdict::Warning : Verdict::Fail);
}

} // namespace visada
