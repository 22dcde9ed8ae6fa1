#include "ui/learn/learn_window.h"
#include "ui/window/file_actions.h"
#include "ui/window/help_actions.h"
#include "ui/window/main_window.h"
#include "ui/window/view_actions.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>

#include <algorithm>
#include <iostream>

using namespace visada;

namespace {

void nameApplication()
{
    QCoreApplication::setOrganizationName("Visada");
    QCoreApplication::setApplicationName("Visada");
    QCoreApplication::setApplicationVersion(VISADA_VERSION);
    setCurrentLanguage(savedLanguage());
}

/// Ends the program after --help, --version or an unknown option.
void readOptions(QCommandLineParser& parser)
{
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", qtr("A .visada project."), "[project]");
    parser.addOptions({{"example", qtr("Opens a built-in example."), "name"},
                       {"terrain", qtr("A terrain file or folder, in place of the project's; it may repeat."), "path"},
                       {"learn", qtr("Opens the lessons.")},
                       {"lang", qtr("The language: en or pt_BR."), "code"},
                       {"threads", qtr("How many threads to use; 0 for one on each core."), "count"}});
    parser.process(QCoreApplication::arguments());
}

bool asksForWords(std::string_view argument)
{
    return argument == "--help" || argument == "-h" || argument == "--version" || argument == "-v";
}

} // namespace

int main(int argc, char** argv)
{
    // Help and the version need no display.
    const auto application = std::any_of(argv + 1, argv + argc, asksForWords)
                                 ? std::make_unique<QCoreApplication>(argc, argv)
                                 : std::make_unique<QApplication>(argc, argv);
    nameApplication();
    QCommandLineParser parser;
    readOptions(parser);
    if (qobject_cast<QApplication*>(application.get()) == nullptr) {
        parser.showHelp(2);
    }
    QApplication::setDesktopFileName("visada");
    const auto language = parser.isSet("lang") ? languageFromCode(parser.value("lang").toStdString()) : savedLanguage();
    if (!language) {
        std::cerr << "--lang: "
                  << Text::tr("\"%1\" is not one of: %2.", verbatim(parser.value("lang")), "en, pt_BR").str() << '\n';
        return 2;
    }
    bool whole = true;
    const unsigned threads = parser.isSet("threads") ? parser.value("threads").toUInt(&whole) : 0;
    if (!whole || threads > 4096) {
        std::cerr << Text::tr("%1: \"%2\" is not a whole number from %3 to %4.", "--threads",
                              verbatim(parser.value("threads")), 0, 4096)
                         .str()
                  << '\n';
        return 2;
    }
    applyLanguage(*language);
    applyTheme(savedTheme());
    setThreadCount(threads);

    int status = 0;
    {
        MainWindow window;
        const QString file = parser.positionalArguments().value(0);
        const bool lesson = file.endsWith(".lesson", Qt::CaseInsensitive);
        if (parser.isSet("example")) {
            window.files().openExample(parser.value("example").toStdString());
        } else if (!file.isEmpty() && !lesson) {
            window.files().open(file);
        }
        if (parser.isSet("terrain")) {
            window.document().edit(qtr("Add terrain"), [&](Project& project) {
                project.change<TerrainSettings>({}, [&](TerrainSettings& terrain) {
                    terrain.sources.clear();
                    terrain.download = "none";
                    for (const QString& path : parser.values("terrain")) {
                        terrain.sources.push_back({QFileInfo(path).absoluteFilePath().toStdString()});
                    }
                });
            });
        }
        // Work to recover is offered among the panels.
        window.workspace().showWelcome(!parser.isSet("example") && !parser.isSet("terrain") &&
                                       (file.isEmpty() || lesson) && window.workspace().recoveryBar().isHidden());
        window.show();
        if (lesson || parser.isSet("learn")) {
            window.help().learn().openLesson(lesson ? file : QString());
        }
        status = QApplication::exec();
    }
    Job::waitForAll();
    return status;
}
