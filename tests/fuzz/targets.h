#pragma once

// Every parser of ours, as a function of bytes. The fuzzer and the test that replays its findings both call these.

#include <functional>
#include <string>
#include <vector>

namespace visada::fuzz {

struct Target {
    std::string name;
    /// May throw an Error, and nothing else. It aborts where what it has read breaks a promise.
    std::function<void(const std::string&)> run;
    std::vector<std::string> seeds; ///< Each is read without an Error.
};

const std::vector<Target>& targets();

} // namespace visada::fuzz
