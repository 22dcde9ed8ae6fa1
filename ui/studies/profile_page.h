#pragma once

#include "ui/common/widgets.h"
#include "ui/plots/profile_plot.h"

namespace visada {

/// The profile of a single path, under its warnings.
class ProfilePage : public QWidget {
public:
    explicit ProfilePage(const QString& plotName)
        : m_plot(new ProfilePlot(Theme::current(), currentLanguage())), m_warnings(new InfoBar(false))
    {
        m_plot->setObjectName(plotName);
        stack(this, QBoxLayout::TopToBottom, {m_warnings, m_plot})->setStretch(1, 1);
    }

    /// It is blank for no result, and for one without a profile.
    void showPath(const Result* result)
    {
        m_plot->setVisible(result != nullptr && result->profile);
        m_warnings->hide();
        if (result == nullptr || !result->profile) {
            return;
        }
        m_plot->setFigure(*result->profile);
        std::vector<Text> texts;
        std::ranges::transform(result->notices, std::back_inserter(texts), &Notice::text);
        if (!texts.empty()) {
            m_warnings->showMessage(Severity::Warning, qs(Text::join(texts, " ")));
        }
    }

private:
    ProfilePlot* m_plot;
    InfoBar* m_warnings;
};

} // namespace visada
