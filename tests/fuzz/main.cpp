// libFuzzer's way in. VISADA_FUZZ names the target, and its seeds are written into the folder VISADA_FUZZ_CORPUS.

#include "core/base/error.h"
#include "core/base/files.h"
#include "tests/fuzz/targets.h"

#include <QByteArray>

#include <algorithm>
#include <array>
#include <iostream>
#include <random>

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

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

/// Changing bytes seldom makes an extreme number, so every other change puts one in the place of a number.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed)
{
    constexpr std::array extremes{
        "0",   "-0",   "-1",    "0.5",    "90",     "-90",        "180",        "360",
        "720", "1e15", "1e308", "-1e308", "1e-320", "2147483648", "4294967295", "99999999999999999999"};
    std::minstd_rand random(seed);
    std::string text(reinterpret_cast<const char*>(data), size);
    const std::size_t digit = text.find_first_of("0123456789", random() % (size + 1));
    if (random() % 2 == 0 || digit == std::string::npos) {
        return LLVMFuzzerMutate(data, size, room);
    }
    const std::size_t start = text.find_last_not_of("-.0123456789", digit) + 1;
    text.replace(start, text.find_first_not_of(".0123456789", digit) - start, extremes.at(random() % extremes.size()));
    return text.copy(reinterpret_cast<char*>(data), room);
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
