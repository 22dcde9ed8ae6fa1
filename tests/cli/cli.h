#pragma once

#include "core/exchange/result_json.h"
#include "tests/support/files.h"

namespace visada::test {

inline Ran cli(const std::vector<std::string>& arguments)
{
    return runProgram(VISADA_CLI, arguments);
}

inline Json cliJson(std::vector<std::string> arguments)
{
    arguments.emplace_back("--json");
    const Ran ran = cli(arguments);
    EXPECT_EQ(ran.status, 0) << ran.err;
    Json json = Json::parse(ran.out);
    EXPECT_TRUE(json.at("warnings").is_array());
    return json;
}

inline std::string example(const std::string& name)
{
    return sourcePath("resources/examples/" + name + ".visada");
}

} // namespace visada::test
