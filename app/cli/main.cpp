#include "app/cli/commands.h"
#include "core/base/error.h"

#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace visada::cli {
namespace {

/// The language is needed before the parser is built, as its help is translated.
Language languageOf(const std::vector<std::string_view>& arguments)
{
    std::optional<Language> language;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (arguments[i].starts_with("--lang=")) {
            language = languageFromCode(arguments[i].substr(7));
        } else if (arguments[i] == "--lang" && i + 1 < arguments.size()) {
            language = languageFromCode(arguments[i + 1]);
        }
    }
    return language.value_or(Language::English);
}

} // namespace
} // namespace visada::cli

int main(int argc, char** argv)
{
    using namespace visada;
    try {
#ifdef __GLIBC__
        // A map's large arrays reuse one another's memory, which the system would otherwise have to clear again.
        mallopt(M_MMAP_THRESHOLD, 32 << 20);
        mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
        setCurrentLanguage(cli::languageOf({argv, argv + argc}));
        const int status = cli::runCommandLine(argc, argv);
        if (!std::cout.flush()) {
            throw Error(Text::tr("The output cannot be written."));
        }
        // Every file is closed, and unloading GDAL's libraries one by one would only take time.
        std::quick_exit(status);
    } catch (const Error& error) {
        std::cerr << "visada-cli: " << error.text().str() << '\n';
    } catch (const std::exception& error) {
        std::cerr << "visada-cli: " << error.what() << '\n';
    }
    return 1;
}
