// libFuzzer's way in. VISADA_FUZZ names the target, and its seeds are written into the folder VISADA_FUZZ_CORPUS.

#include "core/base/error.h"
#include "core/base/files.h"
#include "tests/fuzz/targets.h"

#include <QByteArray>

#include <algorithm>
#include <iostream>

namespace {

const visada::fuzz::Target& chosenTarget()
{
    static const auto found =
        std::ranges::find(visada::fuzz::targets(), qgetenv("VISADA_FUZZ").toStdString(), &visada::fuzz::Target::name);
    if (found == visada::fuzz::targets().end()) {
        for (const visada::fuzz::Target& target : visada::fuzz::targets()) {
            std::cout << target.name << std::endl; // NOLINT(performance-avoid-endl): nothing is flushed on the way out.
        }
        std::_Exit(0);
    }
    return *found;
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/)
{
    const std::vector<std::string>& seeds = chosenTarget().seeds;
    for (std::size_t i = 0; qEnvironmentVariableIsSet("VISADA_FUZZ_CORPUS") && i < seeds.size(); ++i) {
        visada::writeFile(qgetenv("VISADA_FUZZ_CORPUS").toStdString() + "/seed-" + std::to_string(i), seeds[i]);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    try {
        chosenTarget().run({reinterpret_cast<const char*>(data), size});
    } catch (const visada::Error&) {
        return 0;
    }
    return 0;
}
